/* (cond clause ...), where a clause is one of
 *
 *     (test expression ...)
 *     (test)                    the value of the test itself
 *     (test => receiver)        the receiver is called with the value of the test
 *     (else expression ...)     last, if at all
 *
 * A `cond` is a chain of branches: the alternative of each clause is all the clauses after it. */
#include <string.h>
#include <switchboard.h>

typedef struct clause {
    sb_node *test;
    /* NULL if the clause is only a test. */
    sb_node *action;
    /* With `=>`, the temporary that carries the value of the test to the action. */
    sb_node *tested;
} clause;

static clause analyse_clause(sb_interp *sb, sb_value source, sb_env *env) {
    clause result = {.test = sb_eval(sb, sb_car(source), env)};
    sb_value rest = sb_cdr(source);
    if (rest == SB_NIL)
        return result;
    if (!sb_is_word(sb, sb_car(rest), env, "=>")) {
        result.action = sb_eval_sequence(sb, rest, env);
        return result;
    }
    if (sb_list_length(rest) != 2)
        sb_syntax_error(sb, source, "=> must be followed by exactly one procedure");
    result.tested = sb_node_temporary(sb);
    result.action =
        sb_node_call(sb, sb_eval(sb, sb_list_ref(rest, 1), env), SB_NODES(result.tested));
    return result;
}

/* Alone in its clause, `else` is like any other true test. */
static sb_node *analyse_else(sb_interp *sb, sb_value clauses, sb_env *env) {
    if (sb_cdr(clauses) != SB_NIL)
        sb_syntax_error(sb, sb_car(clauses), "the else clause must be the last one");
    sb_value body = sb_cdr(sb_car(clauses));
    return body == SB_NIL ? sb_node_constant(sb, SB_TRUE) : sb_eval_sequence(sb, body, env);
}

static sb_node *join(sb_interp *sb, clause first, sb_node *otherwise) {
    if (!first.action)
        return sb_node_either(sb, first.test, otherwise);
    if (!first.tested)
        return sb_node_branch(sb, first.test, first.action, otherwise);
    return sb_node_with(sb, first.tested, first.test,
                        sb_node_branch(sb, first.tested, first.action, otherwise));
}

static sb_value refuse(sb_interp *sb, SB_UNUSED sb_args args) {
    sb_error_of_kind(sb, "error", "no clause is true\nEnd with a clause whose test always is.");
}

static const sb_primitive refusal = {"cond", refuse, "", "Reports that no clause is true."};

/* What follows the last clause is for the dialect to say. */
static sb_node *no_true_clause(sb_interp *sb, sb_env *env) {
    const char *choice = sb_option(sb, env, "no-true-clause");
    if (choice && strcmp(choice, "error") == 0)
        return sb_node_call(sb, sb_node_constant(sb, sb_make_primitive(sb, &refusal, NULL)),
                            (sb_nodes){0});
    return sb_node_constant(sb, choice && strcmp(choice, "empty") == 0 ? SB_NIL : SB_UNSPECIFIED);
}

/* Clauses are analysed from the first, so that errors come in reading order, and joined from the
 * last. Two loops, unlike a recursion, take any number of clauses. */
static sb_node *build_cond(sb_interp *sb, sb_value expression, sb_env *env) {
    clause *clauses = sb_allocate(sb, (size_t)sb_list_length(expression), sizeof *clauses);
    size_t count = 0;
    sb_node *chain = no_true_clause(sb, env);
    for (sb_value rest = sb_cdr(expression); rest != SB_NIL; rest = sb_cdr(rest)) {
        if (sb_is_word(sb, sb_car(sb_car(rest)), env, "else"))
            chain = analyse_else(sb, rest, env);
        else
            clauses[count++] = analyse_clause(sb, sb_car(rest), env);
    }
    while (count > 0)
        chain = join(sb, clauses[--count], chain);
    return chain;
}

static const sb_form cond_form = {
    .shape = "(cond (test expression ...) ...)",
    .help = "Evaluates the expressions of the first clause whose test is true.",
    .build = build_cond,
};

static void install(sb_interp *sb) {
    sb_declare_option(sb, "no-true-clause", "unspecified empty error");
    sb_put(sb, "eval", sb_keyword("cond"), sb_form_handler(sb, &cond_form));
}

SB_PLUGIN(.name = "cond", .description = "Chooses among many clauses.", .install = install);
