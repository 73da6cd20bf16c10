/* The `; expect` comments that follow a form, and whether the form met them. */
#include "expectation.h"

#include <string.h>
#include <strings.h>

static const char marker[] = "expect";
static const char error_word[] = "Error";

static bool is_blank(char character) {
    return character == ' ' || (character >= '\t' && character <= '\r');
}

static size_t size_of(span text) {
    return (size_t)(text.end - text.start);
}

static bool starts_with(span text, const char *prefix) {
    return size_of(text) >= strlen(prefix) && memcmp(text.start, prefix, strlen(prefix)) == 0;
}

/* The bytes of white space that open some text: the reader also skips the no-break and zero-width
 * spaces of pasted code. */
static size_t space_size(span text) {
    uint32_t code = 0;
    size_t size = size_of(text) ? sb_utf8_decode(text.start, size_of(text), &code) : 0;
    bool space = code < 0x80
                     ? is_blank((char)code)
                     : code == 0xA0 || (code >= 0x2000 && code <= 0x200D) || code == 0x202F ||
                           code == 0x2060 || code == 0x3000 || code == 0xFEFF;
    return space ? size : 0;
}

static span skip_space(span text) {
    for (size_t size = space_size(text); size > 0; size = space_size(text))
        text.start += size;
    return text;
}

static span trim(span text) {
    text = skip_space(text);
    while (text.end > text.start && is_blank(text.end[-1]))
        text.end--;
    return text;
}

/* Takes text up to a separator, and the separator, off the front of `rest`. */
static span take_until(span *rest, char separator) {
    const char *found = memchr(rest->start, separator, size_of(*rest));
    span taken = {rest->start, found ? found : rest->end};
    rest->start = found ? found + 1 : rest->end;
    return taken;
}

/* Whether a comment, from its semicolon on, is an expectation. If so, this leaves its text. */
static bool strip_marker(span *comment) {
    span text = skip_space((span){comment->start + 1, comment->end});
    if (size_of(text) < strlen(marker) || strncasecmp(text.start, marker, strlen(marker)) != 0)
        return false;
    text.start += strlen(marker);
    if (size_of(text) > 0 && space_size(text) == 0)
        return false;
    *comment = trim(text);
    return true;
}

static void skip_block_comment(span *rest) {
    size_t depth = 0;
    do {
        bool opens = starts_with(*rest, "#|");
        bool closes = starts_with(*rest, "|#");
        depth = depth + opens - closes;
        rest->start += opens || closes ? 2 : 1;
    } while (depth > 0 && size_of(*rest) > 0);
}

/* Takes the next line comment off `rest`, unless a form comes first. */
static bool take_comment(span *rest, span *comment) {
    for (*rest = skip_space(*rest); starts_with(*rest, "#|"); *rest = skip_space(*rest))
        skip_block_comment(rest);
    if (!starts_with(*rest, ";"))
        return false;
    *comment = take_until(rest, '\n');
    return true;
}

/* Divides the text of an expectation at `Error` or `Error: WORDS`, which only its last comment may
 * hold. */
static void find_error(sb_interp *sb, expectation *expected) {
    const char *text = expected->text;
    const char *last_line = strrchr(text, '\n');
    span rest = {last_line ? last_line + 1 : text, text + strlen(text)};
    expected->output = text;
    for (; size_of(rest) > 0; take_until(&rest, ';')) {
        span item = skip_space(rest);
        if (!starts_with(item, error_word))
            continue;
        span words = skip_space((span){item.start + strlen(error_word), item.end});
        if (size_of(words) > 0 && *words.start != ':')
            continue;
        expected->error =
            size_of(words) > 0 ? skip_space((span){words.start + 1, words.end}).start : words.start;
        expected->output = sb_format(sb, "%.*s", (int)(item.start - text), text);
        return;
    }
}

expectation read_expectation(sb_interp *sb, span rest) {
    expectation expected = {0};
    sb_value lines = NULL;
    span comment = {0};
    while (take_comment(&rest, &comment)) {
        const char *start = comment.start;
        if (!strip_marker(&comment))
            continue;
        if (lines) {
            sb_write_text(sb, lines, "\n");
        } else {
            expected.comment = start;
            lines = sb_open_output_bytes(sb, 0);
        }
        sb_write_bytes(sb, lines, comment.start, size_of(comment));
    }
    expected.end = rest.start;
    if (lines) {
        expected.text = sb_output_bytes(sb, lines, NULL);
        find_error(sb, &expected);
    }
    return expected;
}

/* Takes one character of code off `rest`, or all of a string, a `|symbol|` or an escape. */
static void skip_code(span *rest) {
    char closer = '\0';
    do {
        char character = *rest->start++;
        if (character == '\\' && size_of(*rest) > 0)
            rest->start++;
        else if (closer ? character == closer : character == '"' || character == '|')
            closer = closer ? '\0' : character;
        else if (!closer && character == '#' && starts_with(*rest, ";"))
            rest->start++;
    } while (closer && size_of(*rest) > 0);
}

expectation find_expectation(sb_interp *sb, span rest) {
    for (;;) {
        expectation found = read_expectation(sb, rest);
        rest.start = found.end;
        if (found.comment || size_of(rest) == 0)
            return found;
        skip_code(&rest);
    }
}

/* Takes the next line that is not blank off `rest`. It is empty only if there is none. */
static span take_line(span *rest) {
    *rest = skip_space(*rest);
    return trim(take_until(rest, '\n'));
}

static span skip_separators(span text) {
    for (text = skip_space(text); starts_with(text, ";"); text = skip_space(text))
        text.start++;
    return text;
}

/* The printed line leads, so a semicolon that was printed is told from one that joins lines. */
static bool take_expected_line(span *expected, span line) {
    *expected = skip_space(*expected);
    while (size_of(*expected) < size_of(line) ||
           memcmp(expected->start, line.start, size_of(line)) != 0) {
        if (!starts_with(*expected, ";"))
            return false;
        *expected = skip_space((span){expected->start + 1, expected->end});
    }
    expected->start += size_of(line);
    while (starts_with(*expected, " ") || starts_with(*expected, "\t"))
        expected->start++;
    if (size_of(*expected) == 0)
        return true;
    char separator = *expected->start++;
    return separator == ';' || separator == '\n';
}

static span whole(const char *text) {
    return (span){text, text + strlen(text)};
}

static bool output_matches(span expected, span output) {
    for (span line = take_line(&output); size_of(line) > 0; line = take_line(&output))
        if (!take_expected_line(&expected, line))
            return false;
    return size_of(skip_separators(expected)) == 0;
}

/* A report quotes the source line. If the comment stands on that line, it would match itself. */
static bool report_mentions(sb_interp *sb, span report, const char *words) {
    while (size_of(report) > 0) {
        span line = take_until(&report, '\n');
        for (const char *place = line.start; place < line.end; place++)
            if (*place == ';' && strip_marker(&(span){place, line.end}))
                line.end = place;
        if (strcasestr(sb_format(sb, "%.*s", (int)size_of(line), line.start), words))
            return true;
    }
    return false;
}

bool meets_expectation(sb_interp *sb, const expectation *expected, const char *output,
                       const char *report) {
    if (!expected->comment)
        return !report;
    if (!expected->error)
        return !report && output_matches(whole(expected->output), whole(output));
    return report && (!*expected->error || report_mentions(sb, whole(report), expected->error)) &&
           (!*expected->output || output_matches(whole(expected->output), whole(output)));
}
