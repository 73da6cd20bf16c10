/* (define-syntax name transformer)
 *
 * The keyword is bound while the program is analysed, so nothing is left to do at run time. */
#include "transformer.h"

static sb_node *build_define_syntax(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_value handler = transformer_handler(sb, sb_list_ref(expression, 2), env);
    sb_define_keyword(sb, env, sb_list_ref(expression, 1), handler);
    return sb_node_constant(sb, SB_UNSPECIFIED);
}

static const sb_form define_syntax_form = {
    .shape = "(define-syntax name transformer)",
    .help = "Binds a keyword to a macro.",
    .build = build_define_syntax,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("define-syntax"), sb_form_handler(sb, &define_syntax_form));
}

SB_PLUGIN(.name = "define-syntax", .description = "Defines hygienic macros.", .install = install);
