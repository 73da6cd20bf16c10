/* (lambda (name ... #!optional name ... #!rest name) body ...)
 * (define (name name ... #!optional name ... #!rest name) body ...)
 *
 * MIT Scheme's parameter lists. An optional parameter that gets no argument holds the default
 * object. Both forms are rewritten into the usual ones, which a list with no marker reaches
 * unchanged. */
#include <switchboard.h>

static sb_value default_object(void) {
    return sb_symbol("#!default");
}

static bool is_marker(sb_interp *sb, sb_value parameters, const char *marker) {
    return sb_is_pair(parameters) && sb_is_identifier(sb_car(parameters)) &&
           sb_strip(sb, sb_car(parameters)) == sb_symbol(marker);
}

/* Gathers names up to a marker or the end, and gives what is left. */
static sb_value take_names(sb_interp *sb, sb_value parameters, sb_list_builder *names) {
    for (; sb_is_pair(parameters) && !is_marker(sb, parameters, "#!optional") &&
           !is_marker(sb, parameters, "#!rest");
         parameters = sb_cdr(parameters))
        sb_list_add(sb, names, sb_car(parameters));
    return parameters;
}

/* The name for the remaining arguments, or `()`. */
static sb_value rest_name(sb_interp *sb, sb_value tail) {
    if (!sb_is_pair(tail))
        return tail;
    if (!is_marker(sb, tail, "#!rest") || sb_list_length(tail) != 2)
        sb_syntax_error(sb, tail, "parameters go in the order (a #!optional b #!rest c)");
    return sb_list_ref(tail, 1);
}

/* (parameters body ...) without markers, or `NULL` if there were none. */
static sb_value without_markers(sb_interp *sb, sb_value parameters, sb_value body) {
    if (sb_list_length(parameters) == SB_CIRCULAR)
        return NULL;
    sb_list_builder required = {0};
    sb_value tail = take_names(sb, parameters, &required);
    if (!sb_is_pair(tail))
        return NULL;
    if (!is_marker(sb, tail, "#!optional"))
        return sb_cons(sb, sb_list_finish(&required, rest_name(sb, tail)), body);
    sb_list_builder optional = {0};
    sb_value rest = rest_name(sb, take_names(sb, sb_cdr(tail), &optional));
    sb_value count = sb_fixnum(sb_list_length(sb_list_finish(&optional, SB_NIL)));
    sb_value given = sb_template(sb, "given");
    return sb_template(sb, "(~v (apply (lambda ~v ~@) (%fill-defaults ~v ~v ~v)))",
                       sb_list_finish(&required, given), sb_list_finish(&optional, rest), body,
                       given, count, sb_boolean(rest != SB_NIL));
}

/* In a template, these keywords would mean the forms of this plugin. */
static sb_value usual_keyword(sb_interp *sb, const char *name) {
    return sb_rename(sb, sb_symbol(name), sb_base_env(sb));
}

static sb_value rewrite_lambda(sb_interp *sb, sb_value expression) {
    sb_value plain = without_markers(sb, sb_list_ref(expression, 1), sb_list_tail(expression, 2));
    return sb_cons_like(sb, expression, usual_keyword(sb, "lambda"),
                        plain ? plain : sb_cdr(expression));
}

static sb_value rewrite_define(sb_interp *sb, sb_value expression) {
    sb_value header = sb_list_ref(expression, 1);
    sb_value plain = sb_is_pair(header)
                         ? without_markers(sb, sb_cdr(header), sb_list_tail(expression, 2))
                         : NULL;
    if (!plain)
        return sb_cons_like(sb, expression, usual_keyword(sb, "define"), sb_cdr(expression));
    return sb_template(sb, "(define (~v . ~v) ~@)", sb_car(header), sb_car(plain), sb_cdr(plain));
}

static sb_value fill_defaults(sb_interp *sb, sb_args args) {
    sb_value given = sb_list_arg(sb, args, 0);
    size_t wanted = sb_size_arg(sb, args, 1);
    size_t count = (size_t)sb_list_length(given);
    if (count > wanted && args.at[2] == SB_FALSE)
        sb_error_of_kind(sb, "arity", "too many arguments: %zu for %zu optional parameters", count,
                         wanted);
    sb_value reversed = sb_reverse(sb, given);
    for (; count < wanted; count++)
        reversed = sb_cons(sb, default_object(), reversed);
    return sb_reverse(sb, reversed);
}

static sb_value default_test(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(args.at[0] == default_object());
}

static const sb_form lambda_form = {
    .shape = "(lambda parameters body ...+)",
    .help = "Makes a procedure. Its parameters may include #!optional and #!rest.",
    .rewrite = rewrite_lambda,
};

static const sb_form define_form = {
    .shape = "(define name [value]) | (define (target . parameters) body ...+)",
    .help = "Binds a name to a value or a new procedure, which may have #!optional parameters.",
    .rewrite = rewrite_define,
};

static const sb_primitive primitives[] = {
    {"default-object?", default_test, "value", "Whether an optional parameter got no argument."},
    {"%fill-defaults", fill_defaults, "arguments count rest?",
     "A list of arguments, made long enough with the default object."},
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("lambda"), sb_form_handler(sb, &lambda_form));
    sb_put(sb, "eval", sb_keyword("define"), sb_form_handler(sb, &define_form));
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
    sb_define_value(sb, "#!default", default_object());
}

SB_PLUGIN(.name = "optional-parameters", .description = "MIT Scheme's #!optional and #!rest.",
          .install = install);
