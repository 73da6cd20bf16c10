/* Native code for the instructions on variables: moves, globals, boxes and closures. */
#include "native/x86_64/translator.h"

#include "values/heap.h"

void take_object(struct assembler *a, size_t granules, label if_empty) {
    struct operand list =
        at(INTERPRETER, offsetof(sb_interp, free_lists) + granules * sizeof(void *));
    enum reg next = granules == 1 ? FREE_PAIRS : RDX;
    asm_emit(a, LOAD, RAX, granules == 1 ? in(FREE_PAIRS) : list);
    asm_emit(a, TEST, RAX, in(RAX));
    asm_jump(a, EQUAL, if_empty);
    asm_emit(a, LOAD, next, at(RAX, 0));
    if (granules != 1)
        asm_emit(a, STORE, next, list);
}

/* Leaves the memory in RAX. */
static void allocate(struct translator *t, size_t granules) {
    struct assembler *a = t->a;
    label slowly = asm_label(a);
    label done = asm_label(a);
    if (granules <= SMALL_GRANULES)
        take_object(a, granules, slowly);
    else
        asm_jump(a, ALWAYS, slowly);
    asm_place(a, done);
    a->section = COLD;
    asm_place(a, slowly);
    pass_position(t);
    asm_constant(a, RCX, (void *)granules);
    call_c(a, (void (*)(void))machine_allocate);
    reload_copies(t);
    asm_jump(a, ALWAYS, done);
    a->section = HOT;
}

static struct operand captured(enum reg closure, int64_t index) {
    return at(closure, (ptrdiff_t)(offsetof(struct closure, free) + index * sizeof(sb_value)) -
                           SB_TAG_CLOSURE);
}

struct operand free_variable(struct translator *t, int64_t index) {
    return captured(fetch(t, CALLEE_SLOT), index);
}

static void store_value(struct translator *t, struct operand place, struct operand value) {
    if (value.is_memory)
        asm_emit(t->a, LOAD, RDX, value);
    asm_emit(t->a, STORE, value.is_memory ? RDX : value.base, place);
}

static void make_closure(struct translator *t) {
    const struct code *code = t->ip->code;
    allocate(t, (size_t)t->ip->b);
    store_constant(t->a, at(RAX, offsetof(struct closure, code)), code);
    asm_number(t->a, ADD_NUMBER, in(RAX), SB_TAG_CLOSURE);
    for (size_t i = 0; i < code->capture_count; i++) {
        int32_t index = code->captures[i].index;
        store_value(t, captured(RAX, (int64_t)i),
                    code->captures[i].is_free ? free_variable(t, index) : copy_or_slot(t, index));
    }
    store_slot(t, t->ip->a, in(RAX));
}

/* Loads a global or a box, and leaves an empty one to the machine. */
static void load_defined(struct translator *t, struct operand place) {
    asm_emit(t->a, LOAD, RAX, place);
    asm_emit(t->a, TEST, RAX, in(RAX));
    asm_jump(t->a, EQUAL, departure(t, TO_RUN_IT));
    store_slot(t, t->ip->a, in(RAX));
}

static void set_global(struct translator *t) {
    asm_constant(t->a, RCX, t->ip->global);
    asm_number(t->a, CMP_NUMBER, at(RCX, offsetof(struct global, value)), 0);
    asm_jump(t->a, EQUAL, departure(t, TO_RUN_IT));
    asm_number(t->a, TEST_BYTE, at(RCX, offsetof(struct global, watched)), 1);
    asm_jump(t->a, NOT_EQUAL, departure(t, TO_RUN_IT));
    store_value(t, at(RCX, offsetof(struct global, value)), copy_or_slot(t, t->ip->b));
}

/* The word in a box, which is a slot's value or a free variable's. */
static struct operand box_word(struct translator *t, bool is_free, int32_t index) {
    if (!is_free)
        return at(fetch(t, index), 0);
    asm_emit(t->a, LOAD, RCX, free_variable(t, index));
    return at(RCX, 0);
}

static void assign(struct translator *t, struct operand place, int32_t index) {
    store_value(t, place, copy_or_slot(t, index));
}

void translate_variable(struct translator *t) {
    const struct instruction *ip = t->ip;
    int opcode = t->site->opcode;
    switch (opcode) {
    case OP_move_two:
        move_slot(t, ip->a, ip->b);
        return move_slot(t, ip->c, ip->d);
    case OP_move:
        return move_slot(t, ip->c, ip->d);
    case OP_constant:
        return set_constant(t, ip->a, ip->value);
    case OP_forget:
        for (uint64_t dead = (uint64_t)ip->e; dead; dead &= dead - 1)
            set_constant(t, __builtin_ctzll(dead), NULL);
        return;
    case OP_global:
        asm_constant(t->a, RCX, ip->global);
        return load_defined(t, at(RCX, offsetof(struct global, value)));
    case OP_set_global:
    case OP_define_global:
        return set_global(t);
    case OP_free:
        return store_slot(t, ip->a, free_variable(t, ip->b));
    case OP_box:
        allocate(t, 1);
        assign(t, at(RAX, 0), ip->b);
        return store_slot(t, ip->a, in(RAX));
    case OP_unbox:
    case OP_unbox_free:
        return load_defined(t, box_word(t, opcode == OP_unbox_free, ip->b));
    case OP_set_box:
    case OP_set_box_free:
        return assign(t, box_word(t, opcode == OP_set_box_free, ip->a), ip->b);
    case OP_closure:
        return make_closure(t);
    case OP_patch:
        return assign(t, captured(fetch(t, ip->a), ip->b), ip->c);
    default:
        asm_jump(t->a, ALWAYS, departure(t, TO_RUN_IT));
    }
}
