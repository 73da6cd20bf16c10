/* The written form of real numbers. */
#ifndef PLUGINS_NUMBERS_TOWER_PARSE_H
#define PLUGINS_NUMBERS_TOWER_PARSE_H

#include <switchboard.h>

/* The real number that `size` bytes denote, or `#f`. A zero byte must follow them. */
sb_value parse_real(sb_interp *sb, const char *text, size_t size, int radix);

#endif
