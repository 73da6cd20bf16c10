/* (if test consequent)
 * (if test consequent alternative)
 *
 * `if` cannot be a procedure, because only one of its two branches may be evaluated. So it has an
 * entry in the table, and `eval` hands every list that starts with `if` to the function below. */
#include <switchboard.h>

/* This runs once for each `if` in a program, however often that `if` is reached. `sb_eval` does not
 * compute a value: it gives a node, which says how the value will be computed. */
static sb_node *build_if(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_node *test = sb_eval(sb, sb_list_ref(expression, 1), env);
    sb_node *consequent = sb_eval(sb, sb_list_ref(expression, 2), env);
    sb_node *alternative = sb_list_length(expression) == 4
                               ? sb_eval(sb, sb_list_ref(expression, 3), env)
                               : sb_node_constant(sb, SB_UNSPECIFIED);
    return sb_node_branch(sb, test, consequent, alternative);
}

/* The core checks the shape before it calls `build_if`. */
static const sb_form if_form = {
    .shape = "(if test consequent [alternative])",
    .help = "Evaluates the consequent if the test is true, and else the alternative.",
    .build = build_if,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("if"), sb_form_handler(sb, &if_form));
}

SB_PLUGIN(.name = "if", .description = "Chooses between two expressions.", .install = install);
