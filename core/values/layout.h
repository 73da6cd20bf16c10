/* How the built-in values lie in memory. */
#ifndef CORE_VALUES_LAYOUT_H
#define CORE_VALUES_LAYOUT_H

#include <string.h>
#include <switchboard.h>

extern sb_type any_type, fixnum_type, float_type, pair_type, null_type, boolean_type,
    character_type, symbol_type, alias_type, string_type, vector_type, bytevector_type,
    closure_type, primitive_type, continuation_type, parameter_type, handler_type, environment_type,
    port_type, error_type, values_type, record_type_type, eof_type, unspecified_type;

/* All of the above and the families, ending in NULL. */
extern sb_type *const builtin_types[];

struct symbol {
    sb_object header;
    uint64_t hash;
    size_t size;
    char name[];
};

/* An identifier that a macro renamed: it means what `name` means in `env`. */
struct alias {
    sb_object header;
    sb_value name;
    sb_env *env;
    /* The globals that were defined under this very identifier. They die with it. */
    struct global *globals;
};

/* A string takes one byte a character until a code above 255 is stored in it, and then four. */
struct string {
    sb_object header;
    size_t length;
    void *characters;
    bool wide;
};

/* Also the layout of multiple values. */
struct vector {
    sb_object header;
    size_t length;
    sb_value items[];
};

struct bytevector {
    sb_object header;
    size_t length;
    uint8_t bytes[];
};

struct boxed_float {
    sb_object header;
    double real;
};

struct record {
    sb_object header;
    sb_value fields[];
};

struct record_type {
    sb_object header;
    struct record_class {
        sb_type type;
        sb_value fields;
        size_t field_count;
    } * instances;
};

static inline struct record_class *class_of(sb_value record_type) {
    return ((struct record_type *)record_type)->instances;
}

/* A form's handler. */
struct handler {
    sb_object header;
    sb_form form;
    /* The environment of the plugin that made it, or NULL. */
    sb_env *owner;
    /* The list of the tags that it was made for. With none, it is for lists. */
    sb_value tags;
};

struct error {
    sb_object header;
    sb_error_info info;
    /* The variables of its pending calls, for `sb_error_frames`. machine/backtrace.c keeps them. */
    struct backtrace *backtrace;
};

static inline bool is_closure(sb_value value) {
    return (((uintptr_t)value - SB_TAG_CLOSURE) & SB_TAG_MASK) == 0;
}

static inline bool is_any_object(sb_value value) {
    return ((uintptr_t)value & SB_TAG_MASK) == SB_TAG_OBJECT;
}

/* `sb_type_of`, with its commonest case inline. */
static inline sb_type *type_of(sb_value value) {
    return is_any_object(value) ? ((sb_object *)value)->type : sb_type_of(value);
}

/* The symbol that an identifier was renamed from, through any number of renamings. */
static inline sb_value identifier_symbol(sb_value identifier) {
    while (sb_is_object(identifier, &alias_type))
        identifier = ((struct alias *)identifier)->name;
    return identifier;
}

static inline uint32_t string_at(const struct string *string, size_t index) {
    return string->wide ? ((uint32_t *)string->characters)[index]
                        : ((uint8_t *)string->characters)[index];
}

/* A double is its own value when its bits, shifted in exponent and rotated, happen to end in the
 * float tag. The bias makes that so for zero, infinities, NaN and magnitudes from 2^-127 to 2^129.
 * Other doubles are boxed. */
#define FLOAT_BIAS (((uint64_t)1 << 59) + ((uint64_t)SB_TAG_FLOAT << 60))

static inline bool is_immediate_float(sb_value value) {
    return (((uintptr_t)value - SB_TAG_FLOAT) & 3) == 0;
}

static inline bool is_float(sb_value value) {
    return is_immediate_float(value) || sb_is_object(value, &float_type);
}

/* NULL if `real` needs a box. */
static inline sb_value immediate_float(double real) {
    uint64_t bits;
    memcpy(&bits, &real, sizeof bits);
    bits += FLOAT_BIAS;
    sb_value value = (sb_value)(bits << 4 | bits >> 60);
    return is_immediate_float(value) ? value : NULL;
}

static inline double immediate_float_value(sb_value value) {
    uint64_t bits = ((uint64_t)value >> 4 | (uint64_t)value << 60) - FLOAT_BIAS;
    double real;
    memcpy(&real, &bits, sizeof real);
    return real;
}

#endif
