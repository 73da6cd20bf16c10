/* Finds the frames of the calls that have not returned. */
#include "pending.h"

static sb_value add_frame(sb_interp *sb, sb_value frames, sb_env *env) {
    bool is_there = frames != SB_NIL && sb_car(frames) == sb_from_env(env);
    return is_there ? frames : sb_cons(sb, sb_from_env(env), frames);
}

struct pending_frames pending_frames(sb_interp *sb, const sb_event *event, sb_env *newest,
                                     size_t most) {
    sb_value frames = newest ? add_frame(sb, SB_NIL, newest) : SB_NIL;
    /* An evaluation that has passed on to one in tail position needs its frame no longer. What
     * happened between the deepest event and `newest` is not known, so that is taken for such. */
    bool is_replaced = newest != NULL;
    for (; event; event = event->parent) {
        if (event->env && !is_replaced)
            frames = add_frame(sb, frames, event->env);
        is_replaced = (event->is_tail && (is_replaced || event->env)) ||
                      (newest && event->depth + 2 >= SB_MOST_PENDING_EVENTS);
    }
    sb_args all = sb_list_to_args(sb, add_frame(sb, frames, sb_global_env(sb)));
    sb_list_builder kept = {0};
    size_t outer = most / 3;
    for (size_t i = 0; i < all.count; i++)
        if (i <= outer || all.count - i <= most - outer)
            sb_list_add(sb, &kept, all.at[i]);
    return (struct pending_frames){sb_list_finish(&kept, SB_NIL), sb_to_env(all.at[all.count - 1]),
                                   all.count - 1 > most};
}
