/* Which level of the tower a value is on, and whether a number is exact or finite. */
#include "arithmetic.h"

static sb_value number_test(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(sb_is_number(args.at[0]));
}

static sb_value real_test(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(sb_is_a(args.at[0], &sb_real_type));
}

static sb_value rational_test(SB_UNUSED sb_interp *sb, sb_args args) {
    sb_value value = args.at[0];
    return sb_boolean(sb_is_float(value) ? isfinite(sb_float_value(value))
                                         : is_exact_rational(value));
}

static sb_value integer_test(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(is_integer(args.at[0]));
}

static sb_value exact_integer_test(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(is_exact_integer(args.at[0]));
}

static sb_value exact_test(sb_interp *sb, sb_args args) {
    if (!is_standard_real(args.at[0]))
        return call_generic(sb, "exact?", args, "a number");
    return sb_boolean(!sb_is_float(args.at[0]));
}

static sb_value inexact_test(sb_interp *sb, sb_args args) {
    return sb_boolean(exact_test(sb, args) == SB_FALSE);
}

static sb_value class_test(sb_interp *sb, sb_args args, const char *operation, int class) {
    sb_value number = args.at[0];
    if (!is_standard_real(number))
        return call_generic(sb, operation, args, "a number");
    return sb_boolean(sb_is_float(number) && fpclassify(sb_float_value(number)) == class);
}

static sb_value infinite_test(sb_interp *sb, sb_args args) {
    return class_test(sb, args, "infinite?", FP_INFINITE);
}

static sb_value nan_test(sb_interp *sb, sb_args args) {
    return class_test(sb, args, "nan?", FP_NAN);
}

static sb_value finite_test(sb_interp *sb, sb_args args) {
    return sb_boolean(infinite_test(sb, args) == SB_FALSE && nan_test(sb, args) == SB_FALSE);
}

static const sb_primitive primitives[] = {
    {"number?", number_test, "value", "Whether a value is a number."},
    {"complex?", number_test, "value", "Whether a value is a complex number, as every number is."},
    {"real?", real_test, "value", "Whether a value is a real number."},
    {"rational?", rational_test, "value", "Whether a value is a finite real number."},
    {"integer?", integer_test, "value", "Whether a value is an integer, exact or not."},
    {"exact-integer?", exact_integer_test, "value", "Whether a value is an exact integer."},
    {"exact?", exact_test, "number", "Whether a number is exact."},
    {"inexact?", inexact_test, "number", "Whether a number is inexact."},
    {"finite?", finite_test, "number", "Whether no part of a number is infinite or +nan.0."},
    {"infinite?", infinite_test, "number", "Whether a part of a number is infinite."},
    {"nan?", nan_test, "number", "Whether a part of a number is +nan.0."},
};

void define_predicates(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}
