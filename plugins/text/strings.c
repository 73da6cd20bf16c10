/* Strings as sequences of characters. What needs Unicode's tables is in the plugin `unicode`. */
#include "order.h"

static size_t length_of_arg(sb_interp *sb, sb_args args, size_t index) {
    return sb_string_length(sb_string_arg(sb, args, index));
}

static sb_value is_string(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(sb_is_string(args.at[0]));
}

static sb_value string(sb_interp *sb, sb_args args) {
    sb_value result = sb_make_string(sb, args.count, ' ');
    for (size_t i = 0; i < args.count; i++)
        sb_string_set(sb, result, i, sb_character_arg(sb, args, i));
    return result;
}

static sb_value make_string(sb_interp *sb, sb_args args) {
    size_t length = sb_size_arg(sb, args, 0);
    return sb_make_string(sb, length, args.count > 1 ? sb_character_arg(sb, args, 1) : ' ');
}

static sb_value string_length(sb_interp *sb, sb_args args) {
    return sb_fixnum((intptr_t)length_of_arg(sb, args, 0));
}

static sb_value string_ref(sb_interp *sb, sb_args args) {
    size_t index = sb_index_arg(sb, args, 1, length_of_arg(sb, args, 0));
    return sb_character(sb_string_ref(args.at[0], index));
}

static sb_value string_set(sb_interp *sb, sb_args args) {
    size_t index = sb_index_arg(sb, args, 1, length_of_arg(sb, args, 0));
    sb_string_set(sb, args.at[0], index, sb_character_arg(sb, args, 2));
    return SB_UNSPECIFIED;
}

static sb_value string_copy(sb_interp *sb, sb_args args) {
    sb_range range = sb_range_args(sb, args, 1, length_of_arg(sb, args, 0));
    return sb_substring(sb, args.at[0], range.start, range.end);
}

static sb_value string_append(sb_interp *sb, sb_args args) {
    for (size_t i = 0; i < args.count; i++)
        sb_string_arg(sb, args, i);
    return sb_string_append(sb, args);
}

static sb_value string_to_list(sb_interp *sb, sb_args args) {
    sb_range range = sb_range_args(sb, args, 1, length_of_arg(sb, args, 0));
    sb_value result = SB_NIL;
    for (size_t i = range.end; i > range.start; i--)
        result = sb_cons(sb, sb_character(sb_string_ref(args.at[0], i - 1)), result);
    return result;
}

static sb_value list_to_string(sb_interp *sb, sb_args args) {
    ptrdiff_t length = sb_list_length(args.at[0]);
    sb_value rest = length < 0 ? sb_list_arg(sb, args, 0) : args.at[0];
    sb_value result = sb_make_string(sb, (size_t)length, ' ');
    for (size_t i = 0; rest != SB_NIL; i++, rest = sb_cdr(rest)) {
        if (!sb_is_character(sb_car(rest)))
            sb_wrong_type(sb, args, 0, "a list of characters");
        sb_string_set(sb, result, i, sb_character_code(sb_car(rest)));
    }
    return result;
}

static sb_value string_copy_into(sb_interp *sb, sb_args args) {
    size_t length = length_of_arg(sb, args, 0);
    size_t at = (size_t)sb_integer_arg(sb, args, 1, 0, (intptr_t)length);
    sb_range range = sb_range_args(sb, args, 3, length_of_arg(sb, args, 2));
    if (range.end - range.start > length - at)
        sb_error(sb, "%zu characters do not fit at index %zu, where there is room for %zu",
                 range.end - range.start, at, length - at);
    sb_string_copy(sb, args.at[0], at, args.at[2], range.start, range.end);
    return SB_UNSPECIFIED;
}

static sb_value string_fill(sb_interp *sb, sb_args args) {
    sb_range range = sb_range_args(sb, args, 2, length_of_arg(sb, args, 0));
    uint32_t fill = sb_character_arg(sb, args, 1);
    for (size_t i = range.start; i < range.end; i++)
        sb_string_set(sb, args.at[0], i, fill);
    return SB_UNSPECIFIED;
}

static sb_value strings_equal(sb_interp *sb, sb_args args) {
    return in_order(sb, args, sb_string_arg, sb_string_compare, SAME);
}

static sb_value strings_increase(sb_interp *sb, sb_args args) {
    return in_order(sb, args, sb_string_arg, sb_string_compare, BEFORE);
}

static sb_value strings_decrease(sb_interp *sb, sb_args args) {
    return in_order(sb, args, sb_string_arg, sb_string_compare, AFTER);
}

static sb_value strings_never_decrease(sb_interp *sb, sb_args args) {
    return in_order(sb, args, sb_string_arg, sb_string_compare, BEFORE | SAME);
}

static sb_value strings_never_increase(sb_interp *sb, sb_args args) {
    return in_order(sb, args, sb_string_arg, sb_string_compare, AFTER | SAME);
}

static const sb_primitive primitives[] = {
    {"string?", is_string, "value", "Whether a value is a string."},
    {"string", string, "char ...", "A new string of the characters."},
    {"make-string", make_string, "length [char]", "A new string of copies of one character."},
    {"string-length", string_length, "string", "The number of characters in a string."},
    {"string-ref", string_ref, "string index", "The character at an index, counting from 0."},
    {"string-set!", string_set, "string index char", "Changes the character at an index."},
    {"substring", string_copy, "string start [end]",
     "A new string of the characters from start up to, but not including, end."},
    {"string-copy", string_copy, "string [start end]", "A new string of the same characters."},
    {"string-append", string_append, "string ...", "A new string of the strings, joined."},
    {"string->list", string_to_list, "string [start end]", "A list of the characters of a string."},
    {"list->string", list_to_string, "list", "A string of the characters in a list."},
    {"string-copy!", string_copy_into, "to at from [start end]",
     "Copies characters of one string into another, from the index at."},
    {"string-fill!", string_fill, "string char [start end]",
     "Stores one character in each place of a string."},
    {"string=?", strings_equal, "a b more ...", "Whether strings are all the same."},
    {"string<?", strings_increase, "a b more ...", "Whether strings are in increasing order."},
    {"string>?", strings_decrease, "a b more ...", "Whether strings are in decreasing order."},
    {"string<=?", strings_never_decrease, "a b more ...", "Whether strings never decrease."},
    {"string>=?", strings_never_increase, "a b more ...", "Whether strings never increase."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
    sb_offer_instruction(sb, "string?", "string?");
    sb_offer_instruction(sb, "string-length", "string-length");
    sb_offer_instruction(sb, "string-ref", "string-ref");
}

SB_PLUGIN(.name = "strings", .description = "Strings: building, taking apart and comparing.",
          .install = install);
