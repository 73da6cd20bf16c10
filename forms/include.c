/* (include "file" ...) */
#include <switchboard.h>

static sb_node *build_include(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_value forms =
        sb_call(sb, sb_plugin_value(sb, "included-forms"), SB_ARGS(expression, SB_FALSE));
    return sb_eval_sequence(sb, forms, env);
}

static const sb_form include_form = {
    .shape = "(include file ...+)",
    .help =
        "Stands for the expressions in the files, which are found beside the file that says it.",
    .build = build_include,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("include"), sb_form_handler(sb, &include_form));
}

SB_PLUGIN(.name = "include", .description = "Takes program text from other files.",
          .required = "library", .install = install);
