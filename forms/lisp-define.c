/* (DEFINE ((name function) ...))
 * (DEFINE (QUOTE ((name function) ...)))
 * (DEFINE name expression)
 *
 * Gives names a global value. The first shape is the one on the LISP 1.5 manual's cards, whose top
 * level does not evaluate operands. The second is the same call inside an expression. */
#include <switchboard.h>

static sb_value define_all(sb_interp *sb, sb_args args) {
    sb_list_builder names = {0};
    for (sb_value rest = sb_list_arg(sb, args, 0); rest != SB_NIL; rest = sb_cdr(rest)) {
        sb_value definition = sb_car(rest);
        if (sb_list_length(definition) != 2 || !sb_is_symbol(sb_car(definition)))
            sb_error(sb, "expected (NAME FUNCTION), but got %v", definition);
        sb_define(sb, sb_to_env(sb_primitive_data(args)), sb_car(definition),
                  sb_list_ref(definition, 1));
        sb_list_add(sb, &names, sb_car(definition));
    }
    return sb_list_finish(&names, SB_NIL);
}

static const sb_primitive define_primitive = {"DEFINE", define_all, "definitions",
                                              "Defines each (NAME FUNCTION) of a list."};

static sb_node *definitions_node(sb_interp *sb, sb_value operands, sb_env *env) {
    sb_value first = sb_car(operands);
    if (sb_cdr(operands) != SB_NIL) {
        sb_node *name = sb_node_constant(sb, sb_strip(sb, first));
        sb_node *value = sb_eval(sb, sb_list_ref(operands, 1), env);
        sb_node *definition = sb_node_call_named(sb, "list", SB_NODES(name, value));
        return sb_node_call_named(sb, "list", SB_NODES(definition));
    }
    if (sb_is_pair(first) && sb_is_pair(sb_car(first)))
        return sb_node_constant(sb, sb_strip(sb, first));
    return sb_eval(sb, first, env);
}

static sb_node *build_define(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_value define = sb_make_primitive(sb, &define_primitive, sb_from_env(sb_env_top(env)));
    return sb_node_call(sb, sb_node_constant(sb, define),
                        SB_NODES(definitions_node(sb, sb_cdr(expression), env)));
}

static const sb_form define_form = {
    .shape = "(DEFINE definitions) | (DEFINE name expression)",
    .help = "Defines each (NAME FUNCTION) of a list, and gives the list of the names.",
    .build = build_define,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("DEFINE"), sb_form_handler(sb, &define_form));
}

SB_PLUGIN(.name = "lisp-define", .description = "The DEFINE of LISP 1.5.", .install = install);
