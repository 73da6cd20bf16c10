/* Terms for variables in open frames. The compiler knows nothing of such frames: each is an
 * ordinary value in a hidden variable, and these terms are calls of primitives that work on it. */
#ifndef CORE_EVAL_OPEN_FRAMES_H
#define CORE_EVAL_OPEN_FRAMES_H

#include "eval/node.h"

/* The nearest environment that exists at run time: an open scope, a frame, or the top level. */
sb_env *run_time_env(sb_env *env);

/* That environment as a value. */
struct term *open_environment(sb_interp *sb, sb_env *env, sb_value origin);

/* Makes the frame of an open scope from the variables that hold its parameters. */
struct term *open_frame(sb_interp *sb, sb_env *scope, struct variable **parameters,
                        sb_value origin);

/* A reference, assignment or definition by name. `value` is NULL for a reference. */
struct term *open_access(sb_interp *sb, const sb_node *node, struct term *value);

#endif
