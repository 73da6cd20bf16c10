/* What the parts of racket-modules share. A module runs once, in a top-level environment of its
 * own, so it can redefine `apply` or `map` without disturbing the others. */
#ifndef PLUGINS_RACKET_MODULES_H
#define PLUGINS_RACKET_MODULES_H

#include <string.h>
#include <switchboard.h>

/* Which names a required one may replace. */
typedef enum strength {
    /* None. */
    FILLS_GAP,
    /* Those of the language and of other libraries. */
    FROM_LIBRARY,
    FROM_FILE
} strength;

/* A name that a module offers, and where it leads. Lists of these are Scheme lists. */
typedef struct binding {
    sb_object header;
    sb_value name;
    sb_env *env;
    sb_value inner_name;
    strength strength;
} binding;

typedef enum module_state {
    DECLARED,
    RUNNING,
    READY
} module_state;

typedef struct module {
    sb_object header;
    module_state state;
    /* The module in whose text this one stands, or `NULL`. */
    struct module *parent;
    /* From names to the modules that stand in this one. */
    sb_map *submodules;
    /* For a `module` form: the form, the language in it (`#f` for the parent's), and the body. */
    sb_value form;
    sb_value language;
    sb_value body;
    sb_env *env;
    /* Its `provide` forms, latest first. */
    sb_value provisions;
    /* From each module that it has required to the bindings that it took. */
    sb_map *taken;
    /* The names that came from files, which a library must leave alone. */
    sb_map *from_files;
    /* For a library: all that it offers. Otherwise `NULL`. */
    sb_value library_bindings;
} module;

/* One `require` or `provide` form. */
typedef struct request {
    sb_interp *sb;
    sb_value form;
    module *within;
    /* Whether it is written with `#%`. */
    bool is_raw;
} request;

static inline bool starts_with(sb_value list, const char *word) {
    return sb_list_length(list) > 0 && sb_car(list) == sb_symbol(word);
}

/* Whether the program runs as in Racket, and not in a dialect that only borrows `#%require`. */
static inline bool runs_as_racket(sb_interp *sb) {
    return sb_option(sb, sb_global_env(sb), "printed-values") != NULL;
}

static inline bool prints_values(sb_interp *sb, sb_env *env) {
    const char *style = sb_option(sb, env, "printed-values");
    return style && strcmp(style, "none") != 0;
}

static inline sb_value racket_data(sb_interp *sb, const char *name) {
    return sb_lookup(sb, sb_plugin_env(sb, "racket-data"), sb_symbol(name));
}

/* instances.c */

module *new_module(sb_interp *sb, module *parent);
module *module_of_env(sb_interp *sb, sb_env *env);
module *module_named(const request *asking, sb_value path);
void run_module(const request *asking, module *wanted);

/* libraries.c */

/* The name of the library that a module path stands for, or `NULL`. */
sb_value library_name(sb_interp *sb, sb_value path);

/* The dialect for a library that is a whole language, or `NULL`. */
const char *dialect_of_library(sb_interp *sb, sb_value name);
module *library_named(const request *asking, sb_value name);

/* bindings.c */

sb_value new_binding(sb_interp *sb, sb_value name, sb_env *env, sb_value inner_name,
                     strength force);
void require_one(const request *asking, sb_value specification);

/* body.c */

/* The forms of a module, in the order and with the printing that Racket gives them. */
sb_value arrange_body(sb_interp *sb, sb_value forms, sb_env *env, bool prints);
void install_body(sb_interp *sb);

#endif
