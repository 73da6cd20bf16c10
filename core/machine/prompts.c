/* Prompts and delimited continuations.
 *
 * A prompt keeps the frames beneath it, as a continuation, and its thunk starts on an empty stack.
 * The frames above a prompt are therefore a stack of their own, a *segment*, and taking them up to
 * the prompt is what `call/cc` does already. Nothing is copied but the extents in between, so the
 * cost does not depend on how deep the calls are. */
#include "machine/errors.h"
#include "machine/extents.h"
#include "values/heap.h"

struct prompt {
    /* NULL where a resumed continuation only has to return to its caller. */
    sb_value tag;
    struct continuation *beneath;
};

/* What it takes to enter an extent again. It keeps nothing alive of the place where that was. */
struct saved_extent {
    enum extent_kind kind;
    uint64_t identity;
    /* For a prompt: its tag, and the segment beneath it. */
    sb_value data;
    struct rest segment;
    const struct saved_extent *inner;
};

struct slice {
    /* The prompt that it was taken up to. */
    uint64_t identity;
    const struct saved_extent *outermost;
    struct rest newest_segment;
    /* Whether it leads through a call from C, which ended when it was taken. */
    bool is_broken;
};

/* --- Taking the continuation in C ------------------------------------------------------------- */

struct machinery {
    sb_value receiver;
    sb_value resumer;
    sb_step next;
    sb_value state;
    uint64_t identities;
};

static struct machinery *machinery_of(sb_interp *sb);

static sb_value receive(sb_interp *sb, sb_args args) {
    struct machinery *machinery = machinery_of(sb);
    sb_value state = machinery->state;
    machinery->state = NULL;
    return machinery->next(sb, args.at[0], state);
}

/* The procedure that `capture_then` has the machine call. With no argument, it asks for that. */
static sb_value receive_or_ask(sb_interp *sb, sb_args args) {
    return args.count ? receive(sb, args)
                      : sb_call_with_continuation(sb, machinery_of(sb)->receiver);
}

static sb_value resume_slice(sb_interp *sb, sb_args args);

static struct machinery *machinery_of(sb_interp *sb) {
    static const sb_primitive receiver = {"prompt", receive_or_ask, "[continuation]",
                                          "Hands a continuation to the code for prompts."};
    static const sb_primitive resumer = {"continuation", resume_slice, "value ...",
                                         "Resumes the part of a computation up to a prompt."};
    struct machinery *machinery = sb_state(sb, &receiver, sizeof *machinery);
    if (UNLIKELY(!machinery->resumer)) {
        machinery->receiver = primitive_anonymous(sb, &receiver, NULL);
        machinery->resumer = primitive_anonymous(sb, &resumer, NULL);
    }
    return machinery;
}

/* Says that `next` is to get the next continuation that the receiver does. Its frame is then the
 * only one on the stack. */
static sb_value receiver_for(sb_interp *sb, sb_step next, sb_value state) {
    struct machinery *machinery = machinery_of(sb);
    machinery->next = next;
    machinery->state = state;
    return machinery->receiver;
}

static struct continuation *continuation_here(sb_interp *sb, struct rest frames) {
    struct continuation *continuation = NEW(sb, struct continuation);
    *continuation =
        (struct continuation){{&continuation_type}, frames, sb->run->owner, sb->dynamic};
    return continuation;
}

/* --- Prompts ---------------------------------------------------------------------------------- */

static struct prompt *prompt_of(const struct extent *extent) {
    return sb_to_object(extent->data);
}

static struct extent *enter_prompt(sb_interp *sb, sb_value tag, struct continuation *beneath) {
    struct prompt *prompt = NEW(sb, struct prompt);
    *prompt = (struct prompt){tag, beneath};
    return extent_enter(sb, EXTENT_PROMPT, sb_from_object(prompt));
}

/* The oldest frame of every segment. */
static sb_value leave_segment(sb_interp *sb, sb_value result, SB_UNUSED sb_value state) {
    return request_resume(sb, sb_from_object(prompt_of(sb->dynamic.extents)->beneath), result);
}

