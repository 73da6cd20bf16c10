/* The frames for the call that a primop stands in for. Every operation on a big integer or a ratio
 * comes this way, from the machine or from native code, so these are inline. */
#ifndef CORE_MACHINE_PRIMOP_FRAMES_H
#define CORE_MACHINE_PRIMOP_FRAMES_H

#include "machine/errors.h"
#include "machine/run.h"

static inline sb_value *push_resume_frame_at(sb_interp *sb, sb_value *fp,
                                             const struct instruction *ip,
                                             const struct site *site) {
    intptr_t distance = site->live + FRAME_HEADER;
    sb_value *resume_frame = fp + distance;
    resume_frame[RETURN_SLOT] = (sb_value)ip;
    resume_frame[CALLEE_SLOT] = sb_fixnum(distance);
    sb->run->frame = sb->run->top = resume_frame;
    sb->run->tail_ip = NULL;
    return resume_frame;
}

static inline sb_value present_value(sb_interp *sb, const struct global *global) {
    if (!global->value)
        error_unbound(sb, global->name);
    return global->value;
}

/* Its arguments are in the order that the program wrote them. */
static inline sb_value *push_primop_frame(sb_interp *sb, sb_value *fp, const struct instruction *ip,
                                          const struct site *site) {
    sb_value *frame = push_resume_frame_at(sb, fp, ip, site) + FRAME_HEADER;
    frame[RETURN_SLOT] = (sb_value)&return_points.primop.call;
    frame[CALLEE_SLOT] = present_value(sb, site->callee);
    for (size_t i = 0; i < site->argument_count; i++) {
        if (site->operand_for[i] == 1)
            frame[i] = opcode_has_constant(site->opcode) ? ip->value : fp[ip->c];
        else
            frame[i] = fp[site->operand_for[i] == 0 ? ip->b : ip->d];
    }
    return frame;
}

#endif
