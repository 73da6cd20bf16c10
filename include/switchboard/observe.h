/* Watching the evaluator. Code that is analysed while an observer is set reports each step to it,
 * whatever plugin handles that step, and all of its frames are open. A global procedure from
 * before that time is analysed anew when such code calls it. Other code, and the code of plugins,
 * is not slowed and reports nothing. */
#ifndef SWITCHBOARD_OBSERVE_H
#define SWITCHBOARD_OBSERVE_H

#include "source.h"
#include "table.h"

SB_BEGIN_DECLARATIONS

/* An event that would have this many pending around it is not reported, and neither is what happens
 * inside it. Tail calls count, so a long loop reaches this too. */
#define SB_MOST_PENDING_EVENTS 10000

/* The evaluation of one expression, or one call. */
typedef struct sb_event {
    /* The expression and its frame or top-level environment. For a call, both are `NULL`. */
    sb_value expression;
    sb_env *env;
    /* Where the expression or the call was written. An expression that a macro made has none. */
    sb_position position;
    /* The table entry that handled it: the key, and the plugin that put it there. */
    sb_key key;
    const char *plugin;
    /* For a call, the procedure and the list of arguments. Otherwise `NULL`. */
    sb_value procedure;
    sb_value arguments;
    /* Whether it is a call that a form makes for its own purposes, with no operator written. */
    bool is_internal;
    /* Whether its value will be that of `parent`. */
    bool is_tail;
    /* The event that it is part of, or `NULL`, and how many such there are around it. */
    struct sb_event *parent;
    size_t depth;
    /* For the observer's own use. */
    void *data;
} sb_event;

/* The functions that watch. While one runs, no events are reported. */
typedef struct sb_observer {
    void (*enter)(sb_interp *sb, sb_event *event);
    /* `value` is `NULL` if the event was left by an error or a continuation. */
    void (*leave)(sb_interp *sb, sb_event *event, sb_value value);
    /* For later releases. */
    void *reserved[4];
} sb_observer;

/* Adds an observer, which must outlive the interpreter. Observers share each event's `data`. */
SB_API void sb_add_observer(sb_interp *sb, const sb_observer *observer);

/* Takes an observer away. */
SB_API void sb_remove_observer(sb_interp *sb, const sb_observer *observer);

/* Whether an observer is running. A `print` handler that keeps count of what it prints should not
 * do so then, or watching a program would change its output. */
SB_API bool sb_is_reporting(sb_interp *sb);

/* The environment of the evaluation or call that started last, even if that was too deep to be
 * reported; `NULL` if there has been none. */
SB_API sb_env *sb_newest_observed_env(sb_interp *sb);

/* For a primitive that wants a call that it requests to be reported: a procedure to call instead.
 * With no observer, it is `procedure` itself. */
SB_API sb_value sb_observed(sb_interp *sb, sb_value procedure);

SB_END_DECLARATIONS

#endif
