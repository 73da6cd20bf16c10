/* The part of the plugin `filtering` that needs a hash table. The rest is in filtering.scm. */
#include <switchboard.h>

static sb_value distinct(sb_interp *sb, sb_args args) {
    sb_args elements = sb_list_to_args(sb, args.at[0]);
    sb_table *seen = sb_make_table(sb);
    sb_list_builder kept = {0};
    for (size_t i = 0; i < elements.count; i++) {
        sb_check_interrupt(sb);
        if (!sb_table_get(sb, seen, SB_TRUE, elements.at[i])) {
            sb_table_put(sb, seen, SB_TRUE, elements.at[i], SB_TRUE);
            sb_list_add(sb, &kept, elements.at[i]);
        }
    }
    return sb_list_finish(&kept, SB_NIL);
}

static const sb_primitive primitives[] = {
    {"%distinct", distinct, "list", "The elements that are not equal? to an earlier one."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
    sb_install_file(sb, "filtering.scm");
}

SB_PLUGIN(.name = "filtering",
          .description = "Choosing elements of lists: filter, remove, delete and kin.",
          .required = "arguments", .install = install);
