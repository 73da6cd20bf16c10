/* (named-lambda (name parameter ...) body ...)
 *
 * The name shows when the procedure is printed or is called wrongly. The body cannot see it. */
#include <switchboard.h>

/* A procedure takes the name of the variable that it is defined as. That variable is renamed,
 * so nothing in the body refers to it. */
static sb_node *build_named_lambda(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_value header = sb_list_ref(expression, 1);
    sb_value name = sb_rename(sb, sb_car(header), env);
    sb_env *scope = sb_make_scope(sb, env, SB_NIL);
    sb_node *procedure = sb_node_lambda(sb, scope, sb_cdr(header), sb_list_tail(expression, 2));
    sb_node *definition = sb_node_define(sb, scope, name, procedure);
    sb_node *body = sb_node_sequence(sb, SB_NODES(definition, sb_node_reference(sb, scope, name)));
    return sb_node_bind(sb, scope, (sb_nodes){0}, body);
}

static const sb_form named_lambda_form = {
    .shape = "(named-lambda (name . parameters) body ...+)",
    .help = "Makes a procedure that prints with a name.",
    .build = build_named_lambda,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("named-lambda"), sb_form_handler(sb, &named_lambda_form));
}

SB_PLUGIN(.name = "named-lambda", .description = "Makes procedures that have a name.",
          .install = install);
