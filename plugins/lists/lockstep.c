/* Stepping through several lists side by side, for procedures such as `map` that take any number
 * of them. */
#include "walk.h"

static sb_value parts_of_each(sb_interp *sb, sb_args args, sb_value (*part)(sb_value pair),
                              sb_value tail) {
    sb_list_builder parts = {0};
    walk lists = {.rest = args.at[0]};
    for (; walk_continues(&lists); walk_on(&lists)) {
        if (!sb_is_pair(sb_car(lists.rest)))
            return SB_FALSE;
        sb_list_add(sb, &parts, part(sb_car(lists.rest)));
    }
    check_end(sb, args, 0, lists.rest);
    return sb_list_finish(&parts, tail);
}

static sb_value car_of_each(sb_interp *sb, sb_args args) {
    return parts_of_each(sb, args, sb_car, args.count > 1 ? args.at[1] : SB_NIL);
}

static sb_value cdr_of_each(sb_interp *sb, sb_args args) {
    return parts_of_each(sb, args, sb_cdr, SB_NIL);
}

static const sb_primitive primitives[] = {
    {"car-of-each", car_of_each, "lists [tail]",
     "The first elements of lists, followed by the tail; #f if a list has ended."},
    {"cdr-of-each", cdr_of_each, "lists",
     "Each list without its first element; #f if a list has ended."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}

SB_PLUGIN(.name = "lockstep",
          .description =
              "Steps through lists side by side, for plugins that are written in Scheme.",
          .install = install);
