/* (#%require specification ...)
 * (#%provide specification ...)
 *
 * How files written for Racket's `#lang sicp` reach each other. A required file is a module: it
 * runs once, in a top-level environment of its own, so that it can redefine `apply` or `map`
 * without disturbing the others. A specification is one of
 *
 *     "file"   (file "file")   library   (only module name ...)   (all-except module name ...)
 *     (prefix prefix module)   (rename module new-name name)
 */
#include <stdlib.h>
#include <string.h>
#include <switchboard.h>

typedef struct module {
    sb_object header;
    sb_env *env;
    /* Lists of (outer-name . inner-name), latest first. */
    sb_value provided;
    sb_value required;
    bool provides_definitions;
    bool provides_required;
    bool is_loading;
} module;

typedef struct registry {
    /* The dialect's names, as they were before the program changed any. */
    sb_env *language;
    /* To modules, from their paths and from their environments. */
    sb_map *modules;
} registry;

static sb_type module_type = {.name = "module"};

static registry *registry_of(sb_interp *sb) {
    static const char key;
    registry *known = sb_state(sb, &key, sizeof *known);
    if (!known->modules)
        known->modules = sb_make_map(sb);
    return known;
}

static module *find_module(sb_interp *sb, sb_value key) {
    sb_value found = sb_map_get(registry_of(sb)->modules, key);
    return found ? sb_to_object(found) : NULL;
}

/* Copies a meaning. An import would follow the program's later changes to it. */
static bool copy_meaning(sb_interp *sb, sb_env *from, sb_value name, sb_env *to) {
    sb_value handler = sb_lookup_keyword(sb, from, name);
    sb_value value = handler ? NULL : sb_lookup(sb, from, name);
    if (handler)
        sb_define_keyword(sb, to, name, handler);
    else if (value)
        sb_define(sb, to, name, value);
    return handler || value;
}

static sb_env *language(sb_interp *sb) {
    registry *known = registry_of(sb);
    if (known->language)
        return known->language;
    sb_env *program = sb_global_env(sb);
    sb_env *copy = sb_make_top_env(sb);
    for (sb_value rest = sb_env_names(sb, program); rest != SB_NIL; rest = sb_cdr(rest))
        if (sb_is_imported(sb, program, sb_car(rest)) ||
            !copy_meaning(sb, sb_base_env(sb), sb_car(rest), copy))
            copy_meaning(sb, program, sb_car(rest), copy);
    known->language = copy;
    return copy;
}

static module *make_module(sb_interp *sb, sb_value path) {
    module *made = sb_new_object(sb, &module_type, sizeof *made);
    sb_env *env = sb_make_top_env(sb);
    made->env = env;
    made->provided = SB_NIL;
    made->required = SB_NIL;
    for (sb_value rest = sb_env_names(sb, language(sb)); rest != SB_NIL; rest = sb_cdr(rest))
        sb_import(sb, language(sb), sb_car(rest), env, sb_car(rest));
    sb_map_set(sb, registry_of(sb)->modules, path, sb_from_object(made));
    sb_map_set(sb, registry_of(sb)->modules, sb_from_env(env), sb_from_object(made));
    return made;
}

/* One symbol for a file, however its name is spelled. */
static sb_value path_of(sb_interp *sb, sb_value expression, sb_value file) {
    sb_check_access(sb, "load a file");
    const sb_source *source = sb_position_of(expression).source;
    const char *name = sb_format(sb, "%V", file);
    const char *requirer = source && name[0] != '/' ? sb_source_name(source) : "";
    const char *slash = strrchr(requirer, '/');
    name = sb_format(sb, "%.*s%s", slash ? (int)(slash + 1 - requirer) : 0, requirer, name);
    char *real = realpath(name, NULL);
    sb_value path = sb_symbol(real ? real : name);
    free(real);
    return path;
}

static sb_value load_module(sb_interp *sb, void *path) {
    return sb_call(sb, sb_plugin_value(sb, "load"),
                   SB_ARGS(path, sb_from_env(find_module(sb, path)->env)));
}

