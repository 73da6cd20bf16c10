/* (with bindings body ...+)
 *
 * Evaluates the body with the names of an association list as variables. Which names those are is
 * not known until the program runs, so this form needs the run-time environment. */
#include <switchboard.h>

/* `state` is the pair of the expression and its environment. */
static sb_value enter_body(sb_interp *sb, sb_value bindings, sb_value state) {
    if (sb_list_length(bindings) < 0)
        sb_error(sb, "expected an association list, but got %v", bindings);
    sb_env *frame = sb_make_frame(sb, sb_to_env(sb_cdr(state)), SB_NIL, SB_NO_ARGS);

    /* Backwards, so that the first binding of a name wins, as it does for `assq`. */
    for (sb_value rest = sb_reverse(sb, bindings); rest != SB_NIL; rest = sb_cdr(rest)) {
        sb_value binding = sb_car(rest);
        if (!sb_is_pair(binding) || !sb_is_symbol(sb_car(binding)))
            sb_error(sb, "expected a pair of a name and a value, but got %v", binding);
        sb_define(sb, frame, sb_car(binding), sb_cdr(binding));
    }
    sb_value body = sb_list_tail(sb_car(state), 2);
    return sb_tail_call(sb, sb_compile(sb, body, frame), SB_NO_ARGS);
}

/* This runs each time the expression is reached. It asks the machine to evaluate, and does not wait
 * for the value, so tail calls and continuations work through the form. */
static sb_value run_with(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_value state = sb_cons(sb, expression, sb_from_env(env));
    return sb_evaluate_then(sb, sb_list_ref(expression, 1), env, enter_body, state);
}

static const sb_form with_form = {
    .shape = "(with bindings body ...+)",
    .help = "Evaluates the body with the names of an association list as variables.",
    .run = run_with,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("with"), sb_form_handler(sb, &with_form));
}

SB_PLUGIN(.name = "with", .description = "Variables named at run time.", .install = install);
