/* The dynamic state, as a chain of *extents*: one for each call that is running under a
 * `dynamic-wind`, an exception handler, parameter bindings or a prompt.
 *
 * Frames do not refer to extents. A frame that has entered one leaves whichever is innermost when
 * its call returns. So frames can be taken up to a prompt and run again somewhere else, once the
 * extents that they were in have been entered anew. */
#ifndef CORE_MACHINE_EXTENTS_H
#define CORE_MACHINE_EXTENTS_H

#include "machine/run.h"

/* Each with what its `data` is. */
enum extent_kind {
    /* A pair of the thunks for the way in and the way out. */
    EXTENT_WIND,
    /* The exception handler. */
    EXTENT_HANDLER,
    /* Nothing. A handler is running, and so is not in force itself. */
    EXTENT_HANDLING,
    /* A list of `(parameter . value)`. */
    EXTENT_PARAMETERS,
    /* A `struct prompt`. */
    EXTENT_PROMPT
};

struct extent {
    enum extent_kind kind;
    /* For a wind: how many winds there are, counting itself. */
    uint32_t depth;
    sb_value data;
    struct dynamic_state outside;
    /* 0 until a delimited continuation is taken from it. Then it shares a number with the extents
     * that stand for it wherever that continuation is resumed. */
    uint64_t identity;
};

static inline sb_value wind_before(sb_value data) {
    return sb_car(data);
}

static inline sb_value wind_after(sb_value data) {
    return sb_cdr(data);
}

/* dynamic.c */

/* Adds an extent to the present state. It does not call a wind's thunk. */
struct extent *extent_enter(sb_interp *sb, enum extent_kind kind, sb_value data);

/* Request: give a value to a continuation, by way of the winds between here and there. */
sb_value dynamic_go_to(sb_interp *sb, sb_value continuation, sb_value value);

/* prompts.c */

/* If a continuation lies in frames that have since been moved here, the same place among the moved
 * frames. Otherwise the continuation itself. */
sb_value prompts_follow_move(sb_interp *sb, sb_value target);

/* The frames beneath an extent that is a prompt. */
struct rest *prompts_frames_beneath(const struct extent *extent);

/* For a walk down the pending calls, which has come to a frame with none beneath it. If that is
 * because of a prompt, gives the frames beyond it, and moves `*extents` past it. */
bool prompts_frames_beyond(const sb_value *frame, const struct extent **extents, struct rest *rest);

#endif
