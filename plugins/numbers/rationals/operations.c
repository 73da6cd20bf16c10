/* The four operations, order, powers and roots, on exact numbers of any size. Sums and products of
 * integers are written straight into their result, with no scratch space. */
#include "rationals.h"

static bool are_integers(sb_args args) {
    return is_integer(args.at[0]) && is_integer(args.at[1]);
}

/* The limbs of an integer and its sign. */
struct operand {
    mp_srcptr limbs;
    mp_size_t count;
    bool negative;
};

static struct operand operand_of(mpz_srcptr integer) {
    return (struct operand){mpz_limbs_read(integer), (mp_size_t)mpz_size(integer),
                            mpz_sgn(integer) < 0};
}

/* GMP's functions on limbs want the larger magnitude first. */
static void put_larger_first(struct operand *a, struct operand *b) {
    if (a->count < b->count ||
        (a->count == b->count && mpn_cmp(a->limbs, b->limbs, a->count) < 0)) {
        struct operand larger = *b;
        *b = *a;
        *a = larger;
    }
}

static sb_value add_integers(sb_interp *sb, sb_args args, bool subtracting) {
    struct integer_view views[2];
    struct operand a = operand_of(integer_arg(sb, args, 0, &views[0]));
    struct operand b = operand_of(integer_arg(sb, args, 1, &views[1]));
    b.negative = b.negative != subtracting;
    put_larger_first(&a, &b);
    check_result(sb, (double)a.count * GMP_NUMB_BITS);
    struct bignum *sum = new_bignum(sb, a.count + 1);
    if (a.negative == b.negative)
        sum->limbs[a.count] = mpn_add(sum->limbs, a.limbs, a.count, b.limbs, b.count);
    else
        mpn_sub(sum->limbs, a.limbs, a.count, b.limbs, b.count);
    return finish_bignum(sum, a.count + 1, a.negative);
}

static sb_value multiply_integers(sb_interp *sb, sb_args args) {
    struct integer_view views[2];
    struct operand a = operand_of(integer_arg(sb, args, 0, &views[0]));
    struct operand b = operand_of(integer_arg(sb, args, 1, &views[1]));
    if (a.count != b.count)
        put_larger_first(&a, &b);
    if (b.count == 0)
        return sb_fixnum(0);
    check_result(sb, (double)(a.count + b.count) * GMP_NUMB_BITS);
    struct bignum *product = new_bignum(sb, a.count + b.count);
    if (b.count == 1)
        product->limbs[a.count] = mpn_mul_1(product->limbs, a.limbs, a.count, b.limbs[0]);
    else if (a.limbs == b.limbs)
        mpn_sqr(product->limbs, a.limbs, a.count);
    else
        mpn_mul(product->limbs, a.limbs, a.count, b.limbs, b.count);
    return finish_bignum(product, a.count + b.count, a.negative != b.negative);
}

/* The size of the larger part. */
static double rational_bits(mpq_srcptr rational) {
    return fmax((double)bits_of(mpq_numref(rational)), (double)bits_of(mpq_denref(rational)));
}

static sb_value combine_rationals(sb_interp *sb, sb_args args,
                                  void (*operation)(mpq_ptr, mpq_srcptr, mpq_srcptr)) {
    struct rational_view views[2];
    mpq_srcptr a = rational_arg(sb, args, 0, &views[0]);
    mpq_srcptr b = rational_arg(sb, args, 1, &views[1]);
    check_result(sb, rational_bits(a) + rational_bits(b));
    operation(scratch.rational, a, b);
    return take_rational(sb);
}

static sb_value rational_add(sb_interp *sb, sb_args args) {
    return are_integers(args) ? add_integers(sb, args, false)
                              : combine_rationals(sb, args, mpq_add);
}

static sb_value rational_subtract(sb_interp *sb, sb_args args) {
    return are_integers(args) ? add_integers(sb, args, true) : combine_rationals(sb, args, mpq_sub);
}

