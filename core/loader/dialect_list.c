/* Questions about all the dialects that can be found. */
#include "loader/dialect_file.h"
#include <string.h>

static sb_value read_listed(sb_interp *sb, void *path) {
    return sb_from_object(dialect_read(sb, sb_string_text(sb, path, NULL)));
}

/* The dialect of a `(name . path)`, or NULL if its file is faulty. */
static struct dialect *dialect_of(sb_interp *sb, sb_value file) {
    sb_result result = sb_try(sb, read_listed, sb_cdr(file));
    return result.status == SB_FAILED ? NULL : sb_to_object(sb_rethrow(sb, result));
}

static bool is_also_called(const struct dialect *dialect, sb_value name) {
    for (sb_value rest = dialect->other_names; rest != SB_NIL; rest = sb_cdr(rest))
        if (sb_car(rest) == name)
            return true;
    return false;
}

static struct dialect *also_called(sb_interp *sb, const char *name) {
    for (sb_value files = all_dialect_files(sb); files != SB_NIL; files = sb_cdr(files)) {
        /* A quick look at the text spares reading every dialect with all that it extends. */
        size_t size;
        const char *text =
            read_whole_file(sb, sb_string_text(sb, sb_cdr(sb_car(files)), NULL), &size);
        struct dialect *dialect = text && strstr(text, name) ? dialect_of(sb, sb_car(files)) : NULL;
        if (dialect && is_also_called(dialect, sb_symbol(name)))
            return dialect;
    }
    return NULL;
}

bool sb_is_dialect_name(sb_interp *sb, const char *name) {
    return !is_path(name) || also_called(sb, name);
}

/* A name that looks like a path, such as `racket/base`, never leads to a file of that path. */
struct dialect *dialect_search(sb_interp *sb, const char *name) {
    const char *path = find_dialect_file(sb, name, NULL);
    bool may_be_other_name = !path || (is_path(name) && !has_suffix(name, ".dialect"));
    struct dialect *other = may_be_other_name ? also_called(sb, name) : NULL;
    return other || !path ? other : dialect_read(sb, path);
}

struct dialect *dialect_find(sb_interp *sb, const char *name) {
    struct dialect *dialect = dialect_search(sb, name);
    if (dialect)
        return dialect;
    const char *known = NULL;
    for (sb_value files = all_dialect_files(sb); files != SB_NIL; files = sb_cdr(files))
        known =
            sb_format(sb, "%s%s%V", known ? known : "", known ? ", " : "", sb_car(sb_car(files)));
    sb_error_of_kind(sb, "plugin", "there is no dialect %s %s\nThe dialects are: %s.",
                     is_path(name) ? "file" : "named", name, known ? known : "none");
}

sb_value sb_list_dialects(sb_interp *sb) {
    sb_list_builder dialects = {0};
    for (sb_value files = all_dialect_files(sb); files != SB_NIL; files = sb_cdr(files)) {
        const struct dialect *dialect = dialect_of(sb, sb_car(files));
        const char *description = dialect ? dialect->description : "(its file has a mistake)";
        sb_list_add(sb, &dialects,
                    sb_list(sb, 2, sb_car(sb_car(files)), sb_string(sb, description)));
    }
    return sb_list_finish(&dialects, SB_NIL);
}

/* The last step that mentions the name decides. */
static bool binds(sb_interp *sb, const struct dialect *dialect, sb_value name) {
    for (size_t i = dialect->count; i > 0; i--) {
        const struct step *step = &dialect->steps[i - 1];
        if (step->is_dropped || step->kind >= STEP_OPTION)
            continue;
        if (step->kind == STEP_FORBID && step->first == name)
            return false;
        if (step->kind != STEP_FORBID && step->second == name)
            return true;
        if ((step->kind == STEP_RENAME || step->kind == STEP_HIDE) && step->first == name)
            return false;
        const struct plugin *plugin =
            step->kind == STEP_USE ? catalogue_plugin(sb, step->first) : NULL;
        if (plugin && plugin_provides(plugin, name))
            return true;
    }
    return false;
}

/* Each report of an unbound name asks about every dialect, so for that a file is read only once. */
static const struct dialect *remembered_dialect_of(sb_interp *sb, sb_value file) {
    static const char key;
    sb_map **known = sb_state(sb, &key, sizeof(sb_map *));
    if (!*known)
        *known = sb_make_map(sb);
    sb_value path = sb_symbol(sb_string_text(sb, sb_cdr(file), NULL));
    const struct dialect *dialect = sb_to_object(sb_map_get(*known, path));
    if (!dialect && (dialect = dialect_of(sb, file)))
        sb_map_set(sb, *known, path, sb_from_object(dialect));
    return dialect;
}

sb_value sb_dialects_providing(sb_interp *sb, sb_value name) {
    sb_list_builder names = {0};
    for (sb_value files = all_dialect_files(sb); files != SB_NIL; files = sb_cdr(files)) {
        const struct dialect *dialect = remembered_dialect_of(sb, sb_car(files));
        if (dialect && binds(sb, dialect, name))
            sb_list_add(sb, &names, sb_car(sb_car(files)));
    }
    return sb_list_finish(&names, SB_NIL);
}
