/* (let* ((name value) ...) body ...)
 *
 * Each binding has a frame of its own, inside that of the binding before it. */
#include "bindings.h"

static sb_node *build_let_star(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_value bindings = sb_list_ref(expression, 1);
    if (bindings == SB_NIL)
        return inner_body(sb, sb_list_tail(expression, 2), env);
    sb_nodes values = {0};
    for (; bindings != SB_NIL; bindings = sb_cdr(bindings)) {
        sb_value binding = sb_car(bindings);
        sb_nodes_add(sb, &values, sb_eval(sb, sb_list_ref(binding, 1), env));
        env = sb_make_scope(sb, env, sb_list(sb, 1, sb_car(binding)));
    }
    sb_node *node = sb_eval_sequence(sb, sb_list_tail(expression, 2), env);
    for (size_t i = values.count; i > 0; i--, env = sb_env_parent(env))
        node = sb_node_bind(sb, env, SB_NODES(values.at[i - 1]), node);
    return node;
}

static const sb_form let_star_form = {
    .shape = "(let* ((name value) ...) body ...+)",
    .help = "Binds the names one after another, so that each value can use those before it.",
    .build = build_let_star,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("let*"), sb_form_handler(sb, &let_star_form));
}

SB_PLUGIN(.name = "let-star", .description = "Binds local variables in sequence.",
          .install = install);
