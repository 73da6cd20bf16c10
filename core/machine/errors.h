/* The errors that the core words itself, and what an error notes about where it happened. */
#ifndef CORE_MACHINE_ERRORS_H
#define CORE_MACHINE_ERRORS_H

#include "eval/analysis.h"
#include "machine/code.h"
#include "seam.h"

/* The primitive that is running, or NULL. */
const struct primitive *current_primitive(sb_interp *sb);

/* Fills in the position, expression and pending calls. At most `most_frames` are looked at. */
void backtrace_record(sb_interp *sb, sb_error_info *info, size_t most_frames);

/* The position of `part` inside the list `origin`, or else that of the list. `is_use` says that
 * it is a variable that was being read. */
sb_position backtrace_locate(sb_value origin, sb_value part, bool is_use);

/* An error of a kind, named after the primitive or form that is running. */
SB_NORETURN void error_named(sb_interp *sb, const char *kind, const char *format, ...);

SB_NORETURN void error_not_procedure(sb_interp *sb, sb_value value);
SB_NORETURN void error_arity(sb_interp *sb, sb_value procedure, size_t count);

/* An error object for any condition that no handler took, and the way back. */
sb_value error_for_uncaught(sb_interp *sb, sb_value condition);
sb_value error_condition(sb_value error);

#endif
