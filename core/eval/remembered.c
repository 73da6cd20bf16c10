/* A handler such as the textbook's for `while` gives `eval` the same expression at every turn. The
 * second time that `eval` sees an expression, it compiles it for any frame of that shape and keeps
 * the code. The code is used as long as the table, the shape and the expression stay the same. */
#include "eval/remembered.h"

#include "eval/eval.h"
#include "eval/observe.h"
#include "table/dispatch.h"
#include "values/heap.h"
#include <gc/gc.h>

enum {
    /* Each expression has two neighbouring lines that it may be kept in. */
    LINES = 1024,
    MOST_FRAMES = 32,
    MOST_PARTS = 2000
};

/* Two words of the expression, such as a pair's, and what they held. They are compared at once. */
typedef uintptr_t two_words
    __attribute__((vector_size(2 * sizeof(uintptr_t)), aligned(sizeof(uintptr_t)), may_alias));

struct part {
    const two_words *place;
    two_words content;
};

struct memory {
    sb_value expression;
    sb_value handler;
    const sb_env *top;
    uint64_t version;
    /* NULL if the expression was found to be one that must be analysed each time. */
    sb_value procedure;
    struct repeatable found;
    /* Whether it has been used since the last collection. */
    bool is_used;
    struct part *parts;
    size_t part_count;
    /* The shape: the names of each frame that the code has addresses in. */
    size_t frame_count;
    const struct names *frames[];
};

struct eval_cache {
    struct memory *lines[LINES];
    /* The hashes of expressions that have been seen once. */
    uint16_t seen[LINES];
    bool awaits_collection;
};

static size_t first_line(uint64_t hash) {
    return (hash >> 16) % LINES & ~1U;
}

/* The frames beyond that of a `mu` are its callers'. Code looks there by name, not by position, so
 * they may differ from one use of the code to the next. */
static const sb_env *next_frame(const sb_env *frame) {
    return frame->is_dynamic && !frame->top->has_exposed_keywords ? frame->top : frame->parent;
}

static bool has_shape(const sb_env *env, const struct memory *memory) {
    for (size_t i = 0; i < memory->frame_count; i++, env = next_frame(env))
        if (env->kind != ENV_FRAME || env->names != memory->frames[i])
            return false;
    return env == memory->top;
}

static bool is_unchanged(const struct memory *memory) {
    two_words changes = {0, 0};
#pragma GCC unroll 4
    for (size_t i = 0; i < memory->part_count; i++)
        changes |= *memory->parts[i].place ^ memory->parts[i].content;
    return !(changes[0] | changes[1]);
}

static void add_part(sb_interp *sb, struct memory *memory, const sb_value *words) {
    const two_words *place = (const two_words *)words;
    memory->parts = heap_grow(sb, memory->parts, memory->part_count, sizeof(struct part));
    memory->parts[memory->part_count++] = (struct part){place, *place};
}

/* A vector is noted two elements at a time, from its end. If its length is odd, the last pair of
 * words is the length itself and the first element. `note_parts` takes the length for a small
 * integer, which does no harm. */
static void add_parts(sb_interp *sb, struct memory *memory, sb_value datum) {
    if (sb_is_pair(datum))
        add_part(sb, memory, sb_pair_words(datum));
    ptrdiff_t length = sb_is_vector(datum) ? (ptrdiff_t)sb_vector_length(datum) : 0;
    for (ptrdiff_t i = length - 2; i >= -1 && memory->part_count < MOST_PARTS; i -= 2)
        add_part(sb, memory, sb_vector_items(datum) + i);
}

/* False if the expression is too large, as a circular one is. */
static bool note_parts(sb_interp *sb, struct memory *memory) {
    add_parts(sb, memory, memory->expression);
    for (size_t i = 0; i < memory->part_count && memory->part_count < MOST_PARTS; i++) {
        two_words content = memory->parts[i].content;
        add_parts(sb, memory, (sb_value)content[0]);
        add_parts(sb, memory, (sb_value)content[1]);
    }
    return memory->part_count < MOST_PARTS;
}

static void forget_unused(void *signal, void *data);

/* The collector finalizes an object that nothing points to, and so tells us that it has run. */
static void await_collection(struct eval_cache *cache) {
    void *signal = GC_malloc_atomic(1);
    cache->awaits_collection = signal != NULL;
    if (signal)
        GC_register_finalizer_no_order(signal, forget_unused, cache, NULL, NULL);
}

