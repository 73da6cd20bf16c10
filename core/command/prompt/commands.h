/* The commands of the prompt, which start with a comma. */
#ifndef CORE_COMMAND_PROMPT_COMMANDS_H
#define CORE_COMMAND_PROMPT_COMMANDS_H

#include "../session.h"

/* Runs a command, given from its comma on. It may give the session another interpreter. */
sb_result run_command(command_session *session, const char *text);

/* A list of the commands with their commas, as symbols. */
sb_value command_names(sb_interp *sb);

#endif