/* The state is the tag and the thunk. */
static sb_value start_segment(sb_interp *sb, sb_value continuation, sb_value state) {
    enter_prompt(sb, sb_car(state), sb_to_object(continuation));
    sb->run->rest = (struct rest){0};
    return sb_call_then(sb, sb_cdr(state), SB_NO_ARGS, leave_segment, SB_TRUE);
}

/* An abort comes back to its prompt with one of these in place of a value. */
struct abort {
    sb_object header;
    size_t count;
    sb_value arguments[];
};

static sb_type abort_type = {.name = "abort"};

static sb_value finish_prompt(sb_interp *sb, sb_value result, sb_value handler) {
    if (!sb_is_object(result, &abort_type))
        return result;
    const struct abort *abort = sb_to_object(result);
    return sb_tail_call(sb, handler, (sb_args){abort->arguments, abort->count});
}

sb_value sb_call_with_prompt(sb_interp *sb, sb_value tag, sb_value thunk, sb_value handler) {
    sb_value receiver = receiver_for(sb, start_segment, sb_cons(sb, tag, thunk));
    return sb_call_then(sb, receiver, SB_NO_ARGS, finish_prompt, handler);
}

struct rest *prompts_frames_beneath(const struct extent *extent) {
    return &prompt_of(extent)->beneath->rest;
}

bool prompts_frames_beyond(const sb_value *frame, const struct extent **extents,
                           struct rest *rest) {
    if (!is_primitive(frame[CALLEE_SLOT]) || frame[STEP_FUNCTION] != (sb_value)leave_segment)
        return false;
    const struct extent *extent = *extents;
    while (extent && extent->kind != EXTENT_PROMPT)
        extent = extent->outside.extents;
    if (!extent)
        return false;
    *extents = extent->outside.extents;
    *rest = prompt_of(extent)->beneath->rest;
    return true;
}

/* --- Taking a slice --------------------------------------------------------------------------- */

static struct extent *find_prompt(struct extent *extent, sb_value tag) {
    while (extent && (extent->kind != EXTENT_PROMPT || prompt_of(extent)->tag != tag))
        extent = extent->outside.extents;
    return extent;
}

static uint64_t identify(sb_interp *sb, struct extent *extent) {
    if (!extent->identity)
        extent->identity = ++machinery_of(sb)->identities;
    return extent->identity;
}

static const struct saved_extent *save_extents(sb_interp *sb, const struct extent *end) {
    const struct saved_extent *inner = NULL;
    for (struct extent *at = sb->dynamic.extents; at != end; at = at->outside.extents) {
        struct saved_extent *saved = NEW(sb, struct saved_extent);
        *saved = (struct saved_extent){at->kind, identify(sb, at), at->data, {0}, inner};
        if (at->kind == EXTENT_PROMPT) {
            saved->data = prompt_of(at)->tag;
            saved->segment = prompt_of(at)->beneath->rest;
        }
        inner = saved;
    }
    return inner;
}

/* The state is the prompt's extent and the abort, whose first argument is still to be made. */
static sb_value take_slice(sb_interp *sb, sb_value continuation, sb_value state) {
    const struct continuation *here = sb_to_object(continuation);
    struct extent *extent = sb_to_object(sb_car(state));
    struct continuation *beneath = prompt_of(extent)->beneath;
    struct slice *slice = NEW(sb, struct slice);
    *slice = (struct slice){identify(sb, extent), save_extents(sb, extent), here->rest,
                            here->owner != beneath->owner};
    struct primitive *procedure = NEW(sb, struct primitive);
    *procedure = *(struct primitive *)machinery_of(sb)->resumer;
    procedure->data = sb_from_object(slice);
    ((struct abort *)sb_cdr(state))->arguments[0] = sb_from_object(procedure);
    return dynamic_go_to(sb, sb_from_object(beneath), sb_cdr(state));
}

sb_value sb_abort_to_prompt(sb_interp *sb, sb_value tag, sb_args args) {
    struct extent *extent = find_prompt(sb->dynamic.extents, tag);
    if (!extent)
        return NULL;
    struct abort *abort =
        heap_allocate(sb, heap_size_for(sb, sizeof *abort, args.count + 1, sizeof(sb_value)));
    *abort = (struct abort){{&abort_type}, args.count + 1};
    for (size_t i = 0; i < args.count; i++)
        abort->arguments[i + 1] = args.at[i];
    sb_value state = sb_cons(sb, sb_from_object(extent), sb_from_object(abort));
    return sb_call_with_continuation(sb, receiver_for(sb, take_slice, state));
}

