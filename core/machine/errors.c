/* Making and raising errors, and the limits that end a run. */
#include "machine/errors.h"

#include "machine/run.h"
#include "seam.h"
#include "values/heap.h"

enum {
    /* A program may raise and catch errors all the way down a deep recursion. */
    FRAMES_FOR_AN_ERROR = 2000
};

static sb_value make_error(sb_interp *sb, const char *kind, sb_value message, sb_value irritants,
                           size_t most_frames) {
    struct error *error = NEW(sb, struct error);
    error->header.type = &error_type;
    error->info.kind = sb_symbol(kind);
    error->info.message = message;
    error->info.irritants = irritants;
    backtrace_record(sb, &error->info, most_frames);
    return sb_from_object(error);
}

sb_value sb_make_error(sb_interp *sb, const char *kind, sb_value message, sb_value irritants) {
    return make_error(sb, kind, message, irritants, FRAMES_FOR_AN_ERROR);
}

/* The first line of `text` is the message, and the rest is a hint. */
static sb_value error_from_text(sb_interp *sb, const char *kind, const char *text,
                                size_t most_frames) {
    size_t size = strcspn(text, "\n");
    sb_value error = make_error(sb, kind, sb_string_sized(sb, text, size), SB_NIL, most_frames);
    if (text[size])
        sb_error_info_of(error)->hint = sb_format(sb, "%s", text + size + 1);
    return error;
}

static const char *current_name(sb_interp *sb) {
    if (sb->analysis)
        return sb->analysis->keyword ? sb_symbol_name(sb->analysis->keyword) : NULL;
    /* A handler's fault is told as that of the primitive that called it. */
    sb_value callee = sb->run ? sb->run->frame[CALLEE_SLOT] : SB_FALSE;
    const struct primitive *primitive =
        is_primitive(callee) ? sb_to_object(callee) : current_primitive(sb);
    return primitive ? primitive->name : NULL;
}

static sb_value named_error(sb_interp *sb, const char *kind, const char *text) {
    const char *name = current_name(sb);
    return error_from_text(sb, kind, name ? sb_format(sb, "%s: %s", name, text) : text,
                           FRAMES_FOR_AN_ERROR);
}

/* Gives the text for the arguments that follow `format`. */
#define FORMATTED(sb, format)                                                                      \
    ({                                                                                             \
        va_list arguments;                                                                         \
        va_start(arguments, format);                                                               \
        const char *formatted = format_arguments(sb, format, arguments);                           \
        va_end(arguments);                                                                         \
        formatted;                                                                                 \
    })

void sb_raise(sb_interp *sb, sb_value condition) {
    machine_throw(sb, THROW_RAISE, (sb_result){SB_FAILED, condition});
}

void sb_error(sb_interp *sb, const char *format, ...) {
    sb_raise(sb, named_error(sb, sb->analysis ? "syntax" : "error", FORMATTED(sb, format)));
}

void error_named(sb_interp *sb, const char *kind, const char *format, ...) {
    sb_raise(sb, named_error(sb, kind, FORMATTED(sb, format)));
}

void sb_error_of_kind(sb_interp *sb, const char *kind, const char *format, ...) {
    sb_raise(sb, error_from_text(sb, kind, FORMATTED(sb, format), FRAMES_FOR_AN_ERROR));
}

static SB_NORETURN void raise_at(sb_interp *sb, sb_value error, sb_value part, bool is_use) {
    sb_error_info *info = sb_error_info_of(error);
    if (info->expression)
        info->position = backtrace_locate(info->expression, part, is_use);
    sb_raise(sb, error);
}

/* The shapes of a form, one a line, with the keyword as the program wrote it. */
static const char *shape_hint(sb_interp *sb, const struct analysis *form) {
    const char *hint = "It is written";
    for (const char *shape = form->shape; shape;) {
        const char *next = strstr(shape, " | ");
        const char *rest = shape + strcspn(shape, " )");
        hint = sb_format(sb, "%s%s (%v%.*s", hint, shape == form->shape ? "" : "\n           or",
                         form->keyword, (int)(next ? next - rest : (ptrdiff_t)strlen(rest)), rest);
        shape = next ? next + strlen(" | ") : NULL;
    }
    return hint;
}

