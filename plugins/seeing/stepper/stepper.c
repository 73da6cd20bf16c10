/* --step: the substitution model, one rewriting a line.
 *
 * The real evaluator does the work. The stepper keeps a term for the top-level form. When a part of
 * that term starts to be evaluated, the part becomes the *place* of the event. Expressions in tail
 * position then replace it one after another, and at last the value does. */
#include "terms.h"
#include <string.h>

enum {
    MOST_STEPS = 1000,
    MOST_SEARCHED = 5000
};

struct pending {
    /* NULL once it has been left. */
    const sb_event *event;
    /* NULL if the event is no part of the term, as the calls that `map` makes are not. */
    struct term *place;
    /* Whether it is the event that found the place, and so the one to put the value there. */
    bool owns_place;
    /* The term for its expression, or NULL if that is not shown. */
    struct term *term;
};

struct stepper {
    /* The error port of the start, so that a program that gathers its own gets nothing more. */
    sb_value port;
    /* Whether what forms are rewritten to is shown too. */
    bool shows_all;
    bool has_met_assignment;
    /* The top-level form, until its steps start. */
    const sb_event *form;
    /* The term of the top-level form, or NULL once its steps have ended. */
    struct term *whole;
    /* Whether the form was read from a source. One that the program gave to `eval` was not. */
    bool has_source;
    size_t steps;
    /* Whether the form gave a thunk, which the dialect may force before it goes on. */
    bool gave_thunk;
    /* Whether the last line marked a part that was then left without a value. */
    bool is_unwinding;
    struct pending pending[SB_MOST_PENDING_EVENTS];
};

static struct stepper *stepper_of(sb_interp *sb) {
    static const char key;
    return sb_state(sb, &key, sizeof(struct stepper));
}

static void say(sb_interp *sb, const char *text) {
    sb_write_text(sb, stepper_of(sb)->port, sb_format(sb, "%s\n", text));
}

/* Writes a term, after the definitions of the local procedures that it is the first to name. */
static void show(sb_interp *sb, struct term *term, const struct term *marked, const char *note) {
    sb_list_builder needed = {0};
    const char *text = term_text(sb, term, marked, &needed);
    for (sb_value rest = sb_list_finish(&needed, SB_NIL); rest != SB_NIL; rest = sb_cdr(rest)) {
        struct definition *definition = sb_to_object(sb_car(rest));
        if (definition->is_shown || !definition->line)
            continue;
        definition->is_shown = true;
        show(sb, definition->line, NULL, "   ; local");
    }
    say(sb, sb_format(sb, "%s%s", text, note));
}

static void end_steps(sb_interp *sb, struct stepper *stepper, const char *why) {
    stepper->whole = NULL;
    say(sb, why);
}

static bool is_same_term(const struct term *term, const void *other) {
    return term == other;
}

/* Shows the whole with the place marked, unless it will look the same, and then changes it. */
static void rewrite(sb_interp *sb, struct stepper *stepper, struct term *place, struct term *next) {
    if (!next || find_term(sb, next, is_same_term, place))
        return;
    if (strcmp(term_text(sb, place, NULL, NULL), term_text(sb, next, NULL, NULL)) != 0) {
        if (stepper->steps++ == MOST_STEPS)
            end_steps(sb, stepper,
                      sb_format(sb, "; The rest is left out: a form shows %d steps at most.",
                                MOST_STEPS));
        else if (!stepper->is_unwinding)
            show(sb, stepper->whole, place, "");
        stepper->is_unwinding = false;
    }
    place->next = next;
}

static bool has_renamed_identifier(sb_value datum, int *budget) {
    for (; sb_is_pair(datum) && --*budget > 0; datum = sb_cdr(datum))
        if (has_renamed_identifier(sb_car(datum), budget))
            return true;
    return sb_is_identifier(datum) && !sb_is_symbol(datum);
}

/* Whether an expression is in the program's own words, and not what a form was rewritten to. */
static bool is_written(const struct stepper *stepper, sb_value expression) {
    const sb_source *source = sb_position_of(expression).source;
    int budget = MOST_SEARCHED;
    if (has_renamed_identifier(expression, &budget))
        return false;
    return source ? !sb_source_is_plugin(source) : !sb_is_pair(expression) || !stepper->has_source;
}

