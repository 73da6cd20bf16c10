/* What the files of the plugin `complex` share. */
#ifndef PLUGINS_NUMBERS_COMPLEX_NUMBERS_H
#define PLUGINS_NUMBERS_COMPLEX_NUMBERS_H

#include "../reals.h"
#include <complex.h>

/* Two standard reals, each exact or inexact by itself. */
struct parts {
    sb_value real;
    sb_value imaginary;
};

/* Its imaginary part is never an exact zero. */
struct complex_number {
    sb_object header;
    /* Whether both parts are floats. They are then kept as C wants them, which is faster. */
    bool has_floats;
    union {
        struct parts parts;
        struct floats {
            double real, imaginary;
        } floats;
    };
};

extern sb_type complex_type;

/* An entry for the table. The handler is named as the program knows it, for errors. */
struct entry {
    const char *operation;
    sb_primitive handler;
};

/* complex.c */

sb_value make_rectangular(sb_interp *sb, sb_value real, sb_value imaginary);
sb_value from_doubles(sb_interp *sb, double real, double imaginary);
sb_value make_polar(sb_interp *sb, sb_value magnitude, sb_value angle);

/* NULL unless the value is a complex number with two floats. */
static inline const struct floats *floats_of(sb_value value) {
    const struct complex_number *number = sb_to_object(value);
    return sb_is_object(value, &complex_type) && number->has_floats ? &number->floats : NULL;
}

/* The parts of a complex or real argument. */
static inline struct parts parts_arg(sb_interp *sb, sb_args args, size_t index) {
    sb_value number = args.at[index];
    const struct floats *floats = floats_of(number);
    if (floats)
        return (struct parts){sb_float(sb, floats->real), sb_float(sb, floats->imaginary)};
    if (sb_is_object(number, &complex_type))
        return ((const struct complex_number *)sb_to_object(number))->parts;
    if (!is_standard_real(number))
        sb_wrong_type(sb, args, index, "a number");
    return (struct parts){number, sb_fixnum(0)};
}

static inline bool is_exact(struct parts parts) {
    return !sb_is_float(parts.real) && !sb_is_float(parts.imaginary);
}

double complex to_c_complex(sb_interp *sb, struct parts parts);
sb_value from_c_complex(sb_interp *sb, double complex number);

sb_value magnitude_of(sb_interp *sb, struct parts parts);

/* Calls a standard procedure, such as `sqrt` on a part. */
sb_value call_standard(sb_interp *sb, const char *name, sb_args args);

void put_entries(sb_interp *sb, sb_key key, const struct entry *entries, size_t count);

/* The files that put entries. */
void put_operations(sb_interp *sb);
void put_functions(sb_interp *sb);
void put_notation(sb_interp *sb);

#endif
