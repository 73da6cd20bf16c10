/* Reads a real number as section 7.1.1 of R7RS writes it, with a point allowed in any radix. */
#include "parse.h"
#include "../reals.h"
#include <stdlib.h>

/* An exponent is cut to this, which is past the range of floats and of exact numbers alike. */
#define LARGEST_EXPONENT ((intptr_t)1 << 48)

enum exactness {
    AS_WRITTEN,
    EXACT,
    INEXACT
};

struct parser {
    const char *next;
    int radix;
    enum exactness exactness;
};

struct digits {
    const char *start;
    size_t count;
};

/* Unlike `tolower`, this does not depend on the locale. */
static int lower(char character) {
    return character >= 'A' && character <= 'Z' ? character - 'A' + 'a' : character;
}

static int digit_value(char character) {
    if (character >= '0' && character <= '9')
        return character - '0';
    int letter = lower(character);
    return letter >= 'a' && letter <= 'z' ? letter - 'a' + 10 : LARGEST_RADIX;
}

/* Takes `word`, in any letter case, if it comes next. */
static bool take(struct parser *parser, const char *word) {
    size_t size = 0;
    for (; word[size]; size++)
        if (lower(parser->next[size]) != word[size])
            return false;
    parser->next += size;
    return true;
}

static bool at_end(const struct parser *parser) {
    return *parser->next == '\0';
}

static void take_exactness(struct parser *parser) {
    if (take(parser, "#e"))
        parser->exactness = EXACT;
    else if (take(parser, "#i"))
        parser->exactness = INEXACT;
}

static void take_prefixes(struct parser *parser) {
    take_exactness(parser);
    if (take(parser, "#b"))
        parser->radix = 2;
    else if (take(parser, "#o"))
        parser->radix = 8;
    else if (take(parser, "#d"))
        parser->radix = 10;
    else if (take(parser, "#x"))
        parser->radix = 16;
    if (parser->exactness == AS_WRITTEN)
        take_exactness(parser);
}

/* -1 or 1, or 0 if there is no sign. */
static int take_sign(struct parser *parser) {
    if (take(parser, "-"))
        return -1;
    return take(parser, "+") ? 1 : 0;
}

static struct digits take_digits(struct parser *parser) {
    struct digits digits = {parser->next, 0};
    for (; digit_value(*parser->next) < parser->radix; parser->next++)
        digits.count++;
    return digits;
}

/* Takes an exponent if a whole one comes next. The markers other than `e` are those of R5RS. */
static bool take_exponent(struct parser *parser, intptr_t *exponent) {
    if (parser->radix != 10 || at_end(parser) || !strchr("esfdl", lower(*parser->next)))
        return false;
    struct parser ahead = *parser;
    ahead.next++;
    int sign = take_sign(&ahead);
    struct digits digits = take_digits(&ahead);
    if (digits.count == 0)
        return false;
    intptr_t magnitude = 0;
    for (size_t i = 0; i < digits.count && magnitude < LARGEST_EXPONENT; i++)
        magnitude = magnitude * 10 + digit_value(digits.start[i]);
    *exponent = sign < 0 ? -magnitude : magnitude;
    *parser = ahead;
    return true;
}

static sb_value integer_of(sb_interp *sb, struct digits digits, int radix) {
    intptr_t integer = 0;
    for (size_t i = 0; i < digits.count; i++) {
        if (integer > SB_FIXNUM_MAX / radix - 1) {
            sb_value text = sb_string_sized(sb, digits.start, digits.count);
            return call_rationals(sb, "rational:from-digits", SB_ARGS(text, sb_fixnum(radix)));
        }
        integer = integer * radix + digit_value(digits.start[i]);
    }
    return sb_fixnum(integer);
}

/* The integer of `digits`, times the radix to a power. */
static sb_value scaled_integer(sb_interp *sb, struct digits digits, int radix, intptr_t power) {
    sb_value integer = integer_of(sb, digits, radix);
    if (power == 0 || integer == sb_fixnum(0))
        return integer;
    sb_value scale =
        call_rationals(sb, "rational:power", SB_ARGS(sb_fixnum(radix), sb_fixnum(labs(power))));
    return power < 0 ? divide(sb, integer, scale) : multiply(sb, integer, scale);
}

static struct digits join(sb_interp *sb, struct digits first, struct digits second) {
    char *text = sb_allocate_plain(sb, first.count + second.count + 1, 1);
    memcpy(text, first.start, first.count);
    memcpy(text + first.count, second.start, second.count);
    text[first.count + second.count] = '\0';
    return (struct digits){text, first.count + second.count};
}

/* What follows the digits `whole`: an optional point with more digits, and an optional exponent. */
static sb_value parse_decimal(sb_interp *sb, struct parser *parser, struct digits whole) {
    bool has_point = take(parser, ".");
    struct digits fraction = take_digits(parser);
    intptr_t power = 0;
    bool has_exponent = take_exponent(parser, &power);
    if (whole.count + fraction.count == 0 || !at_end(parser))
        return SB_FALSE;
    if (!has_point && !has_exponent)
        return integer_of(sb, whole, parser->radix);

    struct digits digits = join(sb, whole, fraction);
    power -= (intptr_t)fraction.count;
    if (parser->exactness == EXACT)
        return scaled_integer(sb, digits, parser->radix, power);
    if (parser->radix != 10)
        return to_inexact(sb, scaled_integer(sb, digits, parser->radix, power));
    /* `strtod` is given no point, because a host program's locale may want a comma. */
    return sb_float(sb, strtod(sb_format(sb, "%se%ld", digits.start, (long)power), NULL));
}

static sb_value parse_ratio(sb_interp *sb, struct parser *parser, struct digits above) {
    struct digits below = take_digits(parser);
    if (above.count == 0 || below.count == 0 || !at_end(parser))
        return SB_FALSE;
    sb_value numerator = integer_of(sb, above, parser->radix);
    sb_value denominator = integer_of(sb, below, parser->radix);
    if (denominator != sb_fixnum(0))
        return divide(sb, numerator, denominator);
    return parser->exactness == INEXACT ? divide(sb, numerator, sb_float(sb, 0)) : SB_FALSE;
}

static sb_value parse_unsigned(sb_interp *sb, struct parser *parser, bool after_sign) {
    struct parser ahead = *parser;
    bool infinite = take(&ahead, "inf.0");
    if (after_sign && (infinite || take(&ahead, "nan.0")) && at_end(&ahead))
        return parser->exactness == EXACT ? SB_FALSE : sb_float(sb, infinite ? INFINITY : NAN);
    struct digits digits = take_digits(parser);
    return take(parser, "/") ? parse_ratio(sb, parser, digits) : parse_decimal(sb, parser, digits);
}

sb_value parse_real(sb_interp *sb, const char *text, size_t size, int radix) {
    if (strlen(text) != size)
        return SB_FALSE;
    struct parser parser = {text, radix, AS_WRITTEN};
    take_prefixes(&parser);
    int sign = take_sign(&parser);
    sb_value number = parse_unsigned(sb, &parser, sign != 0);
    if (number == SB_FALSE)
        return SB_FALSE;
    if (parser.exactness == INEXACT)
        number = to_inexact(sb, number);
    return sign < 0 ? negate(sb, number) : number;
}
