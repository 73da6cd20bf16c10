/* Native code must do just what the bytecode machine does. Every procedure here is translated at
 * its first call. On a processor with no translator, the same tests run on the machine. */
#include "support.h"

#ifdef __x86_64__
static const bool has_translator = true;
#else
static const bool has_translator = false;
#endif

/* --- Every operation, on values at the edges of its short cuts -------------------------------- */

/* A fixnum has 63 bits. Stored as 2n + 1, one of up to 31 bits fits in an x86 instruction. */
#define CONSTANTS                                                                                  \
    "0 1 -1 2 3 -7 255 256 1073741823 1073741824 -1073741824 -1073741825 2147483648 4294967296 "   \
    "9007199254740993 4611686018427387903 -4611686018427387904 4611686018427387904 1/2 "           \
    "0.0 -0.0 1.0 -2.5 9007199254740992.0 1e70 1e-70 1e308 5e-324 +inf.0 +nan.0 "                  \
    "#\\a #\\x3bb #t #f () name \"a\\xe9;\" \"a\\x3bb;\" (1 . 2)"

static const char edge_values[] =
    "(load-plugin 'chez-records)"
    "(define-record-type point (fields (mutable x) (mutable y)))"
    "(define-record-type spot (parent point) (fields z))"
    "(define-record-type single (fields only))"
    "(define constants '(" CONSTANTS "))"
    "(define (edge-values)"
    "  (vector-append (list->vector (read (open-input-string (text-of constants))))"
    "    (vector (list (list 1 2) 3 4 5) (list 1 2) (vector) (vector 1 2 3) (bytevector 1 2 3)"
    "            (make-point 1 2) (make-spot 3 4 5) (make-single 6) (eof-object) car)))"
    "(define (text-of value)"
    "  (let ((port (open-output-string))) (write value port) (get-output-string port)))";

typedef struct operation {
    const char *procedure;
    size_t operands;
} operation;

static const operation operations[] = {
#define INSTRUCTION(name, text)
#define UNARY(name, offer, result, mirror) {offer, 1},
#define BINARY(name, offer, result, mirror) {offer, 2},
#define TERNARY(name, offer, result, mirror) {offer, 3},
#include "../../core/machine/instructions.def"
    {"point?", 1},      {"spot?", 1},      {"point-y", 1},   {"point-y-set!", 2},
    {"make-single", 1}, {"make-point", 2}, {"make-spot", 3},
};

/* A result that is returned, stored, branched on either way, and found in an inlined call. */
static const char *const uses[][2] = {
    {"", ""},
    {"(cons ", " x)"},
    {"(if ", " (cons x 1) 2)"},
    {"(if (not ", ") (cons x 1) 2)"},
    {"(let ((f (lambda (x y z) (cons ", " y)))) (list (f x y z) z (f x y z)))"}};

typedef struct rivals {
    sb_interp *native;
    sb_interp *bytecode;
    /* Of this many cases, one is run. */
    size_t stride;
    size_t cases;
} rivals;

static sb_value fall_back(SB_UNUSED sb_interp *sb, SB_UNUSED sb_args args) {
    return sb_symbol("fell-back");
}

/* Some operations serve only other dialects, so they are given a primitive here. */
static void offer_the_others(sb_interp *sb) {
    static const sb_primitive others[] = {
        {"increment", fall_back, "x", ""},  {"decrement", fall_back, "x", ""},
        {"integer+", fall_back, "x y", ""}, {"integer-", fall_back, "x y", ""},
        {"integer*", fall_back, "x y", ""}, {"not-empty", fall_back, "x", ""},
        {"boolean", fall_back, "x", ""}};
    sb_define_primitives(sb, others, SB_COUNT(others));
    for (size_t i = 0; i < SB_COUNT(others); i++)
        sb_offer_instruction(sb, others[i].name, others[i].name);
}

static sb_interp *open_rival(const char *dialect, bool is_native) {
    sb_interp *sb = open_dialect(dialect);
    sb_set_native(sb, is_native);
    offer_the_others(sb);
    evaluate(sb, edge_values);
    return sb;
}

