/* (+ operand ...)   (sqrt operand)   (plus* a b)   and so on
 *
 * Arithmetic as keywords. The first evaluators of a course have no procedures yet, so each
 * operation is a case of `eval`. A dialect picks the ones that it wants. */
#include <switchboard.h>

static const struct {
    const char *keyword;
    /* The procedure of the dialect `base` that does the work. */
    const char *procedure;
    const char *shape;
    const char *help;
} operators[] = {
    {"+", "+", "(+ operand ...)", "The sum of the operands."},
    {"-", "-", "(- operand ...+)", "The first operand less the others, or the negative of one."},
    {"*", "*", "(* operand ...)", "The product of the operands."},
    {"/", "/", "(/ operand ...+)", "The first operand over the others, or the inverse of one."},
    {"expt", "expt", "(expt base power)", "The base raised to the power."},
    {"sqrt", "sqrt", "(sqrt operand)", "The square root of the operand."},
    {"=", "=", "(= a b)", "Whether a equals b."},
    {"<", "<", "(< a b)", "Whether a is less than b."},
    {"plus*", "+", "(plus* a b)", "The sum of a and b."},
    {"greater*", ">", "(greater* a b)", "Whether a is greater than b."},
};

static sb_node *build_operation(sb_interp *sb, sb_value expression, sb_env *env) {
    sb_node *procedure = sb_node_reference(sb, sb_base_env(sb), sb_form_data(sb));
    return sb_node_call(sb, procedure, sb_eval_each(sb, sb_cdr(expression), env));
}

static void install(sb_interp *sb) {
    for (size_t index = 0; index < SB_COUNT(operators); index++) {
        sb_form form = {
            .shape = operators[index].shape,
            .help = operators[index].help,
            .build = build_operation,
            .data = sb_symbol(operators[index].procedure),
        };
        sb_put(sb, "eval", sb_keyword(operators[index].keyword), sb_form_handler(sb, &form));
    }
}

SB_PLUGIN(.name = "operators", .description = "Arithmetic as keywords, with no procedures.",
          .install = install);
