/* Analysing and evaluating whole forms, and keeping note of the expression in hand. */
#include "eval/eval.h"
#include "eval/node.h"
#include "eval/observe.h"
#include "table/dispatch.h"
#include "values/position.h"

/* A list from a plugin's macro is not a place that the program's author could look at. */
static bool is_origin(sb_value expression, const sb_env *env) {
    return has_position(expression) &&
           (env->top->is_plugin || !sb_source_is_plugin(sb_position_of(expression).source));
}

void analysis_begin(sb_interp *sb, struct analysis *analysis, sb_value expression, sb_env *env) {
    struct analysis *outer = sb->analysis;
    if (!outer || !outer->whole)
        sb_error(sb, "sb_eval was called outside a form's build function\n"
                     "Use sb_evaluate to get the value of an expression.");
    *analysis = (struct analysis){.origin = is_origin(expression, env) ? expression : outer->origin,
                                  .env = env,
                                  .outer = outer,
                                  .depth = outer->depth + 1,
                                  .whole = outer->whole};
    sb->analysis = analysis;
    if (analysis->depth > MOST_NESTED)
        sb_error(sb,
                 "nested too deeply: code may have at most %d levels\n"
                 "If it is not written that way, a macro may be expanding without end.",
                 MOST_NESTED);
    sb_check_depth(sb);
    sb_check_interrupt(sb);
}

void analysis_end(sb_interp *sb, const struct analysis *analysis) {
    sb->analysis = analysis->outer;
}

void analysis_move_on(sb_interp *sb, sb_value expression) {
    struct analysis *newest = sb->analysis;
    struct analysis next;
    analysis_begin(sb, &next, expression, newest->env);
    analysis_end(sb, &next);
    next.outer = newest->outer;
    *newest = next;
}

void error_unknown_expression(sb_interp *sb, sb_value expression, sb_env *env) {
    struct analysis analysis;
    analysis_begin(sb, &analysis, expression, env);
    const char *words = sb_option(sb, env, "unknown-expression");
    sb_syntax_error(sb, expression, "%s: %v\nThis dialect has no handler for %s.",
                    words ? words : "unknown expression", expression,
                    sb_is_pair(expression) && sb_is_identifier(sb_car(expression))
                        ? sb_format(sb, "the keyword %v, and none for calls", sb_car(expression))
                        : sb_format(sb, "the type tag %s", sb_type_of(expression)->name));
}

static void analyse_postponed(sb_interp *sb, struct analysis *root) {
    for (const struct postponed *next = root->whole->first; next; next = next->next) {
        sb_node *procedure = next->procedure;
        root->origin = procedure->origin;
        root->env = procedure->env;
        root->depth = next->depth;
        sb_node *body = sb_eval_sequence(sb, procedure->signature->body, procedure->env);
        if (is_observed(sb, procedure->env) && !procedure->signature->is_dynamic)
            body = observe_body(sb, body, procedure->env);
        /* A lazy body may give a thunk. That of a `mu` is forced here, since its caller may be a
         * primitive, which cannot force it. */
        procedure->parts[0] = procedure->signature->is_dynamic ? node_as_operand(sb, body) : body;
    }
}

sb_value analyse_whole(sb_interp *sb, sb_value handler, sb_value code, sb_env *env,
                       struct repeatable *repeatable) {
    if (env->kind == ENV_SCOPE)
        sb_error(sb, "cannot evaluate in a scope that is still being analysed\n"
                     "Its variables have no values yet. Use its top-level environment.");
    analysis_varies(sb);
    struct whole_form whole = {0};
    struct analysis root = {.origin =
                                !handler && is_origin(code, env) ? code : sb_current_expression(sb),
                            .env = env,
                            .outer = sb->analysis,
                            .whole = &whole};
    sb_value direct_primitive = sb->direct_primitive;
    sb->direct_primitive = NULL;
    sb->analysis = &root;
    sb_node *node =
        handler ? sb_eval_with(sb, handler, code, env) : sb_eval_sequence(sb, code, env);
    analyse_postponed(sb, &root);
    node = node_as_operand(sb, node);
    sb_value procedure = lower_top_level(sb, node, env, repeatable != NULL);
    as_closure(procedure)->code->signature->body = handler ? NULL : code;
    sb->analysis = root.outer;
    sb->direct_primitive = direct_primitive;
    if (repeatable)
        *repeatable = (struct repeatable){
            whole.varies, sb_node_constant_value(node),
            node->kind == NODE_REFERENCE && node->env == env ? node->name : NULL};
    return procedure;
}

sb_value sb_compile(sb_interp *sb, sb_value expressions, sb_env *env) {
    return analyse_whole(sb, NULL, expressions, env, NULL);
}

void eval_start(sb_interp *sb) {
    static const sb_primitive apply = {"apply-handler", apply_handler, "handler arguments",
                                       "Evaluates an expression with a form's handler."};
    dispatch_put(sb, (struct entry){{operations.apply, sb_tag(handler_type.name), NULL},
                                    primitive_anonymous(sb, &apply, NULL),
                                    "core"});
}

sb_env *written_in(sb_value expression, sb_env *env) {
    for (size_t depth = 0; sb_is_pair(expression) && depth < MOST_NESTED; depth++)
        expression = sb_car(expression);
    return sb_is_object(expression, &alias_type) ? ((struct alias *)expression)->env : env;
}
