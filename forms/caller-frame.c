/* (operator operand ...)
 *
 * This takes the place of the usual entry for calls. It adds two kinds of operator:
 *
 * - A *caller procedure* is also given the frame in which it is called. That is all that dynamic
 *   scope needs, and what lets `eval` work in the frame where it stands.
 * - A *run-time macro* is given its operands unevaluated, and its value is evaluated in that frame.
 *
 * Both are values, so which kind an operator is shows only when the call runs. */
#include <switchboard.h>

typedef struct special_operator {
    sb_object header;
    sb_value procedure;
    /* What is displayed for it. */
    sb_value label;
} special_operator;

static sb_type caller_procedure_type = {.name = "caller-procedure"};
static sb_type macro_type = {.name = "run-time-macro"};

static const special_operator *as_operator(sb_value value) {
    return sb_to_object(value);
}

static sb_value make_operator(sb_interp *sb, sb_type *type, sb_value procedure, sb_value label) {
    special_operator *made = sb_new_object(sb, type, sizeof *made);
    made->procedure = procedure;
    made->label = label;
    return sb_from_object(made);
}

static sb_value make_caller_procedure(sb_interp *sb, sb_args args) {
    return make_operator(sb, &caller_procedure_type, sb_procedure_arg(sb, args, 1), args.at[0]);
}

static sb_value make_macro(sb_interp *sb, sb_args args) {
    return make_operator(sb, &macro_type, sb_procedure_arg(sb, args, 0), args.at[0]);
}

static sb_value call_with_frame(sb_interp *sb, sb_value callee, sb_value frame, sb_value list) {
    return sb_tail_call(sb, as_operator(callee)->procedure,
                        sb_list_to_args(sb, sb_cons(sb, frame, list)));
}

/* The data is (caller-procedure . frame). */
static sb_value call_in_frame(sb_interp *sb, sb_args args) {
    sb_value data = sb_primitive_data(args);
    return call_with_frame(sb, sb_car(data), sb_cdr(data), sb_args_to_list(sb, args));
}

static sb_value in_frame(sb_interp *sb, sb_args args) {
    static const sb_primitive caller = {"call-in-frame", call_in_frame, "argument ...",
                                        "Calls a procedure with the frame of its caller."};
    if (!sb_is_object(args.at[0], &caller_procedure_type))
        return args.at[0];
    sb_env_arg(sb, args, 1);
    return sb_make_primitive(sb, &caller, sb_cons(sb, args.at[0], args.at[1]));
}

static sb_value is_macro(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(sb_is_object(args.at[0], &macro_type));
}

static sb_value evaluate_expansion(sb_interp *sb, sb_value expansion, sb_value frame) {
    return sb_tail_evaluate(sb, expansion, sb_to_env(frame));
}

static sb_value use_macro(sb_interp *sb, sb_args args) {
    const special_operator *macro = sb_object_arg(sb, args, 0, &macro_type);
    return sb_call_then(sb, macro->procedure, sb_list_to_args(sb, args.at[1]), evaluate_expansion,
                        sb_from_env(sb_env_arg(sb, args, 2)));
}

typedef struct ordinary_call {
    sb_node *callee;
    sb_value operands;
    sb_env *env;
    sb_node *node;
} ordinary_call;

static sb_value analyse_ordinary_call(sb_interp *sb, void *data) {
    ordinary_call *call = data;
    sb_nodes operands = sb_eval_each(sb, call->operands, call->env);
    sb_node *frame = sb_node_environment(sb, call->env);
    sb_node *callee = sb_node_call_named(sb, "in-frame", SB_NODES(call->callee, frame));
    call->node = sb_node_call(sb, callee, operands);
    return SB_UNSPECIFIED;
}

/* A macro's operands need not be expressions. So a fault in them is kept, and is raised only if the
 * operator turns out to be a procedure. */
static sb_node *build_ordinary_call(sb_interp *sb, sb_node *callee, sb_value operands,
                                    sb_env *env) {
    ordinary_call call = {.callee = callee, .operands = operands, .env = env};
    sb_result result = sb_try(sb, analyse_ordinary_call, &call);
    if (result.status == SB_FAILED)
        return sb_node_call_named(sb, "raise", SB_NODES(sb_node_constant(sb, result.value)));
    sb_rethrow(sb, result);
    return call.node;
}

