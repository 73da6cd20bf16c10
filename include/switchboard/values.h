/* Constants, characters, pairs, lists and symbols. An accessor such as `sb_car` does not check
 * the type of its argument. */
#ifndef SWITCHBOARD_VALUES_H
#define SWITCHBOARD_VALUES_H

#include "base.h"

SB_BEGIN_DECLARATIONS

/* A value is one word, and its low bits say how to read the rest. The inline functions of this
 * header use these tags; other code has no need of them. */
enum {
    SB_TAG_FIXNUM = 0x1,
    SB_TAG_FLOAT = 0x2,
    SB_TAG_OBJECT = 0x0,
    SB_TAG_CLOSURE = 0x4,
    SB_TAG_PAIR = 0x8,
    SB_TAG_MASK = 0xF,
    SB_TAG_CHARACTER = 0x0C
};

/* `#f`, `#t`, `()`, the value that prints nothing at the prompt, and the end-of-file object. */
#define SB_FALSE ((sb_value)0x01C)
#define SB_TRUE ((sb_value)0x11C)
#define SB_NIL ((sb_value)0x21C)
#define SB_UNSPECIFIED ((sb_value)0x31C)
#define SB_EOF ((sb_value)0x41C)

/* `#t` or `#f`. */
static inline sb_value sb_boolean(bool truth) {
    return truth ? SB_TRUE : SB_FALSE;
}

/* Whether a value is `#t` or `#f`. */
static inline bool sb_is_boolean(sb_value value) {
    return value == SB_TRUE || value == SB_FALSE;
}

/* The character with a Unicode scalar value. */
static inline sb_value sb_character(uint32_t code) {
    return (sb_value)((uintptr_t)code << 8 | SB_TAG_CHARACTER);
}

/* Whether a value is a character. */
static inline bool sb_is_character(sb_value value) {
    return ((uintptr_t)value & 0xFF) == SB_TAG_CHARACTER;
}

/* The Unicode scalar value of a character. */
static inline uint32_t sb_character_code(sb_value character) {
    return (uint32_t)((uintptr_t)character >> 8);
}

/* A new pair. */
SB_API sb_value sb_cons(sb_interp *sb, sb_value car, sb_value cdr);

/* Whether a value is a pair. */
static inline bool sb_is_pair(sb_value value) {
    return (((uintptr_t)value - SB_TAG_PAIR) & SB_TAG_MASK) == 0;
}

/* The two words of a pair. */
static inline sb_value *sb_pair_words(sb_value pair) {
    return (sb_value *)((uintptr_t)pair - SB_TAG_PAIR);
}

/* The first part of a pair. */
static inline sb_value sb_car(sb_value pair) {
    return sb_pair_words(pair)[0];
}

/* The second part of a pair. */
static inline sb_value sb_cdr(sb_value pair) {
    return sb_pair_words(pair)[1];
}

/* Changes the first part of a pair. */
static inline void sb_set_car(sb_value pair, sb_value value) {
    sb_pair_words(pair)[0] = value;
}

/* Changes the second part of a pair. */
static inline void sb_set_cdr(sb_value pair, sb_value value) {
    sb_pair_words(pair)[1] = value;
}

/* A list without its first `count` elements. */
static inline sb_value sb_list_tail(sb_value list, size_t count) {
    for (; count > 0; count--)
        list = sb_cdr(list);
    return list;
}

/* The element of a list at an index from 0. */
static inline sb_value sb_list_ref(sb_value list, size_t index) {
    return sb_car(sb_list_tail(list, index));
}

/* A new list of `count` values, which follow as arguments. */
SB_API sb_value sb_list(sb_interp *sb, size_t count, ...);

/* A new list of the values in `args`. */
SB_API sb_value sb_args_to_list(sb_interp *sb, sb_args args);

/* The elements of a list as arguments. It is an error if `list` is improper or circular. */
SB_API sb_args sb_list_to_args(sb_interp *sb, sb_value list);

/* What `sb_list_length` gives for a value that is not a proper list. */
enum {
    SB_IMPROPER = -1,
    SB_CIRCULAR = -2
};

/* The length of a list, or `SB_IMPROPER`, or `SB_CIRCULAR`. */
SB_API ptrdiff_t sb_list_length(sb_value list);

/* A reversed copy of a proper list. */
SB_API sb_value sb_reverse(sb_interp *sb, sb_value list);

/* A list that grows at its end. Start from `{0}`. */
typedef struct sb_list_builder {
    sb_value first;
    sb_value last;
} sb_list_builder;

/* Adds an element at the end. */
SB_API void sb_list_add(sb_interp *sb, sb_list_builder *builder, sb_value element);

/* The list that was built, ending in `tail`: `SB_NIL` for a proper list. */
SB_API sb_value sb_list_finish(sb_list_builder *builder, sb_value tail);

/* The symbol with a name in UTF-8. All interpreters of a process share their symbols. */
SB_API sb_value sb_symbol(const char *name);

/* The same, for a name of `size` bytes that may hold a zero byte. */
SB_API sb_value sb_symbol_sized(const char *name, size_t size);

/* A new symbol that is not `eq?` to any other, whatever its name. */
SB_API sb_value sb_uninterned_symbol(sb_interp *sb, const char *name);

/* Whether a value is a symbol. In code, ask `sb_is_identifier` instead. */
SB_API bool sb_is_symbol(sb_value value);

/* The name of a symbol, in UTF-8 and ending in a zero byte. */
SB_API const char *sb_symbol_name(sb_value symbol);

/* The number of bytes in the name of a symbol. */
SB_API size_t sb_symbol_size(sb_value symbol);

/* `eqv?`. Two numbers of one plugin's type are compared by that type's `equal` handler. */
SB_API bool sb_eqv(sb_interp *sb, sb_value a, sb_value b);

/* `equal?`. It ends on cycles, takes any depth, and asks the `equal` handler of any other type. */
SB_API bool sb_equal(sb_interp *sb, sb_value a, sb_value b);

SB_END_DECLARATIONS

#endif
