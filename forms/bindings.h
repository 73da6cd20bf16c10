/* What the forms with a list of bindings, ((name value) ...), share. The core has checked their
 * shape. */
#ifndef FORMS_BINDINGS_H
#define FORMS_BINDINGS_H

#include <switchboard.h>

/* The list of the names. */
static inline sb_value binding_names(sb_interp *sb, sb_value bindings) {
    sb_list_builder names = {0};
    for (; bindings != SB_NIL; bindings = sb_cdr(bindings))
        sb_list_add(sb, &names, sb_car(sb_car(bindings)));
    return sb_list_finish(&names, SB_NIL);
}

/* The values, analysed in `env`. */
static inline sb_nodes binding_values(sb_interp *sb, sb_value bindings, sb_env *env) {
    sb_nodes values = {0};
    for (; bindings != SB_NIL; bindings = sb_cdr(bindings))
        sb_nodes_add(sb, &values, sb_eval(sb, sb_list_ref(sb_car(bindings), 1), env));
    return values;
}

/* Raises an error if a name stands twice, as making a scope of them does. */
static inline void check_distinct(sb_interp *sb, sb_value names, sb_env *env) {
    sb_make_scope(sb, env, names);
}

/* A body in a scope of its own, so that its definitions are hidden from `env`. */
static inline sb_node *inner_body(sb_interp *sb, sb_value body, sb_env *env) {
    sb_env *scope = sb_make_scope(sb, env, SB_NIL);
    return sb_node_bind(sb, scope, (sb_nodes){0}, sb_eval_sequence(sb, body, scope));
}

/* Defines `name` as `procedure` in the empty `scope`, and calls it. If all its other calls are tail
 * calls, the compiler makes jumps of them and no procedure is ever made. */
static inline sb_node *start_loop(sb_interp *sb, sb_env *scope, sb_value name, sb_node *procedure,
                                  sb_nodes operands) {
    sb_node *definition = sb_node_define(sb, scope, name, procedure);
    sb_node *call = sb_node_call(sb, sb_node_reference(sb, scope, name), operands);
    return sb_node_bind(sb, scope, (sb_nodes){0}, sb_node_sequence(sb, SB_NODES(definition, call)));
}

#endif
