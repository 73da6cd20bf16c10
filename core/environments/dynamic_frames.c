/* Frames for dynamic scope, where a frame's parent is the environment of its caller. */
#include "environments/frames.h"
#include "environments/globals.h"
#include "values/heap.h"

/* Code reads a global directly, without searching its callers' frames, until some caller has a
 * variable of that name. This marks the names of a caller's frame, so that from now on they are
 * searched for. */
static void expose(sb_interp *sb, const sb_env *frame, sb_env *top) {
    struct names *names = frame->names;
    for (size_t i = 0; names->exposed_in != top && i < names->count; i++) {
        if (names->at[i] == SB_FALSE)
            continue;
        global_hide(sb, top, names->at[i]);
        const struct global *global = global_find(top, names->at[i]);
        top->has_exposed_keywords |=
            (global && global->is_keyword) ||
            (frame->slots[i] && sb_is_object(frame->slots[i], &local_keyword_type));
    }
    names->exposed_in = top;
}

/* Whether a look-up from `newest` could still end in `frame`. It cannot if each of that frame's
 * names has a value in a nearer one, from `newest` up to `last_kept`. */
static bool shows_a_name(const sb_env *frame, const sb_env *newest, const sb_env *last_kept) {
    for (size_t i = 0; i < frame->names->count; i++) {
        bool is_hidden = false;
        for (const sb_env *inner = newest; !is_hidden; inner = inner->parent) {
            ptrdiff_t index = local_index(inner, frame->names->at[i]);
            is_hidden = index >= 0 && inner->slots[index];
            if (!is_hidden && inner == last_kept)
                return true;
        }
    }
    return false;
}

/* Another frame with the very same variables, which can be given another parent. The variables
 * move out of the first frame, or the second would keep it and all of its callers alive. */
static sb_env *share(sb_interp *sb, sb_env *frame) {
    if ((char *)frame->slots == (char *)frame + frame_size(0)) {
        sb_value *slots = sb_allocate(sb, frame->names->count, sizeof(sb_value));
        memcpy(slots, frame->slots, frame->names->count * sizeof(sb_value));
        memset(frame->slots, 0, frame->names->count * sizeof(sb_value));
        frame->slots = slots;
    }
    frame->owns_names = false;
    sb_env *copy = heap_allocate(sb, frame_size(0));
    memcpy(copy, frame, frame_size(0));
    return copy;
}

/* Takes out of the chain of callers each frame whose variables are all hidden by nearer ones. In a
 * loop, each frame hides the one before, so the chain stays short. Without this it would grow with
 * every call, even a tail call. */
static void leave_out_hidden(sb_interp *sb, sb_env *newest) {
    sb_env *frame = newest;
    sb_env *around = frame->parent;
    size_t length = 1;
    for (; around->kind == ENV_FRAME; around = around->parent)
        if (shows_a_name(around, newest, frame)) {
            frame->parent = share(sb, around);
            frame = frame->parent;
            length++;
        }
    frame->parent = around;
    newest->chain_length = length < LONGEST_WHOLE_CHAIN ? length : LONGEST_WHOLE_CHAIN;
}

void frame_join_callers(sb_interp *sb, sb_env *frame) {
    size_t length = 1;
    for (const sb_env *caller = frame->parent; caller->kind == ENV_FRAME; caller = caller->parent) {
        expose(sb, caller, frame->top);
        length += caller->is_dynamic ? caller->chain_length : 1;
        /* The frames beyond it were exposed when it was made. */
        if (caller->is_dynamic && caller->top == frame->top)
            break;
    }
    frame->is_dynamic = true;
    if (length > LONGEST_WHOLE_CHAIN)
        leave_out_hidden(sb, frame);
    else
        frame->chain_length = length;
}

sb_env *sb_make_dynamic_frame(sb_interp *sb, sb_env *caller, sb_value parameters, sb_args args) {
    sb_env *frame = sb_make_frame(sb, caller, parameters, args);
    frame_join_callers(sb, frame);
    return frame;
}
