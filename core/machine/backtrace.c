/* Where the machine is: the running primitive, the current expression and the pending calls. */
#include "machine/backtrace.h"

#include "machine/errors.h"
#include "machine/extents.h"
#include "machine/run.h"
#include "values/heap.h"
#include "values/position.h"

enum {
    MOST_CALLS = 200,
    /* Primitives can wait in any number, and an error may be made above each. */
    MOST_WAITING_PRIMITIVES = 100,
    MOST_SEARCHED = 10000
};

/* Walks the frames from the newest, through chunks and outer runs. */
struct cursor {
    const struct run *run;
    /* The frame whose caller is next. */
    const sb_value *frame;
    struct rest rest;
    /* The prompts that have not been passed yet. */
    const struct extent *extents;
    bool is_fresh;
    /* The closure that was found, its code, its instruction and that one's site. */
    sb_value closure;
    const struct code *code;
    const struct instruction *ip;
    const struct site *site;
    /* Its registers, or NULL if a tail call has written over them. */
    const sb_value *registers;
    /* The use of a form whose handler started a run that has been passed, or NULL. */
    sb_value use;
};

static void move_to(struct cursor *cursor, const struct run *run) {
    cursor->run = run;
    cursor->is_fresh = true;
    if (run) {
        cursor->frame = run->frame;
        cursor->rest = run->rest;
    }
}

static struct cursor newest_frame(const sb_interp *sb) {
    struct cursor cursor = {.extents = sb->dynamic.extents};
    move_to(&cursor, sb->run);
    return cursor;
}

static bool found(struct cursor *cursor, sb_value closure, const struct instruction *ip,
                  const sb_value *registers) {
    /* An error in entering a closure is handled in a step that takes over its frame. */
    if (!is_closure(closure) || ip == &return_points.step.call)
        return false;
    const struct code *code = as_closure(closure)->code;
    while (code->other && (ip < code->start || ip >= code->start + code->length))
        code = code->other;
    cursor->closure = closure;
    cursor->code = code;
    cursor->ip = ip;
    cursor->site = &code->sites[ip - code->start];
    cursor->registers = registers;
    return true;
}

/* Moves to the next frame that is running compiled code. */
static bool advance(struct cursor *cursor) {
    for (int passed = 0; cursor->run && passed < MOST_WAITING_PRIMITIVES; passed++) {
        if (cursor->is_fresh) {
            cursor->is_fresh = false;
            if (cursor->run->tail_ip &&
                found(cursor, cursor->run->tail_closure, cursor->run->tail_ip, NULL))
                return true;
        }
        const struct instruction *ip = (const struct instruction *)cursor->frame[RETURN_SLOT];
        if (ip != &return_points.underflow.call) {
            cursor->frame -= distance_to_caller(cursor->frame);
        } else if (cursor->rest.chunk) {
            const sb_value *end = cursor->rest.chunk->slots + cursor->rest.size;
            ip = (const struct instruction *)*end;
            cursor->frame = end + FRAME_HEADER - ip->a;
            cursor->rest = cursor->rest.chunk->below;
        } else if (prompts_frames_beyond(cursor->frame, &cursor->extents, &cursor->rest)) {
            continue;
        } else {
            const struct analysis *analysis = cursor->run->catcher.analysis;
            cursor->use = cursor->use || !analysis ? cursor->use : analysis->origin;
            move_to(cursor, cursor->run->outer);
            continue;
        }
        if (found(cursor, cursor->frame[CALLEE_SLOT], ip, cursor->frame))
            return true;
    }
    return false;
}

static bool is_program_text(sb_value origin) {
    return origin && !sb_source_is_plugin(sb_position_of(origin).source);
}

const struct primitive *current_primitive(sb_interp *sb) {
    if (sb->direct_primitive)
        return sb_to_object(sb->direct_primitive);
    if (sb->analysis || !sb->run || !is_primitive(sb->run->frame[CALLEE_SLOT]))
        return NULL;
    return sb_to_object(sb->run->frame[CALLEE_SLOT]);
}

sb_value current_closure(sb_interp *sb) {
    struct cursor cursor = newest_frame(sb);
    return advance(&cursor) ? cursor.closure : NULL;
}

sb_env *current_owner(sb_interp *sb) {
    const struct primitive *primitive = current_primitive(sb);
    return primitive ? primitive->owner : sb->analysis ? sb->analysis->owner : NULL;
}

/* Whether the program's last tail call into a library, which left no frame, returns to `ip`. */
static bool entered_library(const sb_interp *sb, const struct instruction *ip) {
    return sb->library_call.returns_to == ip && is_program_text(sb->library_call.origin);
}

sb_value sb_current_expression(sb_interp *sb) {
    if (sb->analysis && sb->analysis->origin)
        return sb->analysis->origin;
    struct cursor cursor = newest_frame(sb);
    int passed = 0;
    for (; passed < MOST_CALLS && advance(&cursor) && !is_program_text(cursor.use); passed++) {
        if (passed > 0 && entered_library(sb, cursor.ip))
            return sb->library_call.origin;
        if (is_program_text(cursor.site->origin))
            return cursor.site->origin;
    }
    if (is_program_text(cursor.use))
        return cursor.use;
    return passed > 0 && entered_library(sb, &return_points.underflow.call)
               ? sb->library_call.origin
               : sb->top_form;
}

/* The author of a plugin wants to see its lines. Those of the bundled ones would help nobody. */
static bool is_worth_showing(const sb_interp *sb, sb_value origin) {
    const sb_source *source = sb_position_of(origin).source;
    return is_program_text(origin) ||
           (source && sb_source_name(source)[0] != '<' &&
            strncmp(sb_source_name(source), sb->home, strlen(sb->home)) != 0);
}

