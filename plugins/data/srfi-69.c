/* SRFI 69: hash tables. Keys that are compared by `eq?`, `eqv?`, `equal?` or `string=?` are found
 * here. Any other comparison has to be called, so srfi-69.scm finds those keys, and it holds the
 * other procedures that call back too. */
#include "hash-table.h"

/* srfi-69.scm knows these by their numbers. */
typedef enum comparison {
    BY_EQ,
    BY_EQV,
    BY_EQUAL,
    BY_STRING,
    BY_PROCEDURE
} comparison;

typedef struct hash_table {
    sb_object header;
    store contents;
    comparison kind;
    sb_value equivalence;
    sb_value hash_function;
    /* Counts additions and deletions. */
    uint64_t changes;
} hash_table;

/* A key of a table that compares by procedure, once Scheme has done the calling: the hash, and the
 * very key that is stored if there is one. */
typedef struct resolved_key {
    sb_object header;
    uint32_t hash;
    sb_value key;
} resolved_key;

static sb_type table_type = {.name = "hash-table"};
static sb_type resolved_key_type = {.name = "hash-table-key"};

static const size_t absent = SIZE_MAX;

/* A key, its hash, and the slot that holds it or `absent`. */
typedef struct search {
    sb_value key;
    uint32_t hash;
    size_t index;
} search;

static uint32_t scramble(uint64_t bits) {
    const uint64_t golden_ratio = 0x9E3779B97F4A7C15;
    bits *= golden_ratio;
    return (uint32_t)((bits ^ bits >> 32) * golden_ratio >> 32);
}

static bool compares_by_identity(comparison kind, sb_value key) {
    if (kind == BY_EQ || sb_is_fixnum(key))
        return true;
    return kind == BY_EQV ? !sb_is_number(key) : sb_is_symbol(key);
}

static size_t find_identical(const store *contents, sb_value key, uint32_t hash) {
    for (size_t i = wrap(contents, hash); contents->slots[i].number != 0; i = wrap(contents, i + 1))
        if (contents->slots[i].hash == hash && entry_in(contents, i)->key == key)
            return i;
    return absent;
}

static size_t find_equal(sb_interp *sb, const hash_table *table, sb_value key, uint32_t hash) {
    const store *contents = &table->contents;
    uint64_t changes = table->changes;
    for (size_t i = wrap(contents, hash); contents->slots[i].number != 0;
         i = wrap(contents, i + 1)) {
        if (contents->slots[i].hash != hash)
            continue;
        bool same =
            (table->kind == BY_EQV ? sb_eqv : sb_equal)(sb, key, entry_in(contents, i)->key);
        /* The `equal` handler of a type may be any Scheme code. */
        if (table->changes != changes)
            sb_error(sb, "the table was changed while its keys were being compared");
        if (same)
            return i;
    }
    return absent;
}

/* Looks for the second argument. */
static inline search find_key(sb_interp *sb, const hash_table *table, sb_args args) {
    sb_value key = table->kind == BY_STRING ? sb_string_arg(sb, args, 1) : args.at[1];
    if (table->kind == BY_PROCEDURE) {
        const resolved_key *resolved = sb_to_object(key);
        return (search){resolved->key, resolved->hash,
                        find_identical(&table->contents, resolved->key, resolved->hash)};
    }
    if (compares_by_identity(table->kind, key)) {
        uint32_t hash = scramble((uintptr_t)key);
        return (search){key, hash, find_identical(&table->contents, key, hash)};
    }
    uint32_t hash = scramble(sb_hash(sb, key));
    return (search){key, hash, find_equal(sb, table, key, hash)};
}

static hash_table *table_arg(sb_interp *sb, sb_args args) {
    if (!sb_is_object(args.at[0], &table_type))
        sb_wrong_type(sb, args, 0, "a hash table");
    return sb_to_object(args.at[0]);
}

static bool needs_resolving(const hash_table *table, sb_args args) {
    return table->kind == BY_PROCEDURE && !sb_is_object(args.at[1], &resolved_key_type);
}

