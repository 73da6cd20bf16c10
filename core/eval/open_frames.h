/* Terms for variables in open frames. The compiler knows nothing of such frames: each is an
 * ordinary value in a hidden variable, and these terms are calls of primitives that work on it.
 * Those primitives find variables by name, and offer instructions that find them by address. */
#ifndef CORE_EVAL_OPEN_FRAMES_H
#define CORE_EVAL_OPEN_FRAMES_H

#include "environments/scopes.h"
#include "eval/node.h"

/* Where the code that is being lowered runs. */
struct lowering {
    sb_interp *sb;
    /* The frame or top-level environment that the whole form was analysed in. */
    sb_env *env;
    /* If the form can run in any frame of that shape, the variable that holds the frame. */
    struct variable *frame;
    /* How many scopes and temporaries are around the node in hand. */
    size_t depth;
    /* The signature of the innermost procedure around that node, or else of the whole form. */
    const struct signature *signature;
    /* How many more assumptions may lie one inside another. */
    int assumptions_left;
    /* The global that is being defined, the node of its value, and that value if it is known. */
    struct defining {
        const struct global *global;
        const sb_node *node;
        sb_value closure;
    } defining;
};

/* lower.c */
struct term *lower(struct lowering *lowering, const sb_node *node);

/* The nearest environment that exists at run time: an open scope, a frame, or the top level. */
sb_env *run_time_env(sb_env *env);

/* Whether a binding lies outside a dynamic scope or frame around `env`, and so may not be the one
 * that is found at run time. */
bool is_beyond_callers(sb_env *env, struct binding binding);

/* The environment at run time, as a value. */
struct term *open_environment(const struct lowering *lowering, sb_env *env, sb_value origin);

/* Makes the frame of an open scope from its parent and the variables that hold its parameters. */
struct term *open_frame(sb_interp *sb, sb_env *scope, struct term *parent,
                        struct variable **parameters);

/* A reference, assignment or definition. `value` is NULL for a reference. */
struct term *open_access(const struct lowering *lowering, const sb_node *node,
                         struct binding binding, struct term *value);

#endif
