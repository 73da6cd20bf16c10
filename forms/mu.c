/* (mu (name ...) body ...)
 *
 * Where a `lambda` keeps the frame in which it was made, a `mu` keeps none. Each call extends the
 * frame of the caller, so scope is dynamic. */
#include <switchboard.h>

/* The data is the `mu` expression, and the first argument is the caller's frame. */
static sb_value call_mu(sb_interp *sb, sb_args args) {
    sb_value expression = sb_primitive_data(args);
    sb_env *frame = sb_make_dynamic_frame(sb, sb_env_arg(sb, args, 0), sb_list_ref(expression, 1),
                                          (sb_args){args.at + 1, args.count - 1});
    return sb_tail_call(sb, sb_compile(sb, sb_list_tail(expression, 2), frame), SB_NO_ARGS);
}

static const sb_primitive mu_caller = {"mu", call_mu, "frame argument ...",
                                       "Evaluates a body in a frame that extends the caller's."};

static sb_node *build_mu(sb_interp *sb, sb_value expression, sb_env *env) {
    /* Making a scope checks the parameters. */
    sb_make_scope(sb, env, sb_list_ref(expression, 1));
    sb_node *label = sb_node_constant(sb, sb_strip(sb, expression));
    sb_node *caller = sb_node_constant(sb, sb_make_primitive(sb, &mu_caller, expression));
    return sb_node_call_named(sb, "make-caller-procedure", SB_NODES(label, caller));
}

static const sb_form mu_form = {
    .shape = "(mu parameters body ...+)",
    .help = "Makes a procedure that sees the variables of its caller.",
    .build = build_mu,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("mu"), sb_form_handler(sb, &mu_form));
    sb_put(sb, "eval", sb_tag("pair"), sb_plugin_value(sb, "caller-frame-handler"));
}

SB_PLUGIN(.name = "mu", .description = "Makes dynamically scoped procedures.",
          .required = "caller-frame", .install = install);
