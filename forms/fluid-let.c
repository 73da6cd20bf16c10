/* (fluid-let ((name value) ...) body ...)
 *
 * Makes no new variables: it assigns existing ones while the body runs. The same exchange of values
 * is done on every way in and out, so continuations and errors leave the variables right. */
#include <switchboard.h>

static sb_value rewrite_fluid_let(sb_interp *sb, sb_value expression) {
    sb_list_builder holders = {0};
    sb_list_builder exchanges = {0};
    for (sb_value rest = sb_list_ref(expression, 1); rest != SB_NIL; rest = sb_cdr(rest)) {
        sb_value name = sb_car(sb_car(rest));
        sb_value holder = sb_uninterned_symbol(sb, "other");
        sb_list_add(sb, &holders, sb_list(sb, 2, holder, sb_list_ref(sb_car(rest), 1)));
        sb_list_add(sb, &exchanges,
                    sb_template(sb, "(let ((present ~v)) (set! ~v ~v) (set! ~v present))", name,
                                name, holder, holder));
    }
    return sb_template(sb,
                       "(let ~v"
                       "  (define (exchange) ~@ #t)"
                       "  (dynamic-wind exchange (lambda () ~@) exchange))",
                       sb_list_finish(&holders, SB_NIL), sb_list_finish(&exchanges, SB_NIL),
                       sb_list_tail(expression, 2));
}

static const sb_form fluid_let_form = {
    .shape = "(fluid-let ((name value) ...) body ...+)",
    .help = "Assigns variables for as long as the body runs, and then puts their values back.",
    .rewrite = rewrite_fluid_let,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("fluid-let"), sb_form_handler(sb, &fluid_let_form));
}

SB_PLUGIN(.name = "fluid-let", .description = "Assigns variables for a while.", .install = install);
