/* Records the steps of a run. Dialects rewrite forms in their own ways, so only the evaluation of
 * the program's own text counts as a step. */
#include "steps.h"

#include <string.h>
#include <unistd.h>

#include "../listings.h"
#include "../status.h"

enum {
    MOST_RECORDS = 200000,
    EXPRESSION_WIDTH = 60,
    MOST_PARTS = 20
};

/* A process watches only one run. */
static FILE *parent;
static const char *program_name;
static sb_map *used_entries;
static size_t sent;
static size_t current;
/* The newest arguments or value: what any output is likely to show. */
static sb_value newest;

static SB_NORETURN void stop_following(void) {
    fflush(parent);
    _exit(STATUS_SUCCESS);
}

void send_step(record step) {
    if (++sent > MOST_RECORDS)
        stop_following();
    step.within = current;
    send_record(parent, step);
}

const char *entry_label(sb_interp *sb, sb_value operation, sb_key key) {
    return sb_format(sb, "%V %s", operation, key_text(sb, key));
}

static void note_use(sb_interp *sb, const char *label) {
    if (sb_map_get(used_entries, sb_symbol(label)))
        return;
    sb_map_set(sb, used_entries, sb_symbol(label), SB_TRUE);
    send_step((record){.kind = RECORD_USE, .label = label});
}

static void note_printers(sb_interp *sb, sb_value value, int *parts) {
    if (--*parts < 0)
        return;
    note_use(sb, sb_format(sb, "print <%V>", sb_type_tag(sb_type_of(value))));
    for (; sb_is_pair(value) && *parts > 0; value = sb_cdr(value))
        note_printers(sb, sb_car(value), parts);
}

void send_output_step(sb_interp *sb, const char *text) {
    for (; newest && sb_is_pair(newest); newest = sb_cdr(newest))
        note_printers(sb, sb_car(newest), &(int){MOST_PARTS});
    send_step((record){.kind = RECORD_OUTPUT, .text = text});
}

/* Dialects print the same value in different ways, and that is no reason to say that they part. */
static void write_plainly(sb_interp *sb, sb_value port, sb_value value, int *parts) {
    if (--*parts < 0) {
        sb_write_text(sb, port, "...");
    } else if (sb_is_pair(value)) {
        for (const char *gap = "("; sb_is_pair(value) && *parts >= 0; gap = " ") {
            sb_write_text(sb, port, gap);
            write_plainly(sb, port, sb_car(value), parts);
            value = sb_cdr(value);
        }
        if (value != SB_NIL && !sb_is_pair(value)) {
            sb_write_text(sb, port, " . ");
            write_plainly(sb, port, value, parts);
        }
        sb_write_text(sb, port, ")");
    } else if (sb_is_float(value)) {
        sb_write_text(sb, port, sb_float_text(sb, sb_float_value(value)));
    } else if (value == SB_NIL || sb_is_boolean(value)) {
        sb_write_text(sb, port, value == SB_NIL ? "()" : value == SB_TRUE ? "#t" : "#f");
    } else if (sb_is_number(value) || sb_is_symbol(value) || sb_is_string(value) ||
               sb_is_character(value)) {
        sb_write_text(sb, port, sb_brief(sb, value, EXPRESSION_WIDTH));
    } else if (sb_is_procedure(sb, value)) {
        sb_write_text(sb, port, "#<procedure>");
    } else {
        /* The percent sign of `%thunk` only keeps that name private to its plugin. */
        const char *tag = sb_symbol_name(sb_type_tag(sb_type_of(value)));
        sb_printf(sb, port, "#<%s>", tag + (*tag == '%'));
    }
}

/* The start of an expression as it was written, up to the end of its first line. */
static const char *written_text(sb_interp *sb, sb_position position) {
    const char *text = sb_source_text(position.source, &(size_t){0}) + position.start;
    size_t whole = position.end - position.start;
    size_t size = 0;
    while (size < whole && text[size] != '\n' &&
           (size < EXPRESSION_WIDTH || (text[size] & 0xC0) == 0x80))
        size++;
    return sb_format(sb, "%.*s%s", (int)size, text, size < whole ? " ..." : "");
}

static bool is_step(const sb_event *event) {
    if (!event->expression || !event->position.source ||
        !(sb_is_pair(event->expression) || sb_is_symbol(event->expression)))
        return false;
    /* What a form is rewritten to may keep the form's position. */
    for (const sb_event *outer = event->parent; outer && outer->expression; outer = outer->parent) {
        if (outer->position.source && outer->position.start == event->position.start &&
            outer->position.end == event->position.end)
            return false;
        if (outer->position.source)
            break;
    }
    const char *name = sb_source_name(event->position.source);
    return name[0] == '<' || (program_name && strcmp(name, program_name) == 0);
}

static const char *dialects_name(sb_interp *sb, const sb_event *event) {
    sb_value name = sb_is_pair(event->expression) ? sb_car(event->expression) : event->expression;
    sb_env *global = sb_global_env(sb);
    if (!sb_is_symbol(name) || !sb_same_binding(sb, name, event->env, name, global))
        return NULL;
    bool is_own = !sb_is_imported(sb, global, name) && sb_lookup(sb, global, name);
    return is_own ? NULL : sb_symbol_name(name);
}

/* The `data` of an event is the number of the innermost record that it is part of, and below that
 * a bit for whether the record is its own. */
static size_t number_of(const sb_event *event) {
    return event ? (size_t)(uintptr_t)event->data >> 1 : 0;
}

static void enter(sb_interp *sb, sb_event *event) {
    /* Deeper events are not reported, and some dialects get there sooner than others. */
    if (event->depth + 2 >= SB_MOST_PENDING_EVENTS)
        stop_following();
    current = number_of(event->parent);
    const char *label = event->expression ? entry_label(sb, sb_symbol("eval"), event->key) : NULL;
    if (label)
        note_use(sb, label);
    newest = event->arguments;
    bool has_record = is_step(event);
    if (has_record) {
        sb_position at = event->position;
        send_step((record){.kind = sb_is_pair(event->expression) ? RECORD_LIST : RECORD_VARIABLE,
                           .label = label,
                           .text = written_text(sb, at),
                           .place = sb_format(sb, "%s:%zu:%zu", sb_source_name(at.source),
                                              sb_position_line(at), sb_position_column(at)),
                           .name = dialects_name(sb, event)});
        current = sent;
    }
    event->data = (void *)(uintptr_t)(current << 1 | has_record);
}

/* After an error, the evaluation that raised it stays the current one. */
static void leave(sb_interp *sb, sb_event *event, sb_value value) {
    if (!value)
        return;
    newest = sb_list(sb, 1, value);
    if ((uintptr_t)event->data & 1) {
        sb_value port = sb_open_output_bytes(sb, 0);
        if (value != SB_UNSPECIFIED)
            write_plainly(sb, port, value, &(int){MOST_PARTS});
        current = number_of(event);
        send_step((record){.kind = RECORD_VALUE, .text = sb_output_bytes(sb, port, NULL)});
    }
    current = number_of(event->parent);
}

void watch_steps(sb_interp *sb, FILE *out, const command_options *options) {
    static const sb_observer observer = {.enter = enter, .leave = leave};
    parent = out;
    program_name = options->operands.count ? options->operands.at[0] : NULL;
    used_entries = sb_make_map(sb);
    sb_add_observer(sb, &observer);
}
