/* The C stacks of a host's threads and coroutines, on Linux. */
#include "values/threads.h"

#include "values/sizes.h"

#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc/gc.h>
#include <gc/gc_mark.h>
#include <pthread.h>
#include <signal.h>
#include <sys/auxv.h>
#include <sys/mman.h>
#include <sys/queue.h>
#include <sys/resource.h>
#include <ucontext.h>
#include <unistd.h>

enum {
    /* What raising and reporting an error may need, on top of the deepest frame. */
    RESERVE = 256 << 10,
    /* The window grows by this much at a time, so it also tells how much of a stack is in use. */
    WINDOW_STEP = 64 << 10,
    BORROWED_SIZE = 8 << 20,
    LARGEST_SIZE = 256 << 20
};

/* It grows down from `high`. Its window reaches to `deepest`, which may go down to `floor`. */
struct c_stack {
    uintptr_t low, floor, deepest, high;
    LIST_ENTRY(c_stack) link;
};

struct stack_window stack_window;
static struct c_stack *current;

static _Thread_local struct c_stack own_stack;
static _Thread_local bool is_adopted;
/* Where the collector took this thread's stack to start, while it is told of a borrowed one. */
static _Thread_local struct GC_stack_base usual_base;

static LIST_HEAD(, c_stack) borrowed_stacks = LIST_HEAD_INITIALIZER(borrowed_stacks);
static struct c_stack *spare_stack;

static struct c_stack stack_of(uintptr_t high, size_t size, size_t usable) {
    uintptr_t floor = high - usable + lesser(RESERVE, usable / 2);
    return (struct c_stack){.low = high - size, .floor = floor, .deepest = high, .high = high};
}

static size_t resource_limit(int resource) {
    struct rlimit limit;
    return getrlimit(resource, &limit) == 0 ? limit.rlim_cur : SIZE_MAX;
}

static struct c_stack measure_own_stack(void) {
    /* For the main thread, pthreads would read /proc. Its stack starts with the program's name. */
    if (gettid() == getpid()) {
        size_t size = lesser(resource_limit(RLIMIT_STACK), LARGEST_SIZE);
        /* It is mapped only as it grows, so under `ulimit -v` it must share with the heap. */
        size_t usable = lesser(size / 4 * 3, resource_limit(RLIMIT_AS) / STACK_SHARE);
        return stack_of(getauxval(AT_EXECFN) & -sizeof(void *), size, usable);
    }
    pthread_attr_t attributes;
    void *low = NULL;
    size_t size = 0;
    if (pthread_getattr_np(pthread_self(), &attributes) != 0)
        return stack_of((uintptr_t)__builtin_frame_address(0), 0, 0);
    pthread_attr_getstack(&attributes, &low, &size);
    pthread_attr_destroy(&attributes);
    return stack_of((uintptr_t)low + size, size, size);
}

/* --- Threads ---------------------------------------------------------------------------------- */

static pthread_key_t farewell;

static void forget_thread(void *stack) {
    if (current == stack)
        stack_window.size = 0;
    is_adopted = false;
    GC_unregister_my_thread();
}

static void make_farewell(void) {
    pthread_key_create(&farewell, forget_thread);
}

static void forget_thread_when_it_ends(void) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, make_farewell);
    pthread_setspecific(farewell, &own_stack);
}

static void adopt_thread(void) {
    is_adopted = true;
    own_stack = measure_own_stack();
    if (GC_thread_is_registered())
        return;
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, GC_get_suspend_signal());
    sigaddset(&signals, GC_get_thr_restart_signal());
    pthread_sigmask(SIG_UNBLOCK, &signals, NULL);
    GC_allow_register_threads();
    /* Registering allocates, and may not collect while the stack is still unknown. */
    GC_disable();
    GC_register_my_thread(&(struct GC_stack_base){(void *)own_stack.high});
    GC_enable();
    forget_thread_when_it_ends();
}

static int unused_signal_below(int number) {
    struct sigaction action;
    while (--number > SIGRTMIN)
        if (sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_DFL)
            break;
    return number;
}

