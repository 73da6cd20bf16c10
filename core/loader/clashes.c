/* Telling the user when a plugin undoes another. */
#include "loader/clashes.h"

#include "table/dispatch.h"
#include "table/wrappers.h"
#include <string.h>

static bool requires(const sb_env *plugin, const char *name) {
    for (sb_value rest = plugin->required; rest != SB_NIL; rest = sb_cdr(rest))
        if (strcmp(sb_to_env(sb_car(rest))->plugin_name, name) == 0 ||
            requires(sb_to_env(sb_car(rest)), name))
            return true;
    return false;
}

static const struct entry *entry_in(sb_interp *sb, sb_env *language, struct address address) {
    if (address.key.kind == SB_KEY_KEYWORD && address.operation == operations.eval)
        return global_keyword_entry(sb, global_resolve(sb, language, address.key.first));
    address.env = language;
    return dispatch_get(sb, address);
}

static bool is_usual(sb_interp *sb, struct address address, sb_value handler) {
    const struct entry *usual = entry_in(sb, sb_base_env(sb), address);
    return usual && usual->item == handler;
}

static void warn(sb_interp *sb, const struct plugin *plugin, const char *other, const char *why) {
    sb_warn(sb, (sb_position){0},
            "the plugins %s and %s cannot both hold: %s\nLeave one of them out, with --without or "
            "a drop line.",
            other, plugin->name, why);
}

static void check_replacement(sb_interp *sb, const struct plugin *plugin, struct entry entry,
                              sb_env *to) {
    const struct entry *present = entry_in(sb, to, entry.address);
    if (!present || present->item == entry.item || is_wrapper_item(entry.item) ||
        (entry.item && is_wrapped(sb, entry.item)))
        return;
    struct entry replaced = *present;
    if (is_usual(sb, entry.address, replaced.item) || strcmp(replaced.plugin, "program") == 0 ||
        strcmp(replaced.plugin, plugin->name) == 0 || requires(plugin->env, replaced.plugin))
        return;
    warn(sb, plugin, replaced.plugin,
         sb_format(sb, "%s replaces the entry for %V and %V", plugin->name, entry.address.operation,
                   entry.address.key.first));
}

static bool is_for_calls(struct address address) {
    return address.operation == operations.eval && address.key.kind == SB_KEY_TAG &&
           address.key.first == sb_symbol("pair");
}

/* Only the usual handler for calls, and what hands on to it, goes through the stages. */
static void check_stages(sb_interp *sb, const struct plugin *plugin, sb_env *to) {
    struct address calls = {operations.eval, sb_tag("pair"), to};
    const struct entry *present = dispatch_get(sb, calls);
    bool has_stage = false;
    bool replaces_calls = false;
    for (size_t i = 0; i < plugin->package.entry_count; i++) {
        struct entry entry = plugin->package.entries[i];
        has_stage |= entry.address.operation == operations.call;
        replaces_calls |= is_for_calls(entry.address) && !is_wrapper_item(entry.item) &&
                          !is_usual(sb, calls, wrapper_bottom(sb, entry.item));
    }
    if (has_stage && present && !is_usual(sb, calls, wrapper_bottom(sb, present->item)))
        warn(sb, plugin, present->plugin,
             sb_format(sb, "%s makes calls in its own way", present->plugin));
    for (const struct entry *entry = NULL;
         replaces_calls && (entry = table_next(dispatch_table(sb), entry));)
        if (entry->address.operation == operations.call && entry->address.env == to)
            warn(sb, plugin, entry->plugin,
                 sb_format(sb, "%s makes calls in its own way", plugin->name));
}

/* Whether the plugin's name might replace another plugin's: `to` has that name, but neither from
 * this plugin nor as the dialect `base` has it. */
static bool is_contested(sb_interp *sb, const struct plugin *plugin, sb_env *to, sb_value name) {
    const struct global *present = global_find(to, name);
    if (!present || !present->from_env)
        return to->shared || (present && present->is_keyword);
    if (present->from_env == plugin->env)
        return false;
    sb_env *base = sb_base_env(sb);
    const struct global *usual = global_find(base, name);
    return !usual || usual->from_env != present->from_env;
}

/* A plugin with no language entries can clash only by a keyword. The catalogue lists its names, so
 * most plugins are cleared without the cost of installing them. */
static bool may_clash(sb_interp *sb, const struct plugin *plugin, sb_env *to) {
    if (!plugin->listed_names || plugin->has_language_entries)
        return true;
    const char *text = plugin->listed_names;
    for (sb_value name; (name = next_word(&text));)
        if (is_contested(sb, plugin, to, name))
            return true;
    return false;
}

void warn_of_clashes(sb_interp *sb, struct plugin *plugin, sb_env *to) {
    plugin_prepare(sb, plugin, to);
    if (!may_clash(sb, plugin, to))
        return;
    plugin_install(sb, plugin, false);
    for (sb_value names = sb_env_names(sb, plugin->env); names != SB_NIL; names = sb_cdr(names)) {
        const struct entry *keyword =
            global_keyword_entry(sb, global_find(plugin->env, sb_car(names)));
        const sb_map *wrapped = plugin->package.wrapped_keywords;
        if (keyword && !(wrapped && sb_map_get(wrapped, sb_car(names))))
            check_replacement(sb, plugin, *keyword, to);
    }
    for (size_t i = 0; i < plugin->package.entry_count; i++) {
        struct entry entry = plugin->package.entries[i];
        if (dispatch_is_language(entry.address.operation, entry.address.key))
            check_replacement(sb, plugin, entry, to);
    }
    check_stages(sb, plugin, to);
}
