/* What the code for one primop works with. The commonest primops have their commonest case written
 * out in numbers.c and data.c. All else goes to the function that C makes of machine/primops.h, so
 * that file says what a primop means.
 *
 * The code for a value gives the operand that holds it. The code for a test gives the condition
 * that is true if the test is, or jumps to `yes` or `no` by itself. Either may jump to `slow`,
 * which starts afresh from the frame. None of it changes the copies of slots. */
#ifndef CORE_NATIVE_X86_64_PRIMOPS_H
#define CORE_NATIVE_X86_64_PRIMOPS_H

#include "native/x86_64/translator.h"

struct primop_code {
    struct translator *t;
    struct assembler *a;
    enum primop primop;
    /* The second operand, if that is a constant. */
    sb_value constant;
    /* The registers of the first two operands. A constant is in RCX once `second` has loaded it. */
    enum reg x, y;
    label slow, done, yes, no;
    /* Whether the result is a fixnum on every path that comes back. */
    bool gives_fixnum;
};

static inline label slow(struct primop_code *o) {
    return asm_label_once(o->a, &o->slow);
}

static inline enum reg second(struct primop_code *o) {
    if (o->constant)
        asm_constant(o->a, RCX, o->constant);
    return o->y;
}

static inline void require_tag(struct primop_code *o, enum reg reg, int tag, int mask) {
    test_tag(o->a, reg, tag, mask);
    asm_jump(o->a, NOT_EQUAL, slow(o));
}

/* primops.c */

/* Checks the kind of operand 0 or 1, unless it is known. While the code still guesses, a wrong kind
 * is left to the machine, and so the rest of the code knows the kind. Otherwise it jumps to
 * `otherwise`, and the result is true. Such checks come before any jump to `slow`. */
bool expect_kind(struct primop_code *o, size_t operand, enum kind kind, label *otherwise);
/* The result of the primop's C function, in RAX. */
struct operand call_function(struct primop_code *o);
/* For a slow path, with its value in RAX: goes on where the common case does. */
void rejoin(struct primop_code *o);

/* numbers.c and data.c. These give false for a primop that they have no code for. */
bool number_value(struct primop_code *o, struct operand *value);
bool number_test(struct primop_code *o, enum condition *condition);
bool data_value(struct primop_code *o, struct operand *value);
bool data_test(struct primop_code *o, enum condition *condition);

#endif
