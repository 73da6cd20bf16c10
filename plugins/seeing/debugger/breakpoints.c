/* Breakpoints: on a procedure, on a line, and at each (bkpt). */

#include "debugger.h"

#include <stdlib.h>
#include <string.h>

struct breakpoint {
    size_t number;
    /* As it was typed. */
    const char *text;
    /* The name of a procedure, or else a line, of any file unless one is given. */
    sb_value name;
    size_t line;
    const char *file;
    /* A form, or NULL. */
    sb_value test;
    struct breakpoint *next;
};

struct breakpoints {
    struct breakpoint *first;
    size_t made;
    bool stops_at_bkpt;
    /* The call that has just started, if a breakpoint is on its procedure. It stops the program
     * once its frame has been made. */
    const sb_event *call;
};

static struct breakpoints *breakpoints_of(sb_interp *sb) {
    static const char key;
    return sb_state(sb, &key, sizeof(struct breakpoints));
}

bool has_breakpoints(sb_interp *sb) {
    return breakpoints_of(sb)->first || breakpoints_of(sb)->stops_at_bkpt;
}

void stop_at_bkpt(sb_interp *sb) {
    breakpoints_of(sb)->stops_at_bkpt = true;
    watch_if_needed(sb);
}

static bool has_place(const sb_event *event) {
    return event->expression && event->position.source &&
           !sb_source_is_plugin(event->position.source);
}

bool is_written(const sb_event *event) {
    return has_place(event) && sb_is_pair(event->expression) &&
           (sb_is_symbol(sb_car(event->expression)) ||
            !sb_is_identifier(sb_car(event->expression)));
}

static bool is_call_of(sb_interp *sb, const sb_event *event, sb_value name) {
    if (event->procedure == sb_lookup(sb, sb_global_env(sb), name))
        return true;
    bool is_closure = strcmp(sb_type_of(event->procedure)->name, "closure") == 0;
    const char *own_name = is_closure ? sb_describe(sb, event->procedure)->name : NULL;
    return own_name && strcmp(own_name, sb_symbol_name(name)) == 0;
}

/* Text that was typed at the prompt has lines too, but nobody means those. */
static bool is_in_file(const char *path, const char *file) {
    if (!file)
        return path[0] != '<';
    size_t extra = strlen(path) - strlen(file);
    return strlen(path) >= strlen(file) && strcmp(path + extra, file) == 0 &&
           (extra == 0 || path[extra - 1] == '/');
}

/* The parts of an expression that are on its own line do not stop the program again. */
static bool starts_line(const sb_event *event, const struct breakpoint *breakpoint) {
    if (!has_place(event) || sb_position_line(event->position) != breakpoint->line ||
        !is_in_file(sb_source_name(event->position.source), breakpoint->file))
        return false;
    const sb_event *around = event->parent;
    while (around && around->expression && !has_place(around))
        around = around->parent;
    return !around || !around->expression || around->position.source != event->position.source ||
           sb_position_line(around->position) != breakpoint->line;
}

struct test {
    sb_value form;
    sb_env *env;
};

static sb_value run_test(sb_interp *sb, void *data) {
    const struct test *test = data;
    return sb_call(sb, sb_compile(sb, test->form, test->env), SB_NO_ARGS);
}

/* A test that fails stops the program too, so that it can be put right. */
static bool passes_test(sb_interp *sb, const struct breakpoint *breakpoint, sb_env *env) {
    if (!breakpoint->test)
        return true;
    sb_result result = sb_try(sb, run_test, &(struct test){breakpoint->test, env});
    if (result.status != SB_FAILED)
        return sb_rethrow(sb, result) != SB_FALSE;
    sb_printf(sb, output(sb), "The test of breakpoint %zu failed: %s\n", breakpoint->number,
              sb_error_text(sb, result.value));
    return true;
}

static void note_call(sb_interp *sb, struct breakpoints *all, const sb_event *event) {
    for (const struct breakpoint *each = all->first; each; each = each->next)
        if (each->name && is_call_of(sb, event, each->name))
            all->call = event;
}

/* Whether an event is the first evaluation in the body of a call. Calls that the dialect makes for
 * itself may lie between the two, as in `lazy`. */
static bool is_first_in(const sb_event *event, const sb_event *call) {
    const sb_event *around = event->parent;
    while (around && around != call && !around->expression)
        around = around->parent;
    return call && around == call;
}

