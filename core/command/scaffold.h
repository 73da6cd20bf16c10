/* `--new-plugin`: starts a plugin from the templates of the installation. */
#ifndef CORE_COMMAND_SCAFFOLD_H
#define CORE_COMMAND_SCAFFOLD_H

#include <switchboard.h>

/* Writes the folder `name` with a plugin of a kind, its Makefile and its test. It reports its own
 * errors and gives the exit status. `sb` needs no dialect. */
int scaffold_plugin(sb_interp *sb, const char *kind, const char *name);

#endif
