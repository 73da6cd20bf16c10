/* Interpreters for the targets that run their input as a program. Its first line may name a bundled
 * dialect.
 *
 * Loading a dialect and its plugins takes far longer than most inputs, so each dialect has a
 * *bench*: an interpreter that serves many. Each name in an input gets its first meaning back
 * afterwards. An input that may change the table gets an interpreter of its own. */
#ifndef TESTS_FUZZ_BENCHES_H
#define TESTS_FUZZ_BENCHES_H

#include "fuzz.h"

enum {
    MOST_FORMS = 100,
    MOST_DIALECTS = 64,
    INPUTS_FOR_A_BENCH = 1000,
    /* The limit is for the process, and a row of benches takes 50 MB of it. */
    BENCH_MEMORY = 384 << 20
};

struct bench {
    /* NULL until it is needed. */
    sb_interp *sb;
    sb_env *first_meanings;
    size_t inputs;
};

/* The first is the default. */
static struct {
    const char *name;
    const char *first_line;
} dialects[MOST_DIALECTS] = {{.name = "scheme"}};

static size_t dialect_count = 1;

static inline void find_dialects(void) {
    sb_interp *sb = open_dialect("scheme");
    for (sb_value rest = sb_list_dialects(sb); rest != SB_NIL; rest = sb_cdr(rest)) {
        const char *name = sb_string_text(sb, sb_car(sb_car(rest)), NULL);
        require(dialect_count < MOST_DIALECTS, "room for every dialect");
        dialects[dialect_count].name = name;
        dialects[dialect_count++].first_line = sb_format(sb, "#lang %s\n", name);
    }
    sb_close(sb);
}

static inline size_t dialect_of(struct input input) {
    for (size_t i = 1; i < dialect_count && input.size > 0 && input.bytes[0] == '#'; i++) {
        size_t size = strlen(dialects[i].first_line);
        if (input.size >= size && memcmp(input.bytes, dialects[i].first_line, size) == 0)
            return i;
    }
    return 0;
}

static inline bool mentions(struct input input, const char *word) {
    return memmem(input.bytes, input.size, word, strlen(word));
}

static inline bool may_change_table(struct input input) {
    return mentions(input, "put-handler") || mentions(input, "wrap-handler");
}

static inline sb_interp *open_for(struct input input, bool is_native) {
    size_t dialect = dialect_of(input);
    sb_interp *sb = sb_open();
    require(sb, "an interpreter");
    sb_set_native(sb, is_native);
    require(sb_use_dialect(sb, dialects[dialect].name).status == SB_OK, "a dialect to load");
    if (dialect == 0)
        require(sb_use_plugin(sb, "delimited").status == SB_OK, "a bundled plugin to load");
    sb_enter_sandbox(sb);
    sb_set_memory_limit(sb, BENCH_MEMORY);
    silence(sb);
    return sb;
}

static inline void clear_bench(struct bench *bench) {
    if (bench->sb)
        sb_close(bench->sb);
    *bench = (struct bench){0};
}

/* An interpreter for an input, from a row of benches with one for each dialect. */
static inline sb_interp *borrow(struct bench *benches, struct input input, bool is_native) {
    if (may_change_table(input))
        return open_for(input, is_native);
    struct bench *bench = &benches[dialect_of(input)];
    if (!bench->sb) {
        bench->sb = open_for(input, is_native);
        bench->first_meanings = sb_copy_global_env(bench->sb);
    }
    return bench->sb;
}

struct restoration {
    struct input input;
    sb_env *first_meanings;
};

static inline sb_value restore_names(sb_interp *sb, void *data) {
    static const bool is_delimiter[UINT8_MAX + 1] = {
        [0] = 1,   [' '] = 1, ['\n'] = 1, ['\t'] = 1, ['('] = 1, [')'] = 1,
        ['['] = 1, [']'] = 1, ['\''] = 1, ['`'] = 1,  [','] = 1, ['"'] = 1};
    const struct restoration *restoration = data;
    struct input input = restoration->input;
    for (size_t start = 0, end = 0; start < input.size; start = ++end) {
        while (end < input.size && !is_delimiter[(uint8_t)input.bytes[end]])
            end++;
        if (end == start)
            continue;
        sb_value name = sb_symbol_sized(input.bytes + start, end - start);
        sb_import(sb, restoration->first_meanings, name, sb_global_env(sb), name);
    }
    silence(sb);
    return SB_UNSPECIFIED;
}

static inline void give_back(struct bench *benches, struct input input, sb_interp *sb) {
    struct bench *bench = &benches[dialect_of(input)];
    struct restoration restoration = {input, bench->first_meanings};
    if (sb != bench->sb)
        sb_close(sb);
    else if (++bench->inputs == INPUTS_FOR_A_BENCH ||
             sb_try(sb, restore_names, &restoration).status != SB_OK)
        clear_bench(bench);
}

static inline bool was_stopped(sb_result result) {
    return result.status == SB_LIMITED || result.status == SB_INTERRUPTED;
}

static inline sb_value run_next_form(sb_interp *sb, void *port) {
    sb_value forms = sb_read_form(sb, port);
    return forms == SB_EOF ? forms : sb_rethrow(sb, sb_run_forms(sb, forms));
}

#endif
