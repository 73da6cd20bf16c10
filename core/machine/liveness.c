/* Letting go of the values that waiting frames no longer need, such as the head of a stream that a
 * callee is walking down. There are two kinds.
 *
 * A *dead register* is one that its frame will not read again. The compiler has found these. They
 * are dead however often the frame is resumed, so they can be emptied in a chunk that is shared.
 *
 * An *old copy* of a frame stays in its chunk when the frame goes back to the stack. A continuation
 * may still need it, so it cannot be emptied. Instead the pending calls get a chunk without it. */
#include "machine/liveness.h"

#include "machine/extents.h"
#include "values/heap.h"
#include "values/memory_limit.h"

static void empty_dead_registers(sb_value *frame, const struct instruction *call) {
    if (call == &return_points.step.call || !is_closure(frame[CALLEE_SLOT]))
        return;
    for (uint64_t dead = site_of(frame, call)->dead; dead; dead &= dead - 1)
        if (!sb_is_fixnum(frame[__builtin_ctzll(dead)]))
            frame[__builtin_ctzll(dead)] = NULL;
}

/* Does so for each frame beneath `frame`, down to the one at the start of `slots`. */
static void tidy_callers(sb_value *frame, const sb_value *slots) {
    while (frame - FRAME_HEADER > slots) {
        const struct instruction *call = (const struct instruction *)frame[RETURN_SLOT];
        bool is_call = !is_resume_frame(frame);
        frame -= distance_to_caller(frame);
        if (is_call)
            empty_dead_registers(frame, call);
    }
}

static void tidy_chunk(sb_interp *sb, struct rest *rest) {
    struct chunk *chunk = rest->chunk;
    sb->request->has_old_frames |= chunk->has_returned;
    if (!memory_matters || chunk->is_tidy)
        return;
    const struct instruction *call = (const struct instruction *)chunk->slots[rest->size];
    sb_value *newest = chunk->slots + rest->size + FRAME_HEADER - call->a;
    empty_dead_registers(newest, call);
    tidy_callers(newest, chunk->slots);
    chunk->is_tidy = !chunk->has_returned;
}

/* With no memory for the copy, the old chunk serves as well. */
static void trim_chunk(SB_UNUSED sb_interp *sb, struct rest *rest) {
    if (!rest->chunk->has_returned)
        return;
    size_t size = sizeof(struct chunk) + (rest->size + 1) * sizeof(sb_value);
    struct chunk *copy = heap_try_allocate(size);
    if (!copy)
        return;
    rest->chunk = memcpy(copy, rest->chunk, size);
    copy->has_returned = false;
}

typedef void (*chunk_visitor)(sb_interp *sb, struct rest *rest);

static void visit_chain(sb_interp *sb, struct rest *rest, chunk_visitor visit) {
    for (; rest->chunk; rest = &rest->chunk->below)
        visit(sb, rest);
}

static void visit_pending_chunks(sb_interp *sb, chunk_visitor visit) {
    for (struct run *run = sb->run; run; run = run->outer)
        visit_chain(sb, &run->rest, visit);
    for (const struct extent *at = sb->dynamic.extents; at; at = at->outside.extents)
        if (at->kind == EXTENT_PROMPT)
            visit_chain(sb, prompts_frames_beneath(at), visit);
}

void liveness_before_collection(sb_interp *sb) {
    /* Until memory matters, variables keep their values for the report of an error. */
    for (const struct run *run = sb->run; run && memory_matters; run = run->outer)
        tidy_callers(run->frame, run->stack->slots);
    visit_pending_chunks(sb, tidy_chunk);
    if (sb->request->has_old_frames)
        sb->stack_limit = 0;
}

void liveness_drop_old_frames(sb_interp *sb) {
    visit_pending_chunks(sb, trim_chunk);
    sb->request->has_old_frames = false;
}
