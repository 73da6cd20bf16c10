/* Hands a call to the table when its argument is not a standard real, or its result is not. */
#include "arithmetic.h"

sb_value try_generic(sb_interp *sb, const char *operation, sb_args args) {
    sb_value handler = sb_dispatch(sb, sb_symbol(operation), args.at[0], NULL);
    return handler ? sb_call(sb, handler, args) : NULL;
}

sb_value call_generic(sb_interp *sb, const char *operation, sb_args args, const char *expected) {
    sb_value result = try_generic(sb, operation, args);
    if (!result)
        sb_wrong_type(sb, args, 0, expected);
    return result;
}

sb_value leave_the_reals(sb_interp *sb, const char *operation, sb_value real) {
    sb_value result = try_generic(sb, operation, SB_ARGS(real));
    if (!result)
        sb_error(sb, "no real result for %v\nThe plugin `complex` gives a complex one.", real);
    return result;
}