static module *module_in_file(sb_interp *sb, sb_value expression, sb_value file) {
    sb_value path = path_of(sb, expression, file);
    module *found = find_module(sb, path);
    if (found && found->is_loading)
        sb_syntax_error(sb, expression, "%v requires itself, through this file", file);
    if (found && found->env)
        return found;
    found = make_module(sb, path);
    found->is_loading = true;
    sb_result result = sb_try(sb, load_module, path);
    found->is_loading = false;
    /* A file that failed is read again when it is next required. */
    if (result.status != SB_OK)
        found->env = NULL;
    sb_rethrow(sb, result);
    return found;
}

/* Racket's other libraries give nothing, since the dialect has already brought what it can. */
static module library_module(sb_interp *sb, const char *name) {
    module library = {.env = sb_make_top_env(sb), .provided = SB_NIL};
    sb_value set = NULL;
    if (strncmp(name, "rackunit", strlen("rackunit")) == 0)
        set = sb_template(sb, "(racket unit)");
    else if (strncmp(name, "racket", strlen("racket")) == 0)
        set = sb_template(sb, "(racket base)");
    if (set)
        sb_evaluate(sb, sb_template(sb, "(import ~v)", sb_strip(sb, set)), library.env);
    for (sb_value rest = sb_env_names(sb, library.env); rest != SB_NIL; rest = sb_cdr(rest))
        library.provided = sb_cons(sb, sb_cons(sb, sb_car(rest), sb_car(rest)), library.provided);
    return library;
}

static bool starts_with(sb_value specification, const char *word) {
    return sb_is_pair(specification) && sb_car(specification) == sb_symbol(word);
}

static module module_named(sb_interp *sb, sb_value expression, sb_value name) {
    if (starts_with(name, "file") && sb_list_length(name) == 2)
        name = sb_list_ref(name, 1);
    if (sb_is_string(name))
        return *module_in_file(sb, expression, name);
    return library_module(sb, sb_is_symbol(name) ? sb_symbol_name(name) : "");
}

/* A file that provides nothing offers all that it defines. */
static sb_value offered_names(sb_interp *sb, const module *from) {
    sb_list_builder names = {0};
    if (from->provides_definitions || from->provided == SB_NIL)
        for (sb_value rest = sb_env_names(sb, from->env); rest != SB_NIL; rest = sb_cdr(rest))
            if (!sb_is_imported(sb, from->env, sb_car(rest)))
                sb_list_add(sb, &names, sb_cons(sb, sb_car(rest), sb_car(rest)));
    if (from->provides_required)
        for (sb_value rest = from->required; rest != SB_NIL; rest = sb_cdr(rest))
            sb_list_add(sb, &names, sb_car(rest));
    return sb_list_finish(&names, from->provided);
}

static bool is_listed(sb_value name, sb_value names) {
    while (names != SB_NIL && sb_car(names) != name)
        names = sb_cdr(names);
    return names != SB_NIL;
}

/* What a specification calls a name that its module offers, or `NULL` if it leaves that out. */
static sb_value local_name(sb_interp *sb, sb_value specification, sb_value name) {
    if (starts_with(specification, "only"))
        return is_listed(name, sb_list_tail(specification, 2)) ? name : NULL;
    if (starts_with(specification, "all-except"))
        return is_listed(name, sb_list_tail(specification, 2)) ? NULL : name;
    if (starts_with(specification, "prefix"))
        return sb_symbol(sb_format(sb, "%V%V", sb_list_ref(specification, 1), name));
    if (starts_with(specification, "rename"))
        return sb_list_ref(specification, 3) == name ? sb_list_ref(specification, 2) : NULL;
    return name;
}

