/* `--check`: runs files against their `; expect` comments. */
#ifndef CORE_COMMAND_CHECK_CHECK_H
#define CORE_COMMAND_CHECK_CHECK_H

#include "../options.h"

/* Checks each file in a process of its own, shows the results, and gives the exit status. */
int run_checks(const command_options *options);

#endif
