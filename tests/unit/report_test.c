/* Reports of errors: the source line, hints and pending calls. */
#include "support.h"

static const char *report_of(sb_interp *sb, const char *text) {
    return failure_of(sb, sb_run_text(sb, "test", text));
}

static void marks_the_place_in_the_source_line(void **state) {
    assert_string_equal(report_of(*state, "\n\t(list \"é日\" zzzz)"),
                        "test:2:13: error: unbound variable: zzzz\n"
                        "   2 |     (list \"é日\" zzzz)\n"
                        "     |                 ^~~~\n");
    assert_contains(report_of(*state, "(car 0\n) ; x"), "   1 | (car 0\n     | ^~~~~~\n");
    assert_contains(report_of(*state, "(car 0) ; \033[2J"), "(car 0) ; ?[2J\n");
}

static void shows_a_window_of_a_long_line(void **state) {
    sb_interp *sb = *state;
    const char *report = report_of(sb, sb_format(sb, "(list %5000s zzzz %5000s)", "1", "2"));
    assert_contains(report, sb_format(sb, "| ...%40szzzz%56s...\n", "1 ", ""));
    assert_contains(report, sb_format(sb, "| %43s^~~~\n", ""));
}

static void guesses_what_was_meant(void **state) {
    static const char *const cases[][2] = {
        {"(dispaly 1)", "Did you mean display?"},
        {"(Car 1)", "Did you mean car?"},
        {"(lamda (x) x)", "Did you mean lambda?"},
        {"(define (f amount)\n  (let ((y 1))\n    (+ y amuont)))\n(f 1)", "Did you mean amount?"},
        {"(define x 3) abs(x)", "write (abs x)."},
        {"max(1, 2)", "write (max 1 2)."},
        {"(1 + 2)", "write (+ 1 2)."},
        {"((+ 1 2))", "Doubled parentheses"},
        {"(let ((n 1)) (n))", "write n without them"},
        {"((list 1) (list 2))", "do not group"},
        {"(list 1, 2)", "no commas"},
        {"(define l (1 2 3))", "before it: '(1 2 3)."},
        {"(define l ((1 2) (3 4)))", "before it: '((1 2) (3 4))."},
        {"(define (down k) (abs k-1)) (down 1)", "write (- k 1)."},
        {"(let ((a 1) (b 2)) a+b)", "write (+ a b)."},
        {"(let ((a 1)\n      (b (+ a 1)))\n  b)", "to use a, write let*."},
        {"(let ((a 1) (b a)) b)", "to use a, write let*."},
        {"(let ((again (lambda () (again)))) (again))", "to use again, write letrec."},
        {"(define (twice list) (list list list)) (twice 1)", "hides the procedure list"},
        {"(define vector 1) (vector 2)", "own vector has taken the place"},
        {"((get 'make 'rational) 1 2)", "The table is empty"},
        {"(put 'make 'complex cons) ((get 'make 'rational) 1 2)",
         "nothing was put under make and rational.\n        Under make there are items for: "
         "complex."},
        {"(let ((make (get 'make '(complex)))) (make))",
         "(complex) and complex are different keys"},
        {"((get 'complex 'make))", "under make and complex, in that order"},
        {"((get-coercion 'a 'b) 1)", "get-coercion gave #f"},
        {"(define (type-tag x) 'number) (apply-generic 'add 1)", "its own type-tag"},
        {"(put-handler 'hint 'arity (lambda (error) \"Count again.\")) (car)",
         "hint: Count again."},
        {"(add1 1)", "(import (racket base))"},
        {"(λ (x) x)", "λ is part of the dialect"},
        {"(er-macro-transformer car)", "--plugin macro-transformers"},
        {"(butfirst 1)", "--plugin words"},
        {"(define-library (l) (import (scheme base)) (begin (display 1))) (import (l))",
         "a library sees only what it imports"},
    };
    for (size_t i = 0; i < SB_COUNT(cases); i++)
        assert_contains(report_of(*state, cases[i][0]), cases[i][1]);
}

static void does_not_guess_wildly(void **state) {
    static const char *const cases[] = {
        "q",
        "(list(zzzz 1))",
        "(list \"wombat\" 'wombat wombas)",
        "(5 3)",
        "zzzz-1",
        "(let ((zzzz (+ zzzz 1))) zzzz)",
        "(put 'a 'b 1) (get 'a 'c) (get 'a 'b) (let ((f #f)) (f 1))"};
    for (size_t i = 0; i < SB_COUNT(cases); i++)
        assert_null(strstr(report_of(*state, cases[i]), "hint:"));
}

