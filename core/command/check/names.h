/* The names under test: the only ones that the checks of a question take from the submission. */
#ifndef CORE_COMMAND_CHECK_NAMES_H
#define CORE_COMMAND_CHECK_NAMES_H

#include "paper.h"

/* Whether any question lists a name. */
bool is_tested(const paper *set, sb_value name);

/* Gives the checks the names that their question tests. One that the submission lacks is unbound
 * there, even if the dialect has it. With `passes_on`, a value that a check has assigned to such a
 * name is first copied to the submission's variable, so that the student's code sees it. */
void take_tested_names(sb_interp *sb, const paper *set, bool passes_on);

/* Gives the checks those names of the submission that could mean nothing else, as the dialect lacks
 * them: the ones that any question tests, and the ones that the checks never mention. A macro of
 * the submission may expand into those. */
void take_spare_names(sb_interp *sb, const paper *set);

/* Whether the question has names under test, and the submission defines none of them. */
bool are_all_missing(sb_interp *sb, const paper *set);

/* A name under test that a form mentions and the submission lacks, or `NULL`. */
sb_value missing_in(sb_interp *sb, const paper *set, sb_value form);

/* What to tell the student about such a name. */
const char *explain_missing(sb_interp *sb, const paper *set, sb_value name);

/* Why a name was unbound, if the question's rules are the reason; otherwise `NULL`. */
const char *explain_unbound(sb_interp *sb, const paper *set, sb_value name);

#endif
