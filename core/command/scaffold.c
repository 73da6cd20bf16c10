/* `--new-plugin`: copies the templates of one kind of plugin into a new folder, and fills in the
 * words between at-signs. */
#include "scaffold.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "output.h"
#include "status.h"

#define LOWER_CASE "abcdefghijklmnopqrstuvwxyz"

enum {
    LONGEST_NAME = 64
};

typedef struct request {
    const char *kind;
    const char *name;
} request;

typedef struct blank {
    const char *marker;
    const char *text;
} blank;

static bool is_kind(const char *kind) {
    return strcmp(kind, "form") == 0 || strcmp(kind, "primitives") == 0 ||
           strcmp(kind, "type") == 0;
}

/* The name has to serve as a file name, a make target and a Scheme name. */
static bool is_name(const char *name) {
    return strspn(name, LOWER_CASE) > 0 &&
           strspn(name, LOWER_CASE "0123456789-_") == strlen(name) && strlen(name) <= LONGEST_NAME;
}

/* The folder that holds `bin`, `include` and `lib`, written as the value of a make variable. */
static const char *prefix_for_make(sb_interp *sb) {
    char *prefix = realpath(sb_format(sb, "%s/../..", sb_home(sb)), NULL);
    if (!prefix)
        sb_error(sb, "cannot find the installation around %s: %s", sb_home(sb), strerror(errno));
    const char *text = "";
    for (const char *next = prefix; *next; next++)
        text = sb_format(sb, "%s%s%.1s", text, *next == '$' ? "$" : *next == '#' ? "\\" : "", next);
    free(prefix);
    return text;
}

static const char *read_template(sb_interp *sb, const char *file) {
    const char *path = sb_format(sb, "%s/templates/%s", sb_home(sb), file);
    sb_value input = sb_open_file(sb, path, SB_PORT_INPUT | SB_PORT_BINARY);
    sb_value text = sb_open_output_bytes(sb, 0);
    char bytes[BUFSIZ];
    size_t size = 0;
    while ((size = sb_read_bytes(sb, input, bytes, sizeof bytes)) > 0)
        sb_write_bytes(sb, text, bytes, size);
    sb_close_port(sb, input);
    return sb_output_bytes(sb, text, NULL);
}

/* `blanks` ends with one that has no marker. */
static void write_filled(sb_interp *sb, const char *path, const char *text, const blank *blanks) {
    sb_value output = sb_open_file(sb, path, SB_PORT_OUTPUT);
    while (*text) {
        const blank *found = blanks;
        while (found->marker && strncmp(text, found->marker, strlen(found->marker)) != 0)
            found++;
        if (found->marker) {
            sb_write_text(sb, output, found->text);
            text += strlen(found->marker);
        } else {
            sb_write_bytes(sb, output, text++, 1);
        }
    }
    sb_close_port(sb, output);
}

static sb_value write_folder(sb_interp *sb, void *data) {
    const char *kind = ((request *)data)->kind;
    const char *name = ((request *)data)->name;
    const blank blanks[] = {{"@NAME@", name}, {"@PREFIX@", prefix_for_make(sb)}, {NULL, NULL}};
    const char *source = read_template(sb, sb_format(sb, "%s.c.in", kind));
    const char *test = read_template(sb, sb_format(sb, "%s-test.scm.in", kind));
    const char *makefile = read_template(sb, "Makefile.in");

    if (mkdir(name, 0777) != 0)
        sb_error(sb, "cannot make the folder %s: %s", name, strerror(errno));
    write_filled(sb, sb_format(sb, "%s/%s.c", name, name), source, blanks);
    write_filled(sb, sb_format(sb, "%s/test.scm", name), test, blanks);
    write_filled(sb, sb_format(sb, "%s/Makefile", name), makefile, blanks);

    sb_value output = sb_current_port(sb, SB_OUTPUT);
    sb_printf(sb, output, "Wrote %s/%s.c, %s/test.scm and %s/Makefile. Next:\n", name, name, name,
              name);
    sb_printf(sb, output, "  make -C %s test\n  switchboard -p %s/%s.so\n", name, name, name);
    sb_flush(sb, output);
    return SB_UNSPECIFIED;
}

int scaffold_plugin(sb_interp *sb, const char *kind, const char *name) {
    if (!is_kind(kind)) {
        complain("`%s` is not a kind of plugin\n"
                 "  hint: the kinds are form, primitives and type",
                 kind);
        return STATUS_WRONG_CALL;
    }
    if (!is_name(name)) {
        complain("`%s` cannot name a plugin\n"
                 "  hint: use up to %d lower-case letters, digits, - and _, with a letter first",
                 name, LONGEST_NAME);
        return STATUS_WRONG_CALL;
    }
    if (strcmp(kind, "type") == 0 && sb_builtin_type(name)) {
        complain("`%s` is the tag of a built-in type\n"
                 "  hint: choose another name, or the new handlers would replace that type's",
                 name);
        return STATUS_WRONG_CALL;
    }
    if (access(name, F_OK) == 0) {
        complain("%s exists already\n"
                 "  hint: choose another name, or move it away",
                 name);
        return STATUS_ERROR;
    }
    sb_result result = sb_try(sb, write_folder, &(request){kind, name});
    if (result.status == SB_OK)
        return STATUS_SUCCESS;
    complain("%s", sb_error_text(sb, result.value));
    return STATUS_ERROR;
}
