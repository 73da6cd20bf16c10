/* Errors and continuations that pass through C code which has called back into Scheme. */
#include "support.h"

static sb_value wait_for(sb_interp *sb, sb_args args) {
    return sb_list(sb, 1, sb_call(sb, args.at[0], SB_NO_ARGS));
}

static sb_value enclose(sb_interp *sb, sb_value result, SB_UNUSED sb_value state) {
    return sb_list(sb, 1, result);
}

static sb_value ask_for(sb_interp *sb, sb_args args) {
    return sb_call_then(sb, args.at[0], SB_NO_ARGS, enclose, SB_FALSE);
}

static sb_value call_thunk(sb_interp *sb, void *thunk) {
    return sb_call(sb, thunk, SB_NO_ARGS);
}

/* As a plugin that holds a resource does: it cleans up, and lets whatever happened go on. */
static sb_value clean_up_after(sb_interp *sb, sb_args args) {
    sb_value clean_up = args.at[1];
    sb_result result = sb_try(sb, call_thunk, args.at[0]);
    sb_call(sb, clean_up, SB_NO_ARGS);
    return sb_rethrow(sb, result);
}

static const sb_primitive primitives[] = {
    {"wait-for", wait_for, "thunk", "A list of the thunk's value, by sb_call."},
    {"ask-for", ask_for, "thunk", "A list of the thunk's value, by a request."},
    {"clean-up-after", clean_up_after, "thunk clean-up", "Calls both, whatever the first does."},
};

static sb_interp *prepared(void **state) {
    sb_define_primitives(*state, primitives, SB_COUNT(primitives));
    evaluate(*state, "(define notes '())"
                     "(define (note what) (set! notes (append notes (list what))))"
                     "(define (wound name thunk)"
                     "  (dynamic-wind (lambda () (note (list 'in name))) thunk"
                     "                (lambda () (note (list 'out name)))))"
                     "(define (through call thunk)"
                     "  (wound 'a (lambda () (call (lambda () (wound 'b thunk))))))");
    return *state;
}

/* Each exit has run once and in order, and no wind or handler of the abandoned code is left. */
static void assert_unwound(sb_interp *sb) {
    assert_evaluates(sb, "(+ 1 (call/cc (lambda (k) (wait-for (lambda () (k 1))))))", "2");
    assert_fails(sb, "(raise 'unheard)", "unheard");
    assert_evaluates(sb, "notes", "((in a) (in b) (out b) (out a))");
    evaluate(sb, "(set! notes '())");
}

static void an_error_is_caught_outside_the_callback(void **state) {
    sb_interp *sb = prepared(state);
    assert_evaluates(sb, "(guard (e (#t e)) (through wait-for (lambda () (raise 'up))))", "up");
    assert_unwound(sb);
    assert_evaluates(
        sb, "(guard (e ((error-object? e) 'up)) (through ask-for (lambda () (car 5))))", "up");
    assert_unwound(sb);
}

static void an_error_reaches_the_host(void **state) {
    sb_interp *sb = prepared(state);
    assert_fails(sb, "(through wait-for (lambda () (error \"deep trouble\")))", "deep trouble");
    assert_unwound(sb);
}

static void an_exit_reaches_the_host(void **state) {
    sb_interp *sb = prepared(state);
    assert_int_equal(sb_run_text(sb, "t", "(through wait-for (lambda () (exit 4)))").status,
                     SB_EXITED);
    assert_unwound(sb);
}

static void a_continuation_leaves_the_callback(void **state) {
    sb_interp *sb = prepared(state);
    assert_evaluates(sb, "(list 1 (call/cc (lambda (k) (through wait-for (lambda () (k 2))))) 3)",
                     "(1 2 3)");
    assert_unwound(sb);
}

static void a_continuation_leaves_some_of_several_callbacks(void **state) {
    assert_evaluates(prepared(state),
                     "(wait-for (lambda () (call/cc (lambda (k)"
                     "  (wait-for (lambda () (wait-for (lambda () (k 'middle)))))))))",
                     "(middle)");
}

static void a_handler_outside_resumes_the_callback(void **state) {
    assert_evaluates(prepared(state),
                     "(with-exception-handler (lambda (e) (* e 2))"
                     "  (lambda () (wait-for (lambda () (+ 1 (raise-continuable 20))))))",
                     "(41)");
}

static void parameters_are_seen_inside_and_restored_outside(void **state) {
    assert_evaluates(prepared(state),
                     "(define p (make-parameter 1))"
                     "(list (parameterize ((p 2)) (wait-for p))"
                     "      (call/cc (lambda (k)"
                     "        (wait-for (lambda () (parameterize ((p 3)) (k (p)))))))"
                     "      (p))",
                     "((2) 3 1)");
}

static void a_callback_that_has_returned_cannot_be_reentered(void **state) {
    sb_interp *sb = prepared(state);
    evaluate(sb, "(define saved #f)");
    assert_evaluates(sb, "(wait-for (lambda () (call/cc (lambda (k) (set! saved k) 1))))", "(1)");
    assert_fails(sb, "(saved 2)", "continuation");
    assert_evaluates(sb, "(wait-for (lambda () 'alive))", "(alive)");
}

static void a_request_can_be_reentered(void **state) {
    assert_evaluates(prepared(state),
                     "(let ((saved #f) (seen '()))"
                     "  (let ((got (ask-for (lambda () (call/cc (lambda (k) (set! saved k) 0))))))"
                     "    (set! seen (cons got seen))"
                     "    (if (< (car got) 2) (saved (+ (car got) 1)) seen)))",
                     "((2) (1) (0))");
}

static void c_code_cleans_up_on_every_way_out(void **state) {
    sb_interp *sb = prepared(state);
    evaluate(sb, "(define (guarded thunk) (clean-up-after thunk (lambda () (note 'clean))))");
    assert_evaluates(sb, "(guarded (lambda () 'returned))", "returned");
    assert_evaluates(sb, "(call/cc (lambda (k) (guarded (lambda () (k 'escaped)))))", "escaped");
    assert_evaluates(sb, "(guard (e (#t e)) (guarded (lambda () (raise 'raised))))", "raised");
    assert_int_equal(sb_run_text(sb, "t", "(guarded (lambda () (exit 4)))").status, SB_EXITED);
    assert_evaluates(sb, "notes", "(clean clean clean clean)");
}

static void endless_callbacks_do_not_overflow_the_c_stack(void **state) {
    sb_interp *sb = prepared(state);
    sb_result result = sb_run_text(sb, "test", "(define (dive) (wait-for dive)) (dive)");
    assert_non_null(sb_error_info_of(result.value));
    assert_evaluates(sb, "(wait-for (lambda () 'alive))", "(alive)");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scheme_test(an_error_is_caught_outside_the_callback),
        scheme_test(an_error_reaches_the_host),
        scheme_test(an_exit_reaches_the_host),
        scheme_test(a_continuation_leaves_the_callback),
        scheme_test(a_continuation_leaves_some_of_several_callbacks),
        scheme_test(a_handler_outside_resumes_the_callback),
        scheme_test(parameters_are_seen_inside_and_restored_outside),
        scheme_test(a_callback_that_has_returned_cannot_be_reentered),
        scheme_test(a_request_can_be_reentered),
        scheme_test(c_code_cleans_up_on_every_way_out),
        scheme_test(endless_callbacks_do_not_overflow_the_c_stack),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
