/* (quote datum)
 * 'datum
 *
 * This plugin makes two entries: one tells `eval` what `quote` means, and one tells the reader
 * that 'x is short for (quote x). */
#include <switchboard.h>

/* A macro may have renamed names inside the datum. As data, they are plain symbols again. */
static sb_node *build_quote(sb_interp *sb, sb_value expression, SB_UNUSED sb_env *env) {
    return sb_node_constant(sb, sb_strip(sb, sb_list_ref(expression, 1)));
}

static sb_value read_quote(sb_interp *sb, SB_UNUSED sb_args args) {
    return sb_read_abbreviation(sb, "quote");
}

static const sb_form quote_form = {
    .shape = "(quote datum)",
    .help = "Gives the datum itself, without evaluating it.",
    .build = build_quote,
};

static const sb_primitive quote_reader = {"read-quote", read_quote, "port",
                                          "Reads 'datum as (quote datum)."};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("quote"), sb_form_handler(sb, &quote_form));
    sb_put(sb, "read", sb_notation("'"), sb_make_primitive(sb, &quote_reader, NULL));
}

SB_PLUGIN(.name = "quote", .description = "Treats an expression as data.", .install = install);
