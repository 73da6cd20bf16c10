/* Exact numbers to and from floats, text and their parts. */
#include "rationals.h"
#include <float.h>

_Static_assert(LDBL_MANT_DIG >= 64, "a long double must hold a limb exactly");

/* The leading 63 or 64 bits of a magnitude, which is those times 2 to the power `*exponent`. The
 * last bit is set if anything was cut off, so that rounding them rounds the whole correctly. */
static long double leading_bits(sb_interp *sb, mpq_srcptr number, long *exponent) {
    mpz_srcptr numerator = mpq_numref(number);
    mpz_srcptr denominator = mpq_denref(number);
    check_room(sb, (double)(bits_of(numerator) + bits_of(denominator)));
    *exponent = (long)mpz_sizeinbase(numerator, 2) - (long)mpz_sizeinbase(denominator, 2) - 63;
    if (*exponent < 0) {
        mpz_mul_2exp(scratch.first, numerator, (mp_bitcnt_t)(-*exponent));
        mpz_tdiv_qr(scratch.first, scratch.second, scratch.first, denominator);
    } else {
        mpz_mul_2exp(scratch.second, denominator, (mp_bitcnt_t)*exponent);
        mpz_tdiv_qr(scratch.first, scratch.second, numerator, scratch.second);
    }
    mp_limb_t bits = mpz_getlimbn(scratch.first, 0) | (mpz_sgn(scratch.second) != 0);
    return (long double)bits * mpq_sgn(number);
}

/* GMP's own conversions cut off rather than round. */
static sb_value to_float(sb_interp *sb, sb_args args) {
    struct rational_view view;
    long exponent;
    long double bits = leading_bits(sb, rational_arg(sb, args, 0, &view), &exponent);
    return sb_float(sb, (double)scalblnl(bits, exponent));
}

static sb_value to_scaled_float(sb_interp *sb, sb_args args) {
    struct rational_view view;
    long exponent;
    long double bits = leading_bits(sb, rational_arg(sb, args, 0, &view), &exponent);
    return sb_cons(sb, sb_float(sb, (double)bits), sb_fixnum(exponent));
}

static sb_value from_float(sb_interp *sb, sb_args args) {
    if (!sb_is_float(args.at[0]) || !isfinite(sb_float_value(args.at[0])))
        sb_wrong_type(sb, args, 0, "a finite float");
    mpq_set_d(scratch.rational, sb_float_value(args.at[0]));
    return take_rational(sb);
}

static sb_value to_string(sb_interp *sb, sb_args args) {
    struct rational_view view;
    mpq_srcptr number = rational_arg(sb, args, 0, &view);
    int radix = radix_arg(sb, args, 1);
    check_room(sb, (double)(bits_of(mpq_numref(number)) + bits_of(mpq_denref(number))));
    size_t size = mpz_sizeinbase(mpq_numref(number), radix) +
                  mpz_sizeinbase(mpq_denref(number), radix) + sizeof "-/";
    return sb_string(sb, mpq_get_str(sb_allocate_plain(sb, size, 1), radix, number));
}

static sb_value from_digits(sb_interp *sb, sb_args args) {
    const char *digits = sb_text_arg(sb, args, 0);
    int radix = radix_arg(sb, args, 1);
    check_result(sb, (double)strlen(digits) * log2(radix));
    if (mpz_set_str(scratch.first, digits, radix) != 0)
        sb_wrong_type(sb, args, 0, "a string of digits");
    return take_integer(sb, scratch.first);
}

static sb_value to_parts(sb_interp *sb, sb_args args) {
    const struct ratio *ratio = sb_object_arg(sb, args, 0, &ratio_type);
    return sb_cons(sb, ratio->numerator, ratio->denominator);
}

static const sb_primitive primitives[] = {
    {"rational:->float", to_float, "number", "The float that is nearest to an exact number."},
    {"rational:->scaled-float", to_scaled_float, "number",
     "A pair of a float and the power of 2 that scales it to an exact number of any size."},
    {"rational:from-float", from_float, "float", "The exact number that equals a float."},
    {"rational:->string", to_string, "number radix", "The written form of an exact number."},
    {"rational:from-digits", from_digits, "string radix", "The integer that digits denote."},
    {"rational:parts", to_parts, "ratio", "A pair of the numerator and the denominator."},
};

void define_conversions(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}
