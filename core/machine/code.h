/* Compiled code, closures and primitives.
 *
 * A frame is a row of registers on the stack. `frame[0]` onwards holds the arguments and then the
 * local variables and temporaries. `frame[-1]` is the procedure, and `frame[-2]` the instruction
 * that called it. The procedure's result replaces `frame[-2]`, which is a register of the caller.
 */
#ifndef CORE_MACHINE_CODE_H
#define CORE_MACHINE_CODE_H

#include "environments/env.h"
#include "machine/instructions.h"
#include "values/layout.h"

enum {
    RETURN_SLOT = -2,
    CALLEE_SLOT = -1,
    FRAME_HEADER = 2,
    /* How far beyond a frame those of the procedures that are inlined in it may reach. */
    MOST_INLINED_SLOTS = 32
};

struct registers;

struct instruction {
    /* The address of its code in execute.c. */
    const void *label;
    /* A jump's `a` is its distance in bytes. A call's `a` is where the new frame starts. */
    int32_t a, b, c, d;
    union {
        sb_value value;
        struct global *global;
        struct code *code;
        sb_type *type;
        void *subject;
        int64_t e;
        struct registers (*resume)(sb_interp *sb, sb_value *frame);
    };
    /* Its machine code, if it has been translated and the machine may go on there. */
    const void *native;
};

static inline const struct instruction *jump_target(const struct instruction *ip) {
    return (const struct instruction *)((const char *)ip + ip->a);
}

/* A local variable that code can see, for error reports and the debugger. */
struct local {
    /* NULL for the variable that holds an open frame. */
    sb_value name;
    /* Its value, if that is always the same. */
    sb_value constant;
    /* Otherwise its register, or with `is_free` its index among the closure's free variables. */
    int32_t place;
    bool is_free;
    bool boxed;
    /* For a local procedure that has no closure, and so no value: its source. */
    const struct signature *inlined;
    const struct local *outer;
};

/* What only the slow paths need to know about an instruction. */
struct site {
    /* The list in the program that it came from, or NULL. */
    sb_value origin;
    /* For a primop: the variable whose procedure it stands in for. */
    struct global *callee;
    /* For a test whose branch was reversed: the variable that held `not`. */
    struct global *negation;
    /* The variables in scope, innermost first. */
    const struct local *locals;
    /* How many registers are in use. */
    int32_t live;
    /* If the code from here on assumes something of a global: how many instructions further on the
     * code that does not assume it starts. Otherwise 0. */
    int32_t bail;
    /* For a call: a bit for each of the first 64 registers whose value is not needed afterwards. */
    uint64_t dead;
    uint16_t opcode;
    /* Whether it was put out of the way, as code that is unlikely ever to run. */
    bool is_cold;
    /* Whether a global that it relies on has changed. */
    bool is_broken;
    /* For a primop: whether the callee is a wrapper around the primitive, and which operand
     * holds each argument of the call. */
    bool is_wrapped;
    uint8_t argument_count;
    uint8_t operand_for[MOST_OPERANDS];
};

/* What a procedure's source says about it. */
struct signature {
    /* An identifier, or NULL. */
    sb_value name;
    size_t required;
    bool has_rest;
    /* A top-level form, compiled as a procedure of no arguments. */
    bool is_top_level;
    /* A thunk that the core made around part of another procedure. */
    bool is_hidden;
    /* Whether its body reports to observers. */
    bool is_observed;
    /* Its first argument, which `parameters` does not show, is the environment of its caller. */
    bool is_dynamic;
    /* An operand that waits to be evaluated. Its calls make no frame. */
    bool is_delayed;
    /* For a top-level form: whether it is likely to run more than once. */
    bool is_repeated;
    sb_value parameters;
    /* The scope of its parameters, or NULL for a top-level form. */
    sb_env *scope;
    /* NULL where the procedure was built from nodes. */
    sb_value body;
    /* The environment that it is made in, if that is known, and the top-level one. */
    sb_env *env;
    sb_env *top;
    /* Which free variable holds the open frame that it was made in, or -1. */
    int frame_capture;
    /* For the compiler: the procedure's terms, if it is a wrapper. */
    const struct procedure *wrapper;
};

/* A closure's free variable comes from a register of the frame that makes it, or from a free
 * variable of that frame's own closure. */
struct capture {
    bool is_free;
    int32_t index;
};

