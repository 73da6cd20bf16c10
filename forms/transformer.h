/* What the forms that bind keywords share. */
#ifndef FORMS_TRANSFORMER_H
#define FORMS_TRANSFORMER_H

#include <switchboard.h>

/* The handler that a transformer stands for. A transformer is another keyword, or any expression
 * whose node is a constant handler, as that of `syntax-rules` is. */
static inline sb_value transformer_handler(sb_interp *sb, sb_value transformer, sb_env *env) {
    sb_value handler = sb_is_identifier(transformer)
                           ? sb_lookup_keyword(sb, env, transformer)
                           : sb_node_constant_value(sb_eval(sb, transformer, env));
    if (!handler || !sb_is_form_handler(handler))
        sb_syntax_error(sb, transformer,
                        "%v is not a transformer\n"
                        "Write (syntax-rules (literal ...) (pattern template) ...).",
                        transformer);
    return handler;
}

/* Binds the keywords of ((name transformer) ...) in `scope`. Their transformers lie in `env`. */
static inline void bind_keywords(sb_interp *sb, sb_value bindings, sb_env *scope, sb_env *env) {
    for (; bindings != SB_NIL; bindings = sb_cdr(bindings)) {
        sb_value binding = sb_car(bindings);
        sb_define_keyword(sb, scope, sb_car(binding),
                          transformer_handler(sb, sb_list_ref(binding, 1), env));
    }
}

#endif
