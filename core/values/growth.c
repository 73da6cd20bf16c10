/* A collection takes time in proportion to what is alive, so the more that is, the longer we wait
 * for the next. The collector would grow the heap by itself. We do it just before, in order to ask
 * for large pages: touching small ones for the first time can take a third of a program's time. */
#include "values/growth.h"

#include "values/sizes.h"
#include "values/system.h"
#include <gc/gc.h>
#include <stdint.h>

/* A short program stays within this, and so takes no large page. */
#define FIRST_HEAP (4 * MEGABYTE)
#define NEARLY_FULL (3 * MEGABYTE / 2)
#define LEAST_STEP (4 * MEGABYTE)
#define MOST_STEP (32 * MEGABYTE)
/* Between collections. Much more would no longer fit in a processor's cache. */
#define LEAST_INTERVAL (16 * MEGABYTE)
/* Up to this, the interval is twice what is alive. In a large heap it is three quarters, or more
 * if the collector thinks so: it knows what is alive to the byte, and we only to the block. */
#define GENEROUS_INTERVAL (64 * MEGABYTE)

static size_t interval;
static size_t limit = SIZE_MAX;

void growth_plan(void) {
    size_t alive = GC_get_heap_size() - GC_get_free_bytes();
    size_t wanted = lesser(greater(2 * alive, LEAST_INTERVAL), GENEROUS_INTERVAL);
    size_t allowed = greater(limit / 4, LEAST_STEP);
    interval = greater(lesser(wanted, allowed), alive / 4 * 3);
    GC_set_min_bytes_allocd(interval);
}

void growth_set_limit(size_t size) {
    limit = size;
    growth_plan();
}

void growth_start(void) {
    GC_expand_hp(FIRST_HEAP);
    growth_plan();
}

/* The collector does not say where new memory lies, but an object that fills it does. */
static void grow(size_t size) {
    GC_disable();
    void *object =
        GC_expand_hp(size) ? GC_malloc_atomic_ignore_off_page(size - MEGABYTE / 16) : NULL;
    if (object)
        system_prefer_large_pages(object, size - MEGABYTE / 16);
    GC_free(object);
    GC_enable();
}

void growth_keep_ahead(void) {
    size_t taken = GC_get_bytes_since_gc();
    size_t room = GC_get_free_bytes() + GC_get_unmapped_bytes();
    if (room > NEARLY_FULL || taken + room >= interval)
        return;
    size_t wanted = (interval - taken + MEGABYTE) / MEGABYTE * MEGABYTE;
    size_t size = lesser(greater(wanted, LEAST_STEP), MOST_STEP);
    if (GC_get_heap_size() + size <= limit)
        grow(size);
}
