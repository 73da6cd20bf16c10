/* Writing values, characters and bytes to a port. */
#include "port-arguments.h"

static sb_value print(sb_interp *sb, sb_args args, sb_style style) {
    sb_print(sb, port_arg(sb, args, 1, TEXT_OUTPUT), args.at[0], style);
    return SB_UNSPECIFIED;
}

static sb_value display(sb_interp *sb, sb_args args) {
    return print(sb, args, SB_DISPLAY);
}

static sb_value write_datum(sb_interp *sb, sb_args args) {
    return print(sb, args, SB_WRITE);
}

static sb_value write_shared(sb_interp *sb, sb_args args) {
    return print(sb, args, SB_WRITE_SHARED);
}

static sb_value write_simple(sb_interp *sb, sb_args args) {
    return print(sb, args, SB_WRITE_SIMPLE);
}

static sb_value newline(sb_interp *sb, sb_args args) {
    sb_write_character(sb, port_arg(sb, args, 0, TEXT_OUTPUT), '\n');
    return SB_UNSPECIFIED;
}

static sb_value write_char(sb_interp *sb, sb_args args) {
    /* This is `sb_character_arg`, without the cost of a call for each character. */
    if (!sb_is_character(args.at[0]))
        sb_wrong_type(sb, args, 0, "a character");
    sb_write_character(sb, port_arg(sb, args, 1, TEXT_OUTPUT), sb_character_code(args.at[0]));
    return SB_UNSPECIFIED;
}

static sb_value write_string(sb_interp *sb, sb_args args) {
    sb_value string = sb_string_arg(sb, args, 0);
    sb_value port = port_arg(sb, args, 1, TEXT_OUTPUT);
    if (args.count > 2) {
        sb_range range = sb_range_args(sb, args, 2, sb_string_length(string));
        string = sb_substring(sb, string, range.start, range.end);
    }
    size_t size;
    const char *text = sb_string_text(sb, string, &size);
    sb_write_bytes(sb, port, text, size);
    return SB_UNSPECIFIED;
}

static sb_value write_u8(sb_interp *sb, sb_args args) {
    char byte = (char)sb_integer_arg(sb, args, 0, 0, UINT8_MAX);
    sb_write_bytes(sb, port_arg(sb, args, 1, BINARY_OUTPUT), &byte, 1);
    return SB_UNSPECIFIED;
}

static sb_value write_bytevector(sb_interp *sb, sb_args args) {
    sb_value bytevector = sb_bytevector_arg(sb, args, 0);
    sb_value port = port_arg(sb, args, 1, BINARY_OUTPUT);
    sb_range range = sb_range_args(sb, args, 2, sb_bytevector_length(bytevector));
    const char *bytes = (const char *)sb_bytevector_bytes(bytevector);
    sb_write_bytes(sb, port, bytes + range.start, range.end - range.start);
    return SB_UNSPECIFIED;
}

static sb_value flush_output_port(sb_interp *sb, sb_args args) {
    sb_value port = args.count > 0 ? args.at[0] : sb_current_port(sb, SB_OUTPUT);
    if (args.count > 0 && !(sb_port_flags(port) & SB_PORT_OUTPUT))
        sb_wrong_type(sb, args, 0, "an output port");
    sb_flush(sb, port);
    return SB_UNSPECIFIED;
}

static const sb_primitive primitives[] = {
    {"display", display, "value [port]", "Shows a value for people: text has no quotes."},
    {"write", write_datum, "value [port]", "Shows a value so that read gives it back."},
    {"write-shared", write_shared, "value [port]", "Writes a value, labelling all shared parts."},
    {"write-simple", write_simple, "value [port]", "Writes a value that has no cycle."},
    {"newline", newline, "[port]", "Ends the line."},
    {"write-char", write_char, "character [port]", "Writes one character."},
    {"write-string", write_string, "string [port start end]", "Writes the characters of a string."},
    {"write-u8", write_u8, "byte [port]", "Writes one byte."},
    {"write-bytevector", write_bytevector, "bytevector [port start end]",
     "Writes the bytes of a bytevector."},
    {"flush-output-port", flush_output_port, "[port]", "Sends on what has been written."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}

SB_PLUGIN(.name = "output", .description = "Writes values, characters and bytes.",
          .install = install);
