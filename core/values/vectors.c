/* Vectors, bytevectors, and multiple values, which are a vector under another tag. */
#include "values/heap.h"
#include "values/layout.h"

static struct vector *new_vector(sb_interp *sb, sb_type *type, size_t length) {
    struct vector *vector =
        heap_allocate(sb, heap_size_for(sb, sizeof *vector, length, sizeof(sb_value)));
    vector->header.type = type;
    vector->length = length;
    return vector;
}

static sb_value gather(sb_interp *sb, sb_type *type, sb_args args) {
    struct vector *vector = new_vector(sb, type, args.count);
    for (size_t i = 0; i < args.count; i++)
        vector->items[i] = args.at[i];
    return sb_from_object(vector);
}

sb_value sb_make_vector(sb_interp *sb, size_t length, sb_value fill) {
    struct vector *vector = new_vector(sb, &vector_type, length);
    for (size_t i = 0; i < length; i++)
        vector->items[i] = fill;
    return sb_from_object(vector);
}

sb_value sb_args_to_vector(sb_interp *sb, sb_args args) {
    return gather(sb, &vector_type, args);
}

bool sb_is_vector(sb_value value) {
    return sb_is_object(value, &vector_type);
}

size_t sb_vector_length(sb_value vector) {
    return ((struct vector *)vector)->length;
}

sb_value *sb_vector_items(sb_value vector) {
    return ((struct vector *)vector)->items;
}

sb_value sb_values(sb_interp *sb, sb_args values) {
    return values.count == 1 ? values.at[0] : gather(sb, &values_type, values);
}

sb_args sb_values_of(const sb_value *result) {
    if (sb_is_object(*result, &values_type))
        return (sb_args){sb_vector_items(*result), sb_vector_length(*result)};
    return (sb_args){result, 1};
}

sb_value sb_make_bytevector(sb_interp *sb, size_t length) {
    struct bytevector *bytevector =
        sb_new_plain_object(sb, &bytevector_type, heap_size_for(sb, sizeof *bytevector, length, 1));
    bytevector->length = length;
    return sb_from_object(bytevector);
}

bool sb_is_bytevector(sb_value value) {
    return sb_is_object(value, &bytevector_type);
}

size_t sb_bytevector_length(sb_value bytevector) {
    return ((struct bytevector *)bytevector)->length;
}

uint8_t *sb_bytevector_bytes(sb_value bytevector) {
    return ((struct bytevector *)bytevector)->bytes;
}
