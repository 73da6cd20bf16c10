/* The borders of native code: the way in from the machine, the way back, and calls of C.
 *
 * Around ENTRY_STACK, the C stack holds these words. The return addresses of calls lie below. */
#include "native/x86_64/translator.h"

enum {
    DEEPEST_STACK = 16,
    EPOCH_ON_ENTRY = 8,
    /* Where to jump in order to leave, with the frame in FRAME and the instruction in RDX. */
    WAY_OUT = 0,
    /* Where a frame that was already there on entry returns to. */
    FIRST_RETURN = -8,

    /* Beyond this many bytes of return addresses, they are dropped. */
    MOST_STACK = 16 << 10
};

static void leave_native(struct assembler *a) {
    asm_jump_through(a, ALWAYS, at(ENTRY_STACK, WAY_OUT));
}

static struct operand free_pairs(void) {
    return at(INTERPRETER, offsetof(sb_interp, free_lists[1]));
}

static void call_address(struct assembler *a, struct operand address) {
    asm_emit(a, STORE, FREE_PAIRS, free_pairs());
    asm_emit(a, LOAD, RDI, in(INTERPRETER));
    asm_emit(a, LOAD, R13, in(RSP));
    asm_number(a, AND_NUMBER, in(RSP), -16);
    asm_jump_through(a, AS_CALL, address);
    asm_emit(a, LOAD, RSP, in(R13));
    asm_emit(a, LOAD, FREE_PAIRS, free_pairs());
}

void call_c(struct assembler *a, void (*function)(void)) {
    asm_constant(a, RAX, (const void *)function);
    call_address(a, in(RAX));
}

static struct operand frame_word(int index) {
    return at(FRAME, index * (ptrdiff_t)sizeof(sb_value));
}

/* --- The way in ------------------------------------------------------------------------------- */

/* Does what `deliver` does, and gives the next instruction in RDX. */
static void write_return_by_frame(struct assembler *a) {
    asm_emit(a, LOAD, RDX, frame_word(RETURN_SLOT));
    asm_emit(a, STORE, RAX, frame_word(RETURN_SLOT));
    asm_emit(a, LOAD_SIGNED_32, RCX, at(RDX, offsetof(struct instruction, a)));
    asm_number(a, SHIFT_LEFT, in(RCX), 3);
    asm_emit(a, SUB, FRAME, in(RCX));
    asm_number(a, ADD_NUMBER, in(RDX), sizeof(struct instruction));
}

/* Jumps to `found` with the native code of the instruction in RDX in RCX, if it has some. */
static void look_for_entry(struct assembler *a, label found) {
    asm_emit(a, LOAD, RCX, at(RDX, offsetof(struct instruction, native)));
    asm_emit(a, TEST, RCX, in(RCX));
    asm_jump(a, NOT_EQUAL, found);
}

/* Runs native code from RCX on an empty stack of return addresses, and then on in each caller. */
static void write_run(struct assembler *a, label finished) {
    label next = asm_label(a);
    asm_emit(a, LOAD, RSP, in(ENTRY_STACK));
    asm_constant(a, RAX, &native_epoch);
    asm_emit(a, LOAD, RAX, at(RAX, 0));
    asm_emit(a, STORE, RAX, at(ENTRY_STACK, EPOCH_ON_ENTRY));
    asm_place(a, next);
    asm_jump_through(a, AS_CALL, in(RCX));
    write_return_by_frame(a);
    look_for_entry(a, next);
    asm_jump(a, ALWAYS, finished);
}

/* After a continuation, the machine would only send us straight back. */
static void go_on_if_entry(struct assembler *a, label run, label finished) {
    asm_number(a, TEST_BYTE, in(RDX), DEPARTURE_MASK);
    asm_jump(a, NOT_EQUAL, finished);
    asm_number(a, CMP_NUMBER, at(INTERPRETER, offsetof(sb_interp, scheduler)), 0);
    asm_jump(a, NOT_EQUAL, finished);
    look_for_entry(a, run);
}

