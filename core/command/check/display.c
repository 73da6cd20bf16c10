/* The results of `--check`, for people to read. */
#include "display.h"

#include "../output.h"
#include "escape.h"

static void show_place(FILE *out, const verdict *file, const finding *found) {
    write_plain(out, finding_path(file, found), " ");
    if (found->line)
        fprintf(out, ":%zu", found->line);
    fputc(':', out);
}

static void show_field(FILE *out, const char *label, const char *text) {
    fprintf(out, "  %-10s", label);
    write_plain(out, text, "\n            ");
    fputc('\n', out);
}

static void show_miss(FILE *out, const verdict *file, const finding *found) {
    show_place(out, file, found);
    fputs(*found->form ? " " : "", out);
    write_plain(out, found->form, " ");
    fputc('\n', out);
    show_field(out, "expected:", *found->expected ? found->expected : "no error");
    show_field(out, "got:", *found->actual ? found->actual : "(nothing)");
}

void show_misses(FILE *out, const verdict *file) {
    for (size_t i = 0; i < file->count; i++) {
        const finding *found = &file->findings[i];
        if (found->kind == FINDING_FAILED) {
            show_miss(out, file, found);
        } else if (found->kind != FINDING_PASSED) {
            /* These always come last. */
            size_t rest = file->count - i;
            show_place(out, file, found);
            fprintf(out, " %zu %s from here on %s %s\n", rest, rest == 1 ? "check" : "checks",
                    rest == 1 ? "was" : "were",
                    found->kind == FINDING_SKIPPED ? "skipped, after (exit)" : "not reached");
            return;
        }
    }
}

void show_verdict(FILE *out, const verdict *file) {
    bool colour = wants_colour(fileno(out));
    if (colour)
        fputs(file->tally.failed ? "\033[1;31m" : "\033[32m", out);
    fprintf(out, "%-7s%s %3zu/%-3zu ", verdict_word(file), colour ? "\033[0m" : "",
            file->tally.passed, file->tally.passed + file->tally.failed);
    write_plain(out, file->path, " ");
    fputc('\n', out);
}

void show_total(FILE *out, tally total) {
    fprintf(out, "%zu passed, %zu failed\n", total.passed, total.failed);
}
