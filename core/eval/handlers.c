/* The three ways to write a form, each of which ends in a node. */
#include "eval/eval.h"
#include "eval/node.h"
#include "eval/observe.h"
#include "values/heap.h"

sb_value sb_form_handler(sb_interp *sb, const sb_form *form) {
    if ((form->rewrite != NULL) + (form->build != NULL) + (form->run != NULL) != 1)
        sb_error(sb, "a form must have exactly one of rewrite, build and run");
    struct handler *handler = NEW(sb, struct handler);
    *handler = (struct handler){{&handler_type}, *form, current_owner(sb), SB_NIL};
    /* The core keeps the replaced handler there. */
    handler->form.reserved[0] = NULL;
    return sb_from_object(handler);
}

static sb_value stack_form(sb_interp *sb, sb_args args) {
    struct handler *handler = NEW(sb, struct handler);
    *handler = *(struct handler *)sb_primitive_data(args);
    handler->form.reserved[0] = args.at[0] == SB_FALSE ? NULL : args.at[0];
    return sb_from_object(handler);
}

sb_value sb_form_wrapper(sb_interp *sb, const sb_form *form) {
    static const sb_primitive wrapper = {"form-wrapper", stack_form, "replaced",
                                         "Puts a form's handler on top of another."};
    return primitive_anonymous(sb, &wrapper, sb_form_handler(sb, form));
}

const sb_form *sb_form_of(sb_value handler) {
    return handler && sb_is_form_handler(handler) ? &((struct handler *)handler)->form : NULL;
}

sb_value identifier_macro(sb_interp *sb, sb_value name, sb_env *env) {
    sb_value handler = sb_lookup_keyword(sb, env, name);
    const sb_form *form = sb_form_of(handler);
    return form && (form->uses & SB_USED_ALONE) ? handler : NULL;
}

static sb_value run_form(sb_interp *sb, sb_args args) {
    const struct handler *handler = sb_to_object(sb_primitive_data(args));
    return handler->form.run(sb, args.at[0], sb_env_arg(sb, args, 1));
}

sb_value sb_form_data(sb_interp *sb) {
    const struct primitive *primitive = current_primitive(sb);
    if (primitive && primitive->function == run_form)
        return ((struct handler *)primitive->data)->form.data;
    return sb->analysis ? sb->analysis->data : NULL;
}

sb_env *sb_form_env(sb_interp *sb) {
    return sb->analysis && sb->analysis->env ? sb->analysis->env : sb->global;
}

static sb_value run_procedure(sb_interp *sb, sb_value handler) {
    static const sb_primitive run = {"run-form", run_form, "expression environment",
                                     "Runs a form that works at run time."};
    struct primitive *primitive = sb_to_object(primitive_anonymous(sb, &run, handler));
    if (sb->analysis->keyword)
        primitive->name = sb_format(sb, "%s", sb_symbol_name(sb->analysis->keyword));
    return sb_from_object(primitive);
}

static sb_node *run_time_node(sb_interp *sb, sb_value procedure, sb_value expression, sb_env *env) {
    env->may_grow = env->kind != ENV_TOP;
    return sb_node_call(sb, sb_node_constant(sb, procedure),
                        SB_NODES(sb_node_constant(sb, expression), sb_node_environment(sb, env)));
}

/* Scheme can call any handler, or put it under any key, but its C code trusts what it is given. */
static bool is_made_for(const struct handler *handler, sb_value expression) {
    for (sb_value rest = handler->tags; rest != SB_NIL; rest = sb_cdr(rest)) {
        for (sb_type *type = sb_type_of(expression); type; type = type->family)
            if (sb_type_tag(type) == sb_car(rest))
                return true;
        if (sb_car(rest) == sb_type_tag(&any_type))
            return true;
    }
    bool stands_alone = (handler->form.uses & SB_USED_ALONE) && sb_is_identifier(expression);
    return handler->tags == SB_NIL && (sb_is_pair(expression) || stands_alone);
}

