/* What a reader written in Scheme needs: places in the text, and faults at them. A place is a
 * number that only these procedures give a meaning. */
#include <string.h>
#include <switchboard.h>

static sb_value port_arg(sb_interp *sb, sb_args args) {
    if (!(sb_port_flags(args.at[0]) & SB_PORT_INPUT))
        sb_wrong_type(sb, args, 0, "an input port");
    return args.at[0];
}

/* From the place in the second argument to where the port is now, or else just that place. */
static sb_position stretch_arg(sb_interp *sb, sb_args args) {
    sb_position position = sb_port_position(port_arg(sb, args));
    size_t size = 0;
    if (position.source)
        sb_source_text(position.source, &size);
    position.start = (uint32_t)sb_integer_arg(sb, args, 1, 0, (intptr_t)size);
    if (position.end < position.start)
        position.end = position.start;
    return position;
}

static sb_value port_place(sb_interp *sb, sb_args args) {
    return sb_fixnum(sb_port_position(port_arg(sb, args)).start);
}

static sb_value set_port_place(sb_interp *sb, sb_args args) {
    sb_set_port_position(sb, port_arg(sb, args), sb_size_arg(sb, args, 1));
    return SB_UNSPECIFIED;
}

static sb_value port_column(sb_interp *sb, sb_args args) {
    return sb_fixnum((intptr_t)sb_position_column(sb_port_position(port_arg(sb, args))));
}

static sb_value is_at_prompt(sb_interp *sb, sb_args args) {
    const sb_source *source = sb_port_source(port_arg(sb, args));
    return sb_boolean(source && strcmp(sb_source_name(source), "<prompt>") == 0);
}

static sb_value located(sb_interp *sb, sb_args args) {
    return sb_locate(sb, args.at[2], stretch_arg(sb, args));
}

static SB_NORETURN void fail(sb_interp *sb, sb_args args, const char *kind) {
    sb_value text = sb_open_output_bytes(sb, 0);
    sb_write_text(sb, text, sb_text_arg(sb, args, 2));
    for (size_t i = 3; i < args.count; i++)
        sb_printf(sb, text, " %v", args.at[i]);
    sb_position position = stretch_arg(sb, args);
    /* The empty line after the last one would show nothing. */
    const char *program = position.source ? sb_source_text(position.source, NULL) : "";
    if (!program[position.start])
        while (position.start > 0 && program[position.start - 1] == '\n')
            position.end = --position.start;
    sb_error_at(sb, kind, position, sb_output_bytes(sb, text, NULL));
}

static sb_value read_fault(sb_interp *sb, sb_args args) {
    fail(sb, args, "read");
}

static sb_value read_unfinished(sb_interp *sb, sb_args args) {
    fail(sb, args, "incomplete");
}

static sb_value open_source_string(sb_interp *sb, sb_args args) {
    size_t size = 0;
    const char *text = sb_string_text(sb, sb_string_arg(sb, args, 0), &size);
    return sb_open_source(sb, "<string>", text, size);
}

static const sb_primitive primitives[] = {
    {"port-place", port_place, "port", "The place in a program's text that a port has reached."},
    {"set-port-place!", set_port_place, "port place",
     "Goes back to a place, to read from there again."},
    {"port-column", port_column, "port",
     "The column that a port has reached in a program's text, from 1."},
    {"port-at-prompt?", is_at_prompt, "port",
     "Whether the text is being typed, so that its end may be only the end of a line."},
    {"located", located, "port start datum",
     "The datum, marked as read from the place start up to where the port is now."},
    {"read-fault", read_fault, "port start message irritant ...",
     "Raises an error about the text from the place start up to where the port is now."},
    {"read-unfinished", read_unfinished, "port start message irritant ...",
     "The same, for text that ended too soon. The prompt asks for another line instead."},
    {"open-source-string", open_source_string, "string",
     "A port on a string that has places, as one on a program has, for trying a reader."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}

SB_PLUGIN(.name = "readers", .description = "Places and faults, for a reader of one's own.",
          .install = install);
