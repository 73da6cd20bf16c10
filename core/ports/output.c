/* Writing bytes and characters to a port. */
#include "ports/port.h"
#include "ports/state.h"

static size_t column_after(size_t column, const char *bytes, size_t size) {
    size_t characters = 0;
    for (; size > 0; size--) {
        if (bytes[size - 1] == '\n')
            return characters;
        characters += starts_character(bytes[size - 1]);
    }
    return column + characters;
}

void sb_write_bytes(sb_interp *sb, sb_value value, const char *bytes, size_t size) {
    struct port *port = port_for(sb, value, SB_PORT_OUTPUT);
    if (size == 0)
        return;
    if (!port->device || port->output.size + size <= port->output.capacity)
        buffer_add(sb, &port->output, bytes, size);
    else if (port->device->write)
        port->device->write(sb, port->data, bytes, size);
    port->column = column_after(port->column, bytes, size);
}

void sb_write_text(sb_interp *sb, sb_value port, const char *text) {
    sb_write_bytes(sb, port, text, strlen(text));
}

/* Out of line, so that its caller needs no stack frame. */
__attribute__((noinline)) static void write_encoded(sb_interp *sb, sb_value port, uint32_t code) {
    char bytes[4];
    sb_write_bytes(sb, port, bytes, sb_utf8_encode(code, bytes));
}

void sb_write_character(sb_interp *sb, sb_value value, uint32_t code) {
    struct port *port = as_port(value);
    if (LIKELY(sb_is_object(value, &port_type) && code < 0x80 &&
               port->output.size < port->output.capacity)) {
        port->column = code == '\n' ? 0 : port->column + 1;
        port->output.bytes[port->output.size++] = (char)code;
        return;
    }
    write_encoded(sb, value, code);
}

void sb_flush(sb_interp *sb, sb_value value) {
    const struct port *port = port_for(sb, value, SB_PORT_OUTPUT);
    if (port->device && port->device->flush)
        port->device->flush(sb, port->data);
}

static void flush_if_open(sb_interp *sb, sb_value port) {
    if (sb_port_flags(port) & SB_PORT_OUTPUT && sb_port_is_open(port))
        sb_flush(sb, port);
}

void sb_flush_all(sb_interp *sb) {
    /* One file that cannot be written must not cost the others their output. */
    const char *failure = flush_files(sb);
    for (sb_stream stream = SB_OUTPUT; stream <= SB_ERROR_OUTPUT; stream++) {
        flush_if_open(sb, sb->text->standard_ports[stream]);
        flush_if_open(sb, sb_current_port(sb, stream));
    }
    if (failure)
        sb_error_of_kind(sb, "file", "%s", failure);
}
