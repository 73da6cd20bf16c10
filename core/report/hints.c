/* Guesses at what was meant, for the mistakes that newcomers make most. */
#include "report.h"

#include <string.h>

enum {
    /* A rewritten call is shown only up to this many bytes. */
    LONGEST_REWRITE = 60,
    /* More pending calls than this suggest a recursion that does not end. */
    MANY_CALLS = 10000
};

/* Later lines of a hint are indented under its first. */
static void write_hint(const struct report *report, const char *text) {
    const struct palette *palette = report->palette;
    sb_printf(report->sb, report->port, "  %shint:%s ", palette->hint, palette->plain);
    for (;;) {
        size_t size = strcspn(text, "\n");
        sb_printf(report->sb, report->port, "%.*s\n", (int)size, text);
        if (text[size] == '\0' || text[size + 1] == '\0')
            return;
        text += size + 1;
        sb_write_text(report->sb, report->port, "        ");
    }
}

static bool has_kind(const sb_error_info *info, const char *kind) {
    return info->kind == sb_symbol(kind);
}

/* Text such as `1, 2` with its commas turned into single spaces. */
static const char *without_commas(sb_interp *sb, const char *text, size_t size) {
    char *copy = sb_allocate_plain(sb, size + 1, 1);
    size_t used = 0;
    bool in_string = false;
    for (size_t i = 0; i < size; i++) {
        in_string ^= text[i] == '"';
        if (in_string || text[i] != ',')
            copy[used++] = text[i];
        else if (i + 1 < size && text[i + 1] != ' ')
            copy[used++] = ' ';
    }
    copy[used] = '\0';
    return copy;
}

/* `f(x)`: a name touches the list that failed. */
static const char *guess_name_outside(sb_interp *sb, const sb_error_info *info) {
    sb_position list = sb_position_of(info->expression);
    if (!list.source)
        return NULL;
    const char *text = sb_source_text(list.source, NULL);
    size_t start = list.start;
    while (start > 0 && report_is_name_byte(text[start - 1]))
        start--;
    size_t size = list.start - start;
    if (size == 0 || text[list.start] != '(' || strchr("#@.0123456789", text[start]))
        return NULL;
    /* `(f(g x))` only lacks a space, so an unbound `g` has some other cause. */
    bool is_operator = start > 0 && text[start - 1] == '(';
    if (is_operator &&
        (has_kind(info, "unbound") ||
         sb_lookup_keyword(sb, sb_global_env(sb), sb_symbol_sized(text + start, size))))
        return NULL;
    size_t inner = list.end - list.start - 2;
    bool fits = inner <= LONGEST_REWRITE && !memchr(text + list.start, '\n', inner + 1);
    return sb_format(sb, "A procedure's name goes inside the parentheses: write (%.*s %s).",
                     (int)size, text + start,
                     fits ? without_commas(sb, text + list.start + 1, inner) : "...");
}

static bool is_operator_sign(sb_value value) {
    if (!sb_is_symbol(value) || sb_symbol_size(value) == 0)
        return false;
    return strspn(sb_symbol_name(value), "+-*/<>=") == sb_symbol_size(value);
}

/* `(1 + 2)`. */
static const char *guess_infix(sb_interp *sb, sb_value call) {
    ptrdiff_t length = sb_list_length(call);
    if (length < 3 || !is_operator_sign(sb_list_ref(call, 1)))
        return NULL;
    return sb_format(sb, "The operator comes first: write (%v %v %v)%s.", sb_list_ref(call, 1),
                     sb_car(call), sb_list_ref(call, 2), length > 3 ? ", and so on" : "");
}

/* `((f x))`, `(x)` and `((f x) (g y))`. */
static const char *guess_extra_parentheses(sb_interp *sb, sb_value call) {
    sb_value first = sb_car(call);
    if (sb_cdr(call) == SB_NIL && sb_is_pair(first))
        return sb_format(sb, "Doubled parentheses call the result of %v: remove the outer pair.",
                         first);
    if (sb_cdr(call) == SB_NIL)
        return sb_format(
            sb, "Parentheses mean a call: for the value itself, write %v without them.", first);
    if (sb_is_pair(first))
        return sb_format(sb, "Parentheses do not group expressions: these call the result of %v.",
                         first);
    return NULL;
}

static void hint_not_procedure(const struct report *report) {
    sb_value call = report->info->expression;
    if (!call || !sb_is_pair(call))
        return;
    /* A call made by a library procedure, such as `map`, is not the one in the program's text. */
    if (sb_is_symbol(sb_car(call))) {
        sb_value global = sb_lookup(report->sb, sb_global_env(report->sb), sb_car(call));
        if (global && sb_is_procedure(report->sb, global))
            return;
    }
    const char *guess = guess_name_outside(report->sb, report->info);
    if (!guess)
        guess = guess_infix(report->sb, call);
    if (!guess)
        guess = guess_extra_parentheses(report->sb, call);
    if (guess)
        write_hint(report, guess);
}

/* `a`, `a and b`, or `a, b and c`, after a noun that agrees with them. */
static const char *listed(sb_interp *sb, const char *noun, sb_value names) {
    sb_value port = sb_open_output_bytes(sb, 0);
    sb_printf(sb, port, "the %s%s %V", noun, sb_is_pair(sb_cdr(names)) ? "s" : "", sb_car(names));
    for (names = sb_cdr(names); sb_is_pair(names); names = sb_cdr(names))
        sb_printf(sb, port, "%s%V", sb_is_pair(sb_cdr(names)) ? ", " : " and ", sb_car(names));
    return sb_output_bytes(sb, port, NULL);
}

