/* The process that the program runs in: its arguments, its environment and its end. */
#include <switchboard.h>

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static sb_value command_line(sb_interp *sb, SB_UNUSED sb_args args) {
    sb_value words = sb_setting(sb, "command-line");
    return words ? words : sb_list(sb, 1, sb_string(sb, ""));
}

/* The system keeps only a byte, and a failure such as 256 must not come out as success. */
static int exit_status(sb_args args) {
    if (args.count == 0 || args.at[0] == SB_TRUE || args.at[0] == sb_fixnum(0))
        return EXIT_SUCCESS;
    int status = sb_is_fixnum(args.at[0]) ? (int)(sb_fixnum_value(args.at[0]) & 0xFF) : 0;
    return status ? status : EXIT_FAILURE;
}

static sb_value exit_program(sb_interp *sb, sb_args args) {
    sb_exit(sb, exit_status(args), true);
}

static sb_value emergency_exit(sb_interp *sb, sb_args args) {
    sb_exit(sb, exit_status(args), false);
}

static sb_value get_environment_variable(sb_interp *sb, sb_args args) {
    const char *name = sb_text_arg(sb, args, 0);
    sb_check_access(sb, "read an environment variable");
    const char *value = getenv(name);
    return value ? sb_string(sb, value) : SB_FALSE;
}

static sb_value get_environment_variables(sb_interp *sb, SB_UNUSED sb_args args) {
    sb_check_access(sb, "read the environment variables");
    sb_list_builder variables = {0};
    for (char **entry = environ; entry && *entry; entry++) {
        const char *equals = strchr(*entry, '=');
        if (equals)
            sb_list_add(sb, &variables,
                        sb_cons(sb, sb_string_sized(sb, *entry, (size_t)(equals - *entry)),
                                sb_string(sb, equals + 1)));
    }
    return sb_list_finish(&variables, SB_NIL);
}

static const sb_primitive primitives[] = {
    {"command-line", command_line, "", "The program's name and arguments, as a list of strings."},
    {"exit", exit_program, "[status]", "Runs pending dynamic-wind exits and ends the program."},
    {"emergency-exit", emergency_exit, "[status]", "Ends the program at once."},
    {"get-environment-variable", get_environment_variable, "name",
     "The value of an environment variable, or #f."},
    {"get-environment-variables", get_environment_variables, "",
     "All environment variables, as an association list."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}

SB_PLUGIN(.name = "process", .description = "The command line, environment variables and exit.",
          .install = install);
