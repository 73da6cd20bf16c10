/* The native tier: translates the bytecode of hot procedures to machine code.
 *
 * Native code keeps the machine's frames, in the same places. So it can be left before any
 * instruction, and the machine then runs that instruction itself: this is how errors, interrupts,
 * continuations and rare instructions are handled. The machine comes back in at an *entry*: the
 * start of a procedure or of a loop, or the instruction after a call.
 *
 *     tier.c     decides when to translate, and when to give a translation up
 *     x86_64/    the translator for that processor
 *     none.c     stands in for it on any other */
#ifndef CORE_NATIVE_NATIVE_H
#define CORE_NATIVE_NATIVE_H

#include "machine/run.h"

/* tier.c */

/* Lets new code count how often it runs. */
void native_watch(sb_interp *sb, struct code *code);

/* Counts one call or turn of a loop, and translates the code if that makes it hot. */
void native_count(sb_interp *sb, sb_value *fp, const struct instruction *ip);

/* For code with newly broken sites: sets its labels anew, and gives up its translation. */
void native_give_up(struct code *code);

/* For code that a closure or a global no longer has: gives up the translations that count on it. */
void native_give_up_callers(struct code *code);

/* For code that has met something other than the small integer or vector that it guessed. */
void native_stop_guessing(struct code *code);

/* Changes whenever a translation is given up. Native code that has called C must leave if so. */
extern uint64_t native_epoch;

/* machine/slow_paths.c, for native code too */

/* Memory for an instruction whose free list is empty. */
void *machine_allocate(sb_interp *sb, sb_value *fp, const struct instruction *ip, size_t granules);

/* For each processor */

/* False if there is no translator. */
extern const bool native_is_possible;

/* Sets `native_start`, and `native` in each entry. False if the system refuses. */
bool native_translate(sb_interp *sb, struct code *code);

/* Why native code hands an instruction to the machine. It is added to the instruction's address. */
enum departure {
    TO_GO_ON,
    /* The machine must run the instruction itself, even if it is an entry. */
    TO_RUN_IT,
    TO_POLL,
    /* As `TO_RUN_IT`, because a guess about a type was wrong. */
    TO_GUESS_AGAIN,
    DEPARTURE_MASK = 3
};

/* Runs from an entry until the machine is needed. */
extern struct registers (*native_run)(sb_interp *sb, sb_value *fp, const void *entry);

/* The `native_start` of code that has no translation. It hands the call to the machine. */
extern const void *native_untranslated;

#endif
