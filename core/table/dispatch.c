/* The interpreter's table: its keys, and the search through a type's families. */
#include "table/dispatch.h"

#include "table/wrappers.h"
#include "values/heap.h"
#include "values/layout.h"

enum {
    CACHE_LINES = 128
};

/* The result of one search by type, good while the table's version stays the same. */
struct cache_line {
    sb_value operation;
    sb_type *first;
    sb_type *second;
    sb_env *language;
    sb_value handler;
    uint64_t version;
};

struct dispatch {
    sb_table *table;
    uint64_t version;
    sb_map *record_tags;
    bool notation_starts[256];
    bool has_call_entries;
    struct cache_line cache[CACHE_LINES];
};

struct operations operations;

void dispatch_start(sb_interp *sb) {
    operations = (struct operations){
        .eval = sb_symbol("eval"),
        .apply = sb_symbol("apply"),
        .read = sb_symbol("read"),
        .test = sb_symbol("test"),
        .operand = sb_symbol("operand"),
        .top_level = sb_symbol("top-level"),
        .pass = sb_symbol("pass"),
        .call = sb_symbol("call"),
        .equal = sb_symbol("equal"),
        .arithmetic = {sb_symbol("add"), sb_symbol("subtract"), sb_symbol("multiply"),
                       sb_symbol("divide"), sb_symbol("compare")},
    };
    sb->dispatch = NEW(sb, struct dispatch);
    sb->dispatch->table = table_make(sb);
    sb->dispatch->record_tags = sb_make_map(sb);
    sb->dispatch->version = 1;
}

sb_key sb_keyword(const char *name) {
    return (sb_key){SB_KEY_KEYWORD, sb_symbol(name), NULL};
}

sb_key sb_tag(const char *name) {
    return (sb_key){SB_KEY_TAG, sb_symbol(name), NULL};
}

sb_key sb_tags(const char *first, const char *second) {
    return (sb_key){SB_KEY_TAG, sb_symbol(first), sb_symbol(second)};
}

sb_key sb_notation(const char *characters) {
    return (sb_key){SB_KEY_NOTATION, sb_symbol(characters), NULL};
}

sb_table *dispatch_table(sb_interp *sb) {
    return sb->dispatch->table;
}

uint64_t dispatch_version(sb_interp *sb) {
    return sb->dispatch->version;
}

void dispatch_forget_cached(sb_interp *sb) {
    sb->dispatch->version++;
}

void dispatch_put(sb_interp *sb, struct entry entry) {
    if (is_wrapper_item(entry.item))
        entry = wrapper_apply(sb, entry, dispatch_get(sb, entry.address));
    table_put(sb, sb->dispatch->table, entry);
    sb->dispatch->version++;
    sb->dispatch->has_call_entries |= entry.address.operation == operations.call;
    sb_key key = entry.address.key;
    if (key.kind == SB_KEY_NOTATION)
        sb->dispatch->notation_starts[(unsigned char)*sb_symbol_name(key.first)] = true;
}

bool dispatch_has_call_entries(sb_interp *sb) {
    return sb->dispatch->has_call_entries;
}

bool dispatch_has_notation(sb_interp *sb, unsigned char first) {
    return sb->dispatch->notation_starts[first];
}

const struct entry *dispatch_get(sb_interp *sb, struct address address) {
    return table_get(sb, sb->dispatch->table, &address);
}

bool dispatch_is_language(sb_value operation, sb_key key) {
    return operation == operations.eval || operation == operations.test ||
           operation == operations.operand || operation == operations.top_level ||
           operation == operations.pass || operation == operations.call ||
           (operation == operations.read &&
            (key.kind == SB_KEY_NOTATION || key.first == sb_type_tag(&symbol_type) ||
             key.first == sb_symbol("form")));
}

static sb_type *wider(sb_type *type) {
    return type->family ? type->family : type == &any_type ? NULL : &any_type;
}

static sb_value search(sb_interp *sb, const struct cache_line *wanted) {
    for (sb_type *first = wanted->first; first; first = wider(first)) {
        sb_type *second = wanted->second;
        do {
            sb_key key = {SB_KEY_TAG, sb_type_tag(first), second ? sb_type_tag(second) : NULL};
            const struct entry *entry =
                dispatch_get(sb, (struct address){wanted->operation, key, wanted->language});
            if (entry)
                return entry->item;
        } while (second && (second = wider(second)));
    }
    return NULL;
}

static __attribute__((noinline)) sb_value search_and_note(sb_interp *sb, struct cache_line *line) {
    return line->handler = search(sb, line);
}

static inline sb_value search_cached(sb_interp *sb, sb_value operation, sb_type *first,
                                     sb_type *second, sb_env *language) {
    struct dispatch *dispatch = sb->dispatch;
    uint64_t hash = (uintptr_t)operation + (uintptr_t)first * 3 + (uintptr_t)second * 17;
    struct cache_line *line = &dispatch->cache[(hash * 0x9E3779B97F4A7C15 >> 32) % CACHE_LINES];
    if (LIKELY(line->version == dispatch->version && line->operation == operation &&
               line->first == first && line->second == second && line->language == language))
        return line->handler;
    *line = (struct cache_line){operation, first, second, language, NULL, dispatch->version};
    return search_and_note(sb, line);
}

sb_value sb_dispatch(sb_interp *sb, sb_value operation, sb_value a, sb_value b) {
    return search_cached(sb, operation, type_of(a), b ? type_of(b) : NULL, NULL);
}

sb_value dispatch_type(sb_interp *sb, sb_value operation, sb_type *type, sb_env *language) {
    return search_cached(sb, operation, type, NULL, language);
}

void dispatch_name_tag(sb_interp *sb, sb_value name, sb_value tag) {
    sb_map_set(sb, sb->dispatch->record_tags, name, tag);
}

static bool is_tag_in_use(sb_interp *sb, sb_value tag) {
    for (const struct entry *entry = NULL; (entry = table_next(sb->dispatch->table, entry));) {
        sb_key key = entry->address.key;
        if (key.kind == SB_KEY_TAG && (key.first == tag || key.second == tag))
            return true;
    }
    return sb_builtin_type(sb_symbol_name(tag)) != NULL;
}

sb_value sb_find_tag(sb_interp *sb, sb_value name) {
    sb_value tag = sb_map_get(sb->dispatch->record_tags, name);
    return tag && !is_tag_in_use(sb, name) ? tag : name;
}

bool sb_is_procedure(sb_interp *sb, sb_value value) {
    return is_closure(value) || sb_dispatch(sb, operations.apply, value, NULL);
}
