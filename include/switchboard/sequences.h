/* Strings, vectors and bytevectors. Indexes are not checked. A pointer to elements keeps its
 * sequence alive only while it is in a local variable. */
#ifndef SWITCHBOARD_SEQUENCES_H
#define SWITCHBOARD_SEQUENCES_H

#include "values.h"

SB_BEGIN_DECLARATIONS

/* A new string from UTF-8 text. A byte that is not valid UTF-8 becomes U+FFFD. */
SB_API sb_value sb_string(sb_interp *sb, const char *text);

/* The same, for `size` bytes that may hold a zero byte. */
SB_API sb_value sb_string_sized(sb_interp *sb, const char *text, size_t size);

/* A new string of `length` copies of one character. */
SB_API sb_value sb_make_string(sb_interp *sb, size_t length, uint32_t fill);

/* Whether a value is a string. */
SB_API bool sb_is_string(sb_value value);

/* The number of characters in a string. */
SB_API size_t sb_string_length(sb_value string);

/* The character code at an index, in constant time. */
SB_API uint32_t sb_string_ref(sb_value string, size_t index);

/* Changes the character at an index. */
SB_API void sb_string_set(sb_interp *sb, sb_value string, size_t index, uint32_t code);

/* Copies the characters from `start` to `end` of `from` into `to` at `at`. They may overlap. */
SB_API void sb_string_copy(sb_interp *sb, sb_value to, size_t at, sb_value from, size_t start,
                           size_t end);

/* A new string of the characters from `start` to `end`. */
SB_API sb_value sb_substring(sb_interp *sb, sb_value string, size_t start, size_t end);

/* A new string of the strings in `strings`, joined. */
SB_API sb_value sb_string_append(sb_interp *sb, sb_args strings);

/* Negative, zero or positive as `a` comes before, equals or follows `b`, by character code. */
SB_API int sb_string_compare(sb_value a, sb_value b);

/* A copy of a string in UTF-8, ending in a zero byte. `size`, unless it is `NULL`, receives the
 * number of bytes before that one. */
SB_API const char *sb_string_text(sb_interp *sb, sb_value string, size_t *size);

/* Writes a character as one to four bytes of UTF-8, and says how many. */
SB_API size_t sb_utf8_encode(uint32_t code, char bytes[4]);

/* Reads one character from at most `size` bytes, and says how many it took: 0 if they are not
 * valid UTF-8. */
SB_API size_t sb_utf8_decode(const char *bytes, size_t size, uint32_t *code);

/* A new vector of `length` copies of `fill`. */
SB_API sb_value sb_make_vector(sb_interp *sb, size_t length, sb_value fill);

/* A new vector of the values in `args`. */
SB_API sb_value sb_args_to_vector(sb_interp *sb, sb_args args);

/* Whether a value is a vector. */
SB_API bool sb_is_vector(sb_value value);

/* The number of elements of a vector. */
SB_API size_t sb_vector_length(sb_value vector);

/* The elements of a vector, to read or write. */
SB_API sb_value *sb_vector_items(sb_value vector);

/* A new bytevector of `length` zeros. */
SB_API sb_value sb_make_bytevector(sb_interp *sb, size_t length);

/* Whether a value is a bytevector. */
SB_API bool sb_is_bytevector(sb_value value);

/* The number of bytes in a bytevector. */
SB_API size_t sb_bytevector_length(sb_value bytevector);

/* The bytes of a bytevector, to read or write. */
SB_API uint8_t *sb_bytevector_bytes(sb_value bytevector);

SB_END_DECLARATIONS

#endif
