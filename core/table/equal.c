/* `eqv?` and `equal?`. The walk keeps its own stack, so depth is no limit. On large data it starts
 * to note which structures it has assumed equal (union-find), so that cycles and sharing end. */
#include "table/dispatch.h"
#include "values/heap.h"
#include "values/layout.h"
#include <math.h>

enum {
    LOCAL_TASKS = 32,
    /* Noting is slow, so it is done in spells. A spell lasts until this many structures in a row
     * were new, and so goes on for as long as it finds repeats. */
    QUICK_STEPS = 2000,
    NOTED_STEPS = 40
};

/* `count` values on each side that are still to compare. */
struct task {
    const sb_value *a;
    const sb_value *b;
    size_t count;
};

struct walk {
    sb_interp *sb;
    struct task *tasks;
    size_t count;
    size_t capacity;
    long quick_steps;
    long noted_steps;
    sb_map *classes;
};

static bool ask_handler(sb_interp *sb, sb_value handler, sb_value a, sb_value b) {
    sb_check_depth(sb);
    return sb_call(sb, handler, SB_ARGS(a, b)) != SB_FALSE;
}

static bool same_float(double a, double b) {
    return (a == b && !signbit(a) == !signbit(b)) || (isnan(a) && isnan(b));
}

bool sb_eqv(sb_interp *sb, sb_value a, sb_value b) {
    if (a == b)
        return true;
    if (sb_is_float(a) && sb_is_float(b))
        return same_float(sb_float_value(a), sb_float_value(b));
    if (!is_any_object(a) || !sb_is_object(b, ((sb_object *)a)->type) || !sb_is_number(a))
        return false;
    sb_value handler = sb_dispatch(sb, operations.equal, a, NULL);
    return handler && ask_handler(sb, handler, a, b);
}

static sb_value representative(struct walk *walk, sb_value value) {
    for (sb_value parent; (parent = sb_map_get(walk->classes, value));) {
        sb_value grandparent = sb_map_get(walk->classes, parent);
        if (grandparent)
            sb_map_set(walk->sb, walk->classes, value, grandparent);
        value = grandparent ? grandparent : parent;
    }
    return value;
}

static bool note(struct walk *walk, sb_value a, sb_value b) {
    if (!walk->classes)
        walk->classes = sb_make_map(walk->sb);
    a = representative(walk, a);
    b = representative(walk, b);
    if (a == b) {
        walk->noted_steps = 0;
        return true;
    }
    sb_map_set(walk->sb, walk->classes, a, b);
    if (++walk->noted_steps == NOTED_STEPS) {
        walk->noted_steps = 0;
        walk->quick_steps = QUICK_STEPS;
        sb_check_interrupt(walk->sb);
    }
    return false;
}

static inline bool already_assumed(struct walk *walk, sb_value a, sb_value b, size_t size) {
    walk->quick_steps -= (long)size;
    return walk->quick_steps < 0 && note(walk, a, b);
}

static inline void push(struct walk *walk, const sb_value *a, const sb_value *b, size_t count) {
    if (walk->count == walk->capacity) {
        struct task *tasks = sb_allocate(walk->sb, 2 * walk->capacity, sizeof *tasks);
        walk->tasks = memcpy(tasks, walk->tasks, walk->count * sizeof *tasks);
        walk->capacity *= 2;
    }
    walk->tasks[walk->count++] = (struct task){a, b, count};
}

/* Two different objects of the same type. */
static bool objects_match(struct walk *walk, sb_value a, sb_value b) {
    if (sb_is_symbol(a) || sb_is_float(a))
        return sb_eqv(walk->sb, a, b);
    sb_value handler = sb_dispatch(walk->sb, operations.equal, a, NULL);
    if (handler)
        return ask_handler(walk->sb, handler, a, b);
    if (sb_is_string(a))
        return sb_string_length(a) == sb_string_length(b) && sb_string_compare(a, b) == 0;
    if (sb_is_bytevector(a))
        return sb_bytevector_length(a) == sb_bytevector_length(b) &&
               memcmp(sb_bytevector_bytes(a), sb_bytevector_bytes(b), sb_bytevector_length(a)) == 0;
    if (!sb_is_vector(a) || sb_vector_length(a) != sb_vector_length(b))
        return false;
    size_t length = sb_vector_length(a);
    if (length > 0 && !already_assumed(walk, a, b, length))
        push(walk, sb_vector_items(a), sb_vector_items(b), length);
    return true;
}

/* Compares down the cars, and leaves the rest as tasks. */
static bool match(struct walk *walk, sb_value a, sb_value b) {
    while (a != b && sb_is_pair(a) && sb_is_pair(b)) {
        if (already_assumed(walk, a, b, 1))
            return true;
        size_t side = sb_car(a) == sb_car(b);
        if (side == 0 && sb_cdr(a) != sb_cdr(b))
            push(walk, sb_pair_words(a) + 1, sb_pair_words(b) + 1, 1);
        a = sb_pair_words(a)[side];
        b = sb_pair_words(b)[side];
    }
    if (a == b)
        return true;
    if (is_any_object(a))
        return sb_is_object(b, ((sb_object *)a)->type) && objects_match(walk, a, b);
    return is_immediate_float(a) && sb_eqv(walk->sb, a, b);
}

bool sb_equal(sb_interp *sb, sb_value a, sb_value b) {
    if (a == b)
        return true;
    /* Tasks point inside the data, so these must keep it alive. */
    volatile sb_value roots[] = {a, b};
    struct task local[LOCAL_TASKS];
    struct walk walk = {sb, local, 0, LOCAL_TASKS, QUICK_STEPS, 0, NULL};
    bool equal = match(&walk, roots[0], roots[1]);
    while (equal && walk.count > 0) {
        struct task *task = &walk.tasks[walk.count - 1];
        a = *task->a++;
        b = *task->b++;
        walk.count -= --task->count == 0;
        equal = match(&walk, a, b);
    }
    return equal && roots[0] && roots[1];
}
