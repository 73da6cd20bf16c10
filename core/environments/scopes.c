/* Scopes, and resolving names through scopes and frames. */
#include "environments/scopes.h"

#include "environments/globals.h"
#include "seam.h"
#include "values/heap.h"
#include "values/layout.h"

enum {
    MOST_SEARCHED_IN_ORDER = 16,
    SHORTCUT_SPACING = 32
};

/* Every 32nd scope of a nest remembers where it found each name. Otherwise a `let*` of thousands of
 * bindings would search thousands of scopes for each `+`. */
struct shortcuts {
    /* From a name to the environment at which a search for it can go on. */
    sb_map *places;
    uint64_t version;
};

/* Changes when a scope that a shortcut passes over gains a name. */
static uint64_t shortcut_version;

sb_type local_keyword_type = {.name = "keyword"};

sb_value *local_append(sb_interp *sb, sb_env *env, sb_value name) {
    struct names *names = env->names;
    env->slots = heap_grow(sb, env->slots, names->count, sizeof(sb_value));
    names->at = heap_grow(sb, names->at, names->count, sizeof(sb_value));
    names->at[names->count++] = name;
    if (names->count > MOST_SEARCHED_IN_ORDER) {
        size_t first = names->index ? names->count - 1 : 0;
        names->index = names->index ? names->index : sb_make_map(sb);
        for (size_t i = first; i < names->count; i++)
            sb_map_set(sb, names->index, names->at[i], sb_fixnum((intptr_t)i));
    }
    return &env->slots[names->count - 1];
}

sb_value *scope_declare(sb_interp *sb, sb_env *scope, sb_value name) {
    ptrdiff_t index = local_index(scope, name);
    shortcut_version += index < 0 && scope->is_searched_by_shortcut;
    return index >= 0 ? &scope->slots[index] : local_append(sb, scope, name);
}

static void add_parameter(sb_interp *sb, sb_env *env, sb_value name) {
    if (!sb_is_identifier(name))
        sb_syntax_error(sb, name, "expected a name to bind, but got %v", name);
    if (local_index(env, name) >= 0)
        sb_syntax_error(sb, name, "the name %v is bound twice", name);
    local_append(sb, env, name);
    env->names->parameter_count++;
}

sb_env *scope_make(sb_interp *sb, sb_env *parent, sb_value parameters) {
    sb_env *scope = NEW(sb, sb_env);
    scope->header.type = &environment_type;
    scope->kind = ENV_SCOPE;
    scope->parent = parent;
    scope->top = parent->top;
    scope->depth = parent->kind == ENV_SCOPE ? parent->depth + 1 : 1;
    scope->names = NEW(sb, struct names);
    for (; sb_is_pair(parameters); parameters = sb_cdr(parameters))
        add_parameter(sb, scope, sb_car(parameters));
    scope->names->has_rest = parameters != SB_NIL;
    if (scope->names->has_rest)
        add_parameter(sb, scope, parameters);
    return scope;
}

/* A macro knows the scope that it was defined in. Where `env` has a frame for that scope, the frame
 * is what its names refer to. */
static sb_env *as_seen_from(sb_env *env, sb_env *definition) {
    for (; definition->kind == ENV_SCOPE; definition = definition->parent)
        for (sb_env *around = env; around->kind != ENV_TOP; around = around->parent)
            if (around == definition || (around->kind == ENV_FRAME && around->scope == definition))
                return around;
    return definition;
}

/* The nearest scope beyond this one that has a name, or else the environment around all of them. */
static sb_env *shortcut(sb_interp *sb, sb_env *scope, sb_value name) {
    if (!scope->shortcuts || scope->shortcuts->version != shortcut_version) {
        scope->shortcuts = NEW(sb, struct shortcuts);
        *scope->shortcuts = (struct shortcuts){sb_make_map(sb), shortcut_version};
    }
    sb_env *place = sb_to_object(sb_map_get(scope->shortcuts->places, name));
    if (place)
        return place;
    for (place = scope->parent; place->kind == ENV_SCOPE && local_index(place, name) < 0;) {
        place->is_searched_by_shortcut = true;
        bool is_current = place->shortcuts && place->shortcuts->version == shortcut_version;
        sb_env *known =
            is_current ? sb_to_object(sb_map_get(place->shortcuts->places, name)) : NULL;
        place = known ? known : place->parent;
    }
    sb_map_set(sb, scope->shortcuts->places, name, sb_from_env(place));
    return place;
}

/* Where to look for a name next. From a dynamic frame the search goes straight to the top level,
 * unless some caller has had a variable of that name. */
static sb_env *further_out(sb_interp *sb, sb_env *env, sb_value name) {
    if (env->kind == ENV_SCOPE)
        return env->depth % SHORTCUT_SPACING ? env->parent : shortcut(sb, env, name);
    const struct global *global = env->is_dynamic ? global_find(env->top, name) : NULL;
    return global && !global->is_hidden ? env->top : env->parent;
}

static struct binding search(sb_interp *sb, sb_env *env, sb_value name, bool passes_empty_slots) {
    for (;;) {
        for (sb_env *around = env; around->kind != ENV_TOP;
             around = further_out(sb, around, name)) {
            ptrdiff_t index = local_index(around, name);
            if (index < 0)
                continue;
            if (around->slots[index] || around->kind == ENV_SCOPE || !passes_empty_slots)
                return (struct binding){around, &around->slots[index], NULL};
        }
        if (!sb_is_object(name, &alias_type) || global_find(env->top, name))
            return (struct binding){env->top, NULL, global_resolve(sb, env->top, name)};
        const struct alias *alias = sb_to_object(name);
        env = as_seen_from(env, alias->env);
        name = alias->name;
    }
}

struct binding resolve(sb_interp *sb, sb_env *env, sb_value name) {
    return search(sb, env, name, options_of(sb, env)->open_frames);
}

struct binding resolve_place(sb_interp *sb, sb_env *env, sb_value name) {
    return search(sb, env, name, false);
}

sb_value binding_handler(sb_interp *sb, struct binding binding) {
    if (!binding.slot) {
        const struct entry *entry = global_keyword_entry(sb, binding.global);
        return entry ? entry->item : NULL;
    }
    bool is_keyword = *binding.slot && sb_is_object(*binding.slot, &local_keyword_type);
    return is_keyword ? ((struct local_keyword *)*binding.slot)->handler : NULL;
}

sb_value sb_lookup_keyword(sb_interp *sb, sb_env *env, sb_value name) {
    if (keywords_win(sb, env)) {
        sb_value handler = binding_handler(sb, resolve(sb, env->top, name));
        if (handler)
            return handler;
    }
    return binding_handler(sb, resolve(sb, env, name));
}

/* A name that a macro brings in is defined under its new identifier. Programs written for other
 * Schemes expect to reach it by its plain name too, so that follows it if it is free to. */
struct global *global_to_define(sb_interp *sb, sb_env *top, sb_value name) {
    struct global *global = global_ensure(sb, top, name);
    if (top->shared && global->env == top && sb_is_symbol(name)) {
        /* Code that already holds the dialect's own name follows the definition. */
        global_import(sb, global, top->shared, name);
        sb_map_set(sb, top->globals, name, NULL);
        return global_ensure(sb, top, name);
    }
    if (sb_is_symbol(name) || ((struct alias *)name)->env->top != top || top->plugin_name)
        return global;
    struct global *plain = global_ensure(sb, top, identifier_symbol(name));
    if (!plain->defined && (!plain->from_env || plain->from_env == top))
        global_import(sb, plain, top, name);
    return global;
}
