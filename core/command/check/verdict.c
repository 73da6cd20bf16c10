/* The result of checking one file. Whatever became of the process that checked it, there is one. */
#include "verdict.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

#include "../output.h"
#include "../status.h"

static void add_finding(verdict *file, finding found) {
    /* The room doubles each time the count reaches a power of two. */
    if ((file->count & (file->count - 1)) == 0)
        file->findings = needed(reallocarray(file->findings, 2 * file->count + 1, sizeof found));
    file->findings[file->count++] = found;
    if (found.kind == FINDING_PASSED)
        file->tally.passed++;
    else if (found.kind == FINDING_SKIPPED)
        file->tally.skipped++;
    else
        file->tally.failed++;
}

static bool next_finding(const verdict *file, size_t *offset, finding *found) {
    size_t size = file->received ? parse_finding(file->received + *offset,
                                                 file->received_size - *offset, found)
                                 : 0;
    *offset += size;
    return size > 0;
}

static void explain_silence(verdict *file, double max_time, int wait_status, bool overdue) {
    bool gave_up = WIFEXITED(wait_status) && WEXITSTATUS(wait_status) == STATUS_LIMIT;
    file->ending = max_time > 0 && (overdue || gave_up) ? ENDING_OUT_OF_TIME : ENDING_CRASH;
    if (file->ending == ENDING_OUT_OF_TIME)
        snprintf(file->cause, sizeof file->cause, "error: the time limit of %g s was reached",
                 max_time);
    else if (WIFSIGNALED(wait_status))
        snprintf(file->cause, sizeof file->cause,
                 "error: the interpreter was ended by a signal: %s",
                 strsignal(WTERMSIG(wait_status)));
    else
        snprintf(file->cause, sizeof file->cause, "error: the interpreter ended with status %d",
                 WEXITSTATUS(wait_status));
}

/* Each check after `line` still counts, so that every submission is marked out of the same. */
static void add_remaining_checks(verdict *file, size_t line) {
    finding planned;
    for (size_t offset = 0; next_finding(file, &offset, &planned);) {
        if (planned.kind != FINDING_PLANNED || planned.line <= line)
            continue;
        planned.kind = file->ending == ENDING_EXIT ? FINDING_SKIPPED : FINDING_UNREACHED;
        add_finding(file, planned);
    }
}

void reach_verdict(verdict *file, const command_options *options, int wait_status, bool overdue) {
    finding running = {.in_submission = true, .form = "", .expected = ""};
    finding found;
    size_t reached_line = 0;
    bool ended = false;
    for (size_t offset = 0; next_finding(file, &offset, &found);) {
        if (found.kind == FINDING_END) {
            ended = true;
            file->ending = found.line < ENDING_CRASH ? (ending)found.line : ENDING_CRASH;
        } else if (found.kind == FINDING_STARTED) {
            running = found;
        } else if (found.kind != FINDING_PLANNED) {
            add_finding(file, found);
        }
        if (found.through_line > reached_line)
            reached_line = found.through_line;
    }
    if (!ended || wait_status != 0) {
        explain_silence(file, options->max_time, wait_status, overdue);
        running.kind = FINDING_FAILED;
        running.actual = file->cause;
        add_finding(file, running);
    }
    if (file->ending != ENDING_COMPLETE)
        add_remaining_checks(file, reached_line);
    file->known = true;
}

const char *verdict_word(const verdict *file) {
    switch (file->ending) {
    case ENDING_OUT_OF_TIME:
        return "timeout";
    case ENDING_UNUSABLE:
    case ENDING_WRONG_CALL:
        return "error";
    case ENDING_CRASH:
        return "crashed";
    default:
        return file->tally.failed ? "failed" : "passed";
    }
}

const char *finding_path(const verdict *file, const finding *found) {
    return found->in_submission ? file->path : file->checks_path;
}

tally total_tally(const verdict *files, size_t count) {
    tally total = {0};
    for (size_t i = 0; i < count; i++) {
        total.passed += files[i].tally.passed;
        total.failed += files[i].tally.failed;
        total.skipped += files[i].tally.skipped;
    }
    return total;
}
