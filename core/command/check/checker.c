/* Checks one file: runs each form, and holds what it printed against the comments after it. */
#include "checker.h"

#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "../output.h"
#include "../session.h"
#include "../signals.h"
#include "capture.h"
#include "expectation.h"
#include "findings.h"

enum {
    FORM_WIDTH = 72,
    /* A finding is cut short, and the report matters more. */
    MOST_OUTPUT_BEFORE_REPORT = 500,
    /* A file that is not Scheme at all has an error on every line. */
    MOST_LOAD_ERRORS = 20
};

typedef struct checker {
    command_session session;
    const char *path;
    int parent;
    capture *output;
    /* Source ports. Without `--against` there is no submission: the file holds its own checks. */
    sb_value checks;
    sb_value submission;
    ending ending;
} checker;

/* A form that has been run, or a stretch of text that could not be read as one. */
typedef struct attempt {
    /* What `sb_read_form` gave, or `NULL`. */
    sb_value form;
    sb_position position;
    /* Empty in a submission. */
    expectation expected;
    sb_result result;
    const char *output;
} attempt;

static span text_from(sb_value port, size_t offset) {
    size_t size = 0;
    const char *text = sb_source_text(sb_port_source(port), &size);
    return (span){text + (offset < size ? offset : size), text + size};
}

static size_t line_at(sb_value port, const char *place) {
    uint32_t offset = (uint32_t)(place - text_from(port, 0).start);
    return sb_position_line((sb_position){sb_port_source(port), offset, offset});
}

/* The start of a form as it was written, on one line. */
static const char *form_text(sb_interp *sb, sb_value port, sb_position position) {
    const char *text = text_from(port, position.start).start;
    const char *end = text_from(port, position.end).start;
    char line[FORM_WIDTH + 4];
    size_t size = 0;
    for (; text < end && (size < FORM_WIDTH || ((*text & 0xC0) == 0x80 && size < sizeof line));
         text++) {
        if (*text != ' ' && *text != '\n' && *text != '\t')
            line[size++] = *text;
        else if (size > 0 && line[size - 1] != ' ')
            line[size++] = ' ';
    }
    return sb_format(sb, "%.*s%s", (int)size, line, text < end ? " ..." : "");
}

static finding finding_for(checker *file, finding_kind kind, sb_value port, const attempt *tried) {
    const expectation *expected = &tried->expected;
    return (finding){.kind = kind,
                     .in_submission = port == file->submission,
                     .line = tried->position.source ? sb_position_line(tried->position) : 0,
                     .through_line = expected->comment ? line_at(port, expected->comment) : 0,
                     .form = form_text(file->session.sb, port, tried->position),
                     .expected =
                         expected->comment && !*expected->text ? "(nothing)" : expected->text};
}

static void run_form(checker *file, sb_value port, attempt *next) {
    sb_interp *sb = file->session.sb;
    next->position = sb_position_of_first(next->form);
    if (port == file->checks)
        next->expected = read_expectation(sb, text_from(port, next->position.end));
    send_finding(file->parent, finding_for(file, FINDING_STARTED, port, next));
    next->result = session_evaluate(&file->session, next->form);
    /* A submission's values are not looked at, and printing one could take any time. */
    if (port == file->checks)
        next->result = show_result(sb, next->result);
}

/* Where a form that could not be read ends is not known. This takes it to end with its line. */
static void note_read_error(checker *file, sb_value port, attempt *next) {
    next->position = sb_error_info_of(next->result.value)->position;
    if (port != file->checks)
        return;
    if (has_failed_with(next->result, "incomplete")) {
        file->ending = ENDING_UNCLOSED;
    } else if (next->position.source == sb_port_source(port)) {
        span rest = text_from(port, next->position.end);
        rest.start += strcspn(rest.start, "\n");
        next->expected = read_expectation(file->session.sb, rest);
    }
}

/* Reads and runs the next form of a port, and says whether there was one. */
static bool attempt_next(checker *file, sb_value port, attempt *next) {
    *next = (attempt){.result = session_read(&file->session, port)};
    if (next->result.status == SB_OK && next->result.value == SB_EOF)
        return false;
    if (next->result.status == SB_OK) {
        next->form = next->result.value;
        run_form(file, port, next);
    } else if (is_error(next->result)) {
        note_read_error(file, port, next);
    }
    next->output = capture_take(file->session.sb, file->output);
    if (next->result.status == SB_LIMITED && time_limit_reached())
        file->ending = ENDING_OUT_OF_TIME;
    return true;
}

/* Whether a form is a call of `exit` itself. Berkeley's files use one to run only the checks
 * above it. An exit from deeper down may be a submission's way to dodge the checks that remain. */
static bool is_written_exit(const attempt *tried) {
    sb_value expression = tried->form ? sb_car(tried->form) : SB_NIL;
    return tried->result.status == SB_EXITED && sb_is_pair(expression) &&
           sb_car(expression) == sb_symbol("exit");
}

static bool exited_badly(const attempt *tried) {
    return tried->result.status == SB_EXITED && tried->result.value != sb_fixnum(0);
}

static void load_submission(checker *file) {
    sb_interp *sb = file->session.sb;
    size_t errors = 0;
    attempt tried;
    while (file->ending == ENDING_COMPLETE && attempt_next(file, file->submission, &tried) &&
           !is_written_exit(&tried)) {
        bool shown = errors < MOST_LOAD_ERRORS || file->ending != ENDING_COMPLETE;
        if (!is_error(tried.result) || !shown)
            continue;
        errors++;
        finding failure = finding_for(file, FINDING_FAILED, file->submission, &tried);
        failure.actual = report_text(sb, tried.result.value, false);
        send_finding(file->parent, failure);
    }
}

