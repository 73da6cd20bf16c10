/* What the cmocka suites share: cmocka itself, an interpreter for each test, and assertions on
 * Scheme text. A suite runs in a scratch folder, with $ROOT and $BUILD set. */
#ifndef TESTS_UNIT_SUPPORT_H
#define TESTS_UNIT_SUPPORT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>
#include <switchboard.h>

/* A value as `write` shows it. */
static inline const char *written(sb_interp *sb, sb_value value) {
    sb_value port = sb_open_output_bytes(sb, 0);
    sb_print(sb, port, value, SB_WRITE);
    return sb_output_bytes(sb, port, NULL);
}

/* The whole report of an error object, with its position and hint. */
static inline const char *reported(sb_interp *sb, sb_value error) {
    sb_value port = sb_open_output_bytes(sb, 0);
    sb_report(sb, port, error, false);
    return sb_output_bytes(sb, port, NULL);
}

/* The value of a result. The test fails, with the report, unless the status is `SB_OK`. */
static inline sb_value value_of(sb_interp *sb, sb_result result) {
    if (result.status != SB_OK)
        fail_msg("status %d: %s", (int)result.status,
                 sb_error_info_of(result.value) ? reported(sb, result.value) : "");
    return result.value;
}

/* The report of a result. The test fails unless the status is `SB_FAILED`. */
static inline const char *failure_of(sb_interp *sb, sb_result result) {
    if (result.status != SB_FAILED)
        fail_msg("expected an error, but the status is %d", (int)result.status);
    return reported(sb, result.value);
}

/* The value of some text, which must not fail. */
static inline sb_value evaluate(sb_interp *sb, const char *text) {
    return value_of(sb, sb_run_text(sb, "test", text));
}

/* A new interpreter of a dialect. */
static inline sb_interp *open_dialect(const char *dialect) {
    sb_interp *sb = sb_open();
    assert_non_null(sb);
    value_of(sb, sb_use_dialect(sb, dialect));
    return sb;
}

/* Writes a file in the current folder. */
static inline void write_file(const char *path, const char *text) {
    FILE *file = fopen(path, "w");
    assert_non_null(file);
    assert_true(fputs(text, file) >= 0);
    assert_int_equal(fclose(file), 0);
}

/* The path of the plugin that is built from tests/plugins/NAME.c. */
static inline const char *test_plugin(sb_interp *sb, const char *name) {
    const char *build = getenv("BUILD");
    return sb_format(sb, "%s/tests/plugins/%s.so", build ? build : "build", name);
}

/* These are macros so that a failure gives the line of the test. */
#define assert_contains(text, part)                                                                \
    do {                                                                                           \
        const char *whole_text = (text);                                                           \
        if (!strstr(whole_text, (part)))                                                           \
            fail_msg("expected to find \"%s\" in: %s", (part), whole_text);                        \
    } while (0)
#define assert_written(sb, value, expected) assert_string_equal(written(sb, value), expected)
#define assert_evaluates(sb, text, expected) assert_written(sb, evaluate(sb, text), expected)
#define assert_fails(sb, text, words)                                                              \
    assert_contains(failure_of(sb, sb_run_text(sb, "test", text)), words)

static inline int set_up_bare(void **state) {
    *state = sb_open();
    return *state ? 0 : -1;
}

static inline int set_up_scheme(void **state) {
    *state = open_dialect("scheme");
    return 0;
}

static inline int tear_down(void **state) {
    sb_close(*state);
    return 0;
}

/* Entries for a list of tests. `*state` is a fresh interpreter: with no dialect, or of `scheme`. */
#define bare_test(test) cmocka_unit_test_setup_teardown(test, set_up_bare, tear_down)
#define scheme_test(test) cmocka_unit_test_setup_teardown(test, set_up_scheme, tear_down)

#endif
