/* One form written in each of the three ways, to try in every dialect. Each doubles its operand. */
#include <switchboard.h>

static sb_value rewrite_double(sb_interp *sb, sb_value expression) {
    return sb_template(sb,
                       "(let ((n ~v))"
                       "  (let loop ((turns 2) (sum 0))"
                       "    (if (= turns 0) sum (loop (- turns 1) (+ sum n)))))",
                       sb_list_ref(expression, 1));
}

static sb_node *build_double(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_node *operand = sb_eval(sb, sb_list_ref(expression, 1), env);
    return sb_node_call_named(sb, "*", SB_NODES(sb_node_constant(sb, sb_fixnum(2)), operand));
}

static sb_value add_to_itself(sb_interp *sb, sb_value value, SB_UNUSED sb_value state) {
    return sb_arithmetic(sb, SB_ADD, value, value);
}

static sb_value run_double(sb_interp *sb, sb_value expression, sb_env *env) {
    return sb_evaluate_then(sb, sb_list_ref(expression, 1), env, add_to_itself, SB_NIL);
}

static void put_form(sb_interp *sb, const char *keyword, sb_form form) {
    form.shape = "(double number)";
    form.help = "Twice the number.";
    sb_put(sb, "eval", sb_keyword(keyword), sb_form_handler(sb, &form));
}

static void install(sb_interp *sb) {
    put_form(sb, "double-by-rewriting", (sb_form){.rewrite = rewrite_double});
    put_form(sb, "double-by-building", (sb_form){.build = build_double});
    put_form(sb, "double-by-running", (sb_form){.run = run_double});
}

SB_PLUGIN(.name = "doubling", .description = "Three forms that double.", .install = install);
