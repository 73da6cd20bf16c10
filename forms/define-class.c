/* (define-class (name variable ...) clause ...)
 *
 * where a clause is one of
 *     (parent (class argument ...) ...)      (method (name parameter ...) body ...)
 *     (instance-vars (name value) ...)       (default-method body ...)
 *     (class-vars (name value) ...)          (initialize body ...)
 *
 * The object system of Berkeley's course. A class and an object are each a procedure from a message
 * to a method, as in SICP 3.1. The rewriting leaves a few names unrenamed, so that a body can use
 * them: `self`, `usual` and `my-CLASS` for each parent, and in the default method `message` and
 * `args`. */
#include <switchboard.h>

/* What follows the first word of each kind of clause; `NULL` where there is no such clause. */
typedef struct class_parts {
    sb_value name;
    sb_value variables;
    sb_value parents;
    sb_value instance_variables;
    sb_value class_variables;
    sb_value initialization;
    sb_value default_method;
    sb_list_builder methods;
} class_parts;

static sb_value or_empty(sb_value list) {
    return list ? list : SB_NIL;
}

static bool starts_with_name(sb_value list) {
    return sb_is_pair(list) && sb_is_identifier(sb_car(list));
}

static sb_value *part_for(sb_interp *sb, class_parts *parts, sb_value clause) {
    const struct {
        const char *word;
        sb_value *part;
    } kinds[] = {{"parent", &parts->parents},
                 {"instance-vars", &parts->instance_variables},
                 {"class-vars", &parts->class_variables},
                 {"initialize", &parts->initialization},
                 {"default-method", &parts->default_method}};
    for (size_t i = 0; i < SB_COUNT(kinds); i++)
        if (sb_strip(sb, sb_car(clause)) == sb_symbol(kinds[i].word))
            return kinds[i].part;
    sb_syntax_error(sb, clause,
                    "%v is not a kind of clause\nUse method, instance-vars, class-vars, parent, "
                    "initialize or default-method.",
                    sb_car(clause));
}

static void add_clause(sb_interp *sb, class_parts *parts, sb_value clause) {
    sb_value rest = sb_cdr(clause);
    if (sb_strip(sb, sb_car(clause)) == sb_symbol("method")) {
        if (sb_list_length(rest) < 2 || !sb_is_pair(sb_car(rest)))
            sb_syntax_error(sb, clause, "a method is (method (name parameter ...) body ...)");
        sb_list_add(sb, &parts->methods,
                    sb_template(sb, "((eqv? selector '~v) (lambda ~v ~@))", sb_car(sb_car(rest)),
                                sb_cdr(sb_car(rest)), sb_cdr(rest)));
        return;
    }
    sb_value *part = part_for(sb, parts, clause);
    if (*part)
        sb_syntax_error(sb, clause, "a class has only one %v clause\nJoin them into one.",
                        sb_car(clause));
    *part = rest;
}

/* The first element of each list in `entries`. */
static sb_value names_of(sb_interp *sb, sb_value entries, const char *shape) {
    sb_list_builder names = {0};
    for (entries = or_empty(entries); entries != SB_NIL; entries = sb_cdr(entries)) {
        if (!starts_with_name(sb_car(entries)) || sb_list_length(sb_car(entries)) < 0)
            sb_syntax_error(sb, entries, "expected %s, but got %v", shape, sb_car(entries));
        sb_list_add(sb, &names, sb_car(sb_car(entries)));
    }
    return sb_list_finish(&names, SB_NIL);
}

/* Each variable answers to a message of its own name. */
static sb_value accessors(sb_interp *sb, sb_value names) {
    if (sb_list_length(names) == SB_CIRCULAR)
        sb_syntax_error(sb, names, "the list of variables is circular");
    sb_list_builder clauses = {0};
    for (; sb_is_pair(names); names = sb_cdr(names))
        sb_list_add(
            sb, &clauses,
            sb_template(sb, "((eq? selector '~v) (lambda () ~v))", sb_car(names), sb_car(names)));
    return sb_list_finish(&clauses, SB_NIL);
}

