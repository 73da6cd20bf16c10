/* `values` and `call-with-values`. */
#include <switchboard.h>

static sb_value values(sb_interp *sb, sb_args args) {
    return sb_values(sb, args);
}

static sb_value consume(sb_interp *sb, sb_value result, sb_value consumer) {
    return sb_tail_call(sb, consumer, sb_values_of(&result));
}

static sb_value call_with_values(sb_interp *sb, sb_args args) {
    return sb_call_then(sb, args.at[0], SB_NO_ARGS, consume, args.at[1]);
}

static const sb_primitive primitives[] = {
    {"values", values, "value ...", "Gives all of its arguments as its values."},
    {"call-with-values", call_with_values, "producer consumer",
     "Calls the consumer with the values of the producer as its arguments."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}

SB_PLUGIN(.name = "values", .description = "Multiple values.", .install = install);
