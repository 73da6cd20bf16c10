/* `apply` and `procedure?`. */
#include <switchboard.h>

/* Up to this many arguments need no memory from the collector. */
enum {
    FEW_ARGUMENTS = 32
};

static sb_value apply(sb_interp *sb, sb_args args) {
    sb_value list = args.at[args.count - 1];
    ptrdiff_t length = sb_list_length(list);
    if (length < 0)
        sb_wrong_type(sb, args, args.count - 1, "a list");
    size_t leading = args.count - 2;
    size_t count = leading + (size_t)length;
    sb_value few[FEW_ARGUMENTS];
    sb_value *all = count <= FEW_ARGUMENTS ? few : sb_allocate(sb, count, sizeof(sb_value));
    for (size_t i = 0; i < leading; i++)
        all[i] = args.at[i + 1];
    for (size_t i = leading; i < count; i++, list = sb_cdr(list))
        all[i] = sb_car(list);
    return sb_tail_call(sb, args.at[0], (sb_args){all, count});
}

static sb_value is_procedure(sb_interp *sb, sb_args args) {
    return sb_boolean(sb_is_procedure(sb, args.at[0]));
}

static const sb_primitive primitives[] = {
    {"apply", apply, "procedure argument ... list",
     "Calls a procedure with the arguments given; the last is a list of the rest."},
    {"procedure?", is_procedure, "value", "Whether a value can be called."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}

SB_PLUGIN(.name = "apply", .description = "Calls a procedure with a list of arguments.",
          .install = install);
