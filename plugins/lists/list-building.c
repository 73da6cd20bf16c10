/* Making lists and joining them, from SRFI 1. */
#include "walk.h"

static sb_value exchanged_cons(sb_interp *sb, sb_args args) {
    return sb_cons(sb, args.at[1], args.at[0]);
}

static sb_value cons_all(sb_interp *sb, sb_args args) {
    sb_value result = args.at[args.count - 1];
    for (size_t i = args.count - 1; i > 0; i--)
        result = sb_cons(sb, args.at[i - 1], result);
    return result;
}

static sb_value circular_list(sb_interp *sb, sb_args args) {
    sb_value list = sb_args_to_list(sb, args);
    if (args.count > 0)
        sb_set_cdr(sb_list_tail(list, args.count - 1), list);
    return list;
}

static sb_value optional_number_arg(sb_interp *sb, sb_args args, size_t index, intptr_t otherwise) {
    if (index >= args.count)
        return sb_fixnum(otherwise);
    if (!sb_is_number(args.at[index]))
        sb_wrong_type(sb, args, index, "a number");
    return args.at[index];
}

/* Each element is computed from the start, so rounding errors do not add up. */
static sb_value iota(sb_interp *sb, sb_args args) {
    size_t count = sb_size_arg(sb, args, 0);
    sb_value start = optional_number_arg(sb, args, 1, 0);
    sb_value step = optional_number_arg(sb, args, 2, 1);
    if (count == 0)
        return SB_NIL;
    check_room_for_pairs(sb, count);
    sb_value rest = SB_NIL;
    for (size_t i = count - 1; i > 0; i--) {
        if (i % 1024 == 0)
            sb_check_interrupt(sb);
        sb_value distance = sb_arithmetic(sb, SB_MULTIPLY, sb_fixnum((intptr_t)i), step);
        rest = sb_cons(sb, sb_arithmetic(sb, SB_ADD, start, distance), rest);
    }
    return sb_cons(sb, start, rest);
}

/* Joins `lists` by changing their last pairs. The result is NULL if one of them is not a list, and
 * `culprit` then says which. */
static sb_value splice(sb_args lists, size_t *culprit) {
    if (lists.count == 0)
        return SB_NIL;
    sb_value result = lists.at[lists.count - 1];
    for (size_t i = lists.count - 1; i-- > 0;) {
        walk end = walk_to_end(lists.at[i]);
        if (end.rest != SB_NIL) {
            *culprit = i;
            return NULL;
        }
        if (end.steps > 0) {
            sb_set_cdr(sb_list_tail(lists.at[i], end.steps - 1), result);
            result = lists.at[i];
        }
    }
    return result;
}

static sb_value append_in_place(sb_interp *sb, sb_args args) {
    size_t culprit = 0;
    sb_value result = splice(args, &culprit);
    if (!result)
        sb_wrong_type(sb, args, culprit, wanted_list(walk_to_end(args.at[culprit]).rest));
    return result;
}

static sb_value concatenate_in_place(sb_interp *sb, sb_args args) {
    size_t culprit = 0;
    sb_value result = splice(sb_list_to_args(sb, sb_list_arg(sb, args, 0)), &culprit);
    if (!result)
        sb_wrong_type(sb, args, 0, "a list of lists");
    return result;
}

static sb_value concatenate(sb_interp *sb, sb_args args) {
    sb_value lists = sb_list_arg(sb, args, 0);
    if (lists == SB_NIL)
        return SB_NIL;
    sb_list_builder result = {0};
    for (; sb_cdr(lists) != SB_NIL; lists = sb_cdr(lists))
        if (add_elements(sb, &result, sb_car(lists)) != SB_NIL)
            sb_wrong_type(sb, args, 0, "a list of lists");
    return sb_list_finish(&result, sb_car(lists));
}

static sb_value append_reverse(sb_interp *sb, sb_args args) {
    sb_value result = args.at[1];
    for (sb_value rest = sb_list_arg(sb, args, 0); rest != SB_NIL; rest = sb_cdr(rest))
        result = sb_cons(sb, sb_car(rest), result);
    return result;
}

static sb_value reverse_in_place(sb_interp *sb, sb_args args) {
    sb_value result = args.count > 1 ? args.at[1] : SB_NIL;
    sb_value rest = sb_list_arg(sb, args, 0);
    while (rest != SB_NIL) {
        sb_value next = sb_cdr(rest);
        sb_set_cdr(rest, result);
        result = rest;
        rest = next;
    }
    return result;
}

static sb_value alist_cons(sb_interp *sb, sb_args args) {
    return sb_cons(sb, sb_cons(sb, args.at[0], args.at[1]), args.at[2]);
}

static sb_value alist_copy(sb_interp *sb, sb_args args) {
    sb_list_builder copy = {0};
    for (sb_value rest = sb_list_arg(sb, args, 0); rest != SB_NIL; rest = sb_cdr(rest)) {
        sb_value entry = sb_car(rest);
        sb_list_add(sb, &copy,
                    sb_is_pair(entry) ? sb_cons(sb, sb_car(entry), sb_cdr(entry)) : entry);
    }
    return sb_list_finish(&copy, SB_NIL);
}

static const sb_primitive primitives[] = {
    {"xcons", exchanged_cons, "second first", "Like cons, with the arguments exchanged."},
    {"cons*", cons_all, "value more ...", "Like list, but the last argument is the tail."},
    {"circular-list", circular_list, "value ...", "A list that repeats the values for ever."},
    {"iota", iota, "count [start step]", "A list of count numbers: 0, 1, 2 and so on by default."},
    {"append!", append_in_place, "list ...", "Joins lists by changing their last pairs."},
    {"concatenate", concatenate, "lists", "The lists in a list, joined."},
    {"concatenate!", concatenate_in_place, "lists",
     "Joins the lists in a list by changing their last pairs."},
    {"reverse!", reverse_in_place, "list", "A list reversed by changing its pairs."},
    {"append-reverse", append_reverse, "list tail", "A list reversed, followed by a tail."},
    {"append-reverse!", reverse_in_place, "list tail",
     "Like append-reverse, but changes the pairs of the list."},
    {"alist-cons", alist_cons, "key value pairs", "A list of pairs with one more in front."},
    {"alist-copy", alist_copy, "pairs", "A copy of a list and of each pair in it."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}

SB_PLUGIN(.name = "list-building",
          .description = "Making and joining lists: iota, cons*, append! and kin, from SRFI 1.",
          .install = install);
