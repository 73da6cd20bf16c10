/* The procedures of SRFI 13 that cut, join and match strings. Those that may call a procedure are
 * in srfi-13.scm. */
#include <string.h>
#include <switchboard.h>

/* A stretch of a string. */
typedef struct text {
    sb_value string;
    size_t start;
    size_t length;
} text;

/* The string at `index`, between the optional start and end at `range_index`. */
static text text_arg(sb_interp *sb, sb_args args, size_t index, size_t range_index) {
    sb_value string = sb_string_arg(sb, args, index);
    sb_range range = sb_range_args(sb, args, range_index, sb_string_length(string));
    return (text){string, range.start, range.end - range.start};
}

static uint32_t code_at(text stretch, size_t index) {
    return sb_string_ref(stretch.string, stretch.start + index);
}

static sb_value is_empty(sb_interp *sb, sb_args args) {
    return sb_boolean(sb_string_length(sb_string_arg(sb, args, 0)) == 0);
}

static size_t count_arg(sb_interp *sb, sb_args args) {
    size_t length = sb_string_length(sb_string_arg(sb, args, 0));
    return (size_t)sb_integer_arg(sb, args, 1, 0, (intptr_t)length);
}

static sb_value take(sb_interp *sb, sb_args args) {
    return sb_substring(sb, args.at[0], 0, count_arg(sb, args));
}

static sb_value drop(sb_interp *sb, sb_args args) {
    size_t count = count_arg(sb, args);
    return sb_substring(sb, args.at[0], count, sb_string_length(args.at[0]));
}

static sb_value take_right(sb_interp *sb, sb_args args) {
    size_t count = count_arg(sb, args);
    size_t length = sb_string_length(args.at[0]);
    return sb_substring(sb, args.at[0], length - count, length);
}

static sb_value drop_right(sb_interp *sb, sb_args args) {
    size_t count = count_arg(sb, args);
    return sb_substring(sb, args.at[0], 0, sb_string_length(args.at[0]) - count);
}

static sb_value pad(sb_interp *sb, sb_args args, bool on_left) {
    text from = text_arg(sb, args, 0, 3);
    size_t width = sb_size_arg(sb, args, 1);
    sb_value result =
        sb_make_string(sb, width, args.count > 2 ? sb_character_arg(sb, args, 2) : ' ');
    size_t kept = from.length < width ? from.length : width;
    size_t start = on_left ? from.start + from.length - kept : from.start;
    sb_string_copy(sb, result, on_left ? width - kept : 0, from.string, start, start + kept);
    return result;
}

static sb_value pad_left(sb_interp *sb, sb_args args) {
    return pad(sb, args, true);
}

static sb_value pad_right(sb_interp *sb, sb_args args) {
    return pad(sb, args, false);
}

static sb_value reverse(sb_interp *sb, sb_args args) {
    text from = text_arg(sb, args, 0, 1);
    sb_value result = sb_make_string(sb, from.length, ' ');
    for (size_t i = 0; i < from.length; i++)
        sb_string_set(sb, result, i, code_at(from, from.length - 1 - i));
    return result;
}

static sb_value replace(sb_interp *sb, sb_args args) {
    text old = text_arg(sb, args, 0, 2);
    text inserted = text_arg(sb, args, 1, 4);
    sb_value before = sb_substring(sb, old.string, 0, old.start);
    sb_value middle =
        sb_substring(sb, inserted.string, inserted.start, inserted.start + inserted.length);
    sb_value after =
        sb_substring(sb, old.string, old.start + old.length, sb_string_length(old.string));
    return sb_string_append(sb, SB_ARGS(before, middle, after));
}

static sb_args strings_arg(sb_interp *sb, sb_args args) {
    sb_args strings = sb_list_to_args(sb, sb_list_arg(sb, args, 0));
    for (size_t i = 0; i < strings.count; i++)
        if (!sb_is_string(strings.at[i]))
            sb_wrong_type(sb, args, 0, "a list of strings");
    return strings;
}

static sb_value concatenate(sb_interp *sb, sb_args args) {
    return sb_string_append(sb, strings_arg(sb, args));
}

static sb_value join(sb_interp *sb, sb_args args) {
    sb_args strings = strings_arg(sb, args);
    sb_value delimiter = args.count > 1 ? sb_string_arg(sb, args, 1) : sb_string(sb, " ");
    const char *grammar = args.count > 2 ? sb_symbol_name(sb_symbol_arg(sb, args, 2)) : "infix";
    bool prefix = strcmp(grammar, "prefix") == 0;
    bool suffix = strcmp(grammar, "suffix") == 0;
    bool strict = strcmp(grammar, "strict-infix") == 0;
    if (!prefix && !suffix && !strict && strcmp(grammar, "infix") != 0)
        sb_wrong_type(sb, args, 2, "infix, strict-infix, prefix or suffix");
    if (strict && strings.count == 0)
        sb_wrong_type(sb, args, 0, "at least one string for strict-infix");
    sb_value *parts = sb_allocate(sb, 2 * strings.count + 1, sizeof(sb_value));
    size_t count = 0;
    for (size_t i = 0; i < strings.count; i++) {
        if (prefix || i > 0)
            parts[count++] = delimiter;
        parts[count++] = strings.at[i];
    }
    if (suffix && count > 0)
        parts[count++] = delimiter;
    return sb_string_append(sb, (sb_args){parts, count});
}

