/* Trials of code that may do anything: each runs in a sandbox, with no input, with its output
 * dropped, and under limits of time and memory. If one crashes or hangs, the log says which. */
#ifndef TESTS_UNIT_TRIAL_H
#define TESTS_UNIT_TRIAL_H

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <switchboard.h>
#include <sys/time.h>
#include <unistd.h>

enum {
    TRIAL_MEMORY = 128 << 20,
    /* A tick is processor time, so a busy machine changes nothing. */
    TICK_MICROSECONDS = 4000,
    /* A trial that runs this long after it was told to stop has hung. */
    TICKS_TO_HANG = 5000,
    MOST_TRIAL_WORDS = 16
};

/* The trial that is running, if `sb` is not NULL. Signal handlers read this. */
static volatile struct {
    sb_interp *sb;
    int ticks;
    int ticks_allowed;
    /* A limit's error counts every pending call, which can take longer than making them did. */
    bool ends_like_ctrl_c;
    const char *words[MOST_TRIAL_WORDS];
    size_t word_count;
} trial;

static inline void say_at_once(const char *text) {
    if (write(STDERR_FILENO, text, strlen(text)) < 0)
        _exit(EXIT_FAILURE);
}

static inline void name_the_trial(void) {
    say_at_once("in the trial of:");
    for (size_t i = 0; i < trial.word_count; i++) {
        say_at_once(" ");
        say_at_once(trial.words[i]);
    }
    say_at_once("\n");
}

static inline void on_tick(SB_UNUSED int signal) {
    if (!trial.sb || ++trial.ticks < trial.ticks_allowed)
        return;
    sb_interrupt(trial.sb,
                 trial.ends_like_ctrl_c ? NULL : "the time limit of the trial was reached");
    if (trial.ticks > trial.ticks_allowed + TICKS_TO_HANG) {
        /* Or the next tick would abort the handler that saves the input. */
        trial.sb = NULL;
        say_at_once("the time limit has no effect\n");
        abort();
    }
}

/* Starts the clock. A trial is stopped at about its `ticks_allowed`th tick. */
static inline void watch_trials(int ticks_allowed) {
    trial.ticks_allowed = ticks_allowed;
    struct sigaction action = {.sa_handler = on_tick, .sa_flags = SA_RESTART};
    struct itimerval timer = {{0, TICK_MICROSECONDS}, {0, TICK_MICROSECONDS}};
    if (sigaction(SIGPROF, &action, NULL) != 0 || setitimer(ITIMER_PROF, &timer, NULL) != 0)
        abort();
}

static inline void on_crash(int signal) {
    name_the_trial();
    _exit(128 + signal);
}

/* Only a build with sanitizers has this. */
void __sanitizer_set_death_callback(void (*callback)(void)) __attribute__((weak));

/* Call this inside a test, because cmocka sets handlers of its own before each. */
static inline void name_trials_that_crash(void) {
    if (__sanitizer_set_death_callback)
        __sanitizer_set_death_callback(name_the_trial);
    static const int signals[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT};
    for (size_t i = 0; i < SB_COUNT(signals); i++)
        signal(signals[i], on_crash);
}

/* Sets the word at `index` of those that say what is being tried, and drops any after it. */
static inline void describe_trial(size_t index, const char *word) {
    trial.words[index] = word;
    trial.word_count = index + 1;
}

/* Gives the program fresh ports, as a trial may have closed them. */
static inline void silence(sb_interp *sb) {
    static const sb_port_device nowhere = {0};
    sb_set_parameter(sb, sb_port_parameter(sb, SB_INPUT), sb_open_input_bytes(sb, "", 0, 0));
    for (sb_stream stream = SB_OUTPUT; stream <= SB_ERROR_OUTPUT; stream++)
        sb_set_parameter(sb, sb_port_parameter(sb, stream),
                         sb_make_port(sb, "nowhere", SB_PORT_OUTPUT, &nowhere, NULL));
}

static inline void confine(sb_interp *sb) {
    sb_enter_sandbox(sb);
    sb_set_memory_limit(sb, TRIAL_MEMORY);
    silence(sb);
}

static inline sb_result run_trial(sb_interp *sb, sb_value (*work)(sb_interp *sb, void *data),
                                  void *data) {
    trial.ticks = 0;
    trial.sb = sb;
    sb_result result = sb_try(sb, work, data);
    trial.sb = NULL;
    sb_cancel_interrupt(sb);
    return result;
}

static inline sb_value show_result(sb_interp *sb, void *data) {
    const sb_result *result = data;
    if (result->status == SB_OK)
        sb_brief(sb, result->value, 200);
    else if (result->status != SB_EXITED)
        sb_report(sb, sb_open_output_bytes(sb, 0), result->value, false);
    return SB_UNSPECIFIED;
}

/* Whether a trial ended as every one must: with a value, an exit, or an error object. */
static inline bool ended_soundly(sb_result result) {
    if (!result.value || result.status == SB_ESCAPED)
        return false;
    return result.status == SB_OK || result.status == SB_EXITED || sb_error_info_of(result.value);
}

#endif
