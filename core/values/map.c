/* Maps keyed by identity: open addressing, at most half full. The collector never moves an object,
 * so its address is its hash. */
#include "values/heap.h"

/* The key of a slot whose value was taken away. It is no value, and keeps nothing alive. */
#define REMOVED ((sb_value)0xFF1C)

struct slot {
    sb_value key;
    sb_value value;
};

struct sb_map {
    struct slot *slots;
    size_t capacity;
    /* Slots with a key, including those whose value was taken away. */
    size_t used;
};

sb_map *sb_make_map(sb_interp *sb) {
    return NEW(sb, sb_map);
}

static struct slot *find_slot(const sb_map *map, sb_value key) {
    for (size_t i = (uintptr_t)key * 0x9E3779B97F4A7C15 >> 32;; i++) {
        struct slot *slot = &map->slots[i & (map->capacity - 1)];
        if (slot->key == key || !slot->key)
            return slot;
    }
}

sb_value sb_map_get(const sb_map *map, sb_value key) {
    return map->used ? find_slot(map, key)->value : NULL;
}

static void rebuild(sb_interp *sb, sb_map *map) {
    size_t count = 0;
    for (size_t i = 0; i < map->capacity; i++)
        count += map->slots[i].value != NULL;
    sb_map rebuilt = {NULL, 8, count};
    while (rebuilt.capacity < 3 * count)
        rebuilt.capacity *= 2;
    rebuilt.slots = sb_allocate(sb, rebuilt.capacity, sizeof(struct slot));
    for (size_t i = 0; i < map->capacity; i++)
        if (map->slots[i].value)
            *find_slot(&rebuilt, map->slots[i].key) = map->slots[i];
    *map = rebuilt;
}

void sb_map_set(sb_interp *sb, sb_map *map, sb_value key, sb_value value) {
    if (2 * map->used >= map->capacity)
        rebuild(sb, map);
    struct slot *slot = find_slot(map, key);
    map->used += !slot->key;
    *slot = (struct slot){value ? key : REMOVED, value};
}

sb_value sb_map_keys(sb_interp *sb, const sb_map *map) {
    sb_value keys = SB_NIL;
    for (size_t i = 0; i < map->capacity; i++)
        if (map->slots[i].value)
            keys = sb_cons(sb, map->slots[i].key, keys);
    return keys;
}