static bool is_shown(const struct stepper *stepper, const sb_event *event) {
    return event->expression && (stepper->shows_all || is_written(stepper, event->expression));
}

static bool is_assignment(sb_interp *sb, const sb_event *event) {
    const char *name = NULL;
    if (event->procedure && !sb_describe(sb, event->procedure)->body)
        name = sb_describe(sb, event->procedure)->name;
    else if (event->key.kind == SB_KEY_KEYWORD)
        name = sb_symbol_name(event->key.first);
    return name && names_assignment(name);
}

static void end_at_assignment(sb_interp *sb, struct stepper *stepper, const sb_event *event) {
    stepper->has_met_assignment = true;
    stepper->form = NULL;
    while (event->parent && !is_shown(stepper, event))
        event = event->parent;
    end_steps(sb, stepper,
              sb_format(sb,
                        "; %v is an assignment, so the substitution model no longer applies.\n"
                        "; The program runs on. To see its environments, use --diagram OUT.html.",
                        event->expression ? event->expression : event->procedure));
}

static bool is_waiting(const struct term *term, SB_UNUSED const void *data) {
    return term->expression != NULL;
}

static bool waits_for(const struct term *term, const void *data) {
    const sb_event *event = data;
    const sb_env *env = term->expression == event->expression ? event->env : NULL;
    while (env && env != term->env)
        env = sb_env_parent(env);
    return env != NULL;
}

struct use {
    sb_interp *sb;
    const sb_event *event;
};

/* Whether a term is the one that an event evaluates. For a list, `eq?` settles that. But every use
 * of `x` is the same symbol, so its place in the text and its binding must match too. */
static bool waits_for_variable(const struct term *term, const void *data) {
    const struct use *use = data;
    const sb_event *event = use->event;
    return waits_for(term, event) && (!term->start || term->start == event->position.start) &&
           (!sb_is_identifier(event->expression) ||
            sb_same_binding(use->sb, event->expression, event->env, event->expression, term->env));
}

static struct term *take_place(sb_interp *sb, const struct stepper *stepper,
                               const sb_event *event) {
    struct term *place =
        sb_is_pair(event->expression)
            ? find_term(sb, stepper->whole, waits_for, event)
            : find_term(sb, stepper->whole, waits_for_variable, &(struct use){sb, event});
    if (place)
        place->expression = NULL;
    return place;
}

/* Makes the term for the top-level form, which analyses it again. So this is not called until the
 * form takes its first step: `import` does its work while it is analysed, takes no step, and must
 * not do that work twice. */
static void start_steps(sb_interp *sb, struct stepper *stepper) {
    const sb_event *event = stepper->form;
    struct term *term = expression_term(sb, event->expression, event->env);
    stepper->form = NULL;
    stepper->whole = term ? datum_term(sb, SB_FALSE) : NULL;
    stepper->has_source = event->position.source != NULL;
    stepper->steps = 0;
    stepper->is_unwinding = false;
    stepper->pending[0] = (struct pending){event, stepper->whole, true, term};
    if (term)
        stepper->whole->next = term;
}

/* False if a continuation has come back into an event that was left. */
static bool is_still_pending(sb_interp *sb, struct stepper *stepper, const sb_event *event) {
    if (stepper->pending[event->depth].event == event)
        return true;
    end_steps(sb, stepper, "; A continuation returns to an earlier step, so the steps end here.");
    return false;
}

/* Whether it is the call of a handler that evaluates a form as the program runs. */
static bool calls_handler(const sb_event *event) {
    return event->is_internal && sb_is_pair(event->arguments) &&
           sb_car(event->arguments) == event->parent->expression;
}

static void enter_part(sb_interp *sb, struct stepper *stepper, const sb_event *event) {
    struct pending *pending = &stepper->pending[event->depth];
    *pending = (struct pending){.event = event};
    if (event->is_tail && (stepper->shows_all || !calls_handler(event)))
        pending->place = stepper->pending[event->depth - 1].place;
    if (!pending->place && event->expression) {
        pending->place = take_place(sb, stepper, event);
        pending->owns_place = true;
    }
    if (!pending->place || !is_shown(stepper, event) || !sb_is_pair(event->expression))
        return;
    /* It may use variables that had no value when the term around it was made. */
    pending->term = expression_term(sb, event->expression, event->env);
    if (pending->owns_place && !pending->term)
        pending->place = NULL;
    else
        rewrite(sb, stepper, pending->place, pending->term);
}

