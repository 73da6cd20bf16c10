/* Observing the evaluator. An observed expression is compiled as a thunk and a call of a primitive.
 * The primitive tells the observers that the expression starts, calls the thunk, and then tells
 * them its value.
 *
 * Waiting for that value would make a loop use stack. So an expression in tail position does not
 * wait. It joins the *ending* of the expression around it: one waiting step, which reports the same
 * value for all the events that have joined it. */
#include "eval/observe.h"

#include "environments/scopes.h"
#include "machine/backtrace.h"
#include "table/dispatch.h"
#include "values/heap.h"

enum {
    /* A loop would still pile up events. After this many in tail position, all but the first are
     * dropped: see `sb_event_is_replaced`. */
    MOST_IN_TAIL_POSITION = 200
};

/* An event, and what the functions of observe.h tell about it. */
struct details {
    sb_event event;
    sb_env *frame;
    bool is_replaced;
};

static struct details *details_of(const sb_event *event) {
    return (struct details *)event;
}

bool sb_event_is_replaced(const sb_event *event) {
    return details_of(event)->is_replaced;
}

sb_env *sb_event_frame(const sb_event *call) {
    return details_of(call)->frame;
}

static size_t most_pending(const sb_observer *observer) {
    return observer->most_pending ? observer->most_pending : SB_MOST_PENDING_EVENTS;
}

struct report {
    sb_event *event;
    bool is_leaving;
    sb_value value;
};

static sb_value tell_observers(sb_interp *sb, void *data) {
    const struct report *report = data;
    for (sb_value rest = sb->observation->observers; rest != SB_NIL; rest = sb_cdr(rest)) {
        const sb_observer *observer = sb_to_object(sb_car(rest));
        if (report->event->depth >= most_pending(observer))
            continue;
        if (report->is_leaving && observer->leave)
            observer->leave(sb, report->event, report->value);
        else if (!report->is_leaving && observer->enter)
            observer->enter(sb, report->event);
    }
    return SB_UNSPECIFIED;
}

sb_result observe_nothing(sb_interp *sb, sb_value (*work)(sb_interp *sb, void *data), void *data) {
    bool was_reporting = sb->observation->is_reporting;
    sb->observation->is_reporting = true;
    sb_result result = sb_try(sb, work, data);
    sb->observation->is_reporting = was_reporting;
    return result;
}

static void report(sb_interp *sb, sb_event *event, bool is_leaving, sb_value value) {
    sb_rethrow(sb, observe_nothing(sb, tell_observers, &(struct report){event, is_leaving, value}));
}

static void leave_newest(sb_interp *sb, sb_value value) {
    sb_event *event = sb->observation->pending;
    sb->observation->pending = event->parent;
    report(sb, event, true, value);
}

sb_event *observe_mark(const sb_interp *sb) {
    return sb->observation ? sb->observation->pending : NULL;
}

void observe_abandon(sb_interp *sb, sb_event *mark) {
    if (!sb->observation || sb->observation->is_reporting)
        return;
    /* After a jump by a continuation, `mark` need not be among the pending events at all. So events
     * are left until one is reached that `mark` lies inside. */
    for (const sb_event *kept = mark; sb->observation->pending;) {
        while (kept && kept->depth > sb->observation->pending->depth)
            kept = kept->parent;
        if (kept == sb->observation->pending)
            break;
        leave_newest(sb, NULL);
    }
    sb->observation->pending = mark;
}

/* The state is a pair of the first and the newest of the events that share this ending. */
static sb_value end_events(sb_interp *sb, sb_value value, sb_value state) {
    const sb_event *first = sb_to_object(sb_car(state));
    observe_abandon(sb, sb_to_object(sb_cdr(state)));
    /* A built-in may call what it is given back, as `apply-generic` calls what `get` finds. */
    sb_observe_procedure(sb, value);
    while (sb->observation->pending != first->parent)
        leave_newest(sb, value);
    return value;
}

static bool is_silent(const sb_interp *sb) {
    const struct observation *observation = sb->observation;
    return observation->is_reporting || observation->observers == SB_NIL ||
           (observation->pending && observation->pending->depth + 1 >= observation->most_pending);
}

static void replace_events_after(sb_interp *sb, const sb_event *first) {
    while (sb->observation->pending != first) {
        details_of(sb->observation->pending)->is_replaced = true;
        leave_newest(sb, NULL);
    }
}

