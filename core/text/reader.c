/* The reader: from text to data. What is still open is kept on a stack of its own, not on the C
 * stack, so data may nest as deep as memory allows. */
#include "reader.h"
#include "state.h"
#include "table/dispatch.h"
#include "values/interp.h"

#include <strings.h>

enum pending_kind {
    PENDING_LIST,
    PENDING_VECTOR,
    PENDING_BYTEVECTOR,
    /* These three wait for one datum: `'`, `#0=` and `#;`. */
    PENDING_ABBREVIATION,
    PENDING_LABEL,
    PENDING_COMMENT
};

enum dot {
    NO_DOT,
    AFTER_DOT,
    AFTER_TAIL
};

/* Something that has begun and not ended. */
struct pending {
    uint8_t kind;
    uint8_t dot;
    char closer;
    /* The text that began it. */
    struct span opener;
    /* The elements so far; or the name of an abbreviation, or a label. */
    sb_value first;
    sb_value last;
};

/* `#0=`. Until its datum is complete, the label itself stands in for `#0#`. */
struct label {
    sb_object header;
    sb_value datum;
};

static sb_type label_type = {.name = "label"};

/* A place that holds a label, to be given the label's datum in the end. */
struct patch {
    /* Keeps the object that `place` lies in alive. */
    sb_value owner;
    sb_value *place;
    struct patch *next;
};

struct parser {
    struct reader reader;
    struct pending *stack;
    size_t count;
    size_t capacity;
    sb_map *labels;
    struct patch *patches;
};

static struct span token_span(const struct reader *reader) {
    return (struct span){(uint32_t)reader->start, (uint32_t)reader->port->at};
}

static struct pending *innermost(const struct parser *parser) {
    return parser->count > 0 ? &parser->stack[parser->count - 1] : NULL;
}

static struct pending *begin(struct parser *parser, enum pending_kind kind, sb_value first) {
    if (parser->count == parser->capacity)
        parser->stack =
            array_grow(parser->reader.sb, parser->stack, &parser->capacity, sizeof *parser->stack);
    struct pending *pending = &parser->stack[parser->count++];
    *pending = (struct pending){
        .kind = (uint8_t)kind, .opener = token_span(&parser->reader), .first = first};
    return pending;
}

/* Takes the opening bracket that was peeked at. */
static void begin_sequence(struct parser *parser, enum pending_kind kind, char closer) {
    struct reader *reader = &parser->reader;
    advance(reader);
    begin(parser, kind, SB_NIL)->closer = closer;
    if (reader->depth++ == 0)
        reader->outermost = reader->start;
}

static void store(struct parser *parser, sb_value owner, sb_value *place, sb_value datum) {
    *place = datum;
    if (parser->labels && sb_is_object(datum, &label_type)) {
        struct patch *patch = sb_allocate(parser->reader.sb, 1, sizeof *patch);
        *patch = (struct patch){owner, place, parser->patches};
        parser->patches = patch;
    }
}

static void apply_patches(const struct parser *parser) {
    for (const struct patch *patch = parser->patches; patch; patch = patch->next)
        while (sb_is_object(*patch->place, &label_type))
            *patch->place = ((struct label *)sb_to_object(*patch->place))->datum;
}

static sb_value make_pair(struct parser *parser, struct span list, struct span element,
                          sb_value car, sb_value cdr) {
    const struct reader *reader = &parser->reader;
    sb_value pair = reader->source
                        ? located_cons(reader->sb, reader->source, list, element, car, cdr)
                        : sb_cons(reader->sb, car, cdr);
    store(parser, pair, &sb_pair_words(pair)[0], car);
    return pair;
}

static void add_element(struct parser *parser, struct pending *list, sb_value datum) {
    struct reader *reader = &parser->reader;
    if (list->dot == AFTER_TAIL)
        reader_fail(reader, "only one datum may follow the dot in a list");
    if (list->dot == AFTER_DOT) {
        store(parser, list->last, &sb_pair_words(list->last)[1], datum);
        list->dot = AFTER_TAIL;
        return;
    }
    if (list->kind == PENDING_BYTEVECTOR &&
        (!sb_is_fixnum(datum) || (uintptr_t)sb_fixnum_value(datum) > UINT8_MAX))
        reader_fail(reader, "a bytevector holds only exact integers from 0 to 255");
    sb_value pair = make_pair(parser, token_span(reader), token_span(reader), datum, SB_NIL);
    if (list->last)
        sb_set_cdr(list->last, pair);
    else
        list->first = pair;
    list->last = pair;
}

