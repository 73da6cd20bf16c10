/* The results of `--check`, for people to read. */
#ifndef CORE_COMMAND_CHECK_DISPLAY_H
#define CORE_COMMAND_CHECK_DISPLAY_H

#include <stdio.h>

#include "verdict.h"

/* Shows each miss of a file with its line. */
void show_misses(FILE *out, const verdict *file);

/* Shows a file's verdict on one line. */
void show_verdict(FILE *out, const verdict *file);

/* Shows the last line of a run. */
void show_total(FILE *out, tally total);

#endif
