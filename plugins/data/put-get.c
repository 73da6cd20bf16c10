/* `put` and `get`: a program's own table of operations, and its table of coercions. Neither is the
 * interpreter's table, so `(put 'eval 'if ...)` in a student's evaluator changes nothing else. */
#include <switchboard.h>

enum {
    CACHE_BITS = 8,
    LONGEST_CACHED_KEY = 3
};

/* Most keys are a symbol or a short list of symbols, and the list is new at every call. Spread out
 * like this, such a key is compared in a few instructions. Unused parts are NULL. */
typedef struct flat_key {
    sb_value operation;
    sb_value elements[LONGEST_CACHED_KEY];
    /* What follows the elements: the empty list, or all of a key that is not a list. */
    sb_value end;
} flat_key;

typedef struct cache_line {
    flat_key key;
    sb_value item;
    uint64_t version;
} cache_line;

typedef struct cached_table {
    sb_table *entries;
    /* Each `put` changes this, which makes all lines stale. */
    uint64_t version;
    cache_line lines[1 << CACHE_BITS];
} cached_table;

/* The addresses of these name an interpreter's two tables. */
static char operations, coercions;

static cached_table *table_named(sb_interp *sb, const char *name) {
    cached_table *table = sb_state(sb, name, sizeof *table);
    if (!table->entries)
        table->entries = sb_make_table(sb);
    return table;
}

static inline flat_key flatten(sb_value operation, sb_value key) {
    flat_key flat = {.operation = operation};
    for (size_t i = 0; i < LONGEST_CACHED_KEY && sb_is_pair(key); i++, key = sb_cdr(key))
        flat.elements[i] = sb_car(key);
    flat.end = key;
    return flat;
}

static inline cache_line *line_for(cached_table *table, const flat_key *key) {
    const uint64_t golden_ratio = 0x9E3779B97F4A7C15;
    uint64_t mixed = (uintptr_t)key->operation + 3 * (uintptr_t)key->end;
    for (size_t i = 0; i < LONGEST_CACHED_KEY; i++)
        mixed = 5 * mixed + (uintptr_t)key->elements[i];
    return &table->lines[mixed * golden_ratio >> (64 - CACHE_BITS)];
}

static inline bool same_key(const flat_key *a, const flat_key *b) {
    for (size_t i = 0; i < LONGEST_CACHED_KEY; i++)
        if (a->elements[i] != b->elements[i])
            return false;
    return a->operation == b->operation && a->end == b->end;
}

/* A string or a pair can change, and so come to name another entry. */
static bool cannot_change(sb_value part) {
    return !part || part == SB_NIL || sb_is_fixnum(part) || sb_is_symbol(part);
}

static bool can_be_cached(const flat_key *key) {
    for (size_t i = 0; i < LONGEST_CACHED_KEY; i++)
        if (!cannot_change(key->elements[i]))
            return false;
    return cannot_change(key->operation) && cannot_change(key->end);
}

static sb_value look_up(sb_interp *sb, cached_table *table, sb_args args) {
    flat_key key = flatten(args.at[0], args.at[1]);
    cache_line *line = line_for(table, &key);
    if (line->version == table->version && same_key(&line->key, &key))
        return line->item;
    sb_value item = sb_table_get(sb, table->entries, args.at[0], args.at[1]);
    if (!item)
        item = SB_FALSE;
    if (can_be_cached(&key))
        *line = (cache_line){key, item, table->version};
    return item;
}

static sb_value store(sb_interp *sb, cached_table *table, sb_args args) {
    sb_table_put(sb, table->entries, args.at[0], args.at[1], args.at[2]);
    table->version++;
    return SB_UNSPECIFIED;
}

static sb_value put(sb_interp *sb, sb_args args) {
    return store(sb, table_named(sb, &operations), args);
}

static sb_value get(sb_interp *sb, sb_args args) {
    return look_up(sb, table_named(sb, &operations), args);
}

static sb_value get_keys(sb_interp *sb, sb_args args) {
    return sb_table_keys(sb, table_named(sb, &operations)->entries, args.at[0]);
}

static sb_value put_coercion(sb_interp *sb, sb_args args) {
    return store(sb, table_named(sb, &coercions), args);
}

static sb_value get_coercion(sb_interp *sb, sb_args args) {
    return look_up(sb, table_named(sb, &coercions), args);
}

static const sb_primitive primitives[] = {
    {"put", put, "operation key item",
     "Stores an item in the program's table, under an operation and a key."},
    {"get", get, "operation key",
     "The item under an operation and a key, compared with equal?, or #f."},
    {"get-keys", get_keys, "operation",
     "A list of the keys that have an item for an operation, oldest first."},
    {"put-coercion", put_coercion, "from-tag to-tag procedure",
     "Stores the procedure that turns data of one tag into data of another."},
    {"get-coercion", get_coercion, "from-tag to-tag",
     "The procedure that turns data of one tag into data of another, or #f."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}

SB_PLUGIN(.name = "put-get", .description = "A program's own table of operations: put and get.",
          .install = install);
