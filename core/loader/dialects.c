/* Carrying out a dialect: binding its names in a top-level environment. */
#include "loader/clashes.h"
#include "loader/dialect_file.h"
#include "ports/source.h"
#include "reader/reader.h"
#include "table/dispatch.h"
#include <string.h>

/* The dialect that plugins' own code is written in. */
#define BASE_DIALECT "base"

struct work {
    struct dialect *dialect;
    sb_env *env;
};

static struct plugin *plugin_for(sb_interp *sb, const struct step *step) {
    struct plugin *plugin = plugin_find(sb, sb_symbol_name(step->first), step->file);
    if (!plugin)
        step_error(sb, step,
                   sb_format(sb,
                             "there is no plugin named %s\n"
                             "switchboard --list-plugins shows the known ones.",
                             sb_symbol_name(step->first)));
    return plugin;
}

/* `tag:NAME` and `read:TEXT` name entries. */
static bool names_entry(const char *word, struct address address) {
    if (!dispatch_is_language(address.operation, address.key))
        return false;
    /* The stages of a call are part of what a plugin does with the tag `pair`. */
    if (address.operation == operations.call && strcmp(word, "tag:pair") == 0)
        return true;
    const char *prefix = address.key.kind == SB_KEY_NOTATION ? "read:" : "tag:";
    return strncmp(word, prefix, strlen(prefix)) == 0 &&
           strcmp(word + strlen(prefix), sb_symbol_name(address.key.first)) == 0;
}

static void use(sb_interp *sb, const struct step *step, sb_env *env) {
    struct plugin *plugin = plugin_for(sb, step);
    if (!is_installed_file(sb, step->file) && !env->is_plugin)
        warn_of_clashes(sb, plugin, env);
    plugin_give(sb, plugin, env);
}

static void pick(sb_interp *sb, const struct step *step, sb_env *env) {
    struct plugin *plugin = plugin_for(sb, step);
    plugin_prepare(sb, plugin, env);
    bool found = plugin_provides(plugin, step->second);
    if (found)
        sb_import(sb, plugin->env, step->second, env, step->second);
    for (size_t i = 0; i < plugin->package.entry_count; i++) {
        if (names_entry(sb_symbol_name(step->second), plugin->package.entries[i].address)) {
            plugin_give_entry(sb, plugin->package.entries[i], env);
            found = true;
        }
    }
    if (!found)
        step_error(sb, step,
                   sb_format(sb, "the plugin %s has no %s to pick", plugin->name,
                             sb_symbol_name(step->second)));
}

static bool anything_dropped(const struct dialect *dialect) {
    for (size_t i = 0; i < dialect->count; i++)
        if (dialect->steps[i].is_dropped && dialect->steps[i].kind != STEP_FORBID)
            return true;
    return false;
}

static void rebind(sb_interp *sb, const struct work *work, const struct step *step) {
    struct global *old = global_find(work->env, step->first);
    if (!old || !old->from_env) {
        /* The name may be one of a plugin that was left out. */
        if (anything_dropped(work->dialect))
            return;
        step_error(sb, step,
                   sb_format(sb, "no earlier line binds the name %s", sb_symbol_name(step->first)));
    }
    if (step->kind != STEP_HIDE)
        sb_import(sb, old->from_env, old->from_name, work->env, step->second);
    if (step->kind != STEP_ALIAS && step->first != step->second)
        global_define_keyword(sb, old, NULL, NULL);
}

static void bind_names(sb_interp *sb, const struct work *work) {
    for (size_t i = 0; i < work->dialect->count; i++) {
        const struct step *step = &work->dialect->steps[i];
        if (step->kind == STEP_USE && !step->is_dropped)
            use(sb, step, work->env);
        else if (step->kind == STEP_PICK && !step->is_dropped)
            pick(sb, step, work->env);
        else if (step->kind >= STEP_RENAME && step->kind <= STEP_HIDE)
            rebind(sb, work, step);
    }
}

