/* Complex numbers. As in the generic arithmetic of SICP 2.5, this package installs itself in the
 * table and changes nothing else: neither the core nor `+` nor `sqrt` knows of it. */
#include "complex_numbers.h"

sb_type complex_type = {.name = "complex", .family = &sb_number_type};

sb_value from_doubles(sb_interp *sb, double real, double imaginary) {
    struct complex_number *number = sb_new_object(sb, &complex_type, sizeof *number);
    number->has_floats = true;
    number->floats = (struct floats){real, imaginary};
    return sb_from_object(number);
}

sb_value make_rectangular(sb_interp *sb, sb_value real, sb_value imaginary) {
    if (imaginary == sb_fixnum(0))
        return real;
    if (sb_is_float(real) && sb_is_float(imaginary))
        return from_doubles(sb, sb_float_value(real), sb_float_value(imaginary));
    struct complex_number *number = sb_new_object(sb, &complex_type, sizeof *number);
    number->parts = (struct parts){real, imaginary};
    return sb_from_object(number);
}

sb_value make_polar(sb_interp *sb, sb_value magnitude, sb_value angle) {
    if (angle == sb_fixnum(0) || magnitude == sb_fixnum(0))
        return magnitude;
    double length = to_double(sb, magnitude);
    double radians = to_double(sb, angle);
    return from_doubles(sb, length * cos(radians), length * sin(radians));
}

/* The parts are stored one by one, because `a + b * I` would spoil infinities and signed zeros. */
double complex to_c_complex(sb_interp *sb, struct parts parts) {
    union {
        double parts[2];
        double complex number;
    } both = {{to_double(sb, parts.real), to_double(sb, parts.imaginary)}};
    return both.number;
}

sb_value from_c_complex(sb_interp *sb, double complex number) {
    return make_rectangular(sb, sb_float(sb, creal(number)), sb_float(sb, cimag(number)));
}

sb_value call_standard(sb_interp *sb, const char *name, sb_args args) {
    return sb_call(sb, sb_plugin_value(sb, name), args);
}

sb_value magnitude_of(sb_interp *sb, struct parts parts) {
    if (parts.imaginary == sb_fixnum(0))
        return absolute(sb, parts.real);
    if (!is_exact(parts))
        return sb_float(sb, hypot(to_double(sb, parts.real), to_double(sb, parts.imaginary)));
    sb_value squares = add(sb, multiply(sb, parts.real, parts.real),
                           multiply(sb, parts.imaginary, parts.imaginary));
    return call_standard(sb, "sqrt", SB_ARGS(squares));
}

void put_entries(sb_interp *sb, sb_key key, const struct entry *entries, size_t count) {
    for (size_t i = 0; i < count; i++)
        sb_put(sb, entries[i].operation, key, sb_make_primitive(sb, &entries[i].handler, NULL));
}

static sb_value real_arg(sb_interp *sb, sb_args args, size_t index) {
    if (!is_standard_real(args.at[index]))
        sb_wrong_type(sb, args, index, "a real number");
    return args.at[index];
}

static sb_value from_rectangular(sb_interp *sb, sb_args args) {
    sb_value real = real_arg(sb, args, 0);
    return make_rectangular(sb, real, real_arg(sb, args, 1));
}

static sb_value from_polar(sb_interp *sb, sb_args args) {
    sb_value magnitude = real_arg(sb, args, 0);
    return make_polar(sb, magnitude, real_arg(sb, args, 1));
}

static sb_value real_part(sb_interp *sb, sb_args args) {
    const struct floats *floats = floats_of(args.at[0]);
    return floats ? sb_float(sb, floats->real) : parts_arg(sb, args, 0).real;
}

static sb_value imaginary_part(sb_interp *sb, sb_args args) {
    const struct floats *floats = floats_of(args.at[0]);
    return floats ? sb_float(sb, floats->imaginary) : parts_arg(sb, args, 0).imaginary;
}

static sb_value magnitude(sb_interp *sb, sb_args args) {
    return magnitude_of(sb, parts_arg(sb, args, 0));
}

static sb_value angle(sb_interp *sb, sb_args args) {
    struct parts parts = parts_arg(sb, args, 0);
    if (parts.imaginary == sb_fixnum(0) &&
        compare(sb, parts.real, sb_fixnum(0)) & (EQUAL | GREATER))
        return sb_fixnum(0);
    return call_standard(sb, "atan", SB_ARGS(parts.imaginary, parts.real));
}

static const sb_primitive primitives[] = {
    {"make-rectangular", from_rectangular, "real imaginary", "The number with these two parts."},
    {"make-polar", from_polar, "magnitude angle", "The number with this magnitude and angle."},
    {"real-part", real_part, "number", "The real part of a number."},
    {"imag-part", imaginary_part, "number", "The imaginary part of a number."},
    {"magnitude", magnitude, "number", "The distance of a number from zero."},
    {"angle", angle, "number", "The angle of a number, from -pi to pi."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
    put_operations(sb);
    put_functions(sb);
    put_notation(sb);
}

SB_PLUGIN(.name = "complex", .description = "Complex numbers, exact and inexact.",
          .required = "tower", .install = install);
