/* Translates a procedure's instructions in one pass, from first to last. */
#include "native/x86_64/translator.h"

const bool native_is_possible = true;

static size_t target_of(const struct translator *t, size_t at) {
    return (size_t)(jump_target(&t->code->start[at]) - t->code->start);
}

/* --- Jumps ------------------------------------------------------------------------------------ */

label jump_label(const struct translator *t) {
    return asm_label_once(t->a, &t->junctions[target_of(t, index_in_hand(t))].label);
}

void join_jump(struct translator *t) {
    facts_join(&t->junctions[target_of(t, index_in_hand(t))].facts, &t->facts);
}

static void jump_to(struct translator *t, struct junction *junction) {
    asm_jump(t->a, ALWAYS, asm_label_once(t->a, &junction->label));
    facts_join(&junction->facts, &t->facts);
    t->facts.is_reached = false;
}

void arrive_at(struct translator *t, struct junction *junction) {
    if (!junction->label)
        return;
    asm_place(t->a, junction->label);
    facts_join(&t->facts, &junction->facts);
}

/* A loop keeps the variables that it assigns in registers, and takes nothing else for granted. Only
 * the newest few count, so that no two want the same register. */
static bool is_loop_variable(const struct translator *t, size_t start, int32_t index) {
    int32_t live = t->code->sites[start].live;
    return index >= 0 && index >= live - COPY_COUNT && index < live &&
           t->junctions[start].assigned & slot_bit(t, index);
}

static void fetch_loop_variables(struct translator *t, size_t start) {
    int32_t live = t->code->sites[start].live;
    for (int32_t index = live - COPY_COUNT; index < live; index++)
        if (is_loop_variable(t, start, index))
            fetch(t, index);
}

void loop_to(struct translator *t, size_t target) {
    fetch_loop_variables(t, target);
    asm_emit(t->a, CMP, FRAME, at(INTERPRETER, offsetof(sb_interp, stack_limit)));
    asm_jump(t->a, ABOVE ^ 1, t->junctions[target].again);
    asm_jump(t->a, ALWAYS, departure(t, TO_RUN_IT));
    t->facts.is_reached = false;
}

void return_value(struct translator *t, struct operand value) {
    if (t->caller) {
        store_slot(t, RETURN_SLOT, value);
        return jump_to(t, &t->end);
    }
    asm_move(t->a, RAX, value);
    asm_return(t->a);
    t->facts.is_reached = false;
}

static void translate_control(struct translator *t, int opcode) {
    switch (opcode) {
    case OP_jump:
        return jump_to(t, &t->junctions[target_of(t, index_in_hand(t))]);
    case OP_jump_if_true:
    case OP_jump_if_false:
        asm_number(t->a, CMP_NUMBER, copy_or_slot(t, t->ip->b), (int32_t)(intptr_t)SB_FALSE);
        asm_jump(t->a, opcode == OP_jump_if_true ? NOT_EQUAL : EQUAL, jump_label(t));
        return join_jump(t);
    case OP_loop:
        move_slot(t, t->ip->c, t->ip->d);
        return loop_to(t, target_of(t, index_in_hand(t)));
    case OP_return_register:
        return return_value(t, copy_or_slot(t, t->ip->b));
    case OP_return_constant:
        asm_constant(t->a, RAX, t->ip->value);
        return return_value(t, in(RAX));
    default:
        translate_call(t);
    }
}

static void translate_instruction(struct translator *t, bool is_wanted) {
    const struct site *site = t->site;
    if (site->is_broken && site->bail) {
        jump_to(t, &t->junctions[(ptrdiff_t)index_in_hand(t) + site->bail]);
    } else if (site->is_broken || !is_wanted) {
        asm_jump(t->a, ALWAYS, departure(t, TO_RUN_IT));
        t->facts.is_reached = false;
    } else if (opcode_is_primop(site->opcode)) {
        translate_primop(t);
    } else if (site->opcode >= OP_jump) {
        translate_control(t, site->opcode);
    } else {
        translate_variable(t);
    }
}

/* --- Planning --------------------------------------------------------------------------------- */

/* Code for failed assumptions is not worth translating until one has failed. */
static size_t wanted_length(const struct code *code) {
    size_t length = 0;
    for (size_t at = 0; at < code->length; at++) {
        if (code->sites[at].is_broken)
            return code->length;
        length += !code->sites[at].is_cold;
    }
    return length;
}

/* It only guides the choice of what to keep in registers, so the commonest cases are enough. */
static uint64_t likely_assigned(const struct translator *t, size_t from, size_t to) {
    uint64_t assigned = 0;
    for (size_t at = from; at <= to; at++) {
        const struct instruction *ip = &t->code->start[at];
        int opcode = t->code->sites[at].opcode;
        if (opcode_is_primop(opcode) ? opcode_mode(opcode) == MODE_STORE : opcode == OP_move_two)
            assigned |= slot_bit(t, ip->a);
        if (at == to || opcode == OP_move || opcode == OP_move_two)
            assigned |= slot_bit(t, ip->c);
    }
    return assigned;
}

