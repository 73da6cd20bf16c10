/* The line editor, on libedit. A whole entry is one buffer, however many lines it has, so every
 * line of a form can be changed until the form is closed, and history recalls it whole. */
#include "editor.h"

#include <errno.h>
#include <langinfo.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "keys.h"

enum {
    HISTORY_SIZE = 1000,
    /* libedit does not count what stands between two of these in the width of a prompt. */
    INVISIBLE = '\1'
};

static EditLine *editor;
static History *entries;
static char *history_path;
static char shown_prompt[256];
static editing_state state;

static char *give_prompt(SB_UNUSED EditLine *asker) {
    return shown_prompt;
}

/* libedit drops an escape sequence that ends the prompt, so the last character stays plain. */
static void set_prompt(const char *prompt) {
    int size = (int)strlen(prompt);
    if (state.client->colour && size > 1 && prompt[size - 1] == ' ')
        snprintf(shown_prompt, sizeof shown_prompt, "%c\033[1;32m%c%.*s%c\033[0m%c ", INVISIBLE,
                 INVISIBLE, size - 1, prompt, INVISIBLE, INVISIBLE);
    else
        snprintf(shown_prompt, sizeof shown_prompt, "%s", prompt);
    state.prompt_width = mbstowcs(NULL, prompt, 0);
    if (state.prompt_width > sizeof shown_prompt)
        state.prompt_width = 0;
}

static char *find_history_file(void) {
    const char *chosen = getenv("SWITCHBOARD_HISTORY");
    const char *home = getenv("HOME");
    char *path = NULL;
    if (chosen)
        return *chosen ? strdup(chosen) : NULL;
    return home && asprintf(&path, "%s/.switchboard_history", home) >= 0 ? path : NULL;
}

/* The file is read again first, since another prompt may have added to it. */
static void remember(const char *text) {
    HistEvent event;
    History *saved = history_path ? history_init() : NULL;
    history(entries, &event, H_ENTER, text);
    if (!saved)
        return;
    history(saved, &event, H_SETSIZE, HISTORY_SIZE);
    history(saved, &event, H_SETUNIQUE, 1);
    history(saved, &event, H_LOAD, history_path);
    history(saved, &event, H_ENTER, text);
    history(saved, &event, H_SAVE, history_path);
    history_end(saved);
}

static void open_history(void) {
    HistEvent event;
    entries = history_init();
    history(entries, &event, H_SETSIZE, HISTORY_SIZE);
    history(entries, &event, H_SETUNIQUE, 1);
    history_path = find_history_file();
    if (history_path)
        history(entries, &event, H_LOAD, history_path);
    el_set(editor, EL_HIST, history, entries);
}

static void open_editor(const editor_client *client) {
    /* libedit decodes keys by the locale, and programs are in UTF-8 whatever that is. */
    if (!setlocale(LC_CTYPE, "") || strcmp(nl_langinfo(CODESET), "UTF-8") != 0)
        setlocale(LC_CTYPE, "C.UTF-8");
    state.client = client;
    editor = el_init("switchboard", stdin, stdout, stderr);
    el_set(editor, EL_CLIENTDATA, &state);
    el_set(editor, EL_EDITOR, "emacs");
    el_set(editor, EL_SIGNAL, 1);
    el_set(editor, EL_PROMPT_ESC, give_prompt, INVISIBLE);
    open_history();
    bind_keys(editor);
    el_source(editor, NULL);
}

static const char *read_entry(const char *prompt) {
    static char *text;
    free(text);
    text = NULL;
    set_prompt(prompt);
    state.cancelled = false;

    int count = 0;
    const char *typed = el_gets(editor, &count);
    bool interrupted = !typed && count < 0 && errno == EINTR;
    if (!typed)
        putchar('\n');
    if (interrupted || state.cancelled)
        return "";
    if (!typed)
        return NULL;

    size_t size = strlen(typed);
    while (size > 0 && typed[size - 1] == '\n')
        size--;
    text = strndup(typed, size);
    if (text && text[strspn(text, " \n")])
        remember(text);
    return text;
}

static void close_editor(void) {
    el_end(editor);
    history_end(entries);
    free(history_path);
}

const line_editor switchboard_editor = {open_editor, read_entry, close_editor};
