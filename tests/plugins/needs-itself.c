/* A plugin that requires itself. */
#include <switchboard.h>

static void install(sb_interp *sb) {
    sb_define_value(sb, "left-behind", SB_TRUE);
}

SB_PLUGIN(.name = "needs-itself", .description = "Waits for itself.", .required = "needs-itself",
          .install = install);
