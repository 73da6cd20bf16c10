/* `put` and `get` on the interpreter's table, for plugins and programs. */
#include "environments/globals.h"
#include "environments/languages.h"
#include "seam.h"
#include "table/dispatch.h"
#include "table/packages.h"
#include "table/wrappers.h"
#include "values/heap.h"
#include "values/layout.h"
#include "values/words.h"

static bool is_keyword_entry(struct address address) {
    return address.operation == operations.eval && address.key.kind == SB_KEY_KEYWORD;
}

static bool same_place(struct address a, struct address b) {
    return a.operation == b.operation && a.key.kind == b.key.kind && a.key.first == b.key.first &&
           a.key.second == b.key.second;
}

static bool is_one_of(sb_value tag, const char *tags) {
    return tag && has_word(tags, tag);
}

/* An entry that nothing would ever read is a mistake to point out. */
static void check_entry(sb_interp *sb, struct entry entry) {
    sb_value operation = entry.address.operation;
    sb_key key = entry.address.key;
    if (entry.item && !is_wrapper_item(entry.item) && !sb_is_procedure(sb, entry.item) &&
        has_word(
            "eval apply print equal read test operand top-level pass report add subtract multiply "
            "divide compare",
            operation))
        sb_error(sb, "a handler for %v must be a procedure, but got %v", operation, entry.item);
    if (key.kind != SB_KEY_TAG)
        return;
    if (operation == operations.apply && is_one_of(key.first, "closure primitive continuation"))
        sb_error(sb,
                 "the machine calls a %v by itself, so its apply entry cannot be replaced\n"
                 "To change every call, replace the eval entry for the tag pair.",
                 key.first);
    if (operation == operations.equal &&
        is_one_of(key.first, "pair symbol fixnum float character boolean null closure"))
        sb_error(sb, "the core compares values tagged %v by itself, so they have no equal entry",
                 key.first);
}

/* Notes the type tag that a form's own plugin puts it under. Its C code trusts the type of its
 * expression, so `eval` refuses to give it any other, whatever key a program puts it under. */
void entry_note_tag(sb_interp *sb, struct entry entry, const sb_env *owner) {
    if (entry.address.operation != operations.eval || entry.address.key.kind != SB_KEY_TAG ||
        !entry.item || !sb_is_form_handler(entry.item))
        return;
    struct handler *handler = sb_to_object(entry.item);
    if (!sb->run || handler->owner == owner)
        handler->tags = sb_cons(sb, entry.address.key.first, handler->tags);
}

static void put_shared(sb_interp *sb, struct package *package, struct entry entry) {
    const struct entry *present = dispatch_get(sb, entry.address);
    if (present && !package->is_chosen && present->plugin != package->env->plugin_name)
        return;
    struct change *change = NEW(sb, struct change);
    *change = (struct change){present ? *present : (struct entry){entry.address, NULL, NULL},
                              package, sb->journal};
    sb->journal = change;
    dispatch_put(sb, entry);
}

/* The entry of a keyword in a top-level environment, or else in `base`, or NULL. */
static const struct entry *keyword_to_wrap(sb_interp *sb, sb_env *top, sb_value name) {
    const struct entry *entry = global_keyword_entry(sb, global_resolve(sb, top, name));
    return entry ? entry : global_keyword_entry(sb, global_resolve(sb, sb_base_env(sb), name));
}

/* The language of the code that is running: the program's, unless that code is in a file that was
 * loaded with a `#lang` line of its own. */
static sb_env *running_language(sb_interp *sb) {
    return language_of(sb, sb_calling_env(sb));
}

static void put_keyword(sb_interp *sb, struct package *package, struct entry entry) {
    sb_value name = entry.address.key.first;
    sb_env *top = sb->installing ? sb->installing : running_language(sb);
    if (package && is_wrapper_item(entry.item)) {
        package->wraps_language = true;
        if (!package->wrapped_keywords)
            package->wrapped_keywords = sb_make_map(sb);
        sb_map_set(sb, package->wrapped_keywords, name, entry.item);
    }
    if (is_wrapper_item(entry.item))
        entry = wrapper_apply(sb, entry, keyword_to_wrap(sb, top, name));
    global_define_keyword(sb, global_ensure(sb, top, name), entry.item, entry.plugin);
}

bool entries_wrap_keyword(sb_interp *sb, sb_env *from, sb_value name, sb_env *to,
                          sb_value new_name) {
    const sb_map *wrapped = from->package ? from->package->wrapped_keywords : NULL;
    sb_value item = wrapped && from != to ? sb_map_get(wrapped, name) : NULL;
    if (!item)
        return false;
    struct entry entry = {
        {operations.eval, {SB_KEY_KEYWORD, name, NULL}, to}, item, from->plugin_name};
    entry = wrapper_apply(sb, entry, keyword_to_wrap(sb, to, name));
    struct global *global = global_ensure(sb, to, new_name);
    global_define_keyword(sb, global, entry.item, entry.plugin);
    /* It counts as an import, so that a dialect file can rename it. */
    global->defined = false;
    global->from_env = from;
    global->from_name = name;
    global->source = global_find(from, name);
    return true;
}

/* A plugin that gets an entry and then puts one in its place has wrapped it by hand. */
static void note_borrowed(sb_interp *sb, const struct package *package, struct entry entry) {
    for (sb_value rest = package->borrowed; rest && rest != SB_NIL; rest = sb_cdr(rest)) {
        const struct entry *borrowed = sb_to_object(sb_car(rest));
        if (same_place(borrowed->address, entry.address))
            wrapper_note(sb, entry, borrowed);
    }
}

