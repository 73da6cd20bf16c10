/* The tables that describe the instructions. */
#include "machine/instructions.h"

#include <string.h>

const struct instruction_info instruction_table[FIRST_OPERATION_OPCODE] = {
#define INSTRUCTION(name, text) {#name, text},
#define UNARY(name, offer, result, mirror)
#define BINARY UNARY
#define TERNARY UNARY
#include "machine/instructions.def"
};

const struct operation_info operation_table[OPERATION_COUNT] = {
#define INSTRUCTION(name, text)
#define UNARY(name, offer, result, mirror) {#name, offer, 1, RESULT_##result, OPERATION_##mirror},
#define BINARY(name, offer, result, mirror) {#name, offer, 2, RESULT_##result, OPERATION_##mirror},
#define TERNARY(name, offer, result, mirror) {#name, offer, 3, RESULT_##result, OPERATION_##mirror},
#include "machine/instructions.def"
};

bool opcode_jumps(int opcode) {
    if (opcode_is_operation(opcode))
        return opcode_mode(opcode) >= MODE_IF_TRUE;
    return opcode >= OP_jump && opcode <= OP_loop;
}

enum operation operation_offered_as(const char *offer) {
    enum operation operation = 0;
    while (operation < OPERATION_COUNT && strcmp(operation_table[operation].offer, offer) != 0)
        operation++;
    return operation;
}

enum operation operation_for_count(enum operation first, size_t count) {
    for (enum operation operation = first; operation < OPERATION_COUNT; operation++) {
        if (strcmp(operation_table[operation].offer, operation_table[first].offer) != 0)
            break;
        if (operation_table[operation].operand_count == count)
            return operation;
    }
    return OPERATION_none;
}