/* Forced collections and the sanitizers are slow, so they take a sample. */
static size_t usual_stride(void) {
    const char *flags = getenv("CFLAGS");
    return getenv("SWITCHBOARD_COLLECT_EVERY") ? 211 : flags && strstr(flags, "sanitize") ? 11 : 1;
}

static bool is_native(sb_interp *sb, sb_value procedure) {
    return strstr(written(sb, value_of(sb, sb_disassemble(sb, procedure))), ", native");
}

/* The value or the error's report, and the first operand, which may have been changed. */
static const char *outcome(sb_interp *sb, sb_value procedure, sb_value values, size_t x, size_t y) {
    sb_value *items = sb_vector_items(values);
    sb_value operands[] = {items[x], items[y], items[(x + y) % sb_vector_length(values)]};
    sb_result result = sb_run_call(sb, procedure, (sb_args){operands, SB_COUNT(operands)});
    /* Most cases are errors, and reports are slow to write, so one in a few is compared in full. */
    if (result.status != SB_OK)
        return (x + y) % 16 == 0 ? reported(sb, result.value) : "an error";
    return written(sb, sb_cons(sb, result.value, items[x]));
}

/* Native code guesses that numbers are small integers, until it is wrong once. So each case with
 * such operands, and a few others, also gets a procedure that has not been wrong yet. */
static bool tries_guess(sb_value values, size_t x, size_t y) {
    sb_value *items = sb_vector_items(values);
    return (x + y) % 3 == 0 && ((sb_is_fixnum(items[x]) && sb_is_fixnum(items[y])) || x == y);
}

static void compare_calls(rivals *r, const char *text, bool uses_y) {
    sb_value native = evaluate(r->native, text);
    sb_value bytecode = evaluate(r->bytecode, text);
    sb_value native_values = evaluate(r->native, "(edge-values)");
    sb_value bytecode_values = evaluate(r->bytecode, "(edge-values)");
    size_t count = sb_vector_length(native_values);
    for (size_t i = 0; i < (uses_y ? count * count : count); i += uses_y ? r->stride : 1) {
        const char *expected =
            outcome(r->bytecode, bytecode, bytecode_values, i % count, i / count);
        const char *actual = outcome(r->native, native, native_values, i % count, i / count);
        if (strcmp(expected, actual) == 0 && tries_guess(native_values, i % count, i / count))
            actual =
                outcome(r->native, evaluate(r->native, text), native_values, i % count, i / count);
        if (strcmp(expected, actual) != 0)
            fail_msg("%s on values %zu and %zu\nbytecode: %s\nnative: %s", text, i % count,
                     i / count, expected, actual);
    }
    /* A wrong guess in the last case has cost the procedure its translation. */
    for (int i = 0; i < 2; i++)
        outcome(r->native, native, native_values, 0, 0);
    assert_int_equal(is_native(r->native, native), has_translator);
    assert_false(is_native(r->bytecode, bytecode));
}

static void compare_use(rivals *r, const char *call, size_t use, bool uses_y) {
    use %= SB_COUNT(uses);
    if (r->cases++ % r->stride == 0)
        compare_calls(
            r, sb_format(r->native, "(lambda (x y z) %s%s%s)", uses[use][0], call, uses[use][1]),
            uses_y);
}

static void compare_operation(rivals *r, operation operation) {
    static const char *const operands[] = {"", "x", "x y", "x y z"};
    sb_interp *sb = r->native;
    const char *name = operation.procedure;
    for (size_t use = 0; use < SB_COUNT(uses); use++)
        compare_use(r, sb_format(sb, "(%s %s)", name, operands[operation.operands]), use,
                    operation.operands > 1);
    if (operation.operands != 2)
        return;
    /* The constants take turns at the uses, which keeps the number of calls down. */
    size_t use = 0;
    for (sb_value rest = evaluate(sb, "constants"); sb_is_pair(rest); rest = sb_cdr(rest), use++) {
        compare_use(r, sb_format(sb, "(%s x '%V)", name, sb_car(rest)), use, false);
        compare_use(r, sb_format(sb, "(%s x '%V)", name, sb_car(rest)), use + 2, false);
    }
}

