/* Intervals, written `#[low high]`: numbers that are known only within bounds.
 *
 * The type gets all of its behaviour from entries in the table. `+` and `*` know nothing of it. */
#include <switchboard.h>

/* The bounds are Scheme numbers, so exact ones stay exact. */
typedef struct interval {
    sb_object object;
    sb_value low;
    sb_value high;
} interval;

static sb_type interval_type = {.name = "interval"};

static bool is_at_most(sb_interp *sb, sb_value a, sb_value b) {
    sb_value order = sb_arithmetic(sb, SB_COMPARE, a, b);
    return order == sb_fixnum(-1) || order == sb_fixnum(0);
}

static sb_value new_interval(sb_interp *sb, sb_value low, sb_value high) {
    if (!sb_is_a(low, &sb_real_type) || !sb_is_a(high, &sb_real_type) || !is_at_most(sb, low, high))
        sb_error(sb, "expected two real bounds, the lower first, but got %v and %v", low, high);
    interval *made = sb_new_object(sb, &interval_type, sizeof *made);
    made->low = low;
    made->high = high;
    return sb_from_object(made);
}

/* A real number counts as an interval of no width. */
static interval interval_arg(sb_interp *sb, sb_args args, size_t index) {
    if (sb_is_a(args.at[index], &sb_real_type))
        return (interval){.low = args.at[index], .high = args.at[index]};
    return *(interval *)sb_object_arg(sb, args, index, &interval_type);
}

static sb_value make_interval(sb_interp *sb, sb_args args) {
    return new_interval(sb, args.at[0], args.at[1]);
}

static sb_value lower_bound(sb_interp *sb, sb_args args) {
    return interval_arg(sb, args, 0).low;
}

static sb_value upper_bound(sb_interp *sb, sb_args args) {
    return interval_arg(sb, args, 0).high;
}

static sb_value add(sb_interp *sb, sb_args args) {
    interval a = interval_arg(sb, args, 0);
    interval b = interval_arg(sb, args, 1);
    return new_interval(sb, sb_arithmetic(sb, SB_ADD, a.low, b.low),
                        sb_arithmetic(sb, SB_ADD, a.high, b.high));
}

/* With negative bounds, any of the four products may be the least or the greatest. */
static sb_value multiply(sb_interp *sb, sb_args args) {
    interval a = interval_arg(sb, args, 0);
    interval b = interval_arg(sb, args, 1);
    sb_value products[] = {
        sb_arithmetic(sb, SB_MULTIPLY, a.low, b.low),
        sb_arithmetic(sb, SB_MULTIPLY, a.low, b.high),
        sb_arithmetic(sb, SB_MULTIPLY, a.high, b.low),
        sb_arithmetic(sb, SB_MULTIPLY, a.high, b.high),
    };
    sb_value low = products[0];
    sb_value high = products[0];
    for (size_t index = 1; index < SB_COUNT(products); index++) {
        low = is_at_most(sb, low, products[index]) ? low : products[index];
        high = is_at_most(sb, products[index], high) ? high : products[index];
    }
    return new_interval(sb, low, high);
}

static sb_value equal(sb_interp *sb, sb_args args) {
    interval a = interval_arg(sb, args, 0);
    interval b = interval_arg(sb, args, 1);
    return sb_boolean(sb_eqv(sb, a.low, b.low) && sb_eqv(sb, a.high, b.high));
}

/* Calling an interval asks whether it holds a number or another interval. */
static sb_value holds(sb_interp *sb, sb_args args) {
    interval outer = interval_arg(sb, args, 0);
    sb_args operands = sb_list_to_args(sb, args.at[1]);
    if (operands.count != 1)
        sb_error(sb, "an interval takes 1 argument, but got %zu", operands.count);
    interval inner = interval_arg(sb, operands, 0);
    return sb_boolean(is_at_most(sb, outer.low, inner.low) &&
                      is_at_most(sb, inner.high, outer.high));
}

static sb_value print(sb_interp *sb, sb_args args) {
    interval shown = interval_arg(sb, args, 0);
    sb_printf(sb, args.at[1], "#[%V %V]", shown.low, shown.high);
    return SB_UNSPECIFIED;
}

/* The reader has taken the `#[` already. */
static sb_value read_interval(sb_interp *sb, sb_args args) {
    sb_value port = args.at[0];
    sb_value low = sb_read(sb, port);
    sb_value high = sb_read(sb, port);
    while (sb_peek_character(sb, port) == ' ')
        sb_read_character(sb, port);
    if (sb_read_character(sb, port) != ']')
        sb_error_of_kind(sb, "read", "expected ] after the two bounds of an interval");
    return new_interval(sb, low, high);
}

static const sb_primitive primitives[] = {
    {"make-interval", make_interval, "low high", "The interval from low to high."},
    {"lower-bound", lower_bound, "interval", "The least number in an interval."},
    {"upper-bound", upper_bound, "interval", "The greatest number in an interval."},
};

static const sb_primitive add_handler = {"+", add, "a b", "Adds intervals."};
static const sb_primitive multiply_handler = {"*", multiply, "a b", "Multiplies intervals."};
static const sb_primitive equal_handler = {"equal?", equal, "a b", "Compares the bounds."};
static const sb_primitive apply_handler = {"interval", holds, "interval arguments",
                                           "Whether an interval holds its argument."};
static const sb_primitive print_handler = {"write", print, "interval port", "Shows #[low high]."};
static const sb_primitive read_handler = {"#[", read_interval, "port", "Reads #[low high]."};

/* `real` is a family, so these three entries serve integers, ratios and floats alike. */
static void put_arithmetic(sb_interp *sb, const char *operation, const sb_primitive *primitive) {
    sb_value handler = sb_make_primitive(sb, primitive, NULL);
    sb_put(sb, operation, sb_tags("interval", "interval"), handler);
    sb_put(sb, operation, sb_tags("interval", "real"), handler);
    sb_put(sb, operation, sb_tags("real", "interval"), handler);
}

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
    put_arithmetic(sb, "add", &add_handler);
    put_arithmetic(sb, "multiply", &multiply_handler);
    sb_put(sb, "equal", sb_tag("interval"), sb_make_primitive(sb, &equal_handler, NULL));
    sb_put(sb, "apply", sb_tag("interval"), sb_make_primitive(sb, &apply_handler, NULL));
    sb_put(sb, "print", sb_tag("interval"), sb_make_primitive(sb, &print_handler, NULL));
    sb_put(sb, "read", sb_notation("#["), sb_make_primitive(sb, &read_handler, NULL));
}

SB_PLUGIN(.name = "interval", .description = "Interval arithmetic.", .install = install);