/* A list runs from its opening parenthesis, and a tail from its first element, to the end. */
static sb_value finish_list(const struct reader *reader, const struct pending *list) {
    if (!reader->source || !list->last)
        return list->first;
    as_located(list->first)->list.start = list->opener.start;
    for (sb_value pair = list->first;; pair = sb_cdr(pair)) {
        as_located(pair)->list.end = (uint32_t)reader->port->at;
        if (pair == list->last)
            return list->first;
    }
}

static sb_value finish_vector(struct parser *parser, sb_value elements) {
    sb_value vector = sb_make_vector(parser->reader.sb, (size_t)sb_list_length(elements), SB_FALSE);
    for (sb_value *item = sb_vector_items(vector); elements != SB_NIL; elements = sb_cdr(elements))
        store(parser, vector, item++, sb_car(elements));
    return vector;
}

static sb_value finish_bytevector(sb_interp *sb, sb_value elements) {
    sb_value bytes = sb_make_bytevector(sb, (size_t)sb_list_length(elements));
    for (uint8_t *byte = sb_bytevector_bytes(bytes); elements != SB_NIL;
         elements = sb_cdr(elements))
        *byte++ = (uint8_t)sb_fixnum_value(sb_car(elements));
    return bytes;
}

static sb_value end_sequence(struct parser *parser, char closer) {
    struct reader *reader = &parser->reader;
    advance(reader);
    const struct pending *list = innermost(parser);
    if (reader->depth == 0)
        reader_fail(reader, "unexpected %c\nNo list is open here: look for one %c too many.",
                    closer, closer);
    reader->depth--;
    if (!list->closer || list->dot == AFTER_DOT)
        reader_fail(reader, "a datum is missing before this %c", closer);
    if (list->closer != closer)
        reader_fail(reader, "this %c does not match the %c%s\nClose that one with a %c instead.",
                    closer, closer == ')' ? '[' : '(', reader_place(reader, list->opener.end - 1),
                    list->closer);
    parser->count--;
    reader->start = list->opener.start;
    if (list->kind == PENDING_VECTOR)
        return finish_vector(parser, list->first);
    if (list->kind == PENDING_BYTEVECTOR)
        return finish_bytevector(reader->sb, list->first);
    return finish_list(reader, list);
}

static void take_dot(struct parser *parser) {
    struct pending *list = innermost(parser);
    if (!list || list->kind != PENDING_LIST || !list->last || list->dot != NO_DOT)
        reader_fail(&parser->reader,
                    "unexpected dot\nA dot stands before the last datum of a list, as in (a . b).");
    list->dot = AFTER_DOT;
}

static sb_value finish_abbreviation(struct parser *parser, const struct pending *abbreviation,
                                    sb_value datum) {
    struct span operand = token_span(&parser->reader);
    struct span whole = {abbreviation->opener.start, operand.end};
    sb_value rest = make_pair(parser, operand, operand, datum, SB_NIL);
    return make_pair(parser, whole, abbreviation->opener, abbreviation->first, rest);
}

/* Hands a finished datum to whatever waits for it. Gives the whole, once nothing does. */
static sb_value deliver(struct parser *parser, sb_value datum) {
    for (struct pending *pending; (pending = innermost(parser));) {
        if (pending->closer) {
            add_element(parser, pending, datum);
            return NULL;
        }
        parser->count--;
        if (pending->kind == PENDING_COMMENT)
            return NULL;
        if (pending->kind == PENDING_ABBREVIATION)
            datum = finish_abbreviation(parser, pending, datum);
        else if (datum == pending->first)
            reader_fail(&parser->reader, "a label cannot stand for itself alone");
        else
            ((struct label *)sb_to_object(pending->first))->datum = datum;
        parser->reader.start = pending->opener.start;
    }
    return datum;
}

/* `#0=` or `#0#`, after the `#`. */
static sb_value read_label(struct parser *parser) {
    struct reader *reader = &parser->reader;
    intptr_t number = 0;
    int32_t code;
    for (; is_digit(code = peek(reader)) && number < SB_FIXNUM_MAX / 100; advance(reader))
        number = number * 10 + (code - '0');
    if (code != '=' && code != '#') {
        read_word(reader);
        reader_fail(reader, "a datum label is written as #1= and used as #1#");
    }
    advance(reader);
    if (!parser->labels)
        parser->labels = sb_make_map(reader->sb);
    if (code == '=') {
        sb_value label = sb_new_object(reader->sb, &label_type, sizeof(struct label));
        sb_map_set(reader->sb, parser->labels, sb_fixnum(number), label);
        begin(parser, PENDING_LABEL, label);
        return NULL;
    }
    sb_value found = sb_map_get(parser->labels, sb_fixnum(number));
    if (!found)
        reader_fail(reader, "#%td# has no #%td= before it", number, number);
    while (sb_is_object(found, &label_type) && ((struct label *)sb_to_object(found))->datum)
        found = ((struct label *)sb_to_object(found))->datum;
    return found;
}

