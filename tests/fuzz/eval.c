/* Runs any bytes as a program, in a sandbox and under limits. The first line may name a bundled
 * dialect. It goes on after an error, as the prompt does. */
#include "fuzz.h"

enum {
    MOST_FORMS = 100,
    MOST_LIMITS = 2
};

static sb_value dialects;

static const char *dialect_of(sb_interp *sb, struct input input) {
    for (sb_value rest = dialects; rest != SB_NIL; rest = sb_cdr(rest)) {
        const char *name = sb_string_text(sb, sb_car(sb_car(rest)), NULL);
        const char *line = sb_format(sb, "#lang %s\n", name);
        if (input.size >= strlen(line) && memcmp(input.bytes, line, strlen(line)) == 0)
            return name;
    }
    return "scheme";
}

static sb_value run_next_form(sb_interp *sb, void *port) {
    sb_value forms = sb_read_form(sb, port);
    return forms == SB_EOF ? forms : sb_rethrow(sb, sb_run_forms(sb, forms));
}

static void run_all(sb_interp *sb, sb_value port) {
    for (int forms = 0, limits = 0; forms < MOST_FORMS && limits < MOST_LIMITS; forms++) {
        sb_result result = attempt(sb, run_next_form, port);
        if (result.value == SB_EOF)
            return;
        limits += result.status == SB_LIMITED;
    }
}

int LLVMFuzzerInitialize(SB_UNUSED int *count, SB_UNUSED char ***arguments) {
    sb_interp *sb = open_dialect("scheme");
    dialects = sb_list_dialects(sb);
    sb_close(sb);
    return start_fuzzing(15);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    struct input input = {(const char *)bytes, size};
    sb_interp *sb = sb_open();
    require(sb && sb_use_dialect(sb, dialect_of(sb, input)).status == SB_OK, "a dialect to load");
    confine(sb);
    sb_result source = attempt(sb, open_input, &input);
    if (source.status == SB_OK)
        run_all(sb, source.value);
    sb_close(sb);
    return 0;
}
