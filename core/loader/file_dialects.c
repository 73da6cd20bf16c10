/* A dialect for each file: what a `#lang` line names, and the environment that such a file runs in.
 *
 * A file that is loaded in another dialect gets a top-level environment with that dialect's names
 * and entries. It *shares* all other names with the file that loaded it: both environments hold the
 * very same variable, so each sees what the other defines and assigns. */
#include "loader/dialect_file.h"
#include <string.h>

enum {
    /* Imports can form a cycle. */
    MOST_IMPORTS_FOLLOWED = 100
};

const char *sb_source_dialect(sb_interp *sb, sb_value port) {
    const char *name = sb_source_language(sb, port);
    if (!name || sb_is_dialect_name(sb, name))
        return name;
    sb_check_access(sb, "read a dialect file");
    /* One such as `racket/gui` was meant as a name, and an error should show it as it is. */
    const char *file = sb_source_name(sb_port_source(port));
    bool is_file = *name == '/' || strchr(name, '.') || find_dialect_file(sb, name, file);
    return is_file ? path_beside(sb, file, name) : name;
}

const char *sb_dialect_for_programs(sb_interp *sb, const char *name) {
    const struct dialect *dialect = dialect_search(sb, name);
    return dialect && dialect->for_programs ? dialect->for_programs : name;
}

/* Where a name comes from, through any libraries: the last import, which is from a plugin, or else
 * the definition. */
static const struct global *origin_of(const struct global *global) {
    for (int i = 0; i < MOST_IMPORTS_FOLLOWED && global->from_env && !global->from_env->package;
         i++) {
        const struct global *next = global_find(global->from_env, global->from_name);
        if (!next)
            break;
        global = next;
    }
    return global;
}

/* Whether a name of the file's dialect, `own`, gives way to the program's variable `other`. It does
 * if the program or one of its libraries defined that, or if both come from the same plugin. */
static bool is_shared(const struct global *own, const struct global *other) {
    other = origin_of(other);
    return !own->defined && (other->defined || (own->from_env && own->from_env == other->from_env &&
                                                own->from_name == other->from_name));
}

static void share_names(sb_interp *sb, sb_env *env, sb_env *with) {
    env->shared = with;
    for (sb_value rest = env->order; rest != SB_NIL; rest = sb_cdr(rest)) {
        struct global *own = sb_to_object(sb_car(rest));
        struct global *other = global_find(with, own->name);
        if (!other || !is_shared(own, other))
            continue;
        global_import(sb, own, with, own->name);
        sb_map_set(sb, env->globals, own->name, sb_from_object(other));
    }
}

/* The environment is kept for the next file in that dialect, since making one takes time. */
static sb_env *env_sharing(sb_interp *sb, struct dialect *dialect, sb_env *with) {
    if (!sb->loader->loaded_dialects)
        sb->loader->loaded_dialects = sb_make_map(sb);
    sb_map *made = sb->loader->loaded_dialects;
    sb_env *env = sb_to_object(sb_map_get(made, dialect->identity));
    if (!env || env->shared != with) {
        env = dialect_make_env(sb, dialect);
        sb_map_set(sb, made, dialect->identity, sb_from_env(env));
        /* A program in `mit` reads `Total` as `total`. The file must read it so too, or the program
         * could not name its definitions. */
        const char *folding = sb_option(sb, with, "letter-case");
        if (folding && strcmp(folding, "lower") == 0 && !sb_option(sb, env, "letter-case"))
            language_set_option(sb, env, sb_symbol("letter-case"), sb_symbol(folding));
    }
    share_names(sb, env, with);
    return env;
}

static sb_position language_line(const sb_source *source) {
    const char *text = sb_source_text(source, NULL);
    const char *line = strstr(text, "#lang");
    uint32_t start = line ? (uint32_t)(line - text) : 0;
    return (sb_position){source, start, start + (uint32_t)strcspn(text + start, "\n")};
}

sb_env *sb_file_env(sb_interp *sb, sb_value port, sb_env *env) {
    const char *name = sb_source_dialect(sb, port);
    if (!name || env->kind != ENV_TOP)
        return env;
    struct dialect *dialect = dialect_search(sb, name);
    if (!dialect) {
        sb_warn(sb, language_line(sb_port_source(port)),
                "there is no dialect %s, so this file runs in that of the program", name);
        return env;
    }
    env = env->shared ? env->shared : env;
    return options_of(sb, env)->dialect == dialect->identity ? env : env_sharing(sb, dialect, env);
}

sb_env *sb_make_dialect_env(sb_interp *sb, const char *name) {
    if (!sb_is_dialect_name(sb, name))
        sb_check_access(sb, "read a dialect file");
    return dialect_make_env(sb, dialect_find(sb, name));
}

sb_env *sb_calling_env(sb_interp *sb) {
    if (!sb->loader->loaded_dialects)
        return sb->global;
    const sb_source *source = sb_position_of(sb_current_expression(sb)).source;
    sb_env *env = source ? sb_source_env(source) : NULL;
    return env && env->kind == ENV_TOP && env->shared == sb->global ? env : sb->global;
}