/* The one pass meets the target of a backward jump before the jump, so it must be warned. */
static void find_backward_jumps(struct translator *t, size_t length) {
    enum {
        MOST_EXAMINED = 200
    };
    for (size_t at = 0; at < length; at++) {
        const struct site *site = &t->code->sites[at];
        size_t target = opcode_jumps(site->opcode) ? target_of(t, at) : 0;
        struct junction *junction = &t->junctions[target];
        if (site->opcode == OP_loop || restarts(t, at)) {
            asm_label_once(t->a, &junction->again);
            junction->assigned |= target + MOST_EXAMINED > at ? likely_assigned(t, target, at) : 0;
        } else if (opcode_jumps(site->opcode) && target <= at) {
            asm_label_once(t->a, &junction->label);
            junction->facts = nothing_known();
        }
        if (site->is_broken && site->bail < 0) {
            asm_label_once(t->a, &t->junctions[(ptrdiff_t)at + site->bail].label);
            t->junctions[(ptrdiff_t)at + site->bail].facts = nothing_known();
        }
    }
}

/* --- Entries ---------------------------------------------------------------------------------- */

static void start_loop(struct translator *t) {
    struct junction *junction = &t->junctions[index_in_hand(t)];
    if (!t->facts.is_reached)
        t->facts = nothing_known();
    fetch_loop_variables(t, index_in_hand(t));
    struct facts facts = nothing_known();
    for (size_t i = 0; i < COPY_COUNT; i++) {
        int32_t copy = t->facts.copies[i];
        if (copy != NO_SLOT && is_loop_variable(t, index_in_hand(t), copy - t->base))
            facts.copies[i] = copy;
    }
    t->facts = facts;
    asm_align(t->a);
    asm_place(t->a, junction->again);
}

/* The machine may have come by any path, so the way in checks what the code here takes as known. */
static label make_entry(struct translator *t) {
    struct assembler *a = t->a;
    label inside = asm_label(a);
    label entry = asm_label(a);
    if (!t->facts.is_reached)
        t->facts = nothing_known();
    asm_place(a, inside);
    a->section = COLD;
    asm_place(a, entry);
    for (enum kind kind = 0; kind < KIND_COUNT; kind++) {
        for (uint64_t known = t->facts.kinds[kind]; known; known &= known - 1) {
            asm_emit(a, LOAD, RAX, slot(t, __builtin_ctzll(known)));
            require_kind(a, RAX, kind, departure(t, TO_RUN_IT));
        }
    }
    reload_copies(t);
    asm_jump(a, ALWAYS, inside);
    a->section = HOT;
    return entry;
}

static bool is_entry(const struct translator *t, size_t at) {
    const struct site *sites = t->code->sites;
    return t->junctions[at].again || opcode_calls(sites[at - 1].opcode) || sites[at - 1].is_broken;
}

/* `entries` is NULL for an inlined call. The machine goes on in the callee's own translation. */
void translate_body(struct translator *t, label *entries) {
    size_t length = wanted_length(t->code);
    t->junctions = sb_allocate_plain(t->a->sb, t->code->length, sizeof *t->junctions);
    memset(t->junctions, 0, t->code->length * sizeof *t->junctions);
    find_backward_jumps(t, length);
    for (size_t at = 0; at < t->code->length; at++) {
        t->ip = &t->code->start[at];
        t->site = &t->code->sites[at];
        arrive_at(t, &t->junctions[at]);
        if (t->junctions[at].again)
            start_loop(t);
        if (entries && at > 0 && at < length && is_entry(t, at))
            entries[at] = make_entry(t);
        if (t->facts.is_reached)
            translate_instruction(t, at < length);
        write_departures(t);
    }
}

bool native_translate(sb_interp *sb, struct code *code) {
    if (!prepare_way_in(sb))
        return false;
    struct assembler a = {.sb = sb};
    struct whole whole = {.code = code, .start = asm_label(&a)};
    struct translator t = {
        .a = &a, .code = code, .ip = code->start, .facts = nothing_known(), .whole = &whole};
    label *entries = sb_allocate(sb, code->length, sizeof(label));
    entries[0] = write_prologue(&t);
    translate_body(&t, entries);
    write_subroutines(&t);
    const uint8_t *start = install_code(sb, &a, code);
    for (size_t i = 0; start && i < code->length; i++)
        code->start[i].native = entries[i] ? start + asm_offset(&a, entries[i]) : NULL;
    code->native_start = start ? start : native_untranslated;
    return start != NULL;
}
