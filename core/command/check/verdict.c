/* The result of checking one file. Whatever became of the process that checked it, there is one. */
#include "verdict.h"

#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

#include "../apart.h"
#include "../output.h"
#include "../status.h"

static void add_finding(finding_list *list, finding found) {
    /* The room doubles each time the count reaches a power of two. */
    if ((list->count & (list->count - 1)) == 0)
        list->at = needed(reallocarray(list->at, 2 * list->count + 1, sizeof found));
    list->at[list->count++] = found;
}

static bool next_finding(const verdict *file, size_t *offset, finding *found) {
    size_t size = file->received ? parse_finding(file->received + *offset,
                                                 file->received_size - *offset, found)
                                 : 0;
    *offset += size;
    return size > 0;
}

static void add_mark(verdict *file, finding asked) {
    file->marks = needed(reallocarray(file->marks, file->mark_count + 1, sizeof(mark)));
    file->marks[file->mark_count++] = (mark){.name = asked.form,
                                             .all_or_nothing = asked.all_or_nothing,
                                             .score.possible = asked.hundredths};
}

/* With questions, every check is announced before the submission runs, so the total cannot depend
 * on what a student's code does. A check counts as not reached until its result arrives. */
static void take_under_question(verdict *file, finding found) {
    if (found.question > file->mark_count)
        return;
    if (found.kind == FINDING_PLANNED) {
        found.kind = FINDING_UNREACHED;
        add_finding(&file->checks, found);
    } else if (found.through_line == 0) {
        add_finding(&file->notes, found);
    }
    for (size_t i = 0; i < file->checks.count; i++) {
        finding *planned = &file->checks.at[i];
        if (planned->kind != FINDING_UNREACHED || planned->through_line != found.through_line)
            continue;
        found.question = planned->question;
        found.is_hidden = planned->is_hidden;
        *planned = found;
    }
}

static void take_finding(verdict *file, finding found) {
    if (found.kind == FINDING_QUESTION)
        add_mark(file, found);
    else if (file->mark_count > 0)
        take_under_question(file, found);
    else if (found.kind != FINDING_PLANNED)
        add_finding(&file->checks, found);
}

static void explain_silence(verdict *file, double max_time, int wait_status, bool overdue) {
    if (overdue)
        wait_status = W_EXITCODE(STATUS_LIMIT, 0);
    bool gave_up = WIFEXITED(wait_status) && WEXITSTATUS(wait_status) == STATUS_LIMIT;
    file->ending = max_time > 0 && gave_up ? ENDING_OUT_OF_TIME : ENDING_CRASH;
    file->cause = needed(strdup(cause_of_end(wait_status, max_time)));
}

/* Each check after `line` still counts, so that every submission is marked out of the same. */
static void add_remaining_checks(verdict *file, size_t line) {
    finding planned;
    for (size_t offset = 0; next_finding(file, &offset, &planned);) {
        if (planned.kind != FINDING_PLANNED || planned.line <= line)
            continue;
        planned.kind = file->ending == ENDING_EXIT ? FINDING_SKIPPED : FINDING_UNREACHED;
        add_finding(&file->checks, planned);
    }
}

static void count_check(tally *counts, finding_kind kind) {
    if (kind == FINDING_PASSED)
        counts->passed++;
    else if (kind == FINDING_SKIPPED)
        counts->skipped++;
    else
        counts->failed++;
}

static size_t share_earned(const mark *given) {
    size_t checks = given->tally.passed + given->tally.failed;
    if (given->tally.passed == 0 || (given->all_or_nothing && given->tally.failed > 0))
        return 0;
    return (given->score.possible * given->tally.passed + checks / 2) / checks;
}

static void add_up(verdict *file) {
    for (size_t i = 0; i < file->checks.count; i++) {
        const finding *found = &file->checks.at[i];
        count_check(&file->tally, found->kind);
        if (found->question > 0 && found->question <= file->mark_count)
            count_check(&file->marks[found->question - 1].tally, found->kind);
    }
    if (file->mark_count == 0)
        file->score =
            (score){100 * file->tally.passed, 100 * (file->tally.passed + file->tally.failed)};
    for (size_t i = 0; i < file->mark_count; i++) {
        mark *given = &file->marks[i];
        given->score.earned = share_earned(given);
        file->score.earned += given->score.earned;
        file->score.possible += given->score.possible;
    }
}

void reach_verdict(verdict *file, const command_options *options, int wait_status, bool overdue) {
    finding running = {.path = file->path, .form = "", .expected = ""};
    finding found;
    size_t reached_line = 0;
    bool ended = false;
    for (size_t offset = 0; next_finding(file, &offset, &found);) {
        if (found.kind == FINDING_END) {
            ended = true;
            file->ending = found.line < ENDING_CRASH ? (ending)found.line : ENDING_CRASH;
        } else if (found.kind == FINDING_STARTED) {
            running = found;
        } else {
            take_finding(file, found);
        }
        if (found.kind != FINDING_PLANNED && found.through_line > reached_line)
            reached_line = found.through_line;
    }
    if (!ended || wait_status != 0) {
        explain_silence(file, options->max_time, wait_status, overdue);
        running.kind = FINDING_FAILED;
        running.actual = file->cause;
        take_finding(file, running);
    }
    if (file->ending != ENDING_COMPLETE && file->mark_count == 0)
        add_remaining_checks(file, reached_line);
    add_up(file);
    file->known = true;
}

void free_verdict(verdict *file) {
    free(file->received);
    free(file->checks.at);
    free(file->marks);
    free(file->notes.at);
    free(file->cause);
}

const char *verdict_word(const verdict *file) {
    switch (file->ending) {
    case ENDING_OUT_OF_TIME:
        return "timeout";
    case ENDING_UNUSABLE:
    case ENDING_WRONG_CALL:
    case ENDING_FAULTY_CHECKS:
        return "error";
    case ENDING_CRASH:
        return "crashed";
    default:
        return file->tally.failed ? "failed" : "passed";
    }
}

const mark *find_mark(const verdict *file, const char *name) {
    for (size_t i = 0; i < file->mark_count; i++)
        if (strcmp(file->marks[i].name, name) == 0)
            return &file->marks[i];
    return NULL;
}

word_list question_names(const verdict *files, size_t count) {
    word_list names = {0};
    for (const verdict *file = files; file < files + count; file++)
        for (size_t i = 0; i < file->mark_count; i++)
            if (!has_word(names, file->marks[i].name))
                add_word(&names, file->marks[i].name);
    return names;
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
