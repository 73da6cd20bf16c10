/* The structure behind a hash table. Entries lie in the order in which they were added, so a walk
 * over a table is the same in every run. An open-addressed index leads from a hash to an entry. */
#ifndef PLUGINS_DATA_HASH_TABLE_H
#define PLUGINS_DATA_HASH_TABLE_H

#include <switchboard.h>

/* A deleted entry has no key. */
typedef struct entry {
    sb_value key;
    sb_value value;
    uint32_t hash;
} entry;

/* `number` counts entries from 1, and is 0 in a free slot. */
typedef struct slot {
    uint32_t hash;
    uint32_t number;
} slot;

/* There are twice as many slots as the capacity, which is a power of two. */
typedef struct store {
    entry *entries;
    slot *slots;
    size_t capacity;
    /* Entries with and without the deleted ones. */
    size_t used;
    size_t count;
} store;

enum {
    SMALLEST_CAPACITY = 4,
    LARGEST_CAPACITY = 1 << 30
};

static inline size_t wrap(const store *table, size_t index) {
    return index & (2 * table->capacity - 1);
}

static inline entry *entry_in(const store *table, size_t index) {
    return &table->entries[table->slots[index].number - 1];
}

/* There must be room, and no entry for the key. */
static inline void place_entry(store *table, entry added) {
    size_t index = wrap(table, added.hash);
    while (table->slots[index].number != 0)
        index = wrap(table, index + 1);
    table->entries[table->used++] = added;
    table->slots[index] = (slot){added.hash, (uint32_t)table->used};
    table->count++;
}

/* A copy without the deleted entries, and with room to grow by half. */
static inline store rebuilt(sb_interp *sb, const store *old) {
    store table = {.capacity = SMALLEST_CAPACITY};
    while (table.capacity <= old->count + old->count / 2)
        table.capacity *= 2;
    if (table.capacity > LARGEST_CAPACITY)
        sb_limit(sb, "a hash table cannot grow past %zu entries", old->count);
    table.entries = sb_allocate(sb, table.capacity, sizeof(entry));
    table.slots = sb_allocate_plain(sb, 2 * table.capacity, sizeof(slot));
    for (size_t i = 0; i < 2 * table.capacity; i++)
        table.slots[i] = (slot){0, 0};
    for (size_t i = 0; i < old->used; i++)
        if (old->entries[i].key)
            place_entry(&table, old->entries[i]);
    return table;
}

static inline void add_entry(sb_interp *sb, store *table, entry added) {
    if (table->used == table->capacity)
        *table = rebuilt(sb, table);
    place_entry(table, added);
}

/* Later slots of the same run move up into the gap, so that a search may stop at any free slot. */
static inline void free_slot(store *table, size_t gap) {
    for (size_t next = wrap(table, gap + 1); table->slots[next].number != 0;
         next = wrap(table, next + 1)) {
        if (wrap(table, next - table->slots[next].hash) >= wrap(table, next - gap)) {
            table->slots[gap] = table->slots[next];
            gap = next;
        }
    }
    table->slots[gap] = (slot){0, 0};
}

static inline void delete_entry(sb_interp *sb, store *table, size_t index) {
    *entry_in(table, index) = (entry){0};
    free_slot(table, index);
    table->count--;
    if (table->capacity > SMALLEST_CAPACITY && table->count < table->capacity / 8)
        *table = rebuilt(sb, table);
}

#endif