/* --- Resuming one ----------------------------------------------------------------------------- */

/* How far the extents of a slice have been entered. It is never changed, as it may be re-entered.
 */
struct resumption {
    const struct slice *slice;
    const struct saved_extent *next;
    sb_value value;
};

static sb_value make_resumption(sb_interp *sb, struct resumption resumption) {
    struct resumption *copy = NEW(sb, struct resumption);
    *copy = resumption;
    return sb_from_object(copy);
}

static void enter_again(sb_interp *sb, const struct saved_extent *saved) {
    struct extent *extent =
        saved->kind == EXTENT_PROMPT
            ? enter_prompt(sb, saved->data, continuation_here(sb, saved->segment))
            : extent_enter(sb, saved->kind, saved->data);
    extent->identity = saved->identity;
}

static sb_value enter_wind_again(sb_interp *sb, sb_value result, sb_value state);

static sb_value enter_the_rest(sb_interp *sb, struct resumption at) {
    for (; at.next; at.next = at.next->inner) {
        if (at.next->kind == EXTENT_WIND)
            return sb_call_then(sb, wind_before(at.next->data), SB_NO_ARGS, enter_wind_again,
                                make_resumption(sb, at));
        enter_again(sb, at.next);
    }
    return request_resume(sb, sb_from_object(continuation_here(sb, at.slice->newest_segment)),
                          at.value);
}

static sb_value enter_wind_again(sb_interp *sb, SB_UNUSED sb_value result, sb_value state) {
    struct resumption at = *(struct resumption *)state;
    enter_again(sb, at.next);
    at.next = at.next->inner;
    return enter_the_rest(sb, at);
}

static sb_value resume_above(sb_interp *sb, sb_value continuation, sb_value state) {
    const struct resumption *at = sb_to_object(state);
    enter_prompt(sb, NULL, sb_to_object(continuation))->identity = at->slice->identity;
    return enter_the_rest(sb, *at);
}

static sb_value resume_slice(sb_interp *sb, sb_args args) {
    const struct slice *slice = sb_to_object(sb_primitive_data(args));
    if (slice->is_broken)
        sb_error_of_kind(sb, "error",
                         "this continuation cannot be resumed: it returns into a call from C that "
                         "has already ended\nA handler of the table or a macro can be left through "
                         "a prompt, but not entered again afterwards.");
    struct resumption at = {slice, slice->outermost, sb_values(sb, args)};
    if (!sb_waiting_state(sb, leave_segment))
        return sb_call_with_continuation(sb,
                                         receiver_for(sb, resume_above, make_resumption(sb, at)));
    /* A tail call from a prompt needs no segment of its own. Otherwise a generator would gather one
     * more at each turn. */
    const struct extent *extent = sb->dynamic.extents;
    sb->dynamic = extent->outside;
    extent_enter(sb, EXTENT_PROMPT, extent->data)->identity = slice->identity;
    return enter_the_rest(sb, at);
}

/* --- Escapes inside frames that have moved ---------------------------------------------------- */

/* The run that the segment around an extent returns to. */
static uint64_t owner_at(const struct extent *extent) {
    while (extent->kind != EXTENT_PROMPT)
        extent = extent->outside.extents;
    return prompt_of(extent)->beneath->owner;
}

/* A `guard` in a generator must go on with the caller that resumed it last, not with the first. */
sb_value prompts_follow_move(sb_interp *sb, sb_value target) {
    const struct continuation *continuation = sb_to_object(target);
    const struct extent *original = continuation->dynamic.extents;
    struct dynamic_state there = sb->dynamic;
    while (there.extents && there.extents->identity != original->identity)
        there = there.extents->outside;
    if (!there.extents || there.extents == original || continuation->owner != owner_at(original))
        return target;
    struct continuation *moved = NEW(sb, struct continuation);
    *moved = (struct continuation){
        {&continuation_type}, continuation->rest, owner_at(there.extents), there};
    return sb_from_object(moved);
}
