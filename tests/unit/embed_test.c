/* What a host program relies on: results as values, separate interpreters, and memory. */
#include "support.h"

#include <unistd.h>

static sb_value pad(sb_interp *sb, sb_args args) {
    const char *text = sb_text_arg(sb, args, 0);
    const char *mark = args.count > 1 ? sb_text_arg(sb, args, 1) : "*";
    return sb_string(sb, sb_format(sb, "%s%s%s", mark, text, mark));
}

static sb_value interrupt_now(sb_interp *sb, sb_args args) {
    sb_interrupt(sb, args.count > 0 ? "the host ran out of patience" : NULL);
    return SB_UNSPECIFIED;
}

static const sb_primitive host_primitives[] = {
    {"pad", pad, "text [mark]", "Puts marks around text."},
    {"interrupt-now", interrupt_now, "[limit]", "Does what a signal handler would."},
};

static sb_interp *host(void **state) {
    sb_define_primitives(*state, host_primitives, SB_COUNT(host_primitives));
    return *state;
}

static void gives_the_value_of_the_last_form(void **state) {
    sb_value value = evaluate(*state, "(define x 20) (+ x 22)");
    assert_true(sb_is_fixnum(value));
    assert_int_equal(sb_fixnum_value(value), 42);
    assert_ptr_equal(evaluate(*state, "; nothing"), SB_UNSPECIFIED);
}

static void keeps_two_dialects_apart(void **state) {
    sb_interp *scheme = *state;
    sb_interp *star = open_dialect("star");
    evaluate(scheme, "(define x 1)");
    evaluate(star, "(define* x 2)");
    assert_evaluates(star, "(plus* x x)", "4");
    assert_fails(scheme, "(plus* x x)", "unbound");
    assert_fails(star, "(if x x x)", "unbound");
    sb_close(star);
    sb_collect(scheme);
    assert_evaluates(scheme, "(+ x x)", "2");
}

static void calls_both_ways(void **state) {
    sb_interp *sb = host(state);
    evaluate(sb, "(define (shout text) (pad (string-upcase text) \"!\"))");
    sb_value shout = sb_lookup(sb, sb_global_env(sb), sb_symbol("shout"));
    sb_value result = value_of(sb, sb_run_call(sb, shout, SB_ARGS(sb_string(sb, "é"))));
    assert_string_equal(sb_string_text(sb, result, NULL), "!É!");
    assert_contains(failure_of(sb, sb_run_call(sb, shout, SB_NO_ARGS)), "shout");
    assert_int_equal(sb_run_call(sb, sb_fixnum(1), SB_NO_ARGS).status, SB_FAILED);
}

static void checks_and_describes_a_primitive_from_its_declaration(void **state) {
    sb_interp *sb = host(state);
    assert_ptr_equal(sb_error_info_of(sb_run_text(sb, "t", "(pad)").value)->kind,
                     sb_symbol("arity"));
    assert_ptr_equal(sb_error_info_of(sb_run_text(sb, "t", "(pad 5)").value)->kind,
                     sb_symbol("type"));
    const sb_description *description = sb_describe(sb, evaluate(sb, "pad"));
    assert_string_equal(description->usage, "(pad text [mark])");
    assert_int_equal(description->minimum, 1);
    assert_int_equal(description->maximum, 2);
}

static void hands_back_an_error_with_its_place(void **state) {
    sb_interp *sb = *state;
    sb_result result =
        sb_run_text(sb, "menu", "(define ran 1)\n  (error \"no\" 'tea 2) (set! ran 2)");
    assert_int_equal(result.status, SB_FAILED);
    const sb_error_info *info = sb_error_info_of(result.value);
    assert_written(sb, info->irritants, "(tea 2)");
    assert_string_equal(sb_error_text(sb, result.value), "no tea 2");
    assert_string_equal(sb_source_name(info->position.source), "menu");
    assert_int_equal(sb_position_line(info->position), 2);
    assert_int_equal(sb_position_column(info->position), 3);
    assert_evaluates(sb, "ran", "1");
}

static void wraps_a_raised_value_in_an_error(void **state) {
    sb_result result = sb_run_text(*state, "test", "(raise 42)");
    assert_int_equal(result.status, SB_FAILED);
    assert_ptr_equal(sb_error_info_of(result.value)->kind, sb_symbol("raise"));
    assert_written(*state, sb_error_info_of(result.value)->irritants, "(42)");
}

static void hands_back_an_exit(void **state) {
    sb_result result = sb_run_text(*state, "test", "(exit 7)");
    assert_int_equal(result.status, SB_EXITED);
    assert_ptr_equal(result.value, sb_fixnum(7));
    assert_evaluates(*state, "'alive", "alive");
}

static void prints_nothing_of_its_own(void **state) {
    FILE *capture = tmpfile();
    int saved[] = {dup(STDOUT_FILENO), dup(STDERR_FILENO)};
    fflush(NULL);
    dup2(fileno(capture), STDOUT_FILENO);
    dup2(fileno(capture), STDERR_FILENO);

    sb_result results[] = {
        sb_run_text(*state, "test", "(car 5)"),
        sb_run_text(*state, "test", "(car ‘pasted-quote)"),
        sb_run_text(*state, "test", "(unclosed"),
        sb_run_text(*state, "test", "(make-vector 100000000000000)"),
        sb_run_file(*state, "no-such-file.scm"),
        sb_use_plugin(*state, "no-such-plugin"),
    };

    sb_flush_all(*state);
    fflush(NULL);
    dup2(saved[0], STDOUT_FILENO);
    dup2(saved[1], STDERR_FILENO);
    assert_int_equal(lseek(fileno(capture), 0, SEEK_END), 0);
    for (size_t index = 0; index < SB_COUNT(results); index++)
        assert_non_null(sb_error_info_of(results[index].value));
    fclose(capture);
}

