/* Shows the source line of an error, with a caret under its place. */
#include "report.h"

#include <string.h>

enum {
    /* Of a line longer than this many bytes, only a window around the place is shown. */
    WINDOW = 100,
    BEFORE_PLACE = 40
};

/* Offsets into the text of a source. */
struct window {
    size_t start;
    size_t end;
    bool cut_before;
    bool cut_after;
};

static bool continues_character(char byte) {
    return ((unsigned char)byte & 0xC0) == 0x80;
}

static struct window window_around(const char *text, size_t size, size_t place) {
    size_t line_start = place;
    while (line_start > 0 && text[line_start - 1] != '\n')
        line_start--;
    const char *line_feed = memchr(text + place, '\n', size - place);
    size_t line_end = line_feed ? (size_t)(line_feed - text) : size;
    size_t start = line_start;
    if (line_end - start > WINDOW && place - start > BEFORE_PLACE)
        start = place - BEFORE_PLACE;
    while (start > line_start && continues_character(text[start]))
        start--;
    size_t end = line_end - start > WINDOW ? start + WINDOW : line_end;
    while (end < line_end && continues_character(text[end]))
        end++;
    return (struct window){start, end, start > line_start, end < line_end};
}

/* The cells that a terminal gives a character, whatever the locale of this process. */
static size_t cells_of(uint32_t code) {
    static const struct {
        uint32_t first;
        uint32_t last;
        size_t cells;
    } ranges[] = {
        {'\t', '\t', 4},     {0x0300, 0x036F, 0}, {0x1100, 0x115F, 2},   {0x200B, 0x200F, 0},
        {0x2060, 0x2060, 0}, {0x2E80, 0xA4CF, 2}, {0xAC00, 0xD7A3, 2},   {0xF900, 0xFAFF, 2},
        {0xFEFF, 0xFEFF, 0}, {0xFF01, 0xFF60, 2}, {0x1F300, 0x1FAFF, 2}, {0x20000, 0x3FFFD, 2},
    };
    for (size_t i = 0; i < SB_COUNT(ranges); i++)
        if (code >= ranges[i].first && code <= ranges[i].last)
            return ranges[i].cells;
    return 1;
}

static void repeat(const struct report *report, char character, size_t count) {
    for (; count > 0; count--)
        sb_write_character(report->sb, report->port, (uint32_t)character);
}

/* Writes a stretch of text with nothing in it that a terminal would obey, and gives its cells. */
static size_t write_stretch(const struct report *report, const char *text, size_t start,
                            size_t end) {
    size_t cells = 0;
    while (start < end) {
        uint32_t code = '?';
        size_t step = sb_utf8_decode(text + start, end - start, &code);
        start += step ? step : 1;
        cells += cells_of(code);
        if (code < ' ' || (code >= 0x7F && code < 0xA0))
            repeat(report, code == '\t' || code == '\f' ? ' ' : '?', cells_of(code));
        else
            sb_write_character(report->sb, report->port, code);
    }
    return cells;
}

void report_excerpt(const struct report *report) {
    sb_interp *sb = report->sb;
    const struct palette *palette = report->palette;
    sb_position position = report->info->position;
    size_t size = 0;
    const char *text = position.source ? sb_source_text(position.source, &size) : NULL;
    if (!text || position.start >= size)
        return;
    struct window window = window_around(text, size, position.start);
    size_t end = position.end < window.end ? position.end : window.end;
    if (end < position.start)
        end = position.start;
    const char *number = sb_format(sb, "%4zu", sb_position_line(position));
    const char *lead = window.cut_before ? "..." : "";

    sb_printf(sb, report->port, "%s%s |%s %s", palette->faint, number, palette->plain, lead);
    size_t before = strlen(lead) + write_stretch(report, text, window.start, position.start);
    size_t marked = write_stretch(report, text, position.start, end);
    write_stretch(report, text, end, window.end);
    sb_write_text(sb, report->port, window.cut_after ? "...\n" : "\n");

    sb_printf(sb, report->port, "%s%*s |%s %*s%s^", palette->faint, (int)strlen(number), "",
              palette->plain, (int)before, "", palette->error);
    repeat(report, '~', marked > 0 ? marked - 1 : 0);
    sb_printf(sb, report->port, "%s\n", palette->plain);
}
