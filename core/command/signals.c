/* The time limit and Ctrl-C. Each first asks the interpreter to stop, which gives an ordinary
 * report. A primitive that never comes back cannot be asked, so each has a last resort too. */
#include "signals.h"

#include <signal.h>
#include <stdio.h>
#include <sys/time.h>
#include <unistd.h>

#include "status.h"

enum {
    PRESSES_TO_END = 3,
    LEAST_RESUMED_SECONDS = 1,
    MICROSECONDS = 1000000
};

static sb_interp *volatile target;
static volatile sig_atomic_t alarms;
static volatile sig_atomic_t presses;
static volatile sig_atomic_t pipe_closed;
static volatile sb_position place;
static bool silent;
static bool patient;
static char limit_words[128];
/* When the time limit that was last started runs out. */
static double deadline;

/* Without `SA_RESTART`, a read that is waiting returns. With `SA_NODEFER`, a handler that is stuck
 * in its turn is overtaken by the next signal. */
static void handle(int signal_number, void (*handler)(int)) {
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_NODEFER};
    sigset_t signals;
    sigemptyset(&action.sa_mask);
    sigaction(signal_number, &action, NULL);
    sigemptyset(&signals);
    sigaddset(&signals, signal_number);
    sigprocmask(SIG_UNBLOCK, &signals, NULL);
}

static void on_closed_pipe(SB_UNUSED int signal_number) {
    pipe_closed = 1;
}

void signals_outlive_closed_pipe(void) {
    handle(SIGPIPE, on_closed_pipe);
}

void signals_die_if_pipe_closed(void) {
    handle(SIGPIPE, SIG_DFL);
    if (pipe_closed)
        raise(SIGPIPE);
}

void signals_aim_at(sb_interp *sb) {
    target = sb;
}

/* The next two use stdio, which is not safe in a signal handler. The process is about to end, the
 * alternative is to lose its output, and the next signal ends it should they hang. */
static void name_place(void) {
    sb_position position = place;
    if (!position.source) {
        fputs("switchboard", stderr);
        return;
    }
    /* `sb_position_line` may allocate, and the collector may be what was interrupted. */
    size_t size = 0;
    const char *text = sb_source_text(position.source, &size);
    size_t line = 1;
    size_t column = 1;
    for (size_t i = 0; i < position.start && i < size; i++) {
        line += text[i] == '\n';
        column = text[i] == '\n' ? 1 : column + ((text[i] & 0xC0) != 0x80);
    }
    fprintf(stderr, "%s:%zu:%zu", sb_source_name(position.source), line, column);
}

static void say_last_words(const char *words) {
    fflush(NULL);
    if (silent)
        return;
    name_place();
    fprintf(stderr, ": error: %s\n", words);
}

void signals_die_of_interrupt(void) {
    handle(SIGINT, SIG_DFL);
    raise(SIGINT);
}

static void on_interrupt(SB_UNUSED int signal_number) {
    presses++;
    if (presses < PRESSES_TO_END) {
        sb_interrupt(target, NULL);
        return;
    }
    if (presses == PRESSES_TO_END)
        say_last_words("interrupted");
    signals_die_of_interrupt();
}

void signals_catch_interrupts(void) {
    struct sigaction before;
    /* A shell makes a job in the background ignore Ctrl-C. */
    if (sigaction(SIGINT, NULL, &before) == 0 && before.sa_handler != SIG_IGN)
        handle(SIGINT, on_interrupt);
}

void signals_reset(void) {
    presses = 0;
    sb_cancel_interrupt(target);
}

static void say_that_we_wait(void) {
    static const char note[] = "The time is up, but the step that is running cannot be stopped.\n"
                               "Wait for it, or press Ctrl-C three times to end the session.\n";
    SB_UNUSED ssize_t written = write(STDERR_FILENO, note, sizeof note - 1);
}

/* The timer and the system both repeat their signal each second. */
static void on_alarm(int signal_number) {
    const char *words = signal_number == SIGXCPU
                            ? "the limit on processor time of ulimit -t was reached"
                            : limit_words;
    alarms++;
    if (target && (alarms == 1 || patient)) {
        sb_interrupt(target, words);
        if (alarms == 2)
            say_that_we_wait();
        return;
    }
    if (alarms <= 2)
        say_last_words(words);
    _exit(STATUS_LIMIT);
}

void signals_prepare(void) {
    handle(SIGPIPE, SIG_DFL);
    handle(SIGXFSZ, SIG_IGN);
    handle(SIGXCPU, on_alarm);
}

double seconds_on(clockid_t clock) {
    struct timespec now = {0};
    clock_gettime(clock, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static struct timeval to_timeval(double seconds) {
    long long microseconds = (long long)(seconds * MICROSECONDS) + 1;
    return (struct timeval){.tv_sec = (time_t)(microseconds / MICROSECONDS),
                            .tv_usec = (suseconds_t)(microseconds % MICROSECONDS)};
}

static void start_timer(double seconds) {
    struct itimerval timer = {.it_value = to_timeval(seconds),
                              .it_interval = to_timeval(GRACE_MILLISECONDS / 1000.0)};
    handle(SIGALRM, on_alarm);
    setitimer(ITIMER_REAL, &timer, NULL);
}

void time_limit_start(double seconds) {
    setitimer(ITIMER_REAL, &(struct itimerval){0}, NULL);
    alarms = 0;
    if (seconds <= 0)
        return;
    snprintf(limit_words, sizeof limit_words, "the time limit of %g s was reached", seconds);
    deadline = seconds_on(CLOCK_MONOTONIC) + seconds;
    start_timer(seconds);
}

void time_limit_resume(double seconds, const char *work) {
    time_limit_start(0);
    if (seconds <= 0)
        return;
    snprintf(limit_words, sizeof limit_words, "the time limit of %g s was reached before %s",
             seconds, work);
    /* A session at the prompt has no limit as a whole, so this counts as one more entry. */
    double left = patient ? seconds : deadline - seconds_on(CLOCK_MONOTONIC);
    start_timer(left > LEAST_RESUMED_SECONDS ? left : LEAST_RESUMED_SECONDS);
}

bool time_limit_reached(void) {
    return alarms > 0;
}

void time_limit_note_place(sb_position position) {
    place = position;
}

void time_limit_end_silently(void) {
    silent = true;
}

void time_limit_spare_the_process(void) {
    patient = true;
}
