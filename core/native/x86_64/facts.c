/* What the translator knows as it goes: which slots have a copy in a register, and the types of
 * their values. In `(cons (car x) (cdr x))`, that is why `x` is loaded and checked only once.
 *
 * Each slot has one register that may hold its copy. So where two paths meet, their copies are
 * either in the same place or forgotten, and nothing has to be moved. */
#include "native/x86_64/translator.h"

/* C overwrites all of these, or `call_c` does. Otherwise the collector could find an old copy of,
 * say, the head of an endless stream. */
static const enum reg homes[COPY_COUNT] = {RSI, RDI, R8, R9, R10, R11, R13};

struct facts nothing_known(void) {
    struct facts facts = {.is_reached = true};
    for (size_t i = 0; i < COPY_COUNT; i++)
        facts.copies[i] = NO_SLOT;
    return facts;
}

void facts_join(struct facts *into, const struct facts *other) {
    if (!other->is_reached)
        return;
    if (!into->is_reached)
        *into = *other;
    for (size_t i = 0; i < COPY_COUNT; i++)
        if (into->copies[i] != other->copies[i])
            into->copies[i] = NO_SLOT;
    for (size_t kind = 0; kind < KIND_COUNT; kind++)
        into->kinds[kind] &= other->kinds[kind];
}

void forget_slots_from(struct translator *t, int32_t live) {
    for (size_t i = 0; i < COPY_COUNT; i++)
        if (t->facts.copies[i] >= t->base + live)
            t->facts.copies[i] = NO_SLOT;
    for (size_t kind = 0; kind < KIND_COUNT; kind++)
        t->facts.kinds[kind] &= t->base + live < 0 ? 0 : slot_bit(t, live) - 1;
}

/* --- Copies ----------------------------------------------------------------------------------- */

void forget_copies(struct translator *t) {
    for (size_t i = 0; i < COPY_COUNT; i++)
        t->facts.copies[i] = NO_SLOT;
}

void reload_copies(struct translator *t) {
    for (size_t i = 0; i < COPY_COUNT; i++)
        if (t->facts.copies[i] != NO_SLOT)
            asm_emit(t->a, LOAD, homes[i], slot(t, t->facts.copies[i] - t->base));
}

static size_t home_index(const struct translator *t, int64_t index) {
    return (size_t)(t->base + index + COPY_COUNT) % COPY_COUNT;
}

enum reg home_of(const struct translator *t, int64_t index) {
    return homes[home_index(t, index)];
}

struct operand copy_or_slot(const struct translator *t, int64_t index) {
    return t->facts.copies[home_index(t, index)] == t->base + index ? in(home_of(t, index))
                                                                    : slot(t, index);
}

enum reg fetch(struct translator *t, int64_t index) {
    asm_move(t->a, home_of(t, index), copy_or_slot(t, index));
    t->facts.copies[home_index(t, index)] = t->base + (int32_t)index;
    return home_of(t, index);
}

void forget_slot(struct translator *t, int32_t index) {
    if (!copy_or_slot(t, index).is_memory)
        t->facts.copies[home_index(t, index)] = NO_SLOT;
    for (size_t kind = 0; kind < KIND_COUNT; kind++)
        t->facts.kinds[kind] &= ~slot_bit(t, index);
}

void store_slot(struct translator *t, int32_t index, struct operand value) {
    forget_slot(t, index);
    asm_move(t->a, home_of(t, index), value);
    asm_emit(t->a, STORE, home_of(t, index), slot(t, index));
    t->facts.copies[home_index(t, index)] = t->base + index;
}

void set_constant(struct translator *t, int32_t index, sb_value value) {
    asm_constant(t->a, home_of(t, index), value);
    store_slot(t, index, in(home_of(t, index)));
    t->facts.kinds[KIND_FIXNUM] |= sb_is_fixnum(value) ? slot_bit(t, index) : 0;
}

void move_slot(struct translator *t, int32_t to, int32_t from) {
    if (to == from)
        return;
    store_slot(t, to, copy_or_slot(t, from));
    for (size_t kind = 0; kind < KIND_COUNT; kind++)
        t->facts.kinds[kind] |= t->facts.kinds[kind] & slot_bit(t, from) ? slot_bit(t, to) : 0;
}

void store_constant(struct assembler *a, struct operand place, const void *constant) {
    if (fits_32((intptr_t)constant)) {
        asm_number(a, STORE_NUMBER, place, (int32_t)(intptr_t)constant);
        return;
    }
    asm_constant(a, RDX, constant);
    asm_emit(a, STORE, RDX, place);
}

/* --- Types ------------------------------------------------------------------------------------ */

void test_tag(struct assembler *a, enum reg reg, int tag, int mask) {
    if (tag)
        asm_emit(a, LEA_32, RDX, at(reg, -tag));
    asm_number(a, TEST_BYTE, in(tag ? RDX : reg), mask);
}

void require_object(struct assembler *a, enum reg reg, const sb_type *type, label if_no_object,
                    label if_other) {
    test_tag(a, reg, SB_TAG_OBJECT, SB_TAG_MASK);
    asm_jump(a, NOT_EQUAL, if_no_object);
    asm_constant(a, RDX, type);
    asm_emit(a, CMP, RDX, at(reg, 0));
    asm_jump(a, NOT_EQUAL, if_other);
}

void require_kind(struct assembler *a, enum reg reg, enum kind kind, label otherwise) {
    if (kind == KIND_VECTOR)
        return require_object(a, reg, &vector_type, otherwise, otherwise);
    if (kind == KIND_PAIR)
        test_tag(a, reg, SB_TAG_PAIR, SB_TAG_MASK);
    else
        asm_number(a, TEST_BYTE, in(reg), SB_TAG_FIXNUM);
    asm_jump(a, kind == KIND_PAIR ? NOT_EQUAL : EQUAL, otherwise);
}
