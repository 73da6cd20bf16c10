/* MIT Scheme's own names for environments, procedures and the console. Those that take
 * a procedure are in `mit-system.scm`. */
#include "../ports/port-arguments.h"

static void start_line(sb_interp *sb, sb_value port) {
    if (sb_port_column(port) > 0)
        sb_write_text(sb, port, "\n");
}

static sb_value fresh_line(sb_interp *sb, sb_args args) {
    start_line(sb, port_arg(sb, args, 0, TEXT_OUTPUT));
    return SB_UNSPECIFIED;
}

static sb_value warn(sb_interp *sb, sb_args args) {
    sb_value port = sb_current_port(sb, SB_OUTPUT);
    start_line(sb, port);
    sb_printf(sb, port, ";Warning: %V", args.at[0]);
    for (size_t i = 1; i < args.count; i++)
        sb_printf(sb, port, " %v", args.at[i]);
    sb_write_text(sb, port, "\n");
    return SB_UNSPECIFIED;
}

static bool is_compound(sb_interp *sb, sb_value value) {
    return sb_is_procedure(sb, value) && sb_describe(sb, value)->body &&
           !sb_describe(sb, value)->plugin;
}

static sb_value compound_test(sb_interp *sb, sb_args args) {
    return sb_boolean(is_compound(sb, args.at[0]));
}

static sb_value builtin_test(sb_interp *sb, sb_args args) {
    return sb_boolean(sb_is_procedure(sb, args.at[0]) && !is_compound(sb, args.at[0]));
}

static sb_value procedure_arity(sb_interp *sb, sb_args args) {
    const sb_description *about = sb_describe(sb, sb_procedure_arg(sb, args, 0));
    return sb_cons(sb, sb_fixnum((intptr_t)about->minimum),
                   about->maximum == SIZE_MAX ? SB_FALSE : sb_fixnum((intptr_t)about->maximum));
}

static sb_value procedure_lambda(sb_interp *sb, sb_args args) {
    if (!is_compound(sb, args.at[0]))
        sb_wrong_type(sb, args, 0, "a procedure that the program made");
    const sb_description *about = sb_describe(sb, args.at[0]);
    sb_value header =
        about->name ? sb_cons(sb, sb_symbol(about->name), about->parameters) : about->parameters;
    return sb_strip(sb, sb_cons(sb, sb_symbol(about->name ? "named-lambda" : "lambda"),
                                sb_cons(sb, header, about->body)));
}

static sb_value environment_test(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(sb_to_env(args.at[0]) != NULL);
}

static sb_value is_bound(sb_interp *sb, sb_args args) {
    sb_env *env = sb_env_arg(sb, args, 0);
    sb_value name = sb_symbol_arg(sb, args, 1);
    return sb_boolean(sb_lookup_keyword(sb, env, name) || sb_lookup(sb, env, name));
}

static sb_value look_up(sb_interp *sb, sb_args args) {
    sb_env *env = sb_env_arg(sb, args, 0);
    sb_value value = sb_lookup(sb, env, sb_symbol_arg(sb, args, 1));
    if (!value)
        sb_wrong_type(sb, args, 1, "a name that is bound");
    return value;
}

static sb_value define(sb_interp *sb, sb_args args) {
    sb_env *env = sb_env_arg(sb, args, 0);
    sb_define(sb, env, sb_symbol_arg(sb, args, 1), args.at[2]);
    return SB_UNSPECIFIED;
}

static sb_value assign(sb_interp *sb, sb_args args) {
    sb_env *env = sb_env_arg(sb, args, 0);
    sb_assign(sb, env, sb_symbol_arg(sb, args, 1), args.at[2]);
    return SB_UNSPECIFIED;
}

static sb_value extend(sb_interp *sb, sb_args args) {
    sb_env *parent = args.count > 0 ? sb_env_arg(sb, args, 0) : sb_global_env(sb);
    return sb_from_env(sb_make_frame(sb, parent, SB_NIL, SB_NO_ARGS));
}

static sb_value own_variables(sb_interp *sb, sb_args args) {
    sb_env *env = sb_env_arg(sb, args, 0);
    sb_list_builder names = {0};
    for (sb_value rest = sb_env_names(sb, env); rest != SB_NIL; rest = sb_cdr(rest))
        if ((sb_env_parent(env) || !sb_is_imported(sb, env, sb_car(rest))) &&
            sb_lookup(sb, env, sb_car(rest)))
            sb_list_add(sb, &names, sb_car(rest));
    return sb_list_finish(&names, SB_NIL);
}

static sb_value collect(sb_interp *sb, SB_UNUSED sb_args args) {
    sb_collect(sb);
    return SB_UNSPECIFIED;
}

static const sb_primitive primitives[] = {
    {"fresh-line", fresh_line, "[port]", "Ends the line, unless nothing is on it yet."},
    {"warn", warn, "message irritant ...", "Prints a warning and goes on."},
    {"compound-procedure?", compound_test, "value", "Whether the program made a procedure."},
    {"primitive-procedure?", builtin_test, "value", "Whether a value is a built-in procedure."},
    {"compiled-procedure?", builtin_test, "value", "Whether a value is a built-in procedure."},
    {"procedure-arity", procedure_arity, "procedure",
     "The pair of the fewest and most arguments; the most is #f for any number."},
    {"procedure-lambda", procedure_lambda, "procedure", "The expression that made a procedure."},
    {"environment?", environment_test, "value", "Whether a value is an environment."},
    {"environment-bound?", is_bound, "environment name", "Whether a name means anything there."},
    {"environment-lookup", look_up, "environment name", "The value of a variable there."},
    {"environment-define", define, "environment name value", "Defines a variable there."},
    {"environment-assign!", assign, "environment name value", "Assigns a variable there."},
    {"extend-top-level-environment", extend, "environment", "A new, empty frame in another."},
    {"make-top-level-environment", extend, "", "A new, empty frame in the global environment."},
    {"%own-variables", own_variables, "environment", "The variables that were defined there."},
    {"gc-flip", collect, "", "Collects garbage now."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
    sb_install_file(sb, "mit-system.scm");
}

SB_PLUGIN(.name = "mit-system",
          .description = "MIT Scheme's names for environments, procedures and timing.",
          .required = "sicp-names", .install = install);
