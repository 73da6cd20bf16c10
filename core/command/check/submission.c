/* The files of a submission, which is one file or a folder. */
#include "submission.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "scan.h"

static const char *base_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static bool is_wanted(const command_options *options, const char *name) {
    static const char *const extensions[] = {".scm", ".rkt", ".ss"};
    if (options->main_file)
        return strcasecmp(name, options->main_file) == 0;
    const char *extension = strrchr(name, '.');
    for (size_t i = 0; extension && i < SB_COUNT(extensions); i++)
        if (strcasecmp(extension, extensions[i]) == 0)
            return true;
    return false;
}

/* A student who tries the checks at home keeps them beside the answers. */
static bool is_file_of_checks(const command_options *options, const struct stat *file) {
    struct stat checks;
    return stat(options->against, &checks) == 0 && checks.st_dev == file->st_dev &&
           checks.st_ino == file->st_ino;
}

static int is_visible(const struct dirent *entry) {
    return entry->d_name[0] != '.';
}

/* Links are passed over, since one could lead to the checks or to another student's work. */
static void gather(command_session *session, const char *folder, sb_list_builder *ports) {
    sb_interp *sb = session->sb;
    const char *separator = folder[strlen(folder) - 1] == '/' ? "" : "/";
    struct dirent **entries = NULL;
    int count = scandir(folder, &entries, is_visible, alphasort);
    for (int i = 0; i < count; i++) {
        const char *path = sb_format(sb, "%s%s%s", folder, separator, entries[i]->d_name);
        struct stat status;
        free(entries[i]);
        if (lstat(path, &status) != 0)
            continue;
        if (S_ISDIR(status.st_mode))
            gather(session, path, ports);
        else if (S_ISREG(status.st_mode) && is_wanted(session->options, base_name(path)) &&
                 !is_file_of_checks(session->options, &status))
            sb_list_add(sb, ports, sb_open_source_file(sb, path));
    }
    free((void *)entries);
}

/* Whether a string in the code of `port` is the name of a file, with or without its extension. */
static bool names_file(sb_interp *sb, sb_value port, const char *path) {
    const char *name = base_name(path);
    for (span rest = text_from(port, 0), comment;;) {
        while (take_comment(&rest, &comment))
            continue;
        if (size_of(rest) == 0)
            return false;
        span code = take_code(&rest);
        if (size_of(code) <= 2 || *code.start != '"')
            continue;
        const char *named = base_name(copy_of(sb, (span){code.start + 1, code.end - 1}));
        if (strcmp(named, name) == 0 || strcmp(sb_format(sb, "%s.scm", named), name) == 0)
            return true;
    }
}

static bool is_named_by_another(sb_interp *sb, sb_args ports, size_t index) {
    const char *path = sb_source_name(sb_port_source(ports.at[index]));
    for (size_t i = 0; i < ports.count; i++)
        if (i != index && names_file(sb, ports.at[i], path))
            return true;
    return false;
}

/* A file that another one loads comes first. If it ran after the main file, it would undo that
 * file's redefinitions. */
static submission put_in_order(sb_interp *sb, sb_args ports) {
    submission found = {sb_allocate(sb, ports.count, sizeof *found.files), 0};
    sb_list_builder others = {0};
    for (size_t i = 0; i < ports.count; i++) {
        if (is_named_by_another(sb, ports, i))
            found.files[found.count++] = (submitted_file){.port = ports.at[i], .is_part = true};
        else
            sb_list_add(sb, &others, ports.at[i]);
    }
    for (sb_value rest = sb_list_finish(&others, SB_NIL); rest != SB_NIL; rest = sb_cdr(rest))
        found.files[found.count++] = (submitted_file){.port = sb_car(rest)};
    return found;
}

submission open_submission(command_session *session, const char *path) {
    sb_interp *sb = session->sb;
    const char *main_file = session->options->main_file;
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISDIR(status.st_mode))
        return put_in_order(sb, SB_ARGS(session_open_source(session, path)));
    sb_list_builder ports = {0};
    gather(session, path, &ports);
    if (!ports.first)
        sb_error_of_kind(sb, "file", "the folder %s has no file %s%s", path,
                         main_file ? "named " : "that ends in .scm, .rkt or .ss",
                         main_file ? main_file : "");
    sb_allow_folder(sb, path);
    return put_in_order(sb, sb_list_to_args(sb, sb_list_finish(&ports, SB_NIL)));
}
