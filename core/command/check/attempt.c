/* Reading and running forms in the process that checks a file. */
#include "attempt.h"

#include <string.h>

#include "../output.h"
#include "../signals.h"
#include "matching.h"

enum {
    FORM_WIDTH = 72,
    /* A pass over a file may give more forms than were written. */
    MOST_ADDED_FORMS = 1000
};

/* The start of a form as it was written, on one line. */
static const char *form_text(sb_interp *sb, sb_position position) {
    size_t source_size = 0;
    const char *source = position.source ? sb_source_text(position.source, &source_size) : "";
    const char *text = source + (position.start < source_size ? position.start : source_size);
    const char *end = source + (position.end < source_size ? position.end : source_size);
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

finding finding_for(checker *file, finding_kind kind, const attempt *tried) {
    const expectation *expected = &tried->expected;
    const sb_source *source = tried->position.source;
    return (finding){
        .kind = kind,
        .path = source ? sb_source_name(source) : file->path,
        .line = source ? sb_position_line(tried->position) : 0,
        .through_line =
            expected->comment ? sb_position_line(position_in(file->checks, expected->comment)) : 0,
        .form = form_text(file->session.sb, tried->position),
        .expected = expected->comment && !*expected->text ? "(nothing)" : expected->text};
}

void warn_of_stray_comment(checker *file, size_t start, size_t end, const char *reason) {
    sb_interp *sb = file->session.sb;
    span text = {text_from(file->checks, start).start, text_from(file->checks, end).start};
    const char *comment = find_expectation(sb, text, false).comment;
    if (comment)
        sb_warn(sb, position_in(file->checks, comment), "this expectation is not checked, as %s",
                reason);
}

static void read_comments(checker *file, attempt *next) {
    sb_interp *sb = file->session.sb;
    if (next->position.source != sb_port_source(file->checks) ||
        has_failed_with(next->result, "incomplete"))
        return;
    span rest = text_from(file->checks, next->position.end);
    /* Where a form that could not be read ends is not known. This takes it to end with its line. */
    if (!next->form)
        rest.start += strcspn(rest.start, "\n");
    next->expected = read_expectation(sb, rest, file->questions != NULL);
    if (next->expected.value)
        next->wanted = read_expected_values(sb, &next->expected);
}

static attempt *attempt_for(checker *file, sb_result result) {
    if (result.status == SB_OK && result.value == SB_EOF)
        return NULL;
    attempt *next = sb_allocate(file->session.sb, 1, sizeof *next);
    next->result = result;
    if (result.status == SB_OK) {
        next->form = result.value;
        next->position = sb_position_of_first(next->form);
    } else if (is_error(result)) {
        next->position = sb_error_info_of(result.value)->position;
    }
    return next;
}

attempt *read_attempt(checker *file, sb_value port) {
    /* A `read` handler can close the port, and every later read would fail. */
    if (!sb_port_is_open(port))
        return NULL;
    attempt *next = attempt_for(file, session_read(&file->session, port));
    if (next && port == file->checks)
        read_comments(file, next);
    return next;
}

static sb_value begin_file(sb_interp *sb, void *port) {
    sb_begin_file(sb, port, sb_global_env(sb));
    return SB_UNSPECIFIED;
}

attempt *read_submitted(checker *file, submitted_file *submitted) {
    sb_interp *sb = file->session.sb;
    span text = text_from(submitted->port, 0);
    /* A reader of the submission's own could give forms for ever, without taking any text. */
    if (++submitted->forms_read > size_of(text) + MOST_ADDED_FORMS)
        return NULL;
    sb_result begun = submitted->forms_read == 1 ? sb_try(sb, begin_file, submitted->port)
                                                 : (sb_result){SB_OK, NULL};
    /* A dialect with a pass reads the whole file at once. If that fails, the file is read again a
     * form at a time, so that a missing parenthesis does not cost the forms above it. */
    if (has_failed_with(begun, "read") || has_failed_with(begun, "incomplete")) {
        const char *name = sb_source_name(sb_port_source(submitted->port));
        submitted->port = sb_open_source(sb, name, text.start, size_of(text));
    } else if (begun.status != SB_OK) {
        sb_close_port(sb, submitted->port);
        return attempt_for(file, begun);
    }
    return read_attempt(file, submitted->port);
}

attempt *read_checks(checker *file) {
    attempt *first = NULL;
    for (attempt **link = &first;
         !time_limit_reached() && (*link = read_attempt(file, file->checks));)
        link = &(*link)->next;
    return first;
}

void run_attempt(checker *file, attempt *tried) {
    if (!tried->form)
        return;
    send_finding(file->parent, finding_for(file, FINDING_STARTED, tried));
    tried->result = session_evaluate(&file->session, tried->form);
}

bool is_written_exit(const attempt *tried) {
    sb_value expression = tried->form ? sb_car(tried->form) : SB_NIL;
    return tried->result.status == SB_EXITED && sb_is_pair(expression) &&
           sb_car(expression) == sb_symbol("exit");
}

bool went_wrong(const attempt *tried) {
    return tried->result.status == SB_EXITED ? tried->result.value != sb_fixnum(0)
                                             : is_error(tried->result);
}
