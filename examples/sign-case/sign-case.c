/* (sign-case number if-negative if-zero if-positive)
 *
 * A form built from nodes. It needs no other form, so it works in a dialect that has no `if`. */
#include <switchboard.h>

static sb_node *build_sign_case(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_nodes parts = sb_eval_each(sb, sb_cdr(expression), env);

    /* The number is tested twice but must be evaluated once, so a temporary holds it. */
    sb_node *number = sb_node_temporary(sb);
    sb_node *is_negative = sb_node_call_named(sb, "negative?", SB_NODES(number));
    sb_node *is_zero = sb_node_call_named(sb, "zero?", SB_NODES(number));

    sb_node *not_negative = sb_node_branch(sb, is_zero, parts.at[2], parts.at[3]);
    sb_node *choice = sb_node_branch(sb, is_negative, parts.at[1], not_negative);
    return sb_node_with(sb, number, parts.at[0], choice);
}

static const sb_form sign_case_form = {
    .shape = "(sign-case number if-negative if-zero if-positive)",
    .help = "Evaluates one of three expressions, by the sign of a number.",
    .build = build_sign_case,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("sign-case"), sb_form_handler(sb, &sign_case_form));
}

SB_PLUGIN(.name = "sign-case", .description = "A three-way branch.", .install = install);