void sb_syntax_error(sb_interp *sb, sb_value part, const char *format, ...) {
    sb_value error = named_error(sb, "syntax", FORMATTED(sb, format));
    sb_error_info *info = sb_error_info_of(error);
    if (sb->analysis && sb->analysis->keyword && sb->analysis->shape) {
        const char *shape = shape_hint(sb, sb->analysis);
        info->hint = info->hint ? sb_format(sb, "%s\n%s", info->hint, shape) : shape;
    }
    raise_at(sb, error, part, false);
}

void sb_warn(sb_interp *sb, sb_position position, const char *format, ...) {
    if (sb->on_warning)
        sb->on_warning(sb, position, FORMATTED(sb, format));
}

void sb_limit(sb_interp *sb, const char *format, ...) {
    sb_value error = error_from_text(sb, "limit", FORMATTED(sb, format), SIZE_MAX);
    machine_throw(sb, THROW_LEAVE, (sb_result){SB_LIMITED, error});
}

void sb_exit(sb_interp *sb, int status, bool unwind) {
    machine_throw(sb, unwind ? THROW_UNWIND : THROW_LEAVE,
                  (sb_result){SB_EXITED, sb_fixnum(status)});
}

static sb_value error_about(sb_interp *sb, const char *kind, const char *message, sb_value about) {
    return sb_make_error(sb, kind, sb_string(sb, message), sb_list(sb, 1, about));
}

void error_unbound(sb_interp *sb, sb_value name) {
    name = identifier_symbol(name);
    const char *why = sb_why_forbidden(sb, NULL, name);
    if (why) {
        const char *text = sb_format(sb, "%v is not allowed here: %s", name, why);
        raise_at(sb, error_from_text(sb, "forbidden", text, FRAMES_FOR_AN_ERROR), name, true);
    }
    raise_at(sb, error_about(sb, "unbound", "unbound variable:", name), name, true);
}

void error_undefined(sb_interp *sb, sb_value name) {
    name = identifier_symbol(name);
    sb_value error = error_about(sb, "error", "variable used before its definition:", name);
    sb_error_info_of(error)->hint = "Move the definition above this use.";
    raise_at(sb, error, name, true);
}

void error_not_procedure(sb_interp *sb, sb_value value) {
    sb_raise(sb, error_about(sb, "not-procedure", "operator not a procedure:", value));
}

static const char *expected_count(sb_interp *sb, size_t minimum, size_t maximum) {
    const char *plural = (maximum == SIZE_MAX ? minimum : maximum) == 1 ? "" : "s";
    if (maximum == SIZE_MAX)
        return sb_format(sb, "at least %zu argument%s", minimum, plural);
    if (minimum == maximum)
        return sb_format(sb, "%zu argument%s", minimum, plural);
    return sb_format(sb, "%zu to %zu arguments", minimum, maximum);
}

void error_count(sb_interp *sb, const sb_description *procedure, size_t count) {
    sb_error_of_kind(sb, "arity", "%s: expected %s, but got %zu\nIt is called as %s.",
                     procedure->name ? procedure->name : "anonymous procedure",
                     expected_count(sb, procedure->minimum, procedure->maximum), count,
                     procedure->usage);
}

void error_arity(sb_interp *sb, sb_value procedure, size_t count) {
    error_count(sb, sb_describe(sb, procedure), count);
}

sb_value error_for_uncaught(sb_interp *sb, sb_value condition) {
    if (sb_error_info_of(condition))
        return condition;
    return error_about(sb, "raise", "raised and not caught:", condition);
}

sb_value error_condition(sb_value error) {
    const sb_error_info *info = sb_error_info_of(error);
    return info && info->kind == sb_symbol("raise") && sb_is_pair(info->irritants)
               ? sb_car(info->irritants)
               : error;
}
