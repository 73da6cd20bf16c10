/* Follows the events of a run, and keeps a record for each frame. */
#include "calls.h"

enum {
    NEW_BEFORE_FORGETTING = 1000
};

struct calls {
    /* From a frame to its call: those asked for since `calls_forget_unused`, and before that. */
    sb_map *recent;
    sb_map *older;
    size_t shown_count;
    size_t new_count;
    /* For the pending event at each depth, the outcome that waits for its value. */
    struct outcome *waiting[SB_MOST_PENDING_EVENTS];
};

struct calls *calls_make(sb_interp *sb) {
    struct calls *calls = sb_allocate(sb, 1, sizeof *calls);
    calls->recent = sb_make_map(sb);
    calls->older = sb_make_map(sb);
    return calls;
}

static struct call *find(sb_interp *sb, struct calls *calls, sb_env *frame) {
    sb_value call = sb_map_get(calls->recent, sb_from_env(frame));
    if (!call && (call = sb_map_get(calls->older, sb_from_env(frame))))
        sb_map_set(sb, calls->recent, sb_from_env(frame), call);
    return sb_to_object(call);
}

static bool is_new(sb_interp *sb, struct calls *calls, sb_env *frame) {
    return sb_env_parent(frame) && !find(sb, calls, frame);
}

static struct call *add(sb_interp *sb, struct calls *calls, sb_env *frame) {
    struct call *call = sb_allocate(sb, 1, sizeof *call);
    call->frame = frame;
    calls->new_count++;
    sb_map_set(sb, calls->recent, sb_from_env(frame), sb_from_object(call));
    return call;
}

static struct call *show(struct calls *calls, struct call *call) {
    call->order = ++calls->shown_count;
    if (call->outcome) {
        call->outcome->first = call->outcome->first ? call->outcome->first : call;
        call->outcome->last = call;
    }
    return call;
}

/* A macro renames the names that it inserts. */
static bool is_renamed(sb_interp *sb, sb_value name) {
    return sb_is_identifier(name) && sb_strip(sb, name) != name;
}

static bool has_own_names(sb_interp *sb, sb_env *frame) {
    for (sb_value names = sb_env_names(sb, frame); names != SB_NIL; names = sb_cdr(names))
        if (!is_renamed(sb, sb_car(names)))
            return true;
    return false;
}

sb_env *shown_frame(sb_interp *sb, struct calls *calls, sb_env *frame) {
    for (struct call *call; (call = find(sb, calls, frame)) && !call->order;
         frame = sb_env_parent(frame))
        if (has_own_names(sb, frame))
            return show(calls, call)->frame;
    return frame;
}

const struct call *call_of(sb_interp *sb, struct calls *calls, sb_env *frame) {
    const struct call *call = find(sb, calls, frame);
    return call ? call : show(calls, add(sb, calls, frame));
}

const char *frame_name(sb_interp *sb, struct calls *calls, sb_env *frame) {
    frame = shown_frame(sb, calls, frame);
    return frame == sb_global_env(sb) ? "g"
                                      : sb_format(sb, "f%zu", call_of(sb, calls, frame)->order);
}

bool is_inserted(sb_interp *sb, const sb_event *event) {
    sb_position own = event->position;
    if (own.source && event->parent && event->parent->expression) {
        /* What a form was rewritten to may have been given the place of the form. */
        sb_position outer = event->parent->position;
        return own.source == outer.source && own.start == outer.start && own.end == outer.end;
    }
    sb_value head = event->expression;
    while (sb_is_pair(head))
        head = sb_car(head);
    return !own.source && is_renamed(sb, head);
}

static const char *keyword_of(const sb_event *event) {
    bool is_form = event && event->expression && event->key.kind == SB_KEY_KEYWORD;
    const char *keyword = is_form ? sb_symbol_name(event->key.first) : NULL;
    /* A plugin's private keyword starts with a percent sign. */
    return keyword && *keyword == '%' ? keyword + 1 : keyword;
}

/* The name for a frame that an event made, or NULL. A form such as a loop may make a frame of its
 * own, and then call a procedure in that: `is_innermost` tells the two apart. */
