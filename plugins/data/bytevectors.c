/* Bytevectors, and their conversion to and from strings as UTF-8. */
#include "destination.h"
#include <string.h>

static uint8_t byte_arg(sb_interp *sb, sb_args args, size_t index) {
    return (uint8_t)sb_integer_arg(sb, args, index, 0, UINT8_MAX);
}

static size_t length_of_arg(sb_interp *sb, sb_args args, size_t index) {
    return sb_bytevector_length(sb_bytevector_arg(sb, args, index));
}

static sb_value copy_of_bytes(sb_interp *sb, const void *bytes, size_t size) {
    sb_value result = sb_make_bytevector(sb, size);
    memcpy(sb_bytevector_bytes(result), bytes, size);
    return result;
}

static sb_value is_bytevector(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(sb_is_bytevector(args.at[0]));
}

static sb_value bytevector(sb_interp *sb, sb_args args) {
    sb_value result = sb_make_bytevector(sb, args.count);
    for (size_t i = 0; i < args.count; i++)
        sb_bytevector_bytes(result)[i] = byte_arg(sb, args, i);
    return result;
}

static sb_value make_bytevector(sb_interp *sb, sb_args args) {
    size_t length = sb_size_arg(sb, args, 0);
    uint8_t fill = args.count > 1 ? byte_arg(sb, args, 1) : 0;
    sb_value result = sb_make_bytevector(sb, length);
    if (fill != 0)
        memset(sb_bytevector_bytes(result), fill, length);
    return result;
}

static sb_value bytevector_length(sb_interp *sb, sb_args args) {
    return sb_fixnum((intptr_t)length_of_arg(sb, args, 0));
}

static sb_value bytevector_ref(sb_interp *sb, sb_args args) {
    size_t index = sb_index_arg(sb, args, 1, length_of_arg(sb, args, 0));
    return sb_fixnum(sb_bytevector_bytes(args.at[0])[index]);
}

static sb_value bytevector_set(sb_interp *sb, sb_args args) {
    size_t index = sb_index_arg(sb, args, 1, length_of_arg(sb, args, 0));
    sb_bytevector_bytes(args.at[0])[index] = byte_arg(sb, args, 2);
    return SB_UNSPECIFIED;
}

static sb_value bytevector_copy(sb_interp *sb, sb_args args) {
    sb_range range = sb_range_args(sb, args, 1, length_of_arg(sb, args, 0));
    return copy_of_bytes(sb, sb_bytevector_bytes(args.at[0]) + range.start,
                         range.end - range.start);
}

static sb_value bytevector_copy_into(sb_interp *sb, sb_args args) {
    size_t room = length_of_arg(sb, args, 0);
    sb_range range = sb_range_args(sb, args, 3, length_of_arg(sb, args, 2));
    size_t at = destination_arg(sb, args, room, range);
    memmove(sb_bytevector_bytes(args.at[0]) + at, sb_bytevector_bytes(args.at[2]) + range.start,
            range.end - range.start);
    return SB_UNSPECIFIED;
}

static sb_value bytevector_append(sb_interp *sb, sb_args args) {
    size_t total = 0;
    for (size_t i = 0; i < args.count; i++)
        total += length_of_arg(sb, args, i);
    sb_value result = sb_make_bytevector(sb, total);
    uint8_t *next = sb_bytevector_bytes(result);
    for (size_t i = 0; i < args.count; i++) {
        size_t length = sb_bytevector_length(args.at[i]);
        memcpy(next, sb_bytevector_bytes(args.at[i]), length);
        next += length;
    }
    return result;
}

static void check_utf8(sb_interp *sb, const uint8_t *bytes, sb_range range) {
    for (size_t i = range.start; i < range.end;) {
        uint32_t code = bytes[i];
        size_t size =
            code < 0x80 ? 1 : sb_utf8_decode((const char *)bytes + i, range.end - i, &code);
        if (size == 0)
            sb_error(sb, "the bytes at index %zu are not valid UTF-8", i);
        i += size;
    }
}

static sb_value utf8_to_string(sb_interp *sb, sb_args args) {
    sb_range range = sb_range_args(sb, args, 1, length_of_arg(sb, args, 0));
    const uint8_t *bytes = sb_bytevector_bytes(args.at[0]);
    check_utf8(sb, bytes, range);
    return sb_string_sized(sb, (const char *)bytes + range.start, range.end - range.start);
}

static sb_value string_to_utf8(sb_interp *sb, sb_args args) {
    sb_value string = sb_string_arg(sb, args, 0);
    if (args.count > 1) {
        sb_range range = sb_range_args(sb, args, 1, sb_string_length(string));
        string = sb_substring(sb, string, range.start, range.end);
    }
    size_t size = 0;
    const char *text = sb_string_text(sb, string, &size);
    return copy_of_bytes(sb, text, size);
}

static const sb_primitive primitives[] = {
    {"bytevector?", is_bytevector, "value", "Whether a value is a bytevector."},
    {"bytevector", bytevector, "byte ...", "A new bytevector of the bytes."},
    {"make-bytevector", make_bytevector, "length [byte]",
     "A new bytevector of copies of one byte."},
    {"bytevector-length", bytevector_length, "bytevector", "The number of bytes in a bytevector."},
    {"bytevector-u8-ref", bytevector_ref, "bytevector index",
     "The byte at an index, counting from 0."},
    {"bytevector-u8-set!", bytevector_set, "bytevector index byte",
     "Changes the byte at an index."},
    {"bytevector-copy", bytevector_copy, "bytevector [start end]",
     "A new bytevector of the same bytes."},
    {"bytevector-copy!", bytevector_copy_into, "to at from [start end]",
     "Copies bytes of one bytevector into another, from the index at."},
    {"bytevector-append", bytevector_append, "bytevector ...",
     "A new bytevector of the bytevectors, joined."},
    {"utf8->string", utf8_to_string, "bytevector [start end]",
     "The string that bytes of UTF-8 encode."},
    {"string->utf8", string_to_utf8, "string [start end]", "A bytevector of a string in UTF-8."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
    sb_offer_instruction(sb, "bytevector-u8-ref", "bytevector-u8-ref");
    sb_offer_instruction(sb, "bytevector-u8-set!", "bytevector-u8-set!");
}

SB_PLUGIN(.name = "bytevectors", .description = "Bytevectors and UTF-8.", .install = install);
