/* (cons-stream first rest)
 *
 * A stream is a pair whose second part is a promise. This cannot be a procedure, because `rest`
 * must not be evaluated until somebody asks for it. */
#include <switchboard.h>

static sb_value rewrite_cons_stream(sb_interp *sb, sb_value expression) {
    return sb_template(sb, "(cons ~v (delay ~v))", sb_list_ref(expression, 1),
                       sb_list_ref(expression, 2));
}

static const sb_form cons_stream_form = {
    .shape = "(cons-stream first rest)",
    .help = "Makes a stream: a pair of the first value and a promise to evaluate the rest.",
    .rewrite = rewrite_cons_stream,
};

static void install(sb_interp *sb) {
    sb_put(sb, "eval", sb_keyword("cons-stream"), sb_form_handler(sb, &cons_stream_form));
}

SB_PLUGIN(.name = "cons-stream", .description = "Makes streams: lists whose rest is delayed.",
          .install = install);
