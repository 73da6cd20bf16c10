/* Chooses how the prompt reads from the terminal, and holds the plain way: for a terminal that
 * cannot move its cursor, as in Emacs, or when output is redirected. */
#include "input.h"

#include <dlfcn.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../output.h"

static const editor_client *plain_client;
static char *plain_text;

static void plain_open(const editor_client *client) {
    plain_client = client;
}

static void plain_close(void) {
    free(plain_text);
    plain_text = NULL;
}

/* Adds a line to the `size` bytes of the entry so far, and says whether there was one. */
static bool add_line(size_t *size) {
    char *line = NULL;
    size_t room = 0;
    ssize_t length = getline(&line, &room, stdin);
    if (length > 0) {
        plain_text = needed(realloc(plain_text, *size + (size_t)length + 1));
        memcpy(plain_text + *size, line, (size_t)length + 1);
        *size += (size_t)length;
    }
    free(line);
    return length > 0;
}

static const char *plain_read(const char *prompt) {
    size_t size = 0;
    clearerr(stdin);
    fputs(prompt, stdout);
    fflush(stdout);
    while (add_line(&size))
        if (plain_client->is_complete(plain_client->data, plain_text))
            return plain_text;
    bool interrupted = ferror(stdin) && errno == EINTR;
    putchar('\n');
    if (interrupted)
        return "";
    return size > 0 ? plain_text : NULL;
}

const line_editor *choose_editor(sb_interp *sb) {
    static const line_editor plain = {plain_open, plain_read, plain_close};
    if (!is_capable_terminal(STDOUT_FILENO))
        return &plain;
    void *library = dlopen(sb_format(sb, "%s/editor.so", sb_home(sb)), RTLD_NOW | RTLD_LOCAL);
    const line_editor *editor = library ? dlsym(library, "switchboard_editor") : NULL;
    if (editor)
        return editor;
    sb_warn(sb, (sb_position){0}, "lines cannot be edited: %s", dlerror());
    return &plain;
}
