/* What the parts of the x86-64 translator share.
 *
 *     translate.c    goes through a procedure's instructions, and joins the paths between them
 *     facts.c        what is known at each point: which values are in registers, and their types
 *     variables.c    moves, globals, boxes and closures
 *     calls.c        calls, and inlining
 *     primops.c      primops, with numbers.c and data.c for their common cases
 *     borders.c      the ways into native code, out of it, and from it to C
 *     slow_paths.c   the C functions that native code calls
 *     memory.c       executable memory
 *
 * Every value is written to its frame as soon as it is made. The processor's registers only hold
 * copies, so neither the machine nor the collector ever needs them.
 *
 * A Scheme call is also a `call` of the processor, which lets it predict the return. Those return
 * addresses too are only a copy of what the frames say, and can be dropped at any time. */
#ifndef CORE_NATIVE_X86_64_TRANSLATOR_H
#define CORE_NATIVE_X86_64_TRANSLATOR_H

#include "native/native.h"
#include "native/x86_64/assembler.h"

/* These keep their meaning throughout. RAX, RCX and RDX are for an instruction's own work, and the
 * others hold copies of slots. */
#define FRAME RBX
#define INTERPRETER R15
#define BIAS R12
/* The head of the free list that pairs come from. The interpreter has it only while C runs. */
#define FREE_PAIRS R14
/* The C stack as it was on entry: see borders.c. */
#define ENTRY_STACK RBP

enum {
    COPY_COUNT = 7
};

/* The types that are worth remembering. */
enum kind {
    KIND_PAIR,
    KIND_FIXNUM,
    KIND_VECTOR,
    KIND_COUNT
};

/* What is known at a point in the code. A *slot* is a register of the machine. Here it is counted
 * from FRAME, whichever inlined procedure it belongs to. */
struct facts {
    /* False if no path leads here. */
    bool is_reached;
    /* For each register that can hold a copy: of which slot, or NO_SLOT. */
    int32_t copies[COPY_COUNT];
    /* For each kind, a bit for each of the first 64 slots that holds such a value. */
    uint64_t kinds[KIND_COUNT];
};

#define NO_SLOT INT32_MIN

/* Where paths meet. */
struct junction {
    label label;
    /* What is true on all the paths so far. */
    struct facts facts;
    /* For the start of a loop: where its later turns start, and the slots that they assign. */
    label again;
    uint64_t assigned;
};

/* The translation of one procedure, or of one inlined call within it. */
struct translator {
    struct assembler *a;
    struct code *code;
    /* The instruction in hand. */
    const struct instruction *ip;
    const struct site *site;
    struct facts facts;
    /* One for each instruction. */
    struct junction *junctions;
    /* For each reason to leave the instruction in hand to the machine, a label once it is needed.
     */
    label departures[DEPARTURE_MASK + 1];
    struct whole *whole;

    /* For an inlined call: the translator whose instruction it is, the slot where its frame starts,
     * and where its returns go. */
    struct translator *caller;
    int32_t base;
    struct junction end;
};

/* What a procedure shares with the calls that are inlined in it. */
struct whole {
    struct code *code;
    label start;
    /* Subroutines, once they are needed: see borders.c. */
    label call_other, finish_primop;
    size_t inlined_length;
};

static inline size_t index_in_hand(const struct translator *t) {
    return (size_t)(t->ip - t->code->start);
}

static inline struct operand slot(const struct translator *t, int64_t index) {
    return at(FRAME, (t->base + index) * (ptrdiff_t)sizeof(sb_value));
}

static inline uint64_t slot_bit(const struct translator *t, int64_t index) {
    return (uint64_t)(t->base + index) < 64 ? (uint64_t)1 << (t->base + index) : 0;
}

/* translate.c */
void translate_body(struct translator *t, label *entries);
/* The label of the instruction that the one in hand jumps to. Call `join_jump` for it too. */
label jump_label(const struct translator *t);
void join_jump(struct translator *t);
/* Jumps back to the start of a loop, unless the machine must poll. */
void loop_to(struct translator *t, size_t target);
void return_value(struct translator *t, struct operand value);
/* Goes on at a junction, with what is true on all paths to it. */
void arrive_at(struct translator *t, struct junction *junction);

