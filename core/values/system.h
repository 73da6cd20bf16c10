/* What the heap asks of the operating system. Another system needs only its own system.c and
 * threads.c. */
#ifndef CORE_VALUES_SYSTEM_H
#define CORE_VALUES_SYSTEM_H

#include <stdbool.h>
#include <stddef.h>

/* The most memory that the process may have before it is refused more, or killed. */
struct memory_cap {
    /* SIZE_MAX if nothing sets a cap. */
    size_t size;
    /* How much of it the process has used up on other things than the heap. */
    size_t taken;
    /* Who sets it, as in "all that fits in the 300 MB of `ulimit -v`". */
    const char *source;
};

struct memory_cap system_memory_cap(size_t heap_size);

/* The bytes of memory in the machine, or 0 if that is not known. */
size_t system_physical_memory(void);

/* A hint about memory that has not been touched yet. */
void system_prefer_large_pages(void *start, size_t size);

/* Whether the program, or a library other than ours, is linked with the Boehm collector. */
bool system_shares_collector(void);

#endif
