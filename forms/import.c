/* (import import-set ...), where an import set is one of
 *
 *     (library name ...)
 *     (only import-set name ...)
 *     (except import-set name ...)
 *     (prefix import-set prefix)
 *     (rename import-set (name new-name) ...)
 *
 * A library may export keywords, so its names are bound at once, before what follows is analysed.
 */
#include <switchboard.h>

static sb_node *build_import(sb_interp *sb, sb_value expression, sb_env *env) {
    if (sb_env_parent(env))
        sb_syntax_error(sb, expression,
                        "it must stand at top level\nMove it to the head of the file.");
    sb_call(sb, sb_plugin_value(sb, "import-into!"), SB_ARGS(sb_from_env(env), expression));
    return sb_node_constant(sb, SB_UNSPECIFIED);
}

static const sb_form import_form = {
    .shape = "(import import-set ...+)",
    .help = "Binds the names that libraries export; only, except, prefix and rename adjust them.",
    .build = build_import,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("import"), sb_form_handler(sb, &import_form));
}

SB_PLUGIN(.name = "import", .description = "Imports libraries.", .required = "library",
          .install = install);
