/* What is noted about the expression in hand. Errors read it, to say where they happened. */
#ifndef CORE_EVAL_ANALYSIS_H
#define CORE_EVAL_ANALYSIS_H

#include "values/interp.h"
#include <switchboard/identifiers.h>

/* The expression that `eval` is analysing. These form a stack, with `sb->analysis` on top. */
struct analysis {
    /* The nearest list around it that was read from the program, or NULL. */
    sb_value origin;
    sb_env *env;
    /* For a special form: its keyword as the program wrote it, and its shape. */
    sb_value keyword;
    const char *shape;
    /* The environment of the plugin whose handler is running, or NULL. */
    sb_env *owner;
    /* The rest is for `eval` alone. */
    struct analysis *outer;
    sb_value data;
    sb_renaming *renamed;
    /* The handler that the running one wraps, for `sb_hand_on`; or NULL. */
    sb_value replaced;
    size_t depth;
    /* Where in the source the last part that was observed ends. */
    uint32_t observed_to;
    struct whole_form *whole;
};

/* What is noted about the whole form that is being analysed. */
struct whole_form {
    /* The procedures whose bodies are still to be analysed. */
    struct postponed *first;
    struct postponed *last;
    /* Whether another analysis might give other nodes, or must have the same effects again. */
    bool varies;
};

/* Says that what `eval` is making of the form in hand must not be remembered. */
static inline void analysis_varies(sb_interp *sb) {
    if (sb->analysis && sb->analysis->whole)
        sb->analysis->whole->varies = true;
}

#endif
