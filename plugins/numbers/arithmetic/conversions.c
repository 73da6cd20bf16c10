/* Between exact and inexact numbers, and between numbers and strings. */
#include "arithmetic.h"
#include <limits.h>
#include <stdlib.h>

static sb_value inexact(sb_interp *sb, sb_args args) {
    if (!is_standard_real(args.at[0]))
        return call_generic(sb, "inexact", args, "a number");
    return to_inexact(sb, args.at[0]);
}

static sb_value exact(sb_interp *sb, sb_args args) {
    sb_value number = args.at[0];
    if (!is_standard_real(number))
        return call_generic(sb, "exact", args, "a number");
    if (sb_is_float(number) && !isfinite(sb_float_value(number)))
        sb_error(sb, "no exact number equals %v", number);
    return to_exact(sb, number);
}

static sb_value exact_string(sb_interp *sb, sb_value rational, int radix) {
    if (!sb_is_fixnum(rational))
        return call_rationals(sb, "rational:->string", SB_ARGS(rational, sb_fixnum(radix)));
    char text[sizeof(intptr_t) * CHAR_BIT + 1];
    size_t start = sizeof text;
    intptr_t rest = labs(sb_fixnum_value(rational));
    do {
        text[--start] = "0123456789abcdefghijklmnopqrstuvwxyz"[rest % radix];
        rest /= radix;
    } while (rest > 0);
    if (sb_fixnum_value(rational) < 0)
        text[--start] = '-';
    return sb_string_sized(sb, text + start, sizeof text - start);
}

/* A finite float in a radix other than 10, with as few places as read back. */
static sb_value positional_string(sb_interp *sb, double real, int radix) {
    sb_value magnitude = to_exact(sb, sb_float(sb, fabs(real)));
    sb_value scale = sb_fixnum(1);
    sb_value digits;
    do {
        scale = multiply(sb, scale, sb_fixnum(radix));
        digits = round_to_even(sb, multiply(sb, magnitude, scale));
    } while (to_double(sb, divide(sb, digits, scale)) != fabs(real));

    sb_value whole = floor_quotient(sb, digits, scale);
    sb_value places = subtract(sb, digits, multiply(sb, whole, scale));
    /* Adding the scale keeps the zeros after the point, behind a 1 that then becomes the point. */
    sb_value tail = exact_string(sb, add(sb, places, scale), radix);
    sb_string_set(sb, tail, 0, '.');
    sb_value sign = sb_string(sb, signbit(real) ? "-" : "");
    return sb_string_append(sb, SB_ARGS(sign, exact_string(sb, whole, radix), tail));
}

/* The printer writes 1e21, but R7RS 6.2.7 wants a decimal point from `number->string`. With a sign
 * in the exponent as well, this is the form that C and other languages write. */
static sb_value decimal_string(sb_interp *sb, double real) {
    const char *text = sb_float_text(sb, real);
    const char *marker = strchr(text, 'e');
    if (!marker)
        return sb_string(sb, text);
    return sb_string(sb, sb_format(sb, "%.*s%se%s%s", (int)(marker - text), text,
                                   strchr(text, '.') ? "" : ".0", marker[1] == '-' ? "" : "+",
                                   marker + 1));
}

static sb_value number_to_string(sb_interp *sb, sb_args args) {
    sb_value number = args.at[0];
    int radix = radix_arg(sb, args, 1);
    if (is_exact_rational(number))
        return exact_string(sb, number, radix);
    if (!sb_is_float(number)) {
        sb_value text = try_generic(sb, "number->string", SB_ARGS(number, sb_fixnum(radix)));
        if (text)
            return text;
        if (!sb_is_number(number) || radix != 10)
            sb_wrong_type(sb, args, 0, "a number");
        return sb_string(sb, sb_format(sb, "%V", number));
    }
    double real = sb_float_value(number);
    if (radix == 10 || !isfinite(real))
        return decimal_string(sb, real);
    return positional_string(sb, real, radix);
}

static sb_value string_to_number(sb_interp *sb, sb_args args) {
    size_t size;
    const char *text = sb_string_text(sb, sb_string_arg(sb, args, 0), &size);
    return sb_parse_number(sb, text, size, radix_arg(sb, args, 1));
}

static const sb_primitive primitives[] = {
    {"inexact", inexact, "number", "The inexact number that is nearest to a number."},
    {"exact", exact, "number", "The exact number that equals a number."},
    {"exact->inexact", inexact, "number", "The same as inexact."},
    {"inexact->exact", exact, "number", "The same as exact."},
    {"number->string", number_to_string, "number [radix]",
     "The written form of a number, in a radix from 2 to 36."},
    {"string->number", string_to_number, "string [radix]",
     "The number that a string denotes, or #f."},
};

void define_conversions(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}
