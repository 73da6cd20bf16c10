/* (let* ((name expression) ...) body ...)
 *
 * One lazy `let` inside another. */
#include <switchboard.h>

static sb_value rewrite_let_star(sb_interp *sb, sb_value expression) {
    sb_value result = sb_template(sb, "(let () ~@)", sb_list_tail(expression, 2));
    for (sb_value rest = sb_reverse(sb, sb_list_ref(expression, 1)); rest != SB_NIL;
         rest = sb_cdr(rest))
        result = sb_template(sb, "(let (~v) ~v)", sb_car(rest), result);
    return result;
}

static const sb_form let_star_form = {
    .shape = "(let* ((name expression) ...) body ...+)",
    .help = "Binds names to delayed expressions, each of which sees the names before it.",
    .rewrite = rewrite_let_star,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("let*"), sb_form_handler(sb, &let_star_form));
}

SB_PLUGIN(.name = "lazy-let-star", .description = "Binds names to delayed expressions in turn.",
          .required = "lazy-let", .install = install);
