/* Code that assumes what a global holds.
 *
 * In `cs61a`, the `+` of `(+ a b)` might turn out to be a macro, so the general code for that call
 * is slow. But `+` is hardly ever redefined. So the call is compiled twice: a fast way, for the
 * value that `+` has now, and the general way. The branch between them costs nothing at run time.
 * It goes the fast way until a guard (machine/guards.c) finds that `+` has changed. */
#include "eval/assumptions.h"

#include "eval/analysis.h"

/* The global that a reference means, or NULL. */
static struct global *global_of(struct lowering *lowering, const sb_node *reference) {
    lowering->sb->analysis->origin = reference->origin;
    return resolve_place(lowering->sb, reference->env, reference->name).global;
}

/* The name of a procedure that is being defined has no value yet. Its recursive calls may assume
 * that the name will hold that procedure. */
struct term *assumption_for(struct lowering *lowering, const sb_node *reference,
                            const sb_assumption *tests) {
    const struct signature *signature = lowering->signature;
    if (lowering->assumptions_left == 0 || (signature->is_top_level && !signature->is_repeated))
        return NULL;
    struct global *global = global_of(lowering, reference);
    if (!global || global->is_hidden)
        return NULL;
    sb_value value =
        global == lowering->defining.global ? lowering->defining.closure : global->value;
    for (; value && *tests; tests++)
        if (!(*tests)(lowering->sb, value))
            return NULL;
    return value ? term_assumption(lowering->sb, global, value, reference->origin) : NULL;
}

static struct term *lower_both_ways(struct lowering *lowering, struct term *assumption,
                                    sb_node *reference, const sb_node *fast,
                                    const sb_node *general) {
    sb_interp *sb = lowering->sb;
    struct term *term = term_make(sb, TERM_BRANCH, reference->origin, 3);
    term->parts[0] = assumption;
    int left = lowering->assumptions_left--;
    sb_node plain = *reference;
    reference->is_assumed = true;
    if (fast != general) {
        /* The fast way uses the assumed value itself, so an operand that assigns the variable does
         * not change what is called. */
        reference->kind = NODE_CONSTANT;
        reference->value = assumption->parts[0]->value;
    }
    term->parts[1] = lower(lowering, fast);
    *reference = plain;
    lowering->assumptions_left = 0;
    term->parts[2] = lower(lowering, general);
    lowering->assumptions_left = left;
    return term;
}

struct term *lower_assuming(struct lowering *lowering, const sb_node *node) {
    struct term *assumption = assumption_for(lowering, node->parts[0], node->assumptions);
    return assumption ? lower_both_ways(lowering, assumption, node->parts[0], node->parts[1],
                                        node->parts[2])
                      : lower(lowering, node->parts[2]);
}

bool is_call_through_frames(struct lowering *lowering, const sb_node *node) {
    const sb_node *callee = node->parts[0];
    return node->kind == NODE_CALL && callee->kind == NODE_REFERENCE && !callee->is_assumed &&
           run_time_env(callee->env)->kind != ENV_TOP && global_of(lowering, callee);
}

static bool has_no_effect(const sb_node *node) {
    return node->kind == NODE_CONSTANT || node->kind == NODE_TEMPORARY ||
           node->kind == NODE_PROCEDURE;
}

/* As in closed frames, the operator is read after the operands, but an unbound one is reported
 * before them. */
struct term *lower_call_through_frames(struct lowering *lowering, const sb_node *node) {
    sb_interp *sb = lowering->sb;
    static const sb_assumption tests[] = {has_instruction, NULL};
    struct term *assumption = assumption_for(lowering, node->parts[0], tests);
    if (assumption)
        return lower_both_ways(lowering, assumption, node->parts[0], node, node);
    struct term *call = term_make(sb, TERM_CALL, node->origin, node->count);
    struct term *steps = term_make(sb, TERM_SEQUENCE, node->origin, node->count + 1);
    steps->count = 0;
    if (!global_of(lowering, node->parts[0])->value)
        steps->parts[steps->count++] = lower(lowering, node->parts[0]);
    for (size_t i = 1; i < node->count; i++) {
        call->parts[i] = lower(lowering, node->parts[i]);
        if (has_no_effect(node->parts[i]))
            continue;
        struct variable *operand = variable_make(sb, NULL);
        steps->parts[steps->count++] = term_bind(sb, operand, call->parts[i]);
        call->parts[i] = term_local(sb, operand, node->origin);
    }
    call->parts[0] = lower(lowering, node->parts[0]);
    steps->parts[steps->count++] = call;
    return steps;
}