bool is_at_breakpoint(sb_interp *sb, const sb_event *event) {
    struct breakpoints *all = breakpoints_of(sb);
    if (!event->expression) {
        note_call(sb, all, event);
        return false;
    }
    const sb_event *call = is_first_in(event, all->call) ? all->call : NULL;
    all->call = NULL;
    for (const struct breakpoint *each = all->first; each; each = each->next)
        if ((each->name ? call && is_call_of(sb, call, each->name) : starts_line(event, each)) &&
            passes_test(sb, each, event->env))
            return true;
    return all->stops_at_bkpt && event->key.kind == SB_KEY_KEYWORD &&
           strcmp(event->plugin, "debugger") == 0;
}

static void list_breakpoints(sb_interp *sb) {
    const struct breakpoints *all = breakpoints_of(sb);
    for (const struct breakpoint *each = all->first; each; each = each->next)
        sb_printf(sb, output(sb), "%2zu  %s\n", each->number, each->text);
    if (all->stops_at_bkpt)
        sb_write_text(sb, output(sb), "    each (bkpt)\n");
    if (!has_breakpoints(sb))
        sb_write_text(sb, output(sb),
                      "There are no breakpoints. Set one with ,break NAME or "
                      ",break LINE.\n");
}

/* Says so if a breakpoint may not do what is expected of it. */
static void check_procedure(sb_interp *sb, sb_value name) {
    sb_value value = sb_lookup(sb, sb_global_env(sb), name);
    if (!value)
        sb_printf(sb, output(sb), "%v is not global, so any procedure of that name will stop.\n",
                  name);
    else if (sb_is_imported(sb, sb_global_env(sb), name))
        sb_printf(sb, output(sb), "%v is built in, so only your own %v would stop.\n", name, name);
    else if (sb_describe(sb, value)->body && !sb_is_pair(value) && !sb_observe_procedure(sb, value))
        sb_printf(sb, output(sb), "%v cannot be stopped until it is made anew, as by ,reload.\n",
                  name);
}

static void read_place(sb_interp *sb, struct breakpoint *breakpoint, const char *place) {
    const char *colon = strrchr(place, ':');
    const char *line = colon ? colon + 1 : place;
    if (*line && !line[strspn(line, "0123456789")]) {
        breakpoint->line = strtoul(line, NULL, 10);
        breakpoint->file = colon ? sb_format(sb, "%.*s", (int)(colon - place), place) : NULL;
        return;
    }
    sb_value port = sb_open_source(sb, "<prompt>", place, strlen(place));
    breakpoint->name = sb_read(sb, port);
    if (!sb_is_symbol(breakpoint->name) || sb_read(sb, port) != SB_EOF)
        sb_error(sb,
                 "expected a name, a line or FILE:LINE, but got %s\n"
                 "For example: ,break fib if (= n 2)",
                 place);
    sb_value value = sb_lookup(sb, sb_global_env(sb), breakpoint->name);
    if (value ? !sb_is_procedure(sb, value)
              : sb_lookup_keyword(sb, sb_global_env(sb), breakpoint->name) != NULL)
        sb_error(sb, "%v is not a procedure", breakpoint->name);
}

sb_value set_breakpoint(sb_interp *sb, sb_args args) {
    struct breakpoints *all = breakpoints_of(sb);
    const char *text = sb_text_arg(sb, args, 0);
    if (!*text) {
        list_breakpoints(sb);
        return SB_UNSPECIFIED;
    }
    struct breakpoint *breakpoint = sb_allocate(sb, 1, sizeof *breakpoint);
    const char *test = strstr(text, " if ");
    read_place(sb, breakpoint, test ? sb_format(sb, "%.*s", (int)(test - text), text) : text);
    breakpoint->test = test ? read_one_form(sb, test + strlen(" if ")) : NULL;
    breakpoint->text =
        sb_format(sb, "%s%s", breakpoint->name || breakpoint->file ? "" : "line ", text);
    breakpoint->number = ++all->made;
    struct breakpoint **end = &all->first;
    while (*end)
        end = &(*end)->next;
    *end = breakpoint;
    watch_if_needed(sb);
    if (breakpoint->name)
        check_procedure(sb, breakpoint->name);
    sb_printf(sb, output(sb), "Breakpoint %zu is at %s.\n", breakpoint->number, breakpoint->text);
    return SB_UNSPECIFIED;
}

sb_value delete_breakpoints(sb_interp *sb, sb_args args) {
    struct breakpoints *all = breakpoints_of(sb);
    size_t number = number_arg(sb, args, SIZE_MAX);
    struct breakpoint **link = &all->first;
    while (*link && (*link)->number != number)
        link = &(*link)->next;
    if (number == SIZE_MAX)
        *all = (struct breakpoints){.made = all->made};
    else if (*link)
        *link = (*link)->next;
    else
        sb_error(sb, "there is no breakpoint %zu\n,break lists them.", number);
    watch_if_needed(sb);
    return SB_UNSPECIFIED;
}
