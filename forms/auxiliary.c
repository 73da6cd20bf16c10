/* else  =>  ...  _
 *
 * These words are parts of other forms, which recognise them with `sb_is_word` and work without
 * this plugin. Binding them lets libraries export and rename them, and explains a misplaced one. */
#include <switchboard.h>

static sb_node *refuse(sb_interp *sb, sb_value expression, SB_UNUSED sb_env *env) {
    sb_syntax_error(sb, expression, "this word is not an expression\n%V", sb_form_data(sb));
}

static const struct {
    const char *word;
    const char *help;
} words[] = {
    {"else", "It starts the last clause of a cond or case: count the parentheses before it."},
    {"=>", "It follows the test in a clause of a cond or case, and comes before a procedure."},
    {"...", "It repeats the pattern or template before it in syntax-rules."},
    {"_", "It matches anything in a pattern of syntax-rules."},
};

static void install(sb_interp *sb) {
    for (size_t i = 0; i < SB_COUNT(words); i++) {
        sb_form form = {
            .help = words[i].help, .build = refuse, .data = sb_string(sb, words[i].help)};
        sb_put(sb, "eval", sb_keyword(words[i].word), sb_form_handler(sb, &form));
    }
}

SB_PLUGIN(.name = "auxiliary",
          .description = "The words that are parts of other forms: else, =>, ... and _.",
          .install = install);
