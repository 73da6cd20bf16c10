/* Characters as codes. What needs Unicode's tables is in the plugin `unicode`. */
#include "order.h"

static sb_value is_character(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(sb_is_character(args.at[0]));
}

static sb_value character_to_integer(sb_interp *sb, sb_args args) {
    return sb_fixnum(sb_character_arg(sb, args, 0));
}

static sb_value integer_to_character(sb_interp *sb, sb_args args) {
    uint32_t code = (uint32_t)sb_integer_arg(sb, args, 0, 0, 0x10FFFF);
    if (code >= 0xD800 && code <= 0xDFFF)
        sb_wrong_type(sb, args, 0, "a code outside the surrogates, #xD800 to #xDFFF");
    return sb_character(code);
}

static sb_value character_arg(sb_interp *sb, sb_args args, size_t index) {
    if (!sb_is_character(args.at[index]))
        sb_wrong_type(sb, args, index, "a character");
    return args.at[index];
}

static sb_value characters_equal(sb_interp *sb, sb_args args) {
    return in_order(sb, args, character_arg, compare_characters, SAME);
}

static sb_value characters_increase(sb_interp *sb, sb_args args) {
    return in_order(sb, args, character_arg, compare_characters, BEFORE);
}

static sb_value characters_decrease(sb_interp *sb, sb_args args) {
    return in_order(sb, args, character_arg, compare_characters, AFTER);
}

static sb_value characters_never_decrease(sb_interp *sb, sb_args args) {
    return in_order(sb, args, character_arg, compare_characters, BEFORE | SAME);
}

static sb_value characters_never_increase(sb_interp *sb, sb_args args) {
    return in_order(sb, args, character_arg, compare_characters, AFTER | SAME);
}

static const sb_primitive primitives[] = {
    {"char?", is_character, "value", "Whether a value is a character."},
    {"char->integer", character_to_integer, "char", "The Unicode code of a character."},
    {"integer->char", integer_to_character, "code", "The character with a Unicode code."},
    {"char=?", characters_equal, "a b more ...", "Whether characters are all the same."},
    {"char<?", characters_increase, "a b more ...", "Whether characters are in increasing order."},
    {"char>?", characters_decrease, "a b more ...", "Whether characters are in decreasing order."},
    {"char<=?", characters_never_decrease, "a b more ...", "Whether characters never decrease."},
    {"char>=?", characters_never_increase, "a b more ...", "Whether characters never increase."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
    sb_offer_instruction(sb, "char?", "char?");
    sb_offer_instruction(sb, "char=?", "char=?");
    sb_offer_instruction(sb, "char->integer", "char->integer");
}

SB_PLUGIN(.name = "characters", .description = "Characters: their codes and their order.",
          .install = install);
