/* Making and ordering symbols, beyond R7RS. */
#include "order.h"

static sb_value name_arg(sb_interp *sb, sb_args args, size_t index) {
    sb_value symbol = sb_symbol_arg(sb, args, index);
    return sb_string_sized(sb, sb_symbol_name(symbol), sb_symbol_size(symbol));
}

static const char *prefix_arg(sb_interp *sb, sb_args args) {
    if (args.count == 0)
        return "g";
    return sb_is_symbol(args.at[0]) ? sb_symbol_name(args.at[0]) : sb_text_arg(sb, args, 0);
}

static sb_value gensym(sb_interp *sb, sb_args args) {
    static char counter_key;
    size_t *counter = sb_state(sb, &counter_key, sizeof *counter);
    return sb_uninterned_symbol(sb, sb_format(sb, "%s%zu", prefix_arg(sb, args), ++*counter));
}

static sb_value symbol_append(sb_interp *sb, sb_args args) {
    sb_value joined = sb_open_output_bytes(sb, 0);
    for (size_t i = 0; i < args.count; i++) {
        sb_value symbol = sb_symbol_arg(sb, args, i);
        sb_write_bytes(sb, joined, sb_symbol_name(symbol), sb_symbol_size(symbol));
    }
    size_t size = 0;
    const char *name = sb_output_bytes(sb, joined, &size);
    return sb_symbol_sized(name, size);
}

static sb_value symbols_increase(sb_interp *sb, sb_args args) {
    return in_order(sb, args, name_arg, sb_string_compare, BEFORE);
}

static const sb_primitive primitives[] = {
    {"gensym", gensym, "[prefix]", "A new symbol that is not eq? to any other."},
    {"symbol-append", symbol_append, "symbol ...", "The symbol whose name joins those of symbols."},
    {"symbol<?", symbols_increase, "a b more ...",
     "Whether the names of symbols are in increasing order."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}

SB_PLUGIN(.name = "symbol-tools", .description = "gensym, symbol-append and symbol<?.",
          .install = install);
