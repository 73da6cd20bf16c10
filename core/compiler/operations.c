/* Instructions that stand in for calls of primitives. */
#include "compiler/generate.h"
#include "values/heap.h"

/* The primitive that a call's operator means just now, unless that has been seen to change. */
static const struct primitive *primitive_of(const struct term *call) {
    const struct term *callee = call->parts[0];
    bool is_steady = callee->kind == TERM_GLOBAL && !callee->global->unstable;
    sb_value value = is_steady ? callee->global->value : constant_of(callee);
    return value && is_primitive(value) ? sb_to_object(value) : NULL;
}

static enum operation operation_of(const struct generator *g, const struct term *call) {
    const struct primitive *primitive =
        g->uses_operations && call->kind == TERM_CALL ? primitive_of(call) : NULL;
    size_t count = call->count - 1;
    if (!primitive || count < primitive->minimum || count > primitive->maximum)
        return OPERATION_none;
    return operation_for_count(primitive->operation, count);
}

bool is_operation(const struct generator *g, const struct term *call) {
    return operation_of(g, call) != OPERATION_none;
}

/* The global that the slow path finds the procedure in. A constant gets one of its own. */
static struct global *rely_on(struct generator *g, const struct term *callee) {
    if (callee->kind != TERM_GLOBAL) {
        struct global *fixed = NEW(g->sb, struct global);
        fixed->value = constant_of(callee);
        fixed->name = sb_symbol(((struct primitive *)fixed->value)->definition->name);
        return fixed;
    }
    callee->global->relied_on = callee->global->watched = true;
    g->has_guards = true;
    return callee->global;
}

static enum mode mode_for(enum operation operation, struct target target) {
    if (operation_table[operation].result == RESULT_VALUE)
        return target.kind == TARGET_RETURN ? MODE_RETURN : MODE_STORE;
    if (target.kind == TARGET_JUMP)
        return target.sense ? MODE_IF_TRUE : MODE_IF_FALSE;
    return MODE_STORE;
}

static void emit_operation(struct generator *g, const struct term *call, struct target target,
                           struct global *negation) {
    enum operation operation = operation_of(g, call);
    const struct term *operands[MOST_OPERANDS] = {NULL};
    size_t count = call->count - 1;
    bool mirrored = count == 2 && operation_table[operation].mirror != OPERATION_none &&
                    constant_of(call->parts[1]);
    for (size_t i = 0; i < count; i++)
        operands[i] = call->parts[mirrored ? count - i : i + 1];
    if (mirrored)
        operation = operation_table[operation].mirror;

    enum mode mode = mode_for(operation, target);
    struct instruction instruction = {.a = mode >= MODE_IF_TRUE ? target.label
                                                                : register_for(g, target)};
    bool on_records = operation_is_on_records(operation);
    if (on_records) {
        instruction.type = primitive_of(call)->record;
        instruction.d = primitive_of(call)->field;
    }
    bool has_constant = count == 2 && !on_records && constant_of(operands[1]);
    if (has_constant)
        instruction.value = constant_of(operands[--count]);
    int32_t *places[MOST_OPERANDS] = {&instruction.b, &instruction.c, &instruction.d};
    for (size_t i = 0; i < count; i++)
        *places[i] = generate_operand(g, operands[i]);

    struct global *callee = rely_on(g, call->parts[0]);
    struct site *site = emit(g, OPERATION_OPCODE(operation, mode, has_constant), instruction);
    site->callee = callee;
    site->negation = negation;
    site->mirrored = mirrored;
    if (mode == MODE_STORE)
        generate_delivery(g, instruction.a, target);
}

static bool is_test(const struct generator *g, const struct term *term) {
    enum operation operation = operation_of(g, term);
    return operation != OPERATION_none && operation_table[operation].result == RESULT_TEST;
}

bool generate_operation(struct generator *g, const struct term *call, struct target target) {
    enum operation operation = operation_of(g, call);
    if (operation == OPERATION_none)
        return false;
    if (operation == OPERATION_is_false && target.kind == TARGET_JUMP &&
        is_test(g, call->parts[1])) {
        target.sense = !target.sense;
        g->origin = call->parts[1]->origin;
        emit_operation(g, call->parts[1], target, rely_on(g, call->parts[0]));
    } else {
        emit_operation(g, call, target, NULL);
    }
    return true;
}