void sb_put(sb_interp *sb, const char *operation, sb_key key, sb_value handler) {
    struct package *package = sb->installing ? sb->installing->package : NULL;
    struct entry entry = {{sb_symbol(operation), key, NULL},
                          handler,
                          package ? package->env->plugin_name : "program"};
    check_entry(sb, entry);
    entry_note_tag(sb, entry, current_owner(sb));
    if (package && handler && !is_wrapper_item(handler))
        note_borrowed(sb, package, entry);
    bool is_language = dispatch_is_language(entry.address.operation, key);
    if (is_keyword_entry(entry.address)) {
        put_keyword(sb, package, entry);
    } else if (!package) {
        entry.address.env = is_language ? running_language(sb) : NULL;
        dispatch_put(sb, entry);
    } else {
        package->entries = heap_grow(sb, package->entries, package->entry_count, sizeof entry);
        package->entries[package->entry_count++] = entry;
        if (!is_language)
            put_shared(sb, package, entry);
    }
}

void sb_wrap(sb_interp *sb, const char *operation, sb_key key, sb_value wrapper) {
    if (!sb_is_procedure(sb, wrapper))
        sb_error(sb, "a wrapper must be a procedure, but got %v", wrapper);
    sb_put(sb, operation, key, wrapper_item(sb, wrapper));
}

void entries_choose(sb_interp *sb, struct package *package) {
    if (package->is_chosen)
        return;
    package->is_chosen = true;
    for (sb_value rest = sb_reverse(sb, package->env->required); rest != SB_NIL;
         rest = sb_cdr(rest))
        entries_choose(sb, sb_to_env(sb_car(rest))->package);
    for (size_t i = 0; i < package->entry_count; i++)
        if (!dispatch_is_language(package->entries[i].address.operation,
                                  package->entries[i].address.key))
            put_shared(sb, package, package->entries[i]);
}

void entries_undo(sb_interp *sb, const struct change *mark, const struct package *failed) {
    for (const struct change *change = sb->journal; change != mark; change = change->earlier)
        if (change->package->is_chosen || change->package == failed)
            dispatch_put(sb, change->before);
    for (; sb->journal != mark; sb->journal = sb->journal->earlier)
        sb->journal->package->is_chosen = false;
}

static sb_value get_in(sb_interp *sb, struct address address, sb_env *env) {
    /* A keyword that a loaded file shares with the program is filed under the program. */
    address.env = is_keyword_entry(address) ? global_resolve(sb, env, address.key.first)->env : env;
    const struct entry *entry = dispatch_get(sb, address);
    struct package *package = sb->installing ? sb->installing->package : NULL;
    if (entry && package && entry->plugin != package->env->plugin_name) {
        struct entry *borrowed = NEW(sb, struct entry);
        *borrowed = *entry;
        package->borrowed =
            sb_cons(sb, sb_from_object(borrowed), package->borrowed ? package->borrowed : SB_NIL);
    }
    return entry ? entry->item : NULL;
}

/* Its own entry, or else the program's, or else that of `base`. */
static sb_value get_for_package(sb_interp *sb, struct package *package, struct address address) {
    for (size_t i = package->entry_count; i > 0; i--)
        if (same_place(package->entries[i - 1].address, address) &&
            !is_wrapper_item(package->entries[i - 1].item))
            return package->entries[i - 1].item;
    const struct global *own =
        is_keyword_entry(address) ? global_find(package->env, address.key.first) : NULL;
    if (own && own->defined)
        return get_in(sb, address, package->env);
    package->wraps_language = true;
    sb_value handler = get_in(sb, address, sb->global);
    return handler ? handler : get_in(sb, address, sb_base_env(sb));
}

/* A plugin may ask for the same entry at every call of a procedure, so the last answer is kept. */
struct last_answer {
    struct address address;
    sb_value handler;
    uint64_t version;
};

sb_value sb_get(sb_interp *sb, const char *operation, sb_key key) {
    if (!sb->last_answer)
        sb->last_answer = NEW(sb, struct last_answer);
    struct last_answer *last = sb->last_answer;
    if (last->version == dispatch_version(sb) && !sb->installing &&
        same_place(last->address, (struct address){last->address.operation, key, NULL}) &&
        strcmp(sb_symbol_name(last->address.operation), operation) == 0)
        return last->handler;
    struct address address = {sb_symbol(operation), key, NULL};
    if (!dispatch_is_language(address.operation, key)) {
        *last = (struct last_answer){address, get_in(sb, address, NULL), dispatch_version(sb)};
        return last->handler;
    }
    struct package *package = sb->installing ? sb->installing->package : NULL;
    return package ? get_for_package(sb, package, address)
                   : get_in(sb, address, running_language(sb));
}

const sb_entry *sb_table_entries(sb_interp *sb, size_t *count) {
    for (sb_value names = sb_env_names(sb, sb->global); names != SB_NIL; names = sb_cdr(names))
        global_resolve(sb, sb->global, sb_car(names));
    sb_entry *entries = NULL;
    *count = 0;
    for (const struct entry *entry = NULL; (entry = table_next(dispatch_table(sb), entry));) {
        struct address address = entry->address;
        if ((address.env && address.env != sb->global) || !sb_is_symbol(address.key.first))
            continue;
        entries = heap_grow(sb, entries, *count, sizeof *entries);
        entries[(*count)++] =
            (sb_entry){address.operation, address.key, entry->item, entry->plugin};
    }
    return entries;
}
