/* A plugin that replaces `if` with one that takes the other branch. */
#include <switchboard.h>

static sb_node *build(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_nodes parts = sb_eval_each(sb, sb_cdr(expression), env);
    return sb_node_branch(sb, parts.at[0], parts.at[2], parts.at[1]);
}

static const sb_form form = {.shape = "(if test alternative consequent)", .build = build};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("if"), sb_form_handler(sb, &form));
}

SB_PLUGIN(.name = "reversed-if", .description = "A contrary if.", .install = install);
