/* The table of the put/get lesson: from an operation and a key to an item. */
#ifndef CORE_TABLE_TABLE_H
#define CORE_TABLE_TABLE_H

#include <switchboard.h>

/* Where an item is filed. */
struct address {
    sb_value operation;
    sb_key key;
    /* For a language entry, the top-level environment that it holds in. Otherwise NULL. */
    sb_env *env;
};

struct entry {
    struct address address;
    sb_value item;
    /* Who put it there. */
    const char *plugin;
};

/* A table that compares keys with `eq?`. Those of `sb_make_table` use `equal?`. */
sb_table *table_make(sb_interp *sb);

/* Makes an entry, or removes it if its item is NULL. */
void table_put(sb_interp *sb, sb_table *table, struct entry entry);

/* The entry at an address, or NULL. */
const struct entry *table_get(sb_interp *sb, sb_table *table, const struct address *address);

/* The entries, oldest first: pass NULL for the first. */
const struct entry *table_next(const sb_table *table, const struct entry *entry);

#endif
