/* (case-lambda (parameters body ...) ...)
 *
 * Each clause is a procedure of its own. The value is a primitive that counts its arguments and
 * passes them on, in a tail call and without making a list of them. */
#include <switchboard.h>

/* The data of that primitive is a vector: the arities of the clauses, then their procedures. An
 * arity is n for exactly n arguments, and ~n for n or more. */
static sb_value arity_of(sb_value parameters) {
    intptr_t count = 0;
    for (; sb_is_pair(parameters); parameters = sb_cdr(parameters))
        count++;
    return sb_fixnum(parameters == SB_NIL ? count : ~count);
}

static SB_NORETURN void refuse_count(sb_interp *sb, const sb_value *arities, size_t clauses,
                                     size_t count) {
    enum {
        MOST_SHOWN = 10
    };
    const char *hint = "";
    for (size_t i = 0; i < clauses && i < MOST_SHOWN; i++) {
        intptr_t arity = sb_fixnum_value(arities[i]);
        hint = sb_format(sb, "%s%s %s%zu", hint, i == 0 ? "\nIts clauses take" : ", or",
                         arity < 0 ? "at least " : "", (size_t)(arity < 0 ? ~arity : arity));
    }
    sb_error_of_kind(sb, "arity", "case-lambda: no clause takes %zu argument%s%s", count,
                     count == 1 ? "" : "s", hint);
}

static sb_value choose_clause(sb_interp *sb, sb_args args) {
    sb_value table = sb_primitive_data(args);
    const sb_value *items = sb_vector_items(table);
    size_t clauses = sb_vector_length(table) / 2;
    for (size_t i = 0; i < clauses; i++) {
        intptr_t arity = sb_fixnum_value(items[i]);
        if (arity < 0 ? args.count >= (size_t)~arity : args.count == (size_t)arity)
            return sb_tail_call(sb, items[clauses + i], args);
    }
    refuse_count(sb, items, clauses, args.count);
}

static const sb_primitive chooser = {
    "case-lambda", choose_clause, "argument ...",
    "Runs the first of its clauses that takes this many arguments."};

static sb_value make_chooser(sb_interp *sb, sb_args args) {
    return sb_make_primitive(sb, &chooser, sb_args_to_vector(sb, args));
}

static const sb_primitive maker = {"make-case-lambda", make_chooser, "arity-or-procedure ...",
                                   "Joins the clauses of a case-lambda."};

static sb_node *build_case_lambda(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_args clauses = sb_list_to_args(sb, sb_cdr(expression));
    sb_nodes operands = {0};
    for (size_t i = 0; i < clauses.count; i++) {
        sb_value parameters = sb_car(clauses.at[i]);
        if (sb_list_length(parameters) == SB_CIRCULAR)
            sb_syntax_error(sb, clauses.at[i], "the list of parameters is circular");
        sb_nodes_add(sb, &operands, sb_node_constant(sb, arity_of(parameters)));
    }
    for (size_t i = 0; i < clauses.count; i++)
        sb_nodes_add(sb, &operands,
                     sb_node_lambda(sb, env, sb_car(clauses.at[i]), sb_cdr(clauses.at[i])));
    return sb_node_call(sb, sb_node_constant(sb, sb_make_primitive(sb, &maker, NULL)), operands);
}

static const sb_form case_lambda_form = {
    .shape = "(case-lambda (parameters body ...+) ...)",
    .help = "Makes a procedure that runs the first clause whose parameters fit the arguments.",
    .build = build_case_lambda,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("case-lambda"), sb_form_handler(sb, &case_lambda_form));
}

SB_PLUGIN(.name = "case-lambda",
          .description = "Makes procedures that choose a body by the number of arguments.",
          .install = install);
