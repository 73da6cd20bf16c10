/* (match expression (pattern body ...) ...)
 *
 * The keyword, and the few things that need C. match.scm turns the patterns into tests. */
#include "syntax-patterns.h"
#include "yielding.h"

static sb_value rewrite_match(sb_interp *sb, sb_value expression) {
    return sb_template(sb, "(%match ~@)", sb_cdr(expression));
}

/* Tells a call such as `(match rule (cdr e))` from the form. A list among a call's operands mostly
 * starts with a name, as `(cdr e)` does. A clause mostly does not, since a pattern that is only a
 * name matches everything. */
static bool could_be_call(sb_interp *sb, sb_value expression, sb_env *env) {
    ptrdiff_t length = sb_list_length(expression);
    bool has_clause = false;
    for (sb_value rest = length > 2 ? sb_list_tail(expression, 2) : SB_NIL; rest != SB_NIL;
         rest = sb_cdr(rest)) {
        if (sb_list_length(sb_car(rest)) < 2)
            return true;
        sb_value first = sb_car(sb_car(rest));
        has_clause |= !sb_is_identifier(first) || sb_is_word(sb, first, env, "_");
    }
    return !has_clause;
}

static sb_value pair_count(SB_UNUSED sb_interp *sb, sb_args args) {
    size_t count = count_pairs(args.at[0]);
    return sb_fixnum(count == SIZE_MAX ? -1 : (intptr_t)count);
}

static sb_value fields_of(sb_interp *sb, sb_args args) {
    if (!sb_is_object(args.at[0], sb_builtin_type("record-type")))
        sb_error_of_kind(sb, "type", "match: expected a record type after $, but got %v",
                         args.at[0]);
    if (!sb_is_a(args.at[1], sb_record_type_instances(args.at[0])))
        return SB_FALSE;
    size_t count = (size_t)sb_list_length(sb_record_field_names(args.at[1]));
    if (sb_size_arg(sb, args, 2) > count)
        sb_error_of_kind(sb, "type", "match: there are %v patterns for the %zu fields of %v",
                         args.at[2], count, args.at[1]);
    return sb_args_to_list(sb, (sb_args){sb_record_fields(args.at[1]), count});
}

static const sb_primitive primitives[] = {
    {"%pair-count", pair_count, "value", "The number of pairs in a list; -1 if it is circular."},
    {"%fields-of", fields_of, "type value fewest",
     "The list of the fields of a record of a type, or #f for any other value."},
};

static const yielding_form match_form = {
    .form = {.shape = "(match expression (pattern body ...+) ...)",
             .help = "Evaluates the body of the first clause whose pattern matches a value.",
             .rewrite = rewrite_match},
    .could_be_call = could_be_call,
};

static void install(sb_interp *sb) {
    put_yielding(sb, "match", &match_form);
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
    sb_install_file(sb, "match.scm");
}

SB_PLUGIN(.name = "match", .description = "Takes data apart by patterns.",
          .required = "syntax-objects syntax-case with-syntax quasisyntax", .install = install);
