/* The four operations, equality and exactness. They work on the parts with the interpreter's own
 * arithmetic, except that four floats are worked on directly. */
#include "complex_numbers.h"

/* An exact zero changes nothing, not even the sign of a float's zero. */
static sb_value add_parts(sb_interp *sb, sb_value a, sb_value b) {
    if (a == sb_fixnum(0))
        return b;
    return b == sb_fixnum(0) ? a : add(sb, a, b);
}

static sb_value subtract_parts(sb_interp *sb, sb_value a, sb_value b) {
    return a == sb_fixnum(0) ? negate(sb, b) : subtract(sb, a, b);
}

/* An exact zero stays one, so that a part that is absent does not meet an infinity. */
static sb_value multiply_parts(sb_interp *sb, sb_value a, sb_value b) {
    return a == sb_fixnum(0) || b == sb_fixnum(0) ? sb_fixnum(0) : multiply(sb, a, b);
}

static sb_value add_complex(sb_interp *sb, sb_args args) {
    const struct floats *a = floats_of(args.at[0]);
    const struct floats *b = floats_of(args.at[1]);
    if (a && b)
        return from_doubles(sb, a->real + b->real, a->imaginary + b->imaginary);
    struct parts x = parts_arg(sb, args, 0);
    struct parts y = parts_arg(sb, args, 1);
    return make_rectangular(sb, add_parts(sb, x.real, y.real),
                            add_parts(sb, x.imaginary, y.imaginary));
}

static sb_value subtract_complex(sb_interp *sb, sb_args args) {
    const struct floats *a = floats_of(args.at[0]);
    const struct floats *b = floats_of(args.at[1]);
    if (a && b)
        return from_doubles(sb, a->real - b->real, a->imaginary - b->imaginary);
    struct parts x = parts_arg(sb, args, 0);
    struct parts y = parts_arg(sb, args, 1);
    return make_rectangular(sb, subtract_parts(sb, x.real, y.real),
                            subtract_parts(sb, x.imaginary, y.imaginary));
}

static struct parts product(sb_interp *sb, struct parts x, struct parts y) {
    return (struct parts){subtract_parts(sb, multiply_parts(sb, x.real, y.real),
                                         multiply_parts(sb, x.imaginary, y.imaginary)),
                          add_parts(sb, multiply_parts(sb, x.real, y.imaginary),
                                    multiply_parts(sb, x.imaginary, y.real))};
}

static sb_value multiply_complex(sb_interp *sb, sb_args args) {
    const struct floats *a = floats_of(args.at[0]);
    const struct floats *b = floats_of(args.at[1]);
    if (a && b)
        return from_doubles(sb, a->real * b->real - a->imaginary * b->imaginary,
                            a->real * b->imaginary + a->imaginary * b->real);
    struct parts x = parts_arg(sb, args, 0);
    struct parts y = parts_arg(sb, args, 1);
    struct parts result = product(sb, x, y);
    if (is_exact(result) && !(is_exact(x) && is_exact(y)))
        return sb_float(sb, 0);
    return make_rectangular(sb, result.real, result.imaginary);
}

static sb_value divide_complex(sb_interp *sb, sb_args args) {
    struct parts x = parts_arg(sb, args, 0);
    struct parts y = parts_arg(sb, args, 1);
    if (y.imaginary == sb_fixnum(0))
        return make_rectangular(sb, divide(sb, x.real, y.real), divide(sb, x.imaginary, y.real));
    if (!is_exact(x) || !is_exact(y))
        /* C's division scales its operands, so that the squares below do not overflow. */
        return from_c_complex(sb, to_c_complex(sb, x) / to_c_complex(sb, y));
    struct parts conjugate = {y.real, negate(sb, y.imaginary)};
    struct parts above = product(sb, x, conjugate);
    sb_value below = product(sb, y, conjugate).real;
    return make_rectangular(sb, divide(sb, above.real, below), divide(sb, above.imaginary, below));
}

static sb_value compare_complex(sb_interp *sb, sb_args args) {
    struct parts x = parts_arg(sb, args, 0);
    struct parts y = parts_arg(sb, args, 1);
    bool equal =
        compare(sb, x.real, y.real) == EQUAL && compare(sb, x.imaginary, y.imaginary) == EQUAL;
    return equal ? sb_fixnum(0) : SB_FALSE;
}

static sb_value equal_complex(sb_interp *sb, sb_args args) {
    struct parts x = parts_arg(sb, args, 0);
    struct parts y = parts_arg(sb, args, 1);
    return sb_boolean(sb_eqv(sb, x.real, y.real) && sb_eqv(sb, x.imaginary, y.imaginary));
}

static sb_value ordered_test(SB_UNUSED sb_interp *sb, SB_UNUSED sb_args args) {
    return SB_FALSE;
}

static sb_value exact_test(sb_interp *sb, sb_args args) {
    return sb_boolean(is_exact(parts_arg(sb, args, 0)));
}

static bool is_of_class(sb_value part, int class) {
    return sb_is_float(part) && fpclassify(sb_float_value(part)) == class;
}

static sb_value class_test(sb_interp *sb, sb_args args, int class) {
    struct parts parts = parts_arg(sb, args, 0);
    return sb_boolean(is_of_class(parts.real, class) || is_of_class(parts.imaginary, class));
}

static sb_value infinite_test(sb_interp *sb, sb_args args) {
    return class_test(sb, args, FP_INFINITE);
}

static sb_value nan_test(sb_interp *sb, sb_args args) {
    return class_test(sb, args, FP_NAN);
}

static sb_value exact(sb_interp *sb, sb_args args) {
    struct parts parts = parts_arg(sb, args, 0);
    return make_rectangular(sb, call_standard(sb, "exact", SB_ARGS(parts.real)),
                            call_standard(sb, "exact", SB_ARGS(parts.imaginary)));
}

static sb_value inexact(sb_interp *sb, sb_args args) {
    return from_c_complex(sb, to_c_complex(sb, parts_arg(sb, args, 0)));
}

static const struct entry on_two[] = {
    {"add", {"+", add_complex, "a b", "Adds two complex numbers."}},
    {"subtract", {"-", subtract_complex, "a b", "Subtracts one complex number from another."}},
    {"multiply", {"*", multiply_complex, "a b", "Multiplies two complex numbers."}},
    {"divide", {"/", divide_complex, "a b", "Divides one complex number by another."}},
    {"compare", {"=", compare_complex, "a b", "0 for equal complex numbers, and else #f."}},
};

static const struct entry on_one[] = {
    {"equal", {"eqv?", equal_complex, "a b", "Whether two complex numbers have the same parts."}},
    {"ordered?", {"ordered?", ordered_test, "number", "#f, as complex numbers have no order."}},
    {"exact?", {"exact?", exact_test, "number", "Whether both parts are exact."}},
    {"infinite?", {"infinite?", infinite_test, "number", "Whether either part is infinite."}},
    {"nan?", {"nan?", nan_test, "number", "Whether either part is +nan.0."}},
    {"exact", {"exact", exact, "number", "Makes both parts exact."}},
    {"inexact", {"inexact", inexact, "number", "Makes both parts inexact."}},
};

void put_operations(sb_interp *sb) {
    put_entries(sb, sb_tags("complex", "complex"), on_two, SB_COUNT(on_two));
    put_entries(sb, sb_tags("complex", "real"), on_two, SB_COUNT(on_two));
    put_entries(sb, sb_tags("real", "complex"), on_two, SB_COUNT(on_two));
    put_entries(sb, sb_tag("complex"), on_one, SB_COUNT(on_one));
}
