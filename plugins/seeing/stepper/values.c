/* Writing a value as an expression that has that value.
 *
 * Numbers, strings and lists of them are easy. A procedure, a stream or a record has no notation,
 * so it is written as a name that holds it, or as the expression that made it. */
#include "../drawn.h"
#include "terms.h"

#include <string.h>

enum {
    MOST_SEARCHED = 1000,
    /* A long computation whose steps are hidden may make any number of procedures. */
    MOST_ORIGINS = 100000
};

/* What is known about a value that is not plain. */
struct origin {
    /* The evaluation that made it, or NULL, and its term once that is known. */
    sb_value expression;
    sb_env *env;
    struct term *term;
    /* A global variable that held it, or NULL. */
    sb_value global;
    struct definition *definition;
    bool is_being_written;
};

struct values {
    sb_map *origins;
    size_t origin_count;
    /* The names that lines have defined. */
    sb_map *taken;
};

static struct values *values_of(sb_interp *sb) {
    static const char key;
    struct values *values = sb_state(sb, &key, sizeof *values);
    if (!values->origins)
        *values = (struct values){sb_make_map(sb), 0, sb_make_map(sb)};
    return values;
}

static struct origin *origin_of(sb_interp *sb, sb_value value) {
    struct values *values = values_of(sb);
    struct origin *origin = sb_to_object(sb_map_get(values->origins, value));
    if (origin)
        return origin;
    if (values->origin_count++ % MOST_ORIGINS == 0)
        values->origins = sb_make_map(sb);
    origin = sb_allocate(sb, 1, sizeof *origin);
    sb_map_set(sb, values->origins, value, sb_from_object(origin));
    return origin;
}

bool is_taken(sb_interp *sb, sb_value name) {
    sb_env *global = sb_global_env(sb);
    return sb_map_get(values_of(sb)->taken, name) || sb_lookup_keyword(sb, global, name) ||
           sb_lookup(sb, global, name);
}

sb_value numbered_name(sb_interp *sb, sb_value name, const sb_map *avoided) {
    for (int number = 2;; number++) {
        sb_value numbered = sb_symbol(sb_format(sb, "%s_%d", sb_symbol_name(name), number));
        if (!is_taken(sb, numbered) && !sb_map_get(avoided, numbered))
            return numbered;
    }
}

static bool is_plain_atom(sb_value value) {
    return sb_is_number(value) || sb_is_symbol(value) || sb_is_string(value) ||
           sb_is_character(value) || sb_is_boolean(value) || sb_is_bytevector(value) ||
           value == SB_NIL || value == SB_UNSPECIFIED || value == SB_EOF;
}

static bool holds_only_plain(sb_value value, int *budget) {
    for (; sb_is_pair(value); value = sb_cdr(value))
        if (--*budget < 0 || !holds_only_plain(sb_car(value), budget))
            return *budget < 0;
    for (size_t i = 0; sb_is_vector(value) && i < sb_vector_length(value); i++)
        if (--*budget < 0 || !holds_only_plain(sb_vector_items(value)[i], budget))
            return *budget < 0;
    return sb_is_vector(value) || is_plain_atom(value);
}

bool is_plain(sb_value value) {
    int budget = MOST_SEARCHED;
    return holds_only_plain(value, &budget);
}

/* Lists and vectors are written by their elements. A stream is not, as its promise was made with
 * it. */
static bool has_origin(sb_value value) {
    sb_value last = sb_is_pair(value) ? sb_cdr(value) : value;
    return !is_plain_atom(last) && !sb_is_pair(last) && !sb_is_vector(last);
}

