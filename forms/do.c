/* (do ((name start step) ...) (test result ...) command ...)
 *
 * A loop is a procedure that calls itself last. This one means
 *
 *     (let loop ((name start) ...)
 *       (if test
 *           (begin result ...)
 *           (begin command ... (loop step ...))))
 *
 * where `loop` is a name that the program cannot see. */
#include "bindings.h"

/* A variable with no step keeps its value. */
static sb_nodes analyse_steps(sb_interp *sb, sb_value bindings, sb_env *scope) {
    sb_nodes steps = {0};
    for (; bindings != SB_NIL; bindings = sb_cdr(bindings)) {
        sb_value binding = sb_car(bindings);
        sb_value step = sb_list_ref(binding, sb_list_length(binding) == 3 ? 2 : 0);
        sb_nodes_add(sb, &steps, sb_eval(sb, step, scope));
    }
    return steps;
}

static sb_node *build_do(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_value bindings = sb_list_ref(expression, 1);
    sb_value ending = sb_list_ref(expression, 2);
    sb_value loop = sb_rename(sb, sb_symbol("loop"), env);
    sb_env *outer = sb_make_scope(sb, env, SB_NIL);
    sb_env *inner = sb_make_scope(sb, outer, binding_names(sb, bindings));

    sb_nodes starts = binding_values(sb, bindings, env);
    sb_nodes steps = analyse_steps(sb, bindings, inner);
    sb_node *test = sb_eval(sb, sb_car(ending), inner);
    sb_node *result = sb_eval_sequence(sb, sb_cdr(ending), inner);
    sb_nodes commands = sb_eval_each(sb, sb_list_tail(expression, 3), inner);
    sb_nodes_add(sb, &commands, sb_node_call(sb, sb_node_reference(sb, inner, loop), steps));

    sb_node *turn = sb_node_branch(sb, test, result, sb_node_sequence(sb, commands));
    return start_loop(sb, outer, loop, sb_node_procedure(sb, inner, turn), starts);
}

static const sb_form do_form = {
    .shape = "(do ((name start [step]) ...) (test result ...) command ...)",
    .help = "Repeats the commands and steps the variables until the test is true.",
    .build = build_do,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("do"), sb_form_handler(sb, &do_form));
}

SB_PLUGIN(.name = "do", .description = "Loops with variables that step together.",
          .install = install);
