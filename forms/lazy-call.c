/* (operator operand ...)
 *
 * The call of SICP's lazy evaluator. A compound procedure gets its operands as thunks. A thunk is
 * forced when it is an operator, a primitive's argument or a test: the entries `operand` and `test`
 * see to that, in the code of every form. */
#include <switchboard.h>

static sb_node *call_delayed(sb_interp *sb, sb_node *procedure, sb_nodes operands) {
    sb_nodes both = {0};
    sb_nodes_add(sb, &both, procedure);
    for (size_t index = 0; index < operands.count; index++)
        sb_nodes_add(sb, &both, operands.at[index]);
    sb_node *closure = sb_node_call_named(sb, "lazy-procedure-closure", SB_NODES(procedure));
    sb_node *arguments = sb_node_call_named(sb, "delay-operands", both);
    return sb_node_call_named(sb, "apply", SB_NODES(closure, arguments));
}

static sb_node *call_at_once(sb_interp *sb, sb_node *procedure, sb_nodes operands) {
    sb_nodes values = {0};
    for (size_t index = 0; index < operands.count; index++)
        sb_nodes_add(sb, &values, sb_node_call(sb, operands.at[index], (sb_nodes){0}));
    return sb_node_call(sb, procedure, values);
}

/* Which kind of call it is shows only at run time, so each operand becomes a procedure of no
 * arguments that either kind can use. */
static sb_node *build_call(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_node *callee = sb_eval(sb, sb_car(expression), env);
    sb_node *procedure = sb_node_temporary(sb);
    sb_nodes operands = {0};
    sb_nodes codes = {0};
    for (sb_value rest = sb_cdr(expression); rest != SB_NIL; rest = sb_cdr(rest)) {
        sb_value body = sb_cons_like(sb, rest, sb_car(rest), SB_NIL);
        sb_nodes_add(sb, &codes, sb_node_lambda(sb, env, SB_NIL, body));
        sb_nodes_add(sb, &operands, sb_node_temporary(sb));
    }
    sb_node *call = sb_node_branch(
        sb, sb_node_call_named(sb, "lazy-procedure?", SB_NODES(procedure)),
        call_delayed(sb, procedure, operands), call_at_once(sb, procedure, operands));
    for (size_t index = operands.count; index-- > 0;)
        call = sb_node_with(sb, operands.at[index], codes.at[index], call);
    return sb_node_with(sb, procedure, callee, call);
}

static const sb_form call_form = {
    .shape = "(operator operand ...)",
    .help = "Calls a procedure. A compound one gets its operands unevaluated.",
    .build = build_call,
};

static void install(sb_interp *sb) {
    sb_value force = sb_plugin_value(sb, "actual-value");
    sb_put(sb, "eval", sb_tag("pair"), sb_form_handler(sb, &call_form));
    sb_put(sb, "test", sb_tag("any"), force);
    sb_put(sb, "operand", sb_tag("any"), force);
}

SB_PLUGIN(.name = "lazy-call", .description = "Calls that delay their operands.",
          .required = "thunks", .install = install);
