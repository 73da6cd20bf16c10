/* Bignums and ratios, on GMP. No dialect names this plugin: the other number plugins install it
 * when they first need it, and call its procedures. */
#include "rationals.h"

static void install(sb_interp *sb) {
    prepare_scratch();
    define_operations(sb);
    define_integer_operations(sb);
    define_conversions(sb);
}

SB_PLUGIN(.name = "rationals",
          .description = "Big integers and ratios on GMP, for the other number plugins.",
          .install = install);
