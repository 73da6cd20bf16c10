/* What the forms that bind several values at once share. Formals are written as the parameters of a
 * procedure are. The values stay together in a temporary, from which each name takes its own, so no
 * procedure is made and a loop through such a form stays a loop. */
#ifndef FORMS_FORMALS_H
#define FORMS_FORMALS_H

#include <switchboard.h>

static inline sb_value check_count(sb_interp *sb, sb_args args) {
    size_t count = sb_values_of(&args.at[0]).count;
    size_t needed = 0;
    sb_value rest = sb_primitive_data(args);
    for (; sb_is_pair(rest); rest = sb_cdr(rest))
        needed++;
    if (count < needed || (count > needed && rest == SB_NIL))
        sb_error_of_kind(sb, "arity", "%v takes %s%zu value%s, but got %zu",
                         sb_primitive_data(args), rest == SB_NIL ? "" : "at least ", needed,
                         needed == 1 ? "" : "s", count);
    return args.at[0];
}

static inline sb_value take_one(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_values_of(&args.at[0]).at[sb_fixnum_value(sb_primitive_data(args))];
}

static inline sb_value take_rest(sb_interp *sb, sb_args args) {
    sb_args values = sb_values_of(&args.at[0]);
    size_t start = (size_t)sb_fixnum_value(sb_primitive_data(args));
    return sb_args_to_list(sb, (sb_args){values.at + start, values.count - start});
}

static inline sb_node *call_with_data(sb_interp *sb, const sb_primitive *primitive, sb_value data,
                                      sb_node *operand) {
    return sb_node_call(sb, sb_node_constant(sb, sb_make_primitive(sb, primitive, data)),
                        SB_NODES(operand));
}

/* The names of some formals, each with the node for its value. Start from `{0}`. */
typedef struct unpacking {
    sb_list_builder names;
    sb_nodes parts;
} unpacking;

/* Adds the names of `formals`, which take their values from `temporary`. Gives the node to store in
 * that temporary: `values`, with their number checked. */
static inline sb_node *unpack(sb_interp *sb, unpacking *into, sb_value formals, sb_node *temporary,
                              sb_node *values) {
    static const sb_primitive check = {"check-values", check_count, "values",
                                       "Checks the number of values."};
    static const sb_primitive one = {"one-value", take_one, "values", "One of several values."};
    static const sb_primitive rest = {"other-values", take_rest, "values",
                                      "The last values, as a list."};
    /* This refuses formals that are not names, or not distinct, or circular. */
    sb_make_scope(sb, sb_global_env(sb), formals);
    intptr_t index = 0;
    sb_value tail = formals;
    for (; sb_is_pair(tail); tail = sb_cdr(tail)) {
        sb_list_add(sb, &into->names, sb_car(tail));
        sb_nodes_add(sb, &into->parts, call_with_data(sb, &one, sb_fixnum(index++), temporary));
    }
    if (tail != SB_NIL) {
        sb_list_add(sb, &into->names, tail);
        sb_nodes_add(sb, &into->parts, call_with_data(sb, &rest, sb_fixnum(index), temporary));
    }
    return call_with_data(sb, &check, sb_strip(sb, formals), values);
}

#endif
