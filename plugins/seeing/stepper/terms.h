/* The terms that the stepper shows: expressions with values in place of their local variables. A
 * term is held in the car of a pair, its *place*, so that it can be replaced where it stands. */
#ifndef PLUGINS_SEEING_STEPPER_TERMS_H
#define PLUGINS_SEEING_STEPPER_TERMS_H

#include <switchboard.h>

/* Puts the term for an expression in a place. Gives a list with `(expression . place)` for each of
 * its parts, from left to right. */
sb_value put_expression(sb_interp *sb, sb_value place, sb_value expression, sb_env *env);

/* The term that stands for a value: data is quoted, and a procedure is its name or its text. */
sb_value value_term(sb_interp *sb, sb_value value);

/* The text of the term in `place`, with the one in `marked` between square brackets. */
const char *term_text(sb_interp *sb, sb_value place, sb_value marked);

#endif
