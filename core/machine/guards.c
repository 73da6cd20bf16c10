/* A primop runs without checking that its procedure's name still means that procedure. So each
 * name knows the code that relies on it, and when it is redefined, those primops are changed. */
#include "native/native.h"
#include "values/heap.h"

/* A site does not list the names inside a wrapper, so any of them may be this one. */
static bool may_rely_on(const struct site *site, const struct global *global) {
    return site->callee == global || site->negation == global || site->is_wrapped;
}

/* A global that some frame hides keeps its value, so only code that looks through frames gives up.
 * Such code starts with a site that can bail out. */
static void guards_break(struct global *global, bool is_only_hidden) {
    const struct weak_list *dependents = global->guards->dependents;
    if (!is_only_hidden) {
        global->guards = NULL;
        global->unstable = true;
        if (is_closure(global->value))
            native_give_up_callers(as_closure(global->value)->code);
    }
    for (size_t i = 0; dependents && i < dependents->count; i++) {
        struct code *code = dependents->links[i]->object;
        bool has_changed = false;
        for (size_t at = 0; code && at < code->length; at++) {
            struct site *site = &code->sites[at];
            if (!site->is_broken && (site->bail || (!is_only_hidden && may_rely_on(site, global))))
                has_changed = site->is_broken = true;
        }
        if (has_changed)
            native_give_up(code);
    }
}

struct weak_link *code_link(sb_interp *sb, struct code *code) {
    if (!code->link)
        code->link = weak_link_make(sb, code);
    return code->link;
}

void guards_watch(sb_interp *sb, struct global *global) {
    if (!global->guards)
        global->guards = NEW(sb, struct guards);
    global->guards->give_up = guards_break;
    global->watched = true;
}

void guards_add(sb_interp *sb, struct code *code, sb_value globals) {
    for (; globals != SB_NIL; globals = sb_cdr(globals)) {
        struct global *global = sb_to_object(sb_car(globals));
        guards_watch(sb, global);
        weak_list_add(sb, &global->guards->dependents, code_link(sb, code));
    }
}
