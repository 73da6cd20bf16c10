/* (define-record-type name (constructor field ...) predicate (field accessor [modifier]) ...)
 *
 * Beyond the report: the constructor may be a bare name, which takes all the fields; it and the
 * predicate may be #f for none, or #t for make-NAME and NAME?; and a field may be a bare name.
 *
 * Each evaluation makes a new type. The procedures are the core's, which have instructions. */
#include <switchboard.h>

/* The data of each of these primitives is (name . field or fields). */
static sb_value make_type(sb_interp *sb, sb_args args) {
    sb_value data = sb_primitive_data(args);
    return sb_make_record_type(sb, sb_car(data), sb_cdr(data));
}

static sb_value make_constructor(sb_interp *sb, sb_args args) {
    sb_value data = sb_primitive_data(args);
    return sb_record_constructor(sb, args.at[0], sb_car(data), sb_cdr(data));
}

static sb_value make_predicate(sb_interp *sb, sb_args args) {
    return sb_record_predicate(sb, args.at[0], sb_car(sb_primitive_data(args)));
}

static sb_value make_accessor(sb_interp *sb, sb_args args) {
    sb_value data = sb_primitive_data(args);
    return sb_record_accessor(sb, args.at[0], sb_car(data), sb_cdr(data));
}

static sb_value make_modifier(sb_interp *sb, sb_args args) {
    sb_value data = sb_primitive_data(args);
    return sb_record_modifier(sb, args.at[0], sb_car(data), sb_cdr(data));
}

static const sb_primitive type_maker = {"make-record-type", make_type, "", "A new record type."};
static const sb_primitive constructor_maker = {"record-constructor", make_constructor, "type",
                                               "A constructor of records."};
static const sb_primitive predicate_maker = {"record-predicate", make_predicate, "type",
                                             "A test for records."};
static const sb_primitive accessor_maker = {"record-accessor", make_accessor, "type",
                                            "A reader of a field."};
static const sb_primitive modifier_maker = {"record-modifier", make_modifier, "type",
                                            "A writer of a field."};

/* One use of the form, while it is analysed. */
typedef struct record_definition {
    sb_env *env;
    /* The name of the type, without any angle brackets. */
    sb_value tag;
    /* The symbols of the fields in order, and by their identifiers. */
    sb_value fields;
    sb_map *field_symbols;
    /* The temporary that holds the type. */
    sb_node *type;
    sb_nodes definitions;
} record_definition;

static sb_value checked_name(sb_interp *sb, sb_value name) {
    if (!sb_is_identifier(name))
        sb_syntax_error(sb, name, "%v is not a name", name);
    return name;
}

static sb_value tag_for(sb_interp *sb, sb_value name) {
    sb_value symbol = sb_strip(sb, name);
    const char *text = sb_symbol_name(symbol);
    size_t size = sb_symbol_size(symbol);
    return size > 2 && text[0] == '<' && text[size - 1] == '>' ? sb_symbol_sized(text + 1, size - 2)
                                                               : symbol;
}

static sb_value field_name(sb_interp *sb, sb_value field) {
    if (!sb_is_pair(field))
        return checked_name(sb, field);
    if (sb_list_length(field) < 1 || sb_list_length(field) > 3)
        sb_syntax_error(sb, field, "a field is written (name accessor [modifier]), not %v", field);
    return checked_name(sb, sb_car(field));
}

/* A macro can give two fields names that differ only by renaming, and they must stay apart. */
static void name_fields(sb_interp *sb, record_definition *record, sb_value fields) {
    sb_list_builder symbols = {0};
    sb_map *taken = sb_make_map(sb);
    record->field_symbols = sb_make_map(sb);
    for (; fields != SB_NIL; fields = sb_cdr(fields)) {
        sb_value name = field_name(sb, sb_car(fields));
        if (sb_map_get(record->field_symbols, name))
            sb_syntax_error(sb, sb_car(fields), "the field %v stands twice", name);
        sb_value symbol = sb_strip(sb, name);
        if (sb_map_get(taken, symbol))
            symbol = sb_uninterned_symbol(sb, sb_symbol_name(symbol));
        sb_map_set(sb, taken, symbol, SB_TRUE);
        sb_map_set(sb, record->field_symbols, name, symbol);
        sb_list_add(sb, &symbols, symbol);
    }
    record->fields = sb_list_finish(&symbols, SB_NIL);
}

