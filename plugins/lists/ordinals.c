/* The elements of a list by their place: `first` to `tenth`, and `rest`. */
#include "walk.h"

static sb_value first(sb_interp *sb, sb_args args) {
    return sb_car(pair_at(sb, args, 0));
}

static sb_value second(sb_interp *sb, sb_args args) {
    return sb_car(pair_at(sb, args, 1));
}

static sb_value third(sb_interp *sb, sb_args args) {
    return sb_car(pair_at(sb, args, 2));
}

static sb_value fourth(sb_interp *sb, sb_args args) {
    return sb_car(pair_at(sb, args, 3));
}

static sb_value fifth(sb_interp *sb, sb_args args) {
    return sb_car(pair_at(sb, args, 4));
}

static sb_value sixth(sb_interp *sb, sb_args args) {
    return sb_car(pair_at(sb, args, 5));
}

static sb_value seventh(sb_interp *sb, sb_args args) {
    return sb_car(pair_at(sb, args, 6));
}

static sb_value eighth(sb_interp *sb, sb_args args) {
    return sb_car(pair_at(sb, args, 7));
}

static sb_value ninth(sb_interp *sb, sb_args args) {
    return sb_car(pair_at(sb, args, 8));
}

static sb_value tenth(sb_interp *sb, sb_args args) {
    return sb_car(pair_at(sb, args, 9));
}

static sb_value rest(sb_interp *sb, sb_args args) {
    return sb_cdr(pair_at(sb, args, 0));
}

static const sb_primitive primitives[] = {
    {"first", first, "list", "The first element of a list."},
    {"second", second, "list", "The second element of a list."},
    {"third", third, "list", "The third element of a list."},
    {"fourth", fourth, "list", "The fourth element of a list."},
    {"fifth", fifth, "list", "The fifth element of a list."},
    {"sixth", sixth, "list", "The sixth element of a list."},
    {"seventh", seventh, "list", "The seventh element of a list."},
    {"eighth", eighth, "list", "The eighth element of a list."},
    {"ninth", ninth, "list", "The ninth element of a list."},
    {"tenth", tenth, "list", "The tenth element of a list."},
    {"rest", rest, "list", "A list without its first element."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
    sb_offer_instruction(sb, "first", "car");
    sb_offer_instruction(sb, "second", "cadr");
    sb_offer_instruction(sb, "third", "caddr");
    sb_offer_instruction(sb, "fourth", "cadddr");
    sb_offer_instruction(sb, "rest", "cdr");
}

SB_PLUGIN(.name = "ordinals",
          .description = "The elements of a list, first to tenth, and the rest.",
          .install = install);
