/* (amb expression ...)
 *
 * Has the value of its first expression. When the search later fails, it comes back here and has
 * the value of the next one. With none left, it fails itself. */
#include <switchboard.h>

static sb_value rewrite_amb(sb_interp *sb, sb_value expression) {
    sb_list_builder alternatives = {0};
    for (sb_value rest = sb_cdr(expression); rest != SB_NIL; rest = sb_cdr(rest))
        sb_list_add(sb, &alternatives, sb_template(sb, "(lambda () ~v)", sb_car(rest)));
    return sb_template(sb, "(choose ~@)", sb_list_finish(&alternatives, SB_NIL));
}

static const sb_form amb_form = {
    .shape = "(amb expression ...)",
    .help = "The value of the first expression with which the rest of the program succeeds.",
    .rewrite = rewrite_amb,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("amb"), sb_form_handler(sb, &amb_form));
}

SB_PLUGIN(.name = "amb", .description = "Chooses among expressions by backtracking.",
          .required = "backtracking", .install = install);
