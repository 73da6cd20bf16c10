/* What Racket's reader knows beyond Scheme's: #:keyword, {braces}, #&box, #hash((key . value) ...),
 * and the regular expressions #rx"..." and #px"...". The plugin that makes such a value is loaded
 * when one is first read. */
#include "../ports/port-arguments.h"
#include <string.h>

static sb_value call_plugin(sb_interp *sb, const char *plugin, const char *name, sb_args args) {
    return sb_call(sb, sb_lookup(sb, sb_plugin_env(sb, plugin), sb_symbol(name)), args);
}

static bool is_among(int32_t code, const char *characters) {
    return code > 0 && code < 0x80 && strchr(characters, code);
}

/* The characters up to a space, a bracket or a quotation mark. */
static const char *read_word(sb_interp *sb, sb_value port) {
    sb_value word = sb_open_output_bytes(sb, 0);
    while (sb_peek_character(sb, port) > ' ' &&
           !is_among(sb_peek_character(sb, port), "()[]{}\",'`;"))
        sb_write_character(sb, word, (uint32_t)sb_read_character(sb, port));
    return sb_output_bytes(sb, word, NULL);
}

static sb_value read_keyword(sb_interp *sb, sb_args args) {
    sb_value name = sb_string(sb, read_word(sb, port_arg(sb, args, 0, TEXT_INPUT)));
    return call_plugin(sb, "racket-data", "string->keyword", SB_ARGS(name));
}

static sb_value read_box(sb_interp *sb, sb_args args) {
    return call_plugin(sb, "racket-data", "box",
                       SB_ARGS(sb_read(sb, port_arg(sb, args, 0, TEXT_INPUT))));
}

static sb_value read_hash(sb_interp *sb, sb_args args) {
    static const char *const kinds[] = {"ash", "asheqv", "asheq"};
    const char *word = read_word(sb, port_arg(sb, args, 0, TEXT_INPUT));
    for (size_t i = 0; i < SB_COUNT(kinds); i++)
        if (strcmp(word, kinds[i]) == 0)
            return call_plugin(
                sb, "racket-data", "%make-table",
                SB_ARGS(SB_FALSE, sb_fixnum((intptr_t)i), SB_FALSE, sb_read(sb, args.at[0])));
    sb_error_of_kind(sb, "read", "unknown syntax #h%s\nA table is #hash((key . value) ...).", word);
}

/* The data is the name of the procedure that makes the expression. */
static sb_value read_pattern(sb_interp *sb, sb_args args) {
    const char *maker = sb_symbol_name(sb_primitive_data(args));
    const char *word = read_word(sb, port_arg(sb, args, 0, TEXT_INPUT));
    if (strcmp(word, "x") != 0 || sb_peek_character(sb, args.at[0]) != '"')
        sb_error_of_kind(sb, "read", "unknown syntax #%c%s", maker[0], word);
    return call_plugin(sb, "racket-regexps", maker, SB_ARGS(sb_read(sb, args.at[0])));
}

static int32_t skip_blanks(sb_interp *sb, sb_value port) {
    for (bool in_comment = false;; sb_read_character(sb, port)) {
        int32_t code = sb_peek_character(sb, port);
        in_comment = code == ';' || (in_comment && code != '\n');
        if (code < 0 || (!in_comment && code > ' '))
            return code;
    }
}

static sb_value read_braces(sb_interp *sb, sb_args args) {
    sb_value port = port_arg(sb, args, 0, TEXT_INPUT);
    sb_position start = sb_port_position(port);
    sb_list_builder elements = {0};
    for (int32_t code; (code = skip_blanks(sb, port)) != '}';) {
        if (code < 0)
            sb_error_at(sb, "incomplete", start, "a { is never closed");
        sb_list_add(sb, &elements, sb_read(sb, port));
    }
    sb_read_character(sb, port);
    return sb_list_finish(&elements, SB_NIL);
}

static sb_node *build_keyword(sb_interp *sb, sb_value expression, SB_UNUSED sb_env *env) {
    return sb_node_constant(sb,
                            call_plugin(sb, "racket-data", "%keyword-mark", SB_ARGS(expression)));
}

static sb_node *build_literal(sb_interp *sb, sb_value expression, SB_UNUSED sb_env *env) {
    return sb_node_constant(sb, expression);
}

/* Racket keeps one copy of each literal string, and students compare them with `eq?`. */
static sb_node *build_string(sb_interp *sb, sb_value expression, SB_UNUSED sb_env *env) {
    static const char key;
    sb_table **literals = sb_state(sb, &key, sizeof(sb_table *));
    if (!*literals)
        *literals = sb_make_table(sb);
    if (!sb_table_get(sb, *literals, SB_TRUE, expression))
        sb_table_put(sb, *literals, SB_TRUE, expression, expression);
    return sb_node_constant(sb, sb_table_get(sb, *literals, SB_TRUE, expression));
}

static const sb_form string_form = {
    .help = "A string evaluates to itself, or to an equal one that was written earlier.",
    .build = build_string,
};

static const sb_form keyword_form = {
    .help = "In a call, a keyword names the argument that follows it.",
    .build = build_keyword,
};

static const sb_form literal_form = {
    .help = "A table, a box or a regular expression evaluates to itself.",
    .build = build_literal,
};

static const struct {
    const char *notation;
    sb_primitive reader;
} readers[] = {
    {"#:", {"read-keyword", read_keyword, "port", "Reads #:name as a keyword."}},
    {"#&", {"read-box", read_box, "port", "Reads #&value as a box."}},
    {"#h", {"read-hash", read_hash, "port", "Reads #hash((key . value) ...) as a table."}},
    {"#r", {"regexp", read_pattern, "port", "Reads #rx\"...\" as a regular expression."}},
    {"#p", {"pregexp", read_pattern, "port", "Reads #px\"...\" as a regular expression."}},
    {"{", {"read-braces", read_braces, "port", "Reads a list in braces."}},
};

static void install(sb_interp *sb) {
    for (size_t i = 0; i < SB_COUNT(readers); i++)
        sb_put(sb, "read", sb_notation(readers[i].notation),
               sb_make_primitive(sb, &readers[i].reader, sb_symbol(readers[i].reader.name)));
    sb_declare_option(sb, "quote-marks", "in-names end-names");
    sb_put(sb, "eval", sb_tag("keyword"), sb_form_handler(sb, &keyword_form));
    sb_put(sb, "eval", sb_tag("string"), sb_form_handler(sb, &string_form));
    sb_value literal = sb_form_handler(sb, &literal_form);
    sb_put(sb, "eval", sb_tag("hash"), literal);
    sb_put(sb, "eval", sb_tag("structure"), literal);
}

SB_PLUGIN(.name = "racket-notation",
          .description = "Reads Racket's keywords, braces, tables and regular expressions.",
          .install = install);
