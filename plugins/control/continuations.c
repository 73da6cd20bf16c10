/* `call/cc` and `dynamic-wind`. The machine does the work; these ask it to. */
#include <switchboard.h>

static sb_value call_with_continuation(sb_interp *sb, sb_args args) {
    return sb_call_with_continuation(sb, args.at[0]);
}

static sb_value dynamic_wind(sb_interp *sb, sb_args args) {
    for (size_t i = 0; i < args.count; i++)
        sb_procedure_arg(sb, args, i);
    return sb_call_with_wind(sb, args.at[0], args.at[1], args.at[2]);
}

static const sb_primitive primitives[] = {
    {"call-with-current-continuation", call_with_continuation, "procedure",
     "Calls a procedure with the rest of the computation, as a procedure."},
    {"call/cc", call_with_continuation, "procedure", "Short for call-with-current-continuation."},
    {"dynamic-wind", dynamic_wind, "before thunk after",
     "Calls a thunk, with before on every way into it and after on every way out."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}

SB_PLUGIN(.name = "continuations", .description = "First-class continuations and dynamic-wind.",
          .install = install);
