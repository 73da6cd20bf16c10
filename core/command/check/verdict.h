/* The result of checking one file, as the parent process puts it together. */
#ifndef CORE_COMMAND_CHECK_VERDICT_H
#define CORE_COMMAND_CHECK_VERDICT_H

#include "../options.h"
#include "findings.h"

typedef struct tally {
    size_t passed;
    size_t failed;
    size_t skipped;
} tally;

typedef struct verdict {
    const char *path;
    /* The file that holds the checks: `path` itself, or that of `--against`. */
    const char *checks_path;
    /* All that the checking process sent. The findings point into it. */
    char *received;
    size_t received_size;
    double seconds;
    bool known;

    ending ending;
    /* Those that passed, failed, were not reached or were skipped, in order. */
    finding *findings;
    size_t count;
    tally tally;
    /* Why the process ended, if it could not say so itself. */
    char cause[96];
} verdict;

/* Works out a verdict from what was received, and from how the process ended: its status from
 * `waitpid`, and whether it had to be killed for running over the time limit. */
void reach_verdict(verdict *file, const command_options *options, int wait_status, bool overdue);

/* One word: `passed`, `failed`, `timeout`, `error` or `crashed`. */
const char *verdict_word(const verdict *file);

/* The file that a finding lies in. */
const char *finding_path(const verdict *file, const finding *found);

/* The sum over some verdicts. */
tally total_tally(const verdict *files, size_t count);

#endif
