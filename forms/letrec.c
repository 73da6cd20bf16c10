/* (letrec ((name value) ...) body ...)
 *
 * The bindings are definitions in a new frame, so each value is in the scope of all the names. */
#include "bindings.h"

static sb_node *build_letrec(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_value bindings = sb_list_ref(expression, 1);
    check_distinct(sb, binding_names(sb, bindings), env);
    sb_env *scope = sb_make_scope(sb, env, SB_NIL);
    sb_nodes steps = {0};
    for (; bindings != SB_NIL; bindings = sb_cdr(bindings)) {
        sb_value binding = sb_car(bindings);
        sb_node *value = sb_eval(sb, sb_list_ref(binding, 1), scope);
        sb_nodes_add(sb, &steps, sb_node_define(sb, scope, sb_car(binding), value));
    }
    sb_nodes_add(sb, &steps, inner_body(sb, sb_list_tail(expression, 2), scope));
    return sb_node_bind(sb, scope, (sb_nodes){0}, sb_node_sequence(sb, steps));
}

static const sb_form letrec_form = {
    .shape = "(letrec ((name value) ...) body ...+)",
    .help = "Binds names whose values can refer to one another, and evaluates those in order.",
    .build = build_letrec,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("letrec"), sb_form_handler(sb, &letrec_form));
}

SB_PLUGIN(.name = "letrec", .description = "Binds mutually recursive local variables in sequence.",
          .install = install);
