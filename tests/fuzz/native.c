/* Runs any bytes as a program twice: on the bytecode machine alone, and with every procedure
 * translated to native code at its first call. Each form must write the same output, and give the
 * same value or the same error at the same place.
 *
 * A program may also differ from itself: by a random number, an address, or what an earlier input
 * left behind. So a difference is a failure only if new interpreters repeat it exactly. */
#include "benches.h"

enum {
    TICKS = 2,
    /* For native code, where the machine has shown that the form ends. */
    AMPLE_TICKS = 500,
    /* New interpreters have their plugins still to load. */
    REPEAT_TICKS = 50,
    REPEATS = 12,
    STACK_STEP = 64 << 10,
    VALUE_WIDTH = 1000,
    TRANSCRIPT_SIZE = 1 << 16
};

/* What a run wrote, and how its forms ended. */
struct transcript {
    char text[TRANSCRIPT_SIZE];
    size_t size;
    /* The forms that ended before any limit was met, and their part of the text. */
    int forms;
    size_t settled_size;
};

static struct bench machine_benches[MOST_DIALECTS], native_benches[MOST_DIALECTS];
static struct transcript *recording;

static void record(SB_UNUSED sb_interp *sb, SB_UNUSED void *data, const char *bytes, size_t size) {
    size_t room = TRANSCRIPT_SIZE - recording->size;
    size = size < room ? size : room;
    memcpy(recording->text + recording->size, bytes, size);
    recording->size += size;
}

static sb_value open_recorded(sb_interp *sb, void *input) {
    static const sb_port_device recorder = {.write = record};
    for (sb_stream stream = SB_OUTPUT; stream <= SB_ERROR_OUTPUT; stream++)
        sb_set_parameter(sb, sb_port_parameter(sb, stream),
                         sb_make_port(sb, "transcript", SB_PORT_OUTPUT, &recorder, NULL));
    return open_input(sb, input);
}

static sb_value record_result(sb_interp *sb, void *data) {
    const sb_result *result = data;
    const sb_error_info *error = result->status == SB_OK ? NULL : sb_error_info_of(result->value);
    const char *line =
        error ? sb_format(sb, "\n; error at byte %zu: %s\n", (size_t)error->position.start,
                          sb_error_text(sb, result->value))
              : sb_format(sb, "\n; %s %s\n", result->status == SB_OK ? "value" : "exit",
                          sb_brief(sb, result->value, VALUE_WIDTH));
    record(sb, NULL, line, strlen(line));
    return SB_UNSPECIFIED;
}

/* With a `model` to follow, it has ample time for the forms that ended there, and records no
 * others. So native code that loops where the machine does not is a difference too. */
static void transcribe(sb_interp *sb, struct input input, int ticks, const struct transcript *model,
                       struct transcript *transcript) {
    recording = transcript;
    transcript->size = transcript->settled_size = 0;
    transcript->forms = 0;
    trial.ticks_allowed = AMPLE_TICKS;
    sb_result source = run_trial(sb, open_recorded, &input);
    while (source.status == SB_OK && transcript->forms < MOST_FORMS) {
        bool is_past_model = model && transcript->forms == model->forms;
        trial.ticks_allowed = model && !is_past_model ? AMPLE_TICKS : ticks;
        sb_result result = run_trial(sb, run_next_form, source.value);
        require(ended_soundly(result), "a value or an error object");
        if (is_past_model || was_stopped(result) ||
            was_stopped(run_trial(sb, record_result, &result)))
            return;
        transcript->forms++;
        transcript->settled_size = transcript->size;
        if (result.value == SB_EOF)
            return;
    }
}

static bool agree(const struct transcript *one, const struct transcript *other) {
    return one->forms == other->forms && one->settled_size == other->settled_size &&
           memcmp(one->text, other->text, one->settled_size) == 0;
}

struct comparison {
    struct transcript machine, native;
};

/* Each repeat has less C stack, so a program that measures it differs from itself. */
static void compare_anew(struct input input, size_t repeat, struct comparison *comparison) {
    volatile char taken[1 + repeat * STACK_STEP];
    taken[0] = 0;
    sb_interp *sb = open_for(input, false);
    transcribe(sb, input, REPEAT_TICKS, NULL, &comparison->machine);
    sb_close(sb);
    sb = open_for(input, true);
    transcribe(sb, input, TICKS, &comparison->machine, &comparison->native);
    sb_close(sb);
    (void)taken[0];
}

/* Native code is faster every time, so repeats would not rule these out. */
static bool may_read_clock(struct input input) {
    static const char *const words[] = {"time", "seconds", "current-second", "jiffy", "clock"};
    for (size_t i = 0; i < SB_COUNT(words); i++)
        if (mentions(input, words[i]))
            return true;
    return false;
}

static void fail_if_repeated(struct input input) {
    static struct comparison first, later;
    compare_anew(input, 0, &first);
    if (agree(&first.machine, &first.native))
        return;
    for (size_t repeat = 1; repeat < REPEATS; repeat++) {
        compare_anew(input, repeat, &later);
        if (!agree(&first.machine, &later.machine) || !agree(&first.native, &later.native))
            return;
    }
    fprintf(stderr, "--- the bytecode machine:\n%.*s--- native code:\n%.*s%s",
            (int)first.machine.settled_size, first.machine.text, (int)first.native.settled_size,
            first.native.text, first.native.forms < first.machine.forms ? "; no more\n" : "");
    require(false, "native code to do what the bytecode machine does");
}

int LLVMFuzzerInitialize(SB_UNUSED int *count, SB_UNUSED char ***arguments) {
    setenv("SWITCHBOARD_NATIVE_AFTER", "1", 0);
    trial.ends_like_ctrl_c = true;
    find_dialects();
    return start_fuzzing(TICKS);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    static struct comparison quick;
    struct input input = {(const char *)bytes, size};
    sb_interp *sb = borrow(machine_benches, input, false);
    transcribe(sb, input, TICKS, NULL, &quick.machine);
    give_back(machine_benches, input, sb);
    sb = borrow(native_benches, input, true);
    transcribe(sb, input, TICKS, &quick.machine, &quick.native);
    give_back(native_benches, input, sb);
    if (agree(&quick.machine, &quick.native))
        return 0;
    /* The two may have drifted apart. */
    clear_bench(&machine_benches[dialect_of(input)]);
    clear_bench(&native_benches[dialect_of(input)]);
    if (!may_read_clock(input))
        fail_if_repeated(input);
    return 0;
}
