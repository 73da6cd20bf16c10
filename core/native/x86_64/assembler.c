/* The encoding of x86-64 instructions, as volume 2 of Intel's manual gives it. */
#include "native/x86_64/assembler.h"

#include "values/heap.h"
#include <string.h>

static void add_bytes(struct assembler *a, uint64_t bytes, size_t count) {
    struct bytes *section = &a->sections[a->section];
    if (section->size + sizeof bytes > section->capacity) {
        section->capacity = 2 * section->capacity + 1024;
        uint8_t *larger = sb_allocate_plain(a->sb, section->capacity, 1);
        section->at = section->size ? memcpy(larger, section->at, section->size) : larger;
    }
    memcpy(section->at + section->size, &bytes, sizeof bytes);
    section->size += count;
}

static bool fits_8(int32_t number) {
    return number == (int8_t)number;
}

static void add_memory(struct assembler *a, unsigned reg, struct operand operand) {
    bool is_near = fits_8(operand.offset);
    bool has_second_byte = operand.has_index || (operand.base & 7) == RSP;
    add_bytes(a,
              (is_near ? 0x40 : 0x80) | (reg & 7) << 3 | (has_second_byte ? RSP : operand.base & 7),
              1);
    if (has_second_byte)
        add_bytes(a,
                  (operand.has_index ? 0x80 | (operand.index & 7) << 3 : RSP << 3) |
                      (operand.base & 7),
                  1);
    add_bytes(a, (uint32_t)operand.offset, is_near ? 1 : 4);
}

void asm_emit(struct assembler *a, enum mnemonic mnemonic, enum reg reg, struct operand operand) {
    unsigned prefix = mnemonic >> 8 & 0xFF;
    unsigned rex =
        (mnemonic & WIDE ? 8 : 0) | (reg >> 3) << 2 | (operand.index >> 3) << 1 | operand.base >> 3;
    add_bytes(a, prefix, prefix != 0);
    /* With no such prefix, the numbers of RSI and RDI would mean the second bytes of RDX and RBX.
     */
    add_bytes(a, 0x40 | rex, rex || (mnemonic & BYTE && !operand.is_memory && operand.base >= RSP));
    add_bytes(a, 0x0F, (mnemonic & ESCAPED) != 0);
    add_bytes(a, mnemonic & 0xFF, 1);
    if (operand.is_memory)
        add_memory(a, reg, operand);
    else
        add_bytes(a, 0xC0 | (reg & 7) << 3 | (operand.base & 7), 1);
}

void asm_number(struct assembler *a, enum with_number mnemonic, struct operand operand,
                int32_t number) {
    static const struct {
        unsigned opcode;
        size_t size;
    } groups[] = {{WIDE | 0x81, 4}, {0x81, 4},        {WIDE | 0xC7, 4},
                  {BYTE | 0xF6, 1}, {WIDE | 0xC1, 1}, {WIDE | 0xF7, 0}};
    size_t group = mnemonic >> 3;
    bool is_short = group <= 1 && fits_8(number);
    asm_emit(a, groups[group].opcode | (is_short ? 2 : 0), mnemonic & 7, operand);
    add_bytes(a, (uint32_t)number, is_short ? 1 : groups[group].size);
}

void asm_move(struct assembler *a, enum reg reg, struct operand operand) {
    if (operand.is_memory || operand.base != reg)
        asm_emit(a, LOAD, reg, operand);
}

void asm_constant(struct assembler *a, enum reg reg, const void *constant) {
    bool is_wide = (uintptr_t)constant > UINT32_MAX;
    add_bytes(a, (is_wide ? 0x48 : 0x40) | reg >> 3, is_wide || reg >= R8);
    add_bytes(a, 0xB8 | (reg & 7), 1);
    add_bytes(a, (uintptr_t)constant, is_wide ? 8 : 4);
}

void asm_push(struct assembler *a, enum reg reg) {
    add_bytes(a, 0x41, reg >= R8);
    add_bytes(a, 0x50 | (reg & 7), 1);
}

void asm_pop(struct assembler *a, enum reg reg) {
    add_bytes(a, 0x41, reg >= R8);
    add_bytes(a, 0x58 | (reg & 7), 1);
}

void asm_return(struct assembler *a) {
    add_bytes(a, 0xC3, 1);
}

void asm_align(struct assembler *a) {
    static const uint64_t fillers[] = {0,        0x90,       0x9066,   0x1F0F,  0x401F0F,
                                       0x441F0F, 0x441F0F66, 0x801F0F, 0x841F0F};
    for (size_t gap; (gap = -a->sections[a->section].size % 16) > 0;)
        add_bytes(a, fillers[gap < 8 ? gap : 8], gap < 8 ? gap : 8);
}

static struct mark here(const struct assembler *a, label label) {
    return (struct mark){a->section, (uint32_t)a->sections[a->section].size, label};
}

label asm_label(struct assembler *a) {
    a->labels = heap_grow(a->sb, a->labels, a->label_count, sizeof *a->labels);
    return (label)++a->label_count;
}

label asm_label_once(struct assembler *a, label *label) {
    if (!*label)
        *label = asm_label(a);
    return *label;
}

void asm_place(struct assembler *a, label label) {
    a->labels[label - 1] = here(a, label);
    if (a->section == HOT)
        a->last_jump_end = 0;
}

void asm_jump(struct assembler *a, enum condition condition, label label) {
    if (condition < ALWAYS)
        add_bytes(a, (0x80 | condition) << 8 | 0x0F, 2);
    else
        add_bytes(a, condition == ALWAYS ? 0xE9 : 0xE8, 1);
    add_bytes(a, 0, sizeof(int32_t));
    a->jumps = heap_grow(a->sb, a->jumps, a->jump_count, sizeof *a->jumps);
    if (condition == ALWAYS && a->section == HOT) {
        a->last_jump = a->jump_count;
        a->last_jump_end = a->sections[HOT].size;
    }
    a->jumps[a->jump_count++] = here(a, label);
}

void asm_drop_jump_to(struct assembler *a, label label) {
    if (a->last_jump_end != a->sections[HOT].size || a->jumps[a->last_jump].label != label)
        return;
    a->sections[HOT].size -= 1 + sizeof(int32_t);
    a->jumps[a->last_jump] = a->jumps[--a->jump_count];
    a->last_jump_end = 0;
}

void asm_jump_through(struct assembler *a, enum condition how, struct operand address) {
    asm_emit(a, 0xFF, how == AS_CALL ? 2 : 4, address);
}

static size_t offset_of(const struct assembler *a, struct mark mark) {
    return mark.offset + (mark.section == COLD ? a->sections[HOT].size : 0);
}

size_t asm_offset(const struct assembler *a, label label) {
    return offset_of(a, a->labels[label - 1]);
}

size_t asm_size(const struct assembler *a) {
    return a->sections[HOT].size + a->sections[COLD].size;
}

void asm_finish(const struct assembler *a, uint8_t *code) {
    memcpy(code, a->sections[HOT].at, a->sections[HOT].size);
    if (a->sections[COLD].size)
        memcpy(code + a->sections[HOT].size, a->sections[COLD].at, a->sections[COLD].size);
    for (size_t i = 0; i < a->jump_count; i++) {
        size_t end = offset_of(a, a->jumps[i]);
        int32_t distance = (int32_t)(asm_offset(a, a->jumps[i].label) - end);
        memcpy(code + end - sizeof distance, &distance, sizeof distance);
    }
}