/* The number of characters at one end that the two strings of `a b [start end start end]` share. */
static size_t shared_length(sb_interp *sb, sb_args args, bool at_start) {
    text a = text_arg(sb, args, 0, 2);
    text b = text_arg(sb, args, 1, 4);
    size_t count = 0;
    while (count < a.length && count < b.length &&
           code_at(a, at_start ? count : a.length - 1 - count) ==
               code_at(b, at_start ? count : b.length - 1 - count))
        count++;
    return count;
}

static sb_value prefix_length(sb_interp *sb, sb_args args) {
    return sb_fixnum((intptr_t)shared_length(sb, args, true));
}

static sb_value suffix_length(sb_interp *sb, sb_args args) {
    return sb_fixnum((intptr_t)shared_length(sb, args, false));
}

static sb_value is_prefix(sb_interp *sb, sb_args args) {
    size_t shared = shared_length(sb, args, true);
    return sb_boolean(shared == text_arg(sb, args, 0, 2).length);
}

static sb_value is_suffix(sb_interp *sb, sb_args args) {
    size_t shared = shared_length(sb, args, false);
    return sb_boolean(shared == text_arg(sb, args, 0, 2).length);
}

/* How much of `pattern` is matched after `code`, when `matched` characters were before it. */
static size_t extend_match(text pattern, const size_t *borders, size_t matched, uint32_t code) {
    while (matched > 0 && code_at(pattern, matched) != code)
        matched = borders[matched];
    return code_at(pattern, matched) == code ? matched + 1 : 0;
}

/* The search of Knuth, Morris and Pratt, which never looks at a character of the subject twice. */
static sb_value contains(sb_interp *sb, sb_args args) {
    text subject = text_arg(sb, args, 0, 2);
    text pattern = text_arg(sb, args, 1, 4);
    /* For each length of prefix, the longest shorter prefix that it ends in. */
    size_t *borders = sb_allocate_plain(sb, pattern.length + 2, sizeof *borders);
    borders[0] = borders[1] = 0;
    for (size_t i = 1; i < pattern.length; i++)
        borders[i + 1] = extend_match(pattern, borders, borders[i], code_at(pattern, i));
    size_t matched = 0;
    size_t seen = 0;
    for (; seen < subject.length && matched < pattern.length; seen++)
        matched = extend_match(pattern, borders, matched, code_at(subject, seen));
    return matched == pattern.length ? sb_fixnum((intptr_t)(subject.start + seen - matched))
                                     : SB_FALSE;
}

static const sb_primitive primitives[] = {
    {"string-null?", is_empty, "string", "Whether a string is empty."},
    {"string-take", take, "string count", "A new string of the first count characters."},
    {"string-drop", drop, "string count", "A new string of all but the first count characters."},
    {"string-take-right", take_right, "string count", "A new string of the last count characters."},
    {"string-drop-right", drop_right, "string count",
     "A new string of all but the last count characters."},
    {"string-pad", pad_left, "string width [char start end]",
     "A string padded or cut on the left to a width."},
    {"string-pad-right", pad_right, "string width [char start end]",
     "A string padded or cut on the right to a width."},
    {"string-reverse", reverse, "string [start end]",
     "A new string of the characters, last first."},
    {"string-replace", replace, "string inserted start end [inserted-start inserted-end]",
     "A new string with another in place of the characters from start to end."},
    {"string-concatenate", concatenate, "strings", "The strings in a list, joined."},
    {"string-join", join, "strings [delimiter grammar]",
     "The strings in a list, joined with a delimiter: a space by default."},
    {"string-prefix-length", prefix_length, "a b [a-start a-end b-start b-end]",
     "The number of characters that two strings start with in common."},
    {"string-suffix-length", suffix_length, "a b [a-start a-end b-start b-end]",
     "The number of characters that two strings end with in common."},
    {"string-prefix?", is_prefix, "prefix string [prefix-start prefix-end start end]",
     "Whether a string starts with a prefix."},
    {"string-suffix?", is_suffix, "suffix string [suffix-start suffix-end start end]",
     "Whether a string ends with a suffix."},
    {"string-contains", contains, "string pattern [start end pattern-start pattern-end]",
     "The first index at which a pattern occurs in a string, or #f."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
    sb_install_file(sb, "srfi-13.scm");
}

SB_PLUGIN(.name = "srfi-13",
          .description =
              "The common part of SRFI 13: searching, trimming, padding and joining strings.",
          .required = "arguments", .install = install);
