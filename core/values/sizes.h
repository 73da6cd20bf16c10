/* Arithmetic on sizes of memory. */
#ifndef CORE_VALUES_SIZES_H
#define CORE_VALUES_SIZES_H

#include <stddef.h>

#define MEGABYTE ((size_t)1 << 20)

static inline size_t lesser(size_t a, size_t b) {
    return a < b ? a : b;
}

static inline size_t greater(size_t a, size_t b) {
    return a > b ? a : b;
}

#endif
