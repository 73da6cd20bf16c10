/* The machine's loop. Each instruction holds the address of its own code, and ends by jumping to
 * that of the next. Only the common cases are here: the rest are calls to the slow paths of run.h,
 * which give back the registers to go on with. */
#include "environments/globals.h"
#include "machine/errors.h"
#include "machine/frame_primops.h"
#include "machine/poll.h"
#include "native/native.h"

/* These macros hold the jumps that a function could not. */
#define DISPATCH() goto *(ip->label) /* NOLINT(bugprone-macro-parentheses) */

#define NEXT()                                                                                     \
    do {                                                                                           \
        ip++;                                                                                      \
        DISPATCH();                                                                                \
    } while (0)

#define GO(expression)                                                                             \
    do {                                                                                           \
        struct registers next = (expression);                                                      \
        fp = next.fp;                                                                              \
        ip = next.ip;                                                                              \
        DISPATCH();                                                                                \
    } while (0)

/* Goes on at `target`, by way of any interrupt, scheduler or stack overflow. */
#define POLL(target)                                                                               \
    do {                                                                                           \
        ip = (target);                                                                             \
        if (UNLIKELY(must_poll(sb, fp)))                                                           \
            goto poll;                                                                             \
        DISPATCH();                                                                                \
    } while (0)

#define CALL(procedure)                                                                            \
    do {                                                                                           \
        fp[ip->c] = fp[ip->d];                                                                     \
        callee = (procedure);                                                                      \
        fp += ip->a;                                                                               \
        fp[RETURN_SLOT] = (sb_value)ip;                                                            \
        fp[CALLEE_SLOT] = callee;                                                                  \
        if (LIKELY(takes_at_once(callee, ip->b)))                                                  \
            POLL(as_closure(callee)->code->start);                                                 \
        goto call_other;                                                                           \
    } while (0)

#define TAIL_CALL(procedure)                                                                       \
    do {                                                                                           \
        fp[ip->c] = fp[ip->d];                                                                     \
        callee = (procedure);                                                                      \
        if (UNLIKELY(!takes_at_once(callee, ip->b)))                                               \
            goto tail_call_other;                                                                  \
        fp[CALLEE_SLOT] = callee;                                                                  \
        POLL(as_closure(callee)->code->start);                                                     \
    } while (0)

#define BRANCH(condition)                                                                          \
    do {                                                                                           \
        if (condition) {                                                                           \
            ip = jump_target(ip);                                                                  \
            DISPATCH();                                                                            \
        }                                                                                          \
        NEXT();                                                                                    \
    } while (0)

/* What each mode does with the result of a primop. */
#define FINISH_STORE                                                                               \
    fp[ip->a] = result;                                                                            \
    NEXT()
#define FINISH_RETURN GO(deliver(fp, result))
#define FINISH_IF_TRUE BRANCH(result != SB_FALSE)
#define FINISH_IF_FALSE BRANCH(result == SB_FALSE)

/* The variants of a primop, each passed to `EACH(name, mode, has_constant, y, z)`. */
#define MODES_VALUE(EACH, name, ...) EACH(name, STORE, __VA_ARGS__) EACH(name, RETURN, __VA_ARGS__)
#define MODES_TEST(EACH, name, ...)                                                                \
    EACH(name, STORE, __VA_ARGS__)                                                                 \
    EACH(name, IF_TRUE, __VA_ARGS__) EACH(name, IF_FALSE, __VA_ARGS__)
#define VARIANTS_1(EACH, name, result) MODES_##result(EACH, name, 0, NULL, NULL)
#define VARIANTS_2(EACH, name, result)                                                             \
    MODES_##result(EACH, name, 0, fp[ip->c], NULL) MODES_##result(EACH, name, 1, ip->value, NULL)
#define VARIANTS_3(EACH, name, result) MODES_##result(EACH, name, 0, fp[ip->c], fp[ip->d])

