/* Ports in general: their kinds, the current ones, and closing them. */
#include "port-arguments.h"

static bool has_flag(sb_value value, unsigned flag) {
    return sb_port_flags(value) & flag;
}

static sb_value any_port_arg(sb_interp *sb, sb_args args) {
    if (!sb_is_port(args.at[0]))
        sb_wrong_type(sb, args, 0, "a port");
    return args.at[0];
}

static sb_value is_port(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(sb_is_port(args.at[0]));
}

static sb_value is_input_port(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(has_flag(args.at[0], SB_PORT_INPUT));
}

static sb_value is_output_port(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(has_flag(args.at[0], SB_PORT_OUTPUT));
}

static sb_value is_binary_port(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(has_flag(args.at[0], SB_PORT_BINARY));
}

static sb_value is_textual_port(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(sb_is_port(args.at[0]) && !has_flag(args.at[0], SB_PORT_BINARY));
}

static sb_value is_input_open(sb_interp *sb, sb_args args) {
    sb_value port = any_port_arg(sb, args);
    return sb_boolean(has_flag(port, SB_PORT_INPUT) && sb_port_is_open(port));
}

static sb_value is_output_open(sb_interp *sb, sb_args args) {
    sb_value port = any_port_arg(sb, args);
    return sb_boolean(has_flag(port, SB_PORT_OUTPUT) && sb_port_is_open(port));
}

static sb_value close_port(sb_interp *sb, sb_args args) {
    sb_close_port(sb, any_port_arg(sb, args));
    return SB_UNSPECIFIED;
}

static sb_value close_input_port(sb_interp *sb, sb_args args) {
    if (!has_flag(args.at[0], SB_PORT_INPUT))
        sb_wrong_type(sb, args, 0, "an input port");
    return close_port(sb, args);
}

static sb_value close_output_port(sb_interp *sb, sb_args args) {
    if (!has_flag(args.at[0], SB_PORT_OUTPUT))
        sb_wrong_type(sb, args, 0, "an output port");
    return close_port(sb, args);
}

static sb_value call_with_port(sb_interp *sb, sb_args args) {
    sb_value port = any_port_arg(sb, args);
    return sb_call_then(sb, sb_procedure_arg(sb, args, 1), SB_ARGS(port), close_then_return, port);
}

static const sb_primitive primitives[] = {
    {"port?", is_port, "value", "Whether a value is a port."},
    {"input-port?", is_input_port, "value", "Whether a value is a port to read from."},
    {"output-port?", is_output_port, "value", "Whether a value is a port to write to."},
    {"binary-port?", is_binary_port, "value", "Whether a value is a port of bytes."},
    {"textual-port?", is_textual_port, "value", "Whether a value is a port of characters."},
    {"input-port-open?", is_input_open, "port", "Whether a port can still be read from."},
    {"output-port-open?", is_output_open, "port", "Whether a port can still be written to."},
    {"close-port", close_port, "port", "Closes a port."},
    {"close-input-port", close_input_port, "port", "Closes an input port."},
    {"close-output-port", close_output_port, "port", "Closes an output port."},
    {"call-with-port", call_with_port, "port procedure",
     "Calls a procedure with a port, and closes the port when it returns."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
    sb_define_value(sb, "current-input-port", sb_port_parameter(sb, SB_INPUT));
    sb_define_value(sb, "current-output-port", sb_port_parameter(sb, SB_OUTPUT));
    sb_define_value(sb, "current-error-port", sb_port_parameter(sb, SB_ERROR_OUTPUT));
}

SB_PLUGIN(.name = "ports", .description = "Kinds of port, the current ports, and closing.",
          .install = install);
