/* (trace procedure ...) and (untrace procedure ...): show the calls of single procedures. A traced
 * variable holds a wrapper. A tail call shares its caller's level and its one line for the value.
 */
#include <switchboard.h>

enum {
    /* Deeper lines show their level as a number. */
    DEEPEST_INDENT = 30
};

struct traces {
    /* A parameter, so that it is right again after an error or a continuation. */
    sb_value level;
    /* From each wrapper to `(name . procedure)`. */
    sb_map *wrappers;
};

static struct traces *traces_of(sb_interp *sb) {
    static const char key;
    return sb_state(sb, &key, sizeof(struct traces));
}

static void write_line(sb_interp *sb, const char *arrow, sb_value value) {
    intptr_t level = sb_fixnum_value(sb_parameter_value(sb, traces_of(sb)->level));
    const char *number = level > DEEPEST_INDENT ? sb_format(sb, "[%d] ", (int)level) : "";
    int indent = 2 * (int)(level < DEEPEST_INDENT ? level : DEEPEST_INDENT);
    sb_write_text(sb, sb_current_port(sb, SB_ERROR_OUTPUT),
                  sb_format(sb, "%*s%s%s %v\n", indent, "", number, arrow, value));
}

static sb_value show_value(sb_interp *sb, sb_value value, SB_UNUSED sb_value state) {
    write_line(sb, "<", value);
    return value;
}

/* The data is `((name . procedure) argument ...)`. */
static sb_value call_nested(sb_interp *sb, sb_args args) {
    sb_value call = sb_primitive_data(args);
    write_line(sb, ">", sb_cons(sb, sb_car(sb_car(call)), sb_cdr(call)));
    return sb_call_then(sb, sb_cdr(sb_car(call)), sb_list_to_args(sb, sb_cdr(call)), show_value,
                        SB_TRUE);
}

static sb_value call_traced(sb_interp *sb, sb_args args) {
    static const sb_primitive nested = {"traced-call", call_nested, "", "One traced call."};
    sb_value traced = sb_primitive_data(args);
    sb_value arguments = sb_args_to_list(sb, args);
    if (sb_waiting_state(sb, show_value)) {
        write_line(sb, ">", sb_cons(sb, sb_car(traced), arguments));
        return sb_tail_call(sb, sb_cdr(traced), args);
    }
    sb_value level = traces_of(sb)->level;
    sb_value deeper = sb_fixnum(sb_fixnum_value(sb_parameter_value(sb, level)) + 1);
    return sb_call_with_parameters(sb, sb_list(sb, 1, sb_cons(sb, level, deeper)),
                                   sb_make_primitive(sb, &nested, sb_cons(sb, traced, arguments)));
}

static bool holds(sb_interp *sb, sb_value name, sb_value value) {
    return sb_lookup(sb, sb_global_env(sb), name) == value;
}

/* The global variable that an argument stands for: it is a symbol, or that variable's value. */
static sb_value name_arg(sb_interp *sb, sb_args args, size_t index) {
    sb_env *global = sb_global_env(sb);
    sb_value value = args.at[index];
    sb_value held = sb_is_symbol(value) ? sb_lookup(sb, global, value) : NULL;
    if (held && sb_is_procedure(sb, held))
        return value;
    const char *own_name = sb_describe(sb, sb_procedure_arg(sb, args, index))->name;
    if (own_name && holds(sb, sb_symbol(own_name), value))
        return sb_symbol(own_name);
    for (sb_value names = sb_env_names(sb, global); names != SB_NIL; names = sb_cdr(names))
        if (!sb_is_imported(sb, global, sb_car(names)) && holds(sb, sb_car(names), value))
            return sb_car(names);
    sb_error(sb, "%v is not the value of a global variable\nUse --trace to see local procedures.",
             value);
}

static sb_value trace(sb_interp *sb, sb_args args) {
    sb_map *wrappers = traces_of(sb)->wrappers;
    for (size_t i = 0; i < args.count; i++) {
        sb_value name = name_arg(sb, args, i);
        sb_value procedure = sb_lookup(sb, sb_global_env(sb), name);
        if (sb_map_get(wrappers, procedure))
            continue;
        sb_primitive *definition = sb_allocate(sb, 1, sizeof *definition);
        *definition = (sb_primitive){sb_format(sb, "%V", name), call_traced, "argument ...",
                                     "A traced procedure."};
        sb_value traced = sb_cons(sb, name, procedure);
        sb_value wrapper = sb_make_primitive(sb, definition, traced);
        sb_map_set(sb, wrappers, wrapper, traced);
        sb_assign(sb, sb_global_env(sb), name, wrapper);
    }
    return SB_UNSPECIFIED;
}

static void unwrap(sb_interp *sb, sb_value wrapper) {
    sb_value traced = sb_map_get(traces_of(sb)->wrappers, wrapper);
    if (traced && holds(sb, sb_car(traced), wrapper))
        sb_assign(sb, sb_global_env(sb), sb_car(traced), sb_cdr(traced));
}

static sb_value untrace(sb_interp *sb, sb_args args) {
    for (size_t i = 0; i < args.count; i++)
        unwrap(sb, sb_lookup(sb, sb_global_env(sb), name_arg(sb, args, i)));
    sb_value all = args.count == 0 ? sb_map_keys(sb, traces_of(sb)->wrappers) : SB_NIL;
    for (; all != SB_NIL; all = sb_cdr(all))
        unwrap(sb, sb_car(all));
    return SB_UNSPECIFIED;
}

static const sb_primitive primitives[] = {
    {"trace", trace, "procedure ...", "Shows each call of global procedures, and its value."},
    {"untrace", untrace, "procedure ...", "Ends the tracing of these procedures, or of all."},
};

static void install(sb_interp *sb) {
    *traces_of(sb) =
        (struct traces){sb_make_parameter(sb, sb_fixnum(-1), SB_FALSE), sb_make_map(sb)};
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}

SB_PLUGIN(.name = "trace", .description = "Shows the calls of single procedures.",
          .install = install);
