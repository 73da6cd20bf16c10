/* Checking the arguments of primitives, and wording what is wrong with them. */
#include "machine/errors.h"

void sb_wrong_type(sb_interp *sb, sb_args args, size_t index, const char *expected) {
    if (args.count > 1)
        error_named(sb, "type", "expected %s as argument %zu, but got %v", expected, index + 1,
                    args.at[index]);
    error_named(sb, "type", "expected %s, but got %v", expected, args.at[index]);
}

static inline sb_value checked(sb_interp *sb, sb_args args, size_t index, bool is_right,
                               const char *expected) {
    if (!is_right)
        sb_wrong_type(sb, args, index, expected);
    return args.at[index];
}

void *sb_object_arg(sb_interp *sb, sb_args args, size_t index, sb_type *type) {
    if (!sb_is_object(args.at[index], type))
        sb_wrong_type(sb, args, index,
                      sb_format(sb, "%s %s",
                                *type->name && strchr("aeiou", *type->name) ? "an" : "a",
                                type->name));
    return sb_to_object(args.at[index]);
}

sb_value sb_pair_arg(sb_interp *sb, sb_args args, size_t index) {
    return checked(sb, args, index, sb_is_pair(args.at[index]), "a pair");
}

sb_value sb_list_arg(sb_interp *sb, sb_args args, size_t index) {
    return checked(sb, args, index, sb_list_length(args.at[index]) >= 0, "a proper list");
}

sb_value sb_symbol_arg(sb_interp *sb, sb_args args, size_t index) {
    sb_value symbol = identifier_symbol(args.at[index]);
    checked(sb, args, index, sb_is_object(symbol, &symbol_type), "a symbol");
    return symbol;
}

sb_value sb_string_arg(sb_interp *sb, sb_args args, size_t index) {
    return checked(sb, args, index, sb_is_object(args.at[index], &string_type), "a string");
}

const char *sb_text_arg(sb_interp *sb, sb_args args, size_t index) {
    size_t size;
    const char *text = sb_string_text(sb, sb_string_arg(sb, args, index), &size);
    checked(sb, args, index, strlen(text) == size, "a string with no null character");
    return text;
}

uint32_t sb_character_arg(sb_interp *sb, sb_args args, size_t index) {
    return sb_character_code(
        checked(sb, args, index, sb_is_character(args.at[index]), "a character"));
}

sb_value sb_vector_arg(sb_interp *sb, sb_args args, size_t index) {
    return checked(sb, args, index, sb_is_object(args.at[index], &vector_type), "a vector");
}

sb_value sb_bytevector_arg(sb_interp *sb, sb_args args, size_t index) {
    return checked(sb, args, index, sb_is_object(args.at[index], &bytevector_type), "a bytevector");
}

sb_value sb_procedure_arg(sb_interp *sb, sb_args args, size_t index) {
    return checked(sb, args, index, sb_is_procedure(sb, args.at[index]), "a procedure");
}

sb_env *sb_env_arg(sb_interp *sb, sb_args args, size_t index) {
    return sb_object_arg(sb, args, index, &environment_type);
}

static bool is_integer_in(sb_value value, intptr_t low, intptr_t high) {
    return sb_is_fixnum(value) && sb_fixnum_value(value) >= low && sb_fixnum_value(value) <= high;
}

intptr_t sb_integer_arg(sb_interp *sb, sb_args args, size_t index, intptr_t low, intptr_t high) {
    if (!is_integer_in(args.at[index], low, high))
        sb_wrong_type(sb, args, index,
                      sb_format(sb, "an exact integer from %ld to %ld", (long)low, (long)high));
    return sb_fixnum_value(args.at[index]);
}

size_t sb_size_arg(sb_interp *sb, sb_args args, size_t index) {
    return (size_t)sb_fixnum_value(checked(sb, args, index,
                                           is_integer_in(args.at[index], 0, SB_FIXNUM_MAX),
                                           "an exact integer from 0 to 2^62 - 1"));
}

size_t sb_index_arg(sb_interp *sb, sb_args args, size_t index, size_t length) {
    sb_value value = args.at[index];
    if (is_integer_in(value, 0, (intptr_t)length - 1))
        return (size_t)sb_fixnum_value(value);
    checked(sb, args, index, sb_is_number(value) && !sb_is_float(value), "an exact index");
    if (length == 0)
        error_named(sb, "type", "index %v is out of range: there are no elements", value);
    error_named(sb, "type", "index %v is out of range: it must be from 0 to %zu", value,
                length - 1);
}

double sb_real_arg(sb_interp *sb, sb_args args, size_t index) {
    sb_value value = args.at[index];
    if (sb_is_fixnum(value))
        return (double)sb_fixnum_value(value);
    if (!sb_is_float(value) && sb_is_a(value, &sb_real_type))
        value = sb_arithmetic(sb, SB_MULTIPLY, value, sb_float(sb, 1.0));
    checked(sb, args, index, sb_is_float(value), "a real number");
    return sb_float_value(value);
}

sb_range sb_range_args(sb_interp *sb, sb_args args, size_t index, size_t length) {
    sb_range range = {0, length};
    if (args.count > index)
        range.start = (size_t)sb_integer_arg(sb, args, index, 0, (intptr_t)length);
    if (args.count > index + 1)
        range.end =
            (size_t)sb_integer_arg(sb, args, index + 1, (intptr_t)range.start, (intptr_t)length);
    return range;
}
