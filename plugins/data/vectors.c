/* Vectors, and their conversion to and from lists and strings. */
#include "destination.h"
#include <string.h>

static sb_value is_vector(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(sb_is_vector(args.at[0]));
}

static sb_value vector(sb_interp *sb, sb_args args) {
    return sb_args_to_vector(sb, args);
}

static sb_value make_vector(sb_interp *sb, sb_args args) {
    return sb_make_vector(sb, sb_size_arg(sb, args, 0), args.count > 1 ? args.at[1] : SB_FALSE);
}

static size_t length_of_arg(sb_interp *sb, sb_args args, size_t index) {
    return sb_vector_length(sb_vector_arg(sb, args, index));
}

static sb_value vector_length(sb_interp *sb, sb_args args) {
    return sb_fixnum((intptr_t)length_of_arg(sb, args, 0));
}

static sb_value vector_ref(sb_interp *sb, sb_args args) {
    size_t index = sb_index_arg(sb, args, 1, length_of_arg(sb, args, 0));
    return sb_vector_items(args.at[0])[index];
}

static sb_value vector_set(sb_interp *sb, sb_args args) {
    size_t index = sb_index_arg(sb, args, 1, length_of_arg(sb, args, 0));
    sb_vector_items(args.at[0])[index] = args.at[2];
    return SB_UNSPECIFIED;
}

/* The elements that the arguments `vector [start end]` choose. */
static sb_args chosen_items(sb_interp *sb, sb_args args) {
    sb_range range = sb_range_args(sb, args, 1, length_of_arg(sb, args, 0));
    return (sb_args){sb_vector_items(args.at[0]) + range.start, range.end - range.start};
}

static sb_value vector_to_list(sb_interp *sb, sb_args args) {
    return sb_args_to_list(sb, chosen_items(sb, args));
}

static sb_value list_to_vector(sb_interp *sb, sb_args args) {
    ptrdiff_t length = sb_list_length(args.at[0]);
    sb_value rest = length < 0 ? sb_list_arg(sb, args, 0) : args.at[0];
    sb_value result = sb_make_vector(sb, (size_t)length, SB_FALSE);
    for (sb_value *item = sb_vector_items(result); rest != SB_NIL; rest = sb_cdr(rest))
        *item++ = sb_car(rest);
    return result;
}

static sb_value vector_to_string(sb_interp *sb, sb_args args) {
    sb_args items = chosen_items(sb, args);
    sb_value result = sb_make_string(sb, items.count, ' ');
    for (size_t i = 0; i < items.count; i++) {
        if (!sb_is_character(items.at[i]))
            sb_wrong_type(sb, args, 0, "a vector of characters");
        sb_string_set(sb, result, i, sb_character_code(items.at[i]));
    }
    return result;
}

static sb_value string_to_vector(sb_interp *sb, sb_args args) {
    sb_value string = sb_string_arg(sb, args, 0);
    sb_range range = sb_range_args(sb, args, 1, sb_string_length(string));
    sb_value result = sb_make_vector(sb, range.end - range.start, SB_FALSE);
    sb_value *item = sb_vector_items(result);
    for (size_t i = range.start; i < range.end; i++)
        *item++ = sb_character(sb_string_ref(string, i));
    return result;
}

static sb_value vector_copy(sb_interp *sb, sb_args args) {
    return sb_args_to_vector(sb, chosen_items(sb, args));
}

static sb_value vector_copy_into(sb_interp *sb, sb_args args) {
    size_t room = length_of_arg(sb, args, 0);
    sb_range range = sb_range_args(sb, args, 3, length_of_arg(sb, args, 2));
    size_t at = destination_arg(sb, args, room, range);
    memmove(sb_vector_items(args.at[0]) + at, sb_vector_items(args.at[2]) + range.start,
            (range.end - range.start) * sizeof(sb_value));
    return SB_UNSPECIFIED;
}

static sb_value vector_append(sb_interp *sb, sb_args args) {
    size_t total = 0;
    for (size_t i = 0; i < args.count; i++)
        total += length_of_arg(sb, args, i);
    sb_value result = sb_make_vector(sb, total, SB_FALSE);
    sb_value *next = sb_vector_items(result);
    for (size_t i = 0; i < args.count; i++) {
        size_t length = sb_vector_length(args.at[i]);
        memcpy(next, sb_vector_items(args.at[i]), length * sizeof(sb_value));
        next += length;
    }
    return result;
}

static sb_value vector_fill(sb_interp *sb, sb_args args) {
    sb_range range = sb_range_args(sb, args, 2, length_of_arg(sb, args, 0));
    sb_value *items = sb_vector_items(args.at[0]);
    sb_value fill = args.at[1];
    for (size_t i = range.start; i < range.end; i++)
        items[i] = fill;
    return SB_UNSPECIFIED;
}

static const sb_primitive primitives[] = {
    {"vector?", is_vector, "value", "Whether a value is a vector."},
    {"vector", vector, "value ...", "A new vector of the values."},
    {"make-vector", make_vector, "length [fill]", "A new vector of copies of one value."},
    {"vector-length", vector_length, "vector", "The number of elements of a vector."},
    {"vector-ref", vector_ref, "vector index", "The element at an index, counting from 0."},
    {"vector-set!", vector_set, "vector index value", "Changes the element at an index."},
    {"vector->list", vector_to_list, "vector [start end]", "A list of the elements of a vector."},
    {"list->vector", list_to_vector, "list", "A vector of the elements of a list."},
    {"vector->string", vector_to_string, "vector [start end]",
     "A string of the characters in a vector."},
    {"string->vector", string_to_vector, "string [start end]",
     "A vector of the characters of a string."},
    {"vector-copy", vector_copy, "vector [start end]", "A new vector of the same elements."},
    {"vector-copy!", vector_copy_into, "to at from [start end]",
     "Copies elements of one vector into another, from the index at."},
    {"vector-append", vector_append, "vector ...", "A new vector of the vectors, joined."},
    {"vector-fill!", vector_fill, "vector fill [start end]",
     "Stores one value in each place of a vector."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
    sb_offer_instruction(sb, "vector?", "vector?");
    sb_offer_instruction(sb, "vector-length", "vector-length");
    sb_offer_instruction(sb, "vector-ref", "vector-ref");
    sb_offer_instruction(sb, "vector-set!", "vector-set!");
}

SB_PLUGIN(.name = "vectors", .description = "Vectors.", .install = install);
