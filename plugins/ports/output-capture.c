/* Runs a procedure and gives what it wrote as a string. */
#include "port-arguments.h"

static sb_value give_text(sb_interp *sb, SB_UNUSED sb_value result, sb_value port) {
    size_t size;
    const char *text = sb_output_bytes(sb, port, &size);
    return sb_string_sized(sb, text, size);
}

static sb_value call_with_output_string(sb_interp *sb, sb_args args) {
    sb_value port = sb_open_output_bytes(sb, 0);
    return sb_call_then(sb, sb_procedure_arg(sb, args, 0), SB_ARGS(port), give_text, port);
}

static sb_value with_output_to_string(sb_interp *sb, sb_args args) {
    sb_value thunk = sb_procedure_arg(sb, args, 0);
    return call_with_current_port(sb, sb_open_output_bytes(sb, 0), thunk, give_text);
}

static const sb_primitive primitives[] = {
    {"call-with-output-string", call_with_output_string, "procedure",
     "Calls a procedure with a port, and gives what it wrote there."},
    {"with-output-to-string", with_output_to_string, "thunk",
     "Calls a thunk, and gives what it wrote to the current output port."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}

SB_PLUGIN(.name = "output-capture", .description = "Gathers a procedure's output in a string.",
          .install = install);