bool note_origin(sb_interp *sb, sb_value value, const sb_event *event, struct term *term) {
    bool is_variable = !sb_is_pair(event->expression);
    if (sb_is_delayed(sb, value))
        return false;
    bool is_new = !sb_map_get(values_of(sb)->origins, value);
    if (is_variable ? is_plain(value) : !has_origin(value) || !is_new)
        return false;
    struct origin *origin = origin_of(sb, value);
    if (!is_variable)
        *origin = (struct origin){.expression = event->expression, .env = event->env, .term = term};
    else if (sb_lookup(sb, sb_global_env(sb), event->expression) == value)
        origin->global = event->expression;
    return !is_variable;
}

static bool holds(sb_interp *sb, sb_value name, sb_value value) {
    return name && sb_lookup(sb, sb_global_env(sb), name) == value;
}

static struct term *plain_term(sb_interp *sb, sb_value value) {
    struct term *term = datum_term(sb, value);
    /* In some dialects a procedure is the very list that was written for it. */
    bool is_procedure = sb_is_pair(value) && sb_is_symbol(sb_car(value)) &&
                        sb_is_procedure(sb, value) &&
                        sb_lookup_keyword(sb, sb_global_env(sb), sb_car(value));
    bool is_data = sb_is_symbol(value) || value == SB_NIL || (sb_is_pair(value) && !is_procedure);
    return is_data ? form_term(sb, "quote", sb_list(sb, 1, sb_from_object(term))) : term;
}

static struct term *call_term(sb_interp *sb, const char *maker, sb_args elements) {
    sb_list_builder items = {0};
    for (size_t i = 0; i < elements.count; i++) {
        struct term *item = value_term(sb, elements.at[i], NULL);
        if (!item)
            return NULL;
        sb_list_add(sb, &items, sb_from_object(item));
    }
    return form_term(sb, maker, sb_list_finish(&items, SB_NIL));
}

static bool is_of_program(const sb_description *procedure) {
    return procedure->body && procedure->env &&
           (!procedure->plugin || strcmp(procedure->plugin, "program") == 0);
}

static bool mentions(sb_value datum, sb_value symbol, int *budget) {
    for (; sb_is_pair(datum) && --*budget > 0; datum = sb_cdr(datum))
        if (mentions(sb_car(datum), symbol, budget))
            return true;
    return datum == symbol;
}

/* The term for code that `sb_describe` gave. There a macro's own variables have become plain names,
 * so code that seems to use one cannot be trusted. */
static struct term *described_term(sb_interp *sb, sb_value code, sb_env *env) {
    for (sb_env *frame = env; sb_env_parent(frame); frame = sb_env_parent(frame))
        for (sb_value names = sb_env_names(sb, frame); names != SB_NIL; names = sb_cdr(names))
            if (!sb_is_symbol(sb_car(names)) &&
                mentions(code, sb_strip(sb, sb_car(names)), &(int){MOST_SEARCHED}))
                return NULL;
    return expression_term(sb, code, env);
}

/* The text of a value, as opposed to a name for it. */
static struct term *text_term(sb_interp *sb, sb_value value, struct origin *origin) {
    if (!origin->term && origin->expression)
        origin->term = expression_term(sb, origin->expression, origin->env);
    if (origin->expression)
        return origin->term;
    const sb_description *procedure = describe_procedure(sb, value);
    if (is_of_program(procedure)) {
        sb_value lambda = sb_rename(sb, sb_symbol("lambda"), sb_base_env(sb));
        return described_term(
            sb, sb_cons(sb, lambda, sb_cons(sb, procedure->parameters, procedure->body)),
            procedure->env);
    }
    if (sb_is_vector(value))
        return call_term(sb, "vector", (sb_args){sb_vector_items(value), sb_vector_length(value)});
    if (sb_list_length(value) > 0)
        return call_term(sb, "list", sb_list_to_args(sb, value));
    if (sb_is_pair(value))
        return call_term(sb, "cons", SB_ARGS(sb_car(value), sb_cdr(value)));
    return datum_term(sb, value);
}

