/* Calls that the machine's loop leaves to C: of closures with rest arguments, of anything with an
 * `apply` handler, and those that primitives request. */
#include "machine/errors.h"
#include "machine/extents.h"
#include "table/dispatch.h"
#include "values/heap.h"

sb_value sb_call_then(sb_interp *sb, sb_value procedure, sb_args args, sb_step next,
                      sb_value state) {
    struct request *request = sb->request;
    if (UNLIKELY(args.count > request->capacity)) {
        request->arguments = sb_allocate(sb, 2 * args.count, sizeof(sb_value));
        request->capacity = 2 * args.count;
    }
    for (size_t i = 0; i < args.count; i++)
        request->arguments[i] = args.at[i];
    request->kind = REQUEST_CALL;
    request->procedure = procedure;
    request->count = args.count;
    request->next = next;
    request->state = state;
    return REQUEST;
}

sb_value sb_tail_call(sb_interp *sb, sb_value procedure, sb_args args) {
    return sb_call_then(sb, procedure, args, NULL, NULL);
}

sb_value sb_call_with_continuation(sb_interp *sb, sb_value procedure) {
    sb->request->kind = REQUEST_CAPTURE;
    sb->request->procedure = procedure;
    return REQUEST;
}

/* Makes the frame for the requested call, and sets `run->frame` and `run->top` to it. */
static void push_requested_call(sb_interp *sb, sb_value *frame) {
    struct request *request = sb->request;
    struct run *run = sb->run;
    if (request->next) {
        frame[STEP_FUNCTION] = (sb_value)request->next;
        frame[STEP_STATE] = request->state;
        frame[STEP_RESULT] = (sb_value)&return_points.step.call;
        frame += STEP_RESULT + FRAME_HEADER;
        run->tail_ip = NULL;
    }
    frame[CALLEE_SLOT] = SB_FALSE;
    run->frame = run->top = frame;
    if (UNLIKELY(frame + request->count > run->limit))
        frame = stack_spill(sb, frame, 0, request->count);
    frame[CALLEE_SLOT] = request->procedure;
    for (size_t i = 0; i < request->count; i++) {
        frame[i] = request->arguments[i];
        request->arguments[i] = NULL;
    }
    run->top = frame + request->count;
}

static inline sb_value *push_capture(sb_interp *sb, sb_value *frame) {
    struct run *run = sb->run;
    struct continuation *continuation = NEW(sb, struct continuation);
    continuation->header.type = &continuation_type;
    continuation->owner = run->owner;
    continuation->dynamic = sb->dynamic;
    frame = stack_capture(sb, frame, &continuation->rest);
    frame[CALLEE_SLOT] = sb->request->procedure;
    frame[0] = sb_from_object(continuation);
    run->top = frame + 1;
    return frame;
}

static bool is_outer_run(const struct run *run, uint64_t id) {
    while ((run = run->outer))
        if (run->id == id)
            return true;
    return false;
}

static inline struct registers resume_continuation(sb_interp *sb, sb_value target, sb_value value) {
    const struct continuation *continuation = sb_to_object(target);
    struct run *run = sb->run;
    sb->request->procedure = sb->request->state = NULL;
    if (continuation->owner != run->id && is_outer_run(run, continuation->owner))
        machine_throw(sb, THROW_LEAVE, (sb_result){SB_ESCAPED, sb_cons(sb, target, value)});
    sb->dynamic = continuation->dynamic;
    run->rest = continuation->rest;
    run->owner = continuation->owner;
    return stack_return_to_rest(sb, value);
}

/* The caller's environment is no argument that the program wrote. */
static SB_NORETURN void refuse_count(sb_interp *sb, sb_value closure, size_t count) {
    sb_description description = *sb_describe(sb, closure);
    size_t hidden = as_closure(closure)->code->signature->is_dynamic && count > 0;
    description.minimum -= hidden;
    description.maximum -= description.maximum == SIZE_MAX ? 0 : hidden;
    error_count(sb, &description, count - hidden);
}

static __attribute__((noinline)) struct registers enter_closure(sb_interp *sb, sb_value *frame,
                                                                size_t count) {
    struct closure *closure = as_closure(frame[CALLEE_SLOT]);
    const struct signature *signature = closure->code->signature;
    if (count < signature->required || (count > signature->required && !signature->has_rest))
        refuse_count(sb, frame[CALLEE_SLOT], count);
    closure_compile(sb, closure);
    if (signature->has_rest)
        frame[signature->required] = sb_args_to_list(
            sb, (sb_args){frame + signature->required, count - signature->required});
    /* Code that has just been compiled may have a frame too large for this stack. */
    if (UNLIKELY(frame > sb->run->limit)) {
        count = signature->required + signature->has_rest;
        sb->run->top = frame + count;
        frame = stack_spill(sb, frame, count, count);
    }
    if (UNLIKELY(!sb->stack_limit))
        return machine_poll(sb, frame, closure->code->start);
    return (struct registers){frame, closure->code->start};
}

