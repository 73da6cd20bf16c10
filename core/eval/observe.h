/* Nodes that report to observers. */
#ifndef CORE_EVAL_OBSERVE_H
#define CORE_EVAL_OBSERVE_H

#include "environments/env.h"
#include "values/interp.h"

struct observation {
    /* A list of `sb_observer`. */
    sb_value observers;
    /* The greatest depth that any of them wants. */
    size_t most_pending;
    sb_event *pending;
    sb_env *newest_env;
    bool is_reporting;
    /* Whether `sb_parts_of` is at work. It reads the nodes that observers would get. */
    bool is_listing_parts;
    /* The primitives that observed code calls. */
    sb_value evaluate, call, body;
    /* From a procedure that was defined before there were observers to (its old code . its observed
     * code), or to `#f` if it cannot be observed. */
    sb_map *codes;
};

static inline bool is_observed(const sb_interp *sb, const sb_env *env) {
    return UNLIKELY(sb->observation) && !env->top->is_plugin &&
           (sb->observation->observers != SB_NIL || sb->observation->is_listing_parts);
}

/* What is known of an event before it happens. */
struct model {
    sb_object header;
    /* For an evaluation, `env` is the scope. */
    sb_event event;
    /* For a call whose operator is a variable, its name. */
    sb_value operator_name;
};

/* Makes `sb->observation`, if there is none yet. */
void observation_start(sb_interp *sb);

/* `sb_try`, with no events reported meanwhile. */
sb_result observe_nothing(sb_interp *sb, sb_value (*work)(sb_interp *sb, void *data), void *data);

/* The plugin whose entry serves a value's type, and that entry's key. */
const char *plugin_with_entry(sb_interp *sb, sb_value operation, sb_env *language, sb_value value,
                              sb_key *key);

/* observed_nodes.c: a node that does what `node` does, and reports it as the evaluation of
 * `expression`. */
sb_node *observe_evaluation(sb_interp *sb, sb_node *node, sb_value handler, sb_value expression);

/* What such a node will report, or NULL for any other node. */
const sb_event *observed_event(const sb_node *node);

/* The body of a procedure, which reports the call if its caller has not. */
sb_node *observe_body(sb_interp *sb, sb_node *body, sb_env *scope);

/* The operator and the operands of a call that reports itself. */
sb_nodes observe_call(sb_interp *sb, sb_node *callee, sb_nodes operands);

/* observed_code.c: undoes every `sb_observe_procedure`. */
void restore_procedures(sb_interp *sb);

/* The newest pending event, and the leaving of all that came after it. */
sb_event *observe_mark(const sb_interp *sb);
void observe_abandon(sb_interp *sb, sb_event *mark);

#endif