static void define_procedure(sb_interp *sb, record_definition *record, sb_value name,
                             const sb_primitive *maker, sb_value fields) {
    sb_value data = sb_cons(sb, sb_strip(sb, checked_name(sb, name)), fields);
    sb_node *callee = sb_node_constant(sb, sb_make_primitive(sb, maker, data));
    sb_node *procedure = sb_node_call(sb, callee, SB_NODES(record->type));
    sb_nodes_add(sb, &record->definitions, sb_node_define(sb, record->env, name, procedure));
}

static sb_value constructor_fields(sb_interp *sb, const record_definition *record,
                                   sb_value constructor) {
    if (sb_list_length(constructor) < 0)
        sb_syntax_error(sb, constructor, "a constructor is written (name field ...), not %v",
                        constructor);
    sb_list_builder symbols = {0};
    sb_map *taken = sb_make_map(sb);
    for (sb_value rest = sb_cdr(constructor); rest != SB_NIL; rest = sb_cdr(rest)) {
        sb_value symbol = sb_map_get(record->field_symbols, sb_car(rest));
        if (!symbol)
            sb_syntax_error(sb, constructor, "%v is not one of the fields %v", sb_car(rest),
                            record->fields);
        if (sb_map_get(taken, symbol))
            sb_syntax_error(sb, constructor, "the field %v stands twice", symbol);
        sb_map_set(sb, taken, symbol, SB_TRUE);
        sb_list_add(sb, &symbols, symbol);
    }
    return sb_list_finish(&symbols, SB_NIL);
}

static void define_constructor(sb_interp *sb, record_definition *record, sb_value constructor) {
    if (constructor == SB_TRUE)
        constructor = sb_symbol(sb_format(sb, "make-%s", sb_symbol_name(record->tag)));
    if (sb_is_pair(constructor))
        define_procedure(sb, record, sb_car(constructor), &constructor_maker,
                         constructor_fields(sb, record, constructor));
    else if (constructor != SB_FALSE)
        define_procedure(sb, record, constructor, &constructor_maker, record->fields);
}

static void define_predicate(sb_interp *sb, record_definition *record, sb_value predicate) {
    if (predicate == SB_TRUE)
        predicate = sb_symbol(sb_format(sb, "%s?", sb_symbol_name(record->tag)));
    if (predicate != SB_FALSE)
        define_procedure(sb, record, predicate, &predicate_maker, SB_NIL);
}

static void define_field(sb_interp *sb, record_definition *record, sb_value field) {
    sb_value symbol = sb_map_get(record->field_symbols, field_name(sb, field));
    if (sb_list_length(field) >= 2)
        define_procedure(sb, record, sb_list_ref(field, 1), &accessor_maker, symbol);
    if (sb_list_length(field) == 3)
        define_procedure(sb, record, sb_list_ref(field, 2), &modifier_maker, symbol);
}

static sb_value type_name(sb_interp *sb, sb_value type) {
    if (sb_list_length(type) > 1)
        sb_syntax_error(sb, type,
                        "a record type cannot have a parent or options\nGive just its name.");
    return checked_name(sb, sb_list_length(type) == 1 ? sb_car(type) : type);
}

static sb_node *build_define_record_type(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_value name = type_name(sb, sb_list_ref(expression, 1));
    sb_value fields = sb_list_tail(expression, 4);
    record_definition record = {
        .env = env, .tag = tag_for(sb, name), .type = sb_node_temporary(sb)};
    name_fields(sb, &record, fields);
    sb_nodes_add(sb, &record.definitions, sb_node_define(sb, env, name, record.type));
    define_constructor(sb, &record, sb_list_ref(expression, 2));
    define_predicate(sb, &record, sb_list_ref(expression, 3));
    for (; fields != SB_NIL; fields = sb_cdr(fields))
        define_field(sb, &record, sb_car(fields));
    sb_value maker = sb_make_primitive(sb, &type_maker, sb_cons(sb, record.tag, record.fields));
    return sb_node_with(sb, record.type,
                        sb_node_call(sb, sb_node_constant(sb, maker), (sb_nodes){0}),
                        sb_node_sequence(sb, record.definitions));
}

static const sb_form define_record_type_form = {
    .shape = "(define-record-type type constructor predicate field ...)",
    .help = "Defines a new type with named fields, and the procedures that make and use it.",
    .build = build_define_record_type,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("define-record-type"),
           sb_form_handler(sb, &define_record_type_form));
}

SB_PLUGIN(.name = "define-record-type", .description = "Defines record types.", .install = install);