/* Calls anything but a closure, and gives its value or its request. */
static sb_value call_other(sb_interp *sb, sb_value *frame, size_t count) {
    sb_value callee = frame[CALLEE_SLOT];
    sb_args args = {frame, count};
    if (is_primitive(callee)) {
        const struct primitive *primitive = sb_to_object(callee);
        if (!primitive_takes(primitive, count))
            error_arity(sb, callee, count);
        return primitive->function(sb, args);
    }
    /* A fixnum there would make the frame look like a resume frame. */
    frame[CALLEE_SLOT] = SB_FALSE;
    if (sb_is_object(callee, &continuation_type))
        return dynamic_invoke(sb, callee, sb_values(sb, args));
    sb_value handler = sb_dispatch(sb, operations.apply, callee, NULL);
    if (!handler)
        error_not_procedure(sb, callee);
    return sb_tail_call(sb, handler, SB_ARGS(callee, sb_args_to_list(sb, args)));
}

static __attribute__((noinline)) struct registers serve(sb_interp *sb, sb_value *frame) {
    struct run *run = sb->run;
    struct request *request = sb->request;
    for (;;) {
        if (UNLIKELY(sb->interrupted))
            sb_check_interrupt(sb);
        if (request->kind == REQUEST_RESUME)
            return resume_continuation(sb, request->procedure, request->state);
        if (request->kind == REQUEST_CAPTURE)
            push_capture(sb, frame);
        else
            push_requested_call(sb, frame);
        request->procedure = request->state = NULL;
        frame = run->frame;
        size_t count = (size_t)(run->top - frame);
        if (is_closure(frame[CALLEE_SLOT]))
            return enter_closure(sb, frame, count);
        sb_value result = call_other(sb, frame, count);
        if (result != REQUEST)
            return deliver(frame, result);
    }
}

/* Generators and backtracking capture and resume continuations all the time, so the usual case of
 * each has a short cut: here, and in `machine_apply`. */
struct registers machine_serve(sb_interp *sb, sb_value *frame) {
    sb_value receiver = sb->request->procedure;
    if (sb->request->kind != REQUEST_CAPTURE || !is_closure(receiver) ||
        as_closure(receiver)->code->arity != 1 || (uintptr_t)frame > sb->stack_limit)
        return serve(sb, frame);
    frame = push_capture(sb, frame);
    sb->request->procedure = NULL;
    return (struct registers){frame, as_closure(receiver)->code->start};
}

/* Whether going to it takes no more than changing the frames. */
static bool is_close_by(const sb_interp *sb, const struct continuation *continuation) {
    const struct extent *extent = continuation->dynamic.extents;
    return continuation->dynamic.winds == sb->dynamic.winds && !(extent && extent->identity) &&
           continuation->owner == sb->run->id && !sb->interrupted;
}

static struct registers finish(sb_interp *sb, sb_value *frame, sb_value result) {
    return result == REQUEST ? machine_serve(sb, frame) : deliver(frame, result);
}

struct registers machine_apply(sb_interp *sb, sb_value *frame, size_t count) {
    sb->run->frame = frame;
    sb->run->top = frame + count;
    sb_value callee = frame[CALLEE_SLOT];
    if (is_closure(callee))
        return enter_closure(sb, frame, count);
    if (sb_is_object(callee, &continuation_type) && count == 1 &&
        is_close_by(sb, sb_to_object(callee)))
        return resume_continuation(sb, callee, frame[0]);
    return finish(sb, frame, call_other(sb, frame, count));
}

struct registers resume_step(sb_interp *sb, sb_value *frame) {
    sb->run->frame = frame;
    sb->run->top = frame + STEP_RESULT + 1;
    sb->run->tail_ip = NULL;
    sb_step next = (sb_step)frame[STEP_FUNCTION];
    return finish(sb, frame, next(sb, frame[STEP_RESULT], frame[STEP_STATE]));
}

sb_value sb_waiting_state(sb_interp *sb, sb_step next) {
    const struct run *run = sb->run;
    if (!run || sb->direct_primitive)
        return NULL;
    const sb_value *link = &run->frame[RETURN_SLOT];
    if (link == run->stack->slots && run->rest.chunk)
        link = &run->rest.chunk->slots[run->rest.size];
    const sb_value *step = link - STEP_RESULT;
    bool is_step = *link == (sb_value)&return_points.step.call;
    return is_step && step[STEP_FUNCTION] == (sb_value)next ? step[STEP_STATE] : NULL;
}
