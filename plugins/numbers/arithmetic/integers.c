/* Division with remainder, parity and common divisors. An integer such as 7.0 is made exact for
 * the work, and makes the result inexact. */
#include "arithmetic.h"
#include <stdlib.h>

typedef sb_value (*integer_operation)(sb_interp *sb, sb_value a, sb_value b);

bool is_integer(sb_value value) {
    if (!sb_is_float(value))
        return is_exact_integer(value);
    double real = sb_float_value(value);
    return isfinite(real) && real == trunc(real);
}

/* The argument, made exact. */
static sb_value integer_arg(sb_interp *sb, sb_args args, size_t index) {
    if (!is_integer(args.at[index]))
        sb_wrong_type(sb, args, index, "an integer");
    return to_exact(sb, args.at[index]);
}

static sb_value with_exactness_of(sb_interp *sb, sb_args args, sb_value result) {
    for (size_t i = 0; i < args.count; i++)
        if (sb_is_float(args.at[i]))
            return to_inexact(sb, result);
    return result;
}

/* The smallest fixnum is left out because its magnitude is not one. */
static bool are_small(sb_value a, sb_value b) {
    sb_value smallest = sb_fixnum(SB_FIXNUM_MIN);
    return sb_is_fixnum(a) && sb_is_fixnum(b) && a != smallest && b != smallest;
}

static sb_value truncate_quotient(sb_interp *sb, sb_value a, sb_value b) {
    if (!are_small(a, b))
        return call_rationals(sb, "integer:truncate-quotient", SB_ARGS(a, b));
    return sb_fixnum(sb_fixnum_value(a) / sb_fixnum_value(b));
}

static sb_value truncate_remainder(sb_interp *sb, sb_value a, sb_value b) {
    if (!are_small(a, b))
        return call_rationals(sb, "integer:truncate-remainder", SB_ARGS(a, b));
    return sb_fixnum(sb_fixnum_value(a) % sb_fixnum_value(b));
}

/* Whether C's division, which rounds towards zero, rounds this quotient up. */
static bool rounds_up(intptr_t a, intptr_t b) {
    return a % b != 0 && (a < 0) != (b < 0);
}

sb_value floor_quotient(sb_interp *sb, sb_value a, sb_value b) {
    if (!are_small(a, b))
        return call_rationals(sb, "integer:floor-quotient", SB_ARGS(a, b));
    intptr_t dividend = sb_fixnum_value(a);
    intptr_t divisor = sb_fixnum_value(b);
    return sb_fixnum(dividend / divisor - rounds_up(dividend, divisor));
}

static sb_value floor_remainder(sb_interp *sb, sb_value a, sb_value b) {
    if (!are_small(a, b))
        return call_rationals(sb, "integer:floor-remainder", SB_ARGS(a, b));
    intptr_t dividend = sb_fixnum_value(a);
    intptr_t divisor = sb_fixnum_value(b);
    return sb_fixnum(dividend % divisor + (rounds_up(dividend, divisor) ? divisor : 0));
}

static sb_value divide_with(sb_interp *sb, sb_args args, integer_operation operation) {
    sb_value dividend = integer_arg(sb, args, 0);
    sb_value divisor = integer_arg(sb, args, 1);
    if (divisor == sb_fixnum(0))
        sb_error(sb, "division by zero");
    return with_exactness_of(sb, args, operation(sb, dividend, divisor));
}

static sb_value truncated_quotient(sb_interp *sb, sb_args args) {
    return divide_with(sb, args, truncate_quotient);
}

static sb_value truncated_remainder(sb_interp *sb, sb_args args) {
    return divide_with(sb, args, truncate_remainder);
}

static sb_value truncated_division(sb_interp *sb, sb_args args) {
    return sb_values(sb, SB_ARGS(truncated_quotient(sb, args), truncated_remainder(sb, args)));
}

static sb_value floored_quotient(sb_interp *sb, sb_args args) {
    return divide_with(sb, args, floor_quotient);
}

static sb_value floored_remainder(sb_interp *sb, sb_args args) {
    return divide_with(sb, args, floor_remainder);
}

static sb_value floored_division(sb_interp *sb, sb_args args) {
    return sb_values(sb, SB_ARGS(floored_quotient(sb, args), floored_remainder(sb, args)));
}

bool is_odd(sb_interp *sb, sb_value integer) {
    if (!sb_is_fixnum(integer))
        return call_rationals(sb, "integer:odd?", SB_ARGS(integer)) == SB_TRUE;
    return sb_fixnum_value(integer) % 2 != 0;
}

static sb_value odd_test(sb_interp *sb, sb_args args) {
    return sb_boolean(is_odd(sb, integer_arg(sb, args, 0)));
}

static sb_value even_test(sb_interp *sb, sb_args args) {
    return sb_boolean(!is_odd(sb, integer_arg(sb, args, 0)));
}

static sb_value common_divisor(sb_interp *sb, sb_value a, sb_value b) {
    if (!are_small(a, b))
        return call_rationals(sb, "integer:gcd", SB_ARGS(a, b));
    intptr_t divisor = sb_fixnum_value(a);
    intptr_t rest = sb_fixnum_value(b);
    while (rest != 0) {
        intptr_t next = divisor % rest;
        divisor = rest;
        rest = next;
    }
    return sb_fixnum(labs(divisor));
}

static sb_value common_multiple(sb_interp *sb, sb_value a, sb_value b) {
    if (a == sb_fixnum(0) || b == sb_fixnum(0))
        return sb_fixnum(0);
    return absolute(sb, multiply(sb, a, truncate_quotient(sb, b, common_divisor(sb, a, b))));
}

static sb_value fold(sb_interp *sb, sb_args args, sb_value result, integer_operation operation) {
    for (size_t i = 0; i < args.count; i++)
        result = operation(sb, result, integer_arg(sb, args, i));
    return with_exactness_of(sb, args, result);
}

static sb_value gcd(sb_interp *sb, sb_args args) {
    return fold(sb, args, sb_fixnum(0), common_divisor);
}

static sb_value lcm(sb_interp *sb, sb_args args) {
    return fold(sb, args, sb_fixnum(1), common_multiple);
}

static const sb_primitive primitives[] = {
    {"quotient", truncated_quotient, "dividend divisor", "The quotient, rounded towards zero."},
    {"remainder", truncated_remainder, "dividend divisor",
     "The remainder, with the sign of the dividend."},
    {"modulo", floored_remainder, "dividend divisor",
     "The remainder, with the sign of the divisor."},
    {"truncate-quotient", truncated_quotient, "dividend divisor", "The same as quotient."},
    {"truncate-remainder", truncated_remainder, "dividend divisor", "The same as remainder."},
    {"truncate/", truncated_division, "dividend divisor",
     "Two values: the quotient, rounded towards zero, and the remainder."},
    {"floor-quotient", floored_quotient, "dividend divisor", "The quotient, rounded down."},
    {"floor-remainder", floored_remainder, "dividend divisor", "The same as modulo."},
    {"floor/", floored_division, "dividend divisor",
     "Two values: the quotient, rounded down, and the remainder."},
    {"odd?", odd_test, "integer", "Whether an integer is odd."},
    {"even?", even_test, "integer", "Whether an integer is even."},
    {"gcd", gcd, "integer ...", "The greatest common divisor of the integers."},
    {"lcm", lcm, "integer ...", "The least common multiple of the integers."},
};

void define_integer_procedures(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}
