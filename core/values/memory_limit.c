/* The limit on memory, and the error of passing it.
 *
 * The limit is checked here, as memory is taken, and lies some way below what the collector could
 * give. The gap is a reserve: a program cannot fill it, so however often it runs out, there is room
 * to report that and to read the next form. */
#include "values/memory_limit.h"

#include "values/collector.h"
#include "values/growth.h"
#include "values/heap.h"
#include "values/layout.h"
#include "values/sizes.h"
#include "values/system.h"
#include "values/threads.h"
#include <gc/gc.h>
#include <stdio.h>
#include <stdlib.h>

/* Less would stop a runaway program sooner, but would also stop programs that ran before. */
#define DEFAULT_LIMIT (2048 * MEGABYTE)
#define LARGE_HEAP (24 * MEGABYTE)
#define RESERVE (8 * MEGABYTE)
/* The language itself lives in the heap, so a smaller limit refuses only single large values. */
#define LEAST_LIMIT (6 * MEGABYTE)

enum {
    /* A program gets this share of what is left of the reserve, to undo what filled the heap. */
    RESERVE_SHARE = 128,
    /* If a collection frees less than this share of the limit, the next is not worth its time. */
    FUTILE_SHARE = 8,
    MOST_WORDS = 256
};

size_t memory_allowance;
bool memory_matters;

/* What the host asked for, or 0. */
static size_t asked;
/* The limit in force, or 0 until it is needed, since finding the system's cap takes a few reads. */
static size_t limit;
static size_t reserve;
/* The most that the collector may take for its heap, or 0. */
static size_t ceiling;
/* The system's cap, if that is what sets the limit. */
static struct memory_cap binding_cap;

/* A running program may take this much. It is the limit, or a little more once that is reached. */
static size_t threshold = LEAST_LIMIT;
static size_t taken_outside;
/* The number of the last collection that the limit forced, or 0 after an error. */
static GC_word forced_collection;
static bool is_refusing;

static size_t megabytes(size_t size) {
    return (size + MEGABYTE - 1) / MEGABYTE;
}

/* What a cap leaves for the heap, beside the C stack and the collector's own tables. */
static size_t room_under(struct memory_cap cap) {
    size_t others = cap.taken + lesser(cap.size / STACK_SHARE, 32 * MEGABYTE) + 4 * MEGABYTE;
    size_t room = cap.size > others ? (cap.size - others) / 7 * 6 : 0;
    return room > LEAST_LIMIT ? room : LEAST_LIMIT;
}

static void settle_limit(void) {
    if (limit)
        return;
    size_t quarter = system_physical_memory() / 4;
    size_t wanted = asked ? asked : lesser(quarter ? quarter : SIZE_MAX, DEFAULT_LIMIT);
    struct memory_cap cap = system_memory_cap(GC_get_heap_size() + GC_get_unmapped_bytes());
    size_t room = room_under(cap);
    reserve = lesser(RESERVE, room / 8);
    limit = lesser(wanted, room - 2 * reserve);
    binding_cap = limit < wanted ? cap : (struct memory_cap){0};
    threshold = limit > LEAST_LIMIT ? limit : LEAST_LIMIT;
    /* Free memory may lie in pieces too small for what is wanted, so the heap may be larger. */
    ceiling = collector_is_shared() ? 0 : lesser(threshold + threshold / 4 + 2 * reserve, room);
    if (!ceiling)
        return;
    GC_set_max_heap_size(ceiling);
    growth_set_limit(threshold);
}

void sb_set_memory_limit(SB_UNUSED sb_interp *sb, size_t size) {
    if (asked && size == asked)
        return;
    asked = size ? size : 1;
    limit = memory_allowance = 0;
    settle_limit();
}

/* --- The error -------------------------------------------------------------------------------- */

static char words[MOST_WORDS];

/* For when not even an error object can be made. */
static sb_value error_without_memory(void) {
    static _Alignas(GRANULE) struct string message = {{&string_type}, 0, words, false};
    static _Alignas(GRANULE) struct error error = {.header = {&error_type}};
    message.length = strcspn(words, "\n");
    error.info = (sb_error_info){.kind = limit_symbol,
                                 .message = sb_from_object(&message),
                                 .irritants = SB_NIL,
                                 .hint = words + message.length + 1};
    return sb_from_object(&error);
}

static sb_value raise_limit(sb_interp *sb, SB_UNUSED void *data) {
    sb_limit(sb, "%s", words);
}

static SB_NORETURN void refuse(sb_interp *sb) {
    /* The host called a function that can fail outside `sb_try`: there is nowhere to go. */
    if (!sb)
        abort();
    sb_result result = {SB_LIMITED, error_without_memory()};
    if (!is_refusing) {
        is_refusing = true;
        forced_collection = 0;
        result = sb_try(sb, raise_limit, NULL);
        is_refusing = false;
    }
    forced_collection = memory_allowance = 0;
    sb_rethrow(sb, result);
    abort();
}