static rivals open_rivals(const char *dialect) {
    return (rivals){open_rival(dialect, true), open_rival(dialect, false), usual_stride(), 0};
}

static void close_rivals(rivals r) {
    sb_close(r.native);
    sb_close(r.bytecode);
}

static void operations_agree(SB_UNUSED void **state) {
    rivals r = open_rivals("scheme");
    /* An offer of two words is no procedure's name. Records' are at the end of the list, and the
     * next test has those of frames. */
    for (size_t i = 0; i < SB_COUNT(operations); i++)
        if (!strchr(operations[i].procedure, ' '))
            compare_operation(&r, operations[i]);
    close_rivals(r);
}

static void a_dialect_decides_whether_zero_times_a_float_is_exact(SB_UNUSED void **state) {
    sb_interp *sb = open_dialect("mit");
    assert_evaluates(sb, "(define (times-zero x) (* x 0)) (map times-zero '(1.5))", "(0)");
    sb_close(sb);
}

/* The translator remembers the types of variables, and which are still in registers. */
static void sequences_agree_with_either_kind_of_frame(SB_UNUSED void **state) {
    static const char *const dialects[] = {"scheme", "tests/unit/support/open-frames.dialect"};
    static const char *const bodies[] = {
        "(let loop ((x x)) (if (eq? (car x) 5) x (loop (cdr x))))",
        "(if (pair? x) (car x) (cdr x))",
        "(if (not (pair? x)) (car x) (cdr x))",
        "(cons (if (pair? x) (car x) 0) (cdr x))",
        "(cons (car (cdr x)) (car (car (cdr (cdr x)))))",
        "(let* ((a (car x)) (b (car a))) (list a b (cdr b)))",
        "(list (+ x 1) x (* x x) x (< x 2.5) x)",
        "(if (< x 2) x (if (even? x) x (- x)))",
        "(let ((f (lambda () (set! x (cdr x))))) (car x) (f) (car x))",
        "(define (f a) (define b (list a x)) (set! z b) (lambda () z)) ((f y))",
        "(define a (if (pair? x) b 1)) (define b 2) (list a b)",
        "((lambda (a b) (set! a (cons a b)) ((lambda () (list a b z)))) x y)",
        "(if (number? x) unbound (set! unbound x))",
        "(let ((a (if (number? x) (+ x 1) x))) (list (- a 1) (* a a)))",
        "(let ((a (if (pair? x) x 1))) (+ a 1))",
        "(+ (+ x 1) (* (- x 1) 2))",
        "(car x) (let loop ((x x)) (if (eq? (car x) 5) x (loop (cdr x))))",
        "(if (if (pair? x) #t (number? x)) (car x) 0)",
        "(let ((a (+ y 1))) (set! a x) (+ a 1))",
        "(list (vector-length x) (vector-ref x 0) (vector-ref y 0))",
        ("(let* ((a (list x)) (b (list a)) (c (list b)) (d (list c)) (e (list d)) (f (list e))"
         "       (g (list f)) (h (list g))) (list (cons a h) (cons x e) (eq? y f) (cons g z)))"),
        "(do ((i 0 (+ i 1)) (a x b) (b y a) (n 0 (+ n a))) ((= i 3) (list a b n)))",
        "(do ((i 0 (+ i 1)) (n 1 (if (odd? i) (+ n x) (max n i)))) ((= i 4) n))",
        "(define (f a) (if (pair? a) (f (cdr a)) a)) (list (f x) (+ (f y) 1) (f x))",
        "(define (f a) (max a 1)) (define (g a) (+ (f a) (f 2))) (list (g x) (g y) x)",
        "(list (x '(1)) (x 1 2))",
        "(x)"};
    for (size_t i = 0; i < SB_COUNT(dialects); i++) {
        rivals r = open_rivals(dialects[i]);
        for (size_t j = 0; j < SB_COUNT(bodies); j++)
            compare_calls(&r, sb_format(r.native, "(lambda (x y z) %s)", bodies[j]), false);
        close_rivals(r);
    }
}

/* --- Control ---------------------------------------------------------------------------------- */

