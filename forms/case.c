/* (case key clause ...), where a clause is one of
 *
 *     ((datum ...) expression ...)
 *     ((datum ...) => receiver)     the receiver is called with the key
 *     (else expression ...)         last, if at all
 *     (else => receiver)
 *
 * The key is evaluated once, into a temporary. The rest is a chain of branches, as in `cond`. */
#include <switchboard.h>

/* `eq?` is quicker, and differs from `eqv?` only on numbers that are not small integers. */
static sb_node *is_datum(sb_interp *sb, sb_node *key, sb_value datum) {
    const char *same = sb_is_number(datum) && !sb_is_fixnum(datum) ? "eqv?" : "eq?";
    return sb_node_call_named(sb, same, SB_NODES(key, sb_node_constant(sb, sb_strip(sb, datum))));
}

static sb_node *analyse_data(sb_interp *sb, sb_node *key, sb_value clause) {
    sb_value data = sb_car(clause);
    if (sb_list_length(data) < 0)
        sb_syntax_error(sb, clause,
                        "a clause must start with a list of data, not %v\n"
                        "For a single datum, write (%v).",
                        data, data);
    sb_node *test = NULL;
    for (data = sb_reverse(sb, data); data != SB_NIL; data = sb_cdr(data)) {
        sb_node *first = is_datum(sb, key, sb_car(data));
        test = test ? sb_node_either(sb, first, test) : first;
    }
    return test ? test : sb_node_constant(sb, SB_FALSE);
}

static sb_node *analyse_action(sb_interp *sb, sb_node *key, sb_value clause, sb_env *env) {
    if (!sb_is_word(sb, sb_list_ref(clause, 1), env, "=>"))
        return sb_eval_sequence(sb, sb_cdr(clause), env);
    if (sb_list_length(clause) != 3)
        sb_syntax_error(sb, clause, "=> must be followed by exactly one procedure");
    return sb_node_call(sb, sb_eval(sb, sb_list_ref(clause, 2), env), SB_NODES(key));
}

static sb_node *build_case(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_node *value = sb_eval(sb, sb_list_ref(expression, 1), env);
    sb_node *key = sb_node_temporary(sb);
    sb_node *chain = sb_node_constant(sb, SB_UNSPECIFIED);
    sb_nodes tests = {0};
    sb_nodes actions = {0};
    for (sb_value rest = sb_list_tail(expression, 2); rest != SB_NIL; rest = sb_cdr(rest)) {
        sb_value clause = sb_car(rest);
        if (!sb_is_word(sb, sb_car(clause), env, "else")) {
            sb_nodes_add(sb, &tests, analyse_data(sb, key, clause));
            sb_nodes_add(sb, &actions, analyse_action(sb, key, clause, env));
        } else if (sb_cdr(rest) == SB_NIL) {
            chain = analyse_action(sb, key, clause, env);
        } else {
            sb_syntax_error(sb, clause, "the else clause must be the last one");
        }
    }
    for (size_t i = tests.count; i > 0; i--)
        chain = sb_node_branch(sb, tests.at[i - 1], actions.at[i - 1], chain);
    return sb_node_with(sb, key, value, chain);
}

static const sb_form case_form = {
    .shape = "(case key (data expression ...+) ...)",
    .help = "Evaluates the expressions of the first clause whose data hold the key.",
    .build = build_case,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("case"), sb_form_handler(sb, &case_form));
}

SB_PLUGIN(.name = "case", .description = "Chooses a clause by comparing a key with constants.",
          .install = install);
