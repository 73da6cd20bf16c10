/* Making ports, asking about them and closing them. */
#include "ports/port.h"

#include "seam.h"

struct port *port_new(sb_interp *sb, enum port_kind kind, const char *name, unsigned flags) {
    struct port *port = sb_new_object(sb, &port_type, sizeof *port);
    port->kind = (uint8_t)kind;
    port->name = name;
    port->flags = (uint8_t)flags;
    return port;
}

static struct port *any_port(sb_interp *sb, sb_value value) {
    if (!sb_is_port(value))
        sb_error(sb, "expected a port, but got %v", value);
    return as_port(value);
}

struct port *port_for(sb_interp *sb, sb_value value, unsigned direction) {
    struct port *port = any_port(sb, value);
    if (!(port->flags & direction))
        sb_error(sb, "expected an %s port, but got %v",
                 direction == SB_PORT_INPUT ? "input" : "output", value);
    if (port->closed)
        sb_error(sb, "the port is closed: %v", value);
    return port;
}

sb_value sb_make_port(sb_interp *sb, const char *name, unsigned flags, const sb_port_device *device,
                      void *data) {
    struct port *port = port_new(sb, PORT_DEVICE, sb_format(sb, "%s", name), flags);
    port->device = device;
    port->data = data;
    return sb_from_object(port);
}

sb_value sb_open_input_bytes(sb_interp *sb, const char *bytes, size_t size, unsigned flags) {
    struct port *port = port_new(sb, PORT_MEMORY, NULL, SB_PORT_INPUT | (flags & SB_PORT_BINARY));
    buffer_add(sb, &port->input, bytes, size);
    return sb_from_object(port);
}

sb_value sb_open_output_bytes(sb_interp *sb, unsigned flags) {
    flags = SB_PORT_OUTPUT | (flags & SB_PORT_BINARY);
    return sb_from_object(port_new(sb, PORT_MEMORY, NULL, flags));
}

const char *sb_output_bytes(sb_interp *sb, sb_value value, size_t *size) {
    if (!sb_is_port(value))
        return NULL;
    const struct port *port = as_port(value);
    if (port->kind != PORT_MEMORY || !(port->flags & SB_PORT_OUTPUT))
        return NULL;
    struct buffer copy = {0};
    buffer_reserve(sb, &copy, port->output.size + 1);
    buffer_add(sb, &copy, port->output.bytes, port->output.size);
    if (size)
        *size = copy.size;
    return buffer_text(sb, &copy);
}

bool sb_is_port(sb_value value) {
    return sb_is_object(value, &port_type);
}

unsigned sb_port_flags(sb_value port) {
    return sb_is_object(port, &port_type) ? as_port(port)->flags : 0;
}

bool sb_port_is_open(sb_value port) {
    return !as_port(port)->closed;
}

size_t sb_port_column(sb_value port) {
    return as_port(port)->column;
}

void sb_close_port(sb_interp *sb, sb_value value) {
    struct port *port = any_port(sb, value);
    if (port->closed)
        return;
    /* A file flushes as it closes, so that a failed write still frees its descriptor. */
    if (port->flags & SB_PORT_OUTPUT && port->kind != PORT_FILE)
        sb_flush(sb, value);
    if (port->kind == PORT_STANDARD)
        return;
    port->closed = true;
    port->at = port->input.size;
    port->output.capacity = 0;
    if (port->device && port->device->close)
        port->device->close(sb, port->data);
}

void sb_set_fold_case(sb_value port, bool fold) {
    as_port(port)->letter_case = fold ? CASE_LOWER : CASE_OF_DIALECT;
}
