/* The table entries that take arithmetic past what the core does itself: an exact number with a
 * float, a fixnum that overflows, bignums and ratios. Every run installs this plugin, so it leaves
 * the work that needs GMP to `rationals`. */
#include "../reals.h"
#include "parse.h"

static double real_operand(sb_interp *sb, sb_args args, size_t index) {
    sb_value operand = args.at[index];
    if (!sb_is_fixnum(operand) && !is_standard_real(operand))
        sb_wrong_type(sb, args, index, "an integer, a ratio or a float");
    return to_double(sb, operand);
}

static bool has_float(sb_args args) {
    return sb_is_float(args.at[0]) || sb_is_float(args.at[1]);
}

static sb_value add_reals(sb_interp *sb, sb_args args) {
    if (has_float(args))
        return sb_float(sb, real_operand(sb, args, 0) + real_operand(sb, args, 1));
    return call_rationals(sb, "rational:add", args);
}

static sb_value subtract_reals(sb_interp *sb, sb_args args) {
    if (has_float(args))
        return sb_float(sb, real_operand(sb, args, 0) - real_operand(sb, args, 1));
    return call_rationals(sb, "rational:subtract", args);
}

static sb_value multiply_reals(sb_interp *sb, sb_args args) {
    if (has_float(args))
        return sb_float(sb, real_operand(sb, args, 0) * real_operand(sb, args, 1));
    return call_rationals(sb, "rational:multiply", args);
}

static sb_value divide_reals(sb_interp *sb, sb_args args) {
    if (args.at[1] == sb_fixnum(0))
        sb_error(sb, "division by zero");
    if (has_float(args))
        return sb_float(sb, real_operand(sb, args, 0) / real_operand(sb, args, 1));
    return call_rationals(sb, "rational:divide", args);
}

/* Rounding keeps order, so the doubles decide unless they are equal. Then the float is made exact,
 * which keeps `=` and `<` transitive. */
static sb_value compare_reals(sb_interp *sb, sb_args args) {
    if (!has_float(args))
        return call_rationals(sb, "rational:compare", args);
    double a = real_operand(sb, args, 0);
    double b = real_operand(sb, args, 1);
    if (isnan(a) || isnan(b))
        return SB_FALSE;
    if (a != b)
        return sb_fixnum(a < b ? -1 : 1);
    if (isinf(a)) {
        int first_is_further = sb_is_float(args.at[0]) - sb_is_float(args.at[1]);
        return sb_fixnum(a > 0 ? first_is_further : -first_is_further);
    }
    return sb_arithmetic(sb, SB_COMPARE, to_exact(sb, args.at[0]), to_exact(sb, args.at[1]));
}

static sb_value print_rational(sb_interp *sb, sb_args args) {
    if (!sb_is_port(args.at[1]))
        sb_wrong_type(sb, args, 1, "a port");
    sb_value text = call_rationals(sb, "rational:->string", SB_ARGS(args.at[0], sb_fixnum(10)));
    sb_write_text(sb, args.at[1], sb_string_text(sb, text, NULL));
    return SB_UNSPECIFIED;
}

static sb_value equal_rationals(sb_interp *sb, sb_args args) {
    return sb_boolean(call_rationals(sb, "rational:compare", args) == sb_fixnum(0));
}

static sb_value read_real(sb_interp *sb, sb_args args) {
    size_t size;
    const char *text = sb_string_text(sb, sb_string_arg(sb, args, 0), &size);
    return parse_real(sb, text, size, radix_arg(sb, args, 1));
}

static const struct {
    const char *operation;
    sb_primitive handler;
} operations[] = {
    {"add", {"+", add_reals, "a b", "Adds two real numbers."}},
    {"subtract", {"-", subtract_reals, "a b", "Subtracts one real number from another."}},
    {"multiply", {"*", multiply_reals, "a b", "Multiplies two real numbers."}},
    {"divide", {"/", divide_reals, "a b", "Divides one real number by another."}},
    {"compare", {"compare", compare_reals, "a b", "Compares two real numbers exactly."}},
};

static const sb_primitive printer = {"print", print_rational, "number port",
                                     "Prints an exact number."};
static const sb_primitive equality = {"equal", equal_rationals, "a b",
                                      "Whether two exact numbers are the same."};
static const sb_primitive reader = {"read", read_real, "string radix",
                                    "The real number that a string denotes, or #f."};

static void install(sb_interp *sb) {
    for (size_t i = 0; i < SB_COUNT(operations); i++)
        sb_put(sb, operations[i].operation, sb_tags("real", "real"),
               sb_make_primitive(sb, &operations[i].handler, NULL));
    static const char *const tags[] = {"bignum", "ratio"};
    for (size_t i = 0; i < SB_COUNT(tags); i++) {
        sb_put(sb, "print", sb_tag(tags[i]), sb_make_primitive(sb, &printer, NULL));
        sb_put(sb, "equal", sb_tag(tags[i]), sb_make_primitive(sb, &equality, NULL));
    }
    sb_put(sb, "read", sb_tag("number"), sb_make_primitive(sb, &reader, NULL));
}

SB_PLUGIN(.name = "tower",
          .description = "Integers of any size, ratios and floats: how they mix, read and print.",
          .install = install);
