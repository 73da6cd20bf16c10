/* (define-structure name field ...)
 * (define-structure (name option ...) field ...)
 *
 * MIT Scheme's short way to define a record type. For a `point` with a field `x` it defines
 * `make-point`, `point?`, `copy-point`, `point-x` and `set-point-x!`. A field may be written
 * (x initial-value). The options are (constructor name [(field ...)]), (conc-name prefix),
 * (predicate name) and (copier name). */
#include <switchboard.h>

typedef struct structure {
    sb_value name;
    sb_value fields;
    /* The hidden procedure that takes all the fields. */
    sb_value construct;
    const char *prefix;
    sb_value predicate;
    sb_value copier;
    sb_list_builder constructors;
} structure;

static sb_value named(sb_interp *sb, const char *before, sb_value name, const char *after) {
    return sb_symbol(sb_format(sb, "%s%V%s", before, name, after));
}

static sb_value field_name(sb_interp *sb, sb_value field) {
    sb_value name = sb_list_length(field) > 0 ? sb_car(field) : field;
    if (!sb_is_identifier(name))
        sb_syntax_error(sb, field, "a field is a name or (name initial-value), not %v", field);
    return name;
}

static sb_value field_names(sb_interp *sb, sb_value fields) {
    sb_list_builder names = {0};
    for (; fields != SB_NIL; fields = sb_cdr(fields))
        sb_list_add(sb, &names, field_name(sb, sb_car(fields)));
    return sb_list_finish(&names, SB_NIL);
}

static bool is_among(sb_value name, sb_value names) {
    while (names != SB_NIL && sb_car(names) != name)
        names = sb_cdr(names);
    return names != SB_NIL;
}

/* `parameters` is `NULL` for all the fields. Those that it leaves out get their initial values. */
static void add_constructor(sb_interp *sb, structure *type, sb_value name, sb_value parameters) {
    sb_list_builder values = {0};
    for (sb_value rest = type->fields; rest != SB_NIL; rest = sb_cdr(rest)) {
        sb_value field = sb_car(rest);
        sb_value initial = sb_list_length(field) > 1 ? sb_list_ref(field, 1) : SB_FALSE;
        bool given = !parameters || is_among(field_name(sb, field), parameters);
        sb_list_add(sb, &values, given ? field_name(sb, field) : initial);
    }
    sb_list_add(sb, &type->constructors,
                sb_template(sb, "(define (~v ~@) (~v ~@))", name,
                            parameters ? parameters : field_names(sb, type->fields),
                            type->construct, sb_list_finish(&values, SB_NIL)));
}

static void apply_option(sb_interp *sb, structure *type, sb_value option) {
    ptrdiff_t length = sb_list_length(option);
    sb_value word = sb_strip(sb, length > 0 ? sb_car(option) : option);
    sb_value value = length > 1 ? sb_list_ref(option, 1) : NULL;
    sb_value parameters = length > 2 ? sb_list_ref(option, 2) : NULL;
    if (word == sb_symbol("constructor") && (!parameters || sb_list_length(parameters) >= 0))
        add_constructor(sb, type, value ? value : named(sb, "make-", type->name, ""), parameters);
    else if (word == sb_symbol("conc-name") && value)
        type->prefix = value == SB_FALSE ? "" : sb_format(sb, "%V", value);
    else if (word == sb_symbol("predicate"))
        type->predicate = value && value != SB_FALSE ? value : type->predicate;
    else if (word == sb_symbol("copier"))
        type->copier = value && value != SB_FALSE ? value : type->copier;
    else
        sb_syntax_error(sb, option,
                        "cannot use the option %v\n"
                        "The options are constructor, conc-name, predicate and copier.",
                        option);
}

static sb_value definitions(sb_interp *sb, structure *type) {
    sb_list_builder fields = {0};
    sb_list_builder reads = {0};
    sb_value names = field_names(sb, type->fields);
    for (sb_value rest = names; rest != SB_NIL; rest = sb_cdr(rest)) {
        sb_value accessor = named(sb, type->prefix, sb_car(rest), "");
        sb_list_add(sb, &fields,
                    sb_list(sb, 3, sb_car(rest), accessor, named(sb, "set-", accessor, "!")));
        sb_list_add(sb, &reads, sb_template(sb, "(~v original)", accessor));
    }
    /* The record type's own name is hidden, as programs use that name for other things. */
    return sb_template(sb,
                       "(begin (define-record-type ~v (~v ~@) ~v ~@)"
                       "       (define (~v original) (~v ~@))"
                       "       ~@)",
                       sb_uninterned_symbol(sb, sb_format(sb, "%V", type->name)), type->construct,
                       names, type->predicate, sb_list_finish(&fields, SB_NIL), type->copier,
                       type->construct, sb_list_finish(&reads, SB_NIL),
                       sb_list_finish(&type->constructors, SB_NIL));
}

static sb_value rewrite_define_structure(sb_interp *sb, sb_value expression) {
    sb_value header = sb_list_ref(expression, 1);
    sb_value name = sb_is_pair(header) ? sb_car(header) : header;
    structure type = {.name = name,
                      .fields = sb_list_tail(expression, 2),
                      .construct = sb_uninterned_symbol(sb, "construct"),
                      .prefix = sb_format(sb, "%V-", name),
                      .predicate = named(sb, "", name, "?"),
                      .copier = named(sb, "copy-", name, "")};
    for (sb_value rest = sb_is_pair(header) ? sb_cdr(header) : SB_NIL; rest != SB_NIL;
         rest = sb_cdr(rest))
        apply_option(sb, &type, sb_car(rest));
    if (!type.constructors.first)
        add_constructor(sb, &type, named(sb, "make-", name, ""), NULL);
    return definitions(sb, &type);
}

static const sb_form define_structure_form = {
    .shape = "(define-structure name field ...) | (define-structure (name option ...) field ...)",
    .help = "Defines a record type with make-NAME, NAME?, NAME-FIELD and set-NAME-FIELD!.",
    .rewrite = rewrite_define_structure,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("define-structure"), sb_form_handler(sb, &define_structure_form));
}

SB_PLUGIN(.name = "define-structure", .description = "Defines record types as MIT Scheme does.",
          .install = install);