/* An event with none around it is a top-level form only if it runs in the global environment. The
 * code of a macro's procedure has none around it either. */
static void enter_outermost(sb_interp *sb, struct stepper *stepper, const sb_event *event) {
    if (stepper->whole && stepper->gave_thunk && find_term(sb, stepper->whole, waits_for, event)) {
        enter_part(sb, stepper, event);
        return;
    }
    stepper->whole = NULL;
    stepper->form = event->expression && !sb_env_parent(event->env) ? event : NULL;
}

static void enter(sb_interp *sb, sb_event *event) {
    struct stepper *stepper = stepper_of(sb);
    if (stepper->has_met_assignment)
        return;
    if (stepper->form && event->depth > 0)
        start_steps(sb, stepper);
    if (is_assignment(sb, event))
        end_at_assignment(sb, stepper, event);
    else if (event->depth == 0)
        enter_outermost(sb, stepper, event);
    else if (stepper->whole && is_still_pending(sb, stepper, event->parent))
        enter_part(sb, stepper, event);
}

static void abandon(sb_interp *sb, struct stepper *stepper, const struct pending *pending) {
    if (pending->place && !stepper->is_unwinding) {
        show(sb, stepper->whole, pending->place, "");
        stepper->is_unwinding = true;
        stepper->steps++;
    }
    if (pending == stepper->pending)
        end_steps(sb, stepper, "; This part gave no value, so the steps of the form end here.");
}

/* A name or a `lambda` is already the best way to write what it gives. */
static void give_value(sb_interp *sb, struct stepper *stepper, const struct pending *pending,
                       const sb_event *event, sb_value value) {
    bool is_origin = is_shown(stepper, event) && note_origin(sb, value, event, pending->term);
    if (!pending->place || !pending->owns_place || is_origin ||
        (pending->term && pending->term->is_definition) ||
        (!sb_is_pair(event->expression) && !is_plain(value) && !sb_is_delayed(sb, value)))
        return;
    rewrite(sb, stepper, pending->place, value_term(sb, value, NULL));
}

static void leave(sb_interp *sb, sb_event *event, sb_value value) {
    struct stepper *stepper = stepper_of(sb);
    if (stepper->form == event && value != SB_UNSPECIFIED)
        start_steps(sb, stepper);
    if (!stepper->whole || !is_still_pending(sb, stepper, event))
        return;
    struct pending *pending = &stepper->pending[event->depth];
    if (value)
        give_value(sb, stepper, pending, event, value);
    else if (!sb_event_is_replaced(event))
        abandon(sb, stepper, pending);
    *pending = (struct pending){0};
    if (event->depth > 0)
        return;
    stepper->gave_thunk = value && sb_is_delayed(sb, value) && stepper->whole &&
                          find_term(sb, stepper->whole, is_waiting, NULL);
    if (stepper->whole && stepper->steps > 0 && !stepper->gave_thunk)
        show(sb, stepper->whole, NULL, "\n");
}

static const sb_observer observer = {.enter = enter, .leave = leave};

static sb_value start_stepping(sb_interp *sb, sb_args args) {
    struct stepper *stepper = stepper_of(sb);
    bool was_on = stepper->port != NULL;
    stepper->port = sb_current_port(sb, SB_ERROR_OUTPUT);
    stepper->shows_all = args.count > 0 && args.at[0] != SB_FALSE;
    stepper->has_met_assignment = false;
    stepper->form = NULL;
    stepper->whole = NULL;
    sb_add_observer(sb, &observer);
    return sb_boolean(was_on);
}

static sb_value stop_stepping(sb_interp *sb, SB_UNUSED sb_args args) {
    stepper_of(sb)->port = NULL;
    sb_remove_observer(sb, &observer);
    return SB_UNSPECIFIED;
}

static const sb_primitive primitives[] = {
    {"start-stepping", start_stepping, "[all]",
     "Shows the code that is read from now on step by step; with all, the insides of forms too."},
    {"stop-stepping", stop_stepping, "", "Ends stepping."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}

SB_PLUGIN(.name = "stepper", .description = "Shows the substitution model, for --step.",
          .install = install);
