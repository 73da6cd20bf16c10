/* Writes what a picture shows as text. It must come out whatever the program has done, and soon. */
#include "text.h"

#include <math.h>
#include <string.h>

enum {
    /* Finding all the digits of a longer number would take more time than the picture is worth. */
    MOST_DIGITS = 2000
};

struct writing {
    sb_value value;
    size_t width;
};

static sb_value call_base(sb_interp *sb, const char *name, sb_value argument) {
    return sb_call(sb, sb_lookup(sb, sb_base_env(sb), sb_symbol(name)), SB_ARGS(argument));
}

static double power_of_ten(sb_interp *sb, const char *part, sb_value number) {
    sb_value size = call_base(sb, "abs", call_base(sb, part, number));
    return size == sb_fixnum(1) ? 0 : sb_float_value(call_base(sb, "log", size)) / M_LN10;
}

/* A huge integer or fraction by its first digits and its size; NULL for any other value. */
static const char *estimate(sb_interp *sb, sb_value value) {
    if (!sb_is_number(value) || sb_is_fixnum(value) || sb_is_float(value) ||
        call_base(sb, "rational?", value) == SB_FALSE || call_base(sb, "exact?", value) == SB_FALSE)
        return NULL;
    double above = power_of_ten(sb, "numerator", value);
    double below = power_of_ten(sb, "denominator", value);
    if (fmax(above, below) < MOST_DIGITS)
        return NULL;
    double power = floor(above - below);
    return sb_format(sb, "about %s%.3fe%.0f",
                     call_base(sb, "negative?", value) == SB_FALSE ? "" : "-",
                     pow(10, above - below - power), power);
}

/* The estimate of the first huge number among the first few parts of a value, or NULL. */
static const char *first_estimate(sb_interp *sb, sb_value value, size_t *parts) {
    const char *text = NULL;
    for (; !text && *parts > 0 && sb_is_pair(value); value = sb_cdr(value)) {
        --*parts;
        text = first_estimate(sb, sb_car(value), parts);
    }
    for (size_t i = 0; !text && *parts > 0 && sb_is_vector(value) && i < sb_vector_length(value);
         i++) {
        --*parts;
        text = first_estimate(sb, sb_vector_items(value)[i], parts);
    }
    return text ? text : estimate(sb, value);
}

static sb_value write_briefly(sb_interp *sb, void *data) {
    const struct writing *writing = data;
    size_t parts = writing->width;
    const char *text = first_estimate(sb, writing->value, &parts);
    if (text && !sb_is_number(writing->value))
        text = sb_format(sb, "%s(... %s ...)", sb_is_vector(writing->value) ? "#" : "", text);
    return sb_string(sb, text ? text : sb_brief(sb, writing->value, writing->width));
}

const char *value_text(sb_interp *sb, sb_value value, size_t width) {
    if (sb_is_string(value) && sb_string_length(value) > width)
        value = sb_substring(sb, value, 0, width);
    sb_result result = sb_try(sb, write_briefly, &(struct writing){value, width});
    if (result.status == SB_FAILED)
        return sb_format(sb, "#<%V>", sb_type_tag(sb_type_of(value)));
    return sb_string_text(sb, sb_rethrow(sb, result), NULL);
}

static sb_value read_text(sb_interp *sb, void *data) {
    const sb_position *position = data;
    size_t size;
    const char *text = sb_source_text(position->source, &size) + position->start;
    return sb_read(sb, sb_open_input_bytes(sb, text, position->end - position->start, 0));
}

/* What a macro or a substitution made may have the position of text that differs from it. */
bool is_written_at(sb_interp *sb, sb_value expression, sb_position position) {
    if (!position.source)
        return false;
    if (sb_source_has_own_syntax(position.source))
        return true;
    sb_result read = sb_try(sb, read_text, &position);
    return read.status != SB_FAILED && sb_equal(sb, sb_rethrow(sb, read), expression);
}

const char *expression_text(sb_interp *sb, sb_value expression, sb_position position,
                            size_t width) {
    if (!is_written_at(sb, expression, position))
        return value_text(sb, expression, width);
    size_t size;
    const char *text = sb_source_text(position.source, &size);
    sb_value port = sb_open_output_bytes(sb, 0);
    size_t at = position.start;
    for (; at < position.end && (sb_port_column(port) < width || (text[at] & 0xC0) == 0x80); at++) {
        bool ends_line = text[at] == '\n';
        sb_write_bytes(sb, port, ends_line ? " " : text + at, 1);
        at += ends_line ? strspn(text + at + 1, " \t\n") : 0;
    }
    return sb_format(sb, "%s%s", sb_output_bytes(sb, port, NULL), at < position.end ? "..." : "");
}

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

/* Most hints are guessed as the report is written, so they are taken from that. */
static const char *hints_of(sb_interp *sb, sb_value error) {
    static const char first_line[] = "\n  hint: ", later_line[] = "\n        ";
    sb_value port = sb_open_output_bytes(sb, 0);
    sb_report(sb, port, error, false);
    const char *start = strstr(sb_output_bytes(sb, port, NULL), first_line);
    if (!start)
        return "";
    const char *end = start;
    while (starts_with(end, first_line) || starts_with(end, later_line))
        end += 1 + strcspn(end + 1, "\n");
    return sb_format(sb, "%.*s", (int)(end - start), start);
}

const char *error_words(sb_interp *sb, sb_value error) {
    sb_position position = sb_error_info_of(error)->position;
    return sb_format(sb, "Error%s: %s%s",
                     position.source ? sb_format(sb, " at line %zu", sb_position_line(position))
                                     : "",
                     sb_error_text(sb, error), hints_of(sb, error));
}