static void enter_form(sb_interp *sb, const struct handler *handler, sb_value expression) {
    if (!is_made_for(handler, expression))
        sb_syntax_error(sb, expression, "this handler cannot evaluate %v", expression);
    struct analysis *analysis = sb->analysis;
    analysis->owner = handler->owner;
    analysis->data = handler->form.data;
    analysis->replaced = handler->form.reserved[0];
    sb_value keyword = sb_is_pair(expression) ? sb_car(expression) : expression;
    if (handler->tags == SB_NIL && sb_is_identifier(keyword)) {
        analysis->keyword = identifier_symbol(keyword);
        analysis->shape = handler->form.shape;
    }
    if (handler->form.shape && sb_is_pair(expression))
        shape_check(sb, handler->form.shape, expression);
}

/* A rewriting that gives another use of a macro is followed in a loop. Recursion would keep every
 * stage alive, and with `(m (done ... x) rest ...)` each has its own copy of a growing list. An
 * observer is told of each stage within the one before, so then it is left to `eval`. */
static sb_node *rewrite_and_eval(sb_interp *sb, const sb_form *form, sb_value expression,
                                 sb_env *env) {
    for (;;) {
        expression = form->rewrite(sb, expression);
        sb_value handler = get_by_keyword(sb, expression, env);
        if (!handler)
            return sb_eval(sb, expression, env);
        form = sb_form_of(handler);
        if (!form || !form->rewrite || is_observed(sb, env))
            return sb_eval_with(sb, handler, expression, env);
        analysis_move_on(sb, expression);
        enter_form(sb, sb_to_object(handler), expression);
    }
}

sb_node *handler_node(sb_interp *sb, sb_value handler, sb_value expression, sb_env *env) {
    if (!sb_is_form_handler(handler))
        return run_time_node(sb, handler, expression, env);
    const sb_form *form = &((struct handler *)handler)->form;
    enter_form(sb, sb_to_object(handler), expression);
    if (form->rewrite)
        return rewrite_and_eval(sb, form, expression, env);
    if (form->build)
        return form->build(sb, expression, env);
    return run_time_node(sb, run_procedure(sb, handler), expression, env);
}

/* To an observer this is still one step, that of the handler which hands on. */
sb_node *sb_hand_on(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_value replaced = sb->analysis ? sb->analysis->replaced : NULL;
    if (!replaced)
        sb_syntax_error(sb, expression,
                        "there is no handler to hand on to\n"
                        "Load the plugin that has this form before the one that wraps it.");
    struct analysis analysis;
    analysis_begin(sb, &analysis, expression, env);
    sb_node *node = handler_node(sb, replaced, expression, env);
    analysis_end(sb, &analysis);
    return node;
}

sb_value sb_expand(sb_interp *sb, sb_value expression, sb_env *env) {
    const struct handler *handler = sb_to_object(get_by_keyword(sb, expression, env));
    if (!handler || !sb_is_form_handler(sb_from_object(handler)) || !handler->form.rewrite)
        return NULL;
    struct whole_form whole = {0};
    struct analysis root = {
        .origin = sb_current_expression(sb), .outer = sb->analysis, .whole = &whole};
    struct analysis analysis;
    sb->analysis = &root;
    analysis_begin(sb, &analysis, expression, env);
    enter_form(sb, handler, expression);
    sb_value rewritten = handler->form.rewrite(sb, expression);
    sb->analysis = root.outer;
    if (whole.varies)
        analysis_varies(sb);
    return rewritten;
}

/* The data is the handler of `base`, or `#f`. */
static sb_value keep_or_supply(SB_UNUSED sb_interp *sb, sb_args args) {
    return args.at[0] != SB_FALSE ? args.at[0] : sb_primitive_data(args);
}

void sb_need_entry(sb_interp *sb, const char *operation, sb_key key) {
    static const sb_primitive supply = {"need-entry", keep_or_supply, "present",
                                        "The present handler, or else that of base."};
    if (key.kind == SB_KEY_KEYWORD)
        sb_lookup_keyword(sb, sb_base_env(sb), key.first);
    sb_value usual = language_entry(sb, sb_base_env(sb), sb_symbol(operation), key);
    sb_wrap(sb, operation, key, primitive_anonymous(sb, &supply, usual ? usual : SB_FALSE));
}
