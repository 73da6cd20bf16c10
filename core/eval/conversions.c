/* Applying the entries `operand` and `test`. Each value passes through the first on its way to a
 * call, and through the second on its way to a branch. In `lazy`, that is where a thunk is forced.
 * Here too are the nodes that bypass them, which the code that does the forcing needs. */
#include "eval/eval.h"
#include "eval/node.h"
#include "table/dispatch.h"

sb_node *sb_node_as_is(sb_interp *sb, sb_node *node) {
    if (node->is_final)
        return node;
    sb_node *final = node_of(sb, NODE_SEQUENCE, NULL, SB_NODES(node));
    final->is_final = true;
    return final;
}

sb_node *sb_node_direct_call(sb_interp *sb, sb_node *callee, sb_nodes operands) {
    sb_nodes parts = {0};
    sb_nodes_add(sb, &parts, callee->is_final ? callee->parts[0] : callee);
    for (size_t i = 0; i < operands.count; i++)
        sb_nodes_add(sb, &parts,
                     operands.at[i]->is_final ? operands.at[i]->parts[0] : operands.at[i]);
    return node_of(sb, NODE_CALL, NULL, parts);
}

static const struct primitive *self(sb_args args) {
    return sb_to_object(args.at[CALLEE_SLOT]);
}

static sb_value has_type(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(sb_is_a(args.at[0], self(args)->record));
}

static sb_value field_of(sb_interp *sb, sb_args args) {
    const struct record *object = sb_object_arg(sb, args, 0, self(args)->record);
    return object->fields[self(args)->field];
}

static sb_node *inspection(sb_interp *sb, const sb_primitive *definition, enum primop primop,
                           sb_node *value, sb_type *type, size_t index) {
    struct primitive *primitive = sb_to_object(primitive_anonymous(sb, definition, NULL));
    primitive->primop = primop;
    primitive->record = type;
    primitive->field = (int32_t)index;
    return sb_node_direct_call(sb, sb_node_constant(sb, sb_from_object(primitive)),
                               SB_NODES(value));
}

sb_node *sb_node_has_type(sb_interp *sb, sb_node *value, sb_type *type) {
    static const sb_primitive test = {"has-type?", has_type, "value", "Tests a value's type."};
    return sb_node_as_is(sb, inspection(sb, &test, PRIMOP_is_record, value, type, 0));
}

sb_node *sb_node_field(sb_interp *sb, sb_node *object, sb_type *type, size_t index) {
    static const sb_primitive get = {"field", field_of, "object", "Gives a field of an object."};
    return inspection(sb, &get, PRIMOP_field_ref, object, type, index);
}

static sb_value convert_one_type(sb_interp *sb, sb_args args) {
    return sb_is_a(args.at[0], self(args)->record) ? sb_tail_call(sb, sb_primitive_data(args), args)
                                                   : args.at[0];
}

sb_value sb_for_type(sb_interp *sb, sb_type *type, sb_value procedure) {
    static const sb_primitive converter = {"convert", convert_one_type, "value",
                                           "Converts values of one type, and no others."};
    sb_value made = primitive_anonymous(sb, &converter, procedure);
    ((struct primitive *)made)->record = type;
    return made;
}

/* Builds `(if (thunk? value) (force value) value)`, with the converter's type and procedure, so
 * other values cost no call. The result of a primitive needs no test: its arguments were converted,
 * so it has no such value to give back. */
static sb_node *convert_type(sb_interp *sb, const struct primitive *converter, sb_node *node) {
    if (node->is_final || node->calls_primitive)
        return node;
    if (node->kind == NODE_ASSUMING)
        return node_assuming(sb, node->parts[0], node->assumptions,
                             convert_type(sb, converter, node->parts[1]),
                             convert_type(sb, converter, node->parts[2]));
    sb_nodes bindings = {0};
    sb_node *value = sb_node_once(sb, &bindings, node);
    sb_node *call = sb_node_direct_call(sb, sb_node_constant(sb, converter->data), SB_NODES(value));
    sb_node *test = sb_node_has_type(sb, value, converter->record)->parts[0];
    return sb_node_with_all(sb, bindings,
                            node_of(sb, NODE_BRANCH, NULL, SB_NODES(test, call, value)));
}

static const struct primitive *as_converter(sb_value entry) {
    const struct primitive *primitive = is_primitive(entry) ? sb_to_object(entry) : NULL;
    return primitive && primitive->function == convert_one_type ? primitive : NULL;
}

sb_node *node_as_operand(sb_interp *sb, sb_node *node) {
    if (node->is_final)
        return node->parts[0];
    if (node->kind == NODE_CONSTANT || node->kind == NODE_PROCEDURE)
        return node;
    sb_value entry = language_entry_for(sb, sb_form_env(sb), operations.operand, &any_type);
    if (!entry)
        return node;
    return as_converter(entry)
               ? convert_type(sb, as_converter(entry), node)
               : sb_node_direct_call(sb, sb_node_constant(sb, entry), SB_NODES(node));
}

sb_node *sb_node_as_operand(sb_interp *sb, sb_node *node) {
    return sb_node_as_is(sb, node_as_operand(sb, node));
}

sb_node *node_as_test(sb_interp *sb, sb_node *node) {
    if (node->is_final)
        return node->parts[0];
    sb_value entry = language_entry_for(sb, sb_form_env(sb), operations.test, &any_type);
    if (entry && !as_converter(entry))
        return sb_node_call(sb, sb_node_constant(sb, entry), SB_NODES(node));
    return entry ? convert_type(sb, as_converter(entry), node) : node;
}
