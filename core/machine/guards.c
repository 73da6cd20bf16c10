/* An operation runs without checking that its primitive's name still means that primitive. So when
 * the name is redefined, the operations that rely on it are found and changed. */
#include "machine/code.h"
#include "values/heap.h"
#include <gc/gc.h>

/* The collector does not search a link, and clears it when the code dies. */
struct link {
    struct code *code;
};

struct guards {
    size_t count;
    size_t capacity;
    struct link **links;
};

static void make_room(sb_interp *sb, struct guards *guards) {
    size_t alive = 0;
    for (size_t i = 0; i < guards->count; i++)
        if (guards->links[i]->code)
            guards->links[alive++] = guards->links[i];
    guards->count = alive;
    size_t capacity = 2 * alive + 64;
    struct link **links = sb_allocate(sb, capacity, sizeof(struct link *));
    for (size_t i = 0; i < alive; i++)
        links[i] = guards->links[i];
    *guards = (struct guards){alive, capacity, links};
}

void guards_add(sb_interp *sb, struct code *code) {
    if (!sb->guards)
        sb->guards = NEW(sb, struct guards);
    if (sb->guards->count == sb->guards->capacity)
        make_room(sb, sb->guards);
    struct link *link = sb_allocate_plain(sb, 1, sizeof *link);
    link->code = code;
    if (GC_general_register_disappearing_link((void **)&link->code, code) == GC_NO_MEMORY)
        sb_check_memory(sb, SIZE_MAX);
    sb->guards->links[sb->guards->count++] = link;
}

void guards_break(sb_interp *sb, struct global *global) {
    global->relied_on = false;
    global->unstable = true;
    for (size_t i = 0; sb->guards && i < sb->guards->count; i++) {
        struct code *code = sb->guards->links[i]->code;
        for (size_t at = 0; code && at < code->length; at++)
            if (code->sites[at].callee == global || code->sites[at].negation == global)
                code->start[at].label = machine_labels()[OPCODE_COUNT];
    }
}
