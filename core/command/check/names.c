/* The names under test: the only ones that the checks of a question take from the submission. */
#include "names.h"

static sb_value meaning_of(sb_interp *sb, sb_env *env, sb_value name) {
    sb_value handler = sb_lookup_keyword(sb, env, name);
    return handler ? handler : sb_lookup(sb, env, name);
}

/* Whether the submission gives a name a meaning of its own. It may import that from the student's
 * own library, but `(define abs abs)` does not count. */
static bool is_submitted(sb_interp *sb, const paper *set, sb_value name) {
    sb_value own = meaning_of(sb, set->student, name);
    bool is_imported = sb_is_imported(sb, set->student, name);
    if (!own)
        return false;
    if (own == meaning_of(sb, set->dialect, name))
        return !is_imported && !sb_is_procedure(sb, own);
    return !is_imported || !sb_is_procedure(sb, own) || !sb_describe(sb, own)->plugin;
}

static void take_name(sb_interp *sb, const paper *set, sb_value name) {
    sb_import(sb, is_submitted(sb, set, name) ? set->student : sb_make_top_env(sb), name,
              set->teacher, name);
}

static void note_names(sb_interp *sb, sb_map *names, sb_value datum, sb_value note) {
    sb_check_depth(sb);
    for (; sb_is_pair(datum) && !sb_map_get(names, datum); datum = sb_cdr(datum)) {
        /* Noting the pairs too ends the walk of a circular datum. */
        sb_map_set(sb, names, datum, note);
        note_names(sb, names, sb_car(datum), note);
    }
    if (sb_is_symbol(datum))
        sb_map_set(sb, names, datum, note);
}

void take_spare_names(sb_interp *sb, const paper *set) {
    sb_map *is_reserved = sb_make_map(sb);
    for (const attempt *form = set->forms; form; form = form->next)
        note_names(sb, is_reserved, form->form, SB_TRUE);
    for (const question *asked = set->file->questions; asked; asked = asked->next)
        note_names(sb, is_reserved, asked->tested, SB_FALSE);
    for (sb_value rest = sb_env_names(sb, set->student); rest != SB_NIL; rest = sb_cdr(rest)) {
        sb_value name = sb_car(rest);
        sb_value reserved = sb_map_get(is_reserved, name);
        bool is_spare = reserved ? reserved == SB_FALSE : !sb_is_imported(sb, set->student, name);
        if (is_spare && !meaning_of(sb, set->dialect, name))
            sb_import(sb, set->student, name, set->teacher, name);
    }
}

void take_tested_names(sb_interp *sb, const paper *set, bool passes_on) {
    sb_env *teacher = set->teacher;
    for (sb_value rest = set->asked->tested; teacher != set->student && rest != SB_NIL;
         rest = sb_cdr(rest)) {
        sb_value name = sb_car(rest);
        if (passes_on && sb_is_imported(sb, teacher, name))
            continue;
        if (passes_on && is_submitted(sb, set, name) && sb_lookup(sb, teacher, name))
            sb_define(sb, set->student, name, sb_lookup(sb, teacher, name));
        take_name(sb, set, name);
    }
}

bool is_tested(const paper *set, sb_value name) {
    for (const question *asked = set->file->questions; asked; asked = asked->next)
        for (sb_value rest = asked->tested; rest != SB_NIL; rest = sb_cdr(rest))
            if (sb_car(rest) == name)
                return true;
    return false;
}

/* The form that would have defined a name, had it not used a forbidden one, or `NULL`. In any
 * dialect, the name comes first after the keyword. */
static const attempt *refused_definition(const paper *set, sb_value name) {
    for (const attempt *refused = set->refused; refused; refused = refused->next) {
        sb_value form = sb_car(refused->form);
        sb_value target = sb_is_pair(form) ? sb_cdr(form) : SB_NIL;
        while (sb_is_pair(target))
            target = sb_car(target);
        if (target == name)
            return refused;
    }
    return NULL;
}

const char *explain_missing(sb_interp *sb, const paper *set, sb_value name) {
    const attempt *refused = refused_definition(set, name);
    return refused ? describe_failure(set->file, refused)
                   : sb_format(sb, "the submission does not define %v", name);
}

bool are_all_missing(sb_interp *sb, const paper *set) {
    for (sb_value rest = set->asked->tested; rest != SB_NIL; rest = sb_cdr(rest))
        if (is_submitted(sb, set, sb_car(rest)))
            return false;
    return set->asked->tested != SB_NIL;
}

sb_value missing_in(sb_interp *sb, const paper *set, sb_value form) {
    sb_map *mentioned = sb_make_map(sb);
    note_names(sb, mentioned, form, SB_TRUE);
    for (sb_value rest = set->asked->tested; rest != SB_NIL; rest = sb_cdr(rest))
        if (sb_map_get(mentioned, sb_car(rest)) && !is_submitted(sb, set, sb_car(rest)))
            return sb_car(rest);
    return NULL;
}

const char *explain_unbound(sb_interp *sb, const paper *set, sb_value name) {
    if (refused_definition(set, name))
        return explain_missing(sb, set, name);
    if (is_submitted(sb, set, name) && !meaning_of(sb, set->teacher, name))
        return sb_format(sb, "error: the checks use %v, but no question lists it", name);
    return NULL;
}
