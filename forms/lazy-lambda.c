/* (lambda parameters body ...)
 *
 * Makes a procedure whose arguments are delayed. */
#include "lazy-procedure.h"

static sb_node *build_lambda(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_value parameters = sb_list_ref(expression, 1);
    sb_node *closure = sb_node_lambda(sb, env, parameters, sb_list_tail(expression, 2));
    return lazy_procedure(sb, closure, parameters);
}

static const sb_form lambda_form = {
    .shape = "(lambda parameters body ...+)",
    .help = "Makes a procedure whose arguments are evaluated when they are first needed.",
    .build = build_lambda,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("lambda"), sb_form_handler(sb, &lambda_form));
}

SB_PLUGIN(.name = "lazy-lambda", .description = "Makes procedures whose arguments are delayed.",
          .required = "thunks", .install = install);
