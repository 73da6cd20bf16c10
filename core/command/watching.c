/* Turns on the plugins that watch a run. They are ordinary plugins: the command knows only the
 * names of the procedures that start and stop them. */
#include "watching.h"

#include "output.h"
#include "signals.h"

/* The name is looked up in the plugin, since the program may have given it another meaning. */
sb_value call_plugin(sb_interp *sb, const char *plugin, const char *name, sb_args args) {
    sb_env *env = sb_plugin_env(sb, plugin);
    sb_value procedure = env ? sb_lookup(sb, env, sb_symbol(name)) : NULL;
    if (!procedure)
        sb_error_of_kind(sb, "plugin", "the plugin %s does not provide %s", plugin, name);
    return sb_rethrow(sb, sb_run_call(sb, procedure, args));
}

void start_plugin(sb_interp *sb, const char *plugin, const char *name, sb_args args) {
    sb_rethrow(sb, sb_use_plugin(sb, plugin));
    call_plugin(sb, plugin, name, args);
}

void start_tracing(command_session *session, const char *style) {
    sb_interp *sb = session->sb;
    start_plugin(sb, "tracer", "start-tracing", SB_ARGS(style ? sb_string(sb, style) : SB_FALSE));
    session->tracing = true;
}

void stop_tracing(command_session *session) {
    if (session->tracing)
        call_plugin(session->sb, "tracer", "stop-tracing", SB_NO_ARGS);
    session->tracing = false;
}

void start_watching(command_session *session) {
    sb_interp *sb = session->sb;
    const command_options *options = session->options;
    if (options->diagram) {
        sb_value path = sb_string(sb, options->diagram);
        start_plugin(sb, "diagram", "start-diagram",
                     options->keep_frames ? SB_ARGS(path, SB_TRUE) : SB_ARGS(path));
        session->drawing = true;
        signals_outlive_closed_pipe();
    }
    if (options->step)
        start_plugin(sb, "stepper", "start-stepping", SB_ARGS(sb_boolean(options->step_all)));
    if (options->trace)
        start_tracing(session, options->trace_style);
}

static sb_value finish_diagram(sb_interp *sb, void *error) {
    call_plugin(sb, "diagram", "finish-diagram", SB_ARGS(error));
    sb_flush_all(sb);
    return SB_UNSPECIFIED;
}

/* A plugin that holds unsaved work, as the turtle may, lists a procedure in this setting. */
static sb_value save_work(sb_interp *sb, SB_UNUSED void *data) {
    for (sb_value rest = sb_setting(sb, "at-end"); rest && sb_is_pair(rest); rest = sb_cdr(rest))
        sb_call(sb, sb_car(rest), SB_NO_ARGS);
    return SB_UNSPECIFIED;
}

static sb_result finish_drawing(command_session *session, sb_result last) {
    if (!session->drawing)
        return (sb_result){SB_OK, SB_UNSPECIFIED};
    session->drawing = false;
    /* A run that is out of time is drawn too. Drawing calls the program's `print` handlers, so it
     * needs a limit as well. */
    time_limit_resume(session->options->max_time, "the diagram was written");
    sb_result result = sb_try(session->sb, finish_diagram, is_error(last) ? last.value : SB_FALSE);
    time_limit_start(0);
    return result;
}

sb_result finish_watching(command_session *session, sb_result last) {
    sb_result drawn = finish_drawing(session, last);
    /* Whoever checks many programs, or confines one, has not asked for its files. */
    if (drawn.status != SB_OK || session->options->action != ACTION_RUN ||
        session->options->sandbox)
        return drawn;
    return sb_try(session->sb, save_work, NULL);
}
