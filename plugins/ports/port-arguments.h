/* What the sets of port procedures share: checking a port, and lending one to a procedure. */
#ifndef PLUGINS_PORTS_PORT_ARGUMENTS_H
#define PLUGINS_PORTS_PORT_ARGUMENTS_H

#include <switchboard.h>

enum {
    TEXT_INPUT = SB_PORT_INPUT,
    TEXT_OUTPUT = SB_PORT_OUTPUT,
    BINARY_INPUT = SB_PORT_INPUT | SB_PORT_BINARY,
    BINARY_OUTPUT = SB_PORT_OUTPUT | SB_PORT_BINARY
};

static inline bool is_port_of_kind(sb_value value, unsigned kind) {
    return (sb_port_flags(value) & (kind | SB_PORT_BINARY)) == kind;
}

static inline const char *kind_in_words(unsigned kind) {
    if (kind & SB_PORT_BINARY)
        return kind & SB_PORT_INPUT ? "a binary input port" : "a binary output port";
    return kind & SB_PORT_INPUT ? "a textual input port" : "a textual output port";
}

/* The optional argument at `index`, or else the current port. */
static inline sb_value port_arg(sb_interp *sb, sb_args args, size_t index, unsigned kind) {
    if (index < args.count) {
        if (!is_port_of_kind(args.at[index], kind))
            sb_wrong_type(sb, args, index, kind_in_words(kind));
        return args.at[index];
    }
    sb_value port = sb_current_port(sb, kind & SB_PORT_INPUT ? SB_INPUT : SB_OUTPUT);
    if (!is_port_of_kind(port, kind))
        sb_error(sb, "needs %s, but the current port is %v", kind_in_words(kind), port);
    return port;
}

static inline sb_value close_then_return(sb_interp *sb, sb_value result, sb_value port) {
    sb_close_port(sb, port);
    return result;
}

static inline sb_value bind_current_port(sb_interp *sb, sb_args args) {
    sb_stream stream = sb_port_flags(args.at[0]) & SB_PORT_INPUT ? SB_INPUT : SB_OUTPUT;
    sb_value binding = sb_cons(sb, sb_port_parameter(sb, stream), args.at[0]);
    return sb_call_with_parameters(sb, sb_list(sb, 1, binding), args.at[1]);
}

/* Request: call a thunk with `port` as a current port, then `next` with its result and the port. */
static inline sb_value call_with_current_port(sb_interp *sb, sb_value port, sb_value thunk,
                                              sb_step next) {
    static const sb_primitive binder = {"with-current-port", bind_current_port, "port thunk",
                                        "Calls a thunk with another current port."};
    return sb_call_then(sb, sb_make_primitive(sb, &binder, NULL), SB_ARGS(port, thunk), next, port);
}

#endif
