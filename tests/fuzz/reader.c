/* Reads any bytes as a program's text. Each datum in it must be written in a way that reads back as
 * an equal one. */
#include "fuzz.h"

static sb_value read_datum(sb_interp *sb, void *port) {
    return sb_read(sb, port);
}

static sb_value survives_writing(sb_interp *sb, void *datum) {
    sb_value output = sb_open_output_bytes(sb, 0);
    sb_print(sb, output, datum, SB_WRITE_SHARED);
    size_t size;
    const char *text = sb_output_bytes(sb, output, &size);
    /* `#!eof` and `#!unspecific` give values that have no written form. */
    if (memmem(text, size, "#<", 2))
        return SB_TRUE;
    return sb_boolean(sb_equal(sb, datum, sb_read(sb, sb_open_input_bytes(sb, text, size, 0))));
}

/* It goes on after an error, as the prompt does. Each read must take at least one byte. */
static void read_all(sb_interp *sb, sb_value port, size_t size) {
    for (size_t turn = 0; turn <= size; turn++) {
        sb_result datum = attempt(sb, read_datum, port);
        if (datum.value == SB_EOF || datum.status == SB_LIMITED)
            return;
        if (datum.status != SB_OK)
            continue;
        sb_result again = attempt(sb, survives_writing, datum.value);
        require(again.value == SB_TRUE || again.status == SB_LIMITED, "the datum to read back");
    }
    require(false, "the reader to reach the end");
}

int LLVMFuzzerInitialize(SB_UNUSED int *count, SB_UNUSED char ***arguments) {
    return start_fuzzing(25);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    /* Reading changes nothing in an interpreter, so this target can keep one. */
    static sb_interp *sb;
    if (!sb) {
        sb = open_dialect("scheme");
        confine(sb);
    }
    struct input input = {(const char *)bytes, size};
    sb_result source = attempt(sb, open_input, &input);
    if (source.status == SB_OK)
        read_all(sb, source.value, size);
    read_all(sb, sb_open_input_bytes(sb, input.bytes, size, 0), size);
    return 0;
}
