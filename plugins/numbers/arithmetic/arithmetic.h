/* What the files of the plugin `arithmetic` share. */
#ifndef PLUGINS_NUMBERS_ARITHMETIC_H
#define PLUGINS_NUMBERS_ARITHMETIC_H

#include "../reals.h"

/* generic.c */

/* What the table's entry for `operation` and the type of the first argument makes of all the
 * arguments, or NULL if there is no entry. This is how a procedure reaches complex numbers, or any
 * other type that is not a standard real. */
sb_value try_generic(sb_interp *sb, const char *operation, sb_args args);

/* The same, but with no entry it raises the error that the argument is not `expected`. */
sb_value call_generic(sb_interp *sb, const char *operation, sb_args args, const char *expected);

/* The same for a real number at which the function has no real value. */
sb_value leave_the_reals(sb_interp *sb, const char *operation, sb_value real);

/* integers.c: these take exact integers, except for the first. */

bool is_integer(sb_value value);
bool is_odd(sb_interp *sb, sb_value integer);
sb_value floor_quotient(sb_interp *sb, sb_value a, sb_value b);

/* fractions.c: these take exact rationals. */

struct fraction {
    sb_value numerator;
    sb_value denominator;
};

struct fraction fraction_of(sb_interp *sb, sb_value rational);
sb_value round_to_even(sb_interp *sb, sb_value rational);

/* powers.c */

/* The magnitude of a standard real, with the precision of a double and a far wider range: it is
 * `fraction` times 2 to the power `exponent`. */
struct scaled {
    double fraction;
    long exponent;
};

struct scaled scaled_magnitude(sb_interp *sb, sb_value real);

/* transcendental.c */

/* The natural logarithm of the magnitude of a standard real of any size. */
long double wide_logarithm(sb_interp *sb, sb_value real);

/* The files that define procedures. */
void define_operators(sb_interp *sb);
void define_predicates(sb_interp *sb);
void define_integer_procedures(sb_interp *sb);
void define_fraction_procedures(sb_interp *sb);
void define_powers(sb_interp *sb);
void define_transcendental_functions(sb_interp *sb);
void define_conversions(sb_interp *sb);

#endif
