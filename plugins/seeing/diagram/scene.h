/* A scene: the frames, procedures and data that a picture shows at one moment. The graph for
 * Graphviz and the page are both written from it. */
#ifndef PLUGINS_SEEING_DIAGRAM_SCENE_H
#define PLUGINS_SEEING_DIAGRAM_SCENE_H

#include "code.h"

enum {
    MOST_SHAPES = 200
};

enum shape_kind {
    FRAME,
    PROCEDURE,
    PAIR,
    VECTOR,
    RECORD
};

/* A variable, a field or an element. It holds either text or an arrow. */
struct slot {
    const char *name;
    const char *text;
    struct shape *target;
    bool is_empty_list;
};

struct shape {
    enum shape_kind kind;
    /* The same in every scene of one album. */
    size_t number;
    sb_value value;
    /* For a frame or a record. */
    const char *title;
    struct slot *slots;
    size_t slot_count;
    /* The parent of a frame, or the frame that a procedure was made in. */
    struct shape *frame;
    const struct code *code;
    /* The shape through which it was first reached, or NULL, and the arrows followed to get here.
     */
    struct shape *holder;
    size_t distance;
};

/* What stays the same from one scene to the next. */
struct album {
    sb_map *numbers;
    size_t shape_count;
    sb_map *frame_names;
    size_t frame_count;
    struct codes *codes;
    /* The text of each number, since a huge one takes long to write. */
    sb_map *digits;
    /* The global variables that the dialect defined, with their first values. NULL leaves out all
     * global variables. */
    sb_map *given;
};

struct scene {
    struct album *album;
    struct shape *shapes[MOST_SHAPES];
    size_t count;
    sb_map *by_value;
    size_t arrow_count;
    /* Whether some data is written as text, or some slots are left out, for lack of room. */
    bool is_cut;
    bool lacks_pending_frames;
};

/* Its scenes show the global variables that are defined or changed from now on, or none. */
struct album *album_make(sb_interp *sb, bool shows_globals);

/* `g`, or `f1`, `f2` and so on in the order in which frames are first asked about. */
const char *album_frame_name(sb_interp *sb, struct album *album, sb_env *env);

/* The scene of all that can be reached from a list of values, of which some may be frames. */
struct scene *scene_make(sb_interp *sb, struct album *album, sb_value roots);

/* The shape for a value, or NULL if it has none in this scene. */
const struct shape *scene_shape(sb_interp *sb, const struct scene *scene, sb_value value);

/* Sentences on what the scene leaves out, each ending in a line end. */
const char *scene_notes(sb_interp *sb, const struct scene *scene);

/* A value as `write` shows it, in about `width` characters, even if its `print` handler fails. */
const char *value_text(sb_interp *sb, sb_value value, size_t width);

#endif
