/* Ports that keep a checked program's output within bounds, so that endless printing fills neither
 * the memory nor the teacher's disk. */
#include "capture.h"

#include <stdio.h>

#include "../output.h"

enum {
    MOST_OUTPUT = 1 << 20,
    MOST_ERROR_OUTPUT = 1 << 16
};

static const char overflow_note[] = "\n[more than 1 MB of output]";

struct capture {
    sb_value port;
    size_t size;
    bool overflowed;
};

/* Outside the collected heap, so that it does not count against the program's memory limit. A
 * process checks only one file. */
static char gathered[MOST_OUTPUT + sizeof overflow_note];

static void gather(SB_UNUSED sb_interp *sb, void *data, const char *bytes, size_t size) {
    capture *output = data;
    if (size > MOST_OUTPUT - output->size) {
        size = MOST_OUTPUT - output->size;
        output->overflowed = true;
    }
    /* A zero byte would hide what follows it. */
    for (size_t i = 0; i < size; i++)
        gathered[output->size++] = (char)(bytes[i] ? bytes[i] : '\1');
}

static void open_gatherer(sb_interp *sb, capture *output) {
    static const sb_port_device device = {.write = gather};
    output->port = sb_make_port(sb, "<stdout>", SB_PORT_OUTPUT, &device, output);
    sb_set_parameter(sb, sb_port_parameter(sb, SB_OUTPUT), output->port);
}

capture *capture_output(sb_interp *sb) {
    capture *output = sb_allocate(sb, 1, sizeof *output);
    open_gatherer(sb, output);
    return output;
}

const char *capture_take(sb_interp *sb, capture *output) {
    /* The next form starts on a new line of an open port, whatever this one did. */
    if (!sb_port_is_open(output->port))
        open_gatherer(sb, output);
    fresh_line(sb, output->port);
    snprintf(gathered + output->size, sizeof overflow_note, "%s",
             output->overflowed ? overflow_note : "");
    output->size = 0;
    output->overflowed = false;
    return gathered;
}

static void pass_on(SB_UNUSED sb_interp *sb, SB_UNUSED void *data, const char *bytes, size_t size) {
    static size_t passed;
    if (passed > MOST_ERROR_OUTPUT)
        return;
    size_t room = MOST_ERROR_OUTPUT - passed;
    fwrite(bytes, 1, size < room ? size : room, stderr);
    passed += size;
    if (passed > MOST_ERROR_OUTPUT)
        fputs("\n[the rest of this file's error output is left out]\n", stderr);
}

void bound_error_output(sb_interp *sb) {
    static const sb_port_device device = {.write = pass_on};
    sb_set_parameter(sb, sb_port_parameter(sb, SB_ERROR_OUTPUT),
                     sb_make_port(sb, "<stderr>", SB_PORT_OUTPUT, &device, NULL));
}
