/* The loader: how plugins and dialects are found and combined, and that a faulty one is reported by
 * file and cause and changes nothing. */
#include "support.h"

#include <sys/stat.h>
#include <unistd.h>

/* Every entry of the table, with its handler's address, as text to compare. */
static const char *table_text(sb_interp *sb) {
    size_t count = 0;
    const sb_entry *entries = sb_table_entries(sb, &count);
    sb_value port = sb_open_output_bytes(sb, 0);
    for (const sb_entry *entry = entries; entry < entries + count; entry++)
        sb_printf(sb, port, "%v %d %v %v %s %zu\n", entry->operation, (int)entry->key.kind,
                  entry->key.first, entry->key.second ? entry->key.second : SB_FALSE, entry->plugin,
                  (size_t)(uintptr_t)entry->handler);
    return sb_output_bytes(sb, port, NULL);
}

static void assert_unharmed(sb_interp *sb, const char *table_before) {
    assert_string_equal(table_text(sb), table_before);
    assert_evaluates(sb, "((lambda (x) (if x (vector (car '(1)) 2) 0)) #t)", "#(1 2)");
    assert_fails(sb, "left-behind", "unbound");
    assert_fails(sb, "(half-form)", "unbound");
    assert_fails(sb, "(+ \"a\" \"b\")", "+");
}

/* A host and a program are both refused, and a second try goes as the first did. */
static void assert_plugin_refused(sb_interp *sb, const char *path, const char *cause) {
    const char *before = table_text(sb);
    const char *from_scheme = sb_format(sb, "(load-plugin \"%s\")", path);
    sb_result results[] = {sb_use_plugin(sb, path), sb_run_text(sb, "test", from_scheme)};
    for (size_t index = 0; index < SB_COUNT(results); index++) {
        assert_int_equal(results[index].status, SB_FAILED);
        assert_contains(sb_error_text(sb, results[index].value), cause);
        assert_contains(reported(sb, results[index].value), strrchr(path, '/') + 1);
    }
    assert_unharmed(sb, before);
}

/* The interpreter has no dialect yet, and can still be given one afterwards. */
static void assert_dialect_refused(sb_interp *sb, const char *text, const char *place,
                                   const char *cause) {
    write_file("faulty.dialect", text);
    const char *before = table_text(sb);
    sb_result result = sb_use_dialect(sb, "./faulty.dialect");
    assert_contains(failure_of(sb, result), place);
    assert_contains(sb_error_text(sb, result.value), cause);
    assert_string_equal(table_text(sb), before);

    value_of(sb, sb_use_dialect(sb, "scheme"));
    assert_unharmed(sb, table_text(sb));
}

static void use_dialect_text(sb_interp *sb, const char *text) {
    write_file("own.dialect", text);
    value_of(sb, sb_use_dialect(sb, "./own.dialect"));
}

static void refuses_a_missing_file(void **state) {
    assert_plugin_refused(*state, "./nowhere.so", "no such file");
}

static void refuses_what_is_not_a_shared_object(void **state) {
    write_file("prose.so", "These words are long enough to fill the place where the header of a "
                           "shared object would be, but they are not one.\n");
    assert_plugin_refused(*state, "./prose.so", "shared object");
}

static void refuses_an_object_with_no_descriptor(void **state) {
    assert_plugin_refused(*state, test_plugin(*state, "no-descriptor"), "descriptor");
}

static void refuses_another_abi_version(void **state) {
    assert_plugin_refused(*state, test_plugin(*state, "other-abi"), "999");
}

static void refuses_an_unresolved_symbol(void **state) {
    assert_plugin_refused(*state, test_plugin(*state, "unresolved"), "function_from_nowhere");
}

static void refuses_a_missing_requirement(void **state) {
    assert_plugin_refused(*state, test_plugin(*state, "needs-missing"), "absent-friend");
}

static void refuses_a_plugin_that_requires_itself(void **state) {
    assert_plugin_refused(*state, test_plugin(*state, "needs-itself"), "circular");
}

static void refuses_a_circle_of_requirements(void **state) {
    write_file("hen.scm", ";;; Lays.\n;;; requires: egg\n(define left-behind 1)\n");
    write_file("egg.scm", ";;; Hatches.\n;;; requires: hen\n(define left-behind 2)\n");
    const char *before = table_text(*state);
    assert_contains(failure_of(*state, sb_use_plugin(*state, "./hen.scm")),
                    "egg.scm: its requirement of hen is circular");
    assert_unharmed(*state, before);
}

static void undoes_an_install_that_fails_halfway(void **state) {
    assert_plugin_refused(*state, test_plugin(*state, "fails-halfway"), "the widget is jammed");
}

static void undoes_a_scheme_plugin_that_fails_halfway(void **state) {
    write_file("half.scm", ";;; Gives up.\n"
                           "(define left-behind 1)\n"
                           "(define-syntax half-form (syntax-rules () ((_) 1)))\n"
                           "(error \"the widget is jammed\")\n");
    assert_plugin_refused(*state, "./half.scm", "the widget is jammed");
}

