/* Runs the processes that check files, some at a time. */
#ifndef CORE_COMMAND_CHECK_POOL_H
#define CORE_COMMAND_CHECK_POOL_H

#include "verdict.h"

/* Reaches a verdict for each operand. `progress` is called after each, in no fixed order. */
void check_in_parallel(const command_options *options, verdict *files, void (*progress)(void *data),
                       void *data);

#endif
