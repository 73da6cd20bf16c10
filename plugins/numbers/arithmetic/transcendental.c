/* The exponential, logarithms and trigonometry. Each function is exact at the one point where both
 * its argument and its value are rational, as in (exp 0) and (log 1). */
#include "arithmetic.h"

struct function {
    const char *name;
    double (*of_double)(double);
    intptr_t exact_argument;
    intptr_t exact_value;
    /* Whether its value is real only from -1 to 1. */
    bool bounded;
};

static sb_value apply(sb_interp *sb, sb_args args, struct function function) {
    sb_value number = args.at[0];
    if (number == sb_fixnum(function.exact_argument))
        return sb_fixnum(function.exact_value);
    if (!is_standard_real(number))
        return call_generic(sb, function.name, args, "a number");
    double real = to_double(sb, number);
    if (function.bounded && fabs(real) > 1)
        return leave_the_reals(sb, function.name, number);
    return sb_float(sb, function.of_double(real));
}

static sb_value exponential(sb_interp *sb, sb_args args) {
    return apply(sb, args, (struct function){"exp", exp, 0, 1, false});
}

static sb_value sine(sb_interp *sb, sb_args args) {
    return apply(sb, args, (struct function){"sin", sin, 0, 0, false});
}

static sb_value cosine(sb_interp *sb, sb_args args) {
    return apply(sb, args, (struct function){"cos", cos, 0, 1, false});
}

static sb_value tangent(sb_interp *sb, sb_args args) {
    return apply(sb, args, (struct function){"tan", tan, 0, 0, false});
}

static sb_value arcsine(sb_interp *sb, sb_args args) {
    return apply(sb, args, (struct function){"asin", asin, 0, 0, true});
}

static sb_value arccosine(sb_interp *sb, sb_args args) {
    return apply(sb, args, (struct function){"acos", acos, 1, 0, true});
}

static sb_value angle_of_point(sb_interp *sb, sb_args args) {
    sb_value y = args.at[0];
    sb_value x = args.at[1];
    if (!is_exact_rational(y) || !is_exact_rational(x)) {
        double rise = sb_real_arg(sb, args, 0);
        return sb_float(sb, atan2(rise, sb_real_arg(sb, args, 1)));
    }
    if (y == sb_fixnum(0) && x == sb_fixnum(0))
        sb_error(sb, "the point (0, 0) has no angle");
    if (y == sb_fixnum(0) && !is_negative(sb, x))
        return y;
    if (!isnormal(to_double(sb, y)) || !isnormal(to_double(sb, x))) {
        /* Only their ratio matters, and that may be in the range of floats when they are not. */
        sb_value scale = add(sb, absolute(sb, y), absolute(sb, x));
        y = divide(sb, y, scale);
        x = divide(sb, x, scale);
    }
    return sb_float(sb, atan2(to_double(sb, y), to_double(sb, x)));
}

static sb_value arctangent(sb_interp *sb, sb_args args) {
    if (args.count == 2)
        return angle_of_point(sb, args);
    return apply(sb, args, (struct function){"atan", atan, 0, 0, false});
}

long double wide_logarithm(sb_interp *sb, sb_value real) {
    struct scaled scaled = scaled_magnitude(sb, real);
    return logl(scaled.fraction) + (long double)scaled.exponent * logl(2);
}

static sb_value natural_logarithm(sb_interp *sb, sb_args args, size_t index) {
    sb_value number = args.at[index];
    if (number == sb_fixnum(1))
        return sb_fixnum(0);
    if (!is_standard_real(number)) {
        sb_value result = try_generic(sb, "log", SB_ARGS(number));
        if (!result)
            sb_wrong_type(sb, args, index, "a number");
        return result;
    }
    if (is_negative(sb, number))
        return leave_the_reals(sb, "log", number);
    struct scaled scaled = scaled_magnitude(sb, number);
    return sb_float(sb, scaled.exponent == 0 ? log(scaled.fraction)
                                             : (double)wide_logarithm(sb, number));
}

static sb_value logarithm(sb_interp *sb, sb_args args) {
    sb_value natural = natural_logarithm(sb, args, 0);
    if (args.count == 1)
        return natural;
    sb_value of_base = natural_logarithm(sb, args, 1);
    if (!sb_is_float(natural) || !sb_is_float(of_base) || !is_standard_real(args.at[0]) ||
        !is_standard_real(args.at[1]))
        return divide(sb, natural, of_base);
    /* The extra precision makes (log 1000 10) come out as 3.0. */
    return sb_float(sb, (double)(wide_logarithm(sb, args.at[0]) / wide_logarithm(sb, args.at[1])));
}

static const sb_primitive primitives[] = {
    {"exp", exponential, "number", "e raised to the power of a number."},
    {"log", logarithm, "number [base]", "The logarithm of a number, to base e or to the base."},
    {"sin", sine, "radians", "The sine of an angle."},
    {"cos", cosine, "radians", "The cosine of an angle."},
    {"tan", tangent, "radians", "The tangent of an angle."},
    {"asin", arcsine, "number", "The angle, in radians, whose sine is the number."},
    {"acos", arccosine, "number", "The angle, in radians, whose cosine is the number."},
    {"atan", arctangent, "y [x]", "The angle whose tangent is y, or that of the point (x, y)."},
};

void define_transcendental_functions(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}
