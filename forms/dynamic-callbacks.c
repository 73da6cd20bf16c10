/* (map procedure list)   and any other call of a built-in procedure
 *
 * A built-in procedure has no frame that a `mu` could extend. This stage of calls lends it the
 * frame of the call, so that a `mu` which it calls back sees the variables there. */
#include <string.h>
#include <switchboard.h>

static bool is_caller_procedure(sb_value value) {
    return strcmp(sb_type_of(value)->name, "caller-procedure") == 0;
}

static sb_value finish(SB_UNUSED sb_interp *sb, sb_value result, SB_UNUSED sb_value state) {
    return result;
}

/* The data is the list of the procedure and its arguments. `finish` does nothing: it is a mark on
 * the stack, by which `call_lending` knows that it is in tail position within this call. */
static sb_value call_later(sb_interp *sb, sb_args args) {
    sb_value call = sb_primitive_data(args);
    return sb_call_then(sb, sb_car(call), sb_list_to_args(sb, sb_cdr(call)), finish, SB_TRUE);
}

/* The data is the callee and the frame. In tail position within such a call, as in a loop through
 * `apply`, the binding that is already there is changed instead, so the loop takes no space. */
static sb_value call_lending(sb_interp *sb, sb_args args) {
    static const sb_primitive later = {"call-later", call_later, "", "Makes a call."};
    sb_value data = sb_primitive_data(args);
    bool has_callback = false;
    for (size_t i = 0; i < args.count; i++)
        has_callback |= is_caller_procedure(args.at[i]);
    if (!has_callback)
        return sb_tail_call(sb, sb_car(data), args);
    sb_value parameter = sb_plugin_value(sb, "%library-caller");
    if (sb_waiting_state(sb, finish)) {
        sb_set_parameter(sb, parameter, sb_cdr(data));
        return sb_tail_call(sb, sb_car(data), args);
    }
    sb_value call =
        sb_make_primitive(sb, &later, sb_cons(sb, sb_car(data), sb_args_to_list(sb, args)));
    return sb_call_with_parameters(sb, sb_list(sb, 1, sb_cons(sb, parameter, sb_cdr(data))), call);
}

static sb_value lend_frame(sb_interp *sb, sb_args args) {
    static const sb_primitive lending = {"call-lending", call_lending, "argument ...",
                                         "Calls a procedure whose callbacks see a frame."};
    sb_env_arg(sb, args, 1);
    return is_caller_procedure(args.at[0])
               ? args.at[0]
               : sb_make_primitive(sb, &lending, sb_cons(sb, args.at[0], args.at[1]));
}

static const sb_primitive lender = {"%lend-frame", lend_frame, "procedure frame",
                                    "A procedure whose callbacks see the variables of a frame."};

static sb_node *build_stage(sb_interp *sb, sb_call_parts call) {
    call.callee = sb_node_direct_call(
        sb, sb_node_constant(sb, sb_make_primitive(sb, &lender, NULL)),
        SB_NODES(sb_node_as_operand(sb, call.callee), sb_node_environment(sb, call.env)));
    return sb_next_stage(sb, call);
}

static const sb_call_stage stage = {.build = build_stage, .skips_primitives = true};

static void install(sb_interp *sb) {
    sb_wrap(sb, "call", sb_tag("invocation"), sb_call_stage_wrapper(sb, &stage));
}

SB_PLUGIN(.name = "dynamic-callbacks",
          .description = "Lets a mu that map or sort calls see the variables at that call.",
          .required = "caller-frame", .install = install);
