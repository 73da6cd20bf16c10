/* Marks one question. Its checks run in a top level of the teacher's own, into which only the names
 * under test are brought from the submission. */
#include "marking.h"

#include <string.h>

#include "../apart.h"
#include "../output.h"
#include "../signals.h"
#include "matching.h"
#include "miss.h"
#include "names.h"
#include "space.h"
#include "suites.h"

typedef struct marker {
    const paper *set;
    checker *file;
    int channel;
    /* The dialect's own entry for running a top-level form, or `NULL`. */
    sb_value driver;
    attempt *tried;
    /* Whether a form that prepares the checks has failed. */
    bool is_unprepared;
} marker;

/* A process marks only one question. */
static marker the;

static sb_value leave_form(sb_interp *sb, sb_value result, SB_UNUSED sb_value state) {
    sb_set_global_env(sb, the.set->teacher);
    return result;
}

static sb_value enter_form(sb_interp *sb, sb_args args) {
    sb_set_global_env(sb, the.set->student);
    if (the.set->asked->constant_space && the.tried->expected.comment)
        demand_constant_space(sb,
                              the.file->submission.count ? sb_port_source(the.file->checks) : NULL);
    return sb_call_then(sb, the.driver ? the.driver : args.at[0], the.driver ? args : SB_NO_ARGS,
                        leave_form, SB_FALSE);
}

/* `demand_constant_space` needs the machine to be running, and it is not yet when C calls a
 * primitive. A tail call starts it. */
static sb_value drive(sb_interp *sb, sb_args args) {
    static const sb_primitive entry = {"enter-check", enter_form, "procedure", "Runs a check."};
    return sb_tail_call(sb, sb_make_primitive(sb, &entry, NULL), args);
}

/* A check is analysed in the teacher's top level. While it runs, the program's is the submission's
 * again, so that an `eval` in the submission finds its own names. */
static void take_over_top_level(sb_interp *sb) {
    static const sb_primitive entry = {"run-check", drive, "procedure", "Runs a check."};
    the.driver = sb_get(sb, "top-level", sb_tag("any"));
    sb_put(sb, "top-level", sb_tag("any"), sb_make_primitive(sb, &entry, NULL));
}

static const char *run_form(sb_interp *sb, attempt *tried) {
    the.tried = tried;
    announce_step(the.channel, tried->position.start);
    run_attempt(the.file, tried);
    sb_set_global_env(sb, the.set->teacher);
    return sb_format(sb, "%s", capture_take(sb, the.file->output));
}

/* Whether an unbound name satisfies `; expect Error`. It does if the checks meant it to be unbound.
 * It does not if the student misspelt it or failed to define it, or if a form that prepares the
 * checks has failed. */
static bool is_expected_unbound(sb_interp *sb, const attempt *tried) {
    sb_value error = tried->result.value;
    if (is_tested(the.set, unbound_name(error)) || the.is_unprepared)
        return false;
    if (*tried->expected.error)
        return asks_for_unbound(sb, &tried->expected, error);
    return !students_place(the.file, sb_error_info_of(error)).source;
}

/* A limit does not count as the error. A `factorial` with no test for -1 recurses until it meets
 * one, and must not pass. */
static bool is_expected_error(sb_interp *sb, const attempt *tried) {
    sb_value error = tried->result.value;
    if (tried->result.status != SB_FAILED || has_failed_with(tried->result, "forbidden"))
        return false;
    return unbound_name(error)
               ? is_expected_unbound(sb, tried)
               : strcasestr(sb_error_text(sb, error), tried->expected.error) != NULL;
}

static bool meets_expectation(sb_interp *sb, const attempt *tried, const char *output) {
    const expectation *expected = &tried->expected;
    if (!output_matches(expected, output))
        return false;
    if (expected->error)
        return is_expected_error(sb, tried);
    if (tried->result.status != SB_OK)
        return false;
    if (values_match(sb, expected, tried->wanted, tried->result.value))
        return true;
    /* A transcript does not say which of its lines were printed. */
    return the.file->is_transcript &&
           output_matches(&(expectation){.output = expected->value},
                          sb_format(sb, "%s%s", output, shown_value(sb, tried)));
}

static sb_value try_form(sb_interp *sb, void *form) {
    attempt *tried = form;
    bool is_check = tried->expected.comment != NULL;
    sb_value missing = is_check ? missing_in(sb, the.set, tried->form) : NULL;
    if (missing) {
        send_failure_in(the.file, the.set->asked, tried, explain_missing(sb, the.set, missing));
        return SB_UNSPECIFIED;
    }
    const char *output = run_form(sb, tried);
    take_tested_names(sb, the.set, !is_under(the.set, NULL, tried));
    the.is_unprepared |= !is_check && went_wrong(tried);
    if (take_suite_result() == SUITE_FAILED ||
        (is_check ? !meets_expectation(sb, tried, output) : went_wrong(tried)))
        send_failure_in(the.file, the.set->asked, tried, describe_miss(sb, the.set, tried, output));
    else if (is_check)
        send_finding(the.file->parent, finding_in(the.file, FINDING_PASSED, the.set->asked, tried));
    return SB_UNSPECIFIED;
}

/* Comparing and showing a value can run the submission's handlers, and so fail in its turn. */
static void try_safely(sb_interp *sb, attempt *tried) {
    sb_result result = sb_try(sb, try_form, tried);
    if (result.status == SB_OK)
        return;
    tried->result = result;
    send_failure_in(the.file, the.set->asked, tried, describe_failure(the.file, tried));
}

static void run_preamble(sb_interp *sb) {
    take_tested_names(sb, the.set, false);
    for (attempt *form = the.set->forms; form && is_under(the.set, NULL, form); form = form->next) {
        try_safely(sb, form);
        if (time_limit_reached())
            allow_time(the.set->seconds);
    }
}

static sb_value run_question(sb_interp *sb, SB_UNUSED void *data) {
    if (the.file->submission.count && are_all_missing(sb, the.set)) {
        send_failure_in(the.file, the.set->asked, NULL,
                        explain_missing(sb, the.set, sb_car(the.set->asked->tested)));
        return SB_UNSPECIFIED;
    }
    listen_to_suites(sb);
    sb_set_global_env(sb, the.set->teacher);
    if (the.file->submission.count)
        run_preamble(sb);
    take_over_top_level(sb);
    for (attempt *form = the.set->forms; form && !time_limit_reached(); form = form->next)
        if (is_under(the.set, the.set->asked, form))
            try_safely(sb, form);
    if (time_limit_reached())
        send_failure_in(the.file, the.set->asked, NULL, "it ran out of time");
    return SB_UNSPECIFIED;
}

void mark_question(const paper *set, int channel) {
    checker *file = set->file;
    sb_interp *sb = file->session.sb;
    the = (marker){.set = set, .file = file, .channel = channel};
    allow_time(set->seconds);
    attempt whole_question = {.result = sb_try(sb, run_question, NULL)};
    sb_set_global_env(sb, the.set->student);
    if (whole_question.result.status == SB_OK)
        whole_question.result = session_finish(&file->session, whole_question.result);
    if (whole_question.result.status != SB_OK)
        send_failure_in(file, set->asked, NULL, describe_failure(file, &whole_question));
}
