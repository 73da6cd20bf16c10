/* Completes the name before the cursor. */
#include "completion.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_LISTED = 120,
    USUAL_WIDTH = 80
};

/* A comma belongs to the name only at the very start, where it opens a command. */
static const char *start_of_name(const LineInfo *line) {
    const char *start = line->cursor;
    while (start > line->buffer && !strchr(" \t\n()[]'`\",@;", start[-1]))
        start--;
    return start == line->buffer + 1 && line->buffer[0] == ',' ? line->buffer : start;
}

/* The bytes that sorted names all start with, in whole characters. */
static size_t shared_size(const char *const *names, size_t count) {
    size_t size = 0;
    while (names[0][size] && names[0][size] == names[count - 1][size])
        size++;
    while (size > 0 && (names[0][size] & 0xC0) == 0x80)
        size--;
    return size;
}

static void list_names(EditLine *editor, const char *const *names, size_t count) {
    size_t listed = count < MOST_LISTED ? count : MOST_LISTED;
    int screen = USUAL_WIDTH;
    int width = 0;
    el_get(editor, EL_GETTC, "co", &screen, NULL);
    for (size_t i = 0; i < listed; i++)
        if ((int)strlen(names[i]) + 2 > width)
            width = (int)strlen(names[i]) + 2;

    /* The list goes below the whole entry. */
    const LineInfo *line = el_line(editor);
    for (const char *rest = line->cursor; rest < line->lastchar; rest++)
        if (*rest == '\n')
            putchar('\n');
    int column = screen;
    for (size_t i = 0; i < listed; i++) {
        if (column + width >= screen) {
            putchar('\n');
            column = 0;
        }
        column += printf("%-*s", width, names[i]);
    }
    if (listed < count)
        printf("\nand %zu more", count - listed);
    putchar('\n');
    el_set(editor, EL_REFRESH);
}

static void insert_bytes(EditLine *editor, const char *bytes, size_t size) {
    char *text = strndup(bytes, size);
    if (text)
        el_insertstr(editor, text);
    free(text);
}

unsigned char complete_name(EditLine *editor, const editor_client *client) {
    const LineInfo *line = el_line(editor);
    const char *start = start_of_name(line);
    size_t typed = (size_t)(line->cursor - start);
    char *prefix = strndup(start, typed);
    if (!prefix)
        return CC_ERROR;
    const char *const *names = client->completions(client->data, prefix);
    free(prefix);

    size_t count = 0;
    while (names[count])
        count++;
    if (count == 0)
        return CC_REFRESH_BEEP;
    size_t shared = shared_size(names, count);
    if (shared > typed)
        insert_bytes(editor, names[0] + typed, shared - typed);
    else if (count > 1)
        list_names(editor, names, count);
    return CC_REFRESH;
}
