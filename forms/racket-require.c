/* (#%require specification ...)
 * (#%provide specification ...)
 *
 * How files written for Racket's `#lang sicp` reach each other. There are no modules here: a file
 * that is named by a string is loaded, once, and all of its definitions are global. A library such
 * as `sicp-pict` is passed over, since the dialect has already brought what it can. */
#include <string.h>
#include <switchboard.h>

/* The string in "name", (file "name") or (only "name" ...), or `NULL`. */
static sb_value file_named(sb_value specification) {
    if (sb_list_length(specification) > 1)
        specification = sb_list_ref(specification, 1);
    return sb_is_string(specification) ? specification : NULL;
}

static bool is_first_request(sb_interp *sb, sb_value expression, sb_value file) {
    static const char key;
    sb_map **required = sb_state(sb, &key, sizeof(sb_map *));
    if (!*required)
        *required = sb_make_map(sb);
    const sb_source *source = sb_position_of(expression).source;
    const char *requirer = source ? sb_source_name(source) : "";
    const char *slash = strrchr(requirer, '/');
    sb_value path =
        sb_symbol(sb_format(sb, "%.*s%V", slash ? (int)(slash + 1 - requirer) : 0, requirer, file));
    bool is_first = !sb_map_get(*required, path);
    sb_map_set(sb, *required, path, SB_TRUE);
    return is_first;
}

static sb_node *build_require(sb_interp *sb, sb_value expression, SB_UNUSED sb_env *env) {
    sb_nodes loads = {0};
    for (sb_value rest = sb_cdr(expression); rest != SB_NIL; rest = sb_cdr(rest)) {
        sb_value file = file_named(sb_car(rest));
        if (file && is_first_request(sb, expression, file))
            sb_nodes_add(sb, &loads,
                         sb_node_call_named(sb, "load", SB_NODES(sb_node_constant(sb, file))));
    }
    return sb_node_sequence(sb, loads);
}

static sb_node *build_provide(sb_interp *sb, SB_UNUSED sb_value expression, SB_UNUSED sb_env *env) {
    return sb_node_constant(sb, SB_UNSPECIFIED);
}

static sb_value read_name(sb_interp *sb, sb_args args) {
    sb_value name = sb_read(sb, args.at[0]);
    if (!sb_is_symbol(name))
        sb_error_of_kind(sb, "read", "#%% must be followed by a name, as in #%%require");
    return sb_symbol(sb_format(sb, "#%%%V", name));
}

static const sb_form require_form = {
    .shape = "(#%require specification ...)",
    .help = "Loads each file that is named by a string, once. Racket's libraries are passed over.",
    .build = build_require,
};

static const sb_form provide_form = {
    .shape = "(#%provide specification ...)",
    .help = "Does nothing: every definition of a loaded file is global.",
    .build = build_provide,
};

static const sb_primitive name_reader = {"read-racket-name", read_name, "port",
                                         "Reads #%name as a symbol."};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("#%require"), sb_form_handler(sb, &require_form));
    sb_put(sb, "eval", sb_keyword("#%provide"), sb_form_handler(sb, &provide_form));
    sb_put(sb, "read", sb_notation("#%"), sb_make_primitive(sb, &name_reader, NULL));
}

SB_PLUGIN(.name = "racket-require", .description = "The #%require of files written in DrRacket.",
          .install = install);
