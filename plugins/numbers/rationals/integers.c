/* Division with remainder, common divisors and bits, on integers of any size. */
#include "rationals.h"

typedef void (*integer_operation)(mpz_ptr result, mpz_srcptr a, mpz_srcptr b);

static sb_value combine(sb_interp *sb, sb_args args, integer_operation operation) {
    struct integer_view views[2];
    mpz_srcptr a = integer_arg(sb, args, 0, &views[0]);
    mpz_srcptr b = integer_arg(sb, args, 1, &views[1]);
    check_room(sb, (double)(bits_of(a) + bits_of(b)));
    operation(scratch.first, a, b);
    return take_integer(sb, scratch.first);
}

static sb_value divide_with(sb_interp *sb, sb_args args, integer_operation operation) {
    if (args.at[1] == sb_fixnum(0))
        sb_error(sb, "division by zero");
    return combine(sb, args, operation);
}

static sb_value truncate_quotient(sb_interp *sb, sb_args args) {
    return divide_with(sb, args, mpz_tdiv_q);
}

static sb_value truncate_remainder(sb_interp *sb, sb_args args) {
    return divide_with(sb, args, mpz_tdiv_r);
}

static sb_value floor_quotient(sb_interp *sb, sb_args args) {
    return divide_with(sb, args, mpz_fdiv_q);
}

static sb_value floor_remainder(sb_interp *sb, sb_args args) {
    return divide_with(sb, args, mpz_fdiv_r);
}

static sb_value gcd(sb_interp *sb, sb_args args) {
    return combine(sb, args, mpz_gcd);
}

static sb_value is_odd(sb_interp *sb, sb_args args) {
    struct integer_view view;
    mpz_srcptr integer = integer_arg(sb, args, 0, &view);
    return sb_boolean(mpz_odd_p(integer));
}

static mpz_srcptr natural_arg(sb_interp *sb, sb_args args, size_t index,
                              struct integer_view *view) {
    mpz_srcptr integer = integer_arg(sb, args, index, view);
    if (mpz_sgn(integer) < 0)
        sb_wrong_type(sb, args, index, "an integer that is not negative");
    return integer;
}

static sb_value square_root(sb_interp *sb, sb_args args) {
    struct integer_view view;
    mpz_srcptr integer = natural_arg(sb, args, 0, &view);
    check_room(sb, (double)bits_of(integer));
    mpz_sqrtrem(scratch.first, scratch.second, integer);
    return sb_cons(sb, take_integer(sb, scratch.first), take_integer(sb, scratch.second));
}

static sb_value bits_and(sb_interp *sb, sb_args args) {
    return combine(sb, args, mpz_and);
}

static sb_value bits_or(sb_interp *sb, sb_args args) {
    return combine(sb, args, mpz_ior);
}

static sb_value bits_xor(sb_interp *sb, sb_args args) {
    return combine(sb, args, mpz_xor);
}

static sb_value shift(sb_interp *sb, sb_args args) {
    struct integer_view view;
    mpz_srcptr integer = integer_arg(sb, args, 0, &view);
    intptr_t count = sb_integer_arg(sb, args, 1, SB_FIXNUM_MIN, SB_FIXNUM_MAX);
    if (mpz_sgn(integer) == 0)
        return args.at[0];
    if (count >= 0) {
        check_result(sb, (double)bits_of(integer) + (double)count);
        mpz_mul_2exp(scratch.first, integer, (mp_bitcnt_t)count);
    } else {
        check_room(sb, (double)bits_of(integer));
        mpz_fdiv_q_2exp(scratch.first, integer, (mp_bitcnt_t)-count);
    }
    return take_integer(sb, scratch.first);
}

static sb_value bit_count(sb_interp *sb, sb_args args) {
    struct integer_view view;
    return sb_fixnum((intptr_t)mpz_popcount(natural_arg(sb, args, 0, &view)));
}

static sb_value bit_length(sb_interp *sb, sb_args args) {
    struct integer_view view;
    mpz_srcptr integer = natural_arg(sb, args, 0, &view);
    return sb_fixnum(mpz_sgn(integer) == 0 ? 0 : (intptr_t)mpz_sizeinbase(integer, 2));
}

static const sb_primitive primitives[] = {
    {"integer:truncate-quotient", truncate_quotient, "a b", "a/b, rounded towards zero."},
    {"integer:truncate-remainder", truncate_remainder, "a b", "A remainder with the sign of a."},
    {"integer:floor-quotient", floor_quotient, "a b", "a/b, rounded down."},
    {"integer:floor-remainder", floor_remainder, "a b", "A remainder with the sign of b."},
    {"integer:gcd", gcd, "a b", "The greatest common divisor of two integers."},
    {"integer:odd?", is_odd, "integer", "Whether an integer is odd."},
    {"integer:sqrt", square_root, "natural", "A pair of the integer square root and the rest."},
    {"integer:and", bits_and, "a b", "The bits that are set in both integers."},
    {"integer:or", bits_or, "a b", "The bits that are set in either integer."},
    {"integer:xor", bits_xor, "a b", "The bits that are set in just one of two integers."},
    {"integer:shift", shift, "integer count", "An integer times 2 to a power, rounded down."},
    {"integer:bit-count", bit_count, "natural", "The number of bits that are set."},
    {"integer:bit-length", bit_length, "natural", "The number of bits up to the highest set one."},
};

void define_integer_operations(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}