static void undoes_the_requirements_of_a_plugin_that_fails(void **state) {
    sb_interp *sb = *state;
    write_file("joining.scm", ";;; Adds strings.\n;;; requires: handlers\n"
                              "(put-handler 'add '(string string) string-append)\n");
    write_file("jammed.scm", ";;; Gives up.\n;;; requires: joining\n(error \"jammed widget\")\n");
    assert_plugin_refused(sb, "./jammed.scm", "jammed widget");
    value_of(sb, sb_use_plugin(sb, "./joining.scm"));
    assert_evaluates(sb, "(+ \"a\" \"b\")", "\"ab\"");
}

static void keeps_the_old_plugin_if_its_rebuild_fails(void **state) {
    sb_interp *sb = *state;
    write_file("edited.scm", ";;; Sound.\n(define answer 42)\n");
    value_of(sb, sb_use_plugin(sb, "./edited.scm"));
    const char *before = table_text(sb);
    write_file("edited.scm", ";;; Broken.\n(define answer 0)\n(car answer)\n");
    assert_fails(sb, "(reload-plugin \"./edited.scm\")", "edited.scm");
    assert_unharmed(sb, before);
    assert_evaluates(sb, "answer", "42");
}

static void takes_a_plugin_once_it_is_mended(void **state) {
    sb_interp *sb = *state;
    write_file("mended.scm", ";;; Unfinished.\n(define answer (* 6\n");
    assert_contains(failure_of(sb, sb_use_plugin(sb, "./mended.scm")), "mended.scm");
    write_file("mended.scm", ";;; Finished.\n(define answer (* 6 7))\n");
    value_of(sb, sb_use_plugin(sb, "./mended.scm"));
    assert_evaluates(sb, "answer", "42");
}

static void refuses_a_mistyped_directive(void **state) {
    assert_dialect_refused(*state, "extends scheme\nrenmae if when\n", "faulty.dialect:2",
                           "renmae");
}

static void refuses_a_mistyped_option(void **state) {
    assert_dialect_refused(*state, "extends scheme\noption kase lower\n", "faulty.dialect:2",
                           "kase");
}

static void refuses_a_mistyped_option_value(void **state) {
    assert_dialect_refused(*state, "extends scheme\noption letter-case lowwer\n",
                           "faulty.dialect:2", "lowwer");
}

static void refuses_a_mistyped_name(void **state) {
    assert_dialect_refused(*state, "extends scheme\nrename lambada fn\n", "faulty.dialect:2",
                           "lambada");
}

static void refuses_a_directive_with_too_few_words(void **state) {
    assert_dialect_refused(*state, "extends scheme\nrename if\n", "faulty.dialect:2", "words");
}

static void refuses_a_later_format(void **state) {
    assert_dialect_refused(*state, "format 99\n", "faulty.dialect:1", "99");
}

static void refuses_an_unknown_plugin(void **state) {
    assert_dialect_refused(*state, "use if\n\nuse lambda iff\n", "faulty.dialect:3", "iff");
}

static void refuses_a_circle_of_dialects(void **state) {
    write_file("other.dialect", "use if\nextends faulty.dialect\n");
    assert_dialect_refused(*state, "extends other.dialect\n", "other.dialect:2", "faulty");
}

static void refuses_a_dialect_whose_plugin_fails(void **state) {
    /* A space in the checkout's path would split the directive's word. */
    assert_int_equal(symlink(test_plugin(*state, "fails-halfway"), "fails-halfway.so"), 0);
    assert_dialect_refused(*state, "extends scheme\nuse fails-halfway.so\n", "fails-halfway.so",
                           "the widget is jammed");
}

static void refuses_a_dialect_whose_prelude_fails(void **state) {
    write_file("prelude.scm", "(define left-behind 1)\n(error \"the widget is jammed\")\n");
    assert_dialect_refused(*state, "extends scheme\nprelude prelude.scm\n", "prelude.scm:2",
                           "the widget is jammed");
}

static void drops_a_plugin(void **state) {
    sb_interp *sb = *state;
    use_dialect_text(sb, "extends scheme\ndrop if\n");
    assert_fails(sb, "(if 1 2 3)", "unbound");
    assert_evaluates(sb, "(cond ((and 1 2) (map - '(1 2))))", "(-1 -2)");
}

static void leaves_a_plugin_out(void **state) {
    sb_interp *sb = *state;
    sb_leave_out(sb, "cond");
    value_of(sb, sb_use_dialect(sb, "scheme"));
    assert_fails(sb, "(cond (1 2))", "unbound");
    value_of(sb, sb_use_plugin(sb, "cond"));
    assert_evaluates(sb, "(cond (1 2))", "2");
}

