/* Ports on strings and bytevectors. */
#include "port-arguments.h"

#include <string.h>

static sb_value open_input_string(sb_interp *sb, sb_args args) {
    size_t size;
    const char *text = sb_string_text(sb, sb_string_arg(sb, args, 0), &size);
    return sb_open_input_bytes(sb, text, size, 0);
}

static sb_value open_input_bytevector(sb_interp *sb, sb_args args) {
    sb_value bytevector = sb_bytevector_arg(sb, args, 0);
    return sb_open_input_bytes(sb, (const char *)sb_bytevector_bytes(bytevector),
                               sb_bytevector_length(bytevector), SB_PORT_BINARY);
}

static sb_value open_output_string(sb_interp *sb, SB_UNUSED sb_args args) {
    return sb_open_output_bytes(sb, 0);
}

static sb_value open_output_bytevector(sb_interp *sb, SB_UNUSED sb_args args) {
    return sb_open_output_bytes(sb, SB_PORT_BINARY);
}

static const char *gathered_arg(sb_interp *sb, sb_args args, unsigned kind, size_t *size) {
    const char *bytes =
        is_port_of_kind(args.at[0], kind) ? sb_output_bytes(sb, args.at[0], size) : NULL;
    if (!bytes)
        sb_wrong_type(sb, args, 0,
                      kind == TEXT_OUTPUT ? "a port from open-output-string"
                                          : "a port from open-output-bytevector");
    return bytes;
}

static sb_value get_output_string(sb_interp *sb, sb_args args) {
    size_t size;
    const char *text = gathered_arg(sb, args, TEXT_OUTPUT, &size);
    return sb_string_sized(sb, text, size);
}

static sb_value get_output_bytevector(sb_interp *sb, sb_args args) {
    size_t size;
    const char *bytes = gathered_arg(sb, args, BINARY_OUTPUT, &size);
    sb_value bytevector = sb_make_bytevector(sb, size);
    memcpy(sb_bytevector_bytes(bytevector), bytes, size);
    return bytevector;
}

static const sb_primitive primitives[] = {
    {"open-input-string", open_input_string, "string", "A port that reads from a string."},
    {"open-input-bytevector", open_input_bytevector, "bytevector",
     "A port that reads from a bytevector."},
    {"open-output-string", open_output_string, "", "A port that gathers characters."},
    {"open-output-bytevector", open_output_bytevector, "", "A port that gathers bytes."},
    {"get-output-string", get_output_string, "port", "The characters that a port has gathered."},
    {"get-output-bytevector", get_output_bytevector, "port", "The bytes that a port has gathered."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}

SB_PLUGIN(.name = "memory-ports", .description = "Ports on strings and bytevectors.",
          .install = install);
