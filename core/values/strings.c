/* Strings: rows of Unicode characters, one byte each until one needs more. */
#include "values/heap.h"
#include "values/layout.h"

enum {
    REPLACEMENT_CHARACTER = 0xFFFD,
    /* Up to this many bytes of characters follow the header in the same allocation. */
    INLINE_BYTES = 32
};

static size_t width_of(const struct string *string) {
    return string->wide ? sizeof(uint32_t) : 1;
}

static inline struct string *new_string(sb_interp *sb, size_t length, bool wide) {
    size_t size = heap_size_for(sb, 0, length, wide ? sizeof(uint32_t) : 1);
    bool is_inline = size <= INLINE_BYTES;
    struct string *string = heap_allocate(sb, sizeof *string + (is_inline ? size : 0));
    void *characters = is_inline ? (void *)(string + 1) : sb_allocate_plain(sb, size, 1);
    *string = (struct string){{&string_type}, length, characters, wide};
    return string;
}

static void store(struct string *string, size_t index, uint32_t code) {
    if (string->wide)
        ((uint32_t *)string->characters)[index] = code;
    else
        ((uint8_t *)string->characters)[index] = (uint8_t)code;
}

static void widen(sb_interp *sb, struct string *string) {
    uint32_t *wide = sb_allocate_plain(sb, string->length, sizeof *wide);
    for (size_t i = 0; i < string->length; i++)
        wide[i] = string_at(string, i);
    string->characters = wide;
    string->wide = true;
}

static uint32_t next_character(const char *text, size_t size, size_t *offset) {
    uint32_t code = REPLACEMENT_CHARACTER;
    size_t taken = sb_utf8_decode(text + *offset, size - *offset, &code);
    *offset += taken ? taken : 1;
    return code;
}

static bool is_ascii(const char *text, size_t size) {
    uint8_t bits = 0;
    for (size_t i = 0; i < size; i++)
        bits |= (uint8_t)text[i];
    return bits < 0x80;
}

sb_value sb_string_sized(sb_interp *sb, const char *text, size_t size) {
    if (is_ascii(text, size)) {
        struct string *string = new_string(sb, size, false);
        if (size)
            memcpy(string->characters, text, size);
        return sb_from_object(string);
    }
    size_t length = 0;
    bool wide = false;
    for (size_t offset = 0; offset < size; length++)
        wide |= next_character(text, size, &offset) > UINT8_MAX;
    struct string *string = new_string(sb, length, wide);
    for (size_t offset = 0, i = 0; i < length; i++)
        store(string, i, next_character(text, size, &offset));
    return sb_from_object(string);
}

sb_value sb_string(sb_interp *sb, const char *text) {
    return sb_string_sized(sb, text, strlen(text));
}

sb_value sb_make_string(sb_interp *sb, size_t length, uint32_t fill) {
    struct string *string = new_string(sb, length, fill > UINT8_MAX);
    if (string->wide)
        for (size_t i = 0; i < length; i++)
            store(string, i, fill);
    else
        memset(string->characters, (int)fill, length);
    return sb_from_object(string);
}

bool sb_is_string(sb_value value) {
    return sb_is_object(value, &string_type);
}

size_t sb_string_length(sb_value string) {
    return ((struct string *)string)->length;
}

uint32_t sb_string_ref(sb_value string, size_t index) {
    return string_at(sb_to_object(string), index);
}

void sb_string_set(sb_interp *sb, sb_value string, size_t index, uint32_t code) {
    struct string *target = sb_to_object(string);
    if (code > UINT8_MAX && !target->wide)
        widen(sb, target);
    store(target, index, code);
}

void sb_string_copy(sb_interp *sb, sb_value to, size_t at, sb_value from, size_t start,
                    size_t end) {
    struct string *target = sb_to_object(to);
    const struct string *source = sb_to_object(from);
    if (target->wide == source->wide) {
        size_t width = width_of(source);
        memmove((char *)target->characters + at * width, (char *)source->characters + start * width,
                (end - start) * width);
        return;
    }
    for (size_t i = start; i < end; i++)
        sb_string_set(sb, to, at++, string_at(source, i));
}

sb_value sb_substring(sb_interp *sb, sb_value string, size_t start, size_t end) {
    sb_value part = sb_from_object(new_string(sb, end - start, ((struct string *)string)->wide));
    sb_string_copy(sb, part, 0, string, start, end);
    return part;
}

sb_value sb_string_append(sb_interp *sb, sb_args strings) {
    size_t length = 0;
    bool wide = false;
    for (size_t i = 0; i < strings.count; i++) {
        length += sb_string_length(strings.at[i]);
        wide |= ((struct string *)strings.at[i])->wide;
    }
    sb_value joined = sb_from_object(new_string(sb, length, wide));
    for (size_t i = 0, at = 0; i < strings.count; at += sb_string_length(strings.at[i++]))
        sb_string_copy(sb, joined, at, strings.at[i], 0, sb_string_length(strings.at[i]));
    return joined;
}

int sb_string_compare(sb_value a, sb_value b) {
    const struct string *first = sb_to_object(a);
    const struct string *second = sb_to_object(b);
    size_t shared = first->length < second->length ? first->length : second->length;
    int order = 0;
    if (!first->wide && !second->wide)
        order = memcmp(first->characters, second->characters, shared);
    else
        for (size_t i = 0; i < shared && order == 0; i++)
            order = (int)string_at(first, i) - (int)string_at(second, i);
    return order ? order : (first->length > shared) - (second->length > shared);
}

const char *sb_string_text(sb_interp *sb, sb_value string, size_t *size) {
    const struct string *source = sb_to_object(string);
    bool ascii = !source->wide && is_ascii(source->characters, source->length);
    char *text = sb_allocate_plain(sb, source->length + 1, ascii ? 1 : source->wide ? 4 : 2);
    size_t used = 0;
    if (ascii) {
        used = source->length;
        memcpy(text, source->characters, used);
    } else {
        for (size_t i = 0; i < source->length; i++)
            used += sb_utf8_encode(string_at(source, i), text + used);
    }
    text[used] = '\0';
    if (size)
        *size = used;
    return text;
}
