/* Substituting values for variables, and writing terms. */
#include "terms.h"

#include <string.h>

enum {
    /* The parts of one term. A procedure that mentions itself would otherwise have no end. */
    MOST_PARTS = 2000,
    MOST_NESTED_PROCEDURES = 3,
    LONGEST_LINE = 2000,
    VALUE_WIDTH = 200
};

struct copying {
    sb_interp *sb;
    sb_env *env;
    sb_list_builder places;
    int *budget;
    int procedures;
};

static sb_value copy(struct copying *copying, sb_value expression, sb_value bound);
static sb_value term_for(struct copying *copying, sb_value value);

static sb_value bind(sb_interp *sb, sb_value names, sb_value bound) {
    for (; sb_is_pair(names); names = sb_cdr(names))
        bound =
            sb_cons(sb, sb_is_pair(sb_car(names)) ? sb_car(sb_car(names)) : sb_car(names), bound);
    return sb_cons(sb, names, bound);
}

static bool contains(sb_value list, sb_value name) {
    while (list != SB_NIL && sb_car(list) != name)
        list = sb_cdr(list);
    return list != SB_NIL;
}

static bool is_local(sb_interp *sb, sb_env *env, sb_value name) {
    for (; env && sb_env_parent(env); env = sb_env_parent(env))
        if (contains(sb_env_names(sb, env), name))
            return true;
    return false;
}

/* A procedure that has the variable's own name is best shown by that name. */
static sb_value copy_variable(struct copying *copying, sb_value name, sb_value bound) {
    sb_interp *sb = copying->sb;
    bool is_free = !contains(bound, name) && is_local(sb, copying->env, name);
    sb_value value = is_free ? sb_lookup(sb, copying->env, name) : NULL;
    const char *own_name = value ? sb_describe(sb, value)->name : NULL;
    if (!value || (own_name && strcmp(own_name, sb_symbol_name(name)) == 0))
        return sb_strip(sb, name);
    return term_for(copying, value);
}

/* Copies a list whose first `kept` elements are not expressions. */
static sb_value copy_list(struct copying *copying, sb_value list, size_t kept, sb_value bound) {
    sb_interp *sb = copying->sb;
    sb_list_builder terms = {0};
    for (size_t i = 0; sb_is_pair(list) && --*copying->budget > 0; list = sb_cdr(list), i++) {
        sb_list_add(sb, &terms, SB_FALSE);
        if (i >= kept)
            sb_list_add(sb, &copying->places, sb_cons(sb, sb_car(list), terms.last));
        sb_set_car(terms.last,
                   i < kept ? sb_strip(sb, sb_car(list)) : copy(copying, sb_car(list), bound));
    }
    return sb_list_finish(&terms, sb_is_pair(list) ? sb_list(sb, 1, sb_symbol("...")) : list);
}

static sb_value copy_clauses(struct copying *copying, sb_value clauses, sb_value bound) {
    sb_list_builder terms = {0};
    for (; sb_is_pair(clauses) && *copying->budget > 0; clauses = sb_cdr(clauses))
        sb_list_add(copying->sb, &terms, copy_list(copying, sb_car(clauses), 1, bound));
    return sb_list_finish(&terms, SB_NIL);
}

/* The values of a plain `let` see the names outside it; those of its relatives see their own. */
static sb_value copy_bindings_form(struct copying *copying, sb_value form, bool sees_own,
                                   sb_value bound) {
    sb_interp *sb = copying->sb;
    sb_list_builder terms = {0};
    sb_value inner = bound;
    for (; sb_is_pair(form) && sb_is_identifier(sb_car(form)); form = sb_cdr(form)) {
        sb_list_add(sb, &terms, sb_strip(sb, sb_car(form)));
        inner = sb_cons(sb, sb_car(form), inner);
    }
    if (!sb_is_pair(form) || sb_list_length(sb_car(form)) < 0)
        return sb_list_finish(&terms, form);
    inner = bind(sb, sb_car(form), inner);
    sb_list_add(sb, &terms, copy_clauses(copying, sb_car(form), sees_own ? inner : bound));
    return sb_list_finish(&terms, copy_list(copying, sb_cdr(form), 0, inner));
}

static bool is_one_of(const char *name, const char *names) {
    for (size_t size = strlen(name); *names; names += strcspn(names, " ") + 1)
        if (strncmp(names, name, size) == 0 && names[size] == ' ')
            return true;
    return false;
}