/* `(define name text)`, or for a procedure that had no expression of its own, the short form. */
static struct term *defining_line(sb_interp *sb, const struct origin *origin, struct term *text) {
    sb_value name = sb_from_object(datum_term(sb, origin->definition->name));
    if (origin->expression || text->datum ||
        as_term(sb_car(text->items))->datum != sb_symbol("lambda"))
        return form_term(sb, "define", sb_list(sb, 2, name, sb_from_object(text)));
    struct term *parameters = as_term(sb_list_ref(text->items, 1));
    struct term *head =
        list_term(sb, sb_cons(sb, name, parameters->datum ? SB_NIL : parameters->items));
    head->tail = !parameters->datum            ? parameters->tail
                 : parameters->datum == SB_NIL ? NULL
                                               : parameters;
    return form_term(sb, "define", sb_cons(sb, sb_from_object(head), sb_list_tail(text->items, 2)));
}

static struct term *name_term(sb_interp *sb, struct origin *origin, sb_value name) {
    if (!origin->definition) {
        sb_map *taken = values_of(sb)->taken;
        origin->definition = sb_allocate(sb, 1, sizeof(struct definition));
        origin->definition->name = is_taken(sb, name) ? numbered_name(sb, name, taken) : name;
        sb_map_set(sb, taken, origin->definition->name, SB_TRUE);
    }
    struct term *term = datum_term(sb, origin->definition->name);
    term->definition = origin->definition;
    return term;
}

/* The member of what a `draw` entry gave that follows a label, or NULL. */
static sb_value member_of(sb_args members, const char *label) {
    for (size_t i = 0; i + 1 < members.count; i += 2)
        if (members.at[i] == sb_symbol(label))
            return members.at[i + 1];
    return NULL;
}

/* A thunk is its operand, waiting to be evaluated where it stands. It has one term however often
 * it is used, so forcing it rewrites every use at once. */
static struct term *thunk_term(sb_interp *sb, sb_value thunk, sb_value variable) {
    sb_value shown = drawn(sb, thunk);
    sb_value expression = member_of(sb_values_of(&shown), "expression");
    sb_value frame = member_of(sb_values_of(&shown), "frame");
    if (!expression)
        return shown == thunk ? NULL : value_term(sb, shown, variable);
    struct origin *origin = origin_of(sb, thunk);
    sb_env *env = frame ? sb_to_env(frame) : NULL;
    if (origin->term || origin->is_being_written || !env)
        return origin->term;
    origin->is_being_written = true;
    origin->term = described_term(sb, expression, env);
    origin->is_being_written = false;
    if (origin->term && !origin->term->next) {
        origin->term->expression = expression;
        origin->term->env = env;
    }
    return origin->term;
}

struct term *value_term(sb_interp *sb, sb_value value, sb_value variable) {
    sb_check_depth(sb);
    if (sb_is_delayed(sb, value))
        return thunk_term(sb, value, variable);
    if (is_plain(value))
        return plain_term(sb, value);
    const sb_description *procedure = describe_procedure(sb, value);
    sb_value name = procedure->name ? sb_symbol(procedure->name) : NULL;
    struct origin *origin = origin_of(sb, value);
    if (holds(sb, name, value) || holds(sb, origin->global, value))
        return datum_term(sb, holds(sb, name, value) ? name : origin->global);
    /* A value is shown by name if it already has one, if it mentions itself, or if a copy of its
     * text would not be the same value. */
    sb_value wanted = name ? name : variable ? variable : sb_symbol("it");
    if (origin->is_being_written || (origin->definition && origin->definition->line))
        return name_term(sb, origin, wanted);
    bool needs_name = (name && is_of_program(procedure)) || sb_is_parameter(value);
    origin->is_being_written = true;
    struct term *text = text_term(sb, value, origin);
    origin->is_being_written = false;
    if (!text || !(needs_name || origin->definition))
        return text;
    struct term *term = name_term(sb, origin, wanted);
    origin->definition->line = defining_line(sb, origin, text);
    return term;
}
