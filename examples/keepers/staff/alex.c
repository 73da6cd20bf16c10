/* Alex's records, in C: (initials points), where the initials are a symbol of two letters. */
#include <switchboard.h>

static sb_value field(sb_interp *sb, sb_args args, size_t index) {
    sb_value record = args.at[0];
    if (sb_list_length(record) != 2 || !sb_is_symbol(sb_car(record)))
        sb_wrong_type(sb, args, 0, "a record such as (dm 64)");
    return sb_list_ref(record, index);
}

static sb_value name(sb_interp *sb, sb_args args) {
    return field(sb, args, 0);
}

static sb_value points(sb_interp *sb, sb_args args) {
    return field(sb, args, 1);
}

static sb_value initial(sb_interp *sb, sb_value initials, size_t index) {
    sb_value letters = sb_string(sb, sb_symbol_name(initials));
    if (sb_string_length(letters) != 2)
        sb_error(sb, "expected two initials, but got %v", initials);
    return sb_symbol(sb_string_text(sb, sb_substring(sb, letters, index, index + 1), NULL));
}

static sb_value first_name(sb_interp *sb, sb_args args) {
    return initial(sb, name(sb, args), 0);
}

static sb_value last_name(sb_interp *sb, sb_args args) {
    return initial(sb, name(sb, args), 1);
}

static const sb_primitive methods[] = {
    {"get-name", name, "record", "The student's initials."},
    {"get-grade", points, "record", "The student's points."},
    {"get-first-name", first_name, "record", "The first initial."},
    {"get-last-name", last_name, "record", "The second initial."},
    {"get-total-points", points, "record", "The student's points."},
};

/* The methods go in the program's table, so this calls the program's `put` and not `sb_put`. */
static void install(sb_interp *sb) {
    sb_value put = sb_plugin_value(sb, "put");
    sb_value tags = sb_list(sb, 1, sb_symbol("Alex"));
    for (size_t index = 0; index < SB_COUNT(methods); index++) {
        sb_value method = sb_make_primitive(sb, &methods[index], NULL);
        sb_call(sb, put, SB_ARGS(sb_symbol(methods[index].name), tags, method));
    }
}

SB_PLUGIN(.name = "alex", .description = "Alex's records.", .required = "put-get",
          .install = install);
