/* Native code for arithmetic on fixnums and floats. A fixnum n is stored as 2n + 1. */
#include "native/x86_64/primops.h"

static bool has_small_constant(const struct primop_code *o) {
    return o->constant && sb_is_fixnum(o->constant) && fits_32((intptr_t)o->constant);
}

static bool expects_floats(const struct primop_code *o) {
    return o->primop == PRIMOP_divide || (o->constant && !sb_is_fixnum(o->constant));
}

static void expect_fixnums(struct primop_code *o, label *otherwise) {
    expect_kind(o, 0, KIND_FIXNUM, otherwise);
    expect_kind(o, 1, KIND_FIXNUM, otherwise);
}

/* --- Floats ----------------------------------------------------------------------------------- */

static void unpack_float(struct primop_code *o, enum reg reg, enum reg xmm) {
    require_tag(o, reg, SB_TAG_FLOAT, 3);
    asm_emit(o->a, LOAD, RAX, in(reg));
    asm_number(o->a, ROTATE_RIGHT, in(RAX), 4);
    asm_emit(o->a, SUB, RAX, in(BIAS));
    asm_emit(o->a, TO_XMM, xmm, in(RAX));
}

/* The constant as a double's bits. False if machine/primops.h would not treat it as a float. */
static bool constant_bits(const struct primop_code *o, const void **bits) {
    bool is_inexact = is_immediate_float(o->constant);
    double real =
        is_inexact ? immediate_float_value(o->constant) : (double)sb_fixnum_value(o->constant);
    memcpy((void *)bits, &real, sizeof real);
    return is_inexact || (has_small_constant(o) && !(o->primop == PRIMOP_multiply && real == 0));
}

static void load_floats(struct primop_code *o) {
    const void *bits;
    unpack_float(o, o->x, XMM0);
    if (o->constant && constant_bits(o, &bits)) {
        asm_constant(o->a, RAX, bits);
        asm_emit(o->a, TO_XMM, XMM1, in(RAX));
    } else {
        unpack_float(o, second(o), XMM1);
    }
}

static void float_arithmetic(struct primop_code *o, enum mnemonic operation) {
    struct assembler *a = o->a;
    load_floats(o);
    if (operation == DIVSD) {
        /* Dialects differ on dividing by zero. Doubling the bits drops the sign. */
        asm_emit(a, ADD, RAX, in(RAX));
        asm_jump(a, EQUAL, slow(o));
    }
    asm_emit(a, operation, XMM0, in(XMM1));
    asm_emit(a, FROM_XMM, XMM0, in(RAX));
    asm_emit(a, ADD, RAX, in(BIAS));
    asm_number(a, ROTATE_LEFT, in(RAX), 4);
    require_tag(o, RAX, SB_TAG_FLOAT, 3);
}

/* Floats are compared so that NaN gives false. */
static enum condition compare_floats(struct primop_code *o, enum condition relation) {
    bool is_swapped = relation == LESS || relation == NOT_GREATER;
    load_floats(o);
    asm_emit(o->a, UCOMISD, is_swapped ? XMM1 : XMM0, in(is_swapped ? XMM0 : XMM1));
    if (relation == EQUAL)
        asm_jump(o->a, UNORDERED, o->no);
    return relation == EQUAL ? EQUAL : relation == LESS || relation == GREATER ? ABOVE : NOT_BELOW;
}

/* --- Fixnums ---------------------------------------------------------------------------------- */

/* The operation is named by the instruction that would do it on floats. */
static void fixnum_arithmetic(struct primop_code *o, enum mnemonic operation, label *otherwise) {
    struct assembler *a = o->a;
    expect_fixnums(o, otherwise);
    asm_emit(a, LOAD, RAX, in(o->x));
    if (operation == MULSD)
        asm_number(a, SHIFT_RIGHT, in(RAX), 1);
    if (operation != MULSD && has_small_constant(o)) {
        asm_number(a, operation == ADDSD ? ADD_NUMBER : SUB_NUMBER, in(RAX),
                   (int32_t)(intptr_t)o->constant - 1);
    } else {
        asm_emit(a, LEA, RDX, at(second(o), -1));
        asm_emit(a, operation == ADDSD ? ADD : operation == SUBSD ? SUB : IMUL, RAX, in(RDX));
    }
    o->gives_fixnum = !o->t->code->is_general;
    asm_jump(a, OVERFLOW, o->gives_fixnum ? departure(o->t, TO_GUESS_AGAIN) : slow(o));
    if (operation == MULSD)
        asm_number(a, OR_NUMBER, in(RAX), SB_TAG_FIXNUM);
}

