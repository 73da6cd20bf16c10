/* (parameterize ((parameter value) ...) body ...)
 *
 * All the values pass through their parameters' converters before any parameter is bound. */
#include <switchboard.h>

static sb_value keep_converted(sb_interp *sb, sb_value result, sb_value state);

/* `waiting` lists parameters and values by turns; `ready` lists (parameter . converted value). */
static sb_value convert(sb_interp *sb, sb_value thunk, sb_value waiting, sb_value ready) {
    for (; waiting != SB_NIL; waiting = sb_list_tail(waiting, 2)) {
        sb_value parameter = sb_car(waiting);
        sb_value value = sb_list_ref(waiting, 1);
        if (!sb_is_parameter(parameter))
            sb_error_of_kind(sb, "type",
                             "parameterize: expected a parameter object, but got %v\nMake one with "
                             "make-parameter.",
                             parameter);
        sb_value converter = sb_parameter_converter(parameter);
        if (converter != SB_FALSE)
            return sb_call_then(sb, converter, SB_ARGS(value), keep_converted,
                                sb_list(sb, 3, thunk, waiting, ready));
        ready = sb_cons(sb, sb_cons(sb, parameter, value), ready);
    }
    return sb_call_with_parameters(sb, ready, thunk);
}

static sb_value keep_converted(sb_interp *sb, sb_value result, sb_value state) {
    sb_value waiting = sb_list_ref(state, 1);
    sb_value ready = sb_cons(sb, sb_cons(sb, sb_car(waiting), result), sb_list_ref(state, 2));
    return convert(sb, sb_car(state), sb_list_tail(waiting, 2), ready);
}

static sb_value call_parameterized(sb_interp *sb, sb_args args) {
    return convert(sb, args.at[0], sb_args_to_list(sb, (sb_args){args.at + 1, args.count - 1}),
                   SB_NIL);
}

static const sb_primitive binder = {"parameterize", call_parameterized,
                                    "thunk parameter-or-value ...",
                                    "Calls a thunk with parameters bound."};

static sb_node *build_parameterize(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_nodes operands = {0};
    sb_nodes_add(sb, &operands, sb_node_lambda(sb, env, SB_NIL, sb_list_tail(expression, 2)));
    for (sb_value rest = sb_list_ref(expression, 1); rest != SB_NIL; rest = sb_cdr(rest)) {
        sb_nodes_add(sb, &operands, sb_eval(sb, sb_car(sb_car(rest)), env));
        sb_nodes_add(sb, &operands, sb_eval(sb, sb_list_ref(sb_car(rest), 1), env));
    }
    return sb_node_call(sb, sb_node_constant(sb, sb_make_primitive(sb, &binder, NULL)), operands);
}

static const sb_form parameterize_form = {
    .shape = "(parameterize ((parameter value) ...) body ...+)",
    .help = "Gives parameter objects new values for as long as the body runs.",
    .build = build_parameterize,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("parameterize"), sb_form_handler(sb, &parameterize_form));
}

SB_PLUGIN(.name = "parameterize", .description = "Binds parameter objects dynamically.",
          .install = install);
