/* (set! name expression)
 *
 * An assignment that is undone when the search comes back past it. */
#include <switchboard.h>

static sb_value rewrite_set(sb_interp *sb, sb_value expression) {
    sb_value name = sb_list_ref(expression, 1);
    /* In a template, `set!` would be this very form. */
    sb_value assign = sb_rename(sb, sb_symbol("set!"), sb_base_env(sb));
    return sb_template(sb,
                       "(let* ((new ~v) (old ~v))"
                       "  (on-backtrack (lambda () (~v ~v old)))"
                       "  (~v ~v new))",
                       sb_list_ref(expression, 2), name, assign, name, assign, name);
}

static const sb_form set_form = {
    .shape = "(set! name expression)",
    .help = "Assigns a variable, until the search comes back past this point.",
    .rewrite = rewrite_set,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("set!"), sb_form_handler(sb, &set_form));
}

SB_PLUGIN(.name = "undone-set", .description = "Assignment that backtracking undoes.",
          .required = "backtracking", .install = install);
