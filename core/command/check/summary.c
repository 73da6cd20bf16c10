/* Which questions a class found hard, and which check of each. */
#include "summary.h"

#include <stdlib.h>
#include <string.h>

#include "../output.h"
#include "escape.h"

typedef struct difficulty {
    const char *name;
    size_t number;
    /* The mean share of its points that was earned. */
    double share;
    size_t full_marks;
    const finding *most_missed;
    size_t misses;
} difficulty;

/* Counts the files that missed the check at `index`, and notes it if it is its question's most
 * missed so far. Its text is taken from a file that reached it, since the others have none. */
static void weigh_check(difficulty *row, const verdict *files, size_t count, size_t index) {
    const finding *example = NULL;
    size_t misses = 0;
    for (const verdict *file = files; file < files + count; file++) {
        const finding *found = index < file->checks.count ? &file->checks.at[index] : NULL;
        if (!found || found->question != row->number)
            continue;
        misses += found->kind != FINDING_PASSED;
        example = example && *example->form ? example : found;
    }
    if (misses > row->misses) {
        row->misses = misses;
        row->most_missed = example;
    }
}

static double share_of(const mark *given) {
    if (given->score.possible > 0)
        return (double)given->score.earned / (double)given->score.possible;
    return (double)given->tally.passed / (double)(given->tally.passed + given->tally.failed);
}

static difficulty weigh_question(const verdict *files, size_t count, const verdict *model,
                                 size_t number) {
    difficulty row = {.name = model->marks[number - 1].name, .number = number};
    for (size_t i = 0; i < count; i++) {
        const mark *given = find_mark(&files[i], row.name);
        row.share += given ? share_of(given) / (double)count : 0;
        row.full_marks += given && given->tally.failed == 0;
    }
    for (size_t i = 0; i < model->checks.count; i++)
        if (model->checks.at[i].question == number)
            weigh_check(&row, files, count, i);
    return row;
}

static int hardest_first(const void *first, const void *second) {
    const difficulty *a = first;
    const difficulty *b = second;
    if (a->share != b->share)
        return a->share < b->share ? -1 : 1;
    return a->number < b->number ? -1 : 1;
}

static void show_row(FILE *out, const difficulty *row, size_t count) {
    fprintf(out, "%4.0f%%  %5zu/%-5zu ", 100 * row->share, row->full_marks, count);
    write_plain(out, row->name, " ");
    if (row->most_missed) {
        fprintf(out, ": %zu missed line %zu%s", row->misses, row->most_missed->line,
                *row->most_missed->form ? ", " : "");
        write_plain(out, row->most_missed->form, " ");
    }
    fputc('\n', out);
}

void show_summary(FILE *out, const verdict *files, size_t count) {
    const verdict *model = files;
    while (model < files + count && model->mark_count == 0)
        model++;
    if (model == files + count)
        return;
    difficulty *rows = needed(calloc(model->mark_count, sizeof *rows));
    for (size_t i = 0; i < model->mark_count; i++)
        rows[i] = weigh_question(files, count, model, i + 1);
    qsort(rows, model->mark_count, sizeof *rows, hardest_first);
    fputs(" mean  full marks  question, hardest first\n", out);
    for (size_t i = 0; i < model->mark_count; i++)
        show_row(out, &rows[i], count);
    free(rows);
}