static void gathers_the_output_of_a_program(void **state) {
    sb_interp *sb = *state;
    sb_value port = sb_open_output_bytes(sb, 0);
    sb_set_parameter(sb, sb_port_parameter(sb, SB_OUTPUT), port);
    evaluate(sb, "(display \"one \") (write \"two\")");
    assert_string_equal(sb_output_bytes(sb, port, NULL), "one \"two\"");
}

static void interrupts_a_loop_that_catches_everything(void **state) {
    sb_interp *sb = host(state);
    evaluate(sb, "(define (stubborn stop) (guard (e (#t 'caught)) (stop) (let spin () (spin))))");
    assert_int_equal(sb_run_text(sb, "test", "(stubborn interrupt-now)").status, SB_INTERRUPTED);
    sb_result result = sb_run_text(sb, "test", "(stubborn (lambda () (interrupt-now 'limit)))");
    assert_int_equal(result.status, SB_LIMITED);
    assert_contains(sb_error_text(sb, result.value), "patience");
    assert_evaluates(sb, "(guard (e (#t e)) (raise 'alive))", "alive");
}

static void keeps_a_sandboxed_program_from_files(void **state) {
    sb_interp *sb = *state;
    write_file("private.scm", "'private\n");
    assert_evaluates(sb, "(call-with-input-file \"private.scm\" read)", "(quote private)");
    sb_enter_sandbox(sb);
    assert_fails(sb, "(call-with-input-file \"private.scm\" read)", "sandbox");
    assert_fails(sb, "(load-plugin \"./private.scm\")", "sandbox");
    assert_evaluates(sb, "(sort '(2 1) <)", "(1 2)");
}

static void keeps_state_for_each_interpreter(void **state) {
    static const char key;
    sb_interp *other = sb_open();
    *(int *)sb_state(*state, &key, sizeof(int)) = 5;
    assert_int_equal(*(int *)sb_state(other, &key, sizeof(int)), 0);
    assert_int_equal(*(int *)sb_state(*state, &key, sizeof(int)), 5);
    sb_close(other);
}

enum {
    TOKENS = 200
};

typedef struct token {
    sb_object object;
    bool *finalized;
} token;

static void finalize_token(void *object) {
    *((token *)object)->finalized = true;
}

static sb_type token_type = {.name = "token", .finalize = finalize_token};

/* The collector is conservative, so a stray word may keep a few of the others alive. */
static void expect_odd_tokens_finalized(sb_interp *sb, const bool *finalized) {
    sb_collect(sb);
    size_t counts[2] = {0, 0};
    for (size_t index = 0; index < TOKENS; index++)
        counts[index % 2] += finalized[index];
    assert_int_equal(counts[0], 0);
    assert_in_range(counts[1], TOKENS / 4, TOKENS / 2);
}

static void finalizes_what_is_dropped_and_not_what_is_retained(void **state) {
    static bool finalized[TOKENS];
    sb_interp *sb = *state;
    for (size_t index = 0; index < TOKENS; index++) {
        token *made = sb_new_object(sb, &token_type, sizeof *made);
        made->finalized = &finalized[index];
        if (index % 2 == 0)
            sb_retain(sb, sb_from_object(made));
    }
    expect_odd_tokens_finalized(sb, finalized);
}

static void lets_go_after_as_many_releases_as_retains(void **state) {
    static bool finalized[TOKENS];
    sb_interp *sb = *state;
    for (size_t index = 0; index < TOKENS; index++) {
        token *made = sb_new_object(sb, &token_type, sizeof *made);
        made->finalized = &finalized[index];
        sb_retain(sb, sb_from_object(made));
        if (index % 2 == 0)
            sb_retain(sb, sb_from_object(made));
        sb_release(sb, sb_from_object(made));
    }
    expect_odd_tokens_finalized(sb, finalized);
}

static void runs_what_remains_on_a_port(void **state) {
    sb_interp *sb = *state;
    sb_value port = evaluate(sb, "(define port (open-input-string \"(car 1) (+ 1 2)\"))"
                                 "(read port) port");
    assert_written(sb, value_of(sb, sb_run_port(sb, port)), "3");
}

static void takes_a_plugin_that_carries_scheme_text(void **state) {
    sb_interp *sb = *state;
    value_of(sb, sb_use_plugin(sb, test_plugin(sb, "half-in-scheme")));
    assert_evaluates(sb, "(define / +) (quarter 10)", "5/2");
    assert_fails(sb, "%halve", "unbound");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scheme_test(gives_the_value_of_the_last_form),
        scheme_test(keeps_two_dialects_apart),
        scheme_test(calls_both_ways),
        scheme_test(checks_and_describes_a_primitive_from_its_declaration),
        scheme_test(hands_back_an_error_with_its_place),
        scheme_test(wraps_a_raised_value_in_an_error),
        scheme_test(hands_back_an_exit),
        scheme_test(prints_nothing_of_its_own),
        scheme_test(gathers_the_output_of_a_program),
        scheme_test(interrupts_a_loop_that_catches_everything),
        scheme_test(keeps_a_sandboxed_program_from_files),
        scheme_test(takes_a_plugin_that_carries_scheme_text),
        scheme_test(runs_what_remains_on_a_port),
        bare_test(lets_go_after_as_many_releases_as_retains),
        bare_test(keeps_state_for_each_interpreter),
        bare_test(finalizes_what_is_dropped_and_not_what_is_retained),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
