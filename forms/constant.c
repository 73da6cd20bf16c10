/* 42  #t  "text"  #\a  #(1 2)  #u8(1 2)
 *
 * These expressions evaluate to themselves. The tag `any` would cover them all, but each has an
 * entry of its own so that a dialect can take just some: `pick constant tag:number`. */
#include <switchboard.h>

static sb_node *build_constant(sb_interp *sb, sb_value expression, SB_UNUSED sb_env *env) {
    return sb_node_constant(sb, sb_strip(sb, expression));
}

static const sb_form constant_form = {
    .help = "A constant evaluates to itself.",
    .build = build_constant,
};

static void install(sb_interp *sb) {
    static const char *const tags[] = {"number", "boolean",    "string", "character",
                                       "vector", "bytevector", "any"};
    sb_value handler = sb_form_handler(sb, &constant_form);
    for (size_t i = 0; i < SB_COUNT(tags); i++)
        sb_put(sb, "eval", sb_tag(tags[i]), handler);
}

SB_PLUGIN(.name = "constant",
          .description = "Lets numbers, strings and the like stand for themselves.",
          .install = install);
