/* What the number plugins share: telling the kinds of real number apart, and reaching the plugin
 * `rationals`, which holds bignums and ratios. */
#ifndef PLUGINS_NUMBERS_REALS_H
#define PLUGINS_NUMBERS_REALS_H

#include <math.h>
#include <string.h>
#include <switchboard.h>

enum {
    SMALLEST_RADIX = 2,
    LARGEST_RADIX = 36
};

/* Calls a procedure of `rationals`. Most programs never make a bignum or a ratio, so that plugin,
 * and GMP with it, is installed by the first such call. `name` must be a constant, because its
 * address is the key under which the procedure is remembered. */
static inline sb_value call_rationals(sb_interp *sb, const char *name, sb_args args) {
    sb_value *procedure = sb_state(sb, name, sizeof(sb_value));
    if (!*procedure) {
        sb_env *rationals = sb_plugin_env(sb, "rationals");
        *procedure = rationals ? sb_lookup(sb, rationals, sb_symbol(name)) : NULL;
        if (!*procedure)
            sb_error(sb, "big integers and ratios need the plugin `rationals`, which is missing");
    }
    return sb_call(sb, *procedure, args);
}

static inline bool is_real_with_tag(sb_value value, const char *tag) {
    const sb_type *type = sb_type_of(value);
    return type->family == &sb_real_type && strcmp(type->name, tag) == 0;
}

static inline bool is_ratio(sb_value value) {
    return is_real_with_tag(value, "ratio");
}

static inline bool is_exact_integer(sb_value value) {
    return sb_is_fixnum(value) || is_real_with_tag(value, "bignum");
}

static inline bool is_exact_rational(sb_value value) {
    return is_exact_integer(value) || is_ratio(value);
}

/* Whether a value is a real of one of the bundled types. Other plugins may add to the family. */
static inline bool is_standard_real(sb_value value) {
    return sb_is_float(value) || is_exact_rational(value);
}

static inline sb_value exact_integer_arg(sb_interp *sb, sb_args args, size_t index) {
    if (!is_exact_integer(args.at[index]))
        sb_wrong_type(sb, args, index, "an exact integer");
    return args.at[index];
}

static inline int radix_arg(sb_interp *sb, sb_args args, size_t index) {
    return index < args.count ? (int)sb_integer_arg(sb, args, index, SMALLEST_RADIX, LARGEST_RADIX)
                              : 10;
}

static inline bool fits_fixnum(intptr_t integer) {
    return integer >= SB_FIXNUM_MIN && integer <= SB_FIXNUM_MAX;
}

/* The double that is nearest to a standard real. */
static inline double to_double(sb_interp *sb, sb_value real) {
    if (sb_is_fixnum(real))
        return (double)sb_fixnum_value(real);
    if (!sb_is_float(real))
        real = call_rationals(sb, "rational:->float", SB_ARGS(real));
    return sb_float_value(real);
}

static inline sb_value to_inexact(sb_interp *sb, sb_value real) {
    return sb_is_float(real) ? real : sb_float(sb, to_double(sb, real));
}

/* The exact number that equals a finite standard real. */
static inline sb_value to_exact(sb_interp *sb, sb_value real) {
    if (!sb_is_float(real))
        return real;
    double number = sb_float_value(real);
    if (fabs(number) < -(double)SB_FIXNUM_MIN && number == (double)(intptr_t)number)
        return sb_fixnum((intptr_t)number);
    return call_rationals(sb, "rational:from-float", SB_ARGS(real));
}

static inline sb_value add(sb_interp *sb, sb_value a, sb_value b) {
    return sb_arithmetic(sb, SB_ADD, a, b);
}

static inline sb_value subtract(sb_interp *sb, sb_value a, sb_value b) {
    return sb_arithmetic(sb, SB_SUBTRACT, a, b);
}

static inline sb_value multiply(sb_interp *sb, sb_value a, sb_value b) {
    return sb_arithmetic(sb, SB_MULTIPLY, a, b);
}

static inline sb_value divide(sb_interp *sb, sb_value a, sb_value b) {
    return sb_arithmetic(sb, SB_DIVIDE, a, b);
}

/* Subtracting from zero would lose the sign of 0.0. */
static inline sb_value negate(sb_interp *sb, sb_value number) {
    return multiply(sb, sb_fixnum(-1), number);
}

/* How two values compare. These are bits, so that `LESS | EQUAL` stands for `<=`. */
enum order {
    UNORDERED = 0,
    LESS = 1,
    EQUAL = 2,
    GREATER = 4
};

static inline enum order compare(sb_interp *sb, sb_value a, sb_value b) {
    sb_value result = sb_arithmetic(sb, SB_COMPARE, a, b);
    if (!sb_is_fixnum(result))
        return UNORDERED;
    intptr_t sign = sb_fixnum_value(result);
    if (sign == 0)
        return EQUAL;
    return sign < 0 ? LESS : GREATER;
}

static inline bool is_negative(sb_interp *sb, sb_value real) {
    return compare(sb, real, sb_fixnum(0)) == LESS;
}

static inline sb_value absolute(sb_interp *sb, sb_value real) {
    if (sb_is_float(real))
        return sb_float(sb, fabs(sb_float_value(real)));
    return is_negative(sb, real) ? negate(sb, real) : real;
}

#endif
