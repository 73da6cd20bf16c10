/* Taking memory from the collector. */
#include "values/heap.h"

#include "values/collector.h"
#include "values/layout.h"
#include "values/memory_limit.h"
#include "values/threads.h"
#include <gc/gc.h>
#include <stdlib.h>

sb_interp *heap_current_interp;
sb_value limit_symbol;

/* For tests: with SWITCHBOARD_COLLECT_EVERY=N, every Nth allocation collects. */
static long collect_every;
static long until_collection;

void heap_start(void) {
    static bool is_started;
    if (is_started)
        return;
    is_started = true;
    collector_start();
    const char *every = getenv("SWITCHBOARD_COLLECT_EVERY");
    until_collection = collect_every = every ? strtol(every, NULL, 10) : 0;
    limit_symbol = sb_symbol("limit");
}

typedef void *(*allocator)(size_t size);

/* Any call of the collector may collect, and that could not search a stack that is unknown. */
static inline bool pause_if_stack_unknown(void) {
    bool is_unknown = stack_state() == STACK_UNKNOWN;
    if (UNLIKELY(is_unknown))
        GC_disable();
    return is_unknown;
}

static inline void resume_collecting(bool is_paused) {
    if (UNLIKELY(is_paused))
        GC_enable();
}

static inline void *try_to_take(allocator allocate, size_t size) {
    bool is_paused = pause_if_stack_unknown();
    void *memory = allocate(size);
    resume_collecting(is_paused);
    return memory;
}

static inline void *take(sb_interp *sb, allocator allocate, size_t size, size_t charge) {
    if (UNLIKELY(collect_every > 0) && --until_collection <= 0) {
        until_collection = collect_every;
        collector_collect();
    }
    memory_charge(sb, charge);
    void *memory;
    while (UNLIKELY(!(memory = try_to_take(allocate, size))))
        memory_make_room(sb, size);
    return memory;
}

void *heap_refill(sb_interp *sb, size_t granules) {
    size_t size = granules * GRANULE;
    if (granules == 0 || granules > SMALL_GRANULES || collect_every > 0)
        return take(sb, GC_malloc, size, size);
    void **object = take(sb, GC_malloc_many, size, BLOCK_SIZE);
    sb->free_lists[granules] = *object;
    *object = NULL;
    return object;
}

void *sb_allocate(sb_interp *sb, size_t count, size_t size) {
    return heap_allocate(sb, heap_size_for(sb, 0, count, size));
}

void *sb_allocate_plain(sb_interp *sb, size_t count, size_t size) {
    size = heap_size_for(sb, 0, count, size);
    return take(sb, GC_malloc_atomic, size, size + GRANULE);
}

void *heap_allocate_shared(size_t size, bool plain) {
    heap_start();
    return take(heap_current_interp, plain ? GC_malloc_atomic : GC_malloc, size, size + GRANULE);
}

void *heap_try_allocate(size_t size) {
    return try_to_take(GC_malloc, size);
}

void *heap_grow(sb_interp *sb, void *array, size_t count, size_t element) {
    if (count & (count - 1))
        return array;
    void *larger = sb_allocate(sb, count ? 2 * count : 1, element);
    if (count)
        memcpy(larger, array, count * element);
    return larger;
}

static void finalize(void *object, SB_UNUSED void *data) {
    ((sb_object *)object)->type->finalize(object);
}

static void *set_type(sb_object *object, sb_type *type) {
    object->type = type;
    if (type->finalize) {
        bool is_paused = pause_if_stack_unknown();
        GC_register_finalizer_no_order(object, finalize, NULL, NULL, NULL);
        resume_collecting(is_paused);
    }
    return object;
}

void *sb_new_object(sb_interp *sb, sb_type *type, size_t size) {
    return set_type(sb_allocate(sb, 1, size < sizeof(sb_object) ? sizeof(sb_object) : size), type);
}

void *sb_new_plain_object(sb_interp *sb, sb_type *type, size_t size) {
    /* Searching a small object costs less than the collector's own allocator does. */
    if (size <= (size_t)2 * GRANULE)
        return sb_new_object(sb, type, size);
    return set_type(memset(sb_allocate_plain(sb, 1, size), 0, size), type);
}

void sb_collect(SB_UNUSED sb_interp *sb) {
    collector_collect();
    GC_invoke_finalizers();
}
