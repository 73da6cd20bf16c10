/* The specifications of `require` and `provide`. Each stands for a list of bindings. */
#include "modules.h"

static sb_type binding_type = {.name = "binding"};

sb_value new_binding(sb_interp *sb, sb_value name, sb_env *env, sb_value inner_name,
                     strength force) {
    binding *made = sb_new_object(sb, &binding_type, sizeof *made);
    *made = (binding){{&binding_type}, name, env, inner_name, force};
    return sb_from_object(made);
}

static const binding *first_of(sb_value bindings) {
    return sb_to_object(sb_car(bindings));
}

static const binding *find(sb_value bindings, sb_value name) {
    for (; bindings != SB_NIL; bindings = sb_cdr(bindings))
        if (first_of(bindings)->name == name)
            return first_of(bindings);
    return NULL;
}

static void add_each(sb_interp *sb, sb_list_builder *to, sb_value list) {
    for (; list != SB_NIL; list = sb_cdr(list))
        sb_list_add(sb, to, sb_car(list));
}

static SB_NORETURN void refuse(const request *asking, sb_value specification) {
    sb_syntax_error(asking->sb, asking->form, "%v has the wrong shape", specification);
}

/* Whether a specification starts with a word. It must then have at least `fewest` more parts. */
static bool is(const request *asking, sb_value specification, const char *word, ptrdiff_t fewest) {
    if (starts_with(specification, word) && sb_list_length(specification) <= fewest)
        refuse(asking, specification);
    return starts_with(specification, word);
}

/* A choice is a name, or (name new-name). This gives the part at `index` of either. */
static sb_value name_in(const request *asking, sb_value choice, size_t index) {
    sb_value name = sb_list_length(choice) == 2 ? sb_list_ref(choice, index) : choice;
    if (!sb_is_symbol(name))
        refuse(asking, choice);
    return name;
}

static sb_value only(const request *asking, sb_value bindings, sb_value choices) {
    sb_list_builder chosen = {0};
    for (; choices != SB_NIL; choices = sb_cdr(choices)) {
        sb_value name = name_in(asking, sb_car(choices), 0);
        const binding *found = find(bindings, name);
        if (found)
            sb_list_add(asking->sb, &chosen,
                        new_binding(asking->sb, name_in(asking, sb_car(choices), 1), found->env,
                                    found->inner_name,
                                    found->strength == FILLS_GAP ? FROM_LIBRARY : found->strength));
        else if (!asking->is_raw)
            sb_syntax_error(asking->sb, asking->form, "the module does not provide %v", name);
    }
    return sb_list_finish(&chosen, SB_NIL);
}

static sb_value except(const request *asking, sb_value bindings, sb_value choices, sb_value tail) {
    sb_map *left_out = sb_make_map(asking->sb);
    for (; choices != SB_NIL; choices = sb_cdr(choices))
        sb_map_set(asking->sb, left_out, name_in(asking, sb_car(choices), 0), SB_TRUE);
    sb_list_builder kept = {0};
    for (; bindings != SB_NIL; bindings = sb_cdr(bindings))
        if (!sb_map_get(left_out, first_of(bindings)->name))
            sb_list_add(asking->sb, &kept, sb_car(bindings));
    return sb_list_finish(&kept, tail);
}

static sb_value prefixed(sb_interp *sb, sb_value prefix, sb_value bindings) {
    sb_list_builder renamed = {0};
    for (; bindings != SB_NIL; bindings = sb_cdr(bindings)) {
        const binding *old = first_of(bindings);
        sb_list_add(sb, &renamed,
                    new_binding(sb, sb_symbol(sb_format(sb, "%V%V", prefix, old->name)), old->env,
                                old->inner_name, old->strength));
    }
    return sb_list_finish(&renamed, SB_NIL);
}

/* Providing. `asking->within` is the module that provides. */

static sb_value own_names(const request *asking, sb_value choices) {
    sb_list_builder bindings = {0};
    for (; choices != SB_NIL; choices = sb_cdr(choices))
        sb_list_add(asking->sb, &bindings,
                    new_binding(asking->sb, name_in(asking, sb_car(choices), 1),
                                asking->within->env, name_in(asking, sb_car(choices), 0),
                                FROM_FILE));
    return sb_list_finish(&bindings, SB_NIL);
}

