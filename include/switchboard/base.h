/* Versions, attributes and the handles that every other header uses. */
#ifndef SWITCHBOARD_BASE_H
#define SWITCHBOARD_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The release that this header belongs to. */
#define SB_VERSION "1.0.0"

/* The version of the binary interface between the core and a plugin. */
#define SB_ABI_VERSION 1

/* Marks a name that a shared object exports. */
#define SB_API __attribute__((visibility("default")))

/* Marks a function that raises an error and so never returns. */
#define SB_NORETURN __attribute__((noreturn))

/* Marks a parameter that a function does not need. */
#define SB_UNUSED __attribute__((unused))

/* The number of elements of an array. */
#define SB_COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* These two give the declarations between them C linkage when the header is compiled as C++. */
#ifdef __cplusplus
#define SB_BEGIN_DECLARATIONS extern "C" {
#define SB_END_DECLARATIONS }
#else
#define SB_BEGIN_DECLARATIONS
#define SB_END_DECLARATIONS
#endif

/* An interpreter: one table, one dialect, one set of global variables. */
typedef struct sb_interp sb_interp;

/* A Scheme value. `==` on two of them is `eq?`. `NULL` is never a value: functions use it for
 * "none". */
typedef struct sb_word *sb_value;

/* An environment: it says what each name means at some place in a program. */
typedef struct sb_env sb_env;

/* The arguments of a call: `at[0]` to `at[count - 1]`. Those that a primitive is given last until
 * it returns. */
typedef struct sb_args {
    const sb_value *at;
    size_t count;
} sb_args;

#endif
