/* How bignums and ratios are stored, and how GMP is lent them.
 *
 * GMP's allocator belongs to the whole process, so it is left alone. Limbs lie in collected
 * objects, which GMP reads through views. It writes either straight into a new object or into
 * scratch space that is then copied. */
#ifndef PLUGINS_NUMBERS_RATIONALS_H
#define PLUGINS_NUMBERS_RATIONALS_H

#include "../reals.h"
#include <gmp.h>

_Static_assert(GMP_NUMB_BITS == 64 && sizeof(long) == 8 && sizeof(intptr_t) == 8,
               "a fixnum must fit in a limb and in a long");

/* An integer outside the range of fixnums. */
struct bignum {
    sb_object header;
    /* The number of limbs, negated for a negative integer, as GMP has it. */
    mp_size_t size;
    mp_limb_t limbs[];
};

/* Two exact integers with no common factor. The denominator is above 1. */
struct ratio {
    sb_object header;
    sb_value numerator;
    sb_value denominator;
};

extern sb_type bignum_type, ratio_type;

/* Room for GMP to see an exact number as its own, for reading only. */
struct integer_view {
    mpz_t integer;
    mp_limb_t limb;
};

struct rational_view {
    mpq_t rational;
    mp_limb_t limbs[2];
};

/* Where GMP puts results. Being static, it is not lost when an error leaves a primitive. */
extern struct scratch {
    mpz_t first;
    mpz_t second;
    mpq_t rational;
} scratch;

static inline bool is_integer(sb_value value) {
    return sb_is_fixnum(value) || sb_is_object(value, &bignum_type);
}

static inline size_t bits_of(mpz_srcptr integer) {
    return mpz_size(integer) * GMP_NUMB_BITS;
}

/* storage.c */

void prepare_scratch(void);

/* These two check the argument at `index` and lend it through `view`. */
mpz_srcptr integer_arg(sb_interp *sb, sb_args args, size_t index, struct integer_view *view);
mpq_srcptr rational_arg(sb_interp *sb, sb_args args, size_t index, struct rational_view *view);

/* Call this before GMP works on numbers of about `bits` bits. It ends the run with a limit error
 * where GMP would end the process. */
void check_room(sb_interp *sb, double bits);

/* The same before GMP makes a number that large, which must also be below the largest size. */
void check_result(sb_interp *sb, double bits);

/* A bignum whose limbs are still to be filled in, and the value of one that has been. */
struct bignum *new_bignum(sb_interp *sb, mp_size_t limbs);
sb_value finish_bignum(struct bignum *bignum, mp_size_t limbs, bool negative);

/* The value in a part of the scratch space, which may be cleared. */
sb_value take_integer(sb_interp *sb, mpz_ptr integer);
sb_value take_rational(sb_interp *sb);

/* The files that define procedures. */
void define_operations(sb_interp *sb);
void define_integer_operations(sb_interp *sb);
void define_conversions(sb_interp *sb);

#endif
