/* (include-ci "file" ...) */
#include <switchboard.h>

static sb_node *build_include_ci(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_value forms =
        sb_call(sb, sb_plugin_value(sb, "included-forms"), SB_ARGS(expression, SB_TRUE));
    return sb_eval_sequence(sb, forms, env);
}

static const sb_form include_ci_form = {
    .shape = "(include-ci file ...+)",
    .help = "Like include, but reads the files as if they began with #!fold-case.",
    .build = build_include_ci,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("include-ci"), sb_form_handler(sb, &include_ci_form));
}

SB_PLUGIN(.name = "include-ci",
          .description = "Takes program text from other files, ignoring letter case.",
          .required = "library", .install = install);
