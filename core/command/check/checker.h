/* Checks one file. This runs in a process of its own. */
#ifndef CORE_COMMAND_CHECK_CHECKER_H
#define CORE_COMMAND_CHECK_CHECKER_H

#include "../options.h"

/* Checks the operand at `index`, and sends its findings to a file descriptor. */
void check_file(const command_options *options, size_t index, int descriptor);

#endif
