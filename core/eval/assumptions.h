/* Lowering the nodes that can go faster by assuming what a global holds. */
#ifndef CORE_EVAL_ASSUMPTIONS_H
#define CORE_EVAL_ASSUMPTIONS_H

#include "eval/open_frames.h"

enum {
    /* The code inside an assumption stands twice, so a nest of them must stay shallow. */
    MOST_NESTED_ASSUMPTIONS = 6
};

/* The test that a reference means a global with its present value, if that is worth assuming and
 * the value passes all of `tests`. Otherwise NULL. */
struct term *assumption_for(struct lowering *lowering, const sb_node *reference,
                            const sb_assumption *tests);

/* An open scope, and the variables that hold its parameters until its frame has been made. */
struct open_body {
    sb_env *scope;
    struct variable **parameters;
};

/* Both give the term that makes the frame and evaluates the body. The first, in lower.c, makes the
 * frame at once. The second, in base_cases.c, lets a base case return without one. */
struct term *lower_in_frame(struct lowering *lowering, const struct open_body *open,
                            const sb_node *body);
struct term *lower_with_base_case(struct lowering *lowering, const struct open_body *open,
                                  const sb_node *body);

struct term *lower_assuming(struct lowering *lowering, const sb_node *node);

/* Whether a node is a call of a global which one of the open frames around it might hide. */
bool is_call_through_frames(struct lowering *lowering, const sb_node *node);
struct term *lower_call_through_frames(struct lowering *lowering, const sb_node *node);

#endif
