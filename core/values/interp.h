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
        struct wind *winds;
        sb_value parameters;
        sb_value handlers;
    } dynamic;
    sb_scheduler scheduler;
    volatile bool interrupted;
    const char *volatile interrupt_limit;
    struct guards *guards;
    struct stack *spare_stacks;
    bool optimising;

    /* table */
    struct dispatch *dispatch;

    /* eval */
    struct analysis *analysis;
    sb_env *global;

    /* loader */
    struct loader *loader;
    struct plugin *installing;
    bool sandboxed;

    /* text */
    struct text_state *text;
    void (*on_warning)(sb_interp *sb, sb_position position, const char *text);

    sb_map *states;
    sb_map *settings;
    sb_map *retained;
    sb_interp *next;
};

#endif
