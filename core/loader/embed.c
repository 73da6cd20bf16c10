/* What a host program calls: making an interpreter, and running code in it. */
#include "eval/eval.h"
#include "eval/observe.h"
#include "loader/loader.h"
#include "machine/run.h"
#include "table/dispatch.h"
#include "text/text.h"
#include "values/heap.h"
#include <gc/gc.h>

struct text {
    const char *name;
    const char *text;
};

struct call {
    sb_value procedure;
    sb_args args;
};

static sb_value start(sb_interp *sb, SB_UNUSED void *data) {
    sb_check_depth(sb);
    sb->states = sb_make_map(sb);
    sb->settings = sb_make_map(sb);
    sb->retained = sb_make_map(sb);
    sb->global = top_env_make(sb, false, NULL);
    sb->optimising = true;
    sb->loader = NEW(sb, struct loader);
    *sb->loader = (struct loader){.catalogue = sb_make_map(sb),
                                  .plugins = sb_make_map(sb),
                                  .by_env = sb_make_map(sb),
                                  .left_out = SB_NIL,
                                  .was_left_out = SB_NIL,
                                  .options = sb_make_map(sb),
                                  .declared_options = sb_make_map(sb)};
    dispatch_start(sb);
    dynamic_start(sb);
    eval_start(sb);
    text_install(sb);
    options_start(sb);
    catalogue_read(sb);
    return SB_UNSPECIFIED;
}

sb_interp *sb_open(void) {
    heap_start();
    sb_interp *sb = GC_malloc(sizeof *sb);
    if (!sb || !(sb->request = GC_malloc(sizeof *sb->request)))
        return NULL;
    machine_start(sb);
    if (sb_try(sb, start, NULL).status == SB_OK)
        return sb;
    machine_stop(sb);
    return NULL;
}

static sb_value flush(sb_interp *sb, SB_UNUSED void *data) {
    sb_flush_all(sb);
    return SB_UNSPECIFIED;
}

void sb_close(sb_interp *sb) {
    sb_try(sb, flush, NULL);
    machine_stop(sb);
}

void sb_leave_out(sb_interp *sb, const char *plugin) {
    sb->loader->left_out = sb_cons(sb, sb_symbol(plugin), sb->loader->left_out);
}

void sb_on_warning(sb_interp *sb,
                   void (*receive)(sb_interp *sb, sb_position position, const char *text)) {
    sb->on_warning = receive;
}

static sb_value use_dialect(sb_interp *sb, void *name) {
    dialect_use(sb, name);
    return SB_UNSPECIFIED;
}

sb_result sb_use_dialect(sb_interp *sb, const char *name) {
    sb_result result = sb_try(sb, use_dialect, (void *)name);
    if (result.status == SB_OK)
        sb->loader->was_left_out = sb->loader->left_out;
    sb->loader->left_out = SB_NIL;
    return result;
}

bool sb_is_left_out(sb_interp *sb, const char *plugin) {
    for (sb_value rest = sb->loader->was_left_out; sb_is_pair(rest); rest = sb_cdr(rest))
        if (sb_car(rest) == sb_symbol(plugin))
            return true;
    return false;
}

static sb_value use_plugin(sb_interp *sb, void *name) {
    plugin_add_to_program(sb, plugin_need(sb, name, NULL));
    return SB_UNSPECIFIED;
}

sb_result sb_use_plugin(sb_interp *sb, const char *name) {
    return sb_try(sb, use_plugin, (void *)name);
}

struct top_level_form {
    sb_value forms;
    sb_env *env;
};

static sb_value run_top_level_form(sb_interp *sb, void *data) {
    const struct top_level_form *form = data;
    sb_value thunk = sb_compile(sb, form->forms, form->env);
    sb_value driver = dispatch_language_type(sb, form->env, operations.top_level, &any_type);
    return driver ? sb_call(sb, driver, SB_ARGS(thunk)) : sb_call(sb, thunk, SB_NO_ARGS);
}

static sb_value abandon_events(sb_interp *sb, void *mark) {
    observe_abandon(sb, mark);
    return SB_UNSPECIFIED;
}

/* The form is where an error is reported when no pending call is the program's own. */
static sb_result evaluate_form(sb_interp *sb, sb_value forms, sb_env *env) {
    sb_value outer = sb->top_form;
    sb_event *mark = observe_mark(sb);
    sb->library_call = (struct library_call){0};
    if (text_has_position(forms))
        sb->top_form = text_has_position(sb_car(forms)) ? sb_car(forms) : forms;
    sb_result result = sb_try(sb, run_top_level_form, &(struct top_level_form){forms, env});
    sb->top_form = outer;
    if (observe_mark(sb) != mark)
        sb_try(sb, abandon_events, mark);
    return result;
}

sb_value evaluate_port(sb_interp *sb, sb_value port, sb_env *env) {
    sb_value value = SB_UNSPECIFIED;
    for (sb_value forms; (forms = sb_read_form(sb, port)) != SB_EOF;)
        value = sb_rethrow(sb, evaluate_form(sb, forms, env));
    return value;
}

sb_result sb_run_forms(sb_interp *sb, sb_value forms) {
    return evaluate_form(sb, forms, sb->global);
}

static sb_value run_port(sb_interp *sb, void *port) {
    return evaluate_port(sb, port, sb->global);
}

sb_result sb_run_port(sb_interp *sb, sb_value port) {
    return sb_try(sb, run_port, port);
}

static sb_value run_text(sb_interp *sb, void *data) {
    const struct text *text = data;
    return run_port(sb, sb_open_source(sb, text->name, text->text, strlen(text->text)));
}

sb_result sb_run_text(sb_interp *sb, const char *name, const char *text) {
    return sb_try(sb, run_text, &(struct text){name, text});
}

static sb_value run_file(sb_interp *sb, void *path) {
    return run_port(sb, text_open_trusted_file(sb, path));
}

sb_result sb_run_file(sb_interp *sb, const char *path) {
    return sb_try(sb, run_file, (void *)path);
}

static sb_value run_call(sb_interp *sb, void *data) {
    const struct call *call = data;
    return sb_call(sb, call->procedure, call->args);
}

sb_result sb_run_call(sb_interp *sb, sb_value procedure, sb_args args) {
    return sb_try(sb, run_call, &(struct call){procedure, args});
}
