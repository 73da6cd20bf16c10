/* Writing text as a JSON string. */
#ifndef PLUGINS_SEEING_JSON_H
#define PLUGINS_SEEING_JSON_H

#include <string.h>
#include <switchboard.h>

/* `<`, `>` and `&` are escaped too, so that the result is only text inside a page's script. */
static inline void write_json_sized(sb_interp *sb, sb_value port, const char *text, size_t size) {
    sb_write_text(sb, port, "\"");
    for (size_t i = 0; i < size; i++) {
        unsigned char byte = (unsigned char)text[i];
        if (byte < ' ' || strchr("<>&", byte))
            sb_printf(sb, port, "\\u%04x", byte);
        else if (byte == '"' || byte == '\\')
            sb_printf(sb, port, "\\%c", byte);
        else
            sb_write_bytes(sb, port, text + i, 1);
    }
    sb_write_text(sb, port, "\"");
}

static inline void write_json(sb_interp *sb, sb_value port, const char *text) {
    write_json_sized(sb, port, text, strlen(text));
}

/* A member of an object, other than its first. */
static inline void write_member(sb_interp *sb, sb_value port, const char *name, const char *text) {
    sb_printf(sb, port, ",\"%s\":", name);
    write_json(sb, port, text);
}

#endif
