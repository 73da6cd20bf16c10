/* Type tags, new types of data, records and collected memory. */
#ifndef SWITCHBOARD_OBJECTS_H
#define SWITCHBOARD_OBJECTS_H

#include "values.h"

SB_BEGIN_DECLARATIONS

/* A type. A plugin declares one as a static variable, such as
 * `static sb_type interval_type = {.name = "interval"};`, and gives it behaviour with `sb_put`. */
typedef struct sb_type {
    /* The type tag: the key for this type in the table. */
    const char *name;
    /* Optional: the wider type whose handlers serve where this one has none. After the last
     * family, the tag `any` is tried. */
    struct sb_type *family;
    /* Optional: called with an object that can no longer be reached, to release what it holds
     * outside the collected heap. It must not call the interpreter. */
    void (*finalize)(void *object);
    /* For the core's use. */
    void *reserved[5];
} sb_type;

/* The built-in type with a tag, or `NULL`: `fixnum`, `float`, `pair`, `null`, `boolean`,
 * `character`, `symbol`, `string`, `vector`, `bytevector`, `closure`, `primitive`, `continuation`,
 * `parameter`, `handler`, `environment`, `port`, `error`, `values`, `record-type`, `eof`,
 * `unspecified`, or one of the families below. */
SB_API sb_type *sb_builtin_type(const char *name);

/* Families. `fixnum` and `float` belong to `real`, `real` to `number`, and each type from
 * `sb_make_record_type` to `record`. */
extern SB_API sb_type sb_number_type, sb_real_type, sb_record_type;

/* The type of any value. */
SB_API sb_type *sb_type_of(sb_value value);

/* The tag of a type, as a symbol. */
SB_API sb_value sb_type_tag(sb_type *type);

/* Whether a value has a type, or a type in that family. */
SB_API bool sb_is_a(sb_value value, const sb_type *family);

/* The first member of the structure behind each value of a plugin's type. */
typedef struct sb_object {
    sb_type *type;
} sb_object;

/* A new object of `size` bytes, `sb_object` included, filled with zeros. It may hold values. */
SB_API void *sb_new_object(sb_interp *sb, sb_type *type, size_t size);

/* The same for an object that holds no value or pointer, which the collector need not search. Its
 * type must be a static variable. */
SB_API void *sb_new_plain_object(sb_interp *sb, sb_type *type, size_t size);

/* An object as a value. */
static inline sb_value sb_from_object(const void *object) {
    return (sb_value)object;
}

/* The object behind a value. */
static inline void *sb_to_object(sb_value value) {
    return value;
}

/* Whether a value is an object of exactly this type. */
static inline bool sb_is_object(sb_value value, const sb_type *type) {
    return ((uintptr_t)value & SB_TAG_MASK) == SB_TAG_OBJECT && ((sb_object *)value)->type == type;
}

/* A new type of record, with a symbol for its name and a list of symbols for its fields. Its tag
 * differs from every other, even one of the same name. The result is a value of type
 * `record-type`. */
SB_API sb_value sb_make_record_type(sb_interp *sb, sb_value name, sb_value fields);

/* The type of the records that a record type describes. */
SB_API sb_type *sb_record_type_instances(sb_value record_type);

/* The list of field names of a record. */
SB_API sb_value sb_record_field_names(sb_value record);

/* The fields of a record, to read or write. */
SB_API sb_value *sb_record_fields(sb_value record);

/* A procedure called `name` that makes a record. `fields` lists the fields that its arguments
 * fill; the others hold `#f`. It and the three below have instructions that stand in for them. */
SB_API sb_value sb_record_constructor(sb_interp *sb, sb_value record_type, sb_value name,
                                      sb_value fields);

/* A procedure called `name` that says whether a value is such a record. */
SB_API sb_value sb_record_predicate(sb_interp *sb, sb_value record_type, sb_value name);

/* A procedure called `name` that reads a field. */
SB_API sb_value sb_record_accessor(sb_interp *sb, sb_value record_type, sb_value name,
                                   sb_value field);

/* A procedure called `name` that changes a field. */
SB_API sb_value sb_record_modifier(sb_interp *sb, sb_value record_type, sb_value name,
                                   sb_value field);

/* Collected memory for `count` elements of `size` bytes, filled with zeros. It may hold values and
 * pointers. Outside local variables, only a pointer to its start keeps it alive. */
SB_API void *sb_allocate(sb_interp *sb, size_t count, size_t size);

/* Collected memory that holds no value or pointer, and is not cleared. */
SB_API void *sb_allocate_plain(sb_interp *sb, size_t count, size_t size);

/* Ends the run with a limit error unless `size` more bytes could be had. Call it before work that
 * takes memory from elsewhere, as GMP does. */
SB_API void sb_check_memory(sb_interp *sb, size_t size);

/* Collects garbage now and runs the finalizers that are due. */
SB_API void sb_collect(sb_interp *sb);

/* Keeps a value alive until a matching `sb_release`, wherever it is stored. */
SB_API void sb_retain(sb_interp *sb, sb_value value);

/* Undoes one `sb_retain`. */
SB_API void sb_release(sb_interp *sb, sb_value value);

/* A hash table from values, compared with `eq?`, to values. It is collected like any memory. */
typedef struct sb_map sb_map;

/* A new, empty map. */
SB_API sb_map *sb_make_map(sb_interp *sb);

/* The value under a key, or `NULL`. */
SB_API sb_value sb_map_get(const sb_map *map, sb_value key);

/* Stores a value under a key. Storing `NULL` takes the value away. */
SB_API void sb_map_set(sb_interp *sb, sb_map *map, sb_value key, sb_value value);

/* A list of the keys of a map, in no particular order. */
SB_API sb_value sb_map_keys(sb_interp *sb, const sb_map *map);

SB_END_DECLARATIONS

#endif