static bool is_word(const struct reader *reader, const char *word) {
    return strcasecmp(reader->token.bytes, word) == 0;
}

static sb_value hash_constant(struct reader *reader) {
    if (is_word(reader, "#t") || is_word(reader, "#true"))
        return SB_TRUE;
    if (is_word(reader, "#f") || is_word(reader, "#false"))
        return SB_FALSE;
    if (is_word(reader, "#!eof"))
        return SB_EOF;
    if (is_word(reader, "#!unspecific"))
        return SB_UNSPECIFIED;
    /* MIT Scheme's markers are names, which a form may give a meaning. */
    if (is_word(reader, "#!default") || is_word(reader, "#!optional") || is_word(reader, "#!rest"))
        return folded_symbol(reader, reader->token.bytes, reader->token.size);
    return NULL;
}

static bool obey_directive(struct reader *reader) {
    bool fold = is_word(reader, "#!fold-case");
    if (!fold && !is_word(reader, "#!no-fold-case"))
        return is_word(reader, "#!r7rs") || skip_header_line(reader);
    reader->letter_case = fold ? CASE_LOWER : CASE_SENSITIVE;
    reader->port->letter_case = (uint8_t)reader->letter_case;
    return true;
}

/* A few characters can ask for a number of any size: `#e1e999999999`. */
static sb_value parse_prefixed_number(sb_interp *sb, void *data) {
    const struct reader *reader = data;
    return sb_parse_number(sb, reader->token.bytes, reader->token.size, 10);
}

static sb_value read_hash_word(struct parser *parser) {
    struct reader *reader = &parser->reader;
    buffer_add_character(reader->sb, &reader->token, '#');
    const char *word = read_word(reader);
    sb_value constant = hash_constant(reader);
    if (constant || obey_directive(reader))
        return constant;
    if (is_word(reader, "#u8") && peek(reader) == '(') {
        begin_sequence(parser, PENDING_BYTEVECTOR, ')');
        return NULL;
    }
    if (word[1] == '\0' || !strchr("bodxeiBODXEI", word[1]))
        reader_fail(reader, "unknown syntax %.40s", word);
    sb_value number = reader_attempt(reader, parse_prefixed_number);
    if (number == SB_FALSE)
        reader_fail(reader, "%.40s is not a number", word);
    return number;
}

static sb_value read_hash(struct parser *parser) {
    struct reader *reader = &parser->reader;
    advance(reader);
    int32_t code = peek(reader);
    switch (code) {
    case '(':
        begin_sequence(parser, PENDING_VECTOR, ')');
        return NULL;
    case '\\':
        advance(reader);
        return read_character(reader);
    case ';':
        advance(reader);
        begin(parser, PENDING_COMMENT, NULL);
        return NULL;
    case '|':
        advance(reader);
        if (!skip_block_comment(reader))
            reader_fail_unfinished(reader, reader->start, "a #| comment");
        return NULL;
    default:
        return is_digit(code) ? read_label(parser) : read_hash_word(parser);
    }
}

static sb_value read_string_or_symbol(struct reader *reader, bool is_string) {
    bool ended;
    const char *fault = read_delimited(reader, &ended);
    if (!ended)
        reader_fail_unfinished(reader, reader->start, is_string ? "a string" : "a |symbol|");
    if (fault)
        reader_fail(reader, "%s", fault);
    const struct buffer *token = &reader->token;
    return is_string ? sb_string_sized(reader->sb, token->bytes, token->size)
                     : sb_symbol_sized(token->bytes, token->size);
}

static sb_value read_notation(struct parser *parser, sb_value handler) {
    struct reader *reader = &parser->reader;
    sb_check_depth(reader->sb);
    sb_value datum = sb_call(reader->sb, handler, SB_ARGS(sb_from_object(reader->port)));
    sb_value name = abbreviation_name(datum);
    if (!name)
        return datum;
    begin(parser, PENDING_ABBREVIATION,
          folded_symbol(reader, sb_symbol_name(name), sb_symbol_size(name)));
    return NULL;
}

