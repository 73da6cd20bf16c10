/* A plugin that calls a function which nothing defines. */
#include <switchboard.h>

void function_from_nowhere(void);

static void install(SB_UNUSED sb_interp *sb) {
    function_from_nowhere();
}

SB_PLUGIN(.name = "unresolved", .description = "Cannot be linked.", .install = install);
