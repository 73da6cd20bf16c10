/* Inexact reals, which are boxed only when they do not fit in a value. */
#include "values/heap.h"
#include "values/layout.h"

sb_value sb_float(sb_interp *sb, double real) {
    sb_value value = immediate_float(real);
    if (LIKELY(value))
        return value;
    struct boxed_float *box = NEW(sb, struct boxed_float);
    *box = (struct boxed_float){{&float_type}, real};
    return sb_from_object(box);
}

bool sb_is_float(sb_value value) {
    return is_float(value);
}

double sb_float_value(sb_value real) {
    return is_immediate_float(real) ? immediate_float_value(real)
                                    : ((struct boxed_float *)real)->real;
}