struct recording {
    sb_interp *sb;
    sb_error_info *info;
    struct backtrace *backtrace;
    /* A program that catches errors should not pay for variables that nobody will see. */
    bool is_handled;
    /* The memory that a run has filled must be free again while its error is still held. */
    bool is_at_limit;
    bool has_library_call;
};

static void add_frame(const struct recording *recording, const struct cursor *at) {
    struct backtrace *backtrace = recording->backtrace;
    struct snapshot *variables =
        snapshot_take(recording->sb, as_closure(at->closure), at->code, at->site, at->registers);
    if (recording->is_at_limit)
        snapshot_drop_data(variables);
    backtrace->frames =
        heap_grow(recording->sb, backtrace->frames, backtrace->count, sizeof *backtrace->frames);
    backtrace->frames[backtrace->count++] =
        (sb_pending_frame){recording->info->call_count - 1, variables};
}

static inline void add_call(const struct recording *recording, const struct cursor *at,
                            sb_value origin) {
    sb_error_info *info = recording->info;
    bool is_repeat = info->call_count > 0 && info->calls[info->call_count - 1].expression == origin;
    if (is_repeat) {
        info->calls[info->call_count - 1].repeats++;
    } else if (!is_worth_showing(recording->sb, origin)) {
        return;
    } else if (info->call_count == MOST_CALLS) {
        info->calls_cut = true;
        return;
    } else {
        sb_value procedure = at->code->signature->is_top_level ? SB_FALSE : at->closure;
        info->calls = heap_grow(recording->sb, info->calls, info->call_count, sizeof *info->calls);
        info->calls[info->call_count++] = (sb_pending_call){procedure, origin, 1};
    }
    size_t count = recording->backtrace->count;
    if (recording->is_handled ? count == 0 : count < MOST_CALLS || !is_repeat)
        add_frame(recording, at);
}

/* Adds the tail call into a library, if `inner` is a frame of such code. */
static void add_library_call(struct recording *recording, const struct cursor *inner) {
    const struct library_call *call = &recording->sb->library_call;
    if (recording->has_library_call || !inner->closure || is_program_text(inner->site->origin))
        return;
    recording->has_library_call = true;
    struct cursor at = {.closure = call->closure, .code = as_closure(call->closure)->code};
    add_call(recording, &at, call->origin);
}

/* Observed code has a hidden thunk for each expression, where other code has one frame for a call.
 * Whether the cursor is at more of the call that `inner` was found in. */
static bool is_same_call(const struct cursor *inner, const struct cursor *cursor) {
    if (!inner->closure || !inner->code->signature->is_hidden)
        return false;
    const struct signature *signature = cursor->code->signature;
    if (!signature->is_hidden)
        return inner->site->origin == cursor->site->origin;
    return signature->scope == inner->code->signature->scope &&
           frame_of_parameters(signature, closure_env(as_closure(cursor->closure))) ==
               frame_of_parameters(signature, closure_env(as_closure(inner->closure)));
}

void backtrace_record(sb_interp *sb, sb_error_info *info, size_t most_frames) {
    struct error *error = (struct error *)((char *)info - offsetof(struct error, info));
    error->backtrace = NEW(sb, struct backtrace);
    struct recording recording = {.sb = sb,
                                  .info = info,
                                  .backtrace = error->backtrace,
                                  .is_handled = sb->dynamic.handlers != SB_NIL,
                                  .is_at_limit = strcmp(sb_symbol_name(info->kind), "limit") == 0};
    struct cursor cursor = newest_frame(sb);
    struct cursor inner = {0};
    for (size_t frames = 0; !info->calls_cut && advance(&cursor); frames++, inner = cursor) {
        info->calls_cut = frames == most_frames;
        if (entered_library(sb, cursor.ip))
            add_library_call(&recording, &inner);
        if (!info->calls_cut && !is_same_call(&inner, &cursor))
            add_call(&recording, &cursor, cursor.site->origin);
    }
    if (!info->calls_cut && entered_library(sb, &return_points.underflow.call))
        add_library_call(&recording, &inner);
    info->expression = sb_current_expression(sb);
    if (info->expression)
        info->position = sb_position_of(info->expression);
}

/* The pair whose first element is `part`, looking at a list's own elements before those inside.
 * Of its own, it looks at those `from` one on. */
static sb_value find_pair(sb_value list, sb_value from, sb_value part, bool skips_heads,
                          int *budget) {
    for (sb_value rest = from; sb_is_pair(rest) && --*budget > 0; rest = sb_cdr(rest))
        if (sb_car(rest) == part)
            return rest;
    for (sb_value rest = list; sb_is_pair(rest) && --*budget > 0; rest = sb_cdr(rest)) {
        sb_value inner = sb_car(rest);
        sb_value pair = sb_is_pair(inner) ? find_pair(inner, skips_heads ? sb_cdr(inner) : inner,
                                                      part, skips_heads, budget)
                                          : NULL;
        if (pair)
            return pair;
    }
    return NULL;
}

sb_position backtrace_locate(sb_value origin, sb_value part, bool is_use) {
    if (has_position(part) && is_program_text(part))
        return sb_position_of(part);
    sb_value pair = NULL;
    /* In `(let ((a 1) (b a)) b)`, the `a` that starts a list is a binding, and the other the use.
     */
    for (int skips_heads = is_use; !pair && skips_heads >= 0; skips_heads--)
        pair =
            find_pair(origin, origin, identifier_symbol(part), skips_heads, &(int){MOST_SEARCHED});
    return pair && has_position(pair) ? sb_position_of_first(pair) : sb_position_of(origin);
}
