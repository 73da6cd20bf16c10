/* Decides when code is worth translating. An instruction that counts, or that is an entry, has the
 * label of `native` in place of its own. */
#include "native/native.h"

#include <stdlib.h>

enum {
    /* Calls and turns of loops. Translating costs about as much as running that many. */
    USUAL_THRESHOLD = 400
};

uint64_t native_epoch;
struct registers (*native_run)(sb_interp *sb, sb_value *fp, const void *entry);
const void *native_untranslated;

/* The system has refused to make memory executable. */
static bool is_refused;

/* For tests: SWITCHBOARD_NATIVE_AFTER=1 translates everything at its first call. */
static int32_t threshold(void) {
    static int32_t chosen;
    if (!chosen) {
        const char *text = getenv("SWITCHBOARD_NATIVE_AFTER");
        long wanted = text ? strtol(text, NULL, 10) : 0;
        chosen = wanted > 0 && wanted < INT32_MAX ? (int32_t)wanted : USUAL_THRESHOLD;
    }
    return chosen;
}

void sb_set_native(sb_interp *sb, bool native) {
    sb->is_native_off = !native;
}

static void restore_labels(struct code *code) {
    code->native_count = 0;
    code->native_start = native_untranslated;
    for (size_t at = 0; at < code->length; at++) {
        code->start[at].label = site_label(&code->sites[at]);
        code->start[at].native = NULL;
    }
}

static void start_counting(struct code *code) {
    code->countdown = threshold();
    code->start[0].label = machine_labels()[OP_native];
    for (size_t at = 0; at < code->length; at++)
        if (code->sites[at].opcode == OP_loop)
            code->start[jump_target(&code->start[at]) - code->start].label =
                machine_labels()[OP_native];
}

void native_watch(sb_interp *sb, struct code *code) {
    if (native_is_possible && !is_refused && !sb->is_native_off)
        start_counting(code);
}

static void give_up_own(struct code *code) {
    bool is_watched = code->start[0].label == machine_labels()[OP_native];
    native_epoch += code->start[0].native != NULL;
    restore_labels(code);
    if (is_watched)
        start_counting(code);
}

void native_give_up_callers(struct code *code) {
    const struct weak_list *callers = code->callers;
    code->callers = NULL;
    for (size_t i = 0; callers && i < callers->count; i++)
        if (callers->links[i]->object)
            give_up_own(callers->links[i]->object);
}

void native_give_up(struct code *code) {
    give_up_own(code);
    native_give_up_callers(code);
}

void native_stop_guessing(struct code *code) {
    code->is_general = true;
    native_give_up(code);
}

static void translate(sb_interp *sb, struct code *code) {
    /* If memory runs out on the way, the code stays with the machine. */
    restore_labels(code);
    if (sb->is_native_off || is_refused)
        return;
    is_refused = !native_translate(sb, code);
    for (size_t at = 0; at < code->length; at++)
        if (code->start[at].native)
            code->start[at].label = machine_labels()[OP_native];
    if (code->start[0].native)
        code->native_count = (uint32_t)code->signature->required + 1;
}

void native_count(sb_interp *sb, sb_value *fp, const struct instruction *ip) {
    struct code *code = code_of(fp, ip);
    if (--code->countdown > 0)
        return;
    push_resume_frame(sb, fp, ip);
    translate(sb, code);
}
