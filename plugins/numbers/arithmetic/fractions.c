/* The parts of a rational number, rounding to an integer, and finding a simple ratio nearby. */
#include "arithmetic.h"

struct fraction fraction_of(sb_interp *sb, sb_value rational) {
    if (!is_ratio(rational))
        return (struct fraction){rational, sb_fixnum(1)};
    sb_value parts = call_rationals(sb, "rational:parts", SB_ARGS(rational));
    return (struct fraction){sb_car(parts), sb_cdr(parts)};
}

static struct fraction fraction_arg(sb_interp *sb, sb_args args) {
    sb_value number = args.at[0];
    if (is_exact_rational(number))
        return fraction_of(sb, number);
    if (!sb_is_float(number) || !isfinite(sb_float_value(number)))
        sb_wrong_type(sb, args, 0, "a rational number");
    struct fraction exact = fraction_of(sb, to_exact(sb, number));
    return (struct fraction){to_inexact(sb, exact.numerator), to_inexact(sb, exact.denominator)};
}

static sb_value numerator(sb_interp *sb, sb_args args) {
    return fraction_arg(sb, args).numerator;
}

static sb_value denominator(sb_interp *sb, sb_args args) {
    return fraction_arg(sb, args).denominator;
}

static sb_value round_down(sb_interp *sb, sb_value rational) {
    struct fraction fraction = fraction_of(sb, rational);
    return floor_quotient(sb, fraction.numerator, fraction.denominator);
}

static sb_value round_up(sb_interp *sb, sb_value rational) {
    return negate(sb, round_down(sb, negate(sb, rational)));
}

static sb_value round_to_zero(sb_interp *sb, sb_value rational) {
    return is_negative(sb, rational) ? round_up(sb, rational) : round_down(sb, rational);
}

sb_value round_to_even(sb_interp *sb, sb_value rational) {
    sb_value below = round_down(sb, rational);
    sb_value twice_the_rest = multiply(sb, sb_fixnum(2), subtract(sb, rational, below));
    enum order order = compare(sb, twice_the_rest, sb_fixnum(1));
    bool up = order == GREATER || (order == EQUAL && is_odd(sb, below));
    return up ? add(sb, below, sb_fixnum(1)) : below;
}

static sb_value round_with(sb_interp *sb, sb_args args, const char *operation,
                           double (*round_float)(double),
                           sb_value (*round_ratio)(sb_interp *, sb_value)) {
    sb_value number = args.at[0];
    if (sb_is_float(number))
        return sb_float(sb, round_float(sb_float_value(number)));
    if (is_exact_integer(number))
        return number;
    if (is_ratio(number))
        return round_ratio(sb, number);
    return call_generic(sb, operation, args, "a real number");
}

static sb_value floored(sb_interp *sb, sb_args args) {
    return round_with(sb, args, "floor", floor, round_down);
}

static sb_value ceiled(sb_interp *sb, sb_args args) {
    return round_with(sb, args, "ceiling", ceil, round_up);
}

static sb_value truncated(sb_interp *sb, sb_args args) {
    return round_with(sb, args, "truncate", trunc, round_to_zero);
}

static sb_value rounded(sb_interp *sb, sb_args args) {
    return round_with(sb, args, "round", nearbyint, round_to_even);
}

/* The simplest rational from `low` to `high`, both above zero. Their continued fractions are
 * followed for as long as they agree; `last` and `before` are the latest two convergents. */
static sb_value simplest_between(sb_interp *sb, sb_value low, sb_value high) {
    struct fraction before = {sb_fixnum(0), sb_fixnum(1)};
    struct fraction last = {sb_fixnum(1), sb_fixnum(0)};
    for (;;) {
        sb_check_interrupt(sb);
        sb_value term = round_up(sb, low);
        bool ends = compare(sb, term, high) != GREATER;
        if (!ends)
            term = round_down(sb, low);
        struct fraction next = {add(sb, multiply(sb, term, last.numerator), before.numerator),
                                add(sb, multiply(sb, term, last.denominator), before.denominator)};
        if (ends)
            return divide(sb, next.numerator, next.denominator);
        before = last;
        last = next;
        sb_value next_low = divide(sb, sb_fixnum(1), subtract(sb, high, term));
        high = divide(sb, sb_fixnum(1), subtract(sb, low, term));
        low = next_low;
    }
}

static sb_value simplest_near(sb_interp *sb, sb_value number, sb_value tolerance) {
    sb_value magnitude = absolute(sb, number);
    if (compare(sb, magnitude, tolerance) != GREATER)
        return sb_fixnum(0);
    sb_value simplest =
        simplest_between(sb, subtract(sb, magnitude, tolerance), add(sb, magnitude, tolerance));
    return is_negative(sb, number) ? negate(sb, simplest) : simplest;
}

static sb_value rationalize(sb_interp *sb, sb_args args) {
    double floats[2];
    for (size_t i = 0; i < SB_COUNT(floats); i++) {
        if (!is_standard_real(args.at[i]))
            sb_wrong_type(sb, args, i, "a real number");
        floats[i] = sb_is_float(args.at[i]) ? sb_float_value(args.at[i]) : 0;
    }
    if (!isfinite(floats[1]))
        return sb_float(sb, isfinite(floats[0]) && isinf(floats[1]) ? 0 : NAN);
    if (!isfinite(floats[0]))
        return args.at[0];
    sb_value simplest =
        simplest_near(sb, to_exact(sb, args.at[0]), absolute(sb, to_exact(sb, args.at[1])));
    return sb_is_float(args.at[0]) || sb_is_float(args.at[1]) ? to_inexact(sb, simplest) : simplest;
}

static const sb_primitive primitives[] = {
    {"numerator", numerator, "number", "The numerator of a number in its lowest terms."},
    {"denominator", denominator, "number", "The denominator of a number in its lowest terms."},
    {"floor", floored, "number", "The largest integer that is not above a number."},
    {"ceiling", ceiled, "number", "The smallest integer that is not below a number."},
    {"truncate", truncated, "number", "A number rounded towards zero to an integer."},
    {"round", rounded, "number", "The nearest integer, or the even one if two are as near."},
    {"rationalize", rationalize, "number tolerance",
     "The simplest rational that differs from a number by no more than the tolerance."},
};

void define_fraction_procedures(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}