static sb_value rational_multiply(sb_interp *sb, sb_args args) {
    return are_integers(args) ? multiply_integers(sb, args) : combine_rationals(sb, args, mpq_mul);
}

static sb_value rational_divide(sb_interp *sb, sb_args args) {
    if (args.at[1] == sb_fixnum(0))
        sb_error(sb, "division by zero");
    return combine_rationals(sb, args, mpq_div);
}

static sb_value rational_compare(sb_interp *sb, sb_args args) {
    struct rational_view views[2];
    mpq_srcptr a = rational_arg(sb, args, 0, &views[0]);
    mpq_srcptr b = rational_arg(sb, args, 1, &views[1]);
    int order;
    if (are_integers(args)) {
        order = mpz_cmp(mpq_numref(a), mpq_numref(b));
    } else {
        check_room(sb, rational_bits(a) + rational_bits(b));
        order = mpq_cmp(a, b);
    }
    return sb_fixnum((order > 0) - (order < 0));
}

/* The logarithm to base 2 of a magnitude, and 0 for 0. */
static double magnitude_bits(mpz_srcptr integer) {
    long exponent;
    double fraction = fabs(mpz_get_d_2exp(&exponent, integer));
    return fraction == 0 ? 0 : (double)exponent + log2(fraction);
}

static sb_value rational_power(sb_interp *sb, sb_args args) {
    struct rational_view base_view;
    struct integer_view exponent_view;
    mpq_srcptr base = rational_arg(sb, args, 0, &base_view);
    mpz_srcptr exponent = integer_arg(sb, args, 1, &exponent_view);
    if (mpz_sgn(exponent) < 0)
        sb_wrong_type(sb, args, 1, "an exponent that is not negative");
    /* An exponent past the fixnums is only of use to 0, 1 and -1, which need just its parity. */
    unsigned long count = sb_is_fixnum(args.at[1]) ? mpz_get_ui(exponent)
                                                   : SB_FIXNUM_MAX - (long)mpz_even_p(exponent);
    double bits = fmax(magnitude_bits(mpq_numref(base)), magnitude_bits(mpq_denref(base)));
    check_result(sb, bits * (double)count);
    if (bits == 0 && count > 2)
        count = 2 - count % 2;
    mpz_pow_ui(mpq_numref(scratch.rational), mpq_numref(base), count);
    mpz_pow_ui(mpq_denref(scratch.rational), mpq_denref(base), count);
    return take_rational(sb);
}

static sb_value rational_root(sb_interp *sb, sb_args args) {
    struct rational_view view;
    mpq_srcptr number = rational_arg(sb, args, 0, &view);
    unsigned long degree = (unsigned long)sb_integer_arg(sb, args, 1, 1, SB_FIXNUM_MAX);
    if (args.at[0] == sb_fixnum(0) || args.at[0] == sb_fixnum(1))
        return args.at[0];
    if (mpq_sgn(number) < 0 || (double)degree > rational_bits(number))
        return SB_FALSE;
    check_room(sb, rational_bits(number));
    bool exact = mpz_root(mpq_numref(scratch.rational), mpq_numref(number), degree) &&
                 mpz_root(mpq_denref(scratch.rational), mpq_denref(number), degree);
    return exact ? take_rational(sb) : SB_FALSE;
}

static const sb_primitive primitives[] = {
    {"rational:add", rational_add, "a b", "The sum of two exact numbers."},
    {"rational:subtract", rational_subtract, "a b", "The difference of two exact numbers."},
    {"rational:multiply", rational_multiply, "a b", "The product of two exact numbers."},
    {"rational:divide", rational_divide, "a b", "The ratio of two exact numbers."},
    {"rational:compare", rational_compare, "a b", "-1, 0 or 1 as a is below, at or above b."},
    {"rational:power", rational_power, "base exponent", "An exact number to a natural power."},
    {"rational:root", rational_root, "number degree",
     "The exact root of a number that is not negative, or #f if there is none."},
};

void define_operations(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}
