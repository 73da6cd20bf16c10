/* `--check`: has the files checked, and shows their results in the order they were given. */
#include "check.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../output.h"
#include "../status.h"
#include "display.h"
#include "pool.h"
#include "reports.h"

typedef struct grading {
    const command_options *options;
    verdict *files;
    size_t count;
    /* How many files have had their results shown. */
    size_t shown;
    const report_format *format;
    /* Where the report goes, or `NULL`. On standard output it takes the place of the results. */
    FILE *report;
    bool shows_progress;
} grading;

static void erase_progress(const grading *run) {
    if (run->shows_progress)
        fputs("\r\033[K", stderr);
}

static void draw_progress(const grading *run) {
    size_t done = 0;
    size_t failing = 0;
    if (!run->shows_progress)
        return;
    for (size_t i = 0; i < run->count; i++) {
        done += run->files[i].known;
        failing += run->files[i].tally.failed > 0;
    }
    fflush(stdout);
    fprintf(stderr, "checked %zu of %zu files, %zu failing\r", done, run->count, failing);
}

static void show_news(void *data) {
    grading *run = data;
    erase_progress(run);
    for (; run->shown < run->count && run->files[run->shown].known; run->shown++) {
        if (run->report == stdout)
            continue;
        if (run->count > 1 || run->options->against)
            show_verdict(stdout, &run->files[run->shown]);
        show_misses(stdout, &run->files[run->shown]);
    }
    draw_progress(run);
}

/* From a pipe, every submission but the first would find no checks, and pass. */
static bool can_read_checks(const char *path, size_t times) {
    struct stat file;
    if (stat(path, &file) != 0 || access(path, R_OK) != 0) {
        complain("cannot read %s: %s", path, strerror(errno));
        return false;
    }
    if (times > 1 && !S_ISREG(file.st_mode)) {
        complain("%s is read once for each submission, so it must be an ordinary file", path);
        return false;
    }
    return true;
}

/* The file is opened first, so that a slip is found before a night's work rather than after. */
static bool open_report(grading *run, const char *word) {
    run->format = find_report_format(word);
    if (!run->format) {
        complain("--report takes tap, junit or json, or a file that ends in .tap, .xml or .json, "
                 "not '%s'",
                 word);
        return false;
    }
    run->report = strcmp(word, run->format->name) == 0 ? stdout : fopen(word, "we");
    if (!run->report)
        complain("cannot write %s: %s", word, strerror(errno));
    return run->report != NULL;
}

static bool write_report(const grading *run) {
    run->format->write(run->report, run->files, run->count);
    if (run->report == stdout)
        return true;
    bool written = !ferror(run->report);
    if (fclose(run->report) == 0 && written)
        return true;
    complain("cannot write %s: %s", run->options->report, strerror(errno));
    return false;
}

static int exit_status(const grading *run) {
    int status = total_tally(run->files, run->count).failed ? STATUS_ERROR : STATUS_SUCCESS;
    for (size_t i = 0; i < run->count; i++) {
        if (run->files[i].ending == ENDING_WRONG_CALL)
            return STATUS_WRONG_CALL;
        if (run->files[i].ending == ENDING_OUT_OF_TIME)
            status = STATUS_LIMIT;
    }
    return status;
}

int run_checks(const command_options *options) {
    grading run = {.options = options,
                   .count = options->operands.count,
                   .shows_progress = options->operands.count > 1 && !options->trace &&
                                     !options->step && is_capable_terminal(STDERR_FILENO)};
    if (options->against && !can_read_checks(options->against, run.count))
        return STATUS_WRONG_CALL;
    if (options->report && !open_report(&run, options->report))
        return STATUS_WRONG_CALL;
    run.files = needed(calloc(run.count, sizeof *run.files));
    for (size_t i = 0; i < run.count; i++) {
        run.files[i].path = options->operands.at[i];
        run.files[i].checks_path = options->against ? options->against : run.files[i].path;
    }

    draw_progress(&run);
    check_in_parallel(options, run.files, show_news, &run);
    erase_progress(&run);
    int status = exit_status(&run);
    if (run.report && !write_report(&run) && status == STATUS_SUCCESS)
        status = STATUS_ERROR;
    fflush(stdout);
    show_total(run.report == stdout ? stderr : stdout, total_tally(run.files, run.count));

    for (size_t i = 0; i < run.count; i++) {
        free(run.files[i].received);
        free(run.files[i].findings);
    }
    free(run.files);
    return status;
}
