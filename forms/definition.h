/* What the forms that define a name share: the value of the definition itself. */
#ifndef FORMS_DEFINITION_H
#define FORMS_DEFINITION_H

#include <string.h>
#include <switchboard.h>

/* Follows `definition` with the value that the dialect's option `define-returns` asks for. */
static inline sb_node *with_result(sb_interp *sb, sb_env *env, sb_value name, sb_node *definition) {
    const char *choice = sb_option(sb, env, "define-returns");
    if (!choice || strcmp(choice, "unspecified") == 0)
        return definition;
    sb_value result = strcmp(choice, "name") == 0 ? sb_strip(sb, name) : sb_symbol(choice);
    return sb_node_sequence(sb, SB_NODES(definition, sb_node_constant(sb, result)));
}

#endif
