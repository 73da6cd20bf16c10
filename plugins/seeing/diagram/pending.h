/* The frames that a run is still using. */
#ifndef PLUGINS_SEEING_DIAGRAM_PENDING_H
#define PLUGINS_SEEING_DIAGRAM_PENDING_H

#include <switchboard.h>

struct pending_frames {
    /* A list, outermost first. It starts with the global frame. */
    sb_value frames;
    /* The frame in which the innermost evaluation takes place. */
    sb_env *current;
    bool is_cut;
};

/* The frames of an event, which may be NULL, and of those around it. Of more than `most`, the
 * middle ones are left out. `newest` is a frame that is deeper than all of those, or NULL. */
struct pending_frames pending_frames(sb_interp *sb, const sb_event *event, sb_env *newest,
                                     size_t most);

#endif
