/* Small integers and floats, which the core holds itself, and the arithmetic that reaches every
 * other kind of number through the table. */
#ifndef SWITCHBOARD_NUMBERS_H
#define SWITCHBOARD_NUMBERS_H

#include "values.h"

SB_BEGIN_DECLARATIONS

/* The range of a fixnum: an exact integer that fits in a value. */
#define SB_FIXNUM_MAX (INTPTR_MAX >> 1)
#define SB_FIXNUM_MIN (-SB_FIXNUM_MAX - 1)

/* The fixnum for an integer in that range. */
static inline sb_value sb_fixnum(intptr_t integer) {
    return (sb_value)((uintptr_t)integer << 1 | SB_TAG_FIXNUM);
}

/* Whether a value is a fixnum. */
static inline bool sb_is_fixnum(sb_value value) {
    return ((uintptr_t)value & SB_TAG_FIXNUM) != 0;
}

/* The integer in a fixnum. */
static inline intptr_t sb_fixnum_value(sb_value fixnum) {
    return (intptr_t)fixnum >> 1;
}

/* An inexact real. Zero and magnitudes from about 1e-38 to 1e38 need no allocation. */
SB_API sb_value sb_float(sb_interp *sb, double real);

/* Whether a value is an inexact real. */
SB_API bool sb_is_float(sb_value value);

/* The double in an inexact real. */
SB_API double sb_float_value(sb_value real);

/* Whether the type of a value belongs to the family `number`. */
SB_API bool sb_is_number(sb_value value);

/* The operations on two numbers. Their names in the table are `add`, `subtract`, `multiply`,
 * `divide` and `compare`. A `compare` handler gives -1, 0 or 1, or `#f` for two values that are
 * unequal and have no order. */
typedef enum sb_operation {
    SB_ADD,
    SB_SUBTRACT,
    SB_MULTIPLY,
    SB_DIVIDE,
    SB_COMPARE
} sb_operation;

/* Does an operation. The core does it for two floats, and for two fixnums if the result is one.
 * Anything else goes to the handler for the two type tags, and it is an error if there is none. */
SB_API sb_value sb_arithmetic(sb_interp *sb, sb_operation operation, sb_value a, sb_value b);

/* The number that `size` bytes of text denote, or `#f`. The core reads plain decimal fixnums and
 * floats. Other text goes to the entry (`read`, tag `number`), a procedure of a string and the
 * radix. */
SB_API sb_value sb_parse_number(sb_interp *sb, const char *text, size_t size, int radix);

/* The shortest decimal text that reads back as `real`, such as `0.1`, `2.0`, `1e21` or `+inf.0`. */
SB_API const char *sb_float_text(sb_interp *sb, double real);

SB_END_DECLARATIONS

#endif