struct code {
    /* The one argument count that needs no further work, or ARITY_SLOW. */
    size_t arity;
    /* Where native code is called, and one more than the argument count for that, or else 0. */
    const void *native_start;
    uint32_t native_count;
    /* How many more calls and turns of loops it takes to get some. */
    int32_t countdown;
    /* Whether its native code has met other numbers than small integers, and so stopped guessing.
     */
    bool is_general;
    struct translation *translation;
    /* The code whose translations call this code directly, or hold a copy of it. */
    struct weak_list *callers;
    /* How other code's lists refer to this, once one does. */
    struct weak_link *link;
    struct signature *signature;
    struct site *sites;
    size_t length;
    struct capture *captures;
    size_t capture_count;
    /* A procedure is compiled when it is first called. Until then it has just these. */
    struct code *(*compile)(sb_interp *sb, void *source);
    void *source;
    /* Those of its variables that can be read without its frame. */
    const struct local *free_locals;
    /* A tool may give a closure other code for a while. Frames of either may then be pending, so
     * these form a ring. */
    struct code *other;
    struct instruction start[];
};

#define ARITY_SLOW SIZE_MAX

struct closure {
    struct code *code;
    sb_value free[];
};

static inline struct closure *as_closure(sb_value value) {
    return (struct closure *)((uintptr_t)value - SB_TAG_CLOSURE);
}

/* The environment that it was made in, if that is global or an open frame. */
static inline sb_env *closure_env(const struct closure *closure) {
    const struct signature *signature = closure->code->signature;
    return signature->frame_capture >= 0 ? sb_to_env(closure->free[signature->frame_capture])
                                         : signature->env;
}

static inline sb_value closure_value(struct closure *closure) {
    return (sb_value)((uintptr_t)closure + SB_TAG_CLOSURE);
}

static inline void closure_compile(sb_interp *sb, struct closure *closure) {
    if (closure->code->compile)
        closure->code = closure->code->compile(sb, closure->code->source);
}

/* The code that a frame is running, and the site of an instruction there. */
static inline struct code *code_of(const sb_value *frame, const struct instruction *ip) {
    struct code *code = as_closure(frame[CALLEE_SLOT])->code;
    while (code->other && (ip < code->start || ip >= code->start + code->length))
        code = code->other;
    return code;
}

static inline const struct site *site_of(const sb_value *frame, const struct instruction *ip) {
    const struct code *code = code_of(frame, ip);
    return &code->sites[ip - code->start];
}

struct primitive {
    sb_object header;
    sb_function function;
    size_t minimum;
    size_t maximum;
    const sb_primitive *definition;
    /* What errors call it, or NULL for one that the core calls on its own behalf. */
    const char *name;
    sb_value data;
    /* The environment of the plugin that made it, or NULL. */
    sb_env *owner;
    /* The first primop that may stand in for it, or PRIMOP_none. */
    enum primop primop : 16;
    /* A call of it is never made a tail call. */
    bool keeps_caller;
    /* For the primops that take them: a record's type and field, or the like for a frame. */
    int32_t field;
    union {
        sb_type *record;
        void *subject;
    };
};

static inline bool is_primitive(sb_value value) {
    return sb_is_object(value, &primitive_type);
}

static inline bool primitive_takes(const struct primitive *primitive, size_t count) {
    return count >= primitive->minimum && count <= primitive->maximum;
}

/* A primitive of the core's own, which errors do not name. */
sb_value primitive_anonymous(sb_interp *sb, const sb_primitive *definition, sb_value data);

/* The address in execute.c of each opcode's code. After the last comes the code that makes a
 * primop call its variable's present value. */
const void *const *machine_labels(void);

/* The label that makes the machine itself do what an instruction now does. */
static inline const void *site_label(const struct site *site) {
    return machine_labels()[!site->is_broken ? site->opcode : site->bail ? OP_bail : OPCODE_COUNT];
}

/* Says that code with a frame of this many registers may run from now on. */
void machine_expect_frame(sb_interp *sb, size_t size);

/* How lists that must not keep some code alive refer to it. */
struct weak_link *code_link(sb_interp *sb, struct code *code);

/* Says that native code relies on the closure in a global. */
void guards_watch(sb_interp *sb, struct global *global);

/* Says that `code` has primops that rely on a list of globals keeping their values. */
void guards_add(sb_interp *sb, struct code *code, sb_value globals);

#endif
