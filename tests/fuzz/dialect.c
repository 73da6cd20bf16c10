/* Uses any bytes as a dialect file, in the current folder. If they are refused, the interpreter
 * must still take another dialect and work. */
#include "fuzz.h"

static const char path[] = "./input.dialect";

static void save(const uint8_t *bytes, size_t size) {
    FILE *file = fopen(path, "wb");
    require(file && fwrite(bytes, 1, size, file) == size && fclose(file) == 0, "to write a file");
}

static sb_value use_dialect(sb_interp *sb, SB_UNUSED void *data) {
    return sb_rethrow(sb, sb_use_dialect(sb, path));
}

static sb_value run_program(sb_interp *sb, SB_UNUSED void *data) {
    size_t count;
    sb_table_entries(sb, &count);
    return sb_rethrow(sb, sb_run_text(sb, "program", "(define (f x) (if x '(a) 1/2)) (f (+ 1 2))"));
}

int LLVMFuzzerInitialize(SB_UNUSED int *count, SB_UNUSED char ***arguments) {
    return start_fuzzing(250);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    /* A dialect file may name any file to be loaded. With no slash, it stays in this folder. */
    if (memchr(bytes, '/', size))
        return 0;
    save(bytes, size);
    sb_interp *sb = sb_open();
    require(sb, "an interpreter");
    sb_set_memory_limit(sb, TRIAL_MEMORY);
    silence(sb);
    if (attempt(sb, use_dialect, NULL).status == SB_OK) {
        confine(sb);
        attempt(sb, run_program, NULL);
    } else {
        require(sb_use_dialect(sb, "base").status == SB_OK, "another dialect to load");
        require(sb_run_text(sb, "program", "(+ 1 2)").value == sb_fixnum(3), "it to work");
    }
    sb_close(sb);
    return 0;
}
