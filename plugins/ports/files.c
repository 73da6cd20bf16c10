/* Opening, finding and deleting files. */
#include "port-arguments.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

static sb_value open_file(sb_interp *sb, sb_args args, unsigned kind) {
    return sb_open_file(sb, sb_text_arg(sb, args, 0), kind);
}

static sb_value open_input_file(sb_interp *sb, sb_args args) {
    return open_file(sb, args, TEXT_INPUT);
}

static sb_value open_output_file(sb_interp *sb, sb_args args) {
    return open_file(sb, args, TEXT_OUTPUT);
}

static sb_value open_binary_input_file(sb_interp *sb, sb_args args) {
    return open_file(sb, args, BINARY_INPUT);
}

static sb_value open_binary_output_file(sb_interp *sb, sb_args args) {
    return open_file(sb, args, BINARY_OUTPUT);
}

/* The procedure is checked first, so that a wrong call does not empty the file. */
static sb_value call_with_file(sb_interp *sb, sb_args args, unsigned kind) {
    sb_value procedure = sb_procedure_arg(sb, args, 1);
    sb_value port = open_file(sb, args, kind);
    return sb_call_then(sb, procedure, SB_ARGS(port), close_then_return, port);
}

static sb_value call_with_input_file(sb_interp *sb, sb_args args) {
    return call_with_file(sb, args, TEXT_INPUT);
}

static sb_value call_with_output_file(sb_interp *sb, sb_args args) {
    return call_with_file(sb, args, TEXT_OUTPUT);
}

static sb_value with_file(sb_interp *sb, sb_args args, unsigned kind) {
    sb_value thunk = sb_procedure_arg(sb, args, 1);
    return call_with_current_port(sb, open_file(sb, args, kind), thunk, close_then_return);
}

static sb_value with_input_from_file(sb_interp *sb, sb_args args) {
    return with_file(sb, args, TEXT_INPUT);
}

static sb_value with_output_to_file(sb_interp *sb, sb_args args) {
    return with_file(sb, args, TEXT_OUTPUT);
}

static sb_value file_exists(sb_interp *sb, sb_args args) {
    const char *path = sb_text_arg(sb, args, 0);
    sb_check_access(sb, "look for a file");
    return sb_boolean(access(path, F_OK) == 0);
}

static sb_value delete_file(sb_interp *sb, sb_args args) {
    const char *path = sb_text_arg(sb, args, 0);
    sb_check_access(sb, "delete a file");
    if (unlink(path) != 0)
        sb_error_of_kind(sb, "file", "cannot delete %s: %s", path, strerror(errno));
    return SB_UNSPECIFIED;
}

static const sb_primitive primitives[] = {
    {"open-input-file", open_input_file, "file", "A port that reads a file's text."},
    {"open-output-file", open_output_file, "file", "A port that writes text to a new file."},
    {"open-binary-input-file", open_binary_input_file, "file", "A port that reads a file's bytes."},
    {"open-binary-output-file", open_binary_output_file, "file",
     "A port that writes bytes to a new file."},
    {"call-with-input-file", call_with_input_file, "file procedure",
     "Calls a procedure with a port that reads a file, then closes it."},
    {"call-with-output-file", call_with_output_file, "file procedure",
     "Calls a procedure with a port that writes a file, then closes it."},
    {"with-input-from-file", with_input_from_file, "file thunk",
     "Calls a thunk with a file as the current input."},
    {"with-output-to-file", with_output_to_file, "file thunk",
     "Calls a thunk with a file as the current output."},
    {"file-exists?", file_exists, "file", "Whether there is a file or folder of this name."},
    {"delete-file", delete_file, "file", "Deletes a file."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}

SB_PLUGIN(.name = "files", .description = "Opens, finds and deletes files.", .install = install);
