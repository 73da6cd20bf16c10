/* Questions about all the dialects that can be found. */
#include "loader/dialect_file.h"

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

struct dialect *dialect_find(sb_interp *sb, const char *name) {
    const char *path = find_dialect_file(sb, name, NULL);
    if (path)
        return dialect_read(sb, path);
    const char *known = NULL;
    for (sb_value files = all_dialect_files(sb); files != SB_NIL; files = sb_cdr(files)) {
        struct dialect *dialect = dialect_of(sb, sb_car(files));
        if (dialect && is_also_called(dialect, sb_symbol(name)))
            return dialect;
        known =
            sb_format(sb, "%s%s%V", known ? known : "", known ? ", " : "", sb_car(sb_car(files)));
    }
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
        if (step->second == name)
            return true;
        if ((step->kind == STEP_RENAME || step->kind == STEP_HIDE) && step->first == name)
            return false;
        sb_value plugin =
            step->kind == STEP_USE ? sb_map_get(sb->loader->catalogue, step->first) : NULL;
        if (plugin && plugin_provides(sb_to_object(plugin), name))
            return true;
    }
    return false;
}

sb_value sb_dialects_providing(sb_interp *sb, sb_value name) {
    sb_list_builder names = {0};
    for (sb_value files = all_dialect_files(sb); files != SB_NIL; files = sb_cdr(files)) {
        const struct dialect *dialect = dialect_of(sb, sb_car(files));
        if (dialect && binds(sb, dialect, name))
            sb_list_add(sb, &names, sb_car(sb_car(files)));
    }
    return sb_list_finish(&names, SB_NIL);
}
