/* A run's stack: moving its frames to the heap and back. */
#include "machine/run.h"
#include "values/heap.h"
#include "values/memory_limit.h"

enum {
    /* In slots. */
    OUTERMOST_CAPACITY = 1 << 16,
    NESTED_CAPACITY = 1 << 12,
    /* Runs that nest deeper than SHALLOW_RUNS are a recursion through C, with few frames each. */
    DEEP_CAPACITY = 1 << 7,
    SHALLOW_RUNS = 16,
    /* Above the largest frame: room for a resume frame, a step and the frame that they call, and
     * for the frames of procedures that native code has inlined. */
    MARGIN = 32 + MOST_INLINED_SLOTS,
    /* After an overflow, many frames come back at once. After a capture only one does, since the
     * next capture would copy the others out again. */
    OVERFLOW_STRIDE = 1024,
    RECURSION_LIMIT_MB = 400
};

static struct instruction halt;

void stack_update_limit(sb_interp *sb) {
    struct run *run = sb->run;
    if (!run)
        return;
    size_t reserved = sb->largest_frame + MARGIN;
    size_t capacity = run->stack->capacity;
    run->limit = run->stack->slots + (capacity > reserved ? capacity - reserved : 0);
    sb->stack_limit = (uintptr_t)run->limit;
    /* In this order, so that a signal between the two is not lost. */
    if (sb->interrupted || is_scheduled(sb))
        sb->stack_limit = 0;
}

void machine_expect_frame(sb_interp *sb, size_t size) {
    if (size > sb->largest_frame) {
        sb->largest_frame = size;
        stack_update_limit(sb);
    }
}

static struct stack *new_stack(sb_interp *sb, size_t capacity) {
    struct stack *stack =
        memory_take(sb, heap_size_for(sb, sizeof *stack, capacity, sizeof(sb_value)));
    stack->capacity = capacity;
    return stack;
}

static void free_stack(struct stack *stack) {
    memory_give_back(stack, sizeof *stack + stack->capacity * sizeof(sb_value));
}

void stack_free_spares(sb_interp *sb) {
    while (sb->spare_stacks) {
        struct stack *stack = sb->spare_stacks;
        sb->spare_stacks = stack->next_spare;
        free_stack(stack);
    }
}

/* Empties the stack, and gives its first frame. */
static inline sb_value *stack_reset(struct run *run) {
    sb_value *frame = run->stack->slots + FRAME_HEADER;
    frame[RETURN_SLOT] = (sb_value)&return_points.underflow.call;
    frame[CALLEE_SLOT] = SB_FALSE;
    run->frame = run->top = frame;
    run->tail_ip = NULL;
    return frame;
}

void stack_open(sb_interp *sb, struct run *run) {
    run->stack = sb->spare_stacks;
    if (run->stack)
        sb->spare_stacks = run->stack->next_spare;
    else if (run->depth < SHALLOW_RUNS)
        run->stack = new_stack(sb, run->outer ? NESTED_CAPACITY : OUTERMOST_CAPACITY);
    else
        run->stack = new_stack(sb, DEEP_CAPACITY + sb->largest_frame);
    stack_reset(run);
}

void stack_close(sb_interp *sb, struct run *run) {
    run->rest = (struct rest){0};
    if (run->depth >= SHALLOW_RUNS) {
        free_stack(run->stack);
        return;
    }
    run->stack->next_spare = sb->spare_stacks;
    sb->spare_stacks = run->stack;
}

/* Copies `count` slots to the start of a stack. Most often they are too few for `memmove`. */
static inline sb_value *fill(struct stack *stack, const sb_value *slots, size_t count) {
    for (size_t i = 1; i < count; i++)
        stack->slots[i] = slots[i];
    stack->slots[0] = (sb_value)&return_points.underflow.call;
    return stack->slots + FRAME_HEADER;
}

static __attribute__((noinline)) sb_value *fill_larger(sb_interp *sb, const sb_value *slots,
                                                       size_t count, size_t capacity) {
    struct stack *old = sb->run->stack;
    sb->run->stack = new_stack(sb, capacity);
    sb_value *frame = fill(sb->run->stack, slots, count);
    free_stack(old);
    stack_update_limit(sb);
    return frame;
}