static const char *maker_name(sb_interp *sb, const sb_event *maker, bool is_innermost) {
    if (!maker->procedure)
        return keyword_of(maker);
    if (!is_innermost)
        return keyword_of(maker->parent);
    const sb_description *procedure = sb_describe(sb, maker->procedure);
    if (!procedure->plugin)
        return procedure->name ? procedure->name : "λ";
    /* A plugin has made the call for a procedure of its own kind, so we go by what was written. */
    sb_value written = maker->parent ? maker->parent->expression : NULL;
    if (!written || !sb_is_pair(written) || maker->is_internal)
        return NULL;
    return sb_is_symbol(sb_car(written)) ? sb_symbol_name(sb_car(written)) : "λ";
}

/* Whether a call is one that the program wrote, or of a procedure that it has named. A built-in may
 * stand between, as in (call/cc (lambda ...)): the frame then extends that of the written call. */
static bool is_programs_call(sb_interp *sb, const sb_event *maker, const sb_env *frame) {
    if (!maker->procedure)
        return false;
    const sb_description *procedure = sb_describe(sb, maker->procedure);
    if (procedure->name && !procedure->plugin)
        return true;
    bool is_direct = !maker->is_internal && !procedure->plugin;
    if (maker->is_internal)
        maker = maker->parent;
    const sb_event *written = maker && maker->procedure ? maker->parent : NULL;
    return written && written->expression && !keyword_of(written) && !is_inserted(sb, written) &&
           (is_direct || written->env == sb_env_parent(frame));
}

/* The outcome that waits for an event's value, or NULL. After a jump by a continuation, the outcome
 * at that depth may belong to another event. */
static struct outcome *waiting_for(const struct calls *calls, const sb_event *event) {
    struct outcome *outcome = calls->waiting[event->depth];
    return outcome && outcome->event == event ? outcome : NULL;
}

static struct outcome *outcome_of(sb_interp *sb, struct calls *calls, const sb_event *event) {
    while (event->is_tail && event->parent)
        event = event->parent;
    if (!waiting_for(calls, event)) {
        calls->waiting[event->depth] = sb_allocate(sb, 1, sizeof(struct outcome));
        calls->waiting[event->depth]->event = event;
    }
    return calls->waiting[event->depth];
}

static void add_made(sb_interp *sb, struct calls *calls, sb_env *frame, const sb_event *maker,
                     bool is_innermost) {
    sb_check_depth(sb);
    sb_env *parent = sb_env_parent(frame);
    if (is_new(sb, calls, parent))
        add_made(sb, calls, parent, maker, false);
    /* A parent that is to be shown comes first in the order. */
    bool is_parent_hidden = shown_frame(sb, calls, parent) != parent;
    struct call *call = add(sb, calls, frame);
    call->name = maker ? maker_name(sb, maker, is_innermost) : NULL;
    call->outcome = call->name ? outcome_of(sb, calls, maker) : NULL;
    if (!maker || !is_innermost || !is_programs_call(sb, maker, frame))
        return;
    /* A procedure that a loop made for itself goes by the name of the loop's form. */
    const char *form = is_parent_hidden ? find(sb, calls, parent)->name : NULL;
    if (form && call->name && sb_describe(sb, maker->procedure)->name)
        call->name = form;
    show(calls, call);
}

const struct call *calls_enter(sb_interp *sb, struct calls *calls, const sb_event *event) {
    if (!event->expression)
        return NULL;
    size_t count = calls->shown_count;
    if (is_new(sb, calls, event->env))
        add_made(sb, calls, event->env, event->parent, true);
    sb_env *shown = shown_frame(sb, calls, event->env);
    return calls->shown_count > count ? find(sb, calls, shown) : NULL;
}

const struct outcome *calls_leave(struct calls *calls, const sb_event *event, sb_value value) {
    struct outcome *outcome = waiting_for(calls, event);
    if (!outcome)
        return NULL;
    calls->waiting[event->depth] = NULL;
    outcome->event = NULL;
    outcome->value = value;
    return value && outcome->last ? outcome : NULL;
}

bool calls_forget_unused(sb_interp *sb, struct calls *calls) {
    if (calls->new_count < NEW_BEFORE_FORGETTING)
        return false;
    calls->new_count = 0;
    calls->older = calls->recent;
    calls->recent = sb_make_map(sb);
    return true;
}