/* The first evaluation inside a call of the program's own procedure is in that call's frame. */
static void note_frame(sb_event *call, sb_env *env) {
    sb_value procedure = call ? call->procedure : NULL;
    if (!procedure || details_of(call)->frame || env->kind != ENV_FRAME || is_primitive(procedure))
        return;
    if (!is_closure(procedure) || !as_closure(procedure)->code->signature->top->is_plugin)
        details_of(call)->frame = env;
}

static sb_value begin_event(sb_interp *sb, sb_event *event, sb_value procedure, sb_args args) {
    sb_value ending = sb_waiting_state(sb, end_events);
    if (ending) {
        const sb_event *first = sb_to_object(sb_car(ending));
        sb_event *newest = sb_to_object(sb_cdr(ending));
        observe_abandon(sb, newest);
        if (event->procedure && newest->depth - first->depth >= MOST_IN_TAIL_POSITION)
            replace_events_after(sb, first);
    }
    event->is_tail = ending != NULL;
    event->parent = sb->observation->pending;
    if (event->env)
        note_frame(event->parent, event->env);
    event->depth = event->parent ? event->parent->depth + 1 : 0;
    sb->observation->pending = event;
    if (ending)
        sb_set_cdr(ending, sb_from_object(event));
    report(sb, event, false, NULL);
    if (ending)
        return sb_tail_call(sb, procedure, args);
    return sb_call_then(sb, procedure, args, end_events,
                        sb_cons(sb, sb_from_object(event), sb_from_object(event)));
}

static sb_event *event_like(sb_interp *sb, const sb_event *model) {
    struct details *details = NEW(sb, struct details);
    details->event = *model;
    return &details->event;
}

static const struct model *model_arg(sb_args args) {
    return sb_to_object(args.at[0]);
}

bool sb_is_reporting(sb_interp *sb) {
    return sb->observation && sb->observation->is_reporting;
}

static void note_env(sb_interp *sb, sb_value env) {
    if (!sb->observation->is_reporting)
        sb->observation->newest_env = sb_to_env(env);
}

sb_env *sb_newest_observed_env(sb_interp *sb) {
    return sb->observation ? sb->observation->newest_env : NULL;
}

static sb_value run_evaluation(sb_interp *sb, sb_args args) {
    note_env(sb, args.at[1]);
    if (is_silent(sb))
        return sb_tail_call(sb, args.at[2], SB_NO_ARGS);
    sb_event *event = event_like(sb, &model_arg(args)->event);
    event->env = sb_to_env(args.at[1]);
    return begin_event(sb, event, args.at[2], SB_NO_ARGS);
}

const char *plugin_with_entry(sb_interp *sb, sb_value operation, sb_env *language, sb_value value,
                              sb_key *key) {
    for (sb_type *type = sb_type_of(value);; type = type->family ? type->family : &any_type) {
        *key = (sb_key){SB_KEY_TAG, sb_type_tag(type), NULL};
        const struct entry *entry = dispatch_get(sb, (struct address){operation, *key, language});
        if (entry || type == &any_type)
            return entry ? entry->plugin : "program";
    }
}

static sb_event *call_event(sb_interp *sb, const sb_event *model, sb_value procedure,
                            sb_value arguments) {
    sb_event *event = event_like(sb, model);
    event->procedure = procedure;
    event->arguments = arguments;
    event->plugin = plugin_with_entry(sb, operations.apply, NULL, procedure, &event->key);
    return event;
}

static sb_value report_call(sb_interp *sb, const sb_event *model, sb_value procedure,
                            sb_args args) {
    if (is_silent(sb) || !sb_is_procedure(sb, procedure))
        return sb_tail_call(sb, procedure, args);
    sb_event *event = call_event(sb, model, procedure, sb_args_to_list(sb, args));
    /* The operands too, since a built-in such as `map` may call them. */
    sb_observe_procedure(sb, procedure);
    for (size_t i = 0; i < args.count; i++)
        sb_observe_procedure(sb, args.at[i]);
    return begin_event(sb, event, procedure, args);
}

