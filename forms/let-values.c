/* (let-values ((formals expression) ...) body ...)
 *
 * All the expressions are evaluated outside the one new frame, as in `let`. */
#include "formals.h"

static sb_node *build_let_values(sb_interp *sb, sb_value expression, sb_env *env) {
    unpacking all = {0};
    sb_nodes temporaries = {0};
    sb_nodes values = {0};
    for (sb_value rest = sb_list_ref(expression, 1); rest != SB_NIL; rest = sb_cdr(rest)) {
        sb_value binding = sb_car(rest);
        sb_node *temporary = sb_node_temporary(sb);
        sb_node *value = sb_eval(sb, sb_list_ref(binding, 1), env);
        sb_nodes_add(sb, &temporaries, temporary);
        sb_nodes_add(sb, &values, unpack(sb, &all, sb_car(binding), temporary, value));
    }
    sb_env *scope = sb_make_scope(sb, env, sb_list_finish(&all.names, SB_NIL));
    sb_node *node = sb_node_bind(sb, scope, all.parts,
                                 sb_eval_sequence(sb, sb_list_tail(expression, 2), scope));
    for (size_t i = values.count; i > 0; i--)
        node = sb_node_with(sb, temporaries.at[i - 1], values.at[i - 1], node);
    return node;
}

static const sb_form let_values_form = {
    .shape = "(let-values ((formals expression) ...) body ...+)",
    .help = "Evaluates the body with each list of names bound to its expression's values.",
    .build = build_let_values,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("let-values"), sb_form_handler(sb, &let_values_form));
}

SB_PLUGIN(.name = "let-values", .description = "Binds local variables to multiple values.",
          .install = install);