static void write_way_in(struct assembler *a) {
    static const enum reg saved[] = {RBX, RBP, R12, R13, R14, R15};
    label inside = asm_label(a);
    label run = asm_label(a);
    label finished = asm_label(a);
    for (size_t i = 0; i < SB_COUNT(saved); i++)
        asm_push(a, saved[i]);
    asm_emit(a, LEA, RAX, at(RSP, -MOST_STACK));
    asm_push(a, RAX);
    asm_push(a, RAX);
    /* The address that this call pushes is the way out. */
    asm_jump(a, AS_CALL, inside);
    go_on_if_entry(a, run, finished);
    asm_place(a, finished);
    asm_emit(a, STORE, FREE_PAIRS, free_pairs());
    asm_emit(a, LOAD, RAX, in(FRAME));
    asm_emit(a, LEA, RSP, at(ENTRY_STACK, DEEPEST_STACK + sizeof(void *)));
    for (size_t i = SB_COUNT(saved); i-- > 0;)
        asm_pop(a, saved[i]);
    /* After dropped return addresses, the processor would predict a `ret` wrongly. */
    asm_pop(a, RCX);
    asm_jump_through(a, ALWAYS, in(RCX));

    asm_place(a, inside);
    asm_emit(a, LOAD, ENTRY_STACK, in(RSP));
    asm_emit(a, LOAD, INTERPRETER, in(RDI));
    asm_emit(a, LOAD, FRAME, in(RSI));
    asm_emit(a, LOAD, RCX, in(RDX));
    asm_constant(a, BIAS, (const void *)FLOAT_BIAS);
    asm_emit(a, LOAD, FREE_PAIRS, free_pairs());
    asm_place(a, run);
    write_run(a, finished);
}

bool prepare_way_in(sb_interp *sb) {
    if (native_run)
        return true;
    struct assembler *a = &(struct assembler){.sb = sb};
    label untranslated = asm_label(a);
    write_way_in(a);
    asm_place(a, untranslated);
    asm_emit(a, LEA, RDX, at(RCX, offsetof(struct code, start) + TO_POLL));
    leave_native(a);
    const uint8_t *start = install_code(sb, a, NULL);
    native_run = (struct registers(*)(sb_interp *, sb_value *, const void *))start;
    native_untranslated = start ? start + asm_offset(a, untranslated) : NULL;
    return start != NULL;
}

label write_prologue(struct translator *t) {
    struct assembler *a = t->a;
    label entry = asm_label(a);
    label too_deep = asm_label(a);
    label body = asm_label(a);
    asm_place(a, t->whole->start);
    /* Native code calls a procedure that has a rest parameter only with nothing for that. */
    if (t->code->signature->has_rest)
        store_constant(a, slot(t, (int64_t)t->code->signature->required), SB_NIL);
    asm_emit(a, CMP, FRAME, at(INTERPRETER, offsetof(sb_interp, stack_limit)));
    asm_jump(a, ABOVE, departure(t, TO_POLL));
    asm_place(a, entry);
    asm_emit(a, CMP, RSP, at(ENTRY_STACK, DEEPEST_STACK));
    asm_jump(a, BELOW, too_deep);
    asm_place(a, body);
    a->section = COLD;
    asm_place(a, too_deep);
    asm_emit(a, LEA, RSP, at(ENTRY_STACK, FIRST_RETURN));
    asm_jump(a, ALWAYS, body);
    a->section = HOT;
    return entry;
}

/* --- The way out ------------------------------------------------------------------------------ */

void write_frames(const struct translator *t) {
    for (; t->caller; t = t->caller)
        store_constant(t->a, slot(t, RETURN_SLOT), t->caller->ip);
}

void pass_position(const struct translator *t) {
    write_frames(t);
    asm_emit(t->a, LEA, RSI, slot(t, 0));
    asm_constant(t->a, RDX, t->ip);
}

label departure(struct translator *t, enum departure why) {
    return asm_label_once(t->a, &t->departures[why]);
}

void write_departures(struct translator *t) {
    t->a->section = COLD;
    for (enum departure why = 0; why <= DEPARTURE_MASK; why++) {
        if (!t->departures[why])
            continue;
        asm_place(t->a, t->departures[why]);
        t->departures[why] = 0;
        write_frames(t);
        if (t->caller)
            asm_emit(t->a, LEA, FRAME, slot(t, 0));
        asm_constant(t->a, RDX, departing(t->ip, why));
        leave_native(t->a);
    }
    t->a->section = HOT;
}

