/* Procedures that wrap the C library's `opendir`, `readdir`, `closedir` and `fnmatch`. */
#include <dirent.h>
#include <errno.h>
#include <fnmatch.h>
#include <string.h>
#include <switchboard.h>

typedef struct folder {
    sb_object object;
    /* `NULL` once it is closed. */
    DIR *stream;
} folder;

static void release(void *object) {
    folder *released = object;
    if (released->stream)
        closedir(released->stream);
    released->stream = NULL;
}

/* The finalizer closes a folder that the program drops without closing it. */
static sb_type folder_type = {.name = "folder", .finalize = release};

static sb_value open_folder(sb_interp *sb, sb_args args) {
    sb_check_access(sb, "list a folder");
    const char *path = sb_text_arg(sb, args, 0);

    /* Allocating can raise an error, so it comes before there is a stream to lose. */
    folder *opened = sb_new_plain_object(sb, &folder_type, sizeof *opened);
    opened->stream = opendir(path);
    if (!opened->stream)
        sb_error_of_kind(sb, "file", "cannot open the folder %s: %s", path, strerror(errno));
    return sb_from_object(opened);
}

static sb_value read_folder(sb_interp *sb, sb_args args) {
    const folder *source = sb_object_arg(sb, args, 0, &folder_type);
    if (!source->stream)
        sb_error(sb, "the folder is closed");
    errno = 0;
    const struct dirent *entry = readdir(source->stream);
    if (!entry && errno != 0)
        sb_error_of_kind(sb, "file", "cannot read the folder: %s", strerror(errno));
    return entry ? sb_string(sb, entry->d_name) : SB_EOF;
}

static sb_value close_folder(sb_interp *sb, sb_args args) {
    release(sb_object_arg(sb, args, 0, &folder_type));
    return SB_UNSPECIFIED;
}

static sb_value name_matches(sb_interp *sb, sb_args args) {
    const char *pattern = sb_text_arg(sb, args, 0);
    const char *name = sb_text_arg(sb, args, 1);
    return sb_boolean(fnmatch(pattern, name, FNM_PERIOD) == 0);
}

static const sb_primitive primitives[] = {
    {"open-folder", open_folder, "path", "Opens a folder, to read the names in it."},
    {"read-folder", read_folder, "folder", "The next name, or the end-of-file object."},
    {"close-folder", close_folder, "folder", "Closes a folder."},
    {"name-matches?", name_matches, "pattern name", "Whether a name fits a pattern such as *.scm."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}

SB_PLUGIN(.name = "folders", .description = "Lists the files in a folder.", .install = install);
