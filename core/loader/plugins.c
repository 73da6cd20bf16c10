/* The plugins that an interpreter knows of, and giving them to a program. */
#include "loader/clashes.h"
#include "reader/reader.h"
#include "seam.h"
#include "table/dispatch.h"
#include "values/heap.h"
#include <limits.h>
#include <stdlib.h>
#include <string.h>

static void load_on_first_use(sb_interp *sb, sb_env *env) {
    plugin_install(sb, plugin_of_env(env), false);
}

struct plugin *plugin_make(sb_interp *sb, const char *name, const char *path) {
    struct plugin *plugin = NEW(sb, struct plugin);
    plugin->name = name;
    plugin->path = path;
    plugin->options = SB_NIL;
    plugin->env = top_env_make(sb, true, name);
    plugin->env->load = load_on_first_use;
    plugin->env->package = &plugin->package;
    plugin->package.env = plugin->env;
    return plugin;
}

static const char *name_in_path(sb_interp *sb, const char *path) {
    const char *file = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    const char *dot = strrchr(file, '.');
    return sb_format(sb, "%.*s", (int)(dot ? (size_t)(dot - file) : strlen(file)), file);
}

/* One file is one plugin, whatever path leads to it. */
static sb_value key_for_file(const char *path) {
    char real[PATH_MAX];
    return sb_symbol(realpath(path, real) ? real : path);
}

static struct plugin *bundled_plugin(sb_interp *sb, const char *name, const char *path) {
    struct plugin *plugin = catalogue_plugin(sb, sb_symbol(name));
    if (!plugin) {
        plugin = plugin_make(sb, name_in_path(sb, path), path);
        plugin->is_bundled = true;
        sb_map_set(sb, sb->loader->catalogue, sb_symbol(name), sb_from_object(plugin));
    }
    return plugin;
}

struct plugin *plugin_find(sb_interp *sb, const char *name, const char *beside) {
    sb_map *plugins = sb->loader->plugins;
    bool may_be_known = !is_path(name) && !is_installed_file(sb, beside);
    sb_value known = may_be_known ? sb_map_get(plugins, sb_symbol(name)) : NULL;
    if (known)
        return sb_to_object(known);
    bool is_bundled;
    const char *path = find_plugin_file(sb, name, beside, &is_bundled);
    if (!path || is_bundled)
        return path ? bundled_plugin(sb, name, path) : NULL;
    sb_value key = key_for_file(path);
    struct plugin *plugin = sb_to_object(sb_map_get(plugins, key));
    if (!plugin)
        plugin = plugin_make(sb, name_in_path(sb, path), sb_format(sb, "%s", path));
    sb_map_set(sb, plugins, key, sb_from_object(plugin));
    /* One that was given by its path can then be named, unless a bundled one has that name. */
    sb_value own_name = sb_symbol(plugin->name);
    if (!is_path(name) || !sb_map_get(sb->loader->catalogue, own_name))
        sb_map_set(sb, plugins, own_name, sb_from_object(plugin));
    return plugin;
}

struct plugin *plugin_need(sb_interp *sb, const char *name, const char *beside) {
    struct plugin *plugin = plugin_find(sb, name, beside);
    if (plugin)
        return plugin;
    if (is_path(name))
        sb_error_of_kind(sb, "plugin", "cannot load the plugin %s: there is no such file",
                         path_beside(sb, beside, name));
    sb_error_of_kind(
        sb, "plugin",
        "there is no plugin named %s\nswitchboard --list-plugins shows the known ones. "
        "Give a path, such as ./%s.so, or add its folder to SWITCHBOARD_PATH.",
        name, name);
}

bool plugin_provides(const struct plugin *plugin, sb_value name) {
    if (plugin->listed_names)
        return has_word(plugin->listed_names, name);
    const struct global *global = global_find(plugin->env, name);
    return global && global_is_exported(global);
}

void plugin_prepare(sb_interp *sb, struct plugin *plugin, const sb_env *to) {
    /* Entries that all code shares, such as those for `print`, are the program's to choose. */
    bool is_for_program = !to->language;
    /* Without a catalogue, `base` must be whole before any plugin's code can use it. */
    if (!sb->loader->listed)
        sb_base_env(sb);
    if (!plugin->listed_names || plugin->has_language_entries ||
        (is_for_program && plugin->has_shared_entries))
        plugin_install(sb, plugin, is_for_program);
    const char *text = plugin->listed_options;
    for (sb_value option; text && !to->is_plugin && (option = next_word(&text));)
        if (!sb_map_get(sb->loader->declared_options, option))
            sb_map_set(sb, sb->loader->declared_options, option, sb_from_env(plugin->env));
}

