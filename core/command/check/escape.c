/* Writes a submission's text so that it stays text. Each function here leaves off a last line end,
 * and gives valid UTF-8 whatever bytes it is given. */
#include "escape.h"

#include <string.h>
#include <switchboard.h>

enum {
    REPLACEMENT = 0xFFFD
};

/* Takes the next character off some text, or gives 0 at its end. */
static uint32_t take_character(const char **text) {
    uint32_t code = 0;
    if (**text == '\0' || strcmp(*text, "\n") == 0)
        return 0;
    size_t size = sb_utf8_decode(*text, strnlen(*text, 4), &code);
    *text += size ? size : 1;
    /* XML has no way to write the two characters after U+FFFD. */
    return size == 0 || code == 0xFFFE || code == 0xFFFF ? REPLACEMENT : code;
}

static bool is_control(uint32_t code) {
    return code < ' ' || (code >= 0x7F && code < 0xA0);
}

static void write_visibly(FILE *out, uint32_t code) {
    char bytes[4];
    if (is_control(code) && code != '\t')
        fprintf(out, "\\x%x;", code);
    else
        fwrite(bytes, 1, sb_utf8_encode(code, bytes), out);
}

void write_plain(FILE *out, const char *text, const char *newline) {
    for (uint32_t code = take_character(&text); code; code = take_character(&text)) {
        if (code == '\n')
            fputs(newline, out);
        else
            write_visibly(out, code);
    }
}

void write_json_string(FILE *out, const char *text) {
    fputc('"', out);
    for (uint32_t code = take_character(&text); code; code = take_character(&text)) {
        if (code == '"' || code == '\\')
            fprintf(out, "\\%c", (int)code);
        else if (code == '\n')
            fputs("\\n", out);
        else if (is_control(code))
            fprintf(out, "\\u%04x", code);
        else
            write_visibly(out, code);
    }
    fputc('"', out);
}

void write_xml_text(FILE *out, const char *text) {
    for (uint32_t code = take_character(&text); code; code = take_character(&text)) {
        if (code == '<' || code == '>' || code == '&' || code == '"' || code == '\n')
            fprintf(out, "&#%u;", code);
        else
            write_visibly(out, code);
    }
}

/* An unescaped `#` would start a directive, and `# TODO` turns a failure into a pass. */
void write_tap_text(FILE *out, const char *text) {
    for (uint32_t code = take_character(&text); code; code = take_character(&text)) {
        if (code == '#' || code == '\\')
            fputc('\\', out);
        write_visibly(out, code);
    }
}
