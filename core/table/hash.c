/* A hash code that agrees with `equal?`. It looks at a bounded part of a structure. */
#include "table/dispatch.h"
#include "values/layout.h"
#include <math.h>

enum {
    PARTS_HASHED = 1024
};

static uint64_t mix(uint64_t hash, uint64_t part) {
    hash = (hash ^ part) * 0x9E3779B97F4A7C15;
    return hash ^ hash >> 29;
}

static uint64_t hash_float(double real) {
    uint64_t bits = 0;
    if (!isnan(real))
        memcpy(&bits, &real, sizeof bits);
    return bits;
}

static uint64_t hash_text(uint64_t hash, const char *text) {
    for (; *text; text++)
        hash = mix(hash, (uint8_t)*text);
    return hash;
}

static uint64_t hash_value(sb_interp *sb, uint64_t hash, sb_value value, int *budget);

static uint64_t hash_object(sb_interp *sb, uint64_t hash, sb_value value, int *budget) {
    if (sb_is_symbol(value))
        return mix(hash, ((struct symbol *)value)->hash);
    /* Only its handler knows what makes two of these equal, but equal numbers print alike. */
    if (sb_dispatch(sb, operations.equal, value, NULL))
        return hash_text(hash, sb_is_number(value) ? sb_format(sb, "%V", value)
                                                   : sb_type_of(value)->name);
    if (sb_is_string(value)) {
        for (size_t i = 0; i < sb_string_length(value); i++)
            hash = mix(hash, string_at(sb_to_object(value), i));
    } else if (sb_is_bytevector(value)) {
        for (size_t i = 0; i < sb_bytevector_length(value); i++)
            hash = mix(hash, sb_bytevector_bytes(value)[i]);
    } else if (sb_is_vector(value)) {
        for (size_t i = 0; i < sb_vector_length(value) && --*budget > 0; i++)
            hash = hash_value(sb, hash, sb_vector_items(value)[i], budget);
    } else {
        hash = mix(hash, (uintptr_t)value);
    }
    return mix(hash, 1);
}

static uint64_t hash_value(sb_interp *sb, uint64_t hash, sb_value value, int *budget) {
    for (; sb_is_pair(value); value = sb_cdr(value)) {
        if (--*budget <= 0)
            return hash;
        hash = hash_value(sb, hash + 1, sb_car(value), budget);
    }
    if (sb_is_float(value))
        return mix(hash, hash_float(sb_float_value(value)));
    return is_any_object(value) ? hash_object(sb, hash, value, budget)
                                : mix(hash, (uintptr_t)value);
}

uint64_t sb_hash(sb_interp *sb, sb_value value) {
    int budget = PARTS_HASHED;
    return mix(hash_value(sb, 0, value, &budget), 0);
}