static sb_value variable_accessors(sb_interp *sb, sb_value bindings) {
    return accessors(sb, names_of(sb, bindings, "(name value)"));
}

/* A binding of my-CLASS to a new instance, for each parent. */
static sb_value parent_bindings(sb_interp *sb, sb_value parents) {
    sb_list_builder bindings = {0};
    for (sb_value names = names_of(sb, parents, "(class argument ...)"); names != SB_NIL;
         names = sb_cdr(names), parents = sb_cdr(parents)) {
        sb_value name = sb_symbol(sb_format(sb, "my-%V", sb_car(names)));
        sb_list_add(sb, &bindings,
                    sb_template(sb, "(~v (instantiate-parent ~@))", name, sb_car(parents)));
    }
    return sb_list_finish(&bindings, SB_NIL);
}

static sb_value inherited_method(sb_interp *sb, const class_parts *parts) {
    sb_value inherited = sb_template(sb, "(apply get-method '~v selector parents)", parts->name);
    if (!parts->default_method)
        return inherited;
    return sb_template(sb,
                       "(let ((found ~v) (~v selector)) (if (method? found) found (lambda ~v ~@)))",
                       inherited, sb_symbol("message"), sb_symbol("args"), parts->default_method);
}

static sb_value dispatcher(sb_interp *sb, class_parts *parts) {
    return sb_template(
        sb,
        "(lambda (selector)"
        "  (cond ((eq? selector 'initialize)"
        "         (lambda (object)"
        "           (set! ~v object)"
        "           (for-each (lambda (parent) (ask parent 'initialize object)) parents)"
        "           ~@))"
        "        ~@ ((eq? selector 'class-name) (lambda () '~v)) ~@ ~@ ~@"
        "        (else ~v)))",
        sb_symbol("self"), or_empty(parts->initialization), sb_list_finish(&parts->methods, SB_NIL),
        parts->name, accessors(sb, parts->variables),
        variable_accessors(sb, parts->instance_variables),
        variable_accessors(sb, parts->class_variables), inherited_method(sb, parts));
}

static sb_value constructor(sb_interp *sb, class_parts *parts) {
    sb_value parents = parent_bindings(sb, parts->parents);
    return sb_template(sb,
                       "(lambda ~v"
                       "  (let ((~v '()) ~@ ~@)"
                       "    (let* ((parents (list ~@)) (~v (make-usual '~v parents)))"
                       "      ~v)))",
                       parts->variables, sb_symbol("self"), parents,
                       or_empty(parts->instance_variables), names_of(sb, parents, "a binding"),
                       sb_symbol("usual"), parts->name, dispatcher(sb, parts));
}

static sb_value rewrite_define_class(sb_interp *sb, sb_value expression) {
    sb_value header = sb_list_ref(expression, 1);
    class_parts parts = {.name = sb_car(header), .variables = sb_cdr(header)};
    for (sb_value rest = sb_list_tail(expression, 2); rest != SB_NIL; rest = sb_cdr(rest))
        add_clause(sb, &parts, sb_car(rest));
    sb_value class =
        sb_template(sb,
                    "(let ~v"
                    "  (lambda (selector)"
                    "    (cond ((eq? selector 'instantiate) ~v)"
                    "          ((eq? selector 'class-name) (lambda () '~v))"
                    "          ~@"
                    "          (else (no-method '~v)))))",
                    or_empty(parts.class_variables), constructor(sb, &parts), parts.name,
                    variable_accessors(sb, parts.class_variables), parts.name);
    return sb_template(sb, "(define ~v (remember-class '~v '~v ~v))", parts.name, parts.name, class,
                       class);
}

static const sb_form define_class_form = {
    .shape = "(define-class (name . variables) (clause-name part ...) ...)",
    .help = "Defines a class, with clauses such as method, instance-vars and parent.",
    .rewrite = rewrite_define_class,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("define-class"), sb_form_handler(sb, &define_class_form));
}

SB_PLUGIN(.name = "define-class", .description = "Defines classes of message-passing objects.",
          .required = "objects", .install = install);