static SB_NORETURN void refuse_at_limit(sb_interp *sb, const char *what) {
    if (!is_refusing && binding_cap.source)
        snprintf(words, sizeof words,
                 "out of memory: %s %zu MB, all that fits in the %zu MB of %s\n"
                 "Look for data that grows without end, or raise the limit of %s.",
                 what, megabytes(limit), megabytes(binding_cap.size), binding_cap.source,
                 binding_cap.source);
    else if (!is_refusing)
        snprintf(words, sizeof words,
                 "out of memory: %s the limit of %zu MB\n"
                 "Look for data that grows without end, or raise the limit with --max-memory.",
                 what, megabytes(limit));
    refuse(sb);
}

void memory_ran_out(sb_interp *sb) {
    if (!is_refusing)
        snprintf(words, sizeof words,
                 "out of memory: the system has no more to give, with %zu MB in the heap\n"
                 "Look for data that grows without end, or give the process more memory.",
                 megabytes(GC_get_heap_size()));
    refuse(sb);
}

/* --- The checks ------------------------------------------------------------------------------- */

static size_t in_use(void) {
    return GC_get_heap_size() - GC_get_free_bytes() + taken_outside;
}

/* False if there has just been a collection for want of room. With the heap nearly full, a program
 * would otherwise spend all its time in collections that each let it take a few more steps. */
static bool collect_for(sb_interp *sb, size_t size) {
    if (forced_collection == GC_get_gc_no() + 1 &&
        GC_get_bytes_since_gc() + size < limit / FUTILE_SHARE)
        return false;
    if (sb && sb->drop_caches)
        sb->drop_caches(sb);
    collector_collect();
    forced_collection = GC_get_gc_no() + 1;
    size_t base = limit > LEAST_LIMIT ? limit : LEAST_LIMIT;
    size_t used = lesser(in_use(), base + reserve);
    size_t grace = used + lesser(reserve, base + reserve - used) / RESERVE_SHARE;
    threshold = grace > base ? grace : base;
    return true;
}

/* The interpreter's own work may use the reserve. So the limit stops the program, rather than leave
 * a plugin half installed or a procedure half compiled. */
static bool fits(const sb_interp *sb, size_t size) {
    bool is_own_work =
        !sb->run || sb->analysis || sb->installing || sb->is_compiling || is_refusing;
    return in_use() + size <= threshold + (is_own_work ? reserve : 0);
}

void memory_check_size(sb_interp *sb, size_t size) {
    if (size <= MEGABYTE)
        return;
    settle_limit();
    if (size > limit)
        refuse_at_limit(sb, "a value this large would pass");
}

static void check_room(sb_interp *sb, size_t size, const char *what) {
    memory_matters = limit && in_use() + size > lesser(LARGE_HEAP, limit / 2);
    if (!fits(sb, size))
        settle_limit();
    if (!fits(sb, size) && !(collect_for(sb, size) && fits(sb, size)))
        refuse_at_limit(sb, what);
}

void memory_check(sb_interp *sb, size_t size) {
    /* With nowhere for an error to go, the limit waits for the next call that can take one. */
    if (!sb || !sb->catcher)
        return;
    memory_check_size(sb, size);
    check_room(sb, size, "the program's data reached");
    size_t used = in_use() + size;
    /* Past half the limit, the collection that the limit forces is soon enough. A runaway program
     * is stopped a third sooner for it. */
    if (ceiling)
        GC_set_disable_automatic_collection(used > threshold / 2);
    /* The heap is about to grow, and must know how far it may. */
    if (GC_get_free_bytes() < 2 * MEGABYTE)
        settle_limit();
    if (ceiling && stack_state() != STACK_UNKNOWN)
        growth_keep_ahead();
    memory_allowance = used < threshold ? lesser((threshold - used) / 2, MEGABYTE) : 0;
}

void sb_check_memory(sb_interp *sb, size_t size) {
    memory_check_size(sb, size);
    if (size >= MEGABYTE)
        check_room(sb, size, "a value this large would pass");
}

void memory_make_room(sb_interp *sb, size_t size) {
    settle_limit();
    if (forced_collection != GC_get_gc_no() + 1 || GC_get_bytes_since_gc() > limit / FUTILE_SHARE) {
        collect_for(sb, limit);
        return;
    }
    if (ceiling && GC_get_heap_size() + GC_get_unmapped_bytes() + size + MEGABYTE > ceiling)
        refuse_at_limit(sb, "the program's data reached");
    memory_ran_out(sb);
}

void *memory_take(sb_interp *sb, size_t size) {
    memory_charge(sb, size);
    void *memory = calloc(1, size);
    if (!memory)
        memory_ran_out(sb);
    taken_outside += size;
    return memory;
}

void memory_give_back(void *memory, size_t size) {
    free(memory);
    taken_outside -= size;
}

void memory_count_outside(ptrdiff_t size) {
    taken_outside += (size_t)size;
}
