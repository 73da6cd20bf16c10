/* A plugin that adds, replaces and removes entries of each kind, and then fails. */
#include <switchboard.h>

static sb_value give_false(SB_UNUSED sb_interp *sb, SB_UNUSED sb_args args) {
    return SB_FALSE;
}

static const sb_primitive wrong = {"car", give_false, "value ...", "Always false."};

static void install(sb_interp *sb) {
    sb_value handler = sb_make_primitive(sb, &wrong, NULL);
    sb_define_value(sb, "left-behind", SB_TRUE);
    sb_define_primitives(sb, &wrong, 1);
    sb_put(sb, "eval", sb_keyword("half-form"), handler);
    sb_put(sb, "eval", sb_keyword("if"), handler);
    sb_put(sb, "eval", sb_keyword("lambda"), NULL);
    sb_put(sb, "eval", sb_tag("number"), handler);
    sb_put(sb, "read", sb_notation("'"), handler);
    sb_put(sb, "print", sb_tag("vector"), handler);
    sb_put(sb, "apply", sb_tag("string"), handler);
    sb_put(sb, "add", sb_tags("string", "string"), handler);
    sb_error(sb, "the widget is jammed");
}

SB_PLUGIN(.name = "fails-halfway", .description = "Gives up.", .install = install);
