/* When the heap grows, and when it is collected instead. For a collector that is ours alone. */
#ifndef CORE_VALUES_GROWTH_H
#define CORE_VALUES_GROWTH_H

#include <stddef.h>

void growth_start(void);

/* Call this at the end of a collection: it decides how much is allocated before the next. */
void growth_plan(void);

/* Call this after every megabyte or so. It enlarges the heap if that is nearly full and no
 * collection is due. */
void growth_keep_ahead(void);

/* Under a small limit on memory, collections come sooner, and the heap is not enlarged past it. */
void growth_set_limit(size_t size);

#endif
