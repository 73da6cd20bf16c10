/* Telling apart the three shapes of list in SRFI 1: proper, dotted and circular. */
#include "walk.h"

static sb_value is_proper(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(walk_to_end(args.at[0]).rest == SB_NIL);
}

static sb_value is_circular(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(sb_is_pair(walk_to_end(args.at[0]).rest));
}

static sb_value is_dotted(SB_UNUSED sb_interp *sb, sb_args args) {
    sb_value end = walk_to_end(args.at[0]).rest;
    return sb_boolean(end != SB_NIL && !sb_is_pair(end));
}

static sb_value is_not_pair(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(!sb_is_pair(args.at[0]));
}

static sb_value is_null_list(sb_interp *sb, sb_args args) {
    if (sb_is_pair(args.at[0]))
        return SB_FALSE;
    check_end(sb, args, 0, args.at[0]);
    return SB_TRUE;
}

static sb_value length_unless_circular(sb_interp *sb, sb_args args) {
    walk end = walk_to_end(args.at[0]);
    if (sb_is_pair(end.rest))
        return SB_FALSE;
    check_end(sb, args, 0, end.rest);
    return sb_fixnum((intptr_t)end.steps);
}

static const sb_primitive primitives[] = {
    {"proper-list?", is_proper, "value", "Whether a value ends, cdr by cdr, in the empty list."},
    {"circular-list?", is_circular, "value", "Whether a value is a list that never ends."},
    {"dotted-list?", is_dotted, "value",
     "Whether a value ends, cdr by cdr, in something other than the empty list."},
    {"not-pair?", is_not_pair, "value", "Whether a value is anything but a pair."},
    {"null-list?", is_null_list, "list", "Whether a list is empty. Other values are errors."},
    {"length+", length_unless_circular, "list", "The length of a list, or #f if it is circular."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}

SB_PLUGIN(.name = "list-shapes", .description = "Proper, dotted and circular lists, from SRFI 1.",
          .install = install);
