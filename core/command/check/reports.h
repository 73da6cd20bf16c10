/* The formats of `--report`, for other programs to read. */
#ifndef CORE_COMMAND_CHECK_REPORTS_H
#define CORE_COMMAND_CHECK_REPORTS_H

#include <stdio.h>

#include "verdict.h"

typedef struct report_format {
    const char *name;
    const char *extension;
    void (*write)(FILE *out, const verdict *files, size_t count);
} report_format;

/* The format with this name, or the one for a file of this name, or `NULL`. */
const report_format *find_report_format(const char *word);

#endif
