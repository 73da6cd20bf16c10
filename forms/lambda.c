/* (lambda (name ...) body ...)
 * (lambda (name ... . rest) body ...)
 * (lambda all body ...)
 *
 * A procedure is three things: parameters, a body, and the environment of the `lambda` expression.
 * Keeping that environment is what makes scope lexical. */
#include <switchboard.h>

static sb_node *build_lambda(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_value parameters = sb_list_ref(expression, 1);
    sb_value body = sb_list_tail(expression, 2);
    return sb_node_lambda(sb, env, parameters, body);
}

static const sb_form lambda_form = {
    .shape = "(lambda parameters body ...+)",
    .help = "Makes a procedure that remembers the environment in which it was made.",
    .build = build_lambda,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("lambda"), sb_form_handler(sb, &lambda_form));
}

SB_PLUGIN(.name = "lambda", .description = "Makes procedures.", .install = install);
