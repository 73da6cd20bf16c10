/* `make-parameter`. */
#include <switchboard.h>

static sb_value make_parameter(sb_interp *sb, sb_args args) {
    if (args.count == 1)
        return sb_make_parameter(sb, args.at[0], SB_FALSE);
    sb_value converter = sb_procedure_arg(sb, args, 1);
    return sb_call_then(sb, converter, SB_ARGS(args.at[0]), sb_make_parameter, converter);
}

static const sb_primitive primitives[] = {
    {"make-parameter", make_parameter, "value [converter]",
     "A parameter object for parameterize; each of its values passes through the converter."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}

SB_PLUGIN(.name = "parameters",
          .description = "Parameter objects: values that are bound dynamically.",
          .install = install);