static void set_options(sb_interp *sb, const struct dialect *dialect, sb_env *language) {
    for (size_t i = 0; i < dialect->count; i++) {
        const struct step *step = &dialect->steps[i];
        if (step->kind != STEP_OPTION)
            continue;
        const char *fault = option_fault(sb, step->first, sb_symbol_name(step->second));
        if (fault)
            step_error(sb, step, fault);
        language_set_option(sb, language, step->first, step->second);
    }
}

static bool is_ban(const struct step *step) {
    return step->kind == STEP_FORBID && !step->is_dropped;
}

/* Where preludes run. If the dialect forbids names, that is an environment which keeps those for
 * itself, and shares all others with the program. */
static sb_env *prelude_env(sb_interp *sb, const struct work *work) {
    sb_env *env = work->env;
    for (size_t i = 0; i < work->dialect->count; i++) {
        const struct step *step = &work->dialect->steps[i];
        const struct global *global =
            is_ban(step) ? global_find(work->env, name_as_read(sb, step->first, work->env)) : NULL;
        if (!global || !global->from_env)
            continue;
        if (env == work->env)
            env = sb_make_top_env(sb);
        sb_import(sb, global->from_env, global->from_name, env, global->name);
    }
    if (env != work->env) {
        env->shared = work->env;
        env->language = work->env->language;
    }
    return env;
}

/* A prelude is Scheme text, whatever reader and pass the dialect has. */
static void run_prelude(sb_interp *sb, const struct step *step, sb_env *env) {
    sb_value port = source_open_trusted(sb, sb_symbol_name(step->first));
    sb_read_as(port, env);
    as_port(port)->is_scheme = true;
    evaluate_port(sb, port, env);
}

/* A misspelt name would forbid nothing, and nobody would notice. */
static void forbid(sb_interp *sb, const struct step *step, sb_env *env) {
    sb_value name = name_as_read(sb, step->first, env);
    const struct global *global = global_find(env, name);
    if (!(global && global_is_bound(global)) && sb_plugins_providing(sb, name) == SB_NIL &&
        sb_libraries_providing(sb, name) == SB_NIL && !sb_why_forbidden(sb, env, name))
        step_error(sb, step, sb_format(sb, "cannot forbid %v: nothing has that name", name));
    sb_forbid(sb, env, name, sb_symbol_name(step->second));
}

/* A dialect's folder may carry libraries too. */
static void note_folder(sb_interp *sb, const struct dialect *dialect) {
    if (is_installed_file(sb, sb_symbol_name(dialect->identity)))
        return;
    sb_value folder = sb_string(sb, path_beside(sb, sb_symbol_name(dialect->identity), "."));
    sb_value known = sb->loader->dialect_folders ? sb->loader->dialect_folders : SB_NIL;
    for (sb_value rest = known; rest != SB_NIL; rest = sb_cdr(rest))
        if (sb_string_compare(sb_car(rest), folder) == 0)
            return;
    sb->loader->dialect_folders = sb_cons(sb, folder, known);
}

static sb_value carry_out(sb_interp *sb, void *data) {
    const struct work *work = data;
    note_folder(sb, work->dialect);
    bind_names(sb, work);
    if (work->env->is_plugin)
        return SB_UNSPECIFIED;
    work->env->options->dialect = work->dialect->identity;
    set_options(sb, work->dialect, work->env);
    sb_env *env = prelude_env(sb, work);
    for (size_t i = 0; i < work->dialect->count; i++)
        if (work->dialect->steps[i].kind == STEP_PRELUDE)
            run_prelude(sb, &work->dialect->steps[i], env);
    for (size_t i = 0; i < work->dialect->count; i++)
        if (is_ban(&work->dialect->steps[i]))
            forbid(sb, &work->dialect->steps[i], work->env);
    return SB_UNSPECIFIED;
}

