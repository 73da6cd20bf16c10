/* (let-syntax ((name transformer) ...) body ...)
 *
 * As in `let`, the transformers lie outside the new scope, and the body's definitions inside it. */
#include "bindings.h"
#include "transformer.h"

static sb_node *build_let_syntax(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_value bindings = sb_list_ref(expression, 1);
    check_distinct(sb, binding_names(sb, bindings), env);
    sb_env *scope = sb_make_scope(sb, env, SB_NIL);
    bind_keywords(sb, bindings, scope, env);
    return sb_node_bind(sb, scope, (sb_nodes){0},
                        sb_eval_sequence(sb, sb_list_tail(expression, 2), scope));
}

static const sb_form let_syntax_form = {
    .shape = "(let-syntax ((name transformer) ...) body ...+)",
    .help = "Binds keywords to macros in the body.",
    .build = build_let_syntax,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("let-syntax"), sb_form_handler(sb, &let_syntax_form));
}

SB_PLUGIN(.name = "let-syntax", .description = "Binds local macros.", .install = install);