static void names_the_plugin_that_was_left_out(void **state) {
    sb_leave_out(*state, "if");
    value_of(*state, sb_use_dialect(*state, "scheme"));
    assert_fails(*state, "(if 1 2 3)", "if comes from the plugin if");
}

static void offers_no_way_round_what_is_forbidden(void **state) {
    sb_interp *sb = *state;
    sb_forbid(sb, sb_global_env(sb), sb_symbol("reverse"), "write your own");
    sb_forbid(sb, sb_global_env(sb), sb_symbol("let*"), "nest them");
    static const char *const cases[] = {"(reverse '())", "(revers '())", "(butfirst 1)",
                                        "(let ((zzzz 1) (b zzzz)) b)"};
    for (size_t i = 0; i < SB_COUNT(cases); i++)
        assert_null(strstr(report_of(sb, cases[i]), "hint:"));
}

static void names_the_dialects_that_have_a_name(void **state) {
    value_of(*state, sb_use_dialect(*state, "r7rs"));
    assert_fails(*state, "(display 1)", "display is part of the dialects amb, base");
    assert_fails(*state, "(display 1)", "--plugin output");
    assert_fails(*state, "(display 1)", "#lang NAME");
    assert_fails(*state, "(display 1)", "import it");
}

static void folds_repeated_calls(void **state) {
    sb_interp *sb = *state;
    evaluate(sb, "(define (down n) (if (= n 0) (car n) (+ 1 (down (- n 1)))))\n"
                 "(define (ping n) (if (= n 0) (car n) (+ 1 (pong n))))\n"
                 "(define (pong n) (+ 1 (ping (- n 1))))");
    assert_fails(sb, "(list (down 30))",
                 "    (car n) in down, test:1:30\n"
                 "    (down (- n 1)) in down, test:1:43 [30 times]\n"
                 "    (down 30) at top level, test:1:7\n");
    assert_fails(sb, "(ping 20)",
                 "    (ping (- n 1)) in pong, test:3:23\n"
                 "    (pong n) in ping, test:2:43\n"
                 "    [these 2 calls, 20 times]\n");
}

static void keeps_both_ends_of_a_long_list_of_calls(void **state) {
    sb_interp *sb = *state;
    evaluate(sb, "(define (f0) (car 0))");
    for (int i = 1; i <= 30; i++)
        evaluate(sb, sb_format(sb, "(define (f%d) (list (f%d)))", i, i - 1));
    const char *report = report_of(sb, "(f30)");
    assert_contains(report, "in f7, test:1:20\n    ... 20 more ...\n    (f27) in f28");
}

static void uses_colour_only_when_asked(void **state) {
    sb_interp *sb = *state;
    sb_value error = sb_run_text(sb, "test", "(car 0)").value;
    sb_value port = sb_open_output_bytes(sb, 0);
    sb_report(sb, port, error, true);
    assert_contains(sb_output_bytes(sb, port, NULL), "\033[1;31merror:");
    assert_null(strchr(reported(sb, error), '\033'));
}

static void a_dialect_may_report_in_its_own_way(void **state) {
    sb_interp *sb = *state;
    sb_put(sb, "report", sb_tag("error"),
           evaluate(sb, "(lambda (e port) (display (car (error-object-irritants e)) port))"));
    assert_string_equal(report_of(sb, "(error \"no\" 'tea)"), "tea");
    /* With no irritant the handler fails itself, and the usual report stands in. */
    assert_fails(sb, "(error \"no\")", "test:1:1: error: no\n");
}

static void an_unbound_variable_is_shown_where_it_is_used(void **state) {
    assert_fails(*state, "(let ((a 1) (b a)) b)", "test:1:16: error: unbound variable: a");
    assert_fails(*state, "(cond (a 1))", "test:1:8: error: unbound variable: a");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scheme_test(an_unbound_variable_is_shown_where_it_is_used),
        scheme_test(marks_the_place_in_the_source_line),
        scheme_test(shows_a_window_of_a_long_line),
        scheme_test(guesses_what_was_meant),
        scheme_test(does_not_guess_wildly),
        bare_test(names_the_plugin_that_was_left_out),
        scheme_test(offers_no_way_round_what_is_forbidden),
        bare_test(names_the_dialects_that_have_a_name),
        scheme_test(folds_repeated_calls),
        scheme_test(keeps_both_ends_of_a_long_list_of_calls),
        scheme_test(uses_colour_only_when_asked),
        scheme_test(a_dialect_may_report_in_its_own_way),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