/* Has Scheme resolve the key, and then call the primitive `name` again. */
static sb_value resolve_and_retry(sb_interp *sb, const char *name, sb_args args) {
    return sb_tail_call(sb, sb_plugin_value(sb, "%retry-resolved"),
                        SB_ARGS(sb_plugin_value(sb, name), sb_args_to_list(sb, args)));
}

static sb_value table_ref_default(sb_interp *sb, sb_args args) {
    hash_table *table = table_arg(sb, args);
    if (needs_resolving(table, args))
        return resolve_and_retry(sb, "hash-table-ref/default", args);
    search found = find_key(sb, table, args);
    return found.index == absent ? args.at[2] : entry_in(&table->contents, found.index)->value;
}

static sb_value table_exists(sb_interp *sb, sb_args args) {
    hash_table *table = table_arg(sb, args);
    if (needs_resolving(table, args))
        return resolve_and_retry(sb, "hash-table-exists?", args);
    return sb_boolean(find_key(sb, table, args).index != absent);
}

static sb_value table_set(sb_interp *sb, sb_args args) {
    hash_table *table = table_arg(sb, args);
    if (needs_resolving(table, args))
        return resolve_and_retry(sb, "hash-table-set!", args);
    search found = find_key(sb, table, args);
    if (found.index == absent) {
        add_entry(sb, &table->contents, (entry){found.key, args.at[2], found.hash});
        table->changes++;
    } else {
        entry_in(&table->contents, found.index)->value = args.at[2];
    }
    return SB_UNSPECIFIED;
}

static sb_value table_delete(sb_interp *sb, sb_args args) {
    hash_table *table = table_arg(sb, args);
    if (needs_resolving(table, args))
        return resolve_and_retry(sb, "hash-table-delete!", args);
    search found = find_key(sb, table, args);
    if (found.index != absent) {
        table->changes++;
        delete_entry(sb, &table->contents, found.index);
    }
    return SB_UNSPECIFIED;
}

static sb_value keys_with_hash(sb_interp *sb, sb_args args) {
    uint32_t hash = scramble(sb_hash(sb, args.at[1]));
    const store *contents = &table_arg(sb, args)->contents;
    sb_value keys = SB_NIL;
    for (size_t i = wrap(contents, hash); contents->slots[i].number != 0; i = wrap(contents, i + 1))
        if (contents->slots[i].hash == hash)
            keys = sb_cons(sb, entry_in(contents, i)->key, keys);
    return keys;
}

static sb_value make_resolved_key(sb_interp *sb, sb_args args) {
    resolved_key *resolved = sb_new_object(sb, &resolved_key_type, sizeof *resolved);
    resolved->key = args.at[0];
    resolved->hash = scramble(sb_hash(sb, args.at[1]));
    return sb_from_object(resolved);
}

static sb_value copy_of_table(sb_interp *sb, const hash_table *original) {
    hash_table *table = sb_new_object(sb, &table_type, sizeof *table);
    table->contents = rebuilt(sb, &original->contents);
    table->kind = original->kind;
    table->equivalence = original->equivalence;
    table->hash_function = original->hash_function;
    return sb_from_object(table);
}

static sb_value make_table(sb_interp *sb, sb_args args) {
    hash_table empty = {.kind = (comparison)sb_integer_arg(sb, args, 0, BY_EQ, BY_PROCEDURE),
                        .equivalence = args.at[1],
                        .hash_function = args.at[2]};
    return copy_of_table(sb, &empty);
}

static sb_value table_copy(sb_interp *sb, sb_args args) {
    return copy_of_table(sb, table_arg(sb, args));
}

static sb_value is_table(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(sb_is_object(args.at[0], &table_type));
}

static sb_value table_size(sb_interp *sb, sb_args args) {
    return sb_fixnum((intptr_t)table_arg(sb, args)->contents.count);
}

static sb_value table_equivalence(sb_interp *sb, sb_args args) {
    return table_arg(sb, args)->equivalence;
}

static sb_value table_hash_function(sb_interp *sb, sb_args args) {
    return table_arg(sb, args)->hash_function;
}

