/* (access name environment)
 *
 * MIT Scheme's way to read a variable of another environment. */
#include <switchboard.h>

static sb_value rewrite_access(sb_interp *sb, sb_value expression) {
    return sb_template(sb, "(eval '~v ~v)", sb_list_ref(expression, 1), sb_list_ref(expression, 2));
}

static const sb_form access_form = {
    .shape = "(access name environment)",
    .help = "The value of a variable in an environment.",
    .rewrite = rewrite_access,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("access"), sb_form_handler(sb, &access_form));
}

SB_PLUGIN(.name = "access", .description = "Reads a variable of another environment.",
          .install = install);
