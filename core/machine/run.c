/* Entering the machine from C, and leaving it early: runs, catchers and throws. */
#include "machine/run.h"

#include "machine/errors.h"
#include "machine/liveness.h"
#include "values/heap.h"
#include "values/memory_limit.h"
#include "values/threads.h"
#include <gc/gc.h>
#include <gc/gc_mark.h>
#include <stdlib.h>

enum {
    MOST_DIRECT_ARGUMENTS = 4,
    /* The collector aborts if more than a few thousand ranges wait to be searched. */
    MOST_WAITING_RANGES = 256
};

struct return_points return_points;

/* Every open interpreter. This list also keeps them alive, wherever the host stores its handle. */
static sb_interp *interpreters;
static GC_push_other_roots_proc push_earlier_roots;

/* Stacks are not collected memory, so that what lies above the newest frame keeps nothing alive. */
static void push_stacks(void) {
    size_t count = 0;
    for (sb_interp *sb = interpreters; sb; sb = sb->next) {
        liveness_before_collection(sb);
        for (const struct run *run = sb->run; run; run = run->outer) {
            /* Searching at once takes any number, but mistakes more integers for addresses. */
            if (++count <= MOST_WAITING_RANGES)
                GC_push_all(run->stack->slots, run->top);
            else
                GC_push_all_eager(run->stack->slots, run->top);
        }
    }
    threads_push_waiting_stacks();
    if (push_earlier_roots)
        push_earlier_roots();
}

static struct return_point return_point(int32_t distance,
                                        struct registers (*resume)(sb_interp *, sb_value *)) {
    return (struct return_point){{.a = distance},
                                 {.label = machine_labels()[OP_resume], .resume = resume}};
}

void machine_start(sb_interp *sb) {
    if (!return_points.step.resume.label) {
        return_points = (struct return_points){
            .underflow = return_point(0, resume_underflow),
            .step = return_point(STEP_RESULT + FRAME_HEADER, resume_step),
            .primop = return_point(FRAME_HEADER, resume_primop),
            .negation = return_point(FRAME_HEADER, resume_negation),
            .interrupt = return_point(FRAME_HEADER, resume_interrupted),
        };
        push_earlier_roots = GC_get_push_other_roots();
        GC_set_push_other_roots(push_stacks);
    }
    sb->next = interpreters;
    interpreters = sb;
    sb->dynamic = (struct dynamic_state){.parameters = SB_NIL, .handlers = SB_NIL};
}

void machine_stop(sb_interp *sb) {
    for (sb_interp **link = &interpreters; *link; link = &(*link)->next) {
        if (*link == sb) {
            *link = sb->next;
            break;
        }
    }
    stack_free_spares(sb);
}

static void open_catcher(sb_interp *sb, struct catcher *catcher) {
    catcher->outer = sb->catcher;
    catcher->analysis = sb->analysis;
    catcher->direct_primitive = sb->direct_primitive;
    catcher->dynamic = sb->dynamic;
    catcher->current_interp = heap_current_interp;
    sb->catcher = catcher;
    heap_current_interp = sb;
}

static void close_catcher(sb_interp *sb, const struct catcher *catcher) {
    sb->catcher = catcher->outer;
    sb->analysis = catcher->analysis;
    sb->direct_primitive = catcher->direct_primitive;
    sb->dynamic = catcher->dynamic;
    heap_current_interp = catcher->current_interp;
}

void machine_throw(sb_interp *sb, enum throw_kind kind, sb_result result) {
    /* The host called a function that can fail outside `sb_try`: there is nowhere to go. */
    if (!sb->catcher)
        abort();
    sb->is_compiling = false;
    sb->request->throw_kind = kind;
    sb->request->thrown = result;
    _longjmp(sb->catcher->jump, 1);
}

static sb_result take_thrown(sb_interp *sb) {
    sb_result result = sb->request->thrown;
    sb->request->thrown.value = sb->request->procedure = sb->request->state = NULL;
    return result;
}

static sb_result try_here(sb_interp *sb, sb_value (*work)(sb_interp *sb, void *data), void *data) {
    struct catcher catcher;
    sb_result result;
    open_catcher(sb, &catcher);
    sb->dynamic.handlers = SB_NIL;
    if (_setjmp(catcher.jump) == 0) {
        result = (sb_result){SB_OK, work(sb, data)};
    } else {
        sb->analysis = catcher.analysis;
        result = take_thrown(sb);
        if (result.status == SB_FAILED)
            result.value = error_for_uncaught(sb, result.value);
    }
    close_catcher(sb, &catcher);
    return result;
}

struct attempt {
    sb_interp *sb;
    sb_value (*work)(sb_interp *sb, void *data);
    void *data;
    sb_result result;
};

static void make_attempt(void *data) {
    struct attempt *attempt = data;
    attempt->result = sb_try(attempt->sb, attempt->work, attempt->data);
}