/* Takes the datum along, so that the next read does not evaluate what was meant as data. */
SB_NORETURN static void refuse_notation(struct reader *reader, int32_t code) {
    advance(reader);
    if (peek(reader) == '(') {
        advance(reader);
        reader->depth++;
    } else {
        read_word(reader);
    }
    reader_fail(reader,
                "the notation %c has no meaning in this dialect\n"
                "Notation comes from plugins, and none of this dialect's reads it.",
                code);
}

/* A dialect may read some names as other data, as LISP reads NIL. */
static sb_value name_as_datum(const struct reader *reader, sb_value name) {
    sb_interp *sb = reader->sb;
    sb_value handler =
        dispatch_language_type(sb, reader->env, sb->text->read_operation, sb_type_of(name));
    return handler ? sb_call(sb, handler, SB_ARGS(name)) : name;
}

static sb_value read_name_or_number(struct parser *parser) {
    sb_value atom = read_atom(&parser->reader);
    if (!atom)
        take_dot(parser);
    else if (parser->count == 0 && parser->reader.source)
        refuse_pasted_prompt(&parser->reader, atom);
    return atom && sb_is_symbol(atom) ? name_as_datum(&parser->reader, atom) : atom;
}

/* Reads the token that starts with the peeked character. Gives the datum that it ends, if any. */
static sb_value read_token(struct parser *parser, int32_t code) {
    struct reader *reader = &parser->reader;
    sb_value handler = take_notation(reader, code);
    if (handler)
        return read_notation(parser, handler);
    switch (code) {
    case '(':
    case '[':
        begin_sequence(parser, PENDING_LIST, code == '(' ? ')' : ']');
        return NULL;
    case ')':
    case ']':
        return end_sequence(parser, (char)code);
    case '"':
    case '|':
        return read_string_or_symbol(reader, code == '"');
    case '#':
        return read_hash(parser);
    case '\'':
    case '`':
    case ',':
    case '{':
    case '}':
        refuse_notation(reader, code);
    default:
        return read_name_or_number(parser);
    }
}

/* The next datum, or NULL at the end. */
static sb_value parse(struct parser *parser) {
    struct reader *reader = &parser->reader;
    for (unsigned tokens = 1;; tokens++) {
        if (tokens % 1024 == 0)
            sb_check_interrupt(reader->sb);
        int32_t code = skip_blanks(reader);
        if (code == END_OF_INPUT)
            break;
        reader->start = reader->port->at;
        reader->token.size = 0;
        sb_value datum = read_token(parser, code);
        if (datum && (datum = deliver(parser, datum))) {
            apply_patches(parser);
            return datum;
        }
    }
    if (reader->depth > 0)
        reader_fail_unclosed(reader);
    if (parser->count > 0)
        reader_fail_unfinished(reader, innermost(parser)->opener.start, "a datum");
    reader->port->at_end = false;
    return NULL;
}

static enum letter_case dialect_letter_case(sb_interp *sb, sb_env *env) {
    const char *option = sb_option(sb, env, "letter-case");
    if (option && strcmp(option, "lower") == 0)
        return CASE_LOWER;
    return option && strcmp(option, "upper") == 0 ? CASE_UPPER : CASE_SENSITIVE;
}

static enum letter_case letter_case_for(sb_interp *sb, const struct port *port, sb_env *env) {
    return port->letter_case == CASE_OF_DIALECT ? dialect_letter_case(sb, env) : port->letter_case;
}

sb_value text_name_as_read(sb_interp *sb, sb_value name, sb_env *env) {
    struct reader reader = {.sb = sb, .letter_case = dialect_letter_case(sb, env)};
    return folded_symbol(&reader, sb_symbol_name(name), strlen(sb_symbol_name(name)));
}

static sb_value read_datum(sb_interp *sb, sb_value value, bool in_list) {
    struct port *port = port_for(sb, value, SB_PORT_INPUT);
    sb_env *env = port->language ? port->language : sb_global_env(sb);
    char token[128];
    struct pending stack[16];
    struct parser parser = {
        .reader = {.sb = sb,
                   .port = port,
                   .source = port->source,
                   .env = env,
                   .letter_case = letter_case_for(sb, port, env),
                   .token = {token, 0, sizeof token}},
        .stack = stack,
        .capacity = SB_COUNT(stack),
    };
    sb_value datum = parse(&parser);
    if (!datum)
        return SB_EOF;
    if (port->source)
        port->source->begun = true;
    struct span span = token_span(&parser.reader);
    return in_list ? make_pair(&parser, span, span, datum, SB_NIL) : datum;
}

sb_value sb_read(sb_interp *sb, sb_value port) {
    return read_datum(sb, port, false);
}

sb_value sb_read_form(sb_interp *sb, sb_value port) {
    return read_datum(sb, port, true);
}
