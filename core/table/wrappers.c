/* Applying wrappers. Each handler that a wrapper made has a note of the earlier entry that it hands
 * on to. With those notes, `--table` shows the whole chain, and no wrapper is applied twice. */
#include "table/wrappers.h"

#include "environments/env.h"
#include "seam.h"
#include "table/packages.h"
#include "values/heap.h"
#include "values/layout.h"

struct wrapper_item {
    sb_object header;
    sb_value wrapper;
    /* The plugins whose code called `sb_wrap`, and that was being installed. Either may be NULL. */
    const sb_env *owner;
    const sb_env *installing;
};

static sb_type wrapper_type = {.name = "wrapper"};

/* How a handler was made. */
struct making {
    /* NULL if a plugin made it without `sb_wrap`: by `sb_get`, and then `sb_put`. */
    const struct wrapper_item *item;
    /* The entry that it stands on. Its item is NULL if there was none. */
    struct entry beneath;
};

static sb_map **makings(sb_interp *sb) {
    static const char key;
    return sb_state(sb, &key, sizeof(sb_map *));
}

static const struct making *making_of(sb_interp *sb, sb_value handler) {
    return handler && *makings(sb) ? sb_to_object(sb_map_get(*makings(sb), handler)) : NULL;
}

static bool stands_on(sb_interp *sb, sb_value handler, sb_value lower) {
    for (const struct making *making; handler != lower; handler = making->beneath.item)
        if (!(making = making_of(sb, handler)))
            return false;
    return true;
}

static void note(sb_interp *sb, struct entry entry, const struct wrapper_item *item,
                 const struct entry *present) {
    /* A handler that is put back, or is used a second time, keeps its first note. */
    if (making_of(sb, entry.item) || (present && stands_on(sb, present->item, entry.item)))
        return;
    if (!*makings(sb))
        *makings(sb) = sb_make_map(sb);
    struct making *making = NEW(sb, struct making);
    *making = (struct making){item, present ? *present : (struct entry){.item = NULL}};
    sb_map_set(sb, *makings(sb), entry.item, sb_from_object(making));
}

void wrapper_note(sb_interp *sb, struct entry entry, const struct entry *present) {
    note(sb, entry, NULL, present);
}

sb_value wrapper_item(sb_interp *sb, sb_value wrapper) {
    struct wrapper_item *item = NEW(sb, struct wrapper_item);
    *item = (struct wrapper_item){{&wrapper_type}, wrapper, current_owner(sb), sb->installing};
    return sb_from_object(item);
}

bool is_wrapper_item(sb_value item) {
    return item && sb_is_object(item, &wrapper_type);
}

bool is_wrapped(sb_interp *sb, sb_value handler) {
    return making_of(sb, handler) != NULL;
}

sb_value wrapper_bottom(sb_interp *sb, sb_value handler) {
    for (const struct making *making; (making = making_of(sb, handler)) && making->beneath.item;)
        handler = making->beneath.item;
    return handler;
}

/* Whether a handler was made by an earlier version of this very plugin. After `reload-plugin`, the
 * new wrapper must replace the old one, not wrap it. */
static bool is_earlier_self(const struct making *making, const struct wrapper_item *item) {
    const sb_env *earlier = making && making->item ? making->item->installing : NULL;
    return earlier && item->installing && earlier != item->installing &&
           strcmp(earlier->plugin_name, item->installing->plugin_name) == 0;
}

struct entry wrapper_apply(sb_interp *sb, struct entry entry, const struct entry *present) {
    const struct wrapper_item *item = sb_to_object(entry.item);
    const struct making *top = present ? making_of(sb, present->item) : NULL;
    for (const struct making *making = top; making; making = making_of(sb, making->beneath.item))
        if (making->item && making->item->wrapper == item->wrapper)
            return (struct entry){entry.address, present->item, present->plugin};
    if (is_earlier_self(top, item))
        present = top->beneath.item ? &top->beneath : NULL;
    /* The wrapper may change the table. */
    struct entry beneath = present ? *present : (struct entry){.item = NULL};
    entry.item = sb_call(sb, item->wrapper, SB_ARGS(present ? beneath.item : SB_FALSE));
    if (entry.item == beneath.item)
        return (struct entry){entry.address, beneath.item, beneath.plugin};
    if (entry.item == SB_FALSE)
        return (struct entry){entry.address, NULL, NULL};
    entry_note_tag(sb, entry, item->owner);
    note(sb, entry, item, present ? &beneath : NULL);
    return entry;
}

sb_value sb_plugins_beneath(sb_interp *sb, const sb_entry *entry) {
    sb_list_builder plugins = {0};
    for (const struct making *making = making_of(sb, entry->handler);
         making && making->beneath.item; making = making_of(sb, making->beneath.item))
        sb_list_add(sb, &plugins, sb_string(sb, making->beneath.plugin));
    return sb_list_finish(&plugins, SB_NIL);
}
