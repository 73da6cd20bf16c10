/* (letrec ((name value) ...) body ...)
 *
 * As in `letrec*`, the bindings are definitions in a new frame. But here every value is computed
 * before any name is bound to it, so the values wait in temporaries. Making a procedure computes
 * nothing, so procedures are defined directly, and the compiler can see what their calls call. */
#include "bindings.h"

static sb_node *build_letrec(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_value bindings = sb_list_ref(expression, 1);
    check_distinct(sb, binding_names(sb, bindings), env);
    sb_env *scope = sb_make_scope(sb, env, SB_NIL);
    sb_nodes steps = {0};
    sb_nodes values = {0};
    sb_nodes temporaries = {0};
    sb_nodes waiting = {0};
    for (; bindings != SB_NIL; bindings = sb_cdr(bindings)) {
        sb_value name = sb_car(sb_car(bindings));
        sb_node *value = sb_eval(sb, sb_list_ref(sb_car(bindings), 1), scope);
        if (sb_node_is_procedure(value)) {
            sb_nodes_add(sb, &steps, sb_node_define(sb, scope, name, value));
            continue;
        }
        sb_node *temporary = sb_node_temporary(sb);
        sb_nodes_add(sb, &values, value);
        sb_nodes_add(sb, &temporaries, temporary);
        sb_nodes_add(sb, &waiting, sb_node_define(sb, scope, name, temporary));
    }
    sb_node *others = sb_node_sequence(sb, waiting);
    for (size_t i = values.count; i > 0; i--)
        others = sb_node_with(sb, temporaries.at[i - 1], values.at[i - 1], others);
    if (values.count > 0)
        sb_nodes_add(sb, &steps, others);
    sb_nodes_add(sb, &steps, inner_body(sb, sb_list_tail(expression, 2), scope));
    return sb_node_bind(sb, scope, (sb_nodes){0}, sb_node_sequence(sb, steps));
}

static const sb_form letrec_form = {
    .shape = "(letrec ((name value) ...) body ...+)",
    .help = "Binds names whose values can refer to one another, as recursive procedures do.",
    .build = build_letrec,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("letrec"), sb_form_handler(sb, &letrec_form));
}

SB_PLUGIN(.name = "letrec", .description = "Binds mutually recursive local variables.",
          .install = install);
