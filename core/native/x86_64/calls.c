/* Native code for calls.
 *
 * A callee starts with FRAME on its own frame and its closure in RAX, and returns with its value in
 * RAX. Its caller then moves FRAME back, and stores the value.
 *
 * A call of a global procedure takes it for granted that the name keeps its meaning, and a small
 * callee is translated in the place of the call. If the name is redefined, the translation is given
 * up. */
#include "native/x86_64/translator.h"

enum {
    /* In instructions: of one callee, and of all that are inlined in one procedure. */
    MOST_INLINED = 12,
    MOST_INLINED_IN_ALL = 100,
    MOST_NESTED = 2
};

/* Where a call finds its procedure. */
enum source {
    IN_SLOT,
    IN_FREE_VARIABLE,
    IN_GLOBAL,
    IN_INSTRUCTION
};

static enum source source_of(int opcode) {
    if (opcode == OP_tail_call_library)
        return IN_GLOBAL;
    return opcode - (opcode_calls(opcode) ? OP_call : OP_tail_call);
}

/* The closure that a call is sure to enter with no more ado, or NULL. */
static sb_value steady_callee(const struct instruction *ip, int opcode) {
    sb_value callee = source_of(opcode) == IN_INSTRUCTION ? ip->value : NULL;
    if (source_of(opcode) == IN_GLOBAL && !ip->global->unstable)
        callee = ip->global->value;
    return is_closure(callee) && as_closure(callee)->code->arity == (size_t)ip->b ? callee : NULL;
}

static void rely_on(struct translator *t, struct code *callee) {
    sb_interp *sb = t->a->sb;
    if (source_of(t->site->opcode) == IN_GLOBAL)
        guards_watch(sb, t->ip->global);
    weak_list_add(sb, &callee->callers, code_link(sb, t->whole->code));
    if (!callee->native_start)
        callee->native_start = native_untranslated;
}

bool restarts(const struct translator *t, size_t at) {
    int opcode = t->code->sites[at].opcode;
    sb_value callee = opcode == OP_tail_call_global || opcode == OP_tail_call_constant
                          ? steady_callee(&t->code->start[at], opcode)
                          : NULL;
    /* Closures that share their code may differ in their free variables. */
    return callee && as_closure(callee)->code == t->code && t->code->capture_count == 0;
}

/* --- Inlining --------------------------------------------------------------------------------- */

/* How many instructions inlining a callee adds, or 0 if it should be called. */
static size_t inlined_length(const struct translator *t, const struct code *callee) {
    size_t depth = 0;
    size_t length = 0;
    for (const struct translator *outer = t->caller; outer; outer = outer->caller)
        if (++depth == MOST_NESTED || callee == t->code)
            return 0;
    for (size_t at = 0; at < callee->length; at++) {
        const struct site *site = &callee->sites[at];
        length += !site->is_cold;
        if (length > MOST_INLINED || site->is_broken ||
            site->live + 2 * FRAME_HEADER > MOST_INLINED_SLOTS / MOST_NESTED)
            return 0;
    }
    return t->whole->inlined_length + length <= MOST_INLINED_IN_ALL ? length : 0;
}

/* The callee uses the very slots that it would if it were called, so the machine can take over. */
static void inline_call(struct translator *t, sb_value callee) {
    struct translator inner = {.a = t->a,
                               .code = as_closure(callee)->code,
                               .facts = t->facts,
                               .whole = t->whole,
                               .caller = t,
                               .base = t->base + t->ip->a};
    set_constant(&inner, CALLEE_SLOT, callee);
    translate_body(&inner, NULL);
    asm_drop_jump_to(t->a, inner.end.label);
    arrive_at(&inner, &inner.end);
    t->facts = inner.facts;
    forget_slots_from(t, t->ip->a + CALLEE_SLOT);
}

/* --- Real calls ------------------------------------------------------------------------------- */

/* A tail call in an inlined procedure is a call for the processor, since the code goes on. */
static enum condition how_to_go(const struct translator *t) {
    return opcode_calls(t->site->opcode) || t->caller ? AS_CALL : ALWAYS;
}

/* Where the callee's frame starts. */
static int32_t new_frame(const struct translator *t) {
    return opcode_calls(t->site->opcode) ? t->ip->a : 0;
}

/* With the callee in RAX. A tail call of anything but a closure leaves that to `call_other`. */
static void move_to_new_frame(struct translator *t, bool stores_callee) {
    if (opcode_calls(t->site->opcode))
        store_constant(t->a, slot(t, t->ip->a + RETURN_SLOT), t->ip);
    if (stores_callee)
        asm_emit(t->a, STORE, RAX, slot(t, new_frame(t) + CALLEE_SLOT));
    if (how_to_go(t) == AS_CALL)
        asm_emit(t->a, LEA, FRAME, slot(t, new_frame(t)));
}

static void load_code(struct assembler *a) {
    asm_emit(a, LOAD, RCX, at(RAX, (ptrdiff_t)offsetof(struct closure, code) - SB_TAG_CLOSURE));
}

