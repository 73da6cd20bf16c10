/* Roots, powers, logarithms and trigonometry in the complex plane. The entries for the tag `real`
 * are asked only where a function has no real value, as in (sqrt -1). */
#include "complex_numbers.h"

static double complex c_complex_arg(sb_interp *sb, sb_args args, size_t index) {
    return to_c_complex(sb, parts_arg(sb, args, index));
}

static sb_value half_root(sb_interp *sb, sb_value number) {
    return call_standard(sb, "sqrt", SB_ARGS(divide(sb, number, sb_fixnum(2))));
}

/* NULL if an exact number has no exact root. */
static sb_value exact_root(sb_interp *sb, struct parts parts) {
    sb_value magnitude = magnitude_of(sb, parts);
    if (sb_is_float(magnitude))
        return NULL;
    struct parts root = {half_root(sb, add(sb, magnitude, parts.real)),
                         half_root(sb, subtract(sb, magnitude, parts.real))};
    if (!is_exact(root))
        return NULL;
    if (is_negative(sb, parts.imaginary))
        root.imaginary = negate(sb, root.imaginary);
    return make_rectangular(sb, root.real, root.imaginary);
}

static sb_value square_root(sb_interp *sb, sb_args args) {
    struct parts parts = parts_arg(sb, args, 0);
    if (parts.imaginary == sb_fixnum(0) && is_negative(sb, parts.real))
        return make_rectangular(sb, sb_fixnum(0),
                                call_standard(sb, "sqrt", SB_ARGS(negate(sb, parts.real))));
    sb_value exact = is_exact(parts) ? exact_root(sb, parts) : NULL;
    if (exact)
        return exact;
    /* Where the real part is zero, R7RS wants the imaginary part not to be negative. */
    double complex root = csqrt(to_c_complex(sb, parts));
    return from_c_complex(sb, creal(root) == 0 && cimag(root) < 0 ? conj(root) : root);
}

static sb_value logarithm(sb_interp *sb, sb_args args) {
    struct parts parts = parts_arg(sb, args, 0);
    if (!is_exact(parts))
        return from_c_complex(sb, clog(to_c_complex(sb, parts)));
    return make_rectangular(sb, call_standard(sb, "log", SB_ARGS(magnitude_of(sb, parts))),
                            call_standard(sb, "atan", SB_ARGS(parts.imaginary, parts.real)));
}

static sb_value power_of_zero(sb_interp *sb, sb_args args, struct parts exponent) {
    if (compare(sb, args.at[1], sb_fixnum(0)) == EQUAL)
        return sb_float(sb, 1);
    if (compare(sb, exponent.real, sb_fixnum(0)) != GREATER)
        sb_error(sb, "zero has no power %v", args.at[1]);
    return args.at[0] == sb_fixnum(0) && is_exact(exponent) ? args.at[0] : sb_float(sb, 0);
}

static sb_value power(sb_interp *sb, sb_args args) {
    struct parts base = parts_arg(sb, args, 0);
    struct parts exponent = parts_arg(sb, args, 1);
    if (compare(sb, args.at[0], sb_fixnum(0)) == EQUAL)
        return power_of_zero(sb, args, exponent);
    /* A power of the square root is more accurate than one by logarithms, and may be exact. */
    sb_value doubled = multiply(sb, args.at[1], sb_fixnum(2));
    if (is_exact_integer(doubled))
        return call_standard(sb, "expt",
                             SB_ARGS(call_standard(sb, "sqrt", SB_ARGS(args.at[0])), doubled));
    return from_c_complex(sb, cpow(to_c_complex(sb, base), to_c_complex(sb, exponent)));
}

static sb_value exponential(sb_interp *sb, sb_args args) {
    return from_c_complex(sb, cexp(c_complex_arg(sb, args, 0)));
}

static sb_value sine(sb_interp *sb, sb_args args) {
    return from_c_complex(sb, csin(c_complex_arg(sb, args, 0)));
}

static sb_value cosine(sb_interp *sb, sb_args args) {
    return from_c_complex(sb, ccos(c_complex_arg(sb, args, 0)));
}

static sb_value tangent(sb_interp *sb, sb_args args) {
    return from_c_complex(sb, ctan(c_complex_arg(sb, args, 0)));
}

/* C takes the side of a branch cut from the sign of a zero part, which an exact zero lacks. By the
 * formulas of R7RS, the cut to the right of 1 belongs to the half plane below it. */
static double complex arcsine_arg(sb_interp *sb, sb_args args) {
    struct parts parts = parts_arg(sb, args, 0);
    double complex number = to_c_complex(sb, parts);
    return parts.imaginary == sb_fixnum(0) && creal(number) > 0 ? conj(number) : number;
}

static sb_value arcsine(sb_interp *sb, sb_args args) {
    return from_c_complex(sb, casin(arcsine_arg(sb, args)));
}

static sb_value arccosine(sb_interp *sb, sb_args args) {
    return from_c_complex(sb, cacos(arcsine_arg(sb, args)));
}

/* Likewise, the cut below -i belongs to the half plane on its left. */
static sb_value arctangent(sb_interp *sb, sb_args args) {
    struct parts parts = parts_arg(sb, args, 0);
    if (parts.real == sb_fixnum(0) && is_negative(sb, parts.imaginary))
        parts.real = sb_float(sb, -0.0);
    return from_c_complex(sb, catan(to_c_complex(sb, parts)));
}

static const struct entry also_on_reals[] = {
    {"sqrt", {"sqrt", square_root, "number", "The principal square root."}},
    {"log", {"log", logarithm, "number", "The principal natural logarithm."}},
    {"asin", {"asin", arcsine, "number", "The principal inverse sine."}},
    {"acos", {"acos", arccosine, "number", "The principal inverse cosine."}},
};

static const struct entry on_complex[] = {
    {"exp", {"exp", exponential, "number", "e raised to a complex power."}},
    {"sin", {"sin", sine, "number", "The sine of a complex number."}},
    {"cos", {"cos", cosine, "number", "The cosine of a complex number."}},
    {"tan", {"tan", tangent, "number", "The tangent of a complex number."}},
    {"atan", {"atan", arctangent, "number", "The principal inverse tangent."}},
};

static const struct entry on_two = {"expt",
                                    {"expt", power, "base exponent", "The principal power."}};

void put_functions(sb_interp *sb) {
    put_entries(sb, sb_tag("real"), also_on_reals, SB_COUNT(also_on_reals));
    put_entries(sb, sb_tag("complex"), also_on_reals, SB_COUNT(also_on_reals));
    put_entries(sb, sb_tag("complex"), on_complex, SB_COUNT(on_complex));
    put_entries(sb, sb_tags("number", "number"), &on_two, 1);
}
