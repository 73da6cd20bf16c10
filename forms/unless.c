/* (unless test body ...) */
#include <switchboard.h>

static sb_value rewrite_unless(sb_interp *sb, sb_value expression) {
    return sb_template(sb, "(if ~v (begin) (begin ~@))", sb_list_ref(expression, 1),
                       sb_list_tail(expression, 2));
}

static const sb_form unless_form = {
    .shape = "(unless test body ...+)",
    .help = "Evaluates the body if the test is false.",
    .rewrite = rewrite_unless,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("unless"), sb_form_handler(sb, &unless_form));
}

SB_PLUGIN(.name = "unless", .description = "Evaluates a body if a test is false.",
          .install = install);
