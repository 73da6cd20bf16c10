/* What the prompt needs to know about text that is still being typed. */
#ifndef CORE_COMMAND_PROMPT_ENTRY_H
#define CORE_COMMAND_PROMPT_ENTRY_H

#include <switchboard.h>

/* Whether text is ready to run: whether it does not end inside a datum. */
bool entry_is_complete(sb_interp *sb, const char *text);

/* The names that start with `prefix`, sorted and followed by `NULL`: commands if it starts with a
 * comma, and else variables and keywords. */
const char *const *entry_completions(sb_interp *sb, const char *prefix);

#endif
