/* The library (scheme char): the procedures on characters and strings that need Unicode's tables.
 */
#include "order.h"
#include "unicode-case.h"

static sb_value char_is_alphabetic(sb_interp *sb, sb_args args) {
    return sb_boolean(is_alphabetic(sb_character_arg(sb, args, 0)));
}

static sb_value char_is_numeric(sb_interp *sb, sb_args args) {
    return sb_boolean(is_digit(sb_character_arg(sb, args, 0)));
}

static sb_value char_is_whitespace(sb_interp *sb, sb_args args) {
    return sb_boolean(is_whitespace(sb_character_arg(sb, args, 0)));
}

static sb_value char_is_upper_case(sb_interp *sb, sb_args args) {
    return sb_boolean(is_upper_case(sb_character_arg(sb, args, 0)));
}

static sb_value char_is_lower_case(sb_interp *sb, sb_args args) {
    return sb_boolean(is_lower_case(sb_character_arg(sb, args, 0)));
}

static sb_value digit_value(sb_interp *sb, sb_args args) {
    uint32_t code = sb_character_arg(sb, args, 0);
    return is_digit(code) ? sb_fixnum(value_of_digit(code)) : SB_FALSE;
}

static sb_value char_upcase(sb_interp *sb, sb_args args) {
    return sb_character(simple_upcase(sb_character_arg(sb, args, 0)));
}

static sb_value char_downcase(sb_interp *sb, sb_args args) {
    return sb_character(simple_downcase(sb_character_arg(sb, args, 0)));
}

static sb_value folded_character_arg(sb_interp *sb, sb_args args, size_t index) {
    return sb_character(simple_foldcase(sb_character_arg(sb, args, index)));
}

static sb_value char_foldcase(sb_interp *sb, sb_args args) {
    return folded_character_arg(sb, args, 0);
}

static sb_value string_upcase(sb_interp *sb, sb_args args) {
    return convert_case(sb, sb_string_arg(sb, args, 0), full_upcase);
}

static sb_value string_downcase(sb_interp *sb, sb_args args) {
    return convert_case(sb, sb_string_arg(sb, args, 0), full_downcase);
}

static sb_value folded_string_arg(sb_interp *sb, sb_args args, size_t index) {
    return convert_case(sb, sb_string_arg(sb, args, index), full_foldcase);
}

static sb_value string_foldcase(sb_interp *sb, sb_args args) {
    return folded_string_arg(sb, args, 0);
}

static sb_value characters_equal(sb_interp *sb, sb_args args) {
    return in_order(sb, args, folded_character_arg, compare_characters, SAME);
}

static sb_value characters_increase(sb_interp *sb, sb_args args) {
    return in_order(sb, args, folded_character_arg, compare_characters, BEFORE);
}

static sb_value characters_decrease(sb_interp *sb, sb_args args) {
    return in_order(sb, args, folded_character_arg, compare_characters, AFTER);
}

static sb_value characters_never_decrease(sb_interp *sb, sb_args args) {
    return in_order(sb, args, folded_character_arg, compare_characters, BEFORE | SAME);
}

static sb_value characters_never_increase(sb_interp *sb, sb_args args) {
    return in_order(sb, args, folded_character_arg, compare_characters, AFTER | SAME);
}

static sb_value strings_equal(sb_interp *sb, sb_args args) {
    return in_order(sb, args, folded_string_arg, sb_string_compare, SAME);
}

static sb_value strings_increase(sb_interp *sb, sb_args args) {
    return in_order(sb, args, folded_string_arg, sb_string_compare, BEFORE);
}

static sb_value strings_decrease(sb_interp *sb, sb_args args) {
    return in_order(sb, args, folded_string_arg, sb_string_compare, AFTER);
}

static sb_value strings_never_decrease(sb_interp *sb, sb_args args) {
    return in_order(sb, args, folded_string_arg, sb_string_compare, BEFORE | SAME);
}

static sb_value strings_never_increase(sb_interp *sb, sb_args args) {
    return in_order(sb, args, folded_string_arg, sb_string_compare, AFTER | SAME);
}

static const sb_primitive primitives[] = {
    {"char-alphabetic?", char_is_alphabetic, "char", "Whether a character is a letter."},
    {"char-numeric?", char_is_numeric, "char", "Whether a character is a decimal digit."},
    {"char-whitespace?", char_is_whitespace, "char", "Whether a character is white space."},
    {"char-upper-case?", char_is_upper_case, "char", "Whether a character is in upper case."},
    {"char-lower-case?", char_is_lower_case, "char", "Whether a character is in lower case."},
    {"digit-value", digit_value, "char", "The value of a decimal digit of any script, or #f."},
    {"char-upcase", char_upcase, "char", "A character in upper case."},
    {"char-downcase", char_downcase, "char", "A character in lower case."},
    {"char-foldcase", char_foldcase, "char", "A character in the case used for comparing."},
    {"string-upcase", string_upcase, "string", "A new string in upper case."},
    {"string-downcase", string_downcase, "string", "A new string in lower case."},
    {"string-foldcase", string_foldcase, "string", "A new string in the case used for comparing."},
    {"char-ci=?", characters_equal, "a b more ...",
     "Whether characters are all the same, ignoring case."},
    {"char-ci<?", characters_increase, "a b more ...",
     "Whether characters are in increasing order, ignoring case."},
    {"char-ci>?", characters_decrease, "a b more ...",
     "Whether characters are in decreasing order, ignoring case."},
    {"char-ci<=?", characters_never_decrease, "a b more ...",
     "Whether characters never decrease, ignoring case."},
    {"char-ci>=?", characters_never_increase, "a b more ...",
     "Whether characters never increase, ignoring case."},
    {"string-ci=?", strings_equal, "a b more ...",
     "Whether strings are all the same, ignoring case."},
    {"string-ci<?", strings_increase, "a b more ...",
     "Whether strings are in increasing order, ignoring case."},
    {"string-ci>?", strings_decrease, "a b more ...",
     "Whether strings are in decreasing order, ignoring case."},
    {"string-ci<=?", strings_never_decrease, "a b more ...",
     "Whether strings never decrease, ignoring case."},
    {"string-ci>=?", strings_never_increase, "a b more ...",
     "Whether strings never increase, ignoring case."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}

SB_PLUGIN(.name = "unicode",
          .description = "Letter case and classes of characters, by Unicode's rules.",
          .install = install);
