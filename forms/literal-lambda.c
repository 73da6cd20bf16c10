/* (lambda (name ...) body)
 * (label name function)
 *
 * Where a function is simply the list that describes it, the expression is its own value. `label`
 * wraps such a list to give it a name by which it can call itself. */
#include <switchboard.h>

static sb_node *build_itself(sb_interp *sb, sb_value expression, SB_UNUSED sb_env *env) {
    return sb_node_constant(sb, sb_strip(sb, expression));
}

static const sb_form lambda_form = {
    .shape = "(lambda (name ...) body)",
    .help = "Evaluates to itself: the list is the function.",
    .build = build_itself,
};

static const sb_form label_form = {
    .shape = "(label name function)",
    .help = "Evaluates to itself: a function that can call itself by the name.",
    .build = build_itself,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("lambda"), sb_form_handler(sb, &lambda_form));
    sb_put(sb, "eval", sb_keyword("label"), sb_form_handler(sb, &label_form));
}

SB_PLUGIN(.name = "literal-lambda", .description = "Functions that are the lists describing them.",
          .install = install);