static void go_to_steady(struct translator *t, sb_value callee) {
    asm_constant(t->a, RAX, callee);
    move_to_new_frame(t, true);
    if (as_closure(callee)->code == t->whole->code)
        return asm_jump(t->a, how_to_go(t), t->whole->start);
    load_code(t->a);
    asm_jump_through(t->a, how_to_go(t), at(RCX, offsetof(struct code, native_start)));
}

/* Loads the procedure into RAX, and gives what it is just now if that is known. */
static sb_value load_callee(struct translator *t) {
    const struct instruction *ip = t->ip;
    switch (source_of(t->site->opcode)) {
    case IN_SLOT:
        asm_move(t->a, RAX, copy_or_slot(t, ip->e));
        return NULL;
    case IN_FREE_VARIABLE:
        asm_move(t->a, RAX, free_variable(t, ip->e));
        return NULL;
    case IN_GLOBAL:
        asm_constant(t->a, RAX, ip->global);
        asm_emit(t->a, LOAD, RAX, at(RAX, offsetof(struct global, value)));
        return ip->global->value;
    default:
        asm_constant(t->a, RAX, ip->value);
        return ip->value;
    }
}

static void go_to_any(struct translator *t) {
    struct assembler *a = t->a;
    bool is_tail = !opcode_calls(t->site->opcode);
    label returned = asm_label(a);
    sb_value likely = load_callee(t);
    if (!likely || is_closure(likely)) {
        label other = asm_label(a);
        test_tag(a, RAX, SB_TAG_CLOSURE, SB_TAG_MASK);
        asm_jump(a, NOT_EQUAL, other);
        load_code(a);
        asm_number(a, CMP_NUMBER_32, at(RCX, offsetof(struct code, native_count)), t->ip->b + 1);
        asm_jump(a, NOT_EQUAL, other);
        move_to_new_frame(t, true);
        asm_jump_through(a, how_to_go(t), at(RCX, offsetof(struct code, native_start)));
        a->section = COLD;
        asm_place(a, other);
    }
    asm_emit(a, TEST, RAX, in(RAX));
    asm_jump(a, EQUAL, departure(t, TO_RUN_IT));
    move_to_new_frame(t, !is_tail);
    asm_constant(a, RDI, (const void *)(intptr_t)t->ip->b);
    asm_constant(a, RCX, is_tail ? t->ip : NULL);
    asm_jump(a, how_to_go(t), asm_label_once(a, &t->whole->call_other));
    if (a->section == COLD && how_to_go(t) == AS_CALL)
        asm_jump(a, ALWAYS, returned);
    a->section = HOT;
    asm_place(a, returned);
}

static void note_library_call(struct translator *t) {
    size_t note = offsetof(sb_interp, library_call);
    store_constant(t->a, at(INTERPRETER, note + offsetof(struct library_call, origin)),
                   t->site->origin);
    asm_emit(t->a, LOAD, RDX, slot(t, RETURN_SLOT));
    asm_emit(t->a, STORE, RDX, at(INTERPRETER, note + offsetof(struct library_call, returns_to)));
    asm_emit(t->a, LOAD, RDX, slot(t, CALLEE_SLOT));
    asm_emit(t->a, STORE, RDX, at(INTERPRETER, note + offsetof(struct library_call, closure)));
}

static void take_result(struct translator *t) {
    asm_emit(t->a, LEA, FRAME, at(FRAME, -(t->base + new_frame(t)) * (ptrdiff_t)sizeof(sb_value)));
    forget_copies(t);
    forget_slots_from(t, new_frame(t) + RETURN_SLOT);
    if (opcode_calls(t->site->opcode))
        store_slot(t, t->ip->a + RETURN_SLOT, in(RAX));
    else
        return_value(t, in(RAX));
}

static void make_call(struct translator *t, sb_value steady) {
    write_frames(t);
    if (t->site->opcode == OP_tail_call_library)
        note_library_call(t);
    if (steady)
        go_to_steady(t, steady);
    else
        go_to_any(t);
    if (how_to_go(t) == AS_CALL)
        take_result(t);
    else
        t->facts.is_reached = false;
}

void translate_call(struct translator *t) {
    sb_value callee = steady_callee(t->ip, t->site->opcode);
    struct code *code = callee ? as_closure(callee)->code : NULL;
    size_t length = code && opcode_calls(t->site->opcode) ? inlined_length(t, code) : 0;
    move_slot(t, t->ip->c, t->ip->d);
    if (code)
        rely_on(t, code);
    t->whole->inlined_length += length;
    if (restarts(t, index_in_hand(t)))
        loop_to(t, 0);
    else if (length > 0)
        inline_call(t, callee);
    else
        make_call(t, callee);
    /* The collector may empty these while the call waits. */
    for (uint64_t dead = t->site->dead; dead; dead &= dead - 1)
        forget_slot(t, __builtin_ctzll(dead));
}
