/* (let*-values ((formals expression) ...) body ...)
 *
 * One `let-values` for each binding, nested. */
#include <switchboard.h>

static sb_value rewrite_let_star_values(sb_interp *sb, sb_value expression) {
    sb_value bindings = sb_reverse(sb, sb_list_ref(expression, 1));
    sb_value body = sb_list_tail(expression, 2);
    if (bindings == SB_NIL)
        return sb_template(sb, "(let-values () ~@)", body);
    for (; bindings != SB_NIL; bindings = sb_cdr(bindings))
        body = sb_template(sb, "((let-values (~v) ~@))", sb_car(bindings), body);
    return sb_car(body);
}

static const sb_form let_star_values_form = {
    .shape = "(let*-values ((formals expression) ...) body ...+)",
    .help = "Like let-values, but each expression can use the names bound before it.",
    .rewrite = rewrite_let_star_values,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("let*-values"), sb_form_handler(sb, &let_star_values_form));
}

SB_PLUGIN(.name = "let-star-values",
          .description = "Binds local variables to multiple values, in sequence.",
          .install = install);