static sb_value list_entries(sb_interp *sb, sb_args args,
                             sb_value (*part)(sb_interp *sb, const entry *item)) {
    const store *contents = &table_arg(sb, args)->contents;
    sb_value result = SB_NIL;
    for (size_t i = contents->used; i > 0; i--)
        if (contents->entries[i - 1].key)
            result = sb_cons(sb, part(sb, &contents->entries[i - 1]), result);
    return result;
}

static sb_value key_of(SB_UNUSED sb_interp *sb, const entry *item) {
    return item->key;
}

static sb_value value_of(SB_UNUSED sb_interp *sb, const entry *item) {
    return item->value;
}

static sb_value pair_of(sb_interp *sb, const entry *item) {
    return sb_cons(sb, item->key, item->value);
}

static sb_value table_keys(sb_interp *sb, sb_args args) {
    return list_entries(sb, args, key_of);
}

static sb_value table_values(sb_interp *sb, sb_args args) {
    return list_entries(sb, args, value_of);
}

static sb_value table_to_alist(sb_interp *sb, sb_args args) {
    return list_entries(sb, args, pair_of);
}

static sb_value needs_two_arguments(sb_interp *sb, sb_args args) {
    return sb_boolean(sb_describe(sb, args.at[0])->minimum >= 2);
}

static sb_value within_bound(sb_interp *sb, sb_args args, uint64_t bits) {
    uint32_t hash = scramble(bits);
    return sb_fixnum(args.count > 1 ? hash % sb_integer_arg(sb, args, 1, 1, SB_FIXNUM_MAX) : hash);
}

static sb_value hash_any(sb_interp *sb, sb_args args) {
    return within_bound(sb, args, sb_hash(sb, args.at[0]));
}

static sb_value hash_string(sb_interp *sb, sb_args args) {
    return within_bound(sb, args, sb_hash(sb, sb_string_arg(sb, args, 0)));
}

static sb_value hash_by_identity(sb_interp *sb, sb_args args) {
    return within_bound(sb, args, (uintptr_t)args.at[0]);
}

static const sb_primitive primitives[] = {
    {"hash-table?", is_table, "value", "Whether a value is a hash table."},
    {"hash-table-ref/default", table_ref_default, "table key default",
     "The value under a key, or else the default."},
    {"hash-table-exists?", table_exists, "table key", "Whether a table has a value under a key."},
    {"hash-table-set!", table_set, "table key value", "Stores a value under a key."},
    {"hash-table-delete!", table_delete, "table key", "Takes a key and its value out of a table."},
    {"hash-table-size", table_size, "table", "The number of keys in a table."},
    {"hash-table-keys", table_keys, "table", "A list of the keys of a table, oldest first."},
    {"hash-table-values", table_values, "table", "A list of the values of a table, oldest first."},
    {"hash-table->alist", table_to_alist, "table", "A list of (key . value) pairs, oldest first."},
    {"hash-table-copy", table_copy, "table [mutable?]", "A new table with the same entries."},
    {"hash-table-equivalence-function", table_equivalence, "table",
     "The procedure with which a table compares keys."},
    {"hash-table-hash-function", table_hash_function, "table",
     "The procedure with which a table hashes keys."},
    {"hash", hash_any, "value [bound]", "A hash code that is the same for equal? values."},
    {"string-hash", hash_string, "string [bound]",
     "A hash code that is the same for string=? strings."},
    {"hash-by-identity", hash_by_identity, "value [bound]",
     "A hash code that is the same for eq? values."},
    {"%make-table", make_table, "kind same? hash", "A new, empty table."},
    {"%keys-with-hash", keys_with_hash, "table code", "The keys that may have a hash code."},
    {"%resolved-key", make_resolved_key, "key code", "A key that needs no more calls to be found."},
    {"%needs-bound?", needs_two_arguments, "hash", "Whether a hash function takes two arguments."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
    sb_install_file(sb, "srfi-69.scm");
}

SB_PLUGIN(.name = "srfi-69", .description = "SRFI 69: hash tables.", .required = "arguments",
          .install = install);
