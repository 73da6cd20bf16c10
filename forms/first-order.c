/* (define (name parameter ...) body)
 * (name operand ...)
 *
 * Procedures that are not values. Their names live in a table apart from the variables, which this
 * definition fills and this call reads. The body runs in the caller's bindings. */
#include <switchboard.h>

/* From a name to its definition: `((name parameter ...) body)`. */
static sb_map *definitions(sb_interp *sb) {
    static const char key;
    sb_map **map = sb_state(sb, &key, sizeof(sb_map *));
    if (!*map)
        *map = sb_make_map(sb);
    return *map;
}

static sb_value remember(sb_interp *sb, sb_args args) {
    sb_value name = sb_strip(sb, sb_car(sb_car(args.at[0])));
    sb_map_set(sb, definitions(sb), name, args.at[0]);
    return SB_UNSPECIFIED;
}

/* A name with no definition may still be a procedure that another plugin provides. */
static sb_value find(sb_interp *sb, sb_args args) {
    sb_value name = args.at[0];
    sb_value found = sb_map_get(definitions(sb), name);
    if (found)
        return found;
    found = sb_lookup(sb, sb_to_env(args.at[1]), name);
    if (found && sb_is_procedure(sb, found))
        return found;
    sb_error_of_kind(sb, "error", "unknown procedure: %v\nDefine it with (define (%v ...) ...).",
                     name, name);
}

static sb_value apply(sb_interp *sb, sb_args args) {
    sb_value found = args.at[0];
    sb_args operands = {args.at + 2, args.count - 2};
    if (!sb_is_pair(found))
        return sb_tail_call(sb, found, operands);
    sb_value heading = sb_car(found);
    return sb_tail_call(sb, sb_primitive_data(args),
                        SB_ARGS(sb_car(heading), sb_cdr(heading), sb_list_ref(found, 1),
                                sb_args_to_list(sb, operands), args.at[1]));
}

static const sb_primitive remember_primitive = {"define", remember, "definition",
                                                "Enters a procedure under its name."};
static const sb_primitive find_primitive = {"find-procedure", find, "name environment",
                                            "The procedure that a name stands for."};
static const sb_primitive apply_primitive = {"apply", apply, "procedure environment argument ...",
                                             "Calls a procedure in its caller's environment."};

static sb_node *primitive_node(sb_interp *sb, const sb_primitive *primitive, sb_value data) {
    return sb_node_constant(sb, sb_make_primitive(sb, primitive, data));
}

static sb_node *build_define(sb_interp *sb, sb_value expression, sb_env *env) {
    /* The scope is not used: making it refuses a parameter that stands twice. */
    sb_make_scope(sb, env, sb_cdr(sb_list_ref(expression, 1)));
    return sb_node_call(sb, primitive_node(sb, &remember_primitive, NULL),
                        SB_NODES(sb_node_constant(sb, sb_cdr(expression))));
}

static sb_node *build_call(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_value name = sb_car(expression);
    /* Anything but a plain name is a call that another form's rewriting has made. */
    if (!sb_is_symbol(name)) {
        sb_node *callee = sb_eval(sb, name, env);
        return sb_node_call(sb, callee, sb_eval_each(sb, sb_cdr(expression), env));
    }
    sb_node *caller = sb_node_environment(sb, env);
    sb_nodes operands = {0};
    sb_nodes_add(sb, &operands,
                 sb_node_call(sb, primitive_node(sb, &find_primitive, NULL),
                              SB_NODES(sb_node_constant(sb, name), sb_node_environment(sb, env))));
    sb_nodes_add(sb, &operands, caller);
    sb_nodes given = sb_eval_each(sb, sb_cdr(expression), env);
    for (size_t index = 0; index < given.count; index++)
        sb_nodes_add(sb, &operands, given.at[index]);
    sb_value enter = sb_plugin_value(sb, "apply-dynamically");
    return sb_node_call(sb, primitive_node(sb, &apply_primitive, enter), operands);
}

static const sb_form define_form = {
    .shape = "(define (name parameter-name ...) body)",
    .help = "Defines a procedure, which can be called but is not a value.",
    .build = build_define,
};

static const sb_form call_form = {
    .shape = "(procedure operand ...)",
    .help = "Adds the procedure's parameters to the caller's bindings, and evaluates its body.",
    .build = build_call,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("define"), sb_form_handler(sb, &define_form));
    sb_put(sb, "eval", sb_tag("pair"), sb_form_handler(sb, &call_form));
}

SB_PLUGIN(.name = "first-order",
          .description = "Defines and calls procedures that are not values, with dynamic scope.",
          .required = "dynamic-scope", .install = install);
