/* (define-macro (name parameter ...) body ...)
 * (define-macro name procedure)
 *
 * The procedure is called with the operands of each use, and its value is evaluated in the use's
 * place. That happens while the use is analysed, before any local variable has a value, so the
 * procedure sees only global ones. */
#include "definition.h"

static sb_value rewrite_by_procedure(sb_interp *sb, sb_value expression) {
    return sb_call(sb, sb_form_data(sb), sb_list_to_args(sb, sb_cdr(expression)));
}

static sb_node *build_define_macro(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_value name = sb_list_ref(expression, 1);
    sb_value source = sb_list_ref(expression, 2);
    if (sb_is_pair(name)) {
        source = sb_template(sb, "(lambda ~v ~@)", sb_cdr(name), sb_list_tail(expression, 2));
        name = sb_car(name);
    }
    sb_value procedure = sb_evaluate(sb, source, sb_env_top(env));
    if (!sb_is_procedure(sb, procedure))
        sb_syntax_error(sb, expression, "a macro must be a procedure, not %v", procedure);
    const char *help = sb_describe(sb, procedure)->help;
    sb_form form = {.shape = "(macro operand ...)",
                    .help = help ? help : "A macro written with define-macro.",
                    .rewrite = rewrite_by_procedure,
                    .data = procedure};
    sb_define_keyword(sb, env, name, sb_form_handler(sb, &form));
    return with_result(sb, env, name, sb_node_constant(sb, SB_UNSPECIFIED));
}

static const sb_form define_macro_form = {
    .shape = "(define-macro (name . parameters) body ...+) | (define-macro name procedure)",
    .help = "Defines a macro as a procedure from unevaluated operands to an expression.",
    .build = build_define_macro,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("define-macro"), sb_form_handler(sb, &define_macro_form));
    sb_declare_option(sb, "define-returns", NULL);
}

SB_PLUGIN(.name = "define-macro",
          .description = "Defines macros that compute their expansion, without hygiene.",
          .install = install);
