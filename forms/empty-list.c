/* ()
 *
 * The report makes an unquoted empty list an error, but the Schemes of most courses let it stand
 * for itself. This entry takes the place of the one that refuses it. */
#include <switchboard.h>

static sb_node *build_empty_list(sb_interp *sb, sb_value expression, SB_UNUSED sb_env *env) {
    return sb_node_constant(sb, expression);
}

static const sb_form empty_list_form = {
    .help = "The empty list evaluates to itself.",
    .build = build_empty_list,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_tag("null"), sb_form_handler(sb, &empty_list_form));
}

SB_PLUGIN(.name = "empty-list", .description = "Lets () be written without a quote.",
          .install = install);
