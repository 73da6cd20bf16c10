/* The front and back parts of a list, from SRFI 1. */
#include "walk.h"

/* What follows the first `count` elements of the first argument. */
static sb_value back_part(sb_interp *sb, sb_args args, size_t count) {
    sb_value tail = tail_after(args.at[0], count);
    if (!tail)
        too_short(sb, args, count);
    return tail;
}

static sb_value copy_front_part(sb_interp *sb, sb_args args, size_t count) {
    /* A circular list is long enough for any count. */
    back_part(sb, args, count);
    check_room_for_pairs(sb, count);
    sb_list_builder front = {0};
    for (sb_value rest = args.at[0]; count > 0; count--, rest = sb_cdr(rest))
        sb_list_add(sb, &front, sb_car(rest));
    return sb_list_finish(&front, SB_NIL);
}

static sb_value cut_front_part(sb_interp *sb, sb_args args, size_t count) {
    if (count == 0)
        return SB_NIL;
    sb_set_cdr(pair_at(sb, args, count - 1), SB_NIL);
    return args.at[0];
}

/* The number of elements that come before the last `count`. */
static size_t count_before_last(sb_interp *sb, sb_args args, size_t count) {
    walk end = walk_to_end(args.at[0]);
    if (sb_is_pair(end.rest))
        sb_wrong_type(sb, args, 0, wanted_list(end.rest));
    if (end.steps < count)
        too_short(sb, args, count);
    return end.steps - count;
}

static sb_value take(sb_interp *sb, sb_args args) {
    return copy_front_part(sb, args, sb_size_arg(sb, args, 1));
}

static sb_value take_in_place(sb_interp *sb, sb_args args) {
    return cut_front_part(sb, args, sb_size_arg(sb, args, 1));
}

static sb_value drop(sb_interp *sb, sb_args args) {
    return back_part(sb, args, sb_size_arg(sb, args, 1));
}

static sb_value take_right(sb_interp *sb, sb_args args) {
    return sb_list_tail(args.at[0], count_before_last(sb, args, sb_size_arg(sb, args, 1)));
}

static sb_value drop_right(sb_interp *sb, sb_args args) {
    return copy_front_part(sb, args, count_before_last(sb, args, sb_size_arg(sb, args, 1)));
}

static sb_value drop_right_in_place(sb_interp *sb, sb_args args) {
    return cut_front_part(sb, args, count_before_last(sb, args, sb_size_arg(sb, args, 1)));
}

static sb_value split_at(sb_interp *sb, sb_args args) {
    sb_value back = drop(sb, args);
    return sb_values(sb, SB_ARGS(take(sb, args), back));
}

static sb_value split_at_in_place(sb_interp *sb, sb_args args) {
    sb_value back = drop(sb, args);
    return sb_values(sb, SB_ARGS(take_in_place(sb, args), back));
}

static sb_value last_pair(sb_interp *sb, sb_args args) {
    return sb_list_tail(args.at[0], count_before_last(sb, args, 1));
}

static sb_value last(sb_interp *sb, sb_args args) {
    return sb_car(last_pair(sb, args));
}

static sb_value car_and_cdr(sb_interp *sb, sb_args args) {
    sb_value pair = sb_pair_arg(sb, args, 0);
    return sb_values(sb, SB_ARGS(sb_car(pair), sb_cdr(pair)));
}

static const sb_primitive primitives[] = {
    {"take", take, "list count", "A new list of the first count elements."},
    {"take!", take_in_place, "list count", "Cuts a list after count elements, and gives it."},
    {"drop", drop, "list count", "A list without its first count elements."},
    {"take-right", take_right, "list count", "The last count elements of a list."},
    {"drop-right", drop_right, "list count", "A new list of all but the last count elements."},
    {"drop-right!", drop_right_in_place, "list count",
     "Cuts the last count elements off a list, and gives it."},
    {"split-at", split_at, "list count", "Two values: the first count elements, and the rest."},
    {"split-at!", split_at_in_place, "list count", "Like split-at, but cuts the list itself."},
    {"last-pair", last_pair, "list", "The last pair of a list."},
    {"last", last, "list", "The last element of a list."},
    {"car+cdr", car_and_cdr, "pair", "Two values: the parts of a pair."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}

SB_PLUGIN(.name = "list-slicing",
          .description = "Parts of lists: take, drop, last and kin, from SRFI 1.",
          .install = install);