#define VARIANT_LABEL(name, mode, has_constant, y, z)                                              \
    [PRIMOP_OPCODE(PRIMOP_##name, MODE_##mode, has_constant)] =                                    \
        &&do_##name##_##mode##_##has_constant,

#define VARIANT_CODE(name, mode, has_constant, y, z)                                               \
    do_##name##_##mode##_##has_constant : {                                                        \
        sb_value result = op_##name((struct operands){sb, ip, fp[ip->b], y, z});                   \
        if (UNLIKELY(!result))                                                                     \
            goto call_instead;                                                                     \
        FINISH_##mode;                                                                             \
    }

INLINE bool takes_at_once(sb_value callee, int32_t count) {
    return is_closure(callee) && as_closure(callee)->code->arity == (size_t)count;
}

INLINE sb_value *free_variables(const sb_value *fp) {
    return as_closure(fp[CALLEE_SLOT])->free;
}

/* A box is one word of collected memory. It holds NULL until its variable has been defined. */
INLINE sb_value *box_word(sb_value box) {
    return (sb_value *)box;
}

INLINE void *allocate(sb_interp *sb, sb_value *fp, const struct instruction *ip, size_t granules) {
    void *object = granules <= SMALL_GRANULES ? heap_take(sb, granules) : NULL;
    return LIKELY(object) ? object : machine_allocate(sb, fp, ip, granules);
}

INLINE sb_value make_closure(sb_interp *sb, sb_value *fp, const struct instruction *ip) {
    struct closure *closure = allocate(sb, fp, ip, (size_t)ip->b);
    struct code *code = ip->code;
    const struct capture *captures = code->captures;
    size_t count = code->capture_count;
    closure->code = code;
    for (size_t i = 0; i < count; i++)
        closure->free[i] = (captures[i].is_free ? free_variables(fp) : fp)[captures[i].index];
    return closure_value(closure);
}

static const void *const *labels;

/* One function must hold every label. NOLINTNEXTLINE(readability-function-size) */
sb_value machine_execute(sb_interp *sb, struct registers registers) {
    static const void *const table[OPCODE_COUNT + 1] = {
#define INSTRUCTION(name, text) [OP_##name] = &&do_##name,
#define UNARY(name, public_name, result, mirror) VARIANTS_1(VARIANT_LABEL, name, result)
#define BINARY(name, public_name, result, mirror) VARIANTS_2(VARIANT_LABEL, name, result)
#define TERNARY(name, public_name, result, mirror) VARIANTS_3(VARIANT_LABEL, name, result)
#include "machine/instructions.def"
        [OPCODE_COUNT] = &&call_instead};
    if (!sb) {
        labels = table;
        return NULL;
    }
    sb_value *fp = registers.fp;
    const struct instruction *ip = registers.ip;
    sb_value callee;
    DISPATCH();

do_move:
    fp[ip->c] = fp[ip->d];
    NEXT();
do_move_two:
    fp[ip->a] = fp[ip->b];
    fp[ip->c] = fp[ip->d];
    NEXT();
do_constant:
    fp[ip->a] = ip->value;
    NEXT();
do_forget:
    for (uint64_t dead = (uint64_t)ip->e; dead; dead &= dead - 1)
        fp[__builtin_ctzll(dead)] = NULL;
    NEXT();

do_global:
    if (UNLIKELY(!ip->global->value))
        goto unbound;
    fp[ip->a] = ip->global->value;
    POLL(ip + 1);
do_set_global:
    if (UNLIKELY(!ip->global->value))
        goto unbound;
    /* Otherwise it is a definition. */
do_define_global:
    if (LIKELY(ip->global->value && !ip->global->watched)) {
        ip->global->value = fp[ip->b];
    } else {
        push_resume_frame(sb, fp, ip);
        global_define(sb, ip->global, fp[ip->b]);
    }
    POLL(ip + 1);

do_free:
    fp[ip->a] = free_variables(fp)[ip->b];
    NEXT();
do_box : {
    sb_value *box = allocate(sb, fp, ip, 1);
    *box = fp[ip->b];
    fp[ip->a] = (sb_value)box;
    NEXT();
}
do_unbox:
    if (UNLIKELY(!*box_word(fp[ip->b])))
        goto undefined;
    fp[ip->a] = *box_word(fp[ip->b]);
    POLL(ip + 1);
do_unbox_free:
    if (UNLIKELY(!*box_word(free_variables(fp)[ip->b])))
        goto undefined;
    fp[ip->a] = *box_word(free_variables(fp)[ip->b]);
    POLL(ip + 1);
do_set_box:
    *box_word(fp[ip->a]) = fp[ip->b];
    POLL(ip + 1);
do_set_box_free:
    *box_word(free_variables(fp)[ip->a]) = fp[ip->b];
    POLL(ip + 1);
do_closure : {
    sb_value closure = make_closure(sb, fp, ip);
    fp[ip->a] = closure;
    NEXT();
}
do_patch:
    as_closure(fp[ip->a])->free[ip->b] = fp[ip->c];
    NEXT();

do_jump:
    ip = jump_target(ip);
    DISPATCH();
do_jump_if_true:
    BRANCH(fp[ip->b] != SB_FALSE);
do_jump_if_false:
    BRANCH(fp[ip->b] == SB_FALSE);
do_loop:
    fp[ip->c] = fp[ip->d];
    POLL(jump_target(ip));

do_call:
    CALL(fp[ip->e]);
do_call_free:
    CALL(free_variables(fp)[ip->e]);
do_call_global:
    CALL(ip->global->value);
do_call_constant:
    CALL(ip->value);
do_tail_call:
    TAIL_CALL(fp[ip->e]);
do_tail_call_free:
    TAIL_CALL(free_variables(fp)[ip->e]);
do_tail_call_library:
    sb->library_call =
        (struct library_call){site_of(fp, ip)->origin, fp[RETURN_SLOT], fp[CALLEE_SLOT]};
    /* Otherwise it is the same. */
do_tail_call_global:
    TAIL_CALL(ip->global->value);
do_tail_call_constant:
    TAIL_CALL(ip->value);
do_return_register:
    GO(deliver(fp, fp[ip->b]));
do_return_constant:
    GO(deliver(fp, ip->value));

do_bail:
    ip += site_of(fp, ip)->bail;
    DISPATCH();
do_native:
    if (!ip->native)
        native_count(sb, fp, ip);
    /* Threads take turns at instructions that native code does not stop at. */
    if (ip->native && !sb->scheduler) {
        struct registers next = native_run(sb, fp, ip->native);
        fp = next.fp;
        enum departure why = (uintptr_t)next.ip & DEPARTURE_MASK;
        ip = (const struct instruction *)((uintptr_t)next.ip - why);
        if (why == TO_GO_ON)
            DISPATCH();
        if (why == TO_POLL)
            goto poll;
        if (why == TO_GUESS_AGAIN)
            native_stop_guessing(code_of(fp, ip));
    }
    goto *site_label(site_of(fp, ip));
do_resume:
    GO(ip->resume(sb, fp));
do_halt:
    return fp[0];

#define INSTRUCTION(name, text)
#define UNARY(name, public_name, result, mirror) VARIANTS_1(VARIANT_CODE, name, result)
#define BINARY(name, public_name, result, mirror) VARIANTS_2(VARIANT_CODE, name, result)
#define TERNARY(name, public_name, result, mirror) VARIANTS_3(VARIANT_CODE, name, result)
#include "machine/instructions.def"

call_other:
    if (UNLIKELY(!callee)) {
        fp -= ip->a;
        goto unbound;
    }
    sb->run->tail_ip = NULL;
    goto apply;
tail_call_other:
    if (UNLIKELY(!callee))
        goto unbound;
    sb->run->tail_ip = ip;
    sb->run->tail_closure = fp[CALLEE_SLOT];
    fp[CALLEE_SLOT] = callee;
apply : {
    size_t count = (size_t)ip->b;
    if (!takes_count(callee, count))
        GO(machine_apply(sb, fp, count));
    sb_value result = call_primitive(sb, fp, count);
    if (UNLIKELY(result == REQUEST))
        GO(machine_serve(sb, fp));
    GO(deliver(fp, result));
}

call_instead:
    GO(machine_call_instead(sb, fp, ip));
poll:
    GO(machine_poll(sb, fp, ip));
unbound:
    push_resume_frame(sb, fp, ip);
    error_unbound(sb, ip->global->name);
undefined:
    push_resume_frame(sb, fp, ip);
    error_undefined(sb, ip->value);
}

const void *const *machine_labels(void) {
    if (!labels)
        machine_execute(NULL, (struct registers){0});
    return labels;
}
