/* The check that `vector-copy!` and `bytevector-copy!` share. */
#ifndef PLUGINS_DATA_DESTINATION_H
#define PLUGINS_DATA_DESTINATION_H

#include <switchboard.h>

/* The second argument: the index at which `range` goes into a sequence of `length` elements. */
static inline size_t destination_arg(sb_interp *sb, sb_args args, size_t length, sb_range range) {
    size_t at = (size_t)sb_integer_arg(sb, args, 1, 0, (intptr_t)length);
    if (range.end - range.start > length - at)
        sb_error(sb, "%zu elements do not fit at index %zu, where there is room for %zu",
                 range.end - range.start, at, length - at);
    return at;
}

#endif
