/* Square roots and powers, which are exact whenever the arguments and the true result are. */
#include "arithmetic.h"

struct scaled scaled_magnitude(sb_interp *sb, sb_value real) {
    double near = fabs(to_double(sb, real));
    if (isnormal(near) || sb_is_float(real) || sb_is_fixnum(real))
        return (struct scaled){near, 0};
    sb_value parts = call_rationals(sb, "rational:->scaled-float", SB_ARGS(real));
    return (struct scaled){fabs(sb_float_value(sb_car(parts))), sb_fixnum_value(sb_cdr(parts))};
}

/* The square root of a fixnum that is not negative, rounded down. */
static intptr_t fixnum_root(intptr_t natural) {
    intptr_t root = (intptr_t)sqrt((double)natural);
    while (root * root > natural)
        root--;
    while ((root + 1) * (root + 1) <= natural)
        root++;
    return root;
}

static sb_value exact_integer_sqrt(sb_interp *sb, sb_args args) {
    sb_value natural = args.at[0];
    if (!is_exact_integer(natural) || is_negative(sb, natural))
        sb_wrong_type(sb, args, 0, "an exact integer that is not negative");
    if (sb_is_fixnum(natural)) {
        intptr_t root = fixnum_root(sb_fixnum_value(natural));
        intptr_t rest = sb_fixnum_value(natural) - root * root;
        return sb_values(sb, SB_ARGS(sb_fixnum(root), sb_fixnum(rest)));
    }
    sb_value parts = call_rationals(sb, "integer:sqrt", args);
    return sb_values(sb, SB_ARGS(sb_car(parts), sb_cdr(parts)));
}

/* The exact root of an exact number that is not negative, or `#f`. */
static sb_value exact_root(sb_interp *sb, sb_value rational, sb_value degree) {
    if (rational == sb_fixnum(0) || rational == sb_fixnum(1))
        return rational;
    if (!sb_is_fixnum(degree))
        return SB_FALSE;
    if (!sb_is_fixnum(rational) || degree != sb_fixnum(2))
        return call_rationals(sb, "rational:root", SB_ARGS(rational, degree));
    intptr_t root = fixnum_root(sb_fixnum_value(rational));
    return root * root == sb_fixnum_value(rational) ? sb_fixnum(root) : SB_FALSE;
}

static sb_value square_root(sb_interp *sb, sb_args args) {
    sb_value number = args.at[0];
    if (!is_standard_real(number))
        return call_generic(sb, "sqrt", args, "a number");
    if (is_negative(sb, number))
        return leave_the_reals(sb, "sqrt", number);
    if (sb_is_float(number))
        return sb_float(sb, sqrt(sb_float_value(number)));
    sb_value root = exact_root(sb, number, sb_fixnum(2));
    if (root != SB_FALSE)
        return root;
    struct scaled scaled = scaled_magnitude(sb, number);
    double fraction = scalbln(scaled.fraction, scaled.exponent % 2);
    return sb_float(sb, scalbln(sqrt(fraction), scaled.exponent / 2));
}

/* `#f` if the power is not a fixnum. */
static sb_value fixnum_power(intptr_t base, intptr_t exponent) {
    intptr_t power = 1;
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2 != 0 && __builtin_mul_overflow(power, base, &power))
            return SB_FALSE;
        if (exponent > 1 && __builtin_mul_overflow(base, base, &base))
            return SB_FALSE;
    }
    return fits_fixnum(power) ? sb_fixnum(power) : SB_FALSE;
}

/* This needs only `multiply`, so it serves exact complex numbers and other plugins' types. */
static sb_value power_by_squaring(sb_interp *sb, sb_value base, sb_value exponent) {
    sb_value power = NULL;
    while (exponent != sb_fixnum(0)) {
        sb_check_interrupt(sb);
        if (is_odd(sb, exponent))
            power = power ? multiply(sb, power, base) : base;
        exponent = floor_quotient(sb, exponent, sb_fixnum(2));
        if (exponent != sb_fixnum(0))
            base = multiply(sb, base, base);
    }
    return power ? power : sb_fixnum(1);
}

/* Any base but a float, to an exact integer power. */
static sb_value integer_power(sb_interp *sb, sb_value base, sb_value exponent) {
    if (is_negative(sb, exponent))
        return divide(sb, sb_fixnum(1), integer_power(sb, base, negate(sb, exponent)));
    if (sb_is_fixnum(base) && sb_is_fixnum(exponent)) {
        sb_value power = fixnum_power(sb_fixnum_value(base), sb_fixnum_value(exponent));
        if (power != SB_FALSE)
            return power;
    }
    if (is_exact_rational(base))
        return call_rationals(sb, "rational:power", SB_ARGS(base, exponent));
    return power_by_squaring(sb, base, exponent);
}

/* A negative base must have an integer exponent. Its parity is taken before it is rounded. */
static sb_value inexact_power(sb_interp *sb, sb_value base, sb_value exponent) {
    double power = to_double(sb, exponent);
    struct scaled scaled = scaled_magnitude(sb, base);
    double magnitude = scaled.exponent == 0 ? pow(scaled.fraction, power)
                                            : (double)expl(wide_logarithm(sb, base) * power);
    bool negative =
        signbit(to_double(sb, base)) && is_integer(exponent) && is_odd(sb, to_exact(sb, exponent));
    return sb_float(sb, negative ? -magnitude : magnitude);
}

/* NULL if the power is not real. */
static sb_value real_power(sb_interp *sb, sb_value base, sb_value exponent) {
    if (!sb_is_float(base) && is_exact_integer(exponent))
        return integer_power(sb, base, exponent);
    bool fractional = sb_is_float(exponent)
                          ? isfinite(sb_float_value(exponent)) && !is_integer(exponent)
                          : is_ratio(exponent);
    if (fractional && is_negative(sb, base))
        return NULL;
    if (!sb_is_float(base) && is_ratio(exponent)) {
        struct fraction fraction = fraction_of(sb, exponent);
        sb_value root = exact_root(sb, base, fraction.denominator);
        if (root != SB_FALSE)
            return integer_power(sb, root, fraction.numerator);
    }
    return inexact_power(sb, base, exponent);
}

static sb_value expt(sb_interp *sb, sb_args args) {
    sb_value base = args.at[0];
    sb_value exponent = args.at[1];
    bool real = is_standard_real(base) && is_standard_real(exponent);
    sb_value power = real ? real_power(sb, base, exponent) : NULL;
    if (power)
        return power;
    if (is_exact_integer(exponent) && sb_dispatch(sb, sb_symbol("multiply"), base, base))
        return integer_power(sb, base, exponent);
    sb_value handler = sb_dispatch(sb, sb_symbol("expt"), base, exponent);
    if (handler)
        return sb_call(sb, handler, args);
    if (!real)
        sb_wrong_type(sb, args, is_standard_real(base) ? 1 : 0, "a number");
    sb_error(sb, "no real result for %v to the power %v\nThe plugin `complex` gives a complex one.",
             base, exponent);
}

static const sb_primitive primitives[] = {
    {"sqrt", square_root, "number", "The principal square root of a number."},
    {"exact-integer-sqrt", exact_integer_sqrt, "integer",
     "Two values: the square root rounded down, and what is left over."},
    {"expt", expt, "base exponent", "The base raised to the power of the exponent."},
};

void define_powers(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}
