/* Stopping a program, and letting it go on. An observer sees each expression start, and at a stop
 * it takes entries from the prompt before it returns. */
#include "debugger.h"

enum pace {
    /* Only breakpoints stop it. */
    RUNNING,
    /* It stops at the next expression. */
    STEPPING,
    /* The same, once `awaited` has its value. */
    FINISHING,
    /* The input has ended, so nothing stops it until the next top-level form. */
    UNATTENDED,
    GIVING_UP
};

struct stopping {
    enum pace pace;
    /* The expression that it has stopped before, or NULL. */
    const sb_event *stop;
    bool is_resumed;
    /* The event whose value is to be shown, and the words for it. */
    const sb_event *awaited;
    const char *awaited_text;
};

static struct stopping *stopping_of(sb_interp *sb) {
    static const char key;
    return sb_state(sb, &key, sizeof(struct stopping));
}

static void start_line(sb_interp *sb) {
    if (sb_port_column(output(sb)) > 0)
        sb_write_text(sb, output(sb), "\n");
}

static const char *code_text(sb_interp *sb, const sb_event *event) {
    return sb_brief_code(sb, event->expression, event->position, CODE_WIDTH);
}

/* The call whose body an event is in, or NULL. */
static const sb_event *call_around(const sb_event *event) {
    while (event && !sb_event_frame(event))
        event = event->parent;
    return event;
}

static const char *call_text(sb_interp *sb, const sb_event *call) {
    const char *name = sb_describe(sb, call->procedure)->name;
    sb_value procedure = name ? sb_symbol(name) : call->procedure;
    return sb_brief(sb, sb_cons(sb, procedure, call->arguments), CODE_WIDTH);
}

static sb_value take_entries(sb_interp *sb, void *data) {
    struct stopping *stopping = data;
    sb_value take_entry = sb_setting(sb, "prompt");
    while (!stopping->is_resumed)
        if (!take_entry || sb_call(sb, take_entry, SB_NO_ARGS) == SB_FALSE) {
            stopping->pace = UNATTENDED;
            break;
        }
    return SB_UNSPECIFIED;
}

/* The program must not be able to catch this, so it ends as it would at a limit. */
static void give_up(sb_interp *sb) {
    sb_value error = sb_make_error(sb, "limit", sb_string(sb, "the run was given up"), SB_NIL);
    sb_error_info_of(error)->call_count = 0;
    sb_error_info_of(error)->position = (sb_position){0};
    sb_rethrow(sb, (sb_result){SB_LIMITED, error});
}

static void stop_before(sb_interp *sb, struct stopping *stopping, const sb_event *event) {
    const sb_event *call = call_around(event);
    start_line(sb);
    sb_printf(sb, output(sb), "Stopped %s%s, %s\n  %s\n", call ? "in " : "at top level",
              call ? call_text(sb, call) : "", place_text(sb, event->position),
              code_text(sb, event));
    *stopping = (struct stopping){.pace = RUNNING, .stop = event};
    frames_of_stop(sb, sb_make_error(sb, "stop", sb_string(sb, "stopped"), SB_NIL), event->env);
    sb_result result = sb_try(sb, take_entries, stopping);
    frames_of_stop(sb, NULL, NULL);
    stopping->stop = NULL;
    sb_rethrow(sb, result);
    if (stopping->pace == GIVING_UP)
        give_up(sb);
    watch_if_needed(sb);
}

static void enter(sb_interp *sb, sb_event *event) {
    struct stopping *stopping = stopping_of(sb);
    if (stopping->pace == UNATTENDED || stopping->pace == GIVING_UP)
        return;
    if (is_at_breakpoint(sb, event) || (stopping->pace == STEPPING && is_written(event)))
        stop_before(sb, stopping, event);
}

static void leave(sb_interp *sb, sb_event *event, sb_value value) {
    struct stopping *stopping = stopping_of(sb);
    if (event == stopping->awaited) {
        start_line(sb);
        if (value)
            sb_printf(sb, output(sb), "%s => %s\n", stopping->awaited_text,
                      sb_brief(sb, value, CODE_WIDTH));
        *stopping = (struct stopping){.pace = STEPPING};
    }
    if (event->depth == 0 && (!event->env || !sb_env_parent(event->env))) {
        *stopping = (struct stopping){.pace = RUNNING};
        watch_if_needed(sb);
    }
}

void watch_if_needed(sb_interp *sb) {
    static const sb_observer observer = {.enter = enter, .leave = leave, .most_pending = SIZE_MAX};
    const struct stopping *stopping = stopping_of(sb);
    if (has_breakpoints(sb) || stopping->stop || stopping->pace != RUNNING)
        sb_add_observer(sb, &observer);
    else
        sb_remove_observer(sb, &observer);
}

void check_not_stopped(sb_interp *sb) {
    if (stopping_of(sb)->stop)
        sb_error(sb, "a program is stopped, and only one can be watched\n"
                     "Type ,continue or ,top first.");
}

static const sb_event *the_stop(sb_interp *sb) {
    if (!stopping_of(sb)->stop)
        sb_error(sb, "no program is stopped\nSet a breakpoint with ,break NAME, or start with "
                     ",into EXPRESSION. After an error, a program cannot go on.");
    return stopping_of(sb)->stop;
}

/* Lets the program go on. An event in tail position may be dropped before it has a value, so this
 * waits for the outermost event that will get the same value. */
static sb_value resume(sb_interp *sb, enum pace pace, const sb_event *awaited, const char *text) {
    struct stopping *stopping = stopping_of(sb);
    while (awaited && awaited->is_tail)
        awaited = awaited->parent;
    *stopping = (struct stopping){pace, the_stop(sb), true, awaited, text};
    return SB_UNSPECIFIED;
}

sb_value go_on(sb_interp *sb, SB_UNUSED sb_args args) {
    return resume(sb, RUNNING, NULL, NULL);
}

static sb_value start_on(sb_interp *sb, sb_value form) {
    check_not_stopped(sb);
    stopping_of(sb)->pace = STEPPING;
    watch_if_needed(sb);
    sb_result result = sb_run_forms(sb, form);
    *stopping_of(sb) = (struct stopping){.pace = RUNNING};
    watch_if_needed(sb);
    return sb_rethrow(sb, result);
}

sb_value step_into(sb_interp *sb, sb_args args) {
    const char *text = sb_text_arg(sb, args, 0);
    if (*text)
        return start_on(sb, read_one_form(sb, text));
    return resume(sb, STEPPING, the_stop(sb), code_text(sb, the_stop(sb)));
}

sb_value step_over(sb_interp *sb, SB_UNUSED sb_args args) {
    return resume(sb, FINISHING, the_stop(sb), code_text(sb, the_stop(sb)));
}

sb_value step_out(sb_interp *sb, SB_UNUSED sb_args args) {
    const sb_event *call = call_around(the_stop(sb));
    return call ? resume(sb, FINISHING, call, call_text(sb, call))
                : resume(sb, RUNNING, NULL, NULL);
}

sb_value go_to_top(sb_interp *sb, SB_UNUSED sb_args args) {
    leave_frames(sb);
    return stopping_of(sb)->stop ? resume(sb, GIVING_UP, NULL, NULL) : SB_UNSPECIFIED;
}
