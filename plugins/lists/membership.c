/* Finding a value in a list, or a key in a list of pairs. A search with the caller's own
 * comparison has to call it, and so is in membership.scm. */
#include "walk.h"

typedef bool (*comparison)(sb_interp *sb, sb_value a, sb_value b);

static inline bool identical(SB_UNUSED sb_interp *sb, sb_value a, sb_value b) {
    return a == b;
}

static inline sb_value find_tail(sb_interp *sb, sb_args args, comparison same) {
    sb_value wanted = args.at[0];
    walk place = {.rest = args.at[1]};
    for (; walk_continues(&place); walk_on(&place))
        if (same(sb, wanted, sb_car(place.rest)))
            return place.rest;
    check_end(sb, args, 1, place.rest);
    return SB_FALSE;
}

static inline sb_value find_entry(sb_interp *sb, sb_args args, comparison same) {
    sb_value key = args.at[0];
    walk place = {.rest = args.at[1]};
    for (; walk_continues(&place); walk_on(&place)) {
        sb_value entry = sb_car(place.rest);
        if (!sb_is_pair(entry))
            sb_wrong_type(sb, args, 1, "a list of pairs");
        if (same(sb, key, sb_car(entry)))
            return entry;
    }
    check_end(sb, args, 1, place.rest);
    return SB_FALSE;
}

/* Most keys are equal only to themselves, and a search for one needs no call an element. */
static bool is_unique(sb_value key) {
    return sb_is_fixnum(key) || sb_is_character(key) || sb_is_symbol(key);
}

static sb_value memq(sb_interp *sb, sb_args args) {
    return find_tail(sb, args, identical);
}

static sb_value memv(sb_interp *sb, sb_args args) {
    return is_unique(args.at[0]) ? memq(sb, args) : find_tail(sb, args, sb_eqv);
}

static sb_value member(sb_interp *sb, sb_args args) {
    if (args.count == 2)
        return is_unique(args.at[0]) ? memq(sb, args) : find_tail(sb, args, sb_equal);
    sb_procedure_arg(sb, args, 2);
    return sb_tail_call(sb, sb_plugin_value(sb, "%member"), args);
}

static sb_value assq(sb_interp *sb, sb_args args) {
    return find_entry(sb, args, identical);
}

static sb_value assv(sb_interp *sb, sb_args args) {
    return is_unique(args.at[0]) ? assq(sb, args) : find_entry(sb, args, sb_eqv);
}

static sb_value assoc(sb_interp *sb, sb_args args) {
    if (args.count == 2)
        return is_unique(args.at[0]) ? assq(sb, args) : find_entry(sb, args, sb_equal);
    sb_procedure_arg(sb, args, 2);
    return sb_tail_call(sb, sb_plugin_value(sb, "%assoc"), args);
}

static const sb_primitive primitives[] = {
    {"memq", memq, "value list", "The list from the first element that is eq? to a value, or #f."},
    {"memv", memv, "value list", "The list from the first element that is eqv? to a value, or #f."},
    {"member", member, "value list [same?]",
     "The list from the first element that is equal? to a value, or #f."},
    {"assq", assq, "key pairs", "The first pair whose car is eq? to a key, or #f."},
    {"assv", assv, "key pairs", "The first pair whose car is eqv? to a key, or #f."},
    {"assoc", assoc, "key pairs [same?]", "The first pair whose car is equal? to a key, or #f."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
    sb_install_file(sb, "membership.scm");
}

SB_PLUGIN(.name = "membership", .description = "Searching lists: member, assoc and kin.",
          .required = "arguments", .install = install);