sb_result sb_try(sb_interp *sb, sb_value (*work)(sb_interp *sb, void *data), void *data) {
    /* On a coroutine's stack we could neither collect nor tell how deep recursion may go. */
    if (UNLIKELY(stack_state() == STACK_UNKNOWN)) {
        struct attempt attempt = {.sb = sb, .work = work, .data = data};
        if (threads_borrow_stack(make_attempt, &attempt))
            return attempt.result;
    }
    return try_here(sb, work, data);
}

sb_value sb_rethrow(sb_interp *sb, sb_result result) {
    if (result.status == SB_OK)
        return result.value;
    /* With no handler to give it to, an error keeps the place where it was raised. */
    if (result.status == SB_FAILED)
        sb_raise(sb, sb->dynamic.handlers == SB_NIL ? result.value : error_condition(result.value));
    machine_throw(sb, result.status == SB_EXITED ? THROW_UNWIND : THROW_LEAVE, result);
}

static void begin_run(sb_interp *sb, struct run *run) {
    run->outer = sb->run;
    run->depth = run->outer ? run->outer->depth + 1 : 0;
    run->id = run->owner = run->outer ? ++sb->runs_started : 0;
    run->rest = (struct rest){0};
    run->tail_closure = NULL;
    stack_open(sb, run);
    open_catcher(sb, &run->catcher);
    sb->run = run;
    sb->analysis = NULL;
    sb->direct_primitive = NULL;
    stack_update_limit(sb);
}

static void end_run(sb_interp *sb, struct run *run) {
    if (sb->scheduled_run == run)
        sb_set_scheduler(sb, NULL);
    sb->run = run->outer;
    stack_close(sb, run);
    close_catcher(sb, &run->catcher);
    stack_update_limit(sb);
}

/* Turns what was thrown into a request, or else passes it on to the catcher outside. */
static void take_up_throw(sb_interp *sb, struct run *run) {
    enum throw_kind kind = sb->request->throw_kind;
    sb_result result = take_thrown(sb);
    sb->analysis = NULL;
    sb->direct_primitive = NULL;
    if (kind == THROW_RAISE && sb->dynamic.handlers != SB_NIL) {
        dynamic_raise(sb, result.value);
        return;
    }
    if (kind == THROW_RAISE) {
        kind = THROW_UNWIND;
        result.value = error_for_uncaught(sb, result.value);
    }
    if (kind == THROW_UNWIND && sb->dynamic.winds != run->catcher.dynamic.winds) {
        dynamic_unwind(sb, run->catcher.dynamic.winds, result);
        return;
    }
    if (result.status == SB_ESCAPED &&
        ((struct continuation *)sb_car(result.value))->owner == run->id) {
        request_resume(sb, sb_car(result.value), sb_cdr(result.value));
        return;
    }
    end_run(sb, run);
    machine_throw(sb, kind, result);
}

static sb_value execute_catching(sb_interp *sb, struct run *run) {
    if (_setjmp(run->catcher.jump) != 0)
        take_up_throw(sb, run);
    return machine_execute(sb, machine_serve(sb, run->frame));
}

/* Serves the request that has just been made, in a new run. Making it may have entered an extent,
 * so `outside` is the state to come back to. */
static sb_value run_request(sb_interp *sb, const struct dynamic_state *outside) {
    struct run run;
    struct dynamic_state inside = sb->dynamic;
    sb->dynamic = *outside;
    sb_check_depth(sb);
    begin_run(sb, &run);
    sb->dynamic = inside;
    sb_value value = execute_catching(sb, &run);
    end_run(sb, &run);
    return value;
}

/* Handlers are mostly primitives, and these need no run unless they make a request. */
static sb_value call_directly(sb_interp *sb, sb_value procedure, sb_args args) {
    sb_value frame[1 + MOST_DIRECT_ARGUMENTS] = {procedure};
    for (size_t i = 0; i < args.count; i++)
        frame[1 + i] = args.at[i];
    sb_value outer = sb->direct_primitive;
    if (outer)
        sb_check_depth(sb);
    sb->direct_primitive = procedure;
    sb_value result =
        ((struct primitive *)procedure)->function(sb, (sb_args){frame + 1, args.count});
    sb->direct_primitive = outer;
    return result;
}

sb_value sb_call(sb_interp *sb, sb_value procedure, sb_args args) {
    bool is_direct = args.count <= MOST_DIRECT_ARGUMENTS && takes_count(procedure, args.count);
    struct dynamic_state outside = sb->dynamic;
    sb_value result =
        is_direct ? call_directly(sb, procedure, args) : sb_tail_call(sb, procedure, args);
    return result == REQUEST ? run_request(sb, &outside) : result;
}

void sb_set_scheduler(sb_interp *sb, sb_scheduler scheduler) {
    sb->scheduler = scheduler;
    sb->scheduled_run = scheduler ? sb->run : NULL;
    stack_update_limit(sb);
}
