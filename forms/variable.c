/* name
 *
 * A name has no keyword to dispatch on, so its entry in the table is under its type tag. A name
 * that a macro has renamed belongs to the family `symbol`, and comes here too. */
#include <switchboard.h>

static sb_node *build_variable(sb_interp *sb, sb_value expression, sb_env *env) {
    return sb_node_reference(sb, env, expression);
}

static const sb_form variable_form = {
    .help = "A name evaluates to the value of the variable that it names.",
    .build = build_variable,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_tag("symbol"), sb_form_handler(sb, &variable_form));
}

SB_PLUGIN(.name = "variable", .description = "Looks names up in the environment.",
          .install = install);
