/* Allocation from the interpreter's own free lists. */
#ifndef CORE_VALUES_HEAP_H
#define CORE_VALUES_HEAP_H

#include "values/memory_limit.h"

enum {
    /* The collector gives a free list of about this many bytes at a time. */
    BLOCK_SIZE = 4096
};

/* Sets the collector up, once for the process. */
void heap_start(void);

/* The slow path of `heap_allocate`. */
void *heap_refill(sb_interp *sb, size_t granules);

static inline size_t granules_for(size_t size) {
    return (size + GRANULE - 1) / GRANULE;
}

/* A small object, or NULL if its free list is empty. All but its first word is zero. */
static inline void *heap_take(sb_interp *sb, size_t granules) {
    void **object = sb->free_lists[granules];
    if (LIKELY(object))
        sb->free_lists[granules] = *object;
    return object;
}

/* Memory filled with zeros, for a size that is known not to be absurd. */
static inline void *heap_allocate(sb_interp *sb, size_t size) {
    size_t granules = granules_for(size);
    void **object = granules - 1 < SMALL_GRANULES ? heap_take(sb, granules) : NULL;
    if (UNLIKELY(!object))
        return heap_refill(sb, granules);
    *object = NULL;
    return object;
}

#define NEW(sb, type) ((type *)heap_allocate(sb, sizeof(type)))

/* The size of a header and `count` elements. It ends the run if that could never be had. */
static inline size_t heap_size_for(sb_interp *sb, size_t header, size_t count, size_t element) {
    size_t size;
    if (__builtin_mul_overflow(count, element, &size) ||
        __builtin_add_overflow(size, header, &size))
        size = SIZE_MAX;
    if (UNLIKELY(size > BLOCK_SIZE))
        memory_check_size(sb, size);
    return size;
}

/* Gives an array of `count` elements room for one more. The array must have grown by this function
 * alone, which doubles it whenever `count` is a power of two. */
void *heap_grow(sb_interp *sb, void *array, size_t count, size_t element);

/* Memory for when no interpreter is at hand. Running out is an error in the one that is running. */
void *heap_allocate_shared(size_t size, bool plain);

/* Memory filled with zeros, or NULL. It is for making an interpreter, which errors need. */
void *heap_try_allocate(size_t size);

/* During a collection, once all that is alive is marked: takes the other symbols out of the set. */
void symbols_forget_unmarked(void);

/* The interpreter that is running, or NULL. */
extern sb_interp *heap_current_interp;

/* The symbol `limit`, made while there was memory for it. */
extern sb_value limit_symbol;

#endif
