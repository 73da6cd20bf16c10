/* The ports on stdin, stdout and stderr. They go through stdio and keep no output of their own, so
 * that what a host program prints stays in order with what Scheme prints. */
#include "ports/port.h"
#include "ports/state.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>

/* Returns if the call that just failed was only cut short by a harmless signal. */
static void handle_failure(sb_interp *sb, FILE *stream, const char *action) {
    int cause = errno;
    clearerr(stream);
    if (cause == EINTR) {
        sb_check_interrupt(sb);
        return;
    }
    /* Whoever was reading has seen enough, as `head` does. End as the signal would have. */
    if (cause == EPIPE)
        sb_exit(sb, 128 + SIGPIPE, false);
    sb_error_of_kind(sb, "file", "cannot %s: %s", action, strerror(cause));
}

static void handle_failed_write(sb_interp *sb, FILE *stream) {
    handle_failure(sb, stream,
                   stream == stdout ? "write to standard output" : "write to standard error");
}

static void flush_stream(sb_interp *sb, void *stream) {
    while (fflush(stream) != 0)
        handle_failed_write(sb, stream);
}

static void write_stream(sb_interp *sb, void *stream, const char *bytes, size_t size) {
    /* If standard output is broken, this may be the report of that. */
    if (stream == stderr && fflush(stdout) != 0 && errno != EPIPE)
        handle_failed_write(sb, stdout);
    for (size_t done = 0; done < size;) {
        errno = 0;
        done += fwrite(bytes + done, 1, size - done, stream);
        /* The count is full when only the flush at the end of a line failed. */
        if (done < size || (errno != 0 && ferror(stream)))
            handle_failed_write(sb, stream);
    }
}

/* Whether stdio holds input. Where there is no way to ask, "no" is the safe answer. */
static bool has_buffered_input(SB_UNUSED const FILE *stream) {
#ifdef __GLIBC__
    return stream->_IO_read_ptr < stream->_IO_read_end;
#else
    return false;
#endif
}

/* Takes at most a line, which leaves the rest to the host. */
static size_t read_stream(sb_interp *sb, void *data, char *bytes, size_t size) {
    FILE *stream = data;
    size_t done = 0;
    while (done < size && (done == 0 || bytes[done - 1] != '\n')) {
        /* A question must be seen before its answer is waited for. */
        if (!has_buffered_input(stream))
            flush_stream(sb, stdout);
        int byte = getc_unlocked(stream);
        if (byte != EOF) {
            bytes[done++] = (char)byte;
        } else if (ferror(stream)) {
            handle_failure(sb, stream, "read standard input");
        } else {
            clearerr(stream);
            break;
        }
    }
    return done;
}

static bool is_stream_ready(SB_UNUSED sb_interp *sb, void *stream) {
    struct pollfd request = {.fd = fileno(stream), .events = POLLIN};
    return has_buffered_input(stream) || poll(&request, 1, 0) > 0;
}

static const sb_port_device stream_device = {
    .read = read_stream,
    .ready = is_stream_ready,
    .write = write_stream,
    .flush = flush_stream,
};

static sb_value check_port(sb_interp *sb, sb_args args) {
    unsigned direction = (unsigned)sb_fixnum_value(sb_primitive_data(args));
    if (!(sb_port_flags(args.at[0]) & direction))
        sb_wrong_type(sb, args, 0, direction == SB_PORT_INPUT ? "an input port" : "an output port");
    return args.at[0];
}

static const sb_primitive port_converter = {"current-port", check_port, "port",
                                            "Checks the new value of a current port."};

static void install_port(sb_interp *sb, sb_stream stream, const char *name, FILE *file) {
    unsigned direction = stream == SB_INPUT ? SB_PORT_INPUT : SB_PORT_OUTPUT;
    struct port *port = port_new(sb, PORT_STANDARD, name, direction);
    port->device = &stream_device;
    port->data = file;
    sb_value converter = sb_make_primitive(sb, &port_converter, sb_fixnum(direction));
    sb->text->standard_ports[stream] = sb_from_object(port);
    sb->text->port_parameters[stream] = sb_make_parameter(sb, sb_from_object(port), converter);
}

void install_standard_ports(sb_interp *sb) {
    install_port(sb, SB_INPUT, "stdin", stdin);
    install_port(sb, SB_OUTPUT, "stdout", stdout);
    install_port(sb, SB_ERROR_OUTPUT, "stderr", stderr);
}

sb_value sb_port_parameter(sb_interp *sb, sb_stream stream) {
    return sb->text->port_parameters[stream];
}

sb_value sb_current_port(sb_interp *sb, sb_stream stream) {
    return sb_parameter_value(sb, sb->text->port_parameters[stream]);
}
