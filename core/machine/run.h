/* A run of the machine, and the slow paths that its instructions call.
 *
 * Each call from C into Scheme is a run with a small stack of its own. When that stack fills, or a
 * continuation is captured, its frames move to a chunk on the heap and the stack starts again from
 * empty. They come back a few at a time as procedures return. So recursion is limited only by
 * memory, and a frame is copied out once however often a continuation is captured above it. */
#ifndef CORE_MACHINE_RUN_H
#define CORE_MACHINE_RUN_H

#include "machine/code.h"
#include "values/interp.h"
#include <setjmp.h>

/* Where the machine goes on. */
struct registers {
    sb_value *fp;
    const struct instruction *ip;
};

/* The frames that lie beneath the stack: the first `size` slots of a chunk. The slot after them
 * holds the instruction that the newest one returns to. */
struct rest {
    struct chunk *chunk;
    size_t size;
};

struct chunk {
    struct rest below;
    /* The number of slots in all the chunks below. */
    uint32_t depth;
    /* How many slots to bring back at a time. */
    uint16_t stride;
    /* Whether some of its frames have gone back to a stack, and left old copies here. */
    bool has_returned;
    /* Whether the dead registers of all its frames have been emptied. */
    bool is_tidy;
    sb_value slots[];
};

struct stack {
    struct stack *next_spare;
    size_t capacity;
    sb_value slots[];
};

/* A place in C that errors and escapes jump to, with what must be put back when they do. */
struct catcher {
    jmp_buf jump;
    struct catcher *outer;
    struct analysis *analysis;
    sb_value direct_primitive;
    struct dynamic_state dynamic;
    sb_interp *current_interp;
};

struct run {
    /* Whenever C code runs, this is the newest frame, and `top` is the end of what it uses. */
    sb_value *frame;
    sb_value *top;
    /* If that frame was made by a tail call: the instruction and the closure that it replaced. */
    const struct instruction *tail_ip;
    sb_value tail_closure;
    struct stack *stack;
    /* No frame may start above this. */
    sb_value *limit;
    struct rest rest;
    /* Outermost runs all have the id 0: at the prompt, one may finish what another began. */
    uint64_t id;
    /* The run that the oldest frame of `rest` returns to. */
    uint64_t owner;
    struct run *outer;
    /* How many runs lie outside it. */
    size_t depth;
    struct catcher catcher;
};

struct continuation {
    sb_object header;
    struct rest rest;
    uint64_t owner;
    struct dynamic_state dynamic;
};

/* What a primitive returns when it has made a request. */
#define REQUEST ((sb_value)0x51C)

enum request_kind {
    REQUEST_CALL,
    REQUEST_CAPTURE,
    REQUEST_RESUME
};

enum throw_kind {
    /* The value is to be given to the current exception handler. */
    THROW_RAISE,
    /* The result is final, and each run does its `dynamic-wind` exits as it is left. */
    THROW_UNWIND,
    THROW_LEAVE
};

struct request {
    enum request_kind kind;
    /* For REQUEST_RESUME, the continuation. `state` is then the value for it. */
    sb_value procedure;
    sb_step next;
    sb_value state;
    sb_value *arguments;
    size_t count;
    size_t capacity;
    /* What is on its way to the innermost catcher. */
    enum throw_kind throw_kind;
    sb_result thrown;
    /* The collector asks for `liveness_drop_old_frames` at the next poll. */
    bool has_old_frames;
};

/* A primitive that waits for a call keeps its frame, with these in its first registers. */
enum {
    STEP_FUNCTION,
    STEP_STATE,
    STEP_RESULT
};

/* The machine's own frames return to the `resume` instruction that follows one of these. */
struct return_point {
    struct instruction call;
    struct instruction resume;
};

extern struct return_points {
    struct return_point underflow, step, primop, negation, interrupt;
} return_points;

/* Returns `value` from `frame`. */
static inline struct registers deliver(sb_value *frame, sb_value value) {
    const struct instruction *call = (const struct instruction *)frame[RETURN_SLOT];
    frame[RETURN_SLOT] = value;
    return (struct registers){frame - call->a, call + 1};
}

