/* Native code for a primop: fetches its operands, and does what its mode asks with the result. */
#include "native/x86_64/primops.h"

static void fetch_operands(struct primop_code *o) {
    struct translator *t = o->t;
    o->x = fetch(t, t->ip->b);
    o->y = RCX;
    if (primop_table[o->primop].operand_count < 2 || o->constant)
        return;
    if (t->ip->c != t->ip->b && home_of(t, t->ip->c) == o->x)
        asm_emit(o->a, LOAD, RCX, slot(t, t->ip->c));
    else
        o->y = fetch(t, t->ip->c);
}

bool expect_kind(struct primop_code *o, size_t operand, enum kind kind, label *otherwise) {
    struct translator *t = o->t;
    bool is_constant = operand == 1 && o->constant;
    uint64_t bit = is_constant ? 0 : slot_bit(t, operand == 0 ? t->ip->b : t->ip->c);
    if (t->facts.kinds[kind] & bit || (is_constant && sb_is_fixnum(o->constant)))
        return false;
    enum reg reg = operand == 0 ? o->x : second(o);
    /* What is no pair is nearly always an error, and so says nothing about the code. */
    if (t->code->is_general && kind != KIND_PAIR) {
        require_kind(o->a, reg, kind, asm_label_once(o->a, otherwise));
        return true;
    }
    require_kind(o->a, reg, kind, departure(t, kind == KIND_PAIR ? TO_RUN_IT : TO_GUESS_AGAIN));
    t->facts.kinds[kind] |= bit;
    return false;
}

struct operand call_function(struct primop_code *o) {
    size_t count = primop_table[o->primop].operand_count;
    asm_move(o->a, RDX, in(o->x));
    if (count > 1)
        asm_move(o->a, RCX, in(second(o)));
    if (count > 2)
        asm_move(o->a, R8, copy_or_slot(o->t, o->t->ip->d));
    asm_constant(o->a, RSI, o->t->ip);
    call_c(o->a, (void (*)(void))primop_functions[o->primop]);
    asm_emit(o->a, TEST, RAX, in(RAX));
    asm_jump(o->a, EQUAL, slow(o));
    return in(RAX);
}

void rejoin(struct primop_code *o) {
    if (opcode_mode(o->t->site->opcode) < MODE_IF_TRUE)
        return asm_jump(o->a, ALWAYS, asm_label_once(o->a, &o->done));
    asm_number(o->a, CMP_NUMBER, in(RAX), (int32_t)(intptr_t)SB_FALSE);
    asm_jump(o->a, EQUAL, o->no);
    asm_jump(o->a, ALWAYS, o->yes);
}

static void write_slow_path(struct primop_code *o) {
    if (!o->slow)
        return;
    o->a->section = COLD;
    asm_place(o->a, o->slow);
    pass_position(o->t);
    asm_constant(o->a, RCX, o->t->site);
    asm_jump(o->a, AS_CALL, asm_label_once(o->a, &o->t->whole->finish_primop));
    reload_copies(o->t);
    rejoin(o);
    o->a->section = HOT;
}

static struct operand value_code(struct primop_code *o) {
    struct operand value;
    if (!data_value(o, &value) && !number_value(o, &value)) {
        value = call_function(o);
        forget_copies(o->t);
    }
    write_slow_path(o);
    if (!o->done)
        return value;
    asm_move(o->a, RAX, value);
    asm_place(o->a, o->done);
    return in(RAX);
}

static enum condition test_code(struct primop_code *o) {
    enum condition condition = NOT_EQUAL;
    if (!data_test(o, &condition) && !number_test(o, &condition)) {
        asm_number(o->a, CMP_NUMBER, call_function(o), (int32_t)(intptr_t)SB_FALSE);
        forget_copies(o->t);
    }
    write_slow_path(o);
    return condition;
}

static struct operand boolean_code(struct primop_code *o) {
    struct assembler *a = o->a;
    o->done = asm_label(a);
    o->yes = asm_label(a);
    o->no = asm_label(a);
    asm_jump(a, test_code(o) ^ 1, o->no);
    asm_place(a, o->yes);
    asm_constant(a, RAX, SB_TRUE);
    asm_jump(a, ALWAYS, o->done);
    asm_place(a, o->no);
    asm_constant(a, RAX, SB_FALSE);
    asm_place(a, o->done);
    return in(RAX);
}

static void branch_code(struct primop_code *o, bool jumps_if_true) {
    struct translator *t = o->t;
    label onward = asm_label(o->a);
    o->yes = jumps_if_true ? jump_label(t) : onward;
    o->no = jumps_if_true ? onward : jump_label(t);
    asm_jump(o->a, test_code(o) ^ !jumps_if_true, jump_label(t));
    asm_place(o->a, onward);
    /* After `(pair? x)`, one of the two paths knows that it is. */
    uint64_t known = t->facts.kinds[KIND_PAIR];
    uint64_t if_true = known | (o->primop == PRIMOP_is_pair ? slot_bit(t, t->ip->b) : 0);
    t->facts.kinds[KIND_PAIR] = jumps_if_true ? if_true : known;
    join_jump(t);
    t->facts.kinds[KIND_PAIR] = jumps_if_true ? known : if_true;
}

void translate_primop(struct translator *t) {
    int opcode = t->site->opcode;
    enum mode mode = opcode_mode(opcode);
    struct primop_code o = {.t = t,
                            .a = t->a,
                            .primop = opcode_primop(opcode),
                            .constant = opcode_has_constant(opcode) ? t->ip->value : NULL};
    fetch_operands(&o);
    if (mode >= MODE_IF_TRUE)
        return branch_code(&o, mode == MODE_IF_TRUE);
    struct operand value =
        primop_table[o.primop].result == RESULT_TEST ? boolean_code(&o) : value_code(&o);
    if (mode == MODE_RETURN)
        return return_value(t, value);
    store_slot(t, t->ip->a, value);
    t->facts.kinds[KIND_FIXNUM] |= o.gives_fixnum ? slot_bit(t, t->ip->a) : 0;
}
