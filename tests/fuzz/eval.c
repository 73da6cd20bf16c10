/* Runs any bytes as a program, in a sandbox and under limits. It goes on after an error, as the
 * prompt does. */
#include "benches.h"

enum {
    /* Wording a report costs more than running a program, and a loop takes all the time that it is
     * given. So only one input in this many has its errors reported, and a longer time. */
    THOROUGH_SHARE = 64,
    TICKS = 2,
    /* A new interpreter has its plugins still to load. */
    NEW_TICKS = 4,
    THOROUGH_TICKS = 15
};

static struct bench benches[MOST_DIALECTS];

static void run_all(sb_interp *sb, struct input input, bool is_thorough) {
    trial.ticks_allowed = is_thorough               ? THOROUGH_TICKS
                          : may_change_table(input) ? NEW_TICKS
                                                    : TICKS;
    trial.ends_like_ctrl_c = !is_thorough;
    sb_result source = run_trial(sb, open_input, &input);
    for (int forms = 0; source.status == SB_OK && forms < MOST_FORMS; forms++) {
        sb_result result = run_trial(sb, run_next_form, source.value);
        require(ended_soundly(result), "a value or an error object");
        if (is_thorough || result.status == SB_OK)
            run_trial(sb, show_result, &result);
        if (result.value == SB_EOF || was_stopped(result))
            return;
    }
}

static bool is_chosen(struct input input) {
    size_t sum = 0;
    for (size_t i = 0; i < input.size; i++)
        sum += (uint8_t)input.bytes[i];
    return sum % THOROUGH_SHARE == 0;
}

int LLVMFuzzerInitialize(SB_UNUSED int *count, SB_UNUSED char ***arguments) {
    find_dialects();
    return start_fuzzing(THOROUGH_TICKS);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    struct input input = {(const char *)bytes, size};
    sb_interp *sb = borrow(benches, input, true);
    run_all(sb, input, is_chosen(input));
    give_back(benches, input, sb);
    return 0;
}
