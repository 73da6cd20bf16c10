/* (cond-expand (requirement expression ...) ...)
 *
 * A requirement is a feature, (library name), `else`, or `and`, `or` or `not` of others. The
 * clauses that are not chosen are never analysed. */
#include <switchboard.h>

static sb_node *build_cond_expand(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_value forms = sb_call(sb, sb_plugin_value(sb, "chosen-forms"), SB_ARGS(expression));
    return sb_eval_sequence(sb, forms, env);
}

static const sb_form cond_expand_form = {
    .shape = "(cond-expand (requirement expression ...) ...)",
    .help = "Stands for the expressions of the first clause whose features are present.",
    .build = build_cond_expand,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("cond-expand"), sb_form_handler(sb, &cond_expand_form));
}

SB_PLUGIN(.name = "cond-expand",
          .description = "Chooses program text by the features of the implementation.",
          .required = "library", .install = install);
