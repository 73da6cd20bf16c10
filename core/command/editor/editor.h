/* What the prompt and a line editor know of each other. The editor on libedit is a shared object
 * of its own, so that a run with no prompt never pays for loading that library. */
#ifndef CORE_COMMAND_EDITOR_EDITOR_H
#define CORE_COMMAND_EDITOR_EDITOR_H

#include <switchboard.h>

/* What an editor may ask the prompt. */
typedef struct editor_client {
    void *data;
    /* Whether Enter runs this text, or starts another line of it. */
    bool (*is_complete)(void *data, const char *text);
    /* The names that start with `prefix`, sorted and followed by `NULL`. */
    const char *const *(*completions)(void *data, const char *prefix);
    bool colour;
} editor_client;

typedef struct line_editor {
    /* The client must last until `close`. */
    void (*open)(const editor_client *client);
    /* One entry, of any number of lines, valid until the next. It is empty after Ctrl-C, and `NULL`
     * at the end of input. */
    const char *(*read)(const char *prompt);
    void (*close)(void);
} line_editor;

/* The one name that `editor.so` exports. */
extern SB_API const line_editor switchboard_editor;

#endif
