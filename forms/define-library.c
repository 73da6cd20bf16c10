/* (define-library (part ...) declaration ...), where a declaration is one of
 *
 *     (export name ...)              (rename inner outer) can stand for a name
 *     (import import-set ...)
 *     (begin expression ...)
 *     (include "file" ...)           and `include-ci`
 *     (include-library-declarations "file" ...)
 *     (cond-expand (requirement declaration ...) ...) */
#include <switchboard.h>

static sb_node *build_define_library(sb_interp *sb, sb_value expression, sb_env *env) {
    if (sb_env_parent(env))
        sb_syntax_error(sb, expression, "it must stand at top level");
    sb_call(sb, sb_plugin_value(sb, "declare-library!"), SB_ARGS(expression));
    return sb_node_constant(sb, SB_UNSPECIFIED);
}

static const sb_form define_library_form = {
    .shape = "(define-library (part ...+) declaration ...)",
    .help = "Declares a library, which is evaluated when it is first imported.",
    .build = build_define_library,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("define-library"), sb_form_handler(sb, &define_library_form));
}

SB_PLUGIN(.name = "define-library", .description = "Defines libraries.", .required = "library",
          .install = install);