/* Whether a value is a primitive that takes this many arguments. */
static inline bool takes_count(sb_value callee, size_t count) {
    return is_primitive(callee) && primitive_takes(sb_to_object(callee), count);
}

/* Calls the primitive of a frame, and gives its value or its request. */
static inline sb_value call_primitive(sb_interp *sb, sb_value *frame, size_t count) {
    const struct primitive *primitive = sb_to_object(frame[CALLEE_SLOT]);
    sb->run->frame = frame;
    sb->run->top = frame + count;
    return primitive->function(sb, (sb_args){frame, count});
}

/* An instruction that needs C code pushes a *resume frame* above its frame: a frame that holds the
 * instruction, and its distance from that frame where a procedure would be. */
static inline bool is_resume_frame(const sb_value *frame) {
    return sb_is_fixnum(frame[CALLEE_SLOT]);
}

static inline ptrdiff_t distance_to_caller(const sb_value *frame) {
    return is_resume_frame(frame) ? sb_fixnum_value(frame[CALLEE_SLOT])
                                  : ((const struct instruction *)frame[RETURN_SLOT])->a;
}

static inline sb_value request_resume(sb_interp *sb, sb_value continuation, sb_value value) {
    sb->request->kind = REQUEST_RESUME;
    sb->request->procedure = continuation;
    sb->request->state = value;
    return REQUEST;
}

/* execute.c */
sb_value machine_execute(sb_interp *sb, struct registers registers);

/* run.c */
void machine_start(sb_interp *sb);
void machine_stop(sb_interp *sb);
SB_NORETURN void machine_throw(sb_interp *sb, enum throw_kind kind, sb_result result);

/* apply.c: `frame` holds a procedure and `count` arguments, or a primitive that made a request. */
struct registers machine_apply(sb_interp *sb, sb_value *frame, size_t count);
struct registers machine_serve(sb_interp *sb, sb_value *frame);
struct registers resume_step(sb_interp *sb, sb_value *frame);

/* slow_paths.c */
sb_value *push_resume_frame(sb_interp *sb, sb_value *fp, const struct instruction *ip);
struct registers machine_poll(sb_interp *sb, sb_value *fp, const struct instruction *ip);
struct registers machine_call_instead(sb_interp *sb, sb_value *fp, const struct instruction *ip);
struct registers resume_primop(sb_interp *sb, sb_value *resume_frame);
struct registers resume_negation(sb_interp *sb, sb_value *resume_frame);
struct registers resume_interrupted(sb_interp *sb, sb_value *resume_frame);

/* stack.c */
void stack_open(sb_interp *sb, struct run *run);
void stack_close(sb_interp *sb, struct run *run);
void stack_free_spares(sb_interp *sb);
void stack_update_limit(sb_interp *sb);
/* Moves the frames beneath `frame` to the heap, and gives the place where its first `count`
 * registers now are, with room for `room` in all. */
sb_value *stack_spill(sb_interp *sb, sb_value *frame, size_t count, size_t room);
/* Moves all the frames beneath `frame` to the heap, notes them in `captured`, and gives the first
 * frame of the empty stack. */
sb_value *stack_capture(sb_interp *sb, const sb_value *frame, struct rest *captured);
/* Empties the stack, and returns a value to the frames on the heap. */
struct registers stack_return_to_rest(sb_interp *sb, sb_value value);
struct registers resume_underflow(sb_interp *sb, sb_value *frame);

/* dynamic.c */
void dynamic_start(sb_interp *sb);
/* Requests: invoke a continuation; call the current handler; run the exits down to `winds`, and
 * then throw `result` again. */
sb_value dynamic_invoke(sb_interp *sb, sb_value continuation, sb_value value);
sb_value dynamic_raise(sb_interp *sb, sb_value condition);
sb_value dynamic_unwind(sb_interp *sb, struct extent *winds, sb_result result);

#endif