/* Of the plugins that have a name, the one to suggest: that of its standard meaning, if any. */
static const char *usual_plugin(sb_interp *sb, sb_value name, sb_value plugins) {
    sb_value meaning = sb_lookup_keyword(sb, sb_base_env(sb), name);
    meaning = meaning ? meaning : sb_lookup(sb, sb_base_env(sb), name);
    const sb_description *description = meaning ? sb_describe(sb, meaning) : NULL;
    return description && description->plugin ? description->plugin
                                              : sb_format(sb, "%V", sb_car(plugins));
}

static void hint_plugins(const struct report *report, sb_value name, sb_value plugins) {
    sb_interp *sb = report->sb;
    write_hint(report, sb_format(sb, "%v comes from %s: add it with --plugin %s.", name,
                                 listed(sb, "plugin", plugins), usual_plugin(sb, name, plugins)));
}

static void hint_dialects(const struct report *report, sb_value name, sb_value dialects) {
    sb_interp *sb = report->sb;
    bool several = sb_is_pair(sb_cdr(dialects));
    const char *choice = several ? "NAME" : sb_format(sb, "%V", sb_car(dialects));
    write_hint(
        report,
        sb_format(sb,
                  "%v is part of %s.\nChoose %s with a first line #lang %s, or with --dialect %s.",
                  name, listed(sb, "dialect", dialects), several ? "one" : "it", choice, choice));
}

static bool hint_left_out(const struct report *report, sb_value name, sb_value plugins) {
    sb_interp *sb = report->sb;
    for (sb_value rest = plugins; sb_is_pair(rest); rest = sb_cdr(rest)) {
        const char *plugin = sb_string_text(sb, sb_car(rest), NULL);
        if (sb_is_left_out(sb, plugin)) {
            write_hint(report, sb_format(sb, "%v comes from the plugin %s: take away --without %s.",
                                         name, plugin, plugin));
            return true;
        }
    }
    return false;
}

/* Says where a name can be had, and whether there is such a place. */
static bool hint_providers(const struct report *report, sb_value name, sb_value plugins) {
    sb_value dialects = sb_dialects_providing(report->sb, name);
    if (sb_is_pair(plugins))
        hint_plugins(report, name, plugins);
    if (sb_is_pair(dialects))
        hint_dialects(report, name, dialects);
    return sb_is_pair(plugins) || sb_is_pair(dialects);
}

static bool is_bound(sb_interp *sb, sb_env *env, sb_value name) {
    return sb_lookup(sb, env, name) || sb_lookup_keyword(sb, env, name);
}

static void hint_unbound(const struct report *report) {
    sb_interp *sb = report->sb;
    const sb_error_info *info = report->info;
    if (!sb_is_pair(info->irritants) || !sb_is_identifier(sb_car(info->irritants)))
        return;
    sb_value name = sb_strip(sb, sb_car(info->irritants));
    const char *text = sb_symbol_name(name);
    if (is_bound(sb, sb_global_env(sb), name)) {
        write_hint(report, "The program has this name, but a library sees only what it imports.");
        return;
    }
    sb_value plugins = sb_plugins_providing(sb, name);
    if (hint_left_out(report, name, plugins))
        return;
    if (hint_providers(report, name, plugins)) {
        if (is_bound(sb, sb_base_env(sb), name))
            write_hint(report,
                       "A program can also import it from one of the (scheme ...) libraries.");
        return;
    }
    const char *outside = guess_name_outside(sb, info);
    if (outside)
        write_hint(report, outside);
    if (strchr(text, ',')) {
        if (!outside)
            write_hint(report, "Arguments are separated by spaces, with no commas.");
        return;
    }
    const char *nearest = report_nearest_name(sb, info, text);
    if (nearest)
        write_hint(report, sb_format(sb, "Did you mean %s?", nearest));
}

/* A runaway recursion may reach the limit of time or memory before it reaches its own. */
static void hint_recursion(const struct report *report) {
    const sb_error_info *info = report->info;
    size_t pending = 0;
    for (size_t i = 0; i < info->call_count; i++)
        pending += info->calls[i].repeats;
    bool is_said = info->hint && strstr(info->hint, "recursion");
    if (!is_said && (info->calls_cut || pending > MANY_CALLS))
        write_hint(report, "Many calls are pending: check that the recursion reaches a base case.");
}

static sb_value write_guesses(SB_UNUSED sb_interp *sb, void *data) {
    const struct report *report = data;
    if (has_kind(report->info, "unbound"))
        hint_unbound(report);
    else if (has_kind(report->info, "not-procedure"))
        hint_not_procedure(report);
    else if (has_kind(report->info, "limit"))
        hint_recursion(report);
    return SB_UNSPECIFIED;
}

void report_hints(const struct report *report) {
    if (report->info->hint)
        write_hint(report, report->info->hint);
    /* Guessing reads dialect files. A fault in one of those must not cost the report. */
    struct report copy = *report;
    sb_try(report->sb, write_guesses, &copy);
}