static void arithmetic(struct primop_code *o, enum mnemonic operation) {
    if (expects_floats(o))
        return float_arithmetic(o, operation);
    label floats = 0;
    fixnum_arithmetic(o, operation, &floats);
    if (!floats)
        return;
    o->a->section = COLD;
    asm_place(o->a, floats);
    float_arithmetic(o, operation);
    rejoin(o);
    o->a->section = HOT;
}

/* Of numbers that are not negative, where the three divisions agree on their signs. */
static void division(struct primop_code *o) {
    struct assembler *a = o->a;
    expect_fixnums(o, &o->slow);
    asm_move(a, RCX, in(second(o)));
    asm_number(a, SHIFT_RIGHT, in(RCX), 1);
    asm_emit(a, TEST, RCX, in(RCX));
    asm_jump(a, NOT_GREATER, slow(o));
    asm_emit(a, LOAD, RAX, in(o->x));
    asm_number(a, SHIFT_RIGHT, in(RAX), 1);
    asm_emit(a, TEST, RAX, in(RAX));
    asm_jump(a, LESS, slow(o));
    asm_constant(a, RDX, NULL);
    asm_number(a, DIVIDE, in(RCX), 0);
    asm_move(a, RAX, in(o->primop == PRIMOP_quotient ? RAX : RDX));
    asm_emit(a, ADD, RAX, in(RAX));
    asm_number(a, OR_NUMBER, in(RAX), SB_TAG_FIXNUM);
}

static enum condition comparison(struct primop_code *o, enum condition relation) {
    if (expects_floats(o))
        return compare_floats(o, relation);
    label floats = 0;
    expect_fixnums(o, &floats);
    if (has_small_constant(o))
        asm_number(o->a, CMP_NUMBER, in(o->x), (int32_t)(intptr_t)o->constant);
    else
        asm_emit(o->a, CMP, o->x, in(second(o)));
    if (!floats)
        return relation;
    o->a->section = COLD;
    asm_place(o->a, floats);
    asm_jump(o->a, compare_floats(o, relation), o->yes);
    asm_jump(o->a, ALWAYS, o->no);
    o->a->section = HOT;
    return relation;
}

/* --- Choosing the code ------------------------------------------------------------------------ */

bool number_value(struct primop_code *o, struct operand *value) {
    static const enum mnemonic operations[PRIMOP_COUNT] = {[PRIMOP_add] = ADDSD,
                                                           [PRIMOP_subtract] = SUBSD,
                                                           [PRIMOP_multiply] = MULSD,
                                                           [PRIMOP_divide] = DIVSD,
                                                           [PRIMOP_increment] = ADDSD,
                                                           [PRIMOP_decrement] = SUBSD,
                                                           [PRIMOP_negate] = MULSD,
                                                           [PRIMOP_add_integers] = ADDSD,
                                                           [PRIMOP_subtract_integers] = SUBSD,
                                                           [PRIMOP_multiply_integers] = MULSD};
    enum mnemonic operation = operations[o->primop];
    *value = in(RAX);
    if (operation && primop_table[o->primop].operand_count == 1)
        o->constant = sb_fixnum(o->primop == PRIMOP_negate ? -1 : 1);
    if (o->primop >= PRIMOP_quotient && o->primop <= PRIMOP_modulo)
        division(o);
    else if (o->primop >= PRIMOP_add_integers && o->primop <= PRIMOP_multiply_integers)
        fixnum_arithmetic(o, operation, &o->slow);
    else if (operation)
        arithmetic(o, operation);
    else
        return false;
    return true;
}

bool number_test(struct primop_code *o, enum condition *condition) {
    static const enum condition relations[] = {EQUAL,    LESS,  GREATER, NOT_GREATER,
                                               NOT_LESS, EQUAL, GREATER, LESS};
    switch (o->primop) {
    case PRIMOP_same_number ... PRIMOP_is_negative:
        o->constant = o->primop >= PRIMOP_is_zero ? sb_fixnum(0) : o->constant;
        *condition = comparison(o, relations[o->primop - PRIMOP_same_number]);
        return true;
    case PRIMOP_is_even:
    case PRIMOP_is_odd:
        expect_kind(o, 0, KIND_FIXNUM, &o->slow);
        asm_number(o->a, TEST_BYTE, in(o->x), 2);
        *condition = o->primop == PRIMOP_is_even ? EQUAL : NOT_EQUAL;
        return true;
    default:
        return false;
    }
}