/* The part of a specification that names the module. */
static sb_value module_part(sb_interp *sb, sb_value expression, sb_value specification) {
    ptrdiff_t length = sb_list_length(specification);
    if (starts_with(specification, "prefix") && length == 3)
        return sb_list_ref(specification, 2);
    bool selects = starts_with(specification, "only") || starts_with(specification, "all-except");
    bool renames = starts_with(specification, "rename");
    if ((selects && length >= 2) ||
        (renames && length == 4 && sb_is_symbol(sb_list_ref(specification, 2))))
        return sb_list_ref(specification, 1);
    if (selects || renames || starts_with(specification, "prefix"))
        sb_syntax_error(sb, expression,
                        "%v has the wrong shape\nWrite (only module name ...), (all-except module "
                        "name ...), (prefix prefix module) or (rename module new-name name).",
                        specification);
    return specification;
}

static void require_one(sb_interp *sb, sb_value expression, sb_value specification, sb_env *env) {
    module from = module_named(sb, expression, module_part(sb, expression, specification));
    module *into = find_module(sb, sb_from_env(env));
    for (sb_value rest = offered_names(sb, &from); rest != SB_NIL; rest = sb_cdr(rest)) {
        sb_value name = local_name(sb, specification, sb_car(sb_car(rest)));
        if (name)
            sb_import(sb, from.env, sb_cdr(sb_car(rest)), env, name);
        if (name && into)
            into->required = sb_cons(sb, sb_cons(sb, name, name), into->required);
    }
}

static sb_node *build_require(sb_interp *sb, sb_value expression, sb_env *env) {
    for (sb_value rest = sb_cdr(expression); rest != SB_NIL; rest = sb_cdr(rest))
        require_one(sb, expression, sb_strip(sb, sb_car(rest)), sb_env_top(env));
    return sb_node_constant(sb, SB_UNSPECIFIED);
}

static void provide_one(sb_interp *sb, module *from, sb_value specification) {
    if (sb_is_symbol(specification))
        from->provided = sb_cons(sb, sb_cons(sb, specification, specification), from->provided);
    else if (starts_with(specification, "rename") && sb_list_length(specification) == 3 &&
             sb_is_symbol(sb_list_ref(specification, 1)) &&
             sb_is_symbol(sb_list_ref(specification, 2)))
        from->provided =
            sb_cons(sb, sb_cons(sb, sb_list_ref(specification, 2), sb_list_ref(specification, 1)),
                    from->provided);
    else if (starts_with(specification, "all-from"))
        from->provides_required = true;
    else
        from->provides_definitions = true;
}

static sb_node *build_provide(sb_interp *sb, sb_value expression, sb_env *env) {
    module *from = find_module(sb, sb_from_env(sb_env_top(env)));
    for (sb_value rest = sb_cdr(expression); from && rest != SB_NIL; rest = sb_cdr(rest))
        provide_one(sb, from, sb_strip(sb, sb_car(rest)));
    return sb_node_constant(sb, SB_UNSPECIFIED);
}

static sb_value read_name(sb_interp *sb, sb_args args) {
    sb_value name = sb_read(sb, args.at[0]);
    if (!sb_is_symbol(name))
        sb_error_of_kind(sb, "read", "#%% must be followed by a name, as in #%%require");
    return sb_symbol(sb_format(sb, "#%%%V", name));
}

static const sb_form require_form = {
    .shape = "(#%require specification ...)",
    .help = "Binds the names that a file or one of Racket's libraries provides.",
    .build = build_require,
};

static const sb_form provide_form = {
    .shape = "(#%provide specification ...)",
    .help = "Offers names, or (all-defined), to the files that require this one.",
    .build = build_provide,
};

static const sb_primitive name_reader = {"read-racket-name", read_name, "port",
                                         "Reads #%name as a symbol."};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("#%require"), sb_form_handler(sb, &require_form));
    sb_put(sb, "eval", sb_keyword("#%provide"), sb_form_handler(sb, &provide_form));
    sb_put(sb, "read", sb_notation("#%"), sb_make_primitive(sb, &name_reader, NULL));
}

SB_PLUGIN(.name = "racket-require", .description = "The #%require of files written in DrRacket.",
          .install = install);
