/* The list procedures of R7RS that neither search nor call a procedure. */
#include "walk.h"

static sb_value list(sb_interp *sb, sb_args args) {
    return sb_args_to_list(sb, args);
}

static sb_value is_list(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(walk_to_end(args.at[0]).rest == SB_NIL);
}

static sb_value make_list(sb_interp *sb, sb_args args) {
    size_t count = sb_size_arg(sb, args, 0);
    sb_value fill = args.count > 1 ? args.at[1] : SB_FALSE;
    check_room_for_pairs(sb, count);
    sb_value result = SB_NIL;
    for (; count > 0; count--)
        result = sb_cons(sb, fill, result);
    return result;
}

static sb_value length(sb_interp *sb, sb_args args) {
    walk end = walk_to_end(args.at[0]);
    check_end(sb, args, 0, end.rest);
    return sb_fixnum((intptr_t)end.steps);
}

static sb_value append(sb_interp *sb, sb_args args) {
    if (args.count == 0)
        return SB_NIL;
    sb_list_builder result = {0};
    for (size_t i = 0; i + 1 < args.count; i++)
        check_end(sb, args, i, add_elements(sb, &result, args.at[i]));
    return sb_list_finish(&result, args.at[args.count - 1]);
}

static sb_value reverse(sb_interp *sb, sb_args args) {
    sb_value result = SB_NIL;
    walk place = {.rest = args.at[0]};
    for (; walk_continues(&place); walk_on(&place))
        result = sb_cons(sb, sb_car(place.rest), result);
    check_end(sb, args, 0, place.rest);
    return result;
}

static sb_value list_tail(sb_interp *sb, sb_args args) {
    size_t count = sb_size_arg(sb, args, 1);
    sb_value tail = tail_after(args.at[0], count);
    if (!tail)
        too_short(sb, args, count);
    return tail;
}

static sb_value list_ref(sb_interp *sb, sb_args args) {
    return sb_car(pair_at(sb, args, sb_size_arg(sb, args, 1)));
}

static sb_value list_set(sb_interp *sb, sb_args args) {
    sb_set_car(pair_at(sb, args, sb_size_arg(sb, args, 1)), args.at[2]);
    return SB_UNSPECIFIED;
}

static sb_value list_copy(sb_interp *sb, sb_args args) {
    sb_list_builder copy = {0};
    sb_value end = add_elements(sb, &copy, args.at[0]);
    if (sb_is_pair(end))
        sb_wrong_type(sb, args, 0, wanted_list(end));
    return sb_list_finish(&copy, end);
}

static const sb_primitive primitives[] = {
    {"list", list, "value ...", "A new list of the values."},
    {"list?", is_list, "value", "Whether a value is a chain of pairs that ends in the empty list."},
    {"make-list", make_list, "length [fill]", "A new list of copies of one value."},
    {"length", length, "list", "The number of elements of a list."},
    {"append", append, "list ...",
     "The lists joined. The last is shared, and the others are copied."},
    {"reverse", reverse, "list", "A new list of the same elements, last first."},
    {"list-tail", list_tail, "list count", "A list without its first count elements."},
    {"list-ref", list_ref, "list index", "The element at an index, counting from 0."},
    {"list-set!", list_set, "list index value", "Changes the element at an index."},
    {"list-copy", list_copy, "list", "A new list of the same elements."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
    sb_offer_instruction(sb, "list", "list");
}

SB_PLUGIN(.name = "lists", .description = "Lists: list, length, append, reverse, list-ref and kin.",
          .install = install);
