/* The four operators and the comparisons. They leave it to the table to say what is an operand, so
 * they work on any type that has entries for `add`, `compare` and the rest. */
#include "arithmetic.h"

/* The only argument of a call. No operation is done on it, so this asks whether one could be. */
static sb_value lone_operand(sb_interp *sb, sb_args args, const char *operation) {
    sb_value operand = args.at[0];
    if (!sb_is_number(operand) && !sb_dispatch(sb, sb_symbol(operation), operand, operand))
        sb_wrong_type(sb, args, 0, "a number");
    return operand;
}

static sb_value fold(sb_interp *sb, sb_operation operation, sb_args args) {
    sb_value result = args.at[0];
    for (size_t i = 1; i < args.count; i++)
        result = sb_arithmetic(sb, operation, result, args.at[i]);
    return result;
}

static sb_value plus(sb_interp *sb, sb_args args) {
    if (args.count == 0)
        return sb_fixnum(0);
    return args.count == 1 ? lone_operand(sb, args, "add") : fold(sb, SB_ADD, args);
}

static sb_value times(sb_interp *sb, sb_args args) {
    if (args.count == 0)
        return sb_fixnum(1);
    return args.count == 1 ? lone_operand(sb, args, "multiply") : fold(sb, SB_MULTIPLY, args);
}

static sb_value minus(sb_interp *sb, sb_args args) {
    if (args.count > 1)
        return fold(sb, SB_SUBTRACT, args);
    sb_value operand = args.at[0];
    if (sb_is_float(operand))
        return sb_float(sb, -sb_float_value(operand));
    if (sb_is_fixnum(operand) || sb_dispatch(sb, sb_symbol("subtract"), sb_fixnum(0), operand))
        return subtract(sb, sb_fixnum(0), operand);
    return negate(sb, lone_operand(sb, args, "multiply"));
}

static sb_value over(sb_interp *sb, sb_args args) {
    if (args.count > 1)
        return fold(sb, SB_DIVIDE, args);
    return divide(sb, sb_fixnum(1), lone_operand(sb, args, "divide"));
}

static sb_value square(sb_interp *sb, sb_args args) {
    return multiply(sb, args.at[0], args.at[0]);
}

/* A type whose `compare` entry knows only equality says so with an entry for `ordered?`. */
static sb_value ordered_arg(sb_interp *sb, sb_args args, size_t index) {
    sb_value operand = args.at[index];
    if (!sb_is_a(operand, &sb_real_type) &&
        try_generic(sb, "ordered?", SB_ARGS(operand)) == SB_FALSE)
        sb_wrong_type(sb, args, index, "a real number");
    return operand;
}

/* It goes on after the answer is known, so that every argument's type is checked. */
static sb_value chain(sb_interp *sb, sb_args args, unsigned wanted) {
    if (args.count == 1)
        lone_operand(sb, args, "compare");
    bool holds = true;
    for (size_t i = 1; i < args.count; i++)
        if (!(compare(sb, args.at[i - 1], args.at[i]) & wanted))
            holds = false;
    return sb_boolean(holds);
}

static sb_value ordered_chain(sb_interp *sb, sb_args args, unsigned wanted) {
    for (size_t i = 0; i < args.count; i++)
        ordered_arg(sb, args, i);
    return chain(sb, args, wanted);
}

static sb_value equal(sb_interp *sb, sb_args args) {
    return chain(sb, args, EQUAL);
}

static sb_value less(sb_interp *sb, sb_args args) {
    return ordered_chain(sb, args, LESS);
}

static sb_value greater(sb_interp *sb, sb_args args) {
    return ordered_chain(sb, args, GREATER);
}

static sb_value at_most(sb_interp *sb, sb_args args) {
    return ordered_chain(sb, args, LESS | EQUAL);
}

static sb_value at_least(sb_interp *sb, sb_args args) {
    return ordered_chain(sb, args, GREATER | EQUAL);
}

static enum order sign_of(sb_interp *sb, sb_args args) {
    return compare(sb, lone_operand(sb, args, "compare"), sb_fixnum(0));
}

static sb_value zero(sb_interp *sb, sb_args args) {
    return sb_boolean(sign_of(sb, args) == EQUAL);
}

static sb_value positive(sb_interp *sb, sb_args args) {
    ordered_arg(sb, args, 0);
    return sb_boolean(sign_of(sb, args) == GREATER);
}

static sb_value negative(sb_interp *sb, sb_args args) {
    ordered_arg(sb, args, 0);
    return sb_boolean(sign_of(sb, args) == LESS);
}

static sb_value absolute_value(sb_interp *sb, sb_args args) {
    sb_value operand = ordered_arg(sb, args, 0);
    if (is_standard_real(operand))
        return absolute(sb, operand);
    sb_value result = try_generic(sb, "abs", args);
    if (result)
        return result;
    return sign_of(sb, args) == LESS ? minus(sb, args) : operand;
}

static bool is_nan(sb_value value) {
    return sb_is_float(value) && isnan(sb_float_value(value));
}

static sb_value extreme(sb_interp *sb, sb_args args, enum order wanted) {
    lone_operand(sb, args, "compare");
    sb_value best = ordered_arg(sb, args, 0);
    bool inexact = sb_is_float(best);
    for (size_t i = 1; i < args.count; i++) {
        sb_value next = ordered_arg(sb, args, i);
        inexact = inexact || sb_is_float(next);
        if (compare(sb, next, best) == wanted || is_nan(next))
            best = next;
    }
    return inexact && is_standard_real(best) ? to_inexact(sb, best) : best;
}

static sb_value maximum(sb_interp *sb, sb_args args) {
    return extreme(sb, args, GREATER);
}

static sb_value minimum(sb_interp *sb, sb_args args) {
    return extreme(sb, args, LESS);
}

static const sb_primitive primitives[] = {
    {"+", plus, "number ...", "The sum of the numbers."},
    {"*", times, "number ...", "The product of the numbers."},
    {"-", minus, "number other ...", "A number less the others, or its negation if it is alone."},
    {"/", over, "number other ...", "A number over the others, or its reciprocal if it is alone."},
    {"square", square, "number", "A number times itself."},
    {"=", equal, "number other ...", "Whether the numbers are all equal."},
    {"<", less, "number other ...", "Whether each number is less than the next."},
    {">", greater, "number other ...", "Whether each number is greater than the next."},
    {"<=", at_most, "number other ...", "Whether no number is greater than the next."},
    {">=", at_least, "number other ...", "Whether no number is less than the next."},
    {"zero?", zero, "number", "Whether a number is zero."},
    {"positive?", positive, "number", "Whether a number is above zero."},
    {"negative?", negative, "number", "Whether a number is below zero."},
    {"abs", absolute_value, "number", "A real number without its sign."},
    {"max", maximum, "number other ...", "The largest number; inexact if any of them is."},
    {"min", minimum, "number other ...", "The smallest number; inexact if any of them is."},
};

void define_operators(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}
