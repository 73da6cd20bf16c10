/* (let ((name value) ...) body ...)
 * (let loop ((name value) ...) body ...)
 *
 * The first means ((lambda (name ...) body ...) value ...). The second also lets the body call that
 * procedure again, as `loop`. In both, the values are evaluated outside the new frame. */
#include "bindings.h"

static sb_node *plain_let(sb_interp *sb, sb_value bindings, sb_value body, sb_env *env) {
    sb_nodes values = binding_values(sb, bindings, env);
    sb_env *scope = sb_make_scope(sb, env, binding_names(sb, bindings));
    return sb_node_bind(sb, scope, values, sb_eval_sequence(sb, body, scope));
}

static sb_node *named_let(sb_interp *sb, sb_value name, sb_value bindings, sb_value body,
                          sb_env *env) {
    sb_nodes values = binding_values(sb, bindings, env);
    sb_env *scope = sb_make_scope(sb, env, SB_NIL);
    sb_node *procedure = sb_node_lambda(sb, scope, binding_names(sb, bindings), body);
    return start_loop(sb, scope, name, procedure, values);
}

static sb_node *build_let(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_value second = sb_list_ref(expression, 1);
    if (sb_is_identifier(second))
        return named_let(sb, second, sb_list_ref(expression, 2), sb_list_tail(expression, 3), env);
    return plain_let(sb, second, sb_list_tail(expression, 2), env);
}

static const sb_form let_form = {
    .shape = "(let ((name value) ...) body ...+) | "
             "(let loop-name ((name value) ...) body ...+)",
    .help = "Evaluates the body in a new frame that binds each name to its value.",
    .build = build_let,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("let"), sb_form_handler(sb, &let_form));
}

SB_PLUGIN(.name = "let", .description = "Binds local variables, and makes named loops.",
          .install = install);
