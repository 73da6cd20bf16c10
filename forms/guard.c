/* (guard (name clause ...) body ...)
 *
 * The clauses run after the body has been left. If none applies, the body is entered again, and the
 * condition is raised anew from where it first was. Each continuation is passed a thunk that says
 * what to do on arrival. */
#include <switchboard.h>

static bool has_else(sb_interp *sb, sb_value clauses) {
    return clauses != SB_NIL &&
           sb_is_word(sb, sb_car(sb_car(sb_reverse(sb, clauses))), sb_form_env(sb), "else");
}

/* With an else clause there is no way back, so none is kept. */
static sb_value handler_body(sb_interp *sb, sb_value name, sb_value clauses) {
    if (has_else(sb, clauses))
        return sb_template(sb, "(leave (lambda () (let ((~v condition)) (cond ~@))))", name,
                           clauses);
    return sb_template(
        sb,
        "((call/cc"
        "   (lambda (return)"
        "     (leave (lambda ()"
        "       (let ((~v condition))"
        "         (cond ~@"
        "           (else (return (lambda () (raise-continuable condition)))))))))))",
        name, clauses);
}

static sb_value rewrite_guard(sb_interp *sb, sb_value expression) {
    sb_value catching = sb_list_ref(expression, 1);
    return sb_template(sb,
                       "((call/cc"
                       "   (lambda (leave)"
                       "     (let ((result (with-exception-handler (lambda (condition) ~v)"
                       "                                           (lambda () ~@))))"
                       "       (lambda () result)))))",
                       handler_body(sb, sb_car(catching), sb_cdr(catching)),
                       sb_list_tail(expression, 2));
}

static const sb_form guard_form = {
    .shape = "(guard (name (test expression ...) ...) body ...+)",
    .help = "Evaluates the body, and if it raises a condition, tries the clauses as cond does.",
    .rewrite = rewrite_guard,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("guard"), sb_form_handler(sb, &guard_form));
}

SB_PLUGIN(.name = "guard", .description = "Catches raised conditions.", .install = install);