static void renames_aliases_and_hides(void **state) {
    sb_interp *sb = *state;
    use_dialect_text(sb, "extends scheme\nrename if si\nalias car head\nhide cdr\n");
    assert_evaluates(sb, "(si #f 1 (list (head '(2)) (car '(3))))", "(2 3)");
    assert_fails(sb, "(if 1 2 3)", "unbound");
    assert_fails(sb, "cdr", "unbound");
}

static void picks_names_from_a_plugin(void **state) {
    sb_interp *sb = *state;
    write_file("two.scm", ";;; Two names.\n(define wanted 1)\n(define unwanted 2)\n");
    use_dialect_text(sb, "extends scheme\npick two.scm wanted\n");
    assert_evaluates(sb, "wanted", "1");
    assert_fails(sb, "unwanted", "unbound");
}

static void sets_options_and_runs_a_prelude(void **state) {
    sb_interp *sb = *state;
    mkdir("course", 0777);
    write_file("course/start.scm", "(define Answer 42)\n");
    write_file(
        "course/course.dialect",
        "extends scheme\noption letter-case lower\noption prompt \"? \"\nprelude start.scm\n");
    value_of(sb, sb_use_dialect(sb, "course/course.dialect"));
    assert_evaluates(sb, "ANSWER", "42");
    assert_string_equal(sb_option(sb, sb_global_env(sb), "prompt"), "? ");
}

static void searches_the_path_and_not_the_current_folder(void **state) {
    sb_interp *sb = *state;
    mkdir("shelf", 0777);
    write_file("greeting.scm", ";;; Here.\n(define greeting 'current)\n");
    write_file("shelf/greeting.scm", ";;; There.\n(define greeting 'shelf)\n");
    assert_contains(failure_of(sb, sb_use_plugin(sb, "greeting")), "greeting");
    /* An empty part of the path does not stand for the current folder, as it would in PATH. */
    setenv("SWITCHBOARD_PATH", ":nowhere::shelf", 1);
    value_of(sb, sb_use_plugin(sb, "greeting"));
    unsetenv("SWITCHBOARD_PATH");
    assert_evaluates(sb, "greeting", "shelf");
}

static void keeps_private_names_and_shares_required_ones(void **state) {
    sb_interp *sb = *state;
    write_file("ground.scm", ";;; Below.\n(define (twice x) (* 2 x))\n");
    write_file("storey.scm", ";;; Above.\n;;; requires: ground\n"
                             "(define %offset 1)\n(define (odd x) (+ (twice x) %offset))\n");
    value_of(sb, sb_use_plugin(sb, "./storey.scm"));
    assert_evaluates(sb, "(define (twice x) 0) (define + -) (odd 3)", "7");
    assert_fails(sb, "%offset", "unbound");
}

static void lets_a_plugin_replace_a_bundled_form(void **state) {
    sb_interp *sb = *state;
    evaluate(sb, "(define (earlier) (if #t 'first 'second))");
    value_of(sb, sb_use_plugin(sb, test_plugin(sb, "reversed-if")));
    assert_evaluates(sb, "(list (if #t 'first 'second) (earlier))", "(second first)");
    assert_contains(table_text(sb), "if #f reversed-if");
    /* Other plugins' code still means what they meant. */
    assert_evaluates(sb, "(sort (filter odd? '(3 2 1)) <)", "(1 3)");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scheme_test(refuses_a_missing_file),
        scheme_test(refuses_what_is_not_a_shared_object),
        scheme_test(refuses_an_object_with_no_descriptor),
        scheme_test(refuses_another_abi_version),
        scheme_test(refuses_an_unresolved_symbol),
        scheme_test(refuses_a_missing_requirement),
        scheme_test(refuses_a_plugin_that_requires_itself),
        scheme_test(refuses_a_circle_of_requirements),
        scheme_test(undoes_an_install_that_fails_halfway),
        scheme_test(undoes_a_scheme_plugin_that_fails_halfway),
        scheme_test(undoes_the_requirements_of_a_plugin_that_fails),
        scheme_test(keeps_the_old_plugin_if_its_rebuild_fails),
        scheme_test(takes_a_plugin_once_it_is_mended),
        bare_test(refuses_a_mistyped_directive),
        bare_test(refuses_a_mistyped_option),
        bare_test(refuses_a_mistyped_option_value),
        bare_test(refuses_a_mistyped_name),
        bare_test(refuses_a_directive_with_too_few_words),
        bare_test(refuses_a_later_format),
        bare_test(refuses_an_unknown_plugin),
        bare_test(refuses_a_circle_of_dialects),
        bare_test(refuses_a_dialect_whose_plugin_fails),
        bare_test(refuses_a_dialect_whose_prelude_fails),
        bare_test(drops_a_plugin),
        bare_test(leaves_a_plugin_out),
        bare_test(renames_aliases_and_hides),
        bare_test(picks_names_from_a_plugin),
        bare_test(sets_options_and_runs_a_prelude),
        scheme_test(searches_the_path_and_not_the_current_folder),
        scheme_test(keeps_private_names_and_shares_required_ones),
        scheme_test(lets_a_plugin_replace_a_bundled_form),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