/* Fills the stack with `count` slots, first making it large enough for `room` and any frame. */
static inline sb_value *refill(sb_interp *sb, const sb_value *slots, size_t count, size_t room) {
    size_t needed = FRAME_HEADER + room + sb->largest_frame + MARGIN + OVERFLOW_STRIDE;
    return LIKELY(needed <= sb->run->stack->capacity) ? fill(sb->run->stack, slots, count)
                                                      : fill_larger(sb, slots, count, 2 * needed);
}

static inline struct rest push_chunk(sb_interp *sb, const sb_value *frame, bool overflow) {
    struct run *run = sb->run;
    size_t size = (size_t)(frame - FRAME_HEADER - run->stack->slots);
    size_t depth = run->rest.chunk ? run->rest.chunk->depth + run->rest.size : 0;
    if (UNLIKELY((depth + size) * sizeof(sb_value) >> 20 >= RECURSION_LIMIT_MB))
        sb_limit(sb,
                 "recursion too deep: the pending calls take more than %d MB\n"
                 "Check that the recursion has a base case, and that each call gets closer to it.",
                 RECURSION_LIMIT_MB);
    struct chunk *chunk = heap_allocate(sb, sizeof *chunk + (size + 1) * sizeof(sb_value));
    chunk->below = run->rest;
    chunk->depth = (uint32_t)depth;
    chunk->stride = overflow ? OVERFLOW_STRIDE : 0;
    memcpy(chunk->slots, run->stack->slots, (size + 1) * sizeof(sb_value));
    return run->rest = (struct rest){chunk, size};
}

sb_value *stack_spill(sb_interp *sb, sb_value *frame, size_t count, size_t room) {
    struct run *run = sb->run;
    if (frame - FRAME_HEADER > run->stack->slots)
        push_chunk(sb, frame, true);
    run->frame = refill(sb, frame - FRAME_HEADER, FRAME_HEADER + count, room);
    run->top = run->frame + count;
    return run->frame;
}

sb_value *stack_capture(sb_interp *sb, const sb_value *frame, struct rest *captured) {
    bool is_empty = frame - FRAME_HEADER == sb->run->stack->slots;
    *captured = is_empty ? sb->run->rest : push_chunk(sb, frame, false);
    return stack_reset(sb->run);
}

static struct registers finish_run(sb_interp *sb, sb_value *frame, sb_value value) {
    struct run *run = sb->run;
    if (run->owner != run->id) {
        run->owner = run->id;
        sb->dynamic = run->catcher.dynamic;
        sb_error_of_kind(sb, "error",
                         "a continuation cannot be re-entered: it returns into a call from C that "
                         "has already ended\nA plugin's callback can be left through a "
                         "continuation, but not entered again afterwards.");
    }
    halt.label = machine_labels()[OP_halt];
    frame[0] = value;
    return (struct registers){frame, &halt};
}

struct registers stack_return_to_rest(sb_interp *sb, sb_value value) {
    struct run *run = sb->run;
    struct chunk *chunk = run->rest.chunk;
    sb_value *frame = stack_reset(run);
    if (!chunk)
        return finish_run(sb, frame, value);
    const sb_value *end = chunk->slots + run->rest.size;
    const struct instruction *call = (const struct instruction *)*end;
    const sb_value *oldest = end + FRAME_HEADER - call->a;
    while (oldest - FRAME_HEADER > chunk->slots &&
           (is_resume_frame(oldest) || end - oldest < (ptrdiff_t)chunk->stride))
        oldest -= distance_to_caller(oldest);
    const sb_value *start = oldest - FRAME_HEADER;
    size_t count = (size_t)(end - start);
    frame = refill(sb, start, count, count) + count;
    chunk->has_returned = true;
    run->rest =
        start > chunk->slots ? (struct rest){chunk, (size_t)(start - chunk->slots)} : chunk->below;
    frame[RETURN_SLOT] = value;
    return (struct registers){frame - call->a, call + 1};
}

struct registers resume_underflow(sb_interp *sb, sb_value *frame) {
    return stack_return_to_rest(sb, frame[RETURN_SLOT]);
}
