/* Pseudo-random numbers, from the SplitMix64 generator: a counter that goes up in odd steps, with
 * each count scrambled. It is not fit for secrets. */
#include "reals.h"
#include <float.h>
#include <sys/random.h>
#include <time.h>

struct source {
    sb_object header;
    uint64_t counter;
};

static sb_type source_type = {.name = "random-source"};

static uint64_t next_word(struct source *source) {
    source->counter += 0x9E3779B97F4A7C15;
    uint64_t word = source->counter;
    word = (word ^ word >> 30) * 0xBF58476D1CE4E5B9;
    word = (word ^ word >> 27) * 0x94D049BB133111EB;
    return word ^ word >> 31;
}

static struct source *new_source(sb_interp *sb) {
    return sb_new_plain_object(sb, &source_type, sizeof(struct source));
}

static void seed_unpredictably(struct source *source) {
    if (getentropy(&source->counter, sizeof source->counter) != 0)
        source->counter = next_word(source) ^ (uint64_t)time(NULL);
}

static struct source *default_source(sb_interp *sb) {
    struct source **source = sb_state(sb, &source_type, sizeof(struct source *));
    if (!*source) {
        *source = new_source(sb);
        seed_unpredictably(*source);
    }
    return *source;
}

static struct source *source_arg(sb_interp *sb, sb_args args, size_t index) {
    return index < args.count ? sb_object_arg(sb, args, index, &source_type) : default_source(sb);
}

/* The lowest words are passed over, so that each remainder is left the same number of words. */
static intptr_t fixnum_below(struct source *source, uint64_t limit) {
    uint64_t passed_over = -limit % limit;
    uint64_t word = next_word(source);
    while (word < passed_over)
        word = next_word(source);
    return (intptr_t)(word % limit);
}

/* With 128 bits more than the limit has, no remainder is measurably more likely than another. */
static sb_value bignum_below(sb_interp *sb, struct source *source, sb_value limit) {
    sb_value bits = call_rationals(sb, "integer:bit-length", SB_ARGS(limit));
    size_t count = ((size_t)sb_fixnum_value(bits) + 128) / 4 + 1;
    char *digits = sb_allocate_plain(sb, count, 1);
    for (size_t i = 0; i < count; i++)
        digits[i] = "0123456789abcdef"[next_word(source) % 16];
    sb_value text = sb_string_sized(sb, digits, count);
    sb_value wide = call_rationals(sb, "rational:from-digits", SB_ARGS(text, sb_fixnum(16)));
    return call_rationals(sb, "integer:floor-remainder", SB_ARGS(wide, limit));
}

/* The product can round up to a limit that is very near zero. */
static double float_below(struct source *source, double limit) {
    double real;
    do {
        real = ldexp((double)(next_word(source) >> (64 - DBL_MANT_DIG)), -DBL_MANT_DIG) * limit;
    } while (real >= limit);
    return real;
}

static sb_value random_number(sb_interp *sb, sb_args args) {
    sb_value limit = args.at[0];
    bool fits = sb_is_float(limit) ? isfinite(sb_float_value(limit)) : is_exact_integer(limit);
    if (!fits || compare(sb, limit, sb_fixnum(0)) != GREATER)
        sb_wrong_type(sb, args, 0, "an exact integer or a finite float, above zero");
    struct source *source = source_arg(sb, args, 1);
    if (sb_is_float(limit))
        return sb_float(sb, float_below(source, sb_float_value(limit)));
    if (sb_is_fixnum(limit))
        return sb_fixnum(fixnum_below(source, (uint64_t)sb_fixnum_value(limit)));
    return bignum_below(sb, source, limit);
}

/* Every digit of the seed is stirred in, so that seeds that are alike give unlike numbers. */
static sb_value random_seed(sb_interp *sb, sb_args args) {
    const char *digits = sb_format(sb, "%V", exact_integer_arg(sb, args, 0));
    struct source *source = source_arg(sb, args, 1);
    source->counter = 0;
    for (; *digits; digits++)
        source->counter = next_word(source) + (unsigned char)*digits;
    return SB_UNSPECIFIED;
}

static sb_value make_source(sb_interp *sb, SB_UNUSED sb_args args) {
    return sb_from_object(new_source(sb));
}

static sb_value source_test(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(sb_is_object(args.at[0], &source_type));
}

static sb_value randomize(sb_interp *sb, sb_args args) {
    seed_unpredictably(source_arg(sb, args, 0));
    return SB_UNSPECIFIED;
}

static sb_value state_of(sb_interp *sb, sb_args args) {
    uint64_t counter = source_arg(sb, args, 0)->counter;
    return sb_cons(sb, sb_fixnum((intptr_t)(counter >> 32)), sb_fixnum((uint32_t)counter));
}

static bool is_half_state(sb_value value) {
    return sb_is_fixnum(value) && (uintptr_t)sb_fixnum_value(value) <= UINT32_MAX;
}

static sb_value set_state(sb_interp *sb, sb_args args) {
    struct source *source = source_arg(sb, args, 0);
    sb_value state = args.at[1];
    if (!sb_is_pair(state) || !is_half_state(sb_car(state)) || !is_half_state(sb_cdr(state)))
        sb_wrong_type(sb, args, 1, "a state from random-source-state-ref");
    source->counter =
        (uint64_t)sb_fixnum_value(sb_car(state)) << 32 | (uint64_t)sb_fixnum_value(sb_cdr(state));
    return SB_UNSPECIFIED;
}

static const sb_primitive primitives[] = {
    {"random", random_number, "limit [source]",
     "A random number from zero up to but not including the limit; a float if the limit is one."},
    {"random-seed!", random_seed, "integer [source]",
     "Makes the random numbers that follow depend on the integer alone."},
    {"make-random-source", make_source, "", "A new source, which always starts in the same state."},
    {"random-source?", source_test, "value", "Whether a value is a source of random numbers."},
    {"random-source-randomize!", randomize, "source", "Puts a source in an unpredictable state."},
    {"random-source-state-ref", state_of, "source", "The state of a source, as a datum."},
    {"random-source-state-set!", set_state, "source state", "Puts a source back in a state."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
    sb_define_value(sb, "default-random-source", sb_from_object(default_source(sb)));
}

SB_PLUGIN(.name = "random", .description = "Random numbers, from sources that can be seeded.",
          .required = "tower", .install = install);
