/* Symbols. They never change, so one set serves every interpreter of the process. */
#include "values/heap.h"
#include "values/layout.h"

/* Open addressing, at most half full. */
static struct symbol **slots;
static size_t capacity;
static size_t count;

static uint64_t hash_name(const char *name, size_t size) {
    uint64_t hash = 0xCBF29CE484222325;
    for (size_t i = 0; i < size; i++)
        hash = (hash ^ (uint8_t)name[i]) * 0x100000001B3;
    return hash ^ hash >> 32;
}

static struct symbol *make_symbol(const char *name, size_t size, uint64_t hash) {
    struct symbol *symbol = heap_allocate_shared(sizeof *symbol + size + 1, true);
    symbol->header.type = &symbol_type;
    symbol->hash = hash;
    symbol->size = size;
    memcpy(symbol->name, name, size);
    symbol->name[size] = '\0';
    return symbol;
}

static struct symbol **find_slot(const char *name, size_t size, uint64_t hash) {
    for (size_t i = hash;; i++) {
        struct symbol **slot = &slots[i & (capacity - 1)];
        if (!*slot || ((*slot)->hash == hash && (*slot)->size == size &&
                       memcmp((*slot)->name, name, size) == 0))
            return slot;
    }
}

static void grow(void) {
    struct symbol **old = slots;
    size_t old_capacity = capacity;
    size_t larger = capacity ? 2 * capacity : 4096;
    slots = heap_allocate_shared(larger * sizeof(struct symbol *), false);
    capacity = larger;
    for (size_t i = 0; i < old_capacity; i++)
        if (old[i])
            *find_slot(old[i]->name, old[i]->size, old[i]->hash) = old[i];
}

sb_value sb_symbol_sized(const char *name, size_t size) {
    if (2 * count >= capacity)
        grow();
    uint64_t hash = hash_name(name, size);
    struct symbol **slot = find_slot(name, size, hash);
    if (!*slot) {
        *slot = make_symbol(name, size, hash);
        count++;
    }
    return sb_from_object(*slot);
}

sb_value sb_symbol(const char *name) {
    return sb_symbol_sized(name, strlen(name));
}

sb_value sb_uninterned_symbol(SB_UNUSED sb_interp *sb, const char *name) {
    size_t size = strlen(name);
    return sb_from_object(make_symbol(name, size, hash_name(name, size)));
}

bool sb_is_symbol(sb_value value) {
    return sb_is_object(value, &symbol_type);
}

const char *sb_symbol_name(sb_value symbol) {
    return ((struct symbol *)identifier_symbol(symbol))->name;
}

size_t sb_symbol_size(sb_value symbol) {
    return ((struct symbol *)identifier_symbol(symbol))->size;
}
