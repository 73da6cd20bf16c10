/* Writes x86-64 instructions. Code goes in one of two sections: what usually runs, and the slow
 * paths that are laid out after it. */
#ifndef CORE_NATIVE_X86_64_ASSEMBLER_H
#define CORE_NATIVE_X86_64_ASSEMBLER_H

#include <switchboard.h>

enum reg {
    RAX,
    RCX,
    RDX,
    RBX,
    RSP,
    RBP,
    RSI,
    RDI,
    R8,
    R9,
    R10,
    R11,
    R12,
    R13,
    R14,
    R15,
    /* These share the numbering. */
    XMM0 = 0,
    XMM1 = 1
};

/* The low byte is the opcode, and the next one a prefix. */
enum mnemonic {
    /* It works on 64 bits, and its opcode follows 0F. */
    WIDE = 1 << 16,
    ESCAPED = 1 << 17,
    /* It works on the low byte of its operand. */
    BYTE = 1 << 18,

    LOAD = WIDE | 0x8B,
    LOAD_SIGNED_32 = WIDE | 0x63,
    LOAD_8 = ESCAPED | 0xB6,
    STORE = WIDE | 0x89,
    LEA = WIDE | 0x8D,
    LEA_32 = 0x8D,
    ADD = WIDE | 0x03,
    SUB = WIDE | 0x2B,
    CMP = WIDE | 0x3B,
    TEST = WIDE | 0x85,
    IMUL = WIDE | ESCAPED | 0xAF,
    TO_XMM = WIDE | ESCAPED | 0x6600 | 0x6E,
    FROM_XMM = WIDE | ESCAPED | 0x6600 | 0x7E,
    ADDSD = ESCAPED | 0xF200 | 0x58,
    MULSD = ESCAPED | 0xF200 | 0x59,
    SUBSD = ESCAPED | 0xF200 | 0x5C,
    DIVSD = ESCAPED | 0xF200 | 0x5E,
    UCOMISD = ESCAPED | 0x6600 | 0x2E
};

/* Instructions with a number or no second operand. The low bits go where a register would. */
enum with_number {
    ADD_NUMBER = 0,
    OR_NUMBER = 1,
    AND_NUMBER = 4,
    SUB_NUMBER = 5,
    CMP_NUMBER = 7,
    CMP_NUMBER_32 = 1 << 3 | 7,
    STORE_NUMBER = 2 << 3,
    TEST_BYTE = 3 << 3,
    ROTATE_LEFT = 4 << 3,
    ROTATE_RIGHT = 4 << 3 | 1,
    SHIFT_LEFT = 4 << 3 | 4,
    SHIFT_RIGHT = 4 << 3 | 7,
    DIVIDE = 5 << 3 | 6
};

/* Flipping the low bit gives the opposite. */
enum condition {
    OVERFLOW = 0x0,
    BELOW = 0x2,
    NOT_BELOW = 0x3,
    EQUAL = 0x4,
    NOT_EQUAL = 0x5,
    ABOVE = 0x7,
    UNORDERED = 0xA,
    LESS = 0xC,
    NOT_LESS = 0xD,
    NOT_GREATER = 0xE,
    GREATER = 0xF,
    /* For `asm_jump` and `asm_jump_through` alone. */
    ALWAYS = 0x10,
    AS_CALL = 0x11
};

/* A register, or the memory at `base + offset + index * 4`. */
struct operand {
    bool is_memory;
    bool has_index;
    enum reg base;
    enum reg index;
    int32_t offset;
};

static inline struct operand in(enum reg reg) {
    return (struct operand){.base = reg};
}

static inline struct operand at(enum reg base, ptrdiff_t offset) {
    return (struct operand){.is_memory = true, .base = base, .offset = (int32_t)offset};
}

/* 0 is no label. */
typedef uint32_t label;

enum section {
    HOT,
    COLD
};

struct assembler {
    sb_interp *sb;
    enum section section;
    struct bytes {
        uint8_t *at;
        size_t size;
        size_t capacity;
    } sections[2];
    /* Where each label is, and where each jump to one ends. */
    struct mark {
        enum section section;
        uint32_t offset;
        label label;
    } * labels, *jumps;
    size_t label_count;
    size_t jump_count;
    /* In the hot section: where the last plain jump ends, unless a label follows, and its index. */
    size_t last_jump_end;
    size_t last_jump;
};

void asm_emit(struct assembler *a, enum mnemonic mnemonic, enum reg reg, struct operand operand);
void asm_number(struct assembler *a, enum with_number mnemonic, struct operand operand,
                int32_t number);
/* A load that is left out if the operand is that very register. */
void asm_move(struct assembler *a, enum reg reg, struct operand operand);
void asm_constant(struct assembler *a, enum reg reg, const void *constant);
void asm_push(struct assembler *a, enum reg reg);
void asm_pop(struct assembler *a, enum reg reg);
void asm_return(struct assembler *a);

/* Pads with instructions that do nothing, up to a multiple of 16 bytes. */
void asm_align(struct assembler *a);

label asm_label(struct assembler *a);
/* For code that is written only if something jumps to it: makes the label, unless it exists. */
label asm_label_once(struct assembler *a, label *label);
void asm_place(struct assembler *a, label label);
void asm_jump(struct assembler *a, enum condition condition, label label);
/* Takes back the last instruction, if it is a jump to a label that is about to be placed. */
void asm_drop_jump_to(struct assembler *a, label label);
/* Jumps to or calls the address in an operand. */
void asm_jump_through(struct assembler *a, enum condition how, struct operand address);

size_t asm_size(const struct assembler *a);
/* How far a label is from the start of the code. */
size_t asm_offset(const struct assembler *a, label label);
/* Writes the code, which may lie anywhere. */
void asm_finish(const struct assembler *a, uint8_t *code);

static inline bool fits_32(intptr_t number) {
    return number == (int32_t)number;
}

#endif
