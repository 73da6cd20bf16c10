/* (syntax-error message irritant ...) */
#include <switchboard.h>

static sb_node *build_syntax_error(sb_interp *sb, sb_value expression, SB_UNUSED sb_env *env) {
    sb_value message = sb_list_ref(expression, 1);
    if (!sb_is_string(message))
        sb_syntax_error(sb, expression, "the message must be a string, not %v", message);
    sb_raise(sb, sb_make_error(sb, "syntax", message, sb_strip(sb, sb_list_tail(expression, 2))));
}

static const sb_form syntax_error_form = {
    .shape = "(syntax-error message irritant ...)",
    .help = "Raises an error as soon as it is analysed, for a macro that is misused.",
    .build = build_syntax_error,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("syntax-error"), sb_form_handler(sb, &syntax_error_form));
}

SB_PLUGIN(.name = "syntax-error", .description = "Lets a macro report a wrong use.",
          .install = install);
