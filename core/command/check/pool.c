/* Runs the processes that check files, some at a time. The parent never runs an interpreter, so
 * nothing that a file does can reach the others or the results. */
#include "pool.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "../output.h"
#include "../signals.h"
#include "../status.h"
#include "checker.h"

enum {
    CHUNK = 1 << 16,
    /* A process ends itself when it is out of time. This is for one that cannot even do that. */
    GRACES_BEFORE_KILL = 3,
    LOOK_MILLISECONDS = 500
};

typedef struct worker {
    verdict *file;
    pid_t process;
    double started;
    /* Where what it sends is gathered. */
    FILE *received;
    bool killed;
} worker;

typedef struct pool {
    const command_options *options;
    /* The first `count` of each are in use, and correspond. */
    worker *workers;
    struct pollfd *pipes;
    size_t count;
} pool;

static SB_NORETURN void be_worker(const pool *busy, size_t index, const int ends[2]) {
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    for (size_t i = 0; i < busy->count; i++)
        close(busy->pipes[i].fd);
    close(ends[0]);
    check_file(busy->options, index, ends[1]);
    exit(STATUS_SUCCESS);
}

/* Says whether the system had a process to spare. */
static bool start_worker(pool *busy, verdict *file, size_t index) {
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0)
        return false;
    /* What is waiting in a buffer would otherwise be written by both processes. */
    fflush(NULL);
    pid_t process = fork();
    if (process == 0)
        be_worker(busy, index, ends);
    close(ends[1]);
    if (process < 0) {
        close(ends[0]);
        return false;
    }
    busy->workers[busy->count] =
        (worker){.file = file,
                 .process = process,
                 .started = seconds_on(CLOCK_MONOTONIC),
                 .received = needed(open_memstream(&file->received, &file->received_size))};
    busy->pipes[busy->count++] = (struct pollfd){.fd = ends[0], .events = POLLIN};
    return true;
}

/* Takes what a worker has sent, and says whether it may send more. */
static bool receive(worker *sender, int descriptor) {
    char bytes[CHUNK];
    ssize_t size = read(descriptor, bytes, sizeof bytes);
    if (size > 0)
        fwrite(bytes, 1, (size_t)size, sender->received);
    return size > 0 || (size < 0 && errno == EINTR);
}

static void retire_worker(pool *busy, size_t slot) {
    worker *done = &busy->workers[slot];
    int wait_status = 0;
    close(busy->pipes[slot].fd);
    fclose(done->received);
    while (waitpid(done->process, &wait_status, 0) < 0 && errno == EINTR)
        continue;
    done->file->seconds = seconds_on(CLOCK_MONOTONIC) - done->started;
    reach_verdict(done->file, busy->options, wait_status, done->killed);
    busy->count--;
    busy->workers[slot] = busy->workers[busy->count];
    busy->pipes[slot] = busy->pipes[busy->count];
}

static void kill_if_overdue(worker *late, const command_options *options) {
    double allowed = options->max_time + GRACES_BEFORE_KILL * GRACE_MILLISECONDS / 1000.0 +
                     (options->diagram ? DRAWING_SECONDS : 0);
    if (options->max_time > 0 && seconds_on(CLOCK_MONOTONIC) - late->started > allowed)
        late->killed = kill(late->process, SIGKILL) == 0;
}

/* Waits for news from the workers, and says whether any of them has finished. */
static bool attend_workers(pool *busy) {
    size_t before = busy->count;
    if (poll(busy->pipes, busy->count, LOOK_MILLISECONDS) < 0)
        return false;
    for (size_t slot = busy->count; slot-- > 0;) {
        if (busy->pipes[slot].revents && !receive(&busy->workers[slot], busy->pipes[slot].fd))
            retire_worker(busy, slot);
        else
            kill_if_overdue(&busy->workers[slot], busy->options);
    }
    return busy->count < before;
}

void check_in_parallel(const command_options *options, verdict *files, void (*progress)(void *data),
                       void *data) {
    size_t jobs = options->jobs ? options->jobs : 1;
    pool busy = {.options = options,
                 .workers = needed(calloc(jobs, sizeof(worker))),
                 .pipes = needed(calloc(jobs, sizeof(struct pollfd)))};
    /* If this were ignored, as a parent can arrange, no exit status could be collected. */
    signal(SIGCHLD, SIG_DFL);
    for (size_t next = 0; next < options->operands.count || busy.count > 0;) {
        while (next < options->operands.count && busy.count < jobs &&
               start_worker(&busy, &files[next], next))
            next++;
        if (busy.count == 0) {
            complain("cannot start a process for %s: %s", files[next].path, strerror(errno));
            exit(STATUS_ERROR);
        }
        if (attend_workers(&busy))
            progress(data);
    }
    free(busy.workers);
    free(busy.pipes);
}
