/* (with-module scheme expression)
 *
 * STk's way to reach a built-in name that the program may have redefined. The course's obj.scm
 * uses it to get at `procedure-body`. */
#include <switchboard.h>

static sb_node *build_with_module(sb_interp *sb, sb_value expression, SB_UNUSED sb_env *env) {
    sb_value module = sb_strip(sb, sb_list_ref(expression, 1));
    if (module != sb_symbol("scheme"))
        sb_syntax_error(sb, expression, "there is no module %v\nThe only one is scheme.", module);
    return sb_eval(sb, sb_list_ref(expression, 2), sb_plugin_env(sb, "berkeley-library"));
}

static const sb_form with_module_form = {
    .shape = "(with-module module-name expression)",
    .help = "Evaluates an expression among the built-in names of the module scheme.",
    .build = build_with_module,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("with-module"), sb_form_handler(sb, &with_module_form));
}

SB_PLUGIN(.name = "with-module", .description = "Reaches built-in names that were redefined.",
          .required = "berkeley-library", .install = install);
