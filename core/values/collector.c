/* Setting up the Boehm collector: for speed when we are its only user, and as the host expects it
 * when we are not. */
#include "values/collector.h"

#include "values/growth.h"
#include "values/heap.h"
#include "values/layout.h"
#include "values/system.h"
#include "values/threads.h"
#include <gc/gc.h>
#include <gc/gc_mark.h>

static bool is_started;
static bool is_shared;
static GC_warn_proc warn_host;

/* The collector's own variables hold the address at which a part of the heap starts. Taken for a
 * root, that would keep the object there alive, and with it all the rest of an endless stream. */
static int holds_roots(const char *library, SB_UNUSED void *start, SB_UNUSED size_t size) {
    return !strstr(library, "/libgc.so");
}

static void warn_only_about_host(char *message, GC_word argument) {
    if (is_shared && !heap_current_interp)
        warn_host(message, argument);
}

static void on_collection_event(GC_EventType event) {
    if (event == GC_EVENT_RECLAIM_START)
        symbols_forget_unmarked();
    if (event == GC_EVENT_RECLAIM_END)
        growth_plan();
}

static void start_first(void) {
    /* With interior pointers on, each object is a byte longer and a pair takes 32 bytes. But a host
     * that uses the collector expects a pointer into an object to keep it alive. */
    if (!is_shared)
        GC_set_all_interior_pointers(0);
    GC_set_free_space_divisor(2);
    GC_set_handle_fork(1);
    GC_set_dont_precollect(1);
    threads_prepare_collector();
    GC_init();
    if (!is_shared) {
        /* After this the collector marks its own tables by name, and needs no search for them. */
        GC_clear_roots();
        GC_register_has_static_roots_callback(holds_roots);
        GC_set_on_collection_event(on_collection_event);
    }
    growth_start();
}

void collector_start(void) {
    if (is_started)
        return;
    is_started = true;
    is_shared = GC_is_init_called() || system_shares_collector();
    warn_host = GC_get_warn_proc();
    GC_set_warn_proc(warn_only_about_host);
    if (!GC_is_init_called())
        start_first();
    GC_register_displacement(SB_TAG_PAIR);
    GC_register_displacement(SB_TAG_CLOSURE);
    /* What `sb_symbol_name` gives keeps its symbol alive. */
    GC_register_displacement(offsetof(struct symbol, name));
}

bool collector_is_shared(void) {
    return is_shared;
}

void collector_collect(void) {
    if (stack_state() != STACK_UNKNOWN)
        GC_gcollect();
}
