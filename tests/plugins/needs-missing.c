/* A plugin that requires one that does not exist. */
#include <switchboard.h>

static void install(sb_interp *sb) {
    sb_define_value(sb, "left-behind", SB_TRUE);
}

SB_PLUGIN(.name = "needs-missing", .description = "Asks too much.", .required = "absent-friend",
          .install = install);
