/* The procedures of a record type. They are in the core because instructions stand in for them.
 * They also take a record of a type that extends this one: it has this one as its family, and its
 * fields start with these. */
#include "machine/code.h"
#include "values/heap.h"

static const struct primitive *self(sb_args args) {
    return sb_to_object(args.at[CALLEE_SLOT]);
}

static inline struct record *new_record(sb_interp *sb, sb_args args, size_t field_count) {
    struct record *record = heap_allocate(sb, sizeof *record + field_count * sizeof(sb_value));
    record->header.type = self(args)->record;
    return record;
}

/* The usual constructor, which takes all the fields in order. */
static sb_value construct(sb_interp *sb, sb_args args) {
    struct record *record = new_record(sb, args, args.count);
    for (size_t i = 0; i < args.count; i++)
        record->fields[i] = args.at[i];
    return sb_from_object(record);
}

/* The primitive's data is a vector of the field that each argument fills. */
static sb_value construct_partly(sb_interp *sb, sb_args args) {
    size_t count = ((struct record_class *)self(args)->record)->field_count;
    struct record *record = new_record(sb, args, count);
    for (size_t i = 0; i < count; i++)
        record->fields[i] = SB_FALSE;
    for (size_t i = 0; i < args.count; i++)
        record->fields[sb_fixnum_value(sb_vector_items(self(args)->data)[i])] = args.at[i];
    return sb_from_object(record);
}

static sb_value recognise(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(sb_is_a(args.at[0], self(args)->record));
}

static inline sb_value *field_of(sb_interp *sb, sb_args args) {
    sb_type *type = self(args)->record;
    struct record *record = sb_is_object(args.at[0], type) || sb_is_a(args.at[0], type)
                                ? sb_to_object(args.at[0])
                                : sb_object_arg(sb, args, 0, type);
    return &record->fields[self(args)->field];
}

static sb_value get_field(sb_interp *sb, sb_args args) {
    return *field_of(sb, args);
}

static sb_value set_field(sb_interp *sb, sb_args args) {
    *field_of(sb, args) = args.at[1];
    return SB_UNSPECIFIED;
}

static int32_t index_of(sb_interp *sb, sb_value record_type, sb_value field) {
    int32_t index = 0;
    for (sb_value rest = class_of(record_type)->fields; rest != SB_NIL;
         rest = sb_cdr(rest), index++)
        if (sb_car(rest) == field)
            return index;
    sb_error(sb, "the record type %s has no field %v\nIts fields are %v.",
             class_of(record_type)->type.name, field, class_of(record_type)->fields);
}

static struct primitive *make_procedure(sb_interp *sb, sb_value record_type, sb_value name,
                                        sb_primitive model, enum primop primop) {
    sb_primitive *definition = NEW(sb, sb_primitive);
    *definition = model;
    definition->name = sb_format(sb, "%s", sb_symbol_name(name));
    struct primitive *primitive = sb_to_object(sb_make_primitive(sb, definition, NULL));
    primitive->owner = NULL;
    primitive->record = sb_record_type_instances(record_type);
    primitive->primop = primop;
    return primitive;
}

sb_value sb_record_constructor(sb_interp *sb, sb_value record_type, sb_value name,
                               sb_value fields) {
    sb_args names = sb_list_to_args(sb, fields);
    sb_value indexes = sb_make_vector(sb, names.count, SB_FALSE);
    sb_value parameters = sb_open_output_bytes(sb, 0);
    bool fills_all_in_order = names.count == class_of(record_type)->field_count;
    for (size_t i = 0; i < names.count; i++) {
        int32_t index = index_of(sb, record_type, names.at[i]);
        sb_vector_items(indexes)[i] = sb_fixnum(index);
        fills_all_in_order &= (size_t)index == i;
        sb_write_text(sb, parameters, sb_format(sb, "%s%V", i ? " " : "", names.at[i]));
    }
    sb_primitive model = {NULL, fills_all_in_order ? construct : construct_partly,
                          sb_output_bytes(sb, parameters, NULL), "Makes a record."};
    struct primitive *primitive = make_procedure(
        sb, record_type, name, model, fills_all_in_order ? PRIMOP_record_of_one : PRIMOP_none);
    primitive->minimum = primitive->maximum = names.count;
    primitive->data = fills_all_in_order ? NULL : indexes;
    return sb_from_object(primitive);
}

sb_value sb_record_predicate(sb_interp *sb, sb_value record_type, sb_value name) {
    sb_primitive model = {NULL, recognise, "value", "Whether a value is this kind of record."};
    return sb_from_object(make_procedure(sb, record_type, name, model, PRIMOP_is_record));
}

sb_value sb_record_accessor(sb_interp *sb, sb_value record_type, sb_value name, sb_value field) {
    sb_primitive model = {NULL, get_field, "record", "Gives a field of a record."};
    struct primitive *primitive = make_procedure(sb, record_type, name, model, PRIMOP_field_ref);
    primitive->field = index_of(sb, record_type, field);
    return sb_from_object(primitive);
}

sb_value sb_record_modifier(sb_interp *sb, sb_value record_type, sb_value name, sb_value field) {
    sb_primitive model = {NULL, set_field, "record value", "Changes a field of a record."};
    struct primitive *primitive = make_procedure(sb, record_type, name, model, PRIMOP_field_set);
    primitive->field = index_of(sb, record_type, field);
    return sb_from_object(primitive);
}
