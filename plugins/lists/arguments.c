/* Argument checks for procedures that are written in Scheme. Each takes the name of the procedure
 * first, so that its errors read like those of a primitive. */
#include "walk.h"

static SB_NORETURN void reject(sb_interp *sb, sb_args args, const char *expected, sb_value value) {
    sb_error_of_kind(sb, "type", "%v: expected %s, but got %v", args.at[0], expected, value);
}

static void check_procedure(sb_interp *sb, sb_args args, sb_value value) {
    if (!sb_is_procedure(sb, value))
        reject(sb, args, "a procedure", value);
}

static sb_value reject_argument(sb_interp *sb, sb_args args) {
    reject(sb, args, sb_text_arg(sb, args, 1), args.at[2]);
}

static sb_value reject_list(sb_interp *sb, sb_args args) {
    reject(sb, args, wanted_list(walk_to_end(args.at[1]).rest), args.at[1]);
}

static sb_value expect_procedure(sb_interp *sb, sb_args args) {
    check_procedure(sb, args, args.at[1]);
    return args.at[1];
}

static sb_value expect_list(sb_interp *sb, sb_args args) {
    walk end = walk_to_end(args.at[1]);
    if (end.rest != SB_NIL)
        reject(sb, args, wanted_list(end.rest), args.at[1]);
    return args.at[1];
}

/* The length of a list, which is SIZE_MAX if it is circular. */
static inline size_t extent(sb_interp *sb, sb_args args, sb_value list) {
    walk end = walk_to_end(list);
    if (end.rest == SB_NIL)
        return end.steps;
    if (!sb_is_pair(end.rest))
        reject(sb, args, "a list", list);
    return SIZE_MAX;
}

/* One call makes all the checks, because `map` pays for it even on a list of one element. */
static sb_value expect_traversal(sb_interp *sb, sb_args args) {
    check_procedure(sb, args, args.at[1]);
    size_t shortest = extent(sb, args, args.at[2]);
    walk others = {.rest = args.count > 3 ? args.at[3] : SB_NIL};
    for (; walk_continues(&others); walk_on(&others)) {
        size_t length = extent(sb, args, sb_car(others.rest));
        shortest = length < shortest ? length : shortest;
    }
    if (shortest == SIZE_MAX)
        reject(sb, args, wanted_list(args.at[2]), args.at[2]);
    return sb_fixnum((intptr_t)shortest);
}

static sb_value check_integer(sb_interp *sb, sb_args args, sb_value value, intptr_t low,
                              intptr_t high) {
    if (sb_is_fixnum(value) && sb_fixnum_value(value) >= low && sb_fixnum_value(value) <= high)
        return value;
    reject(sb, args,
           high == SB_FIXNUM_MAX
               ? sb_format(sb, "an exact integer of at least %ld", (long)low)
               : sb_format(sb, "an exact integer from %ld to %ld", (long)low, (long)high),
           value);
}

static sb_value expect_integer(sb_interp *sb, sb_args args) {
    intptr_t low = sb_integer_arg(sb, args, 2, SB_FIXNUM_MIN, SB_FIXNUM_MAX);
    intptr_t high =
        args.count > 3 ? sb_integer_arg(sb, args, 3, SB_FIXNUM_MIN, SB_FIXNUM_MAX) : SB_FIXNUM_MAX;
    return check_integer(sb, args, args.at[1], low, high);
}

static sb_args optional_args(sb_interp *sb, sb_args args, size_t most) {
    sb_args given = sb_list_to_args(sb, args.at[1]);
    if (given.count > most)
        sb_error_of_kind(sb, "arity", "%v: got %zu argument%s too many", args.at[0],
                         given.count - most, given.count - most == 1 ? "" : "s");
    return given;
}

static sb_value optional_argument(sb_interp *sb, sb_args args) {
    if (args.at[1] == SB_NIL)
        return args.at[2];
    return optional_args(sb, args, 1).at[0];
}

static sb_value optional_range(sb_interp *sb, sb_args args) {
    sb_args given = optional_args(sb, args, 2);
    intptr_t length = (intptr_t)sb_size_arg(sb, args, 2);
    sb_value start =
        given.count > 0 ? check_integer(sb, args, given.at[0], 0, length) : sb_fixnum(0);
    sb_value end = given.count > 1
                       ? check_integer(sb, args, given.at[1], sb_fixnum_value(start), length)
                       : args.at[2];
    return sb_cons(sb, start, end);
}

static const sb_primitive primitives[] = {
    {"reject-argument", reject_argument, "who expected value",
     "Raises the error for an argument, with words such as \"a string\"."},
    {"reject-list", reject_list, "who value",
     "Raises the error for an argument that is not a proper list."},
    {"expect-procedure", expect_procedure, "who value", "The value, which must be a procedure."},
    {"expect-list", expect_list, "who value", "The value, which must be a proper list."},
    {"expect-integer", expect_integer, "who value low [high]",
     "The value, which must be an exact integer from low to high."},
    {"expect-traversal", expect_traversal, "who procedure list [more-lists]",
     "Checks a procedure and lists, not all circular, and gives the shortest length."},
    {"optional-argument", optional_argument, "who rest default",
     "The one value in a list of optional arguments, or else the default."},
    {"optional-range", optional_range, "who rest length",
     "The pair of the optional start and end in a list of arguments."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}

SB_PLUGIN(.name = "arguments",
          .description = "Argument checks for plugins that are written in Scheme.",
          .install = install);