static sb_node *build_call(sb_interp *sb, sb_value expression, sb_env *env) {
    if (sb_list_length(expression) < 0)
        sb_syntax_error(sb, expression, "malformed list: %v", expression);
    sb_node *value = sb_eval(sb, sb_car(expression), env);
    sb_node *callee = sb_node_temporary(sb);
    sb_node *ordinary = build_ordinary_call(sb, callee, sb_cdr(expression), env);
    sb_node *operands = sb_node_constant(sb, sb_cdr(expression));
    sb_node *expansion = sb_node_call_named(
        sb, "%use-macro", SB_NODES(callee, operands, sb_node_environment(sb, env)));
    sb_node *test = sb_node_call_named(sb, "%macro?", SB_NODES(callee));
    return sb_node_with(sb, callee, value, sb_node_branch(sb, test, expansion, ordinary));
}

/* A call that does not come from the program has no frame to give but the global one. */
static sb_value apply_caller_procedure(sb_interp *sb, sb_args args) {
    sb_object_arg(sb, args, 0, &caller_procedure_type);
    return call_with_frame(sb, args.at[0], sb_from_env(sb_global_env(sb)), args.at[1]);
}

static sb_value apply_macro(sb_interp *sb, sb_args args) {
    const special_operator *macro = sb_object_arg(sb, args, 0, &macro_type);
    return sb_tail_call(sb, macro->procedure, sb_list_to_args(sb, args.at[1]));
}

static sb_value print_operator(sb_interp *sb, sb_args args) {
    if (!sb_is_object(args.at[0], &macro_type))
        sb_object_arg(sb, args, 0, &caller_procedure_type);
    sb_value label = as_operator(args.at[0])->label;
    sb_print(sb, args.at[1], label, sb_is_string(label) ? SB_DISPLAY : SB_WRITE);
    return SB_UNSPECIFIED;
}

static const sb_form call_form = {
    .help = "Applies the operator to the operands, giving it the caller's frame if it wants that.",
    .build = build_call,
};

static const sb_primitive primitives[] = {
    {"make-caller-procedure", make_caller_procedure, "label procedure",
     "A procedure that prints as the label, and passes on its caller's frame and its arguments."},
    {"make-run-time-macro", make_macro, "procedure",
     "An operator that calls the procedure on its operands and evaluates the result."},
    {"in-frame", in_frame, "procedure frame", "A procedure as it behaves when called in a frame."},
    {"%macro?", is_macro, "value", "Whether a value is a run-time macro."},
    {"%use-macro", use_macro, "macro operands frame", "Expands a macro and evaluates the result."},
};

static const sb_primitive handlers[] = {
    {"apply-caller-procedure", apply_caller_procedure, "procedure arguments",
     "Calls a caller procedure in the global frame."},
    {"apply-macro", apply_macro, "macro arguments", "Gives the expansion of a macro."},
    {"print-operator", print_operator, "operator port", "Prints the label of an operator."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
    /* The forms that make such operators put this entry too, so that each works when used alone. */
    sb_value call_handler = sb_form_handler(sb, &call_form);
    sb_define_value(sb, "caller-frame-handler", call_handler);
    sb_put(sb, "eval", sb_tag("pair"), call_handler);
    sb_put(sb, "apply", sb_tag("caller-procedure"), sb_make_primitive(sb, &handlers[0], NULL));
    sb_put(sb, "apply", sb_tag("run-time-macro"), sb_make_primitive(sb, &handlers[1], NULL));
    sb_put(sb, "print", sb_tag("caller-procedure"), sb_make_primitive(sb, &handlers[2], NULL));
    sb_put(sb, "print", sb_tag("run-time-macro"), sb_make_primitive(sb, &handlers[2], NULL));
}

SB_PLUGIN(.name = "caller-frame",
          .description = "Calls that can give an operator the caller's frame, or its operands.",
          .install = install);
