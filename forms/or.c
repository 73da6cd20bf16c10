/* (or test ...)
 *
 * `or` stops at the first true test, and gives that test's value. A branch would have to evaluate
 * the test a second time to do so, which is why there is a node for "this, or else that". */
#include <switchboard.h>

static sb_node *build_or(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_nodes tests = sb_eval_each(sb, sb_cdr(expression), env);
    if (tests.count == 0)
        return sb_node_constant(sb, SB_FALSE);
    sb_node *chain = tests.at[tests.count - 1];
    for (size_t i = tests.count - 1; i > 0; i--)
        chain = sb_node_either(sb, tests.at[i - 1], chain);
    return chain;
}

static const sb_form or_form = {
    .shape = "(or test ...)",
    .help = "Gives the value of the first true test, or else #f.",
    .build = build_or,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("or"), sb_form_handler(sb, &or_form));
}

SB_PLUGIN(.name = "or", .description = "Evaluates tests until one is true.", .install = install);