void threads_prepare_collector(void) {
    /* The collector stops other threads with two signals. Its own choice, SIGPWR and SIGXCPU, would
     * take over the host's handlers, and `ulimit -t` would stop nothing. */
    int suspend = unused_signal_below(SIGRTMAX - 2);
    GC_set_suspend_signal(suspend);
    GC_set_thr_restart_signal(unused_signal_below(suspend));
    is_adopted = true;
    own_stack = measure_own_stack();
    GC_set_stackbottom(NULL, &(struct GC_stack_base){(void *)own_stack.high});
    forget_thread_when_it_ends();
}

/* --- Finding the stack that is in use --------------------------------------------------------- */

static void *set_base(void *base) {
    GC_set_stackbottom(NULL, base);
    return NULL;
}

static void tell_collector_of(const struct c_stack *stack) {
    if (stack != &own_stack) {
        if (!usual_base.mem_base)
            GC_get_my_stackbottom(&usual_base);
        GC_call_with_alloc_lock(set_base, &(struct GC_stack_base){(void *)stack->high});
    } else if (usual_base.mem_base) {
        GC_call_with_alloc_lock(set_base, &usual_base);
        usual_base.mem_base = NULL;
    }
}

static bool holds(const struct c_stack *stack, uintptr_t address) {
    return address >= stack->low && address < stack->high;
}

enum stack_state threads_find_stack(void) {
    uintptr_t here = (uintptr_t)__builtin_frame_address(0);
    if (!is_adopted)
        adopt_thread();
    struct c_stack *stack = holds(&own_stack, here) ? &own_stack : LIST_FIRST(&borrowed_stacks);
    while (stack && !holds(stack, here))
        stack = LIST_NEXT(stack, link);
    if (!stack)
        return STACK_UNKNOWN;
    tell_collector_of(stack);
    if (here < stack->deepest)
        stack->deepest = here > stack->floor + WINDOW_STEP ? here - WINDOW_STEP : stack->floor;
    current = stack;
    stack_window = (struct stack_window){stack->deepest, stack->high - stack->deepest};
    return here < stack->floor ? STACK_FULL : STACK_HAS_ROOM;
}

/* --- Coroutines ------------------------------------------------------------------------------- */

/* The description of a borrowed stack lies just above it, and a page that nobody may touch below.
 */
static struct c_stack *map_stack(void) {
    char *low = mmap(NULL, BORROWED_SIZE, PROT_READ | PROT_WRITE,
                     MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK, -1, 0);
    if (low == MAP_FAILED)
        return NULL;
    mprotect(low, 1, PROT_NONE);
    size_t size = BORROWED_SIZE - sizeof(struct c_stack);
    struct c_stack *stack = (struct c_stack *)(low + size);
    *stack = stack_of((uintptr_t)stack, size, size);
    return stack;
}

static struct errand {
    void (*work)(void *data);
    void *data;
} errand;

static void run_errand(void) {
    errand.work(errand.data);
}

bool threads_borrow_stack(void (*work)(void *data), void *data) {
    ucontext_t caller;
    ucontext_t callee;
    getcontext(&callee);
    struct c_stack *stack = spare_stack ? spare_stack : map_stack();
    if (!stack)
        return false;
    spare_stack = NULL;
    LIST_INSERT_HEAD(&borrowed_stacks, stack, link);
    callee.uc_stack = (stack_t){.ss_sp = (void *)stack->low, .ss_size = stack->high - stack->low};
    callee.uc_link = &caller;
    errand = (struct errand){work, data};
    makecontext(&callee, run_errand, 0);
    swapcontext(&caller, &callee);

    LIST_REMOVE(stack, link);
    tell_collector_of(&own_stack);
    stack_window.size = 0;
    stack->deepest = stack->high;
    if (spare_stack)
        munmap((void *)spare_stack->low, BORROWED_SIZE);
    spare_stack = stack;
    return true;
}

static void push_if_waiting(const struct c_stack *stack) {
    if (holds(stack, (uintptr_t)__builtin_frame_address(0)))
        return;
    /* Code that does not recurse may have gone a little below the window. */
    uintptr_t low = stack->deepest - lesser(WINDOW_STEP, (stack->deepest - stack->low) / 2);
    GC_push_all_eager((void *)low, (void *)stack->high);
}

void threads_push_waiting_stacks(void) {
    if (usual_base.mem_base)
        push_if_waiting(&own_stack);
    for (struct c_stack *stack = LIST_FIRST(&borrowed_stacks); stack;
         stack = LIST_NEXT(stack, link))
        push_if_waiting(stack);
}
