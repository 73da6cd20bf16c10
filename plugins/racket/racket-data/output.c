/* The procedures that print: `display` and its kin, and `format` and those built on it. */
#include "../../control/usual.h"
#include "../../ports/port-arguments.h"
#include "data.h"
#include <ctype.h>
#include <string.h>

enum {
    /* Racket's `error-print-width`. */
    WIDEST_IN_ERROR = 256
};

static sb_value show(sb_interp *sb, sb_args args, print_mode mode, const char *ending) {
    sb_value port = port_arg(sb, args, 1, TEXT_OUTPUT);
    print_value(sb, port, args.at[0], mode);
    if (ending)
        sb_write_text(sb, port, ending);
    return SB_UNSPECIFIED;
}

static sb_value display(sb_interp *sb, sb_args args) {
    return show(sb, args, AS_DISPLAY, NULL);
}

static sb_value display_line(sb_interp *sb, sb_args args) {
    return show(sb, args, AS_DISPLAY, "\n");
}

static sb_value write_datum(sb_interp *sb, sb_args args) {
    return show(sb, args, AS_WRITE, NULL);
}

static sb_value write_line(sb_interp *sb, sb_args args) {
    return show(sb, args, AS_WRITE, "\n");
}

static print_mode mode_arg(sb_interp *sb, sb_args args) {
    return args.count > 2 && args.at[2] == sb_fixnum(1) ? AS_QUOTED : mode_of_print(sb);
}

static sb_value print(sb_interp *sb, sb_args args) {
    return show(sb, args, mode_arg(sb, args), NULL);
}

static sb_value print_line(sb_interp *sb, sb_args args) {
    return show(sb, args, mode_arg(sb, args), "\n");
}

static sb_value display_in_parentheses(sb_interp *sb, sb_args args) {
    print_in_parentheses(sb, port_arg(sb, args, 1, TEXT_OUTPUT), args.at[0], AS_DISPLAY);
    return SB_UNSPECIFIED;
}

static sb_value write_in_parentheses(sb_interp *sb, sb_args args) {
    print_in_parentheses(sb, port_arg(sb, args, 1, TEXT_OUTPUT), args.at[0], AS_WRITE);
    return SB_UNSPECIFIED;
}

static sb_value print_results(sb_interp *sb, sb_args args) {
    sb_args results = sb_values_of(&args.at[0]);
    for (size_t i = 0; i < results.count; i++)
        if (results.at[i] != SB_UNSPECIFIED)
            print_line(sb, SB_ARGS(results.at[i]));
    return SB_UNSPECIFIED;
}

static sb_value choose_pairs(sb_interp *sb, sb_args args) {
    set_pairs_are_mutable(sb, args.at[0] != SB_FALSE);
    return SB_UNSPECIFIED;
}

static sb_value number_to_string(sb_interp *sb, sb_args args) {
    if (sb_is_number(args.at[0]) && (args.count == 1 || args.at[1] == sb_fixnum(10)))
        return sb_string(sb, number_text(sb, args.at[0]));
    return call_usual(sb, "number->string", args);
}

static sb_value object_name(sb_interp *sb, sb_args args) {
    const char *name = sb_is_procedure(sb, args.at[0]) ? procedure_name(sb, args.at[0]) : NULL;
    return name ? sb_symbol(name) : SB_FALSE;
}

static sb_value gathered(sb_interp *sb, sb_value port) {
    size_t size;
    const char *bytes = sb_output_bytes(sb, port, &size);
    return sb_string_sized(sb, bytes, size);
}

static void print_briefly(sb_interp *sb, sb_value port, sb_value value, print_mode mode) {
    sb_value whole = sb_open_output_bytes(sb, 0);
    print_value(sb, whole, value, mode);
    sb_value text = gathered(sb, whole);
    if (sb_string_length(text) > WIDEST_IN_ERROR)
        sb_printf(sb, port, "%V...", sb_substring(sb, text, 0, WIDEST_IN_ERROR - strlen("...")));
    else
        sb_print(sb, port, text, SB_DISPLAY);
}

static void obey(sb_interp *sb, sb_value port, int letter, bool is_brief, sb_value value) {
    if (strchr("box", letter)) {
        sb_value radix = sb_fixnum(letter == 'b' ? 2 : letter == 'o' ? 8 : 16);
        value = call_usual(sb, "number->string", SB_ARGS(value, radix));
    }
    print_mode mode = letter == 's' ? AS_WRITE : AS_DISPLAY;
    if (letter == 'v' || letter == 'e')
        mode = mode_of_print(sb);
    (is_brief || letter == 'e' ? print_briefly : print_value)(sb, port, value, mode);
}

static int letter_at(sb_value template, size_t index) {
    uint32_t code = index < sb_string_length(template) ? sb_string_ref(template, index) : 0;
    return code > 0 && code < 0x80 ? tolower((int)code) : '?';
}

/* A tilde and white space stand for nothing, up to a second line end. Gives the last index. */
static size_t skip_space(sb_value template, size_t at) {
    for (int line_ends = 0; isspace(letter_at(template, at)); at++)
        if (letter_at(template, at) == '\n' && ++line_ends == 2)
            break;
    return at - 1;
}

