/* The `; expect` comments that follow a form, and whether the form met them. */
#ifndef CORE_COMMAND_CHECK_EXPECTATION_H
#define CORE_COMMAND_CHECK_EXPECTATION_H

#include <switchboard.h>

/* A stretch of text. */
typedef struct span {
    const char *start;
    const char *end;
} span;

/* What the comments between one form and the next ask for. */
typedef struct expectation {
    /* The first such comment, or `NULL` if there is none. */
    const char *comment;
    /* Where the next form starts. */
    const char *end;
    /* The output: one comment's text on each line. */
    const char *output;
    /* The words of the error, which are empty for any error, or `NULL` if none is expected. */
    const char *error;
    /* All of it, to show. */
    const char *text;
} expectation;

/* Reads the comments at the start of `rest`, the text after a form. */
expectation read_expectation(sb_interp *sb, span rest);

/* The first expectation in `rest`, found without reading the forms there. Its `comment` is `NULL`
 * if there is none. */
expectation find_expectation(sb_interp *sb, span rest);

/* Whether a form met an expectation. `report` is that of its error, or `NULL` if it had none. */
bool meets_expectation(sb_interp *sb, const expectation *expected, const char *output,
                       const char *report);

#endif
