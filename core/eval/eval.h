/* What the parts of `eval` share. */
#ifndef CORE_EVAL_EVAL_H
#define CORE_EVAL_EVAL_H

#include "environments/languages.h"
#include "machine/errors.h"
#include "values/interp.h"

/* How deeply expressions may nest. Each rewriting of a form counts as a level. */
#define MOST_NESTED 10000

/* eval.c */
sb_value get_by_keyword(sb_interp *sb, sb_value expression, sb_env *env);

/* analysis.c: makes `analysis` the newest, for one expression, and takes it away again. */
void analysis_begin(sb_interp *sb, struct analysis *analysis, sb_value expression, sb_env *env);
void analysis_end(sb_interp *sb, const struct analysis *analysis);
/* Makes the newest one that of `expression`, which its own has been rewritten to. */
void analysis_move_on(sb_interp *sb, sb_value expression);
SB_NORETURN void error_unknown_expression(sb_interp *sb, sb_value expression, sb_env *env);
void eval_start(sb_interp *sb);

/* handlers.c: the node that a handler gives, whichever way it was written. */
sb_node *handler_node(sb_interp *sb, sb_value handler, sb_value expression, sb_env *env);

/* handlers.c: the handler of a keyword that can stand alone, or NULL for any other name. */
sb_value identifier_macro(sb_interp *sb, sb_value name, sb_env *env);

/* analysis.c: where the name that opens an expression was renamed from, or else `env`. */
sb_env *written_in(sb_value expression, sb_env *env);

/* conversions.c: a node whose value passes through the language's `operand` entry, if it has one.
 */
sb_node *node_as_operand(sb_interp *sb, sb_node *node);

/* top_level.c: evaluates each form that remains on a port, and gives the value of the last. */
sb_value evaluate_port(sb_interp *sb, sb_value port, sb_env *env);

/* What is found out about code that is to be repeated. */
struct repeatable {
    /* Whether it must not be used a second time after all. */
    bool varies;
    /* If all it does is give a constant, or read a variable: that constant, or the name. */
    sb_value constant;
    sb_value variable;
};

/* analysis.c: what `lower_top_level` gives for one expression and its handler, or with no handler
 * for a list of expressions. `repeatable` is NULL for code that is to run once. */
sb_value analyse_whole(sb_interp *sb, sb_value handler, sb_value code, sb_env *env,
                       struct repeatable *repeatable);

/* evaluate.c: the `apply` entry of a form's handler. */
sb_value apply_handler(sb_interp *sb, sb_args args);

/* shapes.c: raises the error if the expression does not have the shape. */
void shape_check(sb_interp *sb, const char *shape, sb_value expression);

#endif
