/* The three ways to write a form in C: by rewriting, from nodes, and at run time. */
#include "support.h"

static sb_value rewrite_swap(sb_interp *sb, sb_value expression) {
    sb_value a = sb_list_ref(expression, 1);
    sb_value b = sb_list_ref(expression, 2);
    return sb_template(sb, "(let ((held ~v)) (set! ~v ~v) (set! ~v held))", a, a, b, b);
}

static sb_node *build_bind(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_value binding = sb_list_ref(expression, 1);
    sb_node *value = sb_list_length(binding) == 2 ? sb_eval(sb, sb_list_ref(binding, 1), env)
                                                  : sb_node_constant(sb, SB_FALSE);
    sb_env *scope = sb_make_scope(sb, env, sb_list(sb, 1, sb_car(binding)));
    sb_node *body = sb_eval_sequence(sb, sb_list_tail(expression, 2), scope);
    return sb_node_bind(sb, scope, SB_NODES(value), body);
}

/* Adds 1 to a variable, or defines it as 1, and then evaluates an expression in tail position. */
static sb_value run_tally(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_value name = sb_list_ref(expression, 1);
    sb_value count = sb_lookup(sb, env, name);
    if (count)
        sb_assign(sb, env, name, sb_arithmetic(sb, SB_ADD, count, sb_fixnum(1)));
    else
        sb_define(sb, env, name, sb_fixnum(1));
    return sb_tail_evaluate(sb, sb_list_ref(expression, 2), env);
}

static const sb_form swap_form = {.shape = "(swap! name name)", .rewrite = rewrite_swap};
static const sb_form bind_form = {.shape = "(bind (name [value]) body ...+)", .build = build_bind};
static const sb_form tally_form = {.shape = "(tally name expression)", .run = run_tally};

static sb_interp *with_forms(void **state) {
    sb_interp *sb = *state;
    sb_put(sb, "eval", sb_keyword("swap!"), sb_form_handler(sb, &swap_form));
    sb_put(sb, "eval", sb_keyword("bind"), sb_form_handler(sb, &bind_form));
    sb_put(sb, "eval", sb_keyword("tally"), sb_form_handler(sb, &tally_form));
    return sb;
}

static const char *instructions_of(sb_interp *sb, const char *text) {
    return written(sb, value_of(sb, sb_disassemble(sb, evaluate(sb, text))));
}

static void a_rewrite_is_hygienic(void **state) {
    assert_evaluates(with_forms(state),
                     "((lambda (held let) (swap! held let) (list held let)) 1 2)", "(2 1)");
}

static void nodes_bind_variables(void **state) {
    sb_interp *sb = with_forms(state);
    assert_evaluates(sb, "(bind (x 1) (bind (x (+ x 1)) (bind (y) (list x y))))", "(2 #f)");
    assert_evaluates(sb, "((bind (n 0) (lambda () (set! n (+ n 1)) n)))", "1");
}

static void the_core_checks_the_shape(void **state) {
    sb_interp *sb = with_forms(state);
    const char *malformed[] = {"(bind)",
                               "(bind (x))",
                               "(bind x 1)",
                               "(bind (1 2) 3)",
                               "(bind (x 1 2) 3)",
                               "(bind (x) . 1)",
                               "(bind (x) . #0=(1 . #0#))"};
    for (size_t index = 0; index < SB_COUNT(malformed); index++)
        assert_fails(sb, malformed[index], bind_form.shape);
}

static void a_variable_hides_a_new_keyword(void **state) {
    assert_evaluates(with_forms(state), "(let ((bind list)) (bind 1 2))", "(1 2)");
}

static void a_run_time_form_reads_assigns_and_defines(void **state) {
    sb_interp *sb = with_forms(state);
    assert_evaluates(sb, "((lambda (n) (tally n 0) (tally n 0) n) 5)", "7");
    assert_evaluates(sb, "((lambda () (tally fresh 0) (tally fresh (* fresh 10))))", "20");
    assert_fails(sb, "fresh", "unbound");
}

static void a_run_time_form_ends_in_a_tail_call(void **state) {
    sb_interp *sb = with_forms(state);
    evaluate(sb, "(define (climb n) (tally n (if (< n 50) (climb n) (car n))))");
    sb_result result = sb_run_text(sb, "test", "(climb 0)");
    const sb_error_info *error = sb_error_info_of(result.value);
    assert_contains(sb_error_text(sb, result.value), "50");
    size_t pending = 0;
    for (size_t index = 0; index < error->call_count; index++)
        pending += error->calls[index].repeats;
    assert_in_range(pending, 0, 3);
}

static void other_code_does_not_pay_for_a_run_time_form(void **state) {
    const char *procedure = "(lambda (n) (let next ((i 0)) (if (< i n) (next (+ i 1)) i)))";
    const char *before = instructions_of(*state, procedure);
    sb_interp *sb = with_forms(state);
    assert_evaluates(sb, "((lambda (n) (tally n n)) 1)", "2");
    assert_string_equal(instructions_of(sb, procedure), before);
}

static void scheme_can_call_a_handler_of_each_kind(void **state) {
    sb_interp *sb = with_forms(state);
    evaluate(sb, "(define (use form env) ((get-handler 'eval (car form)) form env))"
                 "(define env ((lambda (a b) (the-environment)) 1 5))"
                 "(use '(swap! a b) env)");
    assert_evaluates(sb, "(use '(bind (c 3) (list a b c)) env)", "(5 1 3)");
    assert_evaluates(sb, "(use '(tally a a) env)", "6");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scheme_test(a_rewrite_is_hygienic),
        scheme_test(nodes_bind_variables),
        scheme_test(the_core_checks_the_shape),
        scheme_test(a_variable_hides_a_new_keyword),
        scheme_test(a_run_time_form_reads_assigns_and_defines),
        scheme_test(a_run_time_form_ends_in_a_tail_call),
        scheme_test(other_code_does_not_pay_for_a_run_time_form),
        scheme_test(scheme_can_call_a_handler_of_each_kind),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
