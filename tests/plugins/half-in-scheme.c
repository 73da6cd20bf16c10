/* A plugin that carries Scheme code as text. */
#include <switchboard.h>

static void install(sb_interp *sb) {
    sb_install_text(sb, "(define (%halve n) (/ n 2)) (define (quarter n) (%halve (%halve n)))");
}

SB_PLUGIN(.name = "half-in-scheme", .description = "Divides by four.", .install = install);
