/* The state of one interpreter. Each layer of the core keeps its part behind a pointer. */
#ifndef CORE_VALUES_INTERP_H
#define CORE_VALUES_INTERP_H

#include <switchboard.h>

#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)

enum {
    /* The collector's unit of allocation. */
    GRANULE = 16,
    /* Objects of up to this many granules come from the interpreter's own free lists. */
    SMALL_GRANULES = 16
};

struct sb_interp {
    /* The machine takes its slow path when a frame starts above this address. An interrupt or a
     * scheduler sets it to 0, so one comparison serves for them and for stack overflow. */
    volatile uintptr_t stack_limit;
    void *free_lists[SMALL_GRANULES + 1];

    /* machine */
    struct run *run;
    struct catcher *catcher;
    struct request *request;
    struct dynamic_state {
        /* The innermost extent, and the innermost that is a `dynamic-wind`. */
        struct extent *extents;
        struct extent *winds;
        sb_value parameters;
        sb_value handlers;
    } dynamic;
    sb_scheduler scheduler;
    volatile bool interrupted;
    const char *volatile interrupt_limit;
    struct stack *spare_stacks;
    size_t largest_frame;
    uint64_t runs_started;
    const struct run *scheduled_run;
    /* A primitive that C called with no frame of its own, while it runs. */
    sb_value direct_primitive;
    /* The top-level form that is being evaluated. */
    sb_value top_form;
    /* The program's last tail call of a plugin's Scheme code, and where that returns to. It leaves
     * no frame, yet an error in such code is best reported at the call. */
    struct library_call {
        sb_value origin;
        const void *returns_to;
        /* The procedure that made the call. */
        sb_value closure;
    } library_call;
    bool optimising;
    /* Set by the compiler, which cannot start again if the memory limit stops it halfway. */
    bool is_compiling;
    bool is_native_off;

    /* table */
    struct dispatch *dispatch;
    struct change *journal;
    struct last_answer *last_answer;

    /* eval */
    struct analysis *analysis;
    struct observation *observation;
    struct eval_cache *eval_cache;
    /* Empties that. The memory limit calls it, so that a cache is never why a program is stopped.
     */
    void (*drop_caches)(sb_interp *sb);
    /* The scopes that `sb_make_frame` has used lately. */
    sb_env **frame_scopes;
    /* The program's top-level environment, and that of the dialect `base`. */
    sb_env *global;
    sb_env *base;

    /* loader */
    struct loader *loader;
    /* The environment of the plugin that is being installed, or NULL. */
    sb_env *installing;
    const char *home;
    bool sandboxed;

    /* text */
    struct text_state *text;
    void (*on_warning)(sb_interp *sb, sb_position position, const char *text);

    sb_map *states;
    sb_map *settings;
    sb_map *retained;
    sb_interp *next;
};

/* A scheduler switches threads only in the run that set it. */
static inline bool is_scheduled(const sb_interp *sb) {
    return sb->scheduler && sb->scheduled_run == sb->run;
}

#endif
