/* What the parts of the loader share.
 *
 *     search.c      finds the files of plugins and dialects
 *     catalogue.c   knows what each bundled plugin provides, without opening it
 *     install.c     opens a plugin and runs its install function
 *     entries.c     sb_put and sb_get, with the journal that undoes a failed install
 *     plugins.c     gives a plugin's names and entries to an environment
 *     dialect_file.c and dialects.c   read a dialect, and carry it out */
#ifndef CORE_LOADER_LOADER_H
#define CORE_LOADER_LOADER_H

#include "machine/globals.h"
#include "values/interp.h"

enum plugin_state {
    PLUGIN_WAITING,
    PLUGIN_REQUIRING,
    PLUGIN_INSTALLING,
    PLUGIN_INSTALLED
};

struct plugin {
    const char *name;
    const char *path;
    const char *description;
    sb_env *env;
    enum plugin_state state;
    bool is_bundled;
    /* Its file may have changed since this process first opened it. */
    bool must_reopen;
    /* A dialect or the program asked for it, rather than other plugins' code mentioning one of its
     * names. Only then may its entries replace others. */
    bool is_chosen;
    /* Its entries, except those for keywords, which are names in `env`. */
    struct entry *entries;
    size_t entry_count;
    /* It looked at the program's language while it was installed. */
    bool wraps_language;
    /* A list of the names of the options that it declares. */
    sb_value options;

    /* From the catalogue, or NULL: its names and options, separated by spaces. */
    const char *listed_names;
    const char *listed_options;
    /* Whether it has entries that must be there before any of its names is used. */
    bool has_language_entries;
    bool has_shared_entries;
};

/* What an entry was before a plugin changed it. */
struct change {
    struct entry before;
    struct plugin *plugin;
    struct change *earlier;
};

struct loader {
    const char *home;
    /* From the catalogue's names, from the names and paths asked for, and from environments. */
    sb_map *catalogue;
    sb_map *plugins;
    sb_map *by_env;
    /* The catalogue's plugins as a list, or NULL if there is no catalogue. */
    sb_value listed;
    sb_env *base;
    /* Plugins' names, as lists: for the dialect that is chosen next, and for the present one. */
    sb_value left_out;
    sb_value was_left_out;
    /* From an option's name to its value, and to its choices. */
    sb_map *options;
    sb_map *declared_options;
    struct change *journal;
};

/* search.c */
bool is_path(const char *name);
/* These give a file's path or NULL. `beside` is the file that asks, or NULL. */
const char *path_beside(sb_interp *sb, const char *beside, const char *name);
const char *find_dialect_file(sb_interp *sb, const char *name, const char *beside);
const char *find_plugin_file(sb_interp *sb, const char *name, const char *beside, bool *is_bundled);
/* Lists of `(name . path)`, both strings, in order of name. */
sb_value all_dialect_files(sb_interp *sb);
sb_value all_plugin_files(sb_interp *sb, bool bundled_only);
/* The text of a file, with a zero byte after it, or NULL with `errno` set. */
char *read_whole_file(sb_interp *sb, const char *path, size_t *size);
bool has_suffix(const char *text, const char *suffix);
/* The next of some words that spaces separate, as a symbol, or NULL at the end of the line. */
sb_value next_word(const char **text);
bool has_word(const char *text, sb_value word);

/* catalogue.c */
void catalogue_read(sb_interp *sb);

/* install.c */
void plugin_install(sb_interp *sb, struct plugin *plugin, bool is_chosen);
/* The description in a plugin's file, which is not installed. */
const char *plugin_describe(sb_interp *sb, struct plugin *plugin);

/* entries.c */
void entries_choose(sb_interp *sb, struct plugin *plugin);
/* Undoes the changes since `mark` that chosen plugins made, and those of `failed`. */
void entries_undo(sb_interp *sb, const struct change *mark, const struct plugin *failed);

/* plugins.c */
struct plugin *plugin_make(sb_interp *sb, const char *name, const char *path);
struct plugin *plugin_of_env(sb_interp *sb, const sb_env *env);
/* NULL if there is none; `plugin_need` raises the error instead. */
struct plugin *plugin_find(sb_interp *sb, const char *name, const char *beside);
struct plugin *plugin_need(sb_interp *sb, const char *name, const char *beside);
bool plugin_provides(const struct plugin *plugin, sb_value name);
/* Installs what cannot wait for first use in `to`. */
void plugin_prepare(sb_interp *sb, struct plugin *plugin, const sb_env *to);
void plugin_give_entry(sb_interp *sb, struct entry entry, sb_env *to);
void plugin_give(sb_interp *sb, struct plugin *plugin, sb_env *to);

/* The same for the program, with each name also in the letter case of its dialect. */
void plugin_add_to_program(sb_interp *sb, struct plugin *plugin);

/* dialects.c */
void dialect_use(sb_interp *sb, const char *name);

/* options.c */
void options_start(sb_interp *sb);
/* Gives the core the options that it reads often. */
void options_refresh(sb_interp *sb);
/* What is wrong with an option, or NULL. */
const char *option_fault(sb_interp *sb, sb_value name, const char *value);

/* embed.c */
sb_value evaluate_port(sb_interp *sb, sb_value port, sb_env *env);

#endif
