/* Seeded random programs give the same result however they are run. The plain run, which each of
 * the others is held against, has no optimisations, no memory of `eval` and no native code. The
 * others are translated at their first call. */
#include "support.h"

enum {
    RANDOM_PROGRAMS = 150
};

/* Calls and `if` as the textbook writes them, which send nearly everything through `eval`. */
static const char textbook[] =
    "(import (prefix (scheme base) own:))"
    "(put-handler 'eval 'if (lambda (x env) (if (eval (own:cadr x) env) (eval (caddr x) env)"
    "  (if (own:pair? (cdddr x)) (eval (cadddr x) env)))))"
    "(let ((plain (get-handler 'eval 'let))) (put-handler 'eval 'let (lambda (x env) (plain x "
    "env))))";

typedef struct way {
    const char *dialect;
    /* Run first, in the plain interpreter too. */
    const char *prelude;
    bool is_watched;
    /* Of this many programs it takes one. */
    long stride;
    bool is_bytecode;
} way;

static sb_interp *open_way(const way *way) {
    static const sb_observer idle = {0};
    sb_interp *sb = open_dialect(way->dialect);
    sb_set_native(sb, !way->is_bytecode);
    evaluate(sb, way->prelude);
    if (way->is_watched)
        sb_add_observer(sb, &idle);
    return sb;
}

static void compare(sb_interp *writer, way tried, way reference) {
    sb_interp *plain = open_way(&reference);
    sb_set_optimising(plain, false);
    sb_set_native(plain, false);
    value_of(writer, sb_run_file(writer, "tests/unit/support/random-programs.scm"));
    evaluate(writer, "(random-seed! 1)");
    const char *wanted = getenv("RANDOM_PROGRAMS");
    long count = (wanted ? strtol(wanted, NULL, 10) : RANDOM_PROGRAMS) / tried.stride;
    long errors = 0;
    sb_interp *other = open_way(&tried);
    for (long i = 0; i < count; i++) {
        const char *program = sb_format(writer, "%V", evaluate(writer, "(random-program)"));
        /* A name that has been redefined is never optimised again, so each few get a new top level.
         */
        if (i % 4 == 3) {
            sb_close(other);
            other = open_way(&tried);
        }
        const char *expected = written(plain, evaluate(plain, program));
        const char *actual = written(other, evaluate(other, program));
        if (strcmp(expected, actual) != 0)
            fail_msg("%s\nplain: %s\nthis way: %s", program, expected, actual);
        errors += strncmp(expected, "((error", strlen("((error")) == 0;
    }
    /* An error ends a program early, so most must have none. */
    assert_in_range(errors, 0, count / 3 + 1);
    sb_close(other);
    sb_close(plain);
}

static const way usual = {"scheme", "", false, 1, false};

static void optimising_changes_nothing(void **state) {
    compare(*state, usual, usual);
}

static void the_bytecode_machine_alone_changes_nothing(void **state) {
    compare(*state, (way){"scheme", "", false, 2, true}, usual);
}

static void open_frames_change_nothing(void **state) {
    compare(*state, (way){"tests/unit/support/open-frames.dialect", "", false, 2, false}, usual);
}

static void watching_changes_nothing(void **state) {
    compare(*state, (way){"scheme", "", true, 4, false}, usual);
}

static void the_memory_of_eval_changes_nothing(void **state) {
    way through_eval = {"scheme", textbook, false, 4, false};
    compare(*state, through_eval, through_eval);
}

static void assumptions_in_stages_change_nothing(void **state) {
    way staged = {"scheme", "(load-plugin 'caller-frame)", false, 4, false};
    compare(*state, staged, staged);
}

int main(void) {
    setenv("SWITCHBOARD_NATIVE_AFTER", "1", 0);
    const struct CMUnitTest tests[] = {
        scheme_test(optimising_changes_nothing),
        scheme_test(the_bytecode_machine_alone_changes_nothing),
        scheme_test(open_frames_change_nothing),
        scheme_test(watching_changes_nothing),
        scheme_test(the_memory_of_eval_changes_nothing),
        scheme_test(assumptions_in_stages_change_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
