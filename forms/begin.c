/* (begin expression ...)
 *
 * It makes no frame, so definitions inside it belong to the environment around it. */
#include <switchboard.h>

static sb_node *build_begin(sb_interp *sb, sb_value expression, sb_env *env) {
    return sb_eval_sequence(sb, sb_cdr(expression), env);
}

static const sb_form begin_form = {
    .shape = "(begin expression ...)",
    .help = "Evaluates the expressions in turn, and gives the value of the last.",
    .build = build_begin,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("begin"), sb_form_handler(sb, &begin_form));
}

SB_PLUGIN(.name = "begin", .description = "Evaluates expressions in sequence.", .install = install);
