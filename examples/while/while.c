/* (while test body ...), by rewriting it as a loop of forms that exist already. */
#include <switchboard.h>

static sb_value rewrite_while(sb_interp *sb, sb_value expression) {
    return sb_template(sb, "(let loop () (if ~v (begin ~@ (loop))))", sb_list_ref(expression, 1),
                       sb_list_tail(expression, 2));
}

static const sb_form while_form = {
    .shape = "(while test body ...)",
    .help = "Evaluates the body again and again, for as long as the test is true.",
    .rewrite = rewrite_while,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("while"), sb_form_handler(sb, &while_form));
}

SB_PLUGIN(.name = "while", .description = "A loop with its test first.", .install = install);