static void an_operation_is_redefined_in_a_loop(void **state) {
    assert_evaluates(*state,
                     "(define (sum) (do ((i 10 (- i 1)) (total 0 (+ total i))) ((= i 0) total)"
                     "  (if (= i 5) (set! + -))))"
                     "(sum)",
                     "25");
}

static void a_procedure_is_redefined_in_a_loop(void **state) {
    assert_evaluates(*state,
                     "(define (step n) (+ n 1))"
                     "(define (walk) (do ((i 0 (+ i 1)) (n 0 (step n))) ((= i 10) n)"
                     "  (if (= i 5) (set! step (lambda (n) (* n 2))))))"
                     "(walk)",
                     "160");
    assert_evaluates(*state,
                     "(define (down n) (if (= n 0) 0 (+ 1 (down (- n 1)))))"
                     "(define old down) (old 5) (set! down (lambda (n) 100)) (old 5)",
                     "101");
}

/* The first calls compile the callee, and the definition that follows is translated with it. */
static void an_inlined_procedure_is_redefined(void **state) {
    evaluate(*state, "(define (twice n) (if (number? n) (+ n n) n)) (twice 1)"
                     "(define (both) (list (twice 3) (twice 4)))");
    assert_evaluates(*state, "(both)", "(6 8)");
    assert_evaluates(*state, "(define + *) (both)", "(9 16)");
    evaluate(*state,
             "(define (half n) (if (odd? n) n (/ n 2))) (half 2) (define (go) (list (half 8)))");
    assert_evaluates(*state, "(go) (define (half n) 'new) (go)", "(new)");
}

static void closures_of_one_code_keep_their_own_variables(void **state) {
    assert_evaluates(*state,
                     "(define next #f)"
                     "(define (make name) (lambda (n) (if (= n 0) name (next (- n 1)))))"
                     "(define next (make 'next)) (list ((make 'first) 1) ((make 'first) 0))",
                     "(next first)");
}

static size_t events;

static void count_event(SB_UNUSED sb_interp *sb, SB_UNUSED sb_event *event) {
    events++;
}

static void an_inlined_procedure_can_be_observed(void **state) {
    static const sb_observer counter = {.enter = count_event};
    sb_value inner = evaluate(*state, "(define (inner n) (if (odd? n) n 0)) (inner 1) inner");
    sb_value outer = evaluate(*state, "(define (outer) (list (inner 3))) (outer) outer");
    sb_add_observer(*state, &counter);
    assert_true(sb_observe_procedure(*state, inner));
    assert_string_equal(written(*state, value_of(*state, sb_run_call(*state, outer, SB_NO_ARGS))),
                        "(3)");
    assert_true(events > 0);
}

static void an_error_in_an_inlined_call_shows_both_calls(void **state) {
    evaluate(*state, "(define (inner items)\n  (cons 1 (car items)))\n(inner '(1))\n"
                     "(define (outer n)\n  (list (inner n)))");
    assert_fails(*state, "(outer 5)", "test:2:11:");
    assert_fails(*state, "(outer 5)", "test:5:9");
}

/* The machine does the first `soft-car`, and comes back after the call, where native code would
 * have known that `x` is a pair. */
static void an_entry_checks_what_the_code_knows(void **state) {
    static const sb_primitive primitive = {"soft-car", fall_back, "x", ""};
    sb_define_primitives(*state, &primitive, 1);
    sb_offer_instruction(*state, "soft-car", "car");
    assert_evaluates(*state, "(define (f x) (list (soft-car x) (max 1 2) (soft-car x))) (f 5)",
                     "(fell-back 2 fell-back)");
}

static sb_value call_back(sb_interp *sb, sb_args args) {
    return sb_call(sb, args.at[0], SB_NO_ARGS);
}

