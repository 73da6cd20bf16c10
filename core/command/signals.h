/* The time limit, Ctrl-C, and the other signals that can end a run. */
#ifndef CORE_COMMAND_SIGNALS_H
#define CORE_COMMAND_SIGNALS_H

#include <switchboard.h>
#include <time.h>

enum {
    /* How long a run may go on once it is out of time, to reach a safe point and say where. */
    GRACE_MILLISECONDS = 1000
};

/* Makes a closed pipe end the process quietly, a file that grows too large a failed write, and the
 * system's limit on processor time a time limit like our own. */
void signals_prepare(void);

/* Makes a closed pipe end only the program, so that the command can finish other work. */
void signals_outlive_closed_pipe(void);

/* Ends the process as a closed pipe does by default, if it has outlived one. */
void signals_die_if_pipe_closed(void);

/* Names the interpreter that the time limit and Ctrl-C stop. */
void signals_aim_at(sb_interp *sb);

/* Makes Ctrl-C stop the running program. If that does not answer, the third press ends the
 * process. */
void signals_catch_interrupts(void);

/* Forgets any Ctrl-C or time limit that has been dealt with. */
void signals_reset(void);

/* Ends the process as Ctrl-C does by default, so that a shell's loop around it ends too. */
void signals_die_of_interrupt(void);

/* What a clock reads. */
double seconds_on(clockid_t clock);

/* Starts the time limit anew, or stops it if `seconds` is 0. */
void time_limit_start(double seconds);

/* Gives work that follows a run what is left of its limit of `seconds`, but at least one second.
 * `work` ends the message, as in "... was reached before the diagram was written". */
void time_limit_resume(double seconds, const char *work);

/* Whether the time limit has run out. */
bool time_limit_reached(void);

/* Notes the top-level form that is running: the place to name if it cannot be stopped. */
void time_limit_note_place(sb_position position);

/* Makes the process end without a word if it cannot be stopped, for a parent that explains. */
void time_limit_end_silently(void);

/* Makes the time limit wait for a step that cannot be stopped, for a session worth keeping. */
void time_limit_spare_the_process(void);

#endif
