/* Exact integers as strings of bits in two's complement, with the names of SRFI 151. */
#include "reals.h"
#include <limits.h>

enum {
    WORD_BITS = sizeof(intptr_t) * CHAR_BIT
};

static sb_value fold(sb_interp *sb, sb_args args, intptr_t identity,
                     intptr_t (*on_fixnums)(intptr_t, intptr_t), const char *on_bignums) {
    sb_value result = args.count == 0 ? sb_fixnum(identity) : exact_integer_arg(sb, args, 0);
    for (size_t i = 1; i < args.count; i++) {
        sb_value next = exact_integer_arg(sb, args, i);
        if (sb_is_fixnum(result) && sb_is_fixnum(next))
            result = sb_fixnum(on_fixnums(sb_fixnum_value(result), sb_fixnum_value(next)));
        else
            result = call_rationals(sb, on_bignums, SB_ARGS(result, next));
    }
    return result;
}

static intptr_t in_both(intptr_t a, intptr_t b) {
    return a & b;
}

static intptr_t in_either(intptr_t a, intptr_t b) {
    return a | b;
}

static intptr_t in_just_one(intptr_t a, intptr_t b) {
    return a ^ b;
}

static sb_value bitwise_and(sb_interp *sb, sb_args args) {
    return fold(sb, args, -1, in_both, "integer:and");
}

static sb_value bitwise_or(sb_interp *sb, sb_args args) {
    return fold(sb, args, 0, in_either, "integer:or");
}

static sb_value bitwise_xor(sb_interp *sb, sb_args args) {
    return fold(sb, args, 0, in_just_one, "integer:xor");
}

static sb_value bitwise_not(sb_interp *sb, sb_args args) {
    return subtract(sb, sb_fixnum(-1), exact_integer_arg(sb, args, 0));
}

static sb_value arithmetic_shift(sb_interp *sb, sb_args args) {
    sb_value integer = exact_integer_arg(sb, args, 0);
    sb_value count = exact_integer_arg(sb, args, 1);
    /* No integer has so many bits that a larger count would differ. */
    if (!sb_is_fixnum(count))
        count = sb_fixnum(is_negative(sb, count) ? SB_FIXNUM_MIN : SB_FIXNUM_MAX);
    intptr_t places = sb_fixnum_value(count);
    if (!sb_is_fixnum(integer) || places >= WORD_BITS - 2)
        return call_rationals(sb, "integer:shift", SB_ARGS(integer, count));
    if (places >= 0)
        return multiply(sb, integer, sb_fixnum((intptr_t)1 << places));
    return sb_fixnum(sb_fixnum_value(integer) >> (-places < WORD_BITS ? -places : WORD_BITS - 1));
}

/* The bits of the argument that differ from its sign. */
static sb_value significant_bits(sb_interp *sb, sb_args args) {
    sb_value integer = exact_integer_arg(sb, args, 0);
    return is_negative(sb, integer) ? bitwise_not(sb, args) : integer;
}

static sb_value bit_count(sb_interp *sb, sb_args args) {
    sb_value bits = significant_bits(sb, args);
    if (!sb_is_fixnum(bits))
        return call_rationals(sb, "integer:bit-count", SB_ARGS(bits));
    return sb_fixnum(__builtin_popcountl((unsigned long)sb_fixnum_value(bits)));
}

static sb_value integer_length(sb_interp *sb, sb_args args) {
    sb_value bits = significant_bits(sb, args);
    if (!sb_is_fixnum(bits))
        return call_rationals(sb, "integer:bit-length", SB_ARGS(bits));
    unsigned long word = (unsigned long)sb_fixnum_value(bits);
    return sb_fixnum(word == 0 ? 0 : WORD_BITS - __builtin_clzl(word));
}

static const sb_primitive primitives[] = {
    {"bitwise-and", bitwise_and, "integer ...", "The bits that are set in all the integers."},
    {"bitwise-or", bitwise_or, "integer ...", "The bits that are set in any of the integers."},
    {"bitwise-ior", bitwise_or, "integer ...", "The same as bitwise-or."},
    {"bitwise-xor", bitwise_xor, "integer ...",
     "The bits that are set in an odd number of the integers."},
    {"bitwise-not", bitwise_not, "integer", "An integer with every bit flipped."},
    {"arithmetic-shift", arithmetic_shift, "integer count",
     "An integer shifted left, or right for a negative count."},
    {"bit-count", bit_count, "integer", "How many bits of an integer differ from its sign."},
    {"integer-length", integer_length, "integer",
     "How many bits an integer needs, apart from its sign."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}

SB_PLUGIN(.name = "bitwise", .description = "Operations on the bits of exact integers.",
          .required = "tower", .install = install);
