/* The slow paths that interrupt a frame between two instructions: a primop that must call its
 * primitive after all, and a poll that finds something to do. */
#include "machine/liveness.h"
#include "machine/primop_frames.h"
#include "native/native.h"
#include "values/heap.h"

sb_value *push_resume_frame(sb_interp *sb, sb_value *fp, const struct instruction *ip) {
    return push_resume_frame_at(sb, fp, ip, site_of(fp, ip));
}

void *machine_allocate(sb_interp *sb, sb_value *fp, const struct instruction *ip, size_t granules) {
    push_resume_frame(sb, fp, ip);
    return heap_allocate(sb, granules * GRANULE);
}

static struct registers resumed_registers(sb_value *resume_frame) {
    return (struct registers){resume_frame - distance_to_caller(resume_frame),
                              (const struct instruction *)resume_frame[RETURN_SLOT]};
}

/* The result will be in `resume_frame[0]`. */
static struct registers call_above(sb_interp *sb, sb_value *resume_frame,
                                   struct return_point *point, sb_value procedure, sb_args args) {
    sb_value *frame = resume_frame + FRAME_HEADER;
    frame[RETURN_SLOT] = (sb_value)&point->call;
    frame[CALLEE_SLOT] = procedure;
    for (size_t i = 0; i < args.count; i++)
        frame[i] = args.at[i];
    return machine_apply(sb, frame, args.count);
}

struct registers resume_interrupted(SB_UNUSED sb_interp *sb, sb_value *resume_frame) {
    return resumed_registers(resume_frame);
}

struct registers machine_poll(sb_interp *sb, sb_value *fp, const struct instruction *ip) {
    push_resume_frame(sb, fp, ip);
    stack_update_limit(sb);
    sb_check_interrupt(sb);
    if (sb->request->has_old_frames)
        liveness_drop_old_frames(sb);
    if (fp > sb->run->limit) {
        size_t live = (size_t)site_of(fp, ip)->live;
        fp = stack_spill(sb, fp, live, live);
    }
    if (is_scheduled(sb)) {
        sb_value *resume_frame = push_resume_frame(sb, fp, ip);
        sb_value thunk = sb->scheduler(sb);
        if (thunk)
            return call_above(sb, resume_frame, &return_points.interrupt, thunk, SB_NO_ARGS);
    }
    return (struct registers){fp, ip};
}

static struct registers branch(struct registers at, const struct site *site, bool truth) {
    bool jumps = truth == (opcode_mode(site->opcode) == MODE_IF_TRUE);
    at.ip = jumps ? jump_target(at.ip) : at.ip + 1;
    return at;
}

static inline struct registers finish_primop(sb_interp *sb, struct registers at,
                                             const struct site *site, sb_value result) {
    if (opcode_mode(site->opcode) == MODE_STORE) {
        at.fp[at.ip->a] = result;
        return (struct registers){at.fp, at.ip + 1};
    }
    if (opcode_mode(site->opcode) == MODE_RETURN)
        return deliver(at.fp, result);
    if (!site->negation || !site->negation->unstable)
        return branch(at, site, result != SB_FALSE);
    sb_value *resume_frame = push_resume_frame(sb, at.fp, at.ip);
    return call_above(sb, resume_frame, &return_points.negation, present_value(sb, site->negation),
                      SB_ARGS(result));
}

static struct registers call_in_place(sb_interp *sb, sb_value *fp, const struct instruction *ip,
                                      sb_value callee, sb_args args) {
    sb->run->tail_ip = ip;
    sb->run->tail_closure = fp[CALLEE_SLOT];
    fp[CALLEE_SLOT] = callee;
    for (size_t i = 0; i < args.count; i++)
        fp[i] = args.at[i];
    return machine_apply(sb, fp, args.count);
}

struct registers machine_call_instead(sb_interp *sb, sb_value *fp, const struct instruction *ip) {
    const struct site *site = site_of(fp, ip);
    sb_value *frame = push_primop_frame(sb, fp, ip, site);
    sb_value callee = frame[CALLEE_SLOT];
    sb_args args = {frame, site->argument_count};
    /* A test's result is returned by the instruction after it. */
    bool is_last = opcode_mode(site->opcode) == MODE_RETURN ||
                   (opcode_mode(site->opcode) == MODE_STORE &&
                    site[1].opcode == OP_return_register && ip[1].b == ip->a);
    /* The usual primitive leaves the frame in place, so that an error can show its variables. */
    if (is_last && !(is_primitive(callee) && ((struct primitive *)callee)->primop != PRIMOP_none))
        return call_in_place(sb, fp, ip, callee, args);
    if (!takes_count(callee, args.count))
        return machine_apply(sb, frame, args.count);
    sb_value result = call_primitive(sb, frame, args.count);
    return result == REQUEST ? machine_serve(sb, frame)
                             : finish_primop(sb, (struct registers){fp, ip}, site, result);
}

struct registers resume_primop(sb_interp *sb, sb_value *resume_frame) {
    struct registers at = resumed_registers(resume_frame);
    return finish_primop(sb, at, site_of(at.fp, at.ip), resume_frame[0]);
}

struct registers resume_negation(SB_UNUSED sb_interp *sb, sb_value *resume_frame) {
    struct registers at = resumed_registers(resume_frame);
    return branch(at, site_of(at.fp, at.ip), resume_frame[0] == SB_FALSE);
}
