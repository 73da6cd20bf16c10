/* Finds all that the installation offers, through the public interface, so that the suites that
 * try every procedure and every form cover new ones unasked. */
#ifndef TESTS_UNIT_SURVEY_H
#define TESTS_UNIT_SURVEY_H

#include "support.h"
#include "trial.h"

/* The same numbers in every run, so that a failure can be repeated. */
static inline size_t random_below(size_t limit) {
    static uint64_t state;
    state = state * 6364136223846793005U + 1442695040888963407U;
    return (size_t)(state >> 33) % limit;
}

/* How many random trials to make where `usual` is the rule. Forced collections make each trial
 * far slower, and TRIAL_EFFORT=10 makes a longer search. */
static inline size_t effort(size_t usual) {
    static size_t percent;
    if (percent == 0) {
        const char *factor = getenv("TRIAL_EFFORT");
        percent = factor ? 100 * strtoul(factor, NULL, 10) : 100;
        percent = getenv("SWITCHBOARD_COLLECT_EVERY") ? 1 : percent;
    }
    return usual * percent / 100;
}

static inline bool is_long_search(void) {
    return effort(1) > 1;
}

static inline sb_value read_text(sb_interp *sb, const char *text) {
    return sb_read(sb, sb_open_input_bytes(sb, text, strlen(text), 0));
}

/* Whether this is the first time that the test program meets `name` of that plugin. */
static inline bool is_first_meeting(sb_interp *sb, const char *plugin, const char *name) {
    static sb_map *met;
    if (!met)
        met = sb_make_map(sb);
    sb_value key = sb_symbol(sb_format(sb, "%s %s", plugin ? plugin : "", name));
    bool first = !sb_map_get(met, key);
    sb_map_set(sb, met, key, SB_TRUE);
    return first;
}

/* Runs a trial, which must end soundly and have a value or an error that can be shown. */
static inline sb_result assert_sound(sb_interp *sb, sb_value (*work)(sb_interp *sb, void *data),
                                     void *data) {
    sb_result result = run_trial(sb, work, data);
    if (!ended_soundly(result)) {
        name_the_trial();
        fail_msg("status %d, with neither a value nor an error object", (int)result.status);
    }
    if (result.status == SB_OK || random_below(16) == 0)
        run_trial(sb, show_result, &result);
    return result;
}

typedef void (*surveyor)(sb_interp *sb, sb_env *env);

static inline sb_interp *open_confined(const char *dialect, const char *plugin) {
    describe_trial(0, plugin ? plugin : dialect);
    sb_interp *sb = open_dialect(dialect);
    if (plugin)
        value_of(sb, sb_use_plugin(sb, plugin));
    size_t count;
    sb_table_entries(sb, &count);
    confine(sb);
    return sb;
}

static inline const char *name_in_listing(sb_interp *sb, sb_value listing) {
    return sb_string_text(sb, sb_car(sb_car(listing)), NULL);
}

/* Visits the global environment of each dialect, the default one first. While collections are
 * forced, loading the others would take too long, and `survey_plugins` reaches their parts. */
static inline void survey_dialects(sb_interp *lister, surveyor visit) {
    name_trials_that_crash();
    sb_value dialects = sb_list_dialects(lister);
    assert_true(sb_is_pair(dialects));
    for (int pass = 0; pass < (effort(1) > 0 ? 2 : 1); pass++) {
        for (sb_value rest = dialects; rest != SB_NIL; rest = sb_cdr(rest)) {
            const char *dialect = name_in_listing(lister, rest);
            if ((strcmp(dialect, "scheme") == 0) != (pass == 0))
                continue;
            sb_interp *sb = open_confined(dialect, NULL);
            visit(sb, sb_global_env(sb));
            sb_close(sb);
        }
    }
}

/* Visits the environment of each plugin, which holds what only libraries export. */
static inline void survey_plugins(sb_interp *lister, surveyor visit) {
    name_trials_that_crash();
    sb_value plugins = sb_list_plugins(lister);
    assert_true(sb_is_pair(plugins));
    sb_interp *sb = open_confined("scheme", NULL);
    for (; plugins != SB_NIL; plugins = sb_cdr(plugins)) {
        describe_trial(0, name_in_listing(lister, plugins));
        visit(sb, sb_plugin_env(sb, name_in_listing(lister, plugins)));
    }
    sb_close(sb);
}

#endif
