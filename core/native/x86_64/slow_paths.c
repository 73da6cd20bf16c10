/* The C functions that native code calls, where leaving it would cost too much. */
#include "machine/frame_primops.h"
#include "machine/primop_frames.h"
#include "native/x86_64/translator.h"

/* Each primop as a function, for those that primops.c has no instructions for. */
#define INSTRUCTION(name, text)
#define UNARY(name, offer, result, mirror)                                                         \
    static sb_value do_##name(sb_interp *sb, const struct instruction *ip, sb_value x, sb_value y, \
                              sb_value z) {                                                        \
        return op_##name((struct operands){sb, ip, x, y, z});                                      \
    }
#define BINARY UNARY
#define TERNARY UNARY
#include "machine/instructions.def"

const primop_function primop_functions[PRIMOP_COUNT] = {
#define INSTRUCTION(name, text)
#define UNARY(name, offer, result, mirror) do_##name,
#define BINARY UNARY
#define TERNARY UNARY
#include "machine/instructions.def"
};

static struct registers with_value(sb_value value) {
    return (struct registers){(sb_value *)value, NULL};
}

/* A primitive may have redefined something, or started threads. */
static bool may_go_on(const sb_interp *sb, uint64_t epoch) {
    return epoch == native_epoch && !sb->scheduler;
}

static sb_value try_primop(sb_interp *sb, sb_value *fp, const struct instruction *ip, int opcode) {
    enum primop primop = opcode_primop(opcode);
    size_t count = primop_table[primop].operand_count;
    sb_value y = count < 2 ? NULL : opcode_has_constant(opcode) ? ip->value : fp[ip->c];
    return primop_functions[primop](sb, ip, fp[ip->b], y, count < 3 ? NULL : fp[ip->d]);
}

struct registers native_finish_primop(sb_interp *sb, sb_value *fp, const struct instruction *ip,
                                      const struct site *site) {
    enum primop primop = opcode_primop(site->opcode);
    /* No arithmetic primop takes a big integer, or any other object. */
    bool is_hopeless = primop <= PRIMOP_is_odd && is_any_object(fp[ip->b]);
    sb_value result = is_hopeless ? NULL : try_primop(sb, fp, ip, site->opcode);
    if (result)
        return with_value(result);
    if (site->is_wrapped)
        return (struct registers){fp, departing(ip, TO_RUN_IT)};
    uint64_t epoch = native_epoch;
    sb_value *frame = push_primop_frame(sb, fp, ip, site);
    result = call_primitive(sb, frame, site->argument_count);
    if (result == REQUEST)
        return machine_serve(sb, frame);
    return may_go_on(sb, epoch) ? with_value(result) : deliver(frame, result);
}

struct registers native_finish_call(sb_interp *sb, sb_value *frame, size_t count, sb_value result,
                                    uint64_t epoch) {
    if (result && result != REQUEST)
        return deliver(frame, result);
    sb_value returns_to = frame[RETURN_SLOT];
    struct registers next = result ? machine_serve(sb, frame) : machine_apply(sb, frame, count);
    /* A call that ends up entering a closure in the same frame, as one with a rest parameter or one
     * through `apply` does, still returns to where the processor expects. */
    bool enters = next.fp == frame && frame[RETURN_SLOT] == returns_to &&
                  is_closure(frame[CALLEE_SLOT]) &&
                  next.ip == as_closure(frame[CALLEE_SLOT])->code->start;
    return enters && next.ip->native && may_go_on(sb, epoch) ? with_value((sb_value)next.ip->native)
                                                             : next;
}