/* Here the code that is out of date is still on the processor's own stack. */
static void a_callback_redefines_an_operation(void **state) {
    static const sb_primitive primitives[] = {{"call-back", call_back, "thunk", ""},
                                              {"call-back-for-abs", call_back, "thunk", ""}};
    sb_define_primitives(*state, primitives, SB_COUNT(primitives));
    sb_offer_instruction(*state, "call-back-for-abs", "abs");
    assert_evaluates(*state,
                     "(define (sum) (do ((i 10 (- i 1)) (total 0 (+ total i))) ((= i 0) total)"
                     "  (call-back (lambda () (if (= i 5) (set! + -))))))"
                     "(sum)",
                     "25");
    assert_evaluates(*state,
                     "(define (product) (do ((i 5 (- i 1)) (total 1 (* total i))) ((= i 0) total)"
                     "  (set! last (call-back-for-abs (lambda () (if (= i 3) (set! * max)))))))"
                     "(define last #f) (product)",
                     "20");
}

static sb_value stack_position(SB_UNUSED sb_interp *sb, SB_UNUSED sb_args args) {
    return sb_fixnum((intptr_t)__builtin_frame_address(0));
}

/* A native call puts its return address on the C stack, which is small and cannot grow. */
static void deep_calls_leave_the_c_stack_alone(void **state) {
    static const sb_primitive primitive = {"stack-position", stack_position, "", ""};
    sb_define_primitives(*state, &primitive, 1);
    evaluate(*state, "(define top (stack-position)) (define most 0)"
                     "(define (deep n) (set! most (max most (- top (stack-position))))"
                     "  (if (= n 0) 0 (+ 1 (deep (- n 1)))))");
    assert_evaluates(*state, "(list (deep 200000) (< most 32768))", "(200000 #t)");
}

static void tail_calls_go_on(void **state) {
    assert_evaluates(*state,
                     "(define (ping n) (if (= n 0) 'done (pong (- n 1))))"
                     "(define (pong n) (ping n)) (ping 1000000)",
                     "done");
}

static void arguments_are_counted(void **state) {
    evaluate(*state, "(define (rest a . more) (cons a more)) (define (two a b) a) (two 1 2)"
                     "(define (all) (list (rest 1 2 3) (rest 1) (rest 1 2) (apply rest 1 '(2))))");
    assert_evaluates(*state, "(all) (all)", "((1 2 3) (1) (1 2) (1 2))");
    assert_fails(*state, "((lambda (f) (list (f))) rest)", "argument");
    assert_fails(*state, "(define (call f) (f 1 2 3)) (call two)", "argument");
    assert_fails(*state, "(define (call f) (list (f 1))) (call two)", "argument");
}

static void a_continuation_is_entered_again(void **state) {
    assert_evaluates(*state,
                     "(define again #f) (define seen '())"
                     "(define (dig n)"
                     "  (if (= n 0) (call/cc (lambda (k) (set! again k) 0)) (+ 1 (dig (- n 1)))))"
                     "(define (run) (let ((n (dig 3000))) (set! seen (cons n seen)))"
                     "  (if (< (length seen) 3) (again (length seen)) seen))"
                     "(run)",
                     "(3002 3001 3000)");
}

static void an_error_has_its_position(void **state) {
    evaluate(*state, "(define (total items)\n  (+ (car items)\n     (total (cdr items))))");
    assert_fails(*state, "(total '(1 2 3))", "test:2:6:");
}

int main(void) {
    setenv("SWITCHBOARD_NATIVE_AFTER", "1", 1);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(operations_agree),
        cmocka_unit_test(a_dialect_decides_whether_zero_times_a_float_is_exact),
        cmocka_unit_test(sequences_agree_with_either_kind_of_frame),
        scheme_test(an_operation_is_redefined_in_a_loop),
        scheme_test(a_procedure_is_redefined_in_a_loop),
        scheme_test(an_inlined_procedure_is_redefined),
        scheme_test(closures_of_one_code_keep_their_own_variables),
        scheme_test(an_inlined_procedure_can_be_observed),
        scheme_test(an_error_in_an_inlined_call_shows_both_calls),
        scheme_test(an_entry_checks_what_the_code_knows),
        scheme_test(a_callback_redefines_an_operation),
        scheme_test(deep_calls_leave_the_c_stack_alone),
        scheme_test(tail_calls_go_on),
        scheme_test(arguments_are_counted),
        scheme_test(a_continuation_is_entered_again),
        scheme_test(an_error_has_its_position),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
