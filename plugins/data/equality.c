/* The three equivalences, and booleans. */
#include <switchboard.h>

static sb_value is_eq(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(args.at[0] == args.at[1]);
}

static sb_value is_eqv(sb_interp *sb, sb_args args) {
    return sb_boolean(sb_eqv(sb, args.at[0], args.at[1]));
}

static sb_value is_equal(sb_interp *sb, sb_args args) {
    return sb_boolean(sb_equal(sb, args.at[0], args.at[1]));
}

static sb_value is_false(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(args.at[0] == SB_FALSE);
}

static sb_value is_boolean(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(sb_is_boolean(args.at[0]));
}

static sb_value booleans_equal(sb_interp *sb, sb_args args) {
    bool same = true;
    for (size_t i = 0; i < args.count; i++) {
        if (!sb_is_boolean(args.at[i]))
            sb_wrong_type(sb, args, i, "a boolean");
        same = same && args.at[i] == args.at[0];
    }
    return sb_boolean(same);
}

static const sb_primitive primitives[] = {
    {"eq?", is_eq, "a b", "Whether two values are one and the same object."},
    {"eqv?", is_eqv, "a b", "Whether two values are one object, or the same number or character."},
    {"equal?", is_equal, "a b", "Whether two values have the same structure and contents."},
    {"not", is_false, "value", "#t if the value is #f, and else #f."},
    {"boolean?", is_boolean, "value", "Whether a value is #t or #f."},
    {"boolean=?", booleans_equal, "a b more ...", "Whether booleans are all #t or all #f."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
    sb_offer_instruction(sb, "eq?", "eq?");
    sb_offer_instruction(sb, "eqv?", "eqv?");
    sb_offer_instruction(sb, "equal?", "equal?");
    sb_offer_instruction(sb, "not", "not");
}

SB_PLUGIN(.name = "equality", .description = "eq?, eqv?, equal?, not and booleans.",
          .install = install);
