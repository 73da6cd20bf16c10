/* Analysing several expressions: a row of operands, or the statements of a body. */
#include "environments/scopes.h"
#include "eval/eval.h"
#include "eval/node.h"

typedef sb_node *(*analyser)(sb_interp *sb, sb_value expression, sb_env *env);

static sb_nodes each(sb_interp *sb, analyser analyse, sb_value expressions, sb_env *env) {
    ptrdiff_t count = sb_list_length(expressions);
    if (count < 0)
        sb_syntax_error(sb, expressions, "expected a proper list of expressions, but got %v",
                        expressions);
    sb_nodes nodes = {0};
    /* A macro that runs Scheme code could change the list on the way. */
    for (; count > 0 && sb_is_pair(expressions); count--, expressions = sb_cdr(expressions))
        sb_nodes_add(sb, &nodes, analyse(sb, sb_car(expressions), env));
    return nodes;
}

sb_nodes sb_eval_each(sb_interp *sb, sb_value expressions, sb_env *env) {
    return each(sb, sb_eval, expressions, env);
}

static sb_value has_new_keywords(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(sb_to_env(args.at[0])->names->changes_keywords);
}

static sb_value evaluate_anew(sb_interp *sb, sb_args args) {
    return sb_tail_evaluate(sb, args.at[0], sb_to_env(args.at[1]));
}

static sb_node *call_of(sb_interp *sb, const sb_primitive *primitive, sb_nodes operands) {
    return sb_node_direct_call(sb, sb_node_constant(sb, primitive_anonymous(sb, primitive, NULL)),
                               operands);
}

struct statement {
    sb_value expression;
    sb_env *env;
};

static sb_value try_statement(sb_interp *sb, void *data) {
    const struct statement *statement = data;
    return sb_from_object(sb_eval(sb, statement->expression, statement->env));
}

/* A `run` form may define a macro, or a variable called `unless`, and so change what the statements
 * after it mean. So each of those first tests whether the frame's keywords have changed, and if so
 * is analysed again. A statement with a syntax error may be correct by then, so its error is put
 * off until it is reached. */
static sb_node *analyse_statement(sb_interp *sb, sb_value expression, sb_env *env) {
    static const sb_primitive test = {"new-keywords?", has_new_keywords, "frame",
                                      "Whether a frame has changed what is a keyword."};
    static const sb_primitive again = {"evaluate-anew", evaluate_anew, "expression frame",
                                       "Evaluates a statement in its frame."};
    if (!env->may_grow)
        return sb_eval(sb, expression, env);
    sb_result foreseen = sb_try(sb, try_statement, &(struct statement){expression, env});
    sb_node *frame = sb_node_environment(sb, env);
    sb_node *anew = call_of(sb, &again, SB_NODES(sb_node_constant(sb, expression), frame));
    if (foreseen.status == SB_FAILED)
        return anew;
    sb_node *node = sb_to_object(sb_rethrow(sb, foreseen));
    return node_of(sb, NODE_BRANCH, NULL,
                   SB_NODES(call_of(sb, &test, SB_NODES(frame)), anew, node));
}

sb_node *sb_eval_sequence(sb_interp *sb, sb_value expressions, sb_env *env) {
    if (sb_is_pair(expressions) && sb_cdr(expressions) == SB_NIL)
        return sb_eval(sb, sb_car(expressions), env);
    bool could_grow = env->may_grow;
    env->may_grow = false;
    sb_nodes statements = each(sb, analyse_statement, expressions, env);
    env->may_grow |= could_grow;
    return sb_node_sequence(sb, statements);
}
