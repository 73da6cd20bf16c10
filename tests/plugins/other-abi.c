/* A plugin from a later release. Its descriptor could mean anything, so nothing in it may run. */
#include <stdlib.h>
#include <switchboard.h>

static void install(SB_UNUSED sb_interp *sb) {
    abort();
}

SB_API const sb_plugin sb_plugin_descriptor = {
    .abi_version = 999, .name = "other-abi", .description = "Too new.", .install = install};
