/* How environments and global variables lie in memory. */
#ifndef CORE_ENVIRONMENTS_ENV_H
#define CORE_ENVIRONMENTS_ENV_H

#include "environments/weak_lists.h"

enum env_kind {
    ENV_TOP,
    ENV_SCOPE,
    ENV_FRAME
};

/* The names of a scope, in order. Its frames share them, until one of those gets a name more. */
struct names {
    sb_value *at;
    size_t count;
    /* From a name to its index, once there are too many to search. */
    sb_map *index;
    /* The parameters come first. If `has_rest`, the last of them takes a list. */
    size_t parameter_count;
    bool has_rest;
    /* Whether a frame has gained a keyword, or a variable that hides one. */
    bool changes_keywords;
    /* The top level in which these names have been marked `is_hidden`, or NULL. That is done once a
     * frame with them calls a procedure with dynamic scope. */
    sb_env *exposed_in;
};

struct sb_env {
    sb_object header;
    enum env_kind kind : 8;
    /* A scope that needs a frame at run time. */
    bool open;
    /* A top-level environment whose code is a plugin's. */
    bool is_plugin;
    /* Whether `names` and `slots` may grow in place. */
    bool owns_names;
    /* A frame that has gained or lost a name since it was made. */
    bool has_grown;
    /* A frame whose parent is its caller's environment, or the scope of such frames. */
    bool is_dynamic;
    /* Whether `eval` has met a form here that may define names when it runs. */
    bool may_grow;
    union {
        /* For a dynamic frame: how many such frames it and its callers come to, up to a limit. */
        uint8_t chain_length;
        /* For an open scope: the size of its frames. */
        uint8_t frame_granules;
        /* For a top level: whether a caller's variable may hide a keyword, or be one. */
        bool has_exposed_keywords;
    };
    sb_env *parent;
    sb_env *top;
    union {
        struct {
            struct names *names;
            /* For each name: in a frame its value, in a scope its `struct variable`, and in either
             * a `struct local_keyword`. NULL before it has one. */
            sb_value *slots;
            /* For a frame, the scope that it was made from. */
            sb_env *scope;
            /* For an open scope, the variable that holds its frame. A frame has no such member: its
             * first slots lie here instead. */
            struct variable *frame;
            /* For a scope: what `run_time_env` gave, and how many scopes are around it. */
            sb_env *at_run_time;
            uint32_t depth;
            /* A few scopes of a deep nest remember where names were found: see scopes.c. */
            bool is_searched_by_shortcut;
            struct shortcuts *shortcuts;
        };
        struct {
            /* From a name to its `struct global`. */
            sb_map *globals;
            /* The same globals as a list, newest first. */
            sb_value order;
            /* The name of the plugin that these names belong to, or NULL. */
            const char *plugin_name;
            /* For a plugin that is installed on first use, the function that does it. */
            void (*load)(sb_interp *sb, sb_env *env);
            /* The environments of the plugins that it requires, as a list. */
            sb_value required;
            /* What that plugin has put in the table. */
            struct package *package;
            /* The environment that holds its language entries and options: see languages.h. NULL
             * stands for the program's. */
            sb_env *language;
            /* For a file that was loaded in a dialect of its own: the top level of the program. The
             * file's definitions go there, and it finds there each name that its dialect lacks. */
            sb_env *shared;
            /* In an environment that holds a language: that language's options. */
            struct language_options *options;
        };
    };
};

struct global;

/* The compiled code that relies on a global keeping its value. machine/guards.c fills it in. */
struct guards {
    /* Called just before the value changes, or when a frame first hides the name. */
    void (*give_up)(struct global *global, bool is_only_hidden);
    struct weak_list *dependents;
};

/* One name in one top-level environment. */
struct global {
    /* NULL if it is unbound or a keyword. */
    sb_value value;
    /* Whether an assignment must do more than store: see `global_define`. */
    bool watched;
    /* Whether compiled code ever relied on its value in vain. */
    bool unstable;
    bool is_keyword;
    /* Whether a frame may have a variable of this name that `eval` could not foresee. */
    bool is_hidden;
    /* Whether it was defined here rather than imported. */
    bool defined;
    /* Whether code may hold it, and whether its import is being traced just now. */
    bool is_mentioned;
    bool is_resolving;
    /* The code that relies on its present value, or NULL. */
    struct guards *guards;
    sb_value name;
    sb_env *env;
    /* Where it is imported from. `source` is found when the name is first used. */
    sb_env *from_env;
    sb_value from_name;
    struct global *source;
    /* The globals that took their meaning from this one. */
    struct weak_list *importers;
    /* For a keyword that is no part of a language, its entry: see `global_keyword_entry`. */
    const struct entry *entry;
    /* For a renamed identifier, its global in the next top level that has one. */
    struct global *next;
};

#endif
