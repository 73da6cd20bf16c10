/* The time of day, and a steady clock for measuring. */
#include <switchboard.h>

#include <time.h>

enum {
    JIFFIES_PER_SECOND = 1000000,
    NANOSECONDS_PER_SECOND = 1000000000
};

static sb_value current_second(sb_interp *sb, SB_UNUSED sb_args args) {
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    return sb_float(sb, (double)now.tv_sec + (double)now.tv_nsec / NANOSECONDS_PER_SECOND);
}

static sb_value current_jiffy(SB_UNUSED sb_interp *sb, SB_UNUSED sb_args args) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return sb_fixnum(now.tv_sec * JIFFIES_PER_SECOND +
                     now.tv_nsec / (NANOSECONDS_PER_SECOND / JIFFIES_PER_SECOND));
}

static sb_value jiffies_per_second(SB_UNUSED sb_interp *sb, SB_UNUSED sb_args args) {
    return sb_fixnum(JIFFIES_PER_SECOND);
}

static const sb_primitive primitives[] = {
    {"current-second", current_second, "", "The seconds since the start of 1970, in UTC."},
    {"current-jiffy", current_jiffy, "", "The reading of a clock that never goes back."},
    {"jiffies-per-second", jiffies_per_second, "", "How fast current-jiffy counts."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}

SB_PLUGIN(.name = "clock", .description = "The time of day and a steady clock.",
          .install = install);