static sb_value all_defined(const request *asking) {
    sb_env *env = asking->within->env;
    sb_list_builder names = {0};
    for (sb_value rest = sb_env_names(asking->sb, env); rest != SB_NIL; rest = sb_cdr(rest))
        if (!sb_is_imported(asking->sb, env, sb_car(rest)))
            sb_list_add(asking->sb, &names, sb_car(rest));
    return own_names(asking, sb_list_finish(&names, SB_NIL));
}

static sb_value all_from(const request *asking, sb_value paths) {
    sb_list_builder bindings = {0};
    for (; paths != SB_NIL; paths = sb_cdr(paths)) {
        sb_value from = sb_from_object(module_named(asking, sb_car(paths)));
        sb_value taken = sb_map_get(asking->within->taken, from);
        add_each(asking->sb, &bindings, taken ? taken : SB_NIL);
    }
    return sb_list_finish(&bindings, SB_NIL);
}

static sb_value structure_names(const request *asking, sb_value name) {
    sb_interp *sb = asking->sb;
    sb_env *env = asking->within->env;
    sb_value constructor = sb_lookup(sb, env, name_in(asking, name, 0));
    if (!constructor)
        sb_syntax_error(sb, asking->form, "there is no structure %v to provide", name);
    sb_value names = sb_list(sb, 2, name, sb_symbol(sb_format(sb, "%V?", name)));
    sb_value maker = sb_symbol(sb_format(sb, "make-%V", name));
    names = sb_lookup(sb, env, maker) ? sb_cons(sb, maker, names) : names;
    sb_value fields = sb_call(sb, racket_data(sb, "%struct-fields"), SB_ARGS(constructor));
    for (; fields != SB_NIL; fields = sb_cdr(fields)) {
        sb_value mutator = sb_symbol(sb_format(sb, "set-%V-%V!", name, sb_car(fields)));
        names = sb_cons(sb, sb_symbol(sb_format(sb, "%V-%V", name, sb_car(fields))), names);
        names = sb_lookup(sb, env, mutator) ? sb_cons(sb, mutator, names) : names;
    }
    return own_names(asking, names);
}

static sb_value provided_by_each(const request *asking, sb_value specifications);

static sb_value without(const request *asking, sb_value bindings, sb_value specifications) {
    sb_value names = SB_NIL;
    for (sb_value rest = provided_by_each(asking, specifications); rest != SB_NIL;
         rest = sb_cdr(rest))
        names = sb_cons(asking->sb, first_of(rest)->name, names);
    return except(asking, bindings, names, SB_NIL);
}

static sb_value provided_by(const request *asking, sb_value it) {
    sb_interp *sb = asking->sb;
    sb_check_depth(sb);
    if (sb_is_symbol(it))
        return own_names(asking, sb_list(sb, 1, it));
    if (is(asking, it, "all-defined-out", 0) || is(asking, it, "all-defined", 0) ||
        is(asking, it, "all-defined-except", 0))
        return without(asking, all_defined(asking), sb_cdr(it));
    if (is(asking, it, "all-from-out", 0) || is(asking, it, "all-from", 0))
        return all_from(asking, sb_cdr(it));
    if (is(asking, it, "all-from-except", 1))
        return without(asking, all_from(asking, sb_list(sb, 1, sb_list_ref(it, 1))),
                       sb_list_tail(it, 2));
    if (is(asking, it, "rename-out", 0))
        return own_names(asking, sb_cdr(it));
    if (is(asking, it, "rename", 2))
        return own_names(asking, sb_list(sb, 1, sb_cdr(it)));
    if (is(asking, it, "except-out", 1))
        return without(asking, provided_by(asking, sb_list_ref(it, 1)), sb_list_tail(it, 2));
    if (is(asking, it, "prefix-out", 2))
        return prefixed(sb, sb_list_ref(it, 1), provided_by(asking, sb_list_ref(it, 2)));
    if (is(asking, it, "struct-out", 1) || is(asking, it, "struct", 1))
        return structure_names(asking, sb_list_ref(it, 1));
    if (is(asking, it, "combine-out", 0) || is(asking, it, "protect-out", 0) ||
        is(asking, it, "for-syntax", 0))
        return provided_by_each(asking, sb_cdr(it));
    if (!asking->is_raw)
        refuse(asking, it);
    return all_defined(asking);
}

