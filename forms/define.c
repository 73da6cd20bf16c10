/* (define name value)
 * (define name)
 * (define (name parameter ...) body ...)
 * (define ((name parameter ...) parameter ...) body ...)
 *
 * The third is short for (define name (lambda (parameter ...) body ...)). The fourth applies the
 * same rule twice, and so defines a procedure that returns a procedure. */
#include "definition.h"

/* Only a circular expression comes near this. */
enum {
    MOST_PARAMETER_LISTS = 1000
};

static sb_node *define_variable(sb_interp *sb, sb_value name, sb_value rest, sb_env *env) {
    sb_node *value =
        rest == SB_NIL ? sb_node_constant(sb, SB_UNSPECIFIED) : sb_eval(sb, sb_car(rest), env);
    return with_result(sb, env, name, sb_node_define(sb, env, name, value));
}

static sb_node *define_procedure(sb_interp *sb, sb_value header, sb_value body, sb_env *env) {
    for (int lists = 1; sb_is_pair(sb_car(header)) && lists < MOST_PARAMETER_LISTS; lists++) {
        body = sb_template(sb, "((lambda ~v ~@))", sb_cdr(header), body);
        header = sb_car(header);
    }
    sb_value name = sb_car(header);
    if (!sb_is_identifier(name))
        sb_syntax_error(sb, header, "%v is not a name", name);
    sb_node *procedure = sb_node_lambda(sb, env, sb_cdr(header), body);
    return with_result(sb, env, name, sb_node_define(sb, env, name, procedure));
}

static sb_node *build_define(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_value target = sb_list_ref(expression, 1);
    sb_value rest = sb_list_tail(expression, 2);
    return sb_is_pair(target) ? define_procedure(sb, target, rest, env)
                              : define_variable(sb, target, rest, env);
}

static const sb_form define_form = {
    .shape = "(define name [value]) | (define (target . parameters) body ...+)",
    .help = "Binds a name in the present frame, to a value or to a new procedure.",
    .build = build_define,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("define"), sb_form_handler(sb, &define_form));
    sb_declare_option(sb, "define-returns", NULL);
}

SB_PLUGIN(.name = "define", .description = "Gives names to values and procedures.",
          .install = install);