/* Without this, an expression and all that it quotes would stay alive until its line was taken. */
static void forget_unused(SB_UNUSED void *signal, void *data) {
    struct eval_cache *cache = data;
    bool has_any = false;
    for (size_t i = 0; i < LINES; i++) {
        if (cache->lines[i] && !cache->lines[i]->is_used)
            cache->lines[i] = NULL;
        if (cache->lines[i])
            cache->lines[i]->is_used = false;
        has_any |= cache->lines[i] != NULL;
    }
    cache->awaits_collection = false;
    if (has_any)
        await_collection(cache);
}

static void forget_all(sb_interp *sb) {
    memset(sb->eval_cache->lines, 0, sizeof sb->eval_cache->lines);
}

static struct memory *start_memory(sb_interp *sb, sb_value handler, sb_value expression,
                                   const sb_env *env) {
    const struct names *frames[MOST_FRAMES];
    size_t count = 0;
    for (; env->kind == ENV_FRAME && count < MOST_FRAMES; env = next_frame(env))
        frames[count++] = env->names;
    if (env->kind != ENV_TOP)
        return NULL;
    struct memory *memory = heap_allocate(sb, sizeof *memory + count * sizeof(struct names *));
    *memory = (struct memory){expression,           handler,         env,
                              dispatch_version(sb), .is_used = true, .frame_count = count};
    memcpy(memory->frames, frames, count * sizeof(struct names *));
    return memory;
}

static sb_value remember(sb_interp *sb, struct memory **line, struct memory *memory, sb_env *env) {
    sb_value procedure = NULL;
    if (note_parts(sb, memory)) {
        uint64_t runs = sb->runs_started;
        sb_value code = memory->handler ? memory->expression : sb_list(sb, 1, memory->expression);
        procedure = analyse_whole(sb, memory->handler, code, env, &memory->found);
        /* A macro that runs Scheme code may give something else the next time. */
        if (!memory->found.varies && runs == sb->runs_started)
            memory->procedure = procedure;
    }
    if (!memory->procedure) {
        memory->parts = NULL;
        memory->part_count = 0;
    }
    line[1] = line[0];
    line[0] = memory;
    if (!sb->eval_cache->awaits_collection)
        await_collection(sb->eval_cache);
    return procedure;
}

/* Kept out of line, so that finding what is remembered stays short. */
static __attribute__((noinline)) sb_value
note_sighting(sb_interp *sb, uint64_t hash, sb_value handler, sb_value expression, sb_env *env) {
    uint16_t *seen = &sb->eval_cache->seen[first_line(hash)];
    if (seen[0] != (uint16_t)hash && seen[1] != (uint16_t)hash) {
        seen[1] = seen[0];
        seen[0] = (uint16_t)hash;
        return NULL;
    }
    struct memory *memory = start_memory(sb, handler, expression, env);
    return memory ? remember(sb, &sb->eval_cache->lines[first_line(hash)], memory, env) : NULL;
}

sb_value remembered_code(sb_interp *sb, sb_value handler, sb_value expression, sb_env *env,
                         sb_value *value) {
    if (!sb->optimising || !sb->run || sb->analysis || sb->installing || is_observed(sb, env))
        return NULL;
    if (!sb->eval_cache) {
        sb->eval_cache = NEW(sb, struct eval_cache);
        sb->drop_caches = forget_all;
    }
    const void *shape = env->kind == ENV_FRAME ? (const void *)env->names : env;
    uint64_t hash = ((uintptr_t)expression + 7 * (uintptr_t)shape) * 0x9E3779B97F4A7C15 >> 32;
    struct memory **line = &sb->eval_cache->lines[first_line(hash)];
    for (size_t i = 0; i < 2; i++) {
        struct memory *memory = line[i];
        if (memory && memory->expression == expression && memory->handler == handler &&
            memory->version == dispatch_version(sb) && has_shape(env, memory) &&
            is_unchanged(memory)) {
            memory->is_used = true;
            if (value && memory->procedure)
                *value = memory->found.variable ? sb_lookup(sb, env, memory->found.variable)
                                                : memory->found.constant;
            return memory->procedure;
        }
    }
    return note_sighting(sb, hash, handler, expression, env);
}
