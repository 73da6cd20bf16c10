/* (let ((name expression) ...) body ...)
 * (let name ((name expression) ...) body ...)
 *
 * As in SICP, `let` is a call of a lambda expression, and so its expressions are delayed too. */
#include <switchboard.h>

static sb_value column(sb_interp *sb, sb_value bindings, size_t index) {
    sb_list_builder items = {0};
    for (; bindings != SB_NIL; bindings = sb_cdr(bindings))
        sb_list_add(sb, &items, sb_list_ref(sb_car(bindings), index));
    return sb_list_finish(&items, SB_NIL);
}

static sb_value rewrite_let(sb_interp *sb, sb_value expression) {
    sb_value name = sb_list_ref(expression, 1);
    bool named = sb_is_identifier(name);
    sb_value rest = sb_list_tail(expression, named ? 2 : 1);
    sb_value procedure =
        sb_template(sb, "(lambda ~v ~@)", column(sb, sb_car(rest), 0), sb_cdr(rest));
    if (named)
        procedure = sb_template(sb, "((lambda () (define ~v ~v) ~v))", name, procedure, name);
    return sb_cons(sb, procedure, column(sb, sb_car(rest), 1));
}

static const sb_form let_form = {
    .shape = "(let ((name expression) ...) body ...+)"
             " | (let loop-name ((name expression) ...) body ...+)",
    .help = "Binds names to expressions that are evaluated when they are first needed.",
    .rewrite = rewrite_let,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("let"), sb_form_handler(sb, &let_form));
}

SB_PLUGIN(.name = "lazy-let", .description = "Binds local names to delayed expressions.",
          .required = "lazy-lambda lazy-define", .install = install);
