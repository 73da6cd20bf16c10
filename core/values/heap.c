/* Collected memory, on the Boehm collector, and the limit on how much of it there may be. */
#include "values/heap.h"

#include "values/layout.h"
#include <gc/gc.h>
#include <gc/gc_mark.h>
#include <stdlib.h>
#include <unistd.h>

#define MEGABYTE ((size_t)1 << 20)
#define DEFAULT_LIMIT (2048 * MEGABYTE)

/* Reporting that memory ran out takes some more of it. */
#define RESERVE (4 * MEGABYTE)

/* The least that is allocated between two collections. */
#define COLLECTION_INTERVAL (8 * MEGABYTE)

sb_interp *heap_current_interp;
static size_t limit;

/* For tests: with SWITCHBOARD_COLLECT_EVERY=N, every Nth allocation collects. */
static long collect_every;
static long until_collection;

static size_t default_limit(void) {
    size_t quarter = (size_t)sysconf(_SC_PHYS_PAGES) * (size_t)sysconf(_SC_PAGESIZE) / 4;
    return quarter > 0 && quarter < DEFAULT_LIMIT ? quarter : DEFAULT_LIMIT;
}

/* The reserve is closed again once a collection has made room. */
static void close_reserve(GC_EventType event) {
    if (event == GC_EVENT_END)
        GC_set_max_heap_size(limit);
}

/* The collector's own variables hold the address at which a part of the heap starts. Taken for a
 * root, that would keep the object there alive, and with it all the rest of an endless stream. */
static int holds_roots(const char *library, SB_UNUSED void *start, SB_UNUSED size_t size) {
    return !strstr(library, "/libgc.so");
}

void heap_start(void) {
    if (limit)
        return;
    limit = default_limit();
    if (!GC_is_init_called()) {
        /* With interior pointers on, each object is a byte longer and a pair takes 32 bytes. */
        GC_set_all_interior_pointers(0);
        GC_set_warn_proc(GC_ignore_warn_proc);
        GC_set_min_bytes_allocd(COLLECTION_INTERVAL);
        GC_set_free_space_divisor(2);
        GC_set_handle_fork(1);
        GC_set_dont_precollect(1);
        GC_init();
        /* After this the collector marks its own tables by name, and needs no search for them. */
        GC_clear_roots();
        GC_register_has_static_roots_callback(holds_roots);
        GC_set_max_retries(1);
        GC_set_max_heap_size(limit);
        GC_expand_hp(COLLECTION_INTERVAL);
    }
    GC_register_displacement(SB_TAG_PAIR);
    GC_register_displacement(SB_TAG_CLOSURE);
    const char *every = getenv("SWITCHBOARD_COLLECT_EVERY");
    until_collection = collect_every = every ? strtol(every, NULL, 10) : 0;
}

void sb_set_memory_limit(SB_UNUSED sb_interp *sb, size_t size) {
    limit = size ? size : 1;
    GC_set_max_heap_size(limit);
}

static SB_NORETURN void refuse(sb_interp *sb, const char *what) {
    if (!sb)
        abort();
    /* The program's data may still fill the heap while the report is made. */
    GC_set_max_heap_size(GC_get_heap_size() + GC_get_unmapped_bytes() + RESERVE);
    GC_set_on_collection_event(close_reserve);
    sb_limit(sb,
             "out of memory: %s the limit of %zu MB\n"
             "Look for data that grows without end, or raise the limit with --max-memory.",
             what, (limit + MEGABYTE - 1) / MEGABYTE);
}

static void *checked(sb_interp *sb, void *memory) {
    if (UNLIKELY(!memory))
        refuse(sb, "the program's data reached");
    return memory;
}

void sb_check_memory(sb_interp *sb, size_t size) {
    if (size < MEGABYTE)
        return;
    if (size <= limit && GC_get_memory_use() > limit - size)
        GC_gcollect();
    if (size > limit || GC_get_memory_use() > limit - size)
        refuse(sb, "a value this large would pass");
}

size_t heap_size_for(sb_interp *sb, size_t header, size_t count, size_t element) {
    size_t size;
    if (__builtin_mul_overflow(count, element, &size) ||
        __builtin_add_overflow(size, header, &size) || (size > limit && size > MEGABYTE))
        refuse(sb, "a value this large would pass");
    return size;
}

static void count_allocation(void) {
    if (UNLIKELY(collect_every > 0) && --until_collection <= 0) {
        until_collection = collect_every;
        GC_gcollect();
    }
}

void *heap_refill(sb_interp *sb, size_t granules) {
    count_allocation();
    if (granules == 0 || granules > SMALL_GRANULES || collect_every > 0)
        return checked(sb, GC_malloc(granules * GRANULE));
    void **object = GC_malloc_many(granules * GRANULE);
    if (!object)
        return checked(sb, GC_malloc(granules * GRANULE));
    sb->free_lists[granules] = *object;
    *object = NULL;
    return object;
}

void *sb_allocate(sb_interp *sb, size_t count, size_t size) {
    return heap_allocate(sb, heap_size_for(sb, 0, count, size));
}

void *sb_allocate_plain(sb_interp *sb, size_t count, size_t size) {
    count_allocation();
    return checked(sb, GC_malloc_atomic(heap_size_for(sb, 0, count, size)));
}

void *heap_allocate_shared(size_t size, bool plain) {
    heap_start();
    return checked(heap_current_interp, plain ? GC_malloc_atomic(size) : GC_malloc(size));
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
    if (type->finalize)
        GC_register_finalizer_no_order(object, finalize, NULL, NULL, NULL);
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
    GC_gcollect();
    GC_invoke_finalizers();
}
