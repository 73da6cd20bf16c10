/* Ports and the printer. Text on a port is UTF-8. Using a closed port, or one of the wrong
 * direction, is an error, and so is a failed write. */
#ifndef SWITCHBOARD_PORTS_H
#define SWITCHBOARD_PORTS_H

#include "values.h"

SB_BEGIN_DECLARATIONS

/* What a port can do. Combine them with `|`. */
enum {
    SB_PORT_INPUT = 1,
    SB_PORT_OUTPUT = 2,
    SB_PORT_BINARY = 4,
    /* For `sb_open_file`: write at the end of the file. */
    SB_PORT_APPEND = 8
};

/* The functions behind a port. Each gets the `data` of `sb_make_port`, and may be `NULL`. */
typedef struct sb_port_device {
    /* Stores at most `size` bytes and says how many: 0 at the end. */
    size_t (*read)(sb_interp *sb, void *data, char *bytes, size_t size);
    /* Whether `read` would return at once. */
    bool (*ready)(sb_interp *sb, void *data);
    /* Takes `size` bytes. The port holds nothing back. */
    void (*write)(sb_interp *sb, void *data, const char *bytes, size_t size);
    void (*flush)(sb_interp *sb, void *data);
    void (*close)(sb_interp *sb, void *data);
} sb_port_device;

/* A new port on a device, which must outlive it. */
SB_API sb_value sb_make_port(sb_interp *sb, const char *name, unsigned flags,
                             const sb_port_device *device, void *data);

/* A port on a file. It is an error of kind `file` if that cannot be opened, and an error in a
 * sandbox. */
SB_API sb_value sb_open_file(sb_interp *sb, const char *path, unsigned flags);

/* An input port on a copy of some bytes. `flags` is 0 or `SB_PORT_BINARY`. */
SB_API sb_value sb_open_input_bytes(sb_interp *sb, const char *bytes, size_t size, unsigned flags);

/* An output port that gathers what is written. `flags` is 0 or `SB_PORT_BINARY`. */
SB_API sb_value sb_open_output_bytes(sb_interp *sb, unsigned flags);

/* A copy of what such a port has gathered, ending in a zero byte; `NULL` for any other port.
 * `size` may be `NULL`. */
SB_API const char *sb_output_bytes(sb_interp *sb, sb_value port, size_t *size);

/* Whether a value is a port. */
SB_API bool sb_is_port(sb_value value);

/* The flags of a port, or 0 for any other value. */
SB_API unsigned sb_port_flags(sb_value port);

/* Whether a port has not been closed. */
SB_API bool sb_port_is_open(sb_value port);

/* The number of characters written to a port since its last line end. */
SB_API size_t sb_port_column(sb_value port);

/* Closes a port. Closing it again does nothing. */
SB_API void sb_close_port(sb_interp *sb, sb_value port);

/* The three current ports. At first they are on `stdin`, `stdout` and `stderr`. */
typedef enum sb_stream {
    SB_INPUT,
    SB_OUTPUT,
    SB_ERROR_OUTPUT
} sb_stream;

/* The parameter object that holds a current port. */
SB_API sb_value sb_port_parameter(sb_interp *sb, sb_stream stream);

/* The value of that parameter. */
SB_API sb_value sb_current_port(sb_interp *sb, sb_stream stream);

/* Takes the next character code from a port, or gives -1 at the end. */
SB_API int32_t sb_read_character(sb_interp *sb, sb_value port);

/* The same, but leaves the character there. */
SB_API int32_t sb_peek_character(sb_interp *sb, sb_value port);

/* Takes `size` bytes, or as many as come before the end, and says how many. */
SB_API size_t sb_read_bytes(sb_interp *sb, sb_value port, char *bytes, size_t size);

/* The next byte, left on the port, or -1 at the end. */
SB_API int sb_peek_byte(sb_interp *sb, sb_value port);

/* Whether reading would return at once. */
SB_API bool sb_port_is_ready(sb_interp *sb, sb_value port);

/* Writes `size` bytes. */
SB_API void sb_write_bytes(sb_interp *sb, sb_value port, const char *bytes, size_t size);

/* Writes UTF-8 text. */
SB_API void sb_write_text(sb_interp *sb, sb_value port, const char *text);

/* Writes one character. */
SB_API void sb_write_character(sb_interp *sb, sb_value port, uint32_t code);

/* Sends what was written on to its destination. */
SB_API void sb_flush(sb_interp *sb, sb_value port);

/* Flushes the current ports and every open file. */
SB_API void sb_flush_all(sb_interp *sb);

/* How to print: as `display`, `write`, `write-shared` or `write-simple` does. All of them label
 * cycles, except that `SB_WRITE_SIMPLE` refuses one. */
typedef enum sb_style {
    SB_DISPLAY,
    SB_WRITE,
    SB_WRITE_SHARED,
    SB_WRITE_SIMPLE
} sb_style;

/* Prints a value of any depth. A `print` handler is a procedure of a value and a port. It writes
 * text there and prints the value's parts there, and the printer takes care of depth and cycles. */
SB_API void sb_print(sb_interp *sb, sb_value port, sb_value value, sb_style style);

/* In a `print` handler: the style that was asked for. */
SB_API sb_style sb_print_style(sb_value port);

/* A value as `write` shows it, cut to about `width` characters with `...`. */
SB_API const char *sb_brief(sb_interp *sb, sb_value value, size_t width);

/* Writes formatted text. The directives are those of `printf` (`%s`, `%d`, `%zu`, `%.*s`, `%5.2f`
 * and so on), `%v` for a value as `sb_brief` shows it, and `%V` for one in full as `display`
 * does. */
SB_API void sb_printf(sb_interp *sb, sb_value port, const char *format, ...);

/* The same, into new text. */
SB_API const char *sb_format(sb_interp *sb, const char *format, ...);

/* Where a user's text is to be written. */
typedef enum sb_escaping {
    /* A JSON string, with its quotes. It is safe inside the script of a page too. */
    SB_AS_JSON,
    /* The content of an XML or HTML element, or the value of an attribute. */
    SB_AS_XML,
    /* A terminal. Control characters other than tabs and line ends are spelt out, as `\x1b;`. */
    SB_AS_PLAIN
} sb_escaping;

/* `size` bytes of text, changed so that they stay text in such a place. The result is valid UTF-8
 * whatever the bytes were. It lies in collected memory, and needs no interpreter. */
SB_API const char *sb_escape(const char *text, size_t size, sb_escaping escaping);

SB_END_DECLARATIONS

#endif