/* facts.c */
struct facts nothing_known(void);
void facts_join(struct facts *into, const struct facts *other);
void forget_slot(struct translator *t, int32_t index);
void forget_slots_from(struct translator *t, int32_t live);
void forget_copies(struct translator *t);
/* Loads each copy anew, as after a call of C. */
void reload_copies(struct translator *t);
/* The one register that may hold a copy of a slot. */
enum reg home_of(const struct translator *t, int64_t index);
/* Makes sure of that copy. */
enum reg fetch(struct translator *t, int64_t index);
/* The copy if there is one, and otherwise the slot. */
struct operand copy_or_slot(const struct translator *t, int64_t index);
void store_slot(struct translator *t, int32_t index, struct operand value);
void set_constant(struct translator *t, int32_t index, sb_value value);
void move_slot(struct translator *t, int32_t to, int32_t from);
/* Stores a constant in memory, by way of RDX if need be. */
void store_constant(struct assembler *a, struct operand place, const void *constant);
/* These two use RDX. The first sets the flags to EQUAL if a register has a tag. */
void test_tag(struct assembler *a, enum reg reg, int tag, int mask);
void require_object(struct assembler *a, enum reg reg, const sb_type *type, label if_no_object,
                    label if_other);
void require_kind(struct assembler *a, enum reg reg, enum kind kind, label otherwise);

/* variables.c */
void translate_variable(struct translator *t);
/* A free variable of the running closure. */
struct operand free_variable(struct translator *t, int64_t index);
/* Takes a small object from its free list into RAX, by way of RDX. */
void take_object(struct assembler *a, size_t granules, label if_empty);

/* calls.c */
void translate_call(struct translator *t);
/* Whether an instruction is a tail call that just starts its own procedure again. */
bool restarts(const struct translator *t, size_t at);

/* primops.c */
void translate_primop(struct translator *t);

/* borders.c */
/* Writes the code that `native_run` calls, once. False if the system refuses. */
bool prepare_way_in(sb_interp *sb);
/* What a procedure does before its first instruction. It gives the label for the machine's entry.
 */
label write_prologue(struct translator *t);
/* The label that leaves the instruction in hand to the machine, and then the code for those. */
label departure(struct translator *t, enum departure why);
void write_departures(struct translator *t);
/* An inlined call notes where it returns to only when something is about to look. */
void write_frames(const struct translator *t);
/* Does that, and passes the frame in RSI and the instruction in RDX. */
void pass_position(const struct translator *t);
/* Calls a C function with the interpreter as its first argument. It spoils the copies. */
void call_c(struct assembler *a, void (*function)(void));
void write_subroutines(struct translator *t);

/* slow_paths.c */
typedef sb_value (*primop_function)(sb_interp *sb, const struct instruction *ip, sb_value x,
                                    sb_value y, sb_value z);
extern const primop_function primop_functions[PRIMOP_COUNT];

static inline const struct instruction *departing(const struct instruction *ip,
                                                  enum departure why) {
    return (const struct instruction *)((uintptr_t)ip + why);
}

/* These two give the registers that the machine goes on with, or else no instruction, and a value
 * in place of the frame. */
struct registers native_finish_primop(sb_interp *sb, sb_value *fp, const struct instruction *ip,
                                      const struct site *site);
/* `result` is what the primitive gave, or NULL if the callee is still to be called. In place of a
 * value it gives the address of a closure's native code. */
struct registers native_finish_call(sb_interp *sb, sb_value *frame, size_t count, sb_value result,
                                    uint64_t epoch);

/* memory.c: gives the code's address, or NULL if the system refuses. The memory is freed once
 * `owner` has been collected, or never if that is NULL. */
const uint8_t *install_code(sb_interp *sb, const struct assembler *a, struct code *owner);

#endif
