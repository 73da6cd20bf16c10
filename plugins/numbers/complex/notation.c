/* How complex numbers are written: 3+4i, -i and 1@2. The reader here wraps the one that was in the
 * table before it, and hands that each part with the prefixes of the whole. */
#include "complex_numbers.h"

struct numeral {
    sb_value real_reader;
    sb_value radix;
    /* The prefixes run from `text` to `body`. */
    const char *text;
    const char *body;
    const char *end;
};

/* The real number from `start` to `end`, with `more` after it, or `#f`. */
static sb_value read_part(sb_interp *sb, const struct numeral *numeral, const char *start,
                          const char *end, const char *more) {
    sb_value prefixes = sb_string_sized(sb, numeral->text, (size_t)(numeral->body - numeral->text));
    sb_value digits = sb_string_sized(sb, start, (size_t)(end - start));
    sb_value text = sb_string_append(sb, SB_ARGS(prefixes, digits, sb_string(sb, more)));
    sb_value part = sb_call(sb, numeral->real_reader, SB_ARGS(text, numeral->radix));
    return is_standard_real(part) ? part : SB_FALSE;
}

static bool asks_for_exact(const struct numeral *numeral) {
    size_t size = (size_t)(numeral->body - numeral->text);
    return memchr(numeral->text, 'e', size) || memchr(numeral->text, 'E', size);
}

static sb_value read_polar(sb_interp *sb, const struct numeral *numeral, const char *at) {
    sb_value magnitude = read_part(sb, numeral, numeral->body, at, "");
    sb_value angle = read_part(sb, numeral, at + 1, numeral->end, "");
    if (magnitude == SB_FALSE || angle == SB_FALSE || at[1] == '#')
        return SB_FALSE;
    sb_value number = make_polar(sb, magnitude, angle);
    if (!asks_for_exact(numeral))
        return number;
    bool finite = call_standard(sb, "finite?", SB_ARGS(number)) == SB_TRUE;
    return finite ? call_standard(sb, "exact", SB_ARGS(number)) : SB_FALSE;
}

static sb_value read_split_at(sb_interp *sb, const struct numeral *numeral, const char *sign) {
    const char *unit = numeral->end - 1;
    sb_value real = read_part(sb, numeral, numeral->body, sign, sign == numeral->body ? "0" : "");
    if (real == SB_FALSE)
        return SB_FALSE;
    sb_value imaginary = read_part(sb, numeral, sign, unit, sign + 1 == unit ? "1" : "");
    return imaginary == SB_FALSE ? SB_FALSE : make_rectangular(sb, real, imaginary);
}

/* The imaginary part starts at the last sign, or at the one before if that is an exponent's. */
static sb_value read_rectangular(sb_interp *sb, const struct numeral *numeral) {
    int tries = 2;
    for (const char *after = numeral->end; after > numeral->body && tries > 0; after--) {
        if (after[-1] != '+' && after[-1] != '-')
            continue;
        sb_value number = read_split_at(sb, numeral, after - 1);
        if (number != SB_FALSE)
            return number;
        tries--;
    }
    return SB_FALSE;
}

static sb_value read_number(sb_interp *sb, sb_args args) {
    struct numeral numeral = {.real_reader = sb_primitive_data(args), .radix = args.at[1]};
    size_t size;
    numeral.text = sb_string_text(sb, sb_string_arg(sb, args, 0), &size);
    sb_value real = sb_call(sb, numeral.real_reader, args);
    if (real != SB_FALSE || size == 0)
        return real;
    numeral.end = numeral.text + size;
    numeral.body = numeral.text;
    while (numeral.end - numeral.body > 2 && *numeral.body == '#')
        numeral.body += 2;
    const char *at = strchr(numeral.body, '@');
    if (at)
        return read_polar(sb, &numeral, at);
    bool ends_in_unit = numeral.end[-1] == 'i' || numeral.end[-1] == 'I';
    return ends_in_unit ? read_rectangular(sb, &numeral) : SB_FALSE;
}

/* In place of a radix: the parts are shown as the dialect's printer shows real numbers. */
enum {
    AS_PRINTED = 0
};

static const char *part_text(sb_interp *sb, sb_value part, int radix) {
    if (radix == AS_PRINTED)
        return sb_format(sb, "%V", part);
    sb_value text = call_standard(sb, "number->string", SB_ARGS(part, sb_fixnum(radix)));
    return sb_string_text(sb, text, NULL);
}

static const char *complex_text(sb_interp *sb, struct parts parts, int radix) {
    /* Where `i` is a digit, +2i would read back as a real number. */
    bool omit_real = parts.real == sb_fixnum(0) && radix <= 'i' - 'a' + 10;
    const char *real = omit_real ? "" : part_text(sb, parts.real, radix);
    if (parts.imaginary == sb_fixnum(1) || parts.imaginary == sb_fixnum(-1))
        return sb_format(sb, "%s%si", real, parts.imaginary == sb_fixnum(1) ? "+" : "-");
    const char *imaginary = part_text(sb, parts.imaginary, radix);
    bool has_sign = *imaginary == '+' || *imaginary == '-';
    return sb_format(sb, "%s%s%si", real, has_sign ? "" : "+", imaginary);
}

static sb_value to_string(sb_interp *sb, sb_args args) {
    struct parts parts = parts_arg(sb, args, 0);
    return sb_string(sb, complex_text(sb, parts, radix_arg(sb, args, 1)));
}

static sb_value print(sb_interp *sb, sb_args args) {
    if (!sb_is_port(args.at[1]))
        sb_wrong_type(sb, args, 1, "a port");
    sb_write_text(sb, args.at[1], complex_text(sb, parts_arg(sb, args, 0), AS_PRINTED));
    return SB_UNSPECIFIED;
}

static const struct entry entries[] = {
    {"print", {"print", print, "number port", "Prints a complex number."}},
    {"number->string",
     {"number->string", to_string, "number radix", "The written form of a complex number."}},
};

static const sb_primitive reader = {"read", read_number, "string radix",
                                    "The complex or real number that a string denotes, or #f."};

void put_notation(sb_interp *sb) {
    put_entries(sb, sb_tag("complex"), entries, SB_COUNT(entries));
    sb_value real_reader = sb_get(sb, "read", sb_tag("number"));
    if (!real_reader)
        sb_error(sb, "the table has no reader of real numbers to build on");
    sb_put(sb, "read", sb_tag("number"), sb_make_primitive(sb, &reader, real_reader));
}
