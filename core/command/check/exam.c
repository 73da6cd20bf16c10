/* Runs a file of checks that has questions. Three generations of processes keep things apart:
 *
 *   this one       reads the checks, and runs none of the submission;
 *   its child      loads the submission;
 *   its children   mark a question each.
 *
 * A form of the submission that reaches a limit, or crashes, takes the child with it. Another child
 * then loads the submission without that form. */
#include "exam.h"

#include <sys/wait.h>
#include <unistd.h>

#include "../apart.h"
#include "../output.h"
#include "../signals.h"
#include "../status.h"
#include "marking.h"
#include "names.h"

enum {
    DEFAULT_SECONDS = 10,
    /* If a student's procedure loops, so may each of their top-level calls of it. After this many
     * forms have run out of time, each of the rest gets a tenth of the limit. */
    STALLS_AT_FULL_TIME = 3,
    MOST_STALLS = 100,
    /* The status of a child whose form filled the memory. */
    STATUS_FULL = STATUS_LIMIT + 1
};

static const double least_seconds = 0.25;

/* A form that is left out, by its place in the submission, and how it ended a child. */
typedef struct stall {
    size_t step;
    int wait_status;
} stall;

typedef struct exam {
    paper set;
    /* A question that forbids names has the submission loaded for it alone. `NULL` stands for all
     * the other questions. */
    const question *alone;
    stall stalls[MOST_STALLS];
    size_t stall_count;
    /* Forms before this step have had their notes from an earlier child. */
    size_t noted;
    size_t step;
    size_t errors;
    int channel;
} exam;

static const stall *stall_at(const exam *held, size_t step) {
    for (size_t i = 0; i < held->stall_count; i++)
        if (held->stalls[i].step == step)
            return &held->stalls[i];
    return NULL;
}

static void start_step(exam *held) {
    double seconds = held->set.seconds;
    if (held->stall_count >= STALLS_AT_FULL_TIME && seconds > least_seconds)
        seconds = seconds / 10 > least_seconds ? seconds / 10 : least_seconds;
    announce_step(held->channel, ++held->step);
    allow_time(seconds);
}

static const char *cause_of_stall(const stall *stalled) {
    int status = WIFEXITED(stalled->wait_status) ? WEXITSTATUS(stalled->wait_status) : 0;
    if (status == STATUS_FULL)
        return "error: it filled the memory, as a recursion without end does";
    return status == STATUS_LIMIT ? "error: it did not end in time"
                                  : cause_of_end(stalled->wait_status, 0);
}

/* Runs a form that has been read in the present step, and says whether to go on to the next. */
static bool load_form(exam *held, attempt *tried, bool is_part) {
    checker *file = held->set.file;
    const stall *stalled = stall_at(held, held->step);
    if (!stalled)
        run_attempt(file, tried);
    capture_take(file->session.sb, file->output);
    if (tried->result.status == SB_LIMITED)
        _exit(time_limit_reached() ? STATUS_LIMIT : STATUS_FULL);
    if (held->alone && tried->form && has_failed_with(tried->result, "forbidden")) {
        attempt *copy = sb_allocate(file->session.sb, 1, sizeof *copy);
        *copy = *tried;
        copy->next = held->set.refused;
        held->set.refused = copy;
    }
    bool is_news = !held->alone && !is_part && (stalled || went_wrong(tried));
    if (is_news && ++held->errors <= MOST_LOAD_ERRORS && held->step >= held->noted)
        send_failure_in(file, NULL, tried,
                        stalled ? cause_of_stall(stalled) : describe_failure(file, tried));
    return !is_written_exit(tried);
}

/* Reading is a step of its own: if that stalls, the rest of the file cannot be reached. */
static void load_file(exam *held, submitted_file submitted) {
    checker *file = held->set.file;
    for (;;) {
        start_step(held);
        if (stall_at(held, held->step)) {
            if (!held->alone && held->step >= held->noted)
                send_failure_in(file, NULL, NULL, "reading the file did not come to an end");
            return;
        }
        attempt *tried = read_submitted(file, &submitted);
        if (!tried)
            return;
        if (tried->form)
            start_step(held);
        if (!load_form(held, tried, submitted.is_part))
            return;
    }
}

/* With no `--against`, the forms before the first question are the submission. */
static void load_submission(exam *held) {
    checker *file = held->set.file;
    for (size_t i = 0; i < file->submission.count; i++)
        load_file(held, file->submission.files[i]);
    for (attempt *form = held->set.forms;
         file->submission.count == 0 && form && is_under(&held->set, NULL, form);
         form = form->next) {
        start_step(held);
        load_form(held, form, false);
    }
    allow_time(0);
}

