/* (and test ...)
 *
 * `and` cannot be a procedure, because it stops at the first false test. (and a b c) is the chain
 * of branches (if a (if b c #f) #f), which is joined here from its far end. */
#include <switchboard.h>

static sb_node *build_and(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_nodes tests = sb_eval_each(sb, sb_cdr(expression), env);
    if (tests.count == 0)
        return sb_node_constant(sb, SB_TRUE);
    sb_node *chain = tests.at[tests.count - 1];
    for (size_t i = tests.count - 1; i > 0; i--)
        chain = sb_node_branch(sb, tests.at[i - 1], chain, sb_node_constant(sb, SB_FALSE));
    return chain;
}

static const sb_form and_form = {
    .shape = "(and test ...)",
    .help = "Gives #f at the first false test, and else the value of the last.",
    .build = build_and,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("and"), sb_form_handler(sb, &and_form));
}

SB_PLUGIN(.name = "and", .description = "Evaluates tests until one is false.", .install = install);