/* --- Subroutines ------------------------------------------------------------------------------ */

/* After a function of slow_paths.c: goes on only if that gave no instruction. */
static void leave_if_asked(struct assembler *a) {
    label stay = asm_label(a);
    asm_emit(a, TEST, RDX, in(RDX));
    asm_jump(a, EQUAL, stay);
    asm_emit(a, LOAD, FRAME, in(RAX));
    leave_native(a);
    asm_place(a, stay);
}

/* What the machine notes when a callee that is no closure takes over a frame. It loads the run
 * into RSI. */
static void write_tail_note(struct assembler *a) {
    label noted = asm_label(a);
    asm_emit(a, LOAD, RSI, at(INTERPRETER, offsetof(sb_interp, run)));
    asm_emit(a, STORE, RCX, at(RSI, offsetof(struct run, tail_ip)));
    asm_emit(a, TEST, RCX, in(RCX));
    asm_jump(a, EQUAL, noted);
    asm_emit(a, LOAD, RCX, frame_word(CALLEE_SLOT));
    asm_emit(a, STORE, RCX, at(RSI, offsetof(struct run, tail_closure)));
    asm_emit(a, STORE, RAX, frame_word(CALLEE_SLOT));
    asm_place(a, noted);
}

/* It returns the primitive's value, unless that is a request or this code is now out of date. */
static void write_primitive_call(struct assembler *a, label not_primitive, label unfinished) {
    require_object(a, RAX, &primitive_type, not_primitive, not_primitive);
    asm_emit(a, CMP, RDI, at(RAX, offsetof(struct primitive, minimum)));
    asm_jump(a, BELOW, not_primitive);
    asm_emit(a, CMP, RDI, at(RAX, offsetof(struct primitive, maximum)));
    asm_jump(a, ABOVE, not_primitive);
    asm_emit(a, STORE, FRAME, at(RSI, offsetof(struct run, frame)));
    asm_emit(a, LOAD, RDX, in(RDI));
    asm_emit(a, ADD, RDI, in(RDI));
    asm_emit(a, LEA, RCX, (struct operand){true, true, FRAME, RDI, 0});
    asm_emit(a, STORE, RCX, at(RSI, offsetof(struct run, top)));
    asm_emit(a, LOAD, RSI, in(FRAME));
    call_address(a, at(RAX, offsetof(struct primitive, function)));
    asm_number(a, CMP_NUMBER, in(RAX), (int32_t)(intptr_t)REQUEST);
    asm_jump(a, EQUAL, unfinished);
    asm_constant(a, RCX, &native_epoch);
    asm_emit(a, LOAD, RCX, at(RCX, 0));
    asm_emit(a, CMP, RCX, at(ENTRY_STACK, EPOCH_ON_ENTRY));
    asm_jump(a, NOT_EQUAL, unfinished);
    asm_return(a);
}

/* Stands in for the callee in RAX, which is anything but a translated closure. RDI has the number
 * of arguments, and RCX the instruction if it is a tail call. */
static void write_call_other(struct assembler *a) {
    label not_primitive = asm_label(a);
    label unfinished = asm_label(a);
    write_tail_note(a);
    write_primitive_call(a, not_primitive, unfinished);
    asm_place(a, not_primitive);
    asm_constant(a, RAX, NULL);
    asm_emit(a, LOAD, RDX, in(RDI));
    asm_place(a, unfinished);
    asm_emit(a, LOAD, RSI, in(FRAME));
    asm_emit(a, LOAD, RCX, in(RAX));
    asm_emit(a, LOAD, R8, at(ENTRY_STACK, EPOCH_ON_ENTRY));
    call_c(a, (void (*)(void))native_finish_call);
    leave_if_asked(a);
    asm_jump_through(a, ALWAYS, in(RAX));
}

void write_subroutines(struct translator *t) {
    struct assembler *a = t->a;
    if (t->whole->call_other) {
        asm_align(a);
        asm_place(a, t->whole->call_other);
        write_call_other(a);
    }
    if (t->whole->finish_primop) {
        asm_place(a, t->whole->finish_primop);
        call_c(a, (void (*)(void))native_finish_primop);
        leave_if_asked(a);
        asm_return(a);
    }
}
