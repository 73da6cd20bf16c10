/* The stages that a call goes through on its way to a node. forms.h describes them. */
#include "eval/eval.h"
#include "eval/node.h"
#include "table/dispatch.h"
#include "values/heap.h"

enum {
    MOST_SKIPPED = 4
};

enum stage {
    STAGE_OPERATOR,
    STAGE_OPERANDS,
    STAGE_INVOCATION
};

/* One plugin's part in one stage. */
struct layer {
    sb_object header;
    sb_call_stage stage;
    sb_env *owner;
    /* The earlier handler of the same stage, which this one wraps; or NULL. */
    sb_value beneath;
};

static sb_type layer_type = {.name = "call-stage"};

/* What a call has still to go through. */
struct sb_call_rest {
    enum stage stage;
    /* The next handler of that stage, or NULL. */
    sb_value handler;
    struct progress {
        sb_value entries[STAGE_INVOCATION + 1];
        /* The operands as they were first analysed. */
        sb_nodes operands;
        bool has_operands;
        /* A call's node is built twice: with every stage, and then without those that have
         * `skips_primitives`. This is true the second time. */
        bool is_skipping;
        /* The `skips` functions of the stages that can be left out, ending in NULL. If one of those
         * stages has none, the fast node serves for primitives alone. */
        sb_assumption skips[MOST_SKIPPED + 1];
        size_t skipped;
        bool skips_only_primitives;
    } * progress;
};

static const char *const stage_names[] = {"operator", "operands", "invocation"};

static sb_value stack_layer(sb_interp *sb, sb_args args) {
    struct layer *layer = NEW(sb, struct layer);
    *layer = *(struct layer *)sb_primitive_data(args);
    layer->beneath = args.at[0] == SB_FALSE ? NULL : args.at[0];
    return sb_from_object(layer);
}

sb_value sb_call_stage_wrapper(sb_interp *sb, const sb_call_stage *stage) {
    static const sb_primitive wrapper = {"call-stage", stack_layer, "beneath",
                                         "Puts a stage of calls on top of another."};
    struct layer *layer = NEW(sb, struct layer);
    *layer = (struct layer){{&layer_type}, *stage, current_owner(sb), NULL};
    return primitive_anonymous(sb, &wrapper, sb_from_object(layer));
}

static sb_value entry_of(sb_interp *sb, sb_env *env, const char *name) {
    return language_entry(sb, env, operations.call, sb_tag(name));
}

sb_nodes sb_operands_in_order(sb_interp *sb, sb_env *env, sb_nodes *bindings, sb_nodes operands) {
    sb_value order = dispatch_has_call_entries(sb) ? entry_of(sb, env, "order") : NULL;
    if (!order || operands.count == 0)
        return operands;
    sb_list_builder positions = {0};
    for (size_t i = 0; i < operands.count; i++)
        sb_list_add(sb, &positions, sb_fixnum((intptr_t)i));
    sb_value chosen = sb_call(sb, order, SB_ARGS(sb_list_finish(&positions, SB_NIL)));
    sb_nodes ordered = {sb_allocate(sb, operands.count, sizeof(sb_node *)), operands.count};
    bool is_right = sb_list_length(chosen) == (ptrdiff_t)operands.count;
    for (sb_value rest = chosen; is_right && rest != SB_NIL; rest = sb_cdr(rest)) {
        size_t i = sb_is_fixnum(sb_car(rest)) ? (size_t)sb_fixnum_value(sb_car(rest)) : SIZE_MAX;
        is_right = i < operands.count && !ordered.at[i];
        if (is_right)
            ordered.at[i] = sb_node_once(sb, bindings, operands.at[i]);
    }
    if (!is_right)
        sb_error(sb,
                 "the entry for the order of %zu operands gave %v\nIt must give each of their "
                 "positions once.",
                 operands.count, chosen);
    return ordered;
}