static sb_value provided_by_each(const request *asking, sb_value specifications) {
    sb_list_builder bindings = {0};
    for (; specifications != SB_NIL; specifications = sb_cdr(specifications))
        add_each(asking->sb, &bindings, provided_by(asking, sb_car(specifications)));
    return sb_list_finish(&bindings, SB_NIL);
}

/* To `#%require`, a file that provides nothing offers all that it defines. */
static sb_value offered_by(const request *asking, module *from) {
    sb_interp *sb = asking->sb;
    if (from->library_bindings)
        return from->library_bindings;
    if (from->provisions == SB_NIL && asking->is_raw)
        return all_defined(&(request){sb, asking->form, from, true});
    sb_list_builder bindings = {0};
    for (sb_value rest = from->provisions; rest != SB_NIL; rest = sb_cdr(rest)) {
        sb_value form = sb_strip(sb, sb_car(rest));
        request providing = {sb, form, from, !starts_with(form, "provide")};
        add_each(sb, &bindings, provided_by_each(&providing, sb_cdr(form)));
    }
    return sb_list_finish(&bindings, SB_NIL);
}

/* Requiring. `source` receives the module that the bindings come from. */

static sb_value required_by(const request *asking, sb_value it, module **source) {
    sb_interp *sb = asking->sb;
    sb_check_depth(sb);
    if (is(asking, it, "prefix-in", 2) || is(asking, it, "prefix", 2))
        return prefixed(sb, sb_list_ref(it, 1), required_by(asking, sb_list_ref(it, 2), source));
    bool selects = is(asking, it, "only-in", 1) || is(asking, it, "only", 1);
    bool omits = is(asking, it, "except-in", 1) || is(asking, it, "all-except", 1);
    if (!selects && !omits && !is(asking, it, "rename-in", 1) && !is(asking, it, "rename", 3)) {
        *source = module_named(asking, it);
        return offered_by(asking, *source);
    }
    sb_value bindings = required_by(asking, sb_list_ref(it, 1), source);
    sb_value choices = sb_list_tail(it, 2);
    if (starts_with(it, "rename"))
        return only(asking, bindings, sb_list(sb, 1, sb_reverse(sb, choices)));
    if (selects)
        return only(asking, bindings, choices);
    return except(asking, bindings, choices, omits ? SB_NIL : only(asking, bindings, choices));
}

static bool may_replace(sb_interp *sb, const module *into, const binding *offered) {
    if (offered->strength == FROM_FILE)
        return true;
    if (sb_is_imported(sb, into->env, offered->name))
        return offered->strength == FROM_LIBRARY && !sb_map_get(into->from_files, offered->name);
    return !sb_lookup_keyword(sb, into->env, offered->name) &&
           !sb_lookup(sb, into->env, offered->name);
}

/* The `cons` of the library sicp makes mutable pairs, which Racket prints in another way. */
static void note_kind_of_pairs(sb_interp *sb, const binding *cons) {
    if (cons->strength == FROM_LIBRARY && runs_as_racket(sb))
        sb_call(sb, racket_data(sb, "%choose-pairs!"),
                SB_ARGS(sb_boolean(cons->env == sb_plugin_env(sb, "pairs"))));
}

void require_one(const request *asking, sb_value specification) {
    sb_interp *sb = asking->sb;
    module *into = asking->within;
    if (starts_with(specification, "for-syntax") || starts_with(specification, "combine-in")) {
        sb_check_depth(sb);
        for (sb_value rest = sb_cdr(specification); rest != SB_NIL; rest = sb_cdr(rest))
            require_one(asking, sb_car(rest));
        return;
    }
    module *source;
    sb_value bindings = required_by(asking, specification, &source);
    sb_value taken = sb_map_get(into->taken, sb_from_object(source));
    taken = taken ? taken : SB_NIL;
    for (; bindings != SB_NIL; bindings = sb_cdr(bindings)) {
        const binding *offered = first_of(bindings);
        if (!may_replace(sb, into, offered))
            continue;
        sb_import(sb, offered->env, offered->inner_name, into->env, offered->name);
        taken = sb_cons(sb, sb_car(bindings), taken);
        if (offered->strength == FROM_FILE)
            sb_map_set(sb, into->from_files, offered->name, SB_TRUE);
        if (offered->name == sb_symbol("cons") && into->env == sb_global_env(sb))
            note_kind_of_pairs(sb, offered);
    }
    sb_map_set(sb, into->taken, sb_from_object(source), taken);
}
