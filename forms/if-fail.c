/* (if-fail expression alternative)
 *
 * To use the alternative once the expression has run out of values is to choose between the two. */
#include <switchboard.h>

static sb_value rewrite_if_fail(sb_interp *sb, sb_value expression) {
    return sb_template(sb, "(amb ~@)", sb_cdr(expression));
}

static const sb_form if_fail_form = {
    .shape = "(if-fail expression alternative)",
    .help = "The values of the expression, and when there are no more, those of the alternative.",
    .rewrite = rewrite_if_fail,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("if-fail"), sb_form_handler(sb, &if_fail_form));
}

SB_PLUGIN(.name = "if-fail", .description = "Catches the failure of a search.", .required = "amb",
          .install = install);