static void mark(void *data, int channel) {
    mark_question(data, channel);
}

static void mark_apart(exam *held, const question *asked) {
    held->set.asked = asked;
    outcome ended = run_apart(mark, &held->set);
    size_t offset = take_last_step(&ended);
    if (ended.wait_status == 0)
        return;
    const attempt *form = held->set.forms;
    while (form && form->position.start != offset)
        form = form->next;
    send_failure_in(held->set.file, asked, form,
                    cause_of_end(ended.wait_status, held->set.seconds));
}

static sb_value load_and_mark(sb_interp *sb, void *data) {
    exam *held = data;
    const question *alone = held->alone;
    for (sb_value rest = alone ? alone->forbidden : SB_NIL; rest != SB_NIL; rest = sb_cdr(rest))
        sb_forbid(sb, sb_global_env(sb), sb_car(rest),
                  sb_format(sb, "question %s must be answered without it", alone->name));
    load_submission(held);
    announce_step(held->channel, 0);
    take_spare_names(sb, &held->set);
    for (const question *asked = held->set.file->questions; asked; asked = asked->next)
        if (asked->number && (alone ? asked == alone : asked->forbidden == SB_NIL))
            mark_apart(held, asked);
    return SB_UNSPECIFIED;
}

static void be_loader(void *data, int channel) {
    exam *held = data;
    held->channel = channel;
    if (sb_try(held->set.file->session.sb, load_and_mark, held).status != SB_OK)
        _exit(time_limit_reached() ? STATUS_LIMIT : STATUS_FULL);
}

static void load_until_it_works(exam *held) {
    for (held->noted = 0;;) {
        outcome ended = run_apart(be_loader, held);
        size_t step = take_last_step(&ended);
        if (ended.wait_status == 0)
            return;
        if (step == 0 || stall_at(held, step) || held->stall_count == MOST_STALLS) {
            send_failure_in(held->set.file, held->alone, NULL,
                            cause_of_end(ended.wait_status, held->set.seconds));
            return;
        }
        held->stalls[held->stall_count++] = (stall){step, ended.wait_status};
        held->noted = step;
    }
}

/* Refuses a check that stands before the first question, or follows no top-level form. It would
 * give no points, and the teacher would not know. */
static void refuse_stray_checks(const paper *set) {
    checker *file = set->file;
    sb_interp *sb = file->session.sb;
    const attempt *form = set->forms;
    span rest = text_from(file->checks, 0);
    if (file->is_transcript)
        rest.start = file->questions->text.start;
    for (expectation next; (next = find_expectation(sb, rest, true)).comment;
         rest.start = next.end) {
        while (form && (!form->expected.comment || form->expected.comment < next.comment))
            form = form->next;
        if (next.comment < file->questions->text.start)
            refuse_checks(sb, file->checks, next.comment,
                          "this check would count for nothing\nMove it under a question.");
        if (!form || form->expected.comment != next.comment)
            refuse_checks(sb, file->checks, next.comment,
                          "this check does not follow a top-level form\n"
                          "To leave a check out, comment it out with ;;");
    }
}

static paper set_paper(checker *file) {
    sb_interp *sb = file->session.sb;
    const command_options *options = file->session.options;
    paper set = {.file = file,
                 .forms = read_checks(file),
                 .student = sb_global_env(sb),
                 .dialect = sb_copy_global_env(sb),
                 .teacher = options->against ? sb_copy_global_env(sb) : sb_global_env(sb),
                 .seconds = options->max_time > 0 ? options->max_time : DEFAULT_SECONDS};
    for (attempt *form = set.forms; form; form = form->next) {
        sb_rethrow(sb, form->result);
        if (is_under(&set, NULL, form))
            form->expected = (expectation){0};
    }
    refuse_stray_checks(&set);
    for (question *asked = file->questions; asked; asked = asked->next)
        read_names(sb, file->checks, asked);
    return set;
}

void hold_exam(checker *file) {
    exam held = {.set = set_paper(file)};
    allow_time(0);
    load_until_it_works(&held);
    for (held.alone = file->questions; held.alone; held.alone = held.alone->next)
        if (held.alone->number && held.alone->forbidden != SB_NIL)
            load_until_it_works(&held);
}
