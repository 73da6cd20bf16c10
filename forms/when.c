/* (when test body ...)
 *
 * The simplest way to write a form is to rewrite it into others. The `if` and `begin` of the
 * template keep their meaning even where the program has variables of those names. */
#include <switchboard.h>

static sb_value rewrite_when(sb_interp *sb, sb_value expression) {
    return sb_template(sb, "(if ~v (begin ~@))", sb_list_ref(expression, 1),
                       sb_list_tail(expression, 2));
}

static const sb_form when_form = {
    .shape = "(when test body ...+)",
    .help = "Evaluates the body if the test is true.",
    .rewrite = rewrite_when,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("when"), sb_form_handler(sb, &when_form));
}

SB_PLUGIN(.name = "when", .description = "Evaluates a body if a test is true.", .install = install);