/* The template is the argument at `index`, and its values follow. */
static sb_value formatted(sb_interp *sb, sb_args args, size_t index) {
    sb_value template = sb_string_arg(sb, args, index);
    sb_value port = sb_open_output_bytes(sb, 0);
    size_t next = index + 1;
    for (size_t at = 0; at < sb_string_length(template); at++) {
        if (sb_string_ref(template, at) != '~') {
            sb_write_character(sb, port, sb_string_ref(template, at));
            continue;
        }
        bool is_brief = letter_at(template, ++at) == '.';
        at += is_brief;
        int letter = letter_at(template, at);
        if (strchr("~n%", letter))
            sb_write_text(sb, port, letter == '~' ? "~" : "\n");
        else if (isspace(letter))
            at = skip_space(template, at);
        else if (!strchr("asvecbox", letter))
            sb_error(sb, "%v has a ~ that starts no directive\nUse ~a, ~s, ~v, ~n or ~~.",
                     template);
        else if (next++ < args.count)
            obey(sb, port, letter, is_brief, args.at[next - 1]);
    }
    if (next != args.count)
        sb_error(sb, "format string requires %zu arguments, given %zu", next - index - 1,
                 args.count - index - 1);
    return gathered(sb, port);
}

static sb_value format(sb_interp *sb, sb_args args) {
    return formatted(sb, args, 0);
}

static sb_value print_formatted(sb_interp *sb, sb_args args) {
    return display(sb, SB_ARGS(formatted(sb, args, 0)));
}

static sb_value print_formatted_error(sb_interp *sb, sb_args args) {
    return display(sb, SB_ARGS(formatted(sb, args, 0), sb_current_port(sb, SB_ERROR_OUTPUT)));
}

static sb_value print_formatted_to(sb_interp *sb, sb_args args) {
    return display(sb, SB_ARGS(formatted(sb, args, 1), port_arg(sb, args, 0, TEXT_OUTPUT)));
}

static sb_value error_text(sb_interp *sb, sb_args args) {
    sb_value port = sb_open_output_bytes(sb, 0);
    if (sb_is_symbol(args.at[0]) && args.count == 1) {
        sb_printf(sb, port, "error: %V", args.at[0]);
    } else if (sb_is_symbol(args.at[0])) {
        sb_printf(sb, port, "%V: %V", args.at[0], formatted(sb, args, 1));
    } else {
        sb_print(sb, port, sb_string_arg(sb, args, 0), SB_DISPLAY);
        for (size_t i = 1; i < args.count; i++) {
            sb_write_text(sb, port, " ");
            print_briefly(sb, port, args.at[i], mode_of_print(sb));
        }
    }
    return gathered(sb, port);
}

/* The kind tells `with-handlers` that the words are the program's own. */
static sb_value raise_error(sb_interp *sb, sb_args args) {
    sb_raise(sb, sb_make_error(sb, "exn:fail", error_text(sb, args), SB_NIL));
}

static sb_value raise_of_kind(sb_interp *sb, sb_args args) {
    const char *kind = sb_symbol_name(sb_symbol_arg(sb, args, 0));
    sb_raise(sb, sb_make_error(sb, kind, sb_string_arg(sb, args, 1), SB_NIL));
}

static sb_value error_kind(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_error_info_of(args.at[0]) ? sb_error_info_of(args.at[0])->kind : SB_FALSE;
}

static sb_value place_of(sb_interp *sb, sb_args args) {
    sb_position place = sb_position_of(args.at[0]);
    if (!place.source)
        return SB_FALSE;
    return sb_string(sb, sb_format(sb, "%s:%zu:%zu", sb_source_name(place.source),
                                   sb_position_line(place), sb_position_column(place) - 1));
}

static sb_value style_test(sb_interp *sb, SB_UNUSED sb_args args) {
    return sb_boolean(sb_option(sb, sb_global_env(sb), "printed-values") != NULL);
}

static const sb_primitive primitives[] = {
    {"display", display, "value [port]", "Prints a value for people to read."},
    {"displayln", display_line, "value [port]", "Displays a value, and ends the line."},
    {"write", write_datum, "value [port]", "Prints a value so that read gives it back."},
    {"writeln", write_line, "value [port]", "Writes a value, and ends the line."},
    {"print", print, "value [port depth]", "Prints a value as an expression that would make it."},
    {"println", print_line, "value [port depth]", "Prints a value, and ends the line."},
    {"mdisplay", display_in_parentheses, "value [port]", "Displays mutable lists as plain ones."},
    {"mwrite", write_in_parentheses, "value [port]", "Writes mutable lists as plain ones."},
    {"number->string", number_to_string, "number [radix]", "The text of a number."},
    {"object-name", object_name, "value", "The name of a procedure, or #f."},
    {"format", format, "template value ...",
     "A string with ~a, ~s and ~v replaced by values as display, write and print show them."},
    {"printf", print_formatted, "template value ...", "Prints what format would give."},
    {"eprintf", print_formatted_error, "template value ...", "As printf, on the error port."},
    {"fprintf", print_formatted_to, "port template value ...", "As printf, on a port."},
    {"error", raise_error, "message value ...",
     "Raises an error: (error \"words\" value ...), or (error 'who \"template\" value ...)."},
    {"%error-text", error_text, "message value ...", "The message that error would raise."},
    {"%raise-error", raise_of_kind, "kind message", "Raises an error object of some kind."},
    {"%error-kind", error_kind, "value", "The kind of an error object, or else #f."},
    {"%place-of", place_of, "form", "Where a form was read, as file:line:column, or #f."},
    {"%runs-as-racket?", style_test, "", "Whether the program's dialect is one of Racket's."},
    {"%print-results", print_results, "values", "Prints the values of a top-level form."},
    {"%choose-pairs!", choose_pairs, "mutable?", "Says which of Racket's pairs cons stands for."},
};

void install_output(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}
