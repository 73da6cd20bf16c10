/* SRFI 28: `format`, which fills a template with values. */
#include <switchboard.h>

/* Carries out the directive that follows a tilde, and gives the index of the next unused value. */
static size_t obey(sb_interp *sb, sb_value port, uint32_t directive, sb_args args, size_t next) {
    switch (directive) {
    case 'a':
    case 'A':
    case 's':
    case 'S':
        if (next == args.count)
            sb_error(sb, "%v needs more than %zu value%s", args.at[0], next - 1,
                     next == 2 ? "" : "s");
        sb_print(sb, port, args.at[next],
                 directive == 'a' || directive == 'A' ? SB_DISPLAY : SB_WRITE);
        return next + 1;
    case '%':
        sb_write_character(sb, port, '\n');
        return next;
    case '~':
        sb_write_character(sb, port, '~');
        return next;
    default:
        sb_error(sb, "unknown directive ~%V in %v\nthe directives are ~a, ~s, ~%% and ~~",
                 sb_character(directive), args.at[0]);
    }
}

static sb_value format(sb_interp *sb, sb_args args) {
    sb_value template = sb_string_arg(sb, args, 0);
    size_t length = sb_string_length(template);
    sb_value port = sb_open_output_bytes(sb, 0);
    size_t next = 1;
    for (size_t i = 0; i < length; i++) {
        uint32_t code = sb_string_ref(template, i);
        if (code != '~')
            sb_write_character(sb, port, code);
        else if (++i < length)
            next = obey(sb, port, sb_string_ref(template, i), args, next);
        else
            sb_error(sb, "%v ends in a lone ~\nwrite ~~ for a tilde", template);
    }
    if (next < args.count)
        sb_error(sb, "%v has no place for %v", template, args.at[next]);
    size_t size = 0;
    const char *text = sb_output_bytes(sb, port, &size);
    return sb_string_sized(sb, text, size);
}

static const sb_primitive primitives[] = {
    {"format", format, "template value ...",
     "A string from a template: ~a displays a value, ~s writes one, and ~% ends a line."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}

SB_PLUGIN(.name = "srfi-28", .description = "SRFI 28: format, for basic templates.",
          .install = install);
