/* Runs a program: the text of `--eval`, FILE, and then the prompt or the forms on a pipe. */
#ifndef CORE_COMMAND_PROGRAM_H
#define CORE_COMMAND_PROGRAM_H

#include "session.h"

/* Does all of that, and gives the exit status. */
int run_program(const command_options *options);

/* Sets up a newly opened session, and runs only the code that the command line gives. */
sb_result run_given_code(command_session *session);

#endif