static void judge(checker *file, const attempt *tried) {
    sb_interp *sb = file->session.sb;
    bool has_error = is_error(tried->result);
    if (!tried->expected.comment && !has_error && !exited_badly(tried))
        return;

    /* A report may run the program's own code, which may print over the output. */
    const char *output = sb_format(sb, "%s", tried->output);
    const char *report = has_error ? report_text(sb, tried->result.value, false) : NULL;
    bool passed = file->ending == ENDING_COMPLETE && !exited_badly(tried) &&
                  meets_expectation(sb, &tried->expected, output, report);
    finding found =
        finding_for(file, passed ? FINDING_PASSED : FINDING_FAILED, file->checks, tried);
    if (tried->result.status == SB_EXITED)
        report = sb_format(sb, "the program exited with status %v", tried->result.value);
    if (!passed && report)
        found.actual = sb_format(
            sb, "%s%s", strlen(output) < MOST_OUTPUT_BEFORE_REPORT ? output : "...\n", report);
    else if (!passed)
        found.actual = output;
    send_finding(file->parent, found);
}

/* An expectation before the first form, or inside one, would be passed over in silence. */
static void warn_of_stray_comment(checker *file, size_t start, size_t end) {
    sb_interp *sb = file->session.sb;
    const char *text = text_from(file->checks, 0).start;
    const char *comment = find_expectation(sb, (span){text + start, text + end}).comment;
    if (!comment)
        return;
    uint32_t offset = (uint32_t)(comment - text);
    sb_warn(sb, (sb_position){sb_port_source(file->checks), offset, offset},
            "this expectation is not checked, as it does not follow a top-level form");
}

static void run_checks_of_file(checker *file) {
    attempt tried;
    for (bool first = true;
         file->ending == ENDING_COMPLETE && attempt_next(file, file->checks, &tried);
         first = false) {
        if (tried.form)
            warn_of_stray_comment(file, first ? 0 : tried.position.start, tried.position.end);
        judge(file, &tried);
        if (is_written_exit(&tried))
            file->ending = ENDING_EXIT;
    }
}

static void send_plan(checker *file) {
    sb_interp *sb = file->session.sb;
    span rest = text_from(file->checks, 0);
    for (expectation next = find_expectation(sb, rest); next.comment;
         next = find_expectation(sb, (span){next.end, rest.end}))
        send_finding(file->parent, (finding){.kind = FINDING_PLANNED,
                                             .line = line_at(file->checks, next.comment),
                                             .expected = next.text});
}

/* No check waits for typing, and nothing that a plugin prints gets into a report. */
static void leave_terminal(void) {
    int nothing = open("/dev/null", O_RDONLY);
    if (nothing > STDIN_FILENO) {
        dup2(nothing, STDIN_FILENO);
        close(nothing);
    }
    dup2(STDERR_FILENO, STDOUT_FILENO);
}

static sb_value check(sb_interp *sb, void *data) {
    checker *file = data;
    command_session *session = &file->session;
    const command_options *options = session->options;
    file->checks = session_open_source(session, options->against ? options->against : file->path);
    send_plan(file);
    session_follow_language(session, file->checks, options->against != NULL);
    if (options->against) {
        file->submission = session_open_source(session, file->path);
        session_follow_language(session, file->submission, false);
    }
    leave_terminal();
    file->output = capture_output(sb);
    if (!options->trace && !options->step)
        bound_error_output(sb);
    session_set_arguments(session, (word_list){&file->path, 1});
    session_start(session);
    capture_take(sb, file->output);

    if (file->submission)
        load_submission(file);
    run_checks_of_file(file);
    return SB_UNSPECIFIED;
}

static void fail_whole_file(checker *file, sb_result result) {
    send_finding(file->parent,
                 (finding){.kind = FINDING_FAILED,
                           .in_submission = true,
                           .actual = is_error(result)
                                         ? report_text(file->session.sb, result.value, false)
                                         : "the program exited before its checks"});
}

/* Several files cannot share one diagram, so each has its number put before the extension. */
static const char *numbered_path(sb_interp *sb, const char *path, size_t number) {
    const char *dot = strrchr(path, '.');
    if (!dot || strchr(dot, '/'))
        dot = path + strlen(path);
    return sb_format(sb, "%.*s-%zu%s", (int)(dot - path), path, number, dot);
}

void check_file(const command_options *options, size_t index, int descriptor) {
    command_options own = *options;
    checker file = {.path = options->operands.at[index], .parent = descriptor};
    time_limit_end_silently();
    session_open(&file.session, &own);
    if (own.diagram && own.operands.count > 1)
        own.diagram = numbered_path(file.session.sb, own.diagram, index + 1);

    sb_result result = sb_try(file.session.sb, check, &file);
    if (result.status != SB_OK) {
        fail_whole_file(&file, result);
        file.ending = file.session.wrong_call ? ENDING_WRONG_CALL : ENDING_UNUSABLE;
        if (time_limit_reached())
            file.ending = ENDING_OUT_OF_TIME;
    }
    result = session_finish(&file.session, result);
    if (result.status != SB_OK)
        fail_whole_file(&file, result);
    send_finding(descriptor, (finding){.kind = FINDING_END, .line = file.ending});
}
