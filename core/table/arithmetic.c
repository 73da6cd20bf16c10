/* Generic arithmetic: the core's own cases first, then the table. */
#include "table/dispatch.h"
#include "values/layout.h"

static sb_value fixnum_if_it_fits(intptr_t integer) {
    return integer >= SB_FIXNUM_MIN && integer <= SB_FIXNUM_MAX ? sb_fixnum(integer) : NULL;
}

/* NULL if the result is not a fixnum. */
static sb_value on_fixnums(sb_interp *sb, sb_operation operation, intptr_t a, intptr_t b) {
    intptr_t product;
    switch (operation) {
    case SB_ADD:
        return fixnum_if_it_fits(a + b);
    case SB_SUBTRACT:
        return fixnum_if_it_fits(a - b);
    case SB_MULTIPLY:
        return __builtin_mul_overflow(a, b, &product) ? NULL : fixnum_if_it_fits(product);
    case SB_DIVIDE:
        if (b == 0)
            sb_error(sb, "division by zero");
        return a % b == 0 ? fixnum_if_it_fits(a / b) : NULL;
    default:
        return sb_fixnum((a > b) - (a < b));
    }
}

static sb_value on_floats(sb_interp *sb, sb_operation operation, double a, double b) {
    switch (operation) {
    case SB_ADD:
        return sb_float(sb, a + b);
    case SB_SUBTRACT:
        return sb_float(sb, a - b);
    case SB_MULTIPLY:
        return sb_float(sb, a * b);
    case SB_DIVIDE:
        return sb_float(sb, a / b);
    default:
        return __builtin_isunordered(a, b) ? SB_FALSE : sb_fixnum((a > b) - (a < b));
    }
}

static SB_NORETURN void no_handler(sb_interp *sb, sb_value operation, sb_value a, sb_value b) {
    sb_value culprit = sb_is_number(a) ? b : a;
    if (!sb_is_number(culprit) && !sb_is_a(culprit, &sb_record_type) &&
        sb_builtin_type(sb_type_of(culprit)->name))
        sb_wrong_type(sb, SB_ARGS(culprit), 0, "a number");
    sb_error(sb, "cannot %v %v and %v\nThe table has no entry for %v with the tags %s and %s.",
             operation, a, b, operation, sb_type_of(a)->name, sb_type_of(b)->name);
}

sb_value sb_arithmetic(sb_interp *sb, sb_operation operation, sb_value a, sb_value b) {
    if (sb_is_fixnum(a) && sb_is_fixnum(b)) {
        sb_value result = on_fixnums(sb, operation, sb_fixnum_value(a), sb_fixnum_value(b));
        if (result)
            return result;
    } else if (is_float(a) && is_float(b)) {
        return on_floats(sb, operation, sb_float_value(a), sb_float_value(b));
    }
    sb_value handler = sb_dispatch(sb, operations.arithmetic[operation], a, b);
    if (!handler)
        no_handler(sb, operations.arithmetic[operation], a, b);
    sb_value result = sb_call(sb, handler, SB_ARGS(a, b));
    if (operation == SB_COMPARE && result != SB_FALSE && !sb_is_fixnum(result))
        sb_error(sb, "the compare handler gave %v\nIt must give -1, 0, 1 or #f.", result);
    return result;
}
