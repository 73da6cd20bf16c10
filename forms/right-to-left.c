/* (operator operand ...)
 * (let ((name value) ...) body ...)
 *
 * The report leaves the order of evaluation open. These entries take the place of the usual ones
 * for calls and `let`, and start with the last operand, as MIT Scheme's interpreter does. */
#include "bindings.h"

/* A row of temporaries, one for each of `values`. */
static sb_nodes temporaries_for(sb_interp *sb, sb_nodes values) {
    sb_nodes temporaries = {0};
    for (size_t i = 0; i < values.count; i++)
        sb_nodes_add(sb, &temporaries,
                     sb_node_constant_value(values.at[i]) ? values.at[i] : sb_node_temporary(sb));
    return temporaries;
}

/* Each wrapping runs before what it wraps, so the last value comes first. */
static sb_node *fill_backwards(sb_interp *sb, sb_nodes temporaries, sb_nodes values,
                               sb_node *body) {
    for (size_t i = 0; i < values.count; i++)
        if (temporaries.at[i] != values.at[i])
            body = sb_node_with(sb, temporaries.at[i], values.at[i], body);
    return body;
}

static sb_node *build_call(sb_interp *sb, sb_value expression, sb_env *env) {
    if (sb_list_length(expression) < 0)
        sb_syntax_error(sb, expression,
                        "a call must be a proper list: %v\nTo make it data, put ' before it.",
                        expression);
    sb_node *callee = sb_eval(sb, sb_car(expression), env);
    sb_nodes operands = sb_eval_each(sb, sb_cdr(expression), env);
    sb_nodes temporaries = temporaries_for(sb, operands);
    return fill_backwards(sb, temporaries, operands, sb_node_call(sb, callee, temporaries));
}

static sb_node *build_let(sb_interp *sb, sb_value expression, sb_env *env) {
    bool is_named = sb_is_identifier(sb_list_ref(expression, 1));
    sb_value bindings = sb_list_ref(expression, is_named ? 2 : 1);
    sb_value body = sb_list_tail(expression, is_named ? 3 : 2);
    sb_value names = binding_names(sb, bindings);
    sb_nodes values = binding_values(sb, bindings, env);
    sb_nodes temporaries = temporaries_for(sb, values);
    sb_env *scope = sb_make_scope(sb, env, is_named ? SB_NIL : names);
    sb_node *binding =
        is_named ? start_loop(sb, scope, sb_list_ref(expression, 1),
                              sb_node_lambda(sb, scope, names, body), temporaries)
                 : sb_node_bind(sb, scope, temporaries, sb_eval_sequence(sb, body, scope));
    return fill_backwards(sb, temporaries, values, binding);
}

static const sb_form call_form = {
    .help = "Evaluates the operands from the last to the first, and applies the operator to them.",
    .build = build_call,
};

static const sb_form let_form = {
    .shape = "(let ((name value) ...) body ...+) | (let loop-name ((name value) ...) body ...+)",
    .help = "Binds names to values, evaluated from the last to the first, for a body.",
    .build = build_let,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_tag("pair"), sb_form_handler(sb, &call_form));
    sb_put(sb, "eval", sb_keyword("let"), sb_form_handler(sb, &let_form));
}

SB_PLUGIN(.name = "right-to-left", .description = "Evaluates operands from the last to the first.",
          .install = install);