/* The forms that quote or bind are known by their own names, which a dialect's renaming keeps. */
static sb_value copy(struct copying *copying, sb_value expression, sb_value bound) {
    sb_interp *sb = copying->sb;
    if (sb_is_identifier(expression))
        return copy_variable(copying, expression, bound);
    if (sb_list_length(expression) < 1)
        return expression;
    sb_check_depth(sb);
    sb_value head = sb_car(expression);
    sb_value handler =
        sb_is_identifier(head) && copying->env ? sb_lookup_keyword(sb, copying->env, head) : NULL;
    if (!handler || sb_cdr(expression) == SB_NIL)
        return copy_list(copying, expression, 0, bound);
    const char *form = sb_describe(sb, handler)->name ? sb_describe(sb, handler)->name : "";
    sb_value second = sb_list_ref(expression, 1);
    if (is_one_of(form, "quote quasiquote define-syntax define-record-type "))
        return sb_strip(sb, expression);
    if (is_one_of(form, "lambda mu named-lambda define ") && sb_list_length(second) != SB_CIRCULAR)
        return copy_list(copying, expression, 2, bind(sb, second, bound));
    if (is_one_of(form, "let let* letrec letrec* do "))
        return copy_bindings_form(copying, expression, strcmp(form, "let") != 0, bound);
    return copy_list(copying, expression, 1, bound);
}

static sb_value procedure_term(struct copying *copying, const sb_description *procedure) {
    sb_interp *sb = copying->sb;
    if (procedure->name || copying->procedures == MOST_NESTED_PROCEDURES)
        return sb_symbol(procedure->name ? procedure->name : "...");
    struct copying inner = {sb, procedure->env, {0}, copying->budget, copying->procedures + 1};
    sb_value body = copy_list(&inner, procedure->body, 0, bind(sb, procedure->parameters, SB_NIL));
    return sb_cons(sb, sb_symbol("lambda"), sb_cons(sb, procedure->parameters, body));
}

static sb_value term_for(struct copying *copying, sb_value value) {
    sb_interp *sb = copying->sb;
    const sb_description *procedure = sb_describe(sb, value);
    if (procedure->name || procedure->body)
        return procedure_term(copying, procedure);
    bool is_data = sb_is_symbol(value) || value == SB_NIL ||
                   (sb_is_pair(value) && !sb_is_procedure(sb, value));
    return is_data ? sb_list(sb, 2, sb_symbol("quote"), value) : value;
}

sb_value value_term(sb_interp *sb, sb_value value) {
    int budget = MOST_PARTS;
    return term_for(&(struct copying){sb, NULL, {0}, &budget, 0}, value);
}

sb_value put_expression(sb_interp *sb, sb_value place, sb_value expression, sb_env *env) {
    int budget = MOST_PARTS;
    struct copying copying = {sb, env, {0}, &budget, 0};
    sb_set_car(place, copy(&copying, expression, SB_NIL));
    return sb_list_finish(&copying.places, SB_NIL);
}

static bool is_quotation(sb_value term) {
    return sb_list_length(term) == 2 && sb_car(term) == sb_symbol("quote");
}

static void write_term(sb_interp *sb, sb_value port, sb_value place, sb_value marked) {
    sb_value term = sb_car(place);
    sb_write_text(sb, port, place == marked ? "[" : "");
    if (is_quotation(term)) {
        sb_printf(sb, port, "'%s", sb_brief(sb, sb_list_ref(term, 1), VALUE_WIDTH));
    } else if (sb_list_length(term) > 0) {
        for (sb_value rest = term; rest != SB_NIL; rest = sb_cdr(rest)) {
            sb_write_text(sb, port, rest == term ? "(" : " ");
            if (sb_port_column(port) > LONGEST_LINE) {
                sb_write_text(sb, port, "...");
                break;
            }
            write_term(sb, port, rest, marked);
        }
        sb_write_text(sb, port, ")");
    } else {
        sb_write_text(sb, port, sb_brief(sb, term, VALUE_WIDTH));
    }
    sb_write_text(sb, port, place == marked ? "]" : "");
}

const char *term_text(sb_interp *sb, sb_value place, sb_value marked) {
    sb_value port = sb_open_output_bytes(sb, 0);
    write_term(sb, port, place, marked);
    return sb_output_bytes(sb, port, NULL);
}