void dialect_fill_base(sb_interp *sb, sb_env *base) {
    const char *path = sb_format(sb, "%s/dialects/%s.dialect", sb_home(sb), BASE_DIALECT);
    struct work work = {dialect_read(sb, path), base};
    base->load = NULL;
    sb_result result = sb_try(sb, carry_out, &work);
    if (result.status != SB_OK)
        base->load = dialect_fill_base;
    sb_rethrow(sb, result);
}

void dialect_give_names(sb_interp *sb, const char *name, struct plugin *plugin) {
    bind_names(sb, &(struct work){dialect_find(sb, name), plugin->env});
    for (sb_value rest = sb_reverse(sb, plugin->env->required); rest != SB_NIL; rest = sb_cdr(rest))
        plugin_give(sb, plugin_of_env(sb_to_env(sb_car(rest))), plugin->env);
}

static void leave_out(sb_interp *sb, struct dialect *dialect, const char *name) {
    for (sb_value rest = sb->loader->left_out; rest != SB_NIL; rest = sb_cdr(rest))
        if (!dialect_drop(dialect, sb_car(rest)))
            sb_error_of_kind(sb, "plugin",
                             "cannot leave out %s: the dialect %s does not use a plugin of that "
                             "name\nswitchboard --list-plugins shows the names.",
                             sb_symbol_name(sb_car(rest)), name);
}

/* What the host or the program defined before is still there in the new dialect. */
static void carry_over(sb_interp *sb, sb_env *from, sb_env *to) {
    for (sb_value rest = from->order; rest != SB_NIL; rest = sb_cdr(rest)) {
        const struct global *global = sb_to_object(sb_car(rest));
        if (global->defined)
            sb_import(sb, from, global->name, to, global->name);
    }
}

void dialect_use(sb_interp *sb, const char *name) {
    struct work work = {dialect_find(sb, name), language_make(sb, false)};
    leave_out(sb, work.dialect, name);
    sb_env *old_global = sb->global;
    const struct change *mark = sb->journal;
    sb->global = work.env;
    sb_result result = sb_try(sb, carry_out, &work);
    if (result.status == SB_OK) {
        carry_over(sb, old_global, work.env);
    } else {
        entries_undo(sb, mark, NULL);
        sb->global = old_global;
    }
    dispatch_forget_cached(sb);
    sb_rethrow(sb, result);
}

/* Until it is complete, the new environment takes the place of the program's. That is where a
 * prelude's `put-handler` goes, and where a plugin finds the entries that it wraps. */
sb_env *dialect_make_env(sb_interp *sb, struct dialect *dialect) {
    if (!is_installed_file(sb, sb_symbol_name(dialect->identity)))
        sb_check_access(sb, "use a dialect that is not bundled");
    struct work work = {dialect, language_make(sb, false)};
    work.env->language = work.env;
    sb_env *program = sb->global;
    sb_env *installing = sb->installing;
    sb->global = work.env;
    sb->installing = NULL;
    sb_result result = sb_try(sb, carry_out, &work);
    sb->global = program;
    sb->installing = installing;
    dispatch_forget_cached(sb);
    sb_rethrow(sb, result);
    for (sb_value rest = program->options->forbidden; rest != SB_NIL; rest = sb_cdr(rest))
        sb_forbid(sb, work.env, sb_car(sb_car(rest)), sb_symbol_name(sb_cdr(sb_car(rest))));
    return work.env;
}

void sb_leave_out(sb_interp *sb, const char *plugin) {
    sb->loader->left_out = sb_cons(sb, sb_symbol(plugin), sb->loader->left_out);
}

bool sb_is_left_out(sb_interp *sb, const char *plugin) {
    for (sb_value rest = sb->loader->was_left_out; sb_is_pair(rest); rest = sb_cdr(rest))
        if (sb_car(rest) == sb_symbol(plugin))
            return true;
    return false;
}
