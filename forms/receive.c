/* (receive parameters expression body ...)
 *
 * SRFI 8: binds the values of one expression, as a procedure's parameters are bound. */
#include <switchboard.h>

static sb_value rewrite_receive(sb_interp *sb, sb_value expression) {
    return sb_template(sb, "(let-values ((~v ~v)) ~@)", sb_list_ref(expression, 1),
                       sb_list_ref(expression, 2), sb_list_tail(expression, 3));
}

static const sb_form receive_form = {
    .shape = "(receive parameters expression body ...+)",
    .help = "Binds the values of an expression to parameters, for a body.",
    .rewrite = rewrite_receive,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("receive"), sb_form_handler(sb, &receive_form));
}

SB_PLUGIN(.name = "receive", .description = "SRFI 8: binds several values.", .install = install);
