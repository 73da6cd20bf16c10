/* What the loop for a terminal and the loop for a pipe share, and what they offer to plugins. */
#include "loop.h"

#include <unistd.h>

#include "../output.h"
#include "../signals.h"
#include "prompt.h"

/* A process has one standard input, and so one prompt. */
static struct {
    command_session *session;
    sb_value pipe;
    /* If a run is waiting for the entry in hand, an error object with its place and its calls. */
    sb_value waiting;
} prompt;

static sb_value call_evaluator(sb_interp *sb, void *form) {
    return sb_call(sb, sb_get(sb, "prompt", sb_tag("evaluate")), SB_ARGS(form));
}

sb_result evaluate_entry(command_session *session, sb_value form) {
    return sb_get(session->sb, "prompt", sb_tag("evaluate"))
               ? sb_try(session->sb, call_evaluator, form)
               : session_evaluate(session, form);
}

/* `it` is given as an import and not as a definition, so a program that defines `it` keeps its
 * own. */
static void name_answer(sb_interp *sb, sb_value value) {
    static const char key;
    sb_env **answers = sb_state(sb, &key, sizeof(sb_env *));
    sb_env *global = sb_global_env(sb);
    sb_value name = sb_symbol("it");
    bool is_first = !*answers;
    if (is_first)
        *answers = sb_make_top_env(sb);
    sb_define(sb, *answers, name, value);
    if (is_first && !sb_lookup(sb, global, name) && !sb_lookup_keyword(sb, global, name))
        sb_import(sb, *answers, name, global, name);
}

void show_answer(sb_interp *sb, sb_value value) {
    sb_args each = sb_values_of(&value);
    if (each.count > 0 && each.at[0] != SB_UNSPECIFIED)
        name_answer(sb, each.at[0]);
    write_values(sb, value);
}

/* A slip of the fingers, such as a misspelt name, should not take away the error before it. */
static bool is_slip(const sb_error_info *info) {
    return info->call_count == 0 || (info->call_count == 1 && info->kind == sb_symbol("unbound") &&
                                     info->calls[0].procedure == SB_FALSE);
}

/* At a breakpoint, what is typed runs on top of the stopped program. If it fails, the stopped
 * program's pending calls are left out of its report. */
static void leave_out_run(sb_error_info *info, const sb_error_info *waiting) {
    if (info->expression == waiting->expression) {
        info->expression = NULL;
        info->position = (sb_position){0};
    }
    if (!info->calls_cut && info->call_count >= waiting->call_count)
        info->call_count -= waiting->call_count;
}

void keep_error(sb_interp *sb, sb_result result) {
    sb_error_info *info = is_error(result) ? sb_error_info_of(result.value) : NULL;
    if (info && prompt.waiting)
        leave_out_run(info, sb_error_info_of(prompt.waiting));
    else if (info && !is_slip(info))
        sb_set_setting(sb, "last-error", result.value);
}

bool is_inside_run(void) {
    return prompt.waiting != NULL;
}

static sb_value take_entry(sb_interp *sb, SB_UNUSED sb_args args) {
    sb_result result = {SB_OK, SB_UNSPECIFIED};
    if (!prompt.pipe && !isatty(STDIN_FILENO))
        prompt.pipe = sb_open_source_stream(sb, "<stdin>", sb_current_port(sb, SB_INPUT));
    sb_value outer = prompt.waiting;
    prompt.waiting = sb_make_error(sb, "error", sb_string(sb, ""), SB_NIL);
    bool has_entry = prompt.pipe ? take_piped_entry(prompt.session, prompt.pipe, &result)
                                 : take_typed_entry(prompt.session, &result);
    prompt.waiting = outer;
    if (result.status == SB_EXITED || (prompt.pipe && ends_pipe(prompt.session, result)))
        sb_rethrow(sb, result);
    if (!prompt.pipe)
        time_limit_start(prompt.session->options->max_time);
    return sb_boolean(has_entry);
}

void renew_prompt(command_session *session) {
    static const sb_primitive take = {"take-entry", take_entry, "",
                                      "Runs one entry, or gives #f at the end of the input."};
    sb_set_setting(session->sb, "prompt", sb_make_primitive(session->sb, &take, NULL));
}

void install_prompt(command_session *session, sb_value pipe) {
    prompt.session = session;
    prompt.pipe = pipe;
    renew_prompt(session);
}
