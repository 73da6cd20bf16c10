/* `--check`: has the files checked, and shows their results in the order they were given. */
#include "check.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../input.h"
#include "../output.h"
#include "../status.h"
#include "display.h"
#include "escape.h"
#include "feedback.h"
#include "pool.h"
#include "reports.h"
#include "summary.h"

typedef struct grading {
    const command_options *options;
    verdict *files;
    size_t count;
    /* How many files have had their results shown. */
    size_t shown;
    /* The report that goes to standard output, in place of the results, or `NULL`. */
    const report_format *printed;
    word_list pages;
    bool shows_progress;
    bool has_faulty_checks;
    bool has_failed_write;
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

static bool is_saved(const char *path, const char *bytes, size_t size) {
    int fault = sb_save_file(path, bytes, size);
    if (fault)
        complain("cannot write %s: %s", path, strerror(fault));
    return !fault;
}

static void save(grading *run, const char *path, report_writer write, const verdict *files,
                 size_t count) {
    char *text = NULL;
    size_t size = 0;
    FILE *out = needed(open_memstream(&text, &size));
    write(out, files, count);
    fclose(out);
    run->has_failed_write |= !is_saved(path, text, size);
    free(text);
}

static void show_fault(const verdict *file) {
    const finding *fault = file->notes.count ? file->notes.at : file->checks.at;
    write_plain(stderr, fault->actual, "\n");
    fputc('\n', stderr);
}

static bool show_news(void *data) {
    grading *run = data;
    erase_progress(run);
    for (; !run->has_faulty_checks && run->shown < run->count && run->files[run->shown].known;
         run->shown++) {
        const verdict *file = &run->files[run->shown];
        run->has_faulty_checks = file->ending == ENDING_FAULTY_CHECKS;
        if (run->has_faulty_checks) {
            show_fault(file);
            break;
        }
        if (run->pages.count)
            save(run, run->pages.at[run->shown], write_feedback, file, 1);
        if (run->printed)
            continue;
        if (run->count > 1 || run->options->against || file->mark_count)
            show_verdict(stdout, file);
        show_misses(stdout, file, FOR_TEACHER);
    }
    draw_progress(run);
    return !run->has_faulty_checks;
}

/* They are read once, before any submission could write over them. */
static bool read_against(const grading *run, char **bytes, size_t *size) {
    const char *path = run->options->against;
    struct stat status;
    if (run->count > 1 && stat(path, &status) == 0 && !S_ISREG(status.st_mode)) {
        complain("%s must be an ordinary file, to serve several submissions", path);
        return false;
    }
    return read_whole_file(path, bytes, size);
}

/* Checks a `--report` before any grading, so that a misspelt folder does not waste a long run. */
static bool prepare_report(grading *run, const char *word) {
    const report_format *format = find_report_format(word);
    if (!format) {
        complain("--report takes csv, gradescope, tap, junit or json, or a file that ends in .csv, "
                 ".tap, .xml or .json, not '%s'",
                 word);
        return false;
    }
    if (format->is_for_one_file && run->count > 1) {
        complain("--report %s is for one submission; give its folder if it has several files",
                 word);
        return false;
    }
    if (strcmp(word, format->name) != 0)
        return is_saved(word, NULL, 0);
    run->printed = format;
    return true;
}

static bool prepare_outputs(grading *run) {
    const command_options *options = run->options;
    for (size_t i = 0; i < options->reports.count; i++)
        if (!prepare_report(run, options->reports.at[i]))
            return false;
    if (!options->feedback)
        return true;
    if (mkdir(options->feedback, 0777) != 0 && errno != EEXIST) {
        complain("cannot make the folder %s: %s", options->feedback, strerror(errno));
        return false;
    }
    run->pages = feedback_paths(options->feedback, options->operands);
    return is_saved(run->pages.at[0], NULL, 0);
}

static void write_reports(grading *run) {
    word_list reports = run->options->reports;
    for (size_t i = 0; i < reports.count; i++) {
        const report_format *format = find_report_format(reports.at[i]);
        if (strcmp(reports.at[i], format->name) != 0)
            save(run, reports.at[i], format->write, run->files, run->count);
    }
    if (run->printed)
        run->printed->write(stdout, run->files, run->count);
    fflush(stdout);
}

static int exit_status(const grading *run) {
    bool has_failed = run->has_failed_write || total_tally(run->files, run->count).failed > 0;
    int status = has_failed ? STATUS_ERROR : STATUS_SUCCESS;
    for (size_t i = 0; i < run->count; i++) {
        if (run->files[i].ending == ENDING_WRONG_CALL)
            return STATUS_WRONG_CALL;
        if (run->files[i].ending == ENDING_OUT_OF_TIME)
            status = STATUS_LIMIT;
    }
    return status;
}

static int check_and_report(grading *run, span against) {
    FILE *out = run->printed ? stderr : stdout;
    draw_progress(run);
    check_in_parallel(run->options, against, run->files, show_news, run);
    erase_progress(run);
    if (run->has_faulty_checks)
        return STATUS_WRONG_CALL;
    write_reports(run);
    if (run->options->against && run->count > 1)
        show_summary(out, run->files, run->count);
    show_total(out, total_tally(run->files, run->count));
    return exit_status(run);
}

int run_checks(const command_options *options) {
    grading run = {.options = options,
                   .files = needed(calloc(options->operands.count, sizeof *run.files)),
                   .count = options->operands.count,
                   .shows_progress = options->operands.count > 1 && !options->trace &&
                                     !options->step && is_capable_terminal(STDERR_FILENO)};
    char *against = NULL;
    size_t size = 0;
    int status = STATUS_WRONG_CALL;
    for (size_t i = 0; i < run.count; i++)
        run.files[i].path = options->operands.at[i];
    if ((!options->against || read_against(&run, &against, &size)) && prepare_outputs(&run))
        status = check_and_report(&run, (span){against, against ? against + size : NULL});

    for (size_t i = 0; i < run.count; i++)
        free_verdict(&run.files[i]);
    for (size_t i = 0; i < run.pages.count; i++)
        free((void *)run.pages.at[i]);
    free((void *)run.pages.at);
    free(run.files);
    free(against);
    return status;
}