static sb_node *build_layer(sb_interp *sb, const struct layer *layer, sb_call_parts call) {
    struct analysis *analysis = sb->analysis;
    sb_env *owner = analysis->owner;
    sb_value data = analysis->data;
    analysis->owner = layer->owner;
    analysis->data = layer->stage.data;
    sb_node *node = layer->stage.build(sb, call);
    analysis->owner = owner;
    analysis->data = data;
    return node;
}

/* The work between two stages is done here: analysing the operands, and putting them in order. */
static sb_node *start_next_stage(sb_interp *sb, sb_call_parts call) {
    struct progress *progress = call.rest->progress;
    sb_nodes bindings = {0};
    if (call.rest->stage == STAGE_INVOCATION)
        return sb_node_call(sb, call.callee, call.operands);
    if (call.rest->stage == STAGE_OPERANDS) {
        call.operands = sb_operands_in_order(sb, call.env, &bindings, call.operands);
    } else {
        if (!progress->has_operands)
            progress->operands = sb_eval_each(sb, sb_cdr(call.expression), call.env);
        progress->has_operands = true;
        call.operands = progress->operands;
    }
    enum stage stage = call.rest->stage + 1;
    call.rest = &(struct sb_call_rest){stage, progress->entries[stage], progress};
    return sb_node_with_all(sb, bindings, sb_next_stage(sb, call));
}

static void note_skipped(struct progress *progress, sb_assumption skips) {
    if (!skips || progress->skipped >= MOST_SKIPPED)
        progress->skips_only_primitives = true;
    else
        progress->skips[progress->skipped] = skips;
    progress->skipped++;
}

sb_node *sb_next_stage(sb_interp *sb, sb_call_parts call) {
    struct sb_call_rest rest = *call.rest;
    call.rest = &rest;
    while (rest.handler) {
        if (!sb_is_object(rest.handler, &layer_type))
            sb_error(sb, "the entry for the %s of calls is not a stage, but %v",
                     stage_names[rest.stage], rest.handler);
        const struct layer *layer = sb_to_object(rest.handler);
        rest.handler = layer->beneath;
        if (layer->stage.skips_primitives && !rest.progress->is_skipping)
            note_skipped(rest.progress, layer->stage.skips);
        if (!layer->stage.skips_primitives || !rest.progress->is_skipping)
            return build_layer(sb, layer, call);
    }
    return start_next_stage(sb, call);
}

bool has_instruction(SB_UNUSED sb_interp *sb, sb_value value) {
    return is_primitive(value) && ((struct primitive *)value)->primop != PRIMOP_none;
}

sb_node *sb_node_application(sb_interp *sb, sb_value expression, sb_env *env, sb_node *callee) {
    struct progress progress = {0};
    for (size_t i = 0; dispatch_has_call_entries(sb) && i < SB_COUNT(stage_names); i++)
        progress.entries[i] = entry_of(sb, env, stage_names[i]);
    struct sb_call_rest rest = {STAGE_OPERATOR, progress.entries[0], &progress};
    sb_node *general = sb_next_stage(sb, (sb_call_parts){expression, env, callee, {0}, &rest});
    if (!progress.skipped || !progress.has_operands || callee->kind != NODE_REFERENCE)
        return general;
    progress.is_skipping = true;
    sb_node *fast =
        sb_next_stage(sb, (sb_call_parts){expression, env, sb_node_as_is(sb, callee), {0}, &rest});
    if (!progress.skips_only_primitives) {
        sb_assumption *skips = memcpy(sb_allocate(sb, 1, sizeof progress.skips), progress.skips,
                                      sizeof progress.skips);
        general = node_assuming(sb, callee, skips, fast, general);
    }
    sb_node *of_primitive = node_of(sb, NODE_SEQUENCE, NULL, SB_NODES(fast));
    of_primitive->calls_primitive = true;
    return sb_node_assuming(sb, callee, has_instruction, of_primitive, general);
}
