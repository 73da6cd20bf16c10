/* (define-values (name ...) expression)
 * (define-values (name ... . rest) expression) */
#include "formals.h"

static sb_node *build_define_values(sb_interp *sb, sb_value expression, sb_env *env) {
    unpacking all = {0};
    sb_node *temporary = sb_node_temporary(sb);
    sb_node *values = unpack(sb, &all, sb_list_ref(expression, 1), temporary,
                             sb_eval(sb, sb_list_ref(expression, 2), env));
    sb_value names = sb_list_finish(&all.names, SB_NIL);
    sb_nodes definitions = {0};
    for (size_t i = 0; i < all.parts.count; i++, names = sb_cdr(names))
        sb_nodes_add(sb, &definitions, sb_node_define(sb, env, sb_car(names), all.parts.at[i]));
    return sb_node_with(sb, temporary, values, sb_node_sequence(sb, definitions));
}

static const sb_form define_values_form = {
    .shape = "(define-values formals expression)",
    .help = "Defines each name as one of the expression's values.",
    .build = build_define_values,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("define-values"), sb_form_handler(sb, &define_values_form));
}

SB_PLUGIN(.name = "define-values", .description = "Defines several names from multiple values.",
          .install = install);