static sb_value names_of(sb_interp *sb, const struct plugin *plugin) {
    if (!plugin->listed_names)
        return sb_env_names(sb, plugin->env);
    sb_list_builder names = {0};
    const char *text = plugin->listed_names;
    for (sb_value name; (name = next_word(&text));)
        sb_list_add(sb, &names, name);
    return sb_list_finish(&names, SB_NIL);
}

void plugin_give_entry(sb_interp *sb, struct entry entry, sb_env *to) {
    /* A plugin's own code takes only names from others. */
    if (to->package)
        return;
    entry.address.env = to;
    dispatch_put(sb, entry);
}

void plugin_give(sb_interp *sb, struct plugin *plugin, sb_env *to) {
    plugin_prepare(sb, plugin, to);
    for (sb_value names = names_of(sb, plugin); names != SB_NIL; names = sb_cdr(names))
        if (!sb_why_forbidden(sb, to, sb_car(names)))
            sb_import(sb, plugin->env, sb_car(names), to, sb_car(names));
    for (size_t i = 0; i < plugin->package.entry_count; i++)
        if (dispatch_is_language(plugin->package.entries[i].address.operation,
                                 plugin->package.entries[i].address.key))
            plugin_give_entry(sb, plugin->package.entries[i], to);
}

/* The old one stays as it is, since values may point into it. */
static struct plugin *install_anew(sb_interp *sb, const struct plugin *old) {
    struct plugin *plugin = plugin_make(sb, old->name, old->path);
    plugin->is_bundled = old->is_bundled;
    plugin->must_reopen = true;
    plugin_install(sb, plugin, true);
    sb_map *plugins = old->is_bundled ? sb->loader->catalogue : sb->loader->plugins;
    for (sb_value keys = sb_map_keys(sb, plugins); keys != SB_NIL; keys = sb_cdr(keys))
        if (sb_map_get(plugins, sb_car(keys)) == sb_from_object(old))
            sb_map_set(sb, plugins, sb_car(keys), sb_from_object(plugin));
    return plugin;
}

/* Each name is also given in the letter case of the dialect, so that `while` is `WHILE` in
 * `lisp15`. */
void plugin_add_to_program(sb_interp *sb, struct plugin *plugin) {
    sb_env *env = sb_calling_env(sb);
    warn_of_clashes(sb, plugin, env);
    plugin_give(sb, plugin, env);
    for (sb_value names = names_of(sb, plugin); names != SB_NIL; names = sb_cdr(names)) {
        sb_value folded = name_as_read(sb, sb_car(names), env);
        if (!plugin_provides(plugin, folded) && !sb_why_forbidden(sb, env, folded))
            sb_import(sb, plugin->env, sb_car(names), env, folded);
    }
}

void sb_load_plugin(sb_interp *sb, const char *name, bool again) {
    sb_check_access(sb, "load a plugin");
    struct plugin *plugin = plugin_need(sb, name, NULL);
    if (again && plugin->state == PLUGIN_INSTALLED)
        plugin = install_anew(sb, plugin);
    plugin_add_to_program(sb, plugin);
}

sb_env *sb_plugin_env(sb_interp *sb, const char *name) {
    if (is_path(name))
        sb_check_access(sb, "load a plugin");
    /* A bundled plugin that asks for another means the bundled one. */
    const struct plugin *asking = plugin_of_env(current_owner(sb));
    struct plugin *plugin = asking && catalogue_plugin(sb, sb_symbol(name))
                                ? plugin_find(sb, name, asking->path)
                                : plugin_find(sb, name, NULL);
    if (!plugin)
        return NULL;
    if (!plugin->is_bundled && plugin->state == PLUGIN_WAITING)
        sb_check_access(sb, "load a plugin");
    if (!sb->loader->listed)
        sb_base_env(sb);
    plugin_install(sb, plugin, true);
    return plugin->env;
}

static sb_value describe(sb_interp *sb, void *name) {
    return sb_string(sb,
                     plugin_describe(sb, plugin_need(sb, sb_string_text(sb, name, NULL), NULL)));
}

sb_value sb_list_plugins(sb_interp *sb) {
    sb_list_builder plugins = {0};
    for (sb_value files = all_plugin_files(sb, false); files != SB_NIL; files = sb_cdr(files)) {
        sb_value name = sb_car(sb_car(files));
        sb_result description = sb_try(sb, describe, name);
        if (description.status != SB_FAILED)
            sb_list_add(sb, &plugins, sb_list(sb, 2, name, sb_rethrow(sb, description)));
    }
    return sb_list_finish(&plugins, SB_NIL);
}