/* Compiled code reads a global operator after the operands, one of which may have assigned it. */
static sb_value run_call(sb_interp *sb, sb_args args) {
    const struct model *model = model_arg(args);
    const struct global *global =
        model->operator_name ? resolve(sb, sb_to_env(args.at[1]), model->operator_name).global
                             : NULL;
    note_env(sb, args.at[1]);
    return report_call(sb, &model->event, global && global->value ? global->value : args.at[2],
                       (sb_args){args.at + 3, args.count - 3});
}

static sb_value arguments_in(sb_interp *sb, const sb_env *frame) {
    size_t required = frame->names->parameter_count - frame->names->has_rest;
    sb_value arguments = frame->names->has_rest ? frame->slots[required] : SB_NIL;
    for (size_t i = required; i > 0; i--)
        arguments = sb_cons(sb, frame->slots[i - 1], arguments);
    return arguments;
}

/* Code that is not observed, such as that of `map`, reports no call. So the body does. */
static sb_value run_body(sb_interp *sb, sb_args args) {
    const sb_event *pending = sb->observation->pending;
    sb_value procedure = is_silent(sb) ? NULL : current_closure(sb);
    if (!procedure || (pending && pending->procedure == procedure && !sb_event_frame(pending)))
        return sb_tail_call(sb, args.at[1], SB_NO_ARGS);
    sb_event *event = call_event(sb, &(sb_event){.is_internal = true}, procedure,
                                 arguments_in(sb, sb_to_env(args.at[0])));
    return begin_event(sb, event, args.at[1], SB_NO_ARGS);
}

static sb_value run_wrapped(sb_interp *sb, sb_args args) {
    return report_call(sb, &(sb_event){.is_internal = true}, sb_primitive_data(args), args);
}

bool sb_is_delayed(sb_interp *sb, sb_value value) {
    sb_value force = language_entry_for(sb, sb->global, operations.operand, &any_type);
    const sb_type *type = force && is_primitive(force) ? ((struct primitive *)force)->record : NULL;
    return type && sb_is_a(value, type);
}

sb_value sb_observed(sb_interp *sb, sb_value procedure) {
    static const sb_primitive wrapper = {"observed", run_wrapped, "argument ...",
                                         "Reports a call."};
    return is_observed(sb, sb->global) ? primitive_anonymous(sb, &wrapper, procedure) : procedure;
}

void observation_start(sb_interp *sb) {
    static const sb_primitive evaluate = {"observe-evaluation", run_evaluation,
                                          "event environment thunk", "Reports an evaluation."};
    static const sb_primitive call = {
        "observe-call", run_call, "event environment procedure argument ...", "Reports a call."};
    static const sb_primitive body = {"observe-body", run_body, "frame thunk",
                                      "Reports a call, unless its caller has."};
    if (sb->observation)
        return;
    sb->observation = NEW(sb, struct observation);
    sb->observation->observers = SB_NIL;
    sb->observation->codes = sb_make_map(sb);
    sb->observation->evaluate = primitive_anonymous(sb, &evaluate, NULL);
    sb->observation->call = primitive_anonymous(sb, &call, NULL);
    sb->observation->body = primitive_anonymous(sb, &body, NULL);
}

static void set_observers(sb_interp *sb, sb_value observers) {
    struct observation *observation = sb->observation;
    observation->observers = observers;
    observation->most_pending = 0;
    for (; observers != SB_NIL; observers = sb_cdr(observers))
        if (observation->most_pending < most_pending(sb_to_object(sb_car(observers))))
            observation->most_pending = most_pending(sb_to_object(sb_car(observers)));
}

static sb_value other_observers(sb_interp *sb, const sb_observer *observer) {
    sb_list_builder others = {0};
    for (sb_value rest = sb->observation->observers; rest != SB_NIL; rest = sb_cdr(rest))
        if (sb_car(rest) != sb_from_object(observer))
            sb_list_add(sb, &others, sb_car(rest));
    return sb_list_finish(&others, SB_NIL);
}

void sb_add_observer(sb_interp *sb, const sb_observer *observer) {
    observation_start(sb);
    set_observers(sb, sb_cons(sb, sb_from_object(observer), other_observers(sb, observer)));
}

void sb_remove_observer(sb_interp *sb, const sb_observer *observer) {
    if (!sb->observation)
        return;
    set_observers(sb, other_observers(sb, observer));
    if (sb->observation->observers == SB_NIL)
        restore_procedures(sb);
}
