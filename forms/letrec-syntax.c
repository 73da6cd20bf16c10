/* (letrec-syntax ((name transformer) ...) body ...)
 *
 * The transformers lie inside the new scope, so their templates see all of its keywords. */
#include "bindings.h"
#include "transformer.h"

static sb_node *build_letrec_syntax(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_value bindings = sb_list_ref(expression, 1);
    check_distinct(sb, binding_names(sb, bindings), env);
    sb_env *scope = sb_make_scope(sb, env, SB_NIL);
    bind_keywords(sb, bindings, scope, scope);
    return sb_node_bind(sb, scope, (sb_nodes){0},
                        inner_body(sb, sb_list_tail(expression, 2), scope));
}

static const sb_form letrec_syntax_form = {
    .shape = "(letrec-syntax ((name transformer) ...) body ...+)",
    .help = "Binds keywords to macros that can use one another.",
    .build = build_letrec_syntax,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("letrec-syntax"), sb_form_handler(sb, &letrec_syntax_form));
}

SB_PLUGIN(.name = "letrec-syntax", .description = "Binds mutually recursive local macros.",
          .install = install);
