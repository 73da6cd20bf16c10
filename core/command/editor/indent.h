/* Where a new line of Scheme starts. */
#ifndef CORE_COMMAND_EDITOR_INDENT_H
#define CORE_COMMAND_EDITOR_INDENT_H

#include <stddef.h>

/* The spaces to put at the start of a line that follows `size` bytes of text, whose first line is
 * shown from `first_column` on. */
size_t indentation_after(const char *text, size_t size, size_t first_column);

#endif
