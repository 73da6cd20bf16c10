/* Pairs: making them, taking them apart and changing them. */
#include <string.h>
#include <switchboard.h>

static sb_value cons(sb_interp *sb, sb_args args) {
    return sb_cons(sb, args.at[0], args.at[1]);
}

static sb_value is_pair(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(sb_is_pair(args.at[0]));
}

static sb_value is_null(SB_UNUSED sb_interp *sb, sb_args args) {
    return sb_boolean(args.at[0] == SB_NIL);
}

static sb_value car(sb_interp *sb, sb_args args) {
    return sb_car(sb_pair_arg(sb, args, 0));
}

static sb_value cdr(sb_interp *sb, sb_args args) {
    return sb_cdr(sb_pair_arg(sb, args, 0));
}

static sb_value set_car(sb_interp *sb, sb_args args) {
    sb_set_car(sb_pair_arg(sb, args, 0), args.at[1]);
    return SB_UNSPECIFIED;
}

static sb_value set_cdr(sb_interp *sb, sb_args args) {
    sb_set_cdr(sb_pair_arg(sb, args, 0), args.at[1]);
    return SB_UNSPECIFIED;
}

static SB_NORETURN void path_ends(sb_interp *sb, sb_args args, const char *followed) {
    sb_wrong_type(sb, args, 0,
                  *followed ? sb_format(sb, "a pair whose c%sr is a pair", followed) : "a pair");
}

/* Follows the letters between the c and the r of a name such as `cadr`, from right to left. */
static inline sb_value follow(sb_interp *sb, sb_args args, const char *path) {
    sb_value value = args.at[0];
    for (size_t left = strlen(path); left > 0; left--) {
        if (!sb_is_pair(value))
            path_ends(sb, args, path + left);
        value = path[left - 1] == 'a' ? sb_car(value) : sb_cdr(value);
    }
    return value;
}

static sb_value caar(sb_interp *sb, sb_args args) {
    return follow(sb, args, "aa");
}

static sb_value cadr(sb_interp *sb, sb_args args) {
    return follow(sb, args, "ad");
}

static sb_value cdar(sb_interp *sb, sb_args args) {
    return follow(sb, args, "da");
}

static sb_value cddr(sb_interp *sb, sb_args args) {
    return follow(sb, args, "dd");
}

static sb_value caaar(sb_interp *sb, sb_args args) {
    return follow(sb, args, "aaa");
}

static sb_value caadr(sb_interp *sb, sb_args args) {
    return follow(sb, args, "aad");
}

static sb_value cadar(sb_interp *sb, sb_args args) {
    return follow(sb, args, "ada");
}

static sb_value caddr(sb_interp *sb, sb_args args) {
    return follow(sb, args, "add");
}

static sb_value cdaar(sb_interp *sb, sb_args args) {
    return follow(sb, args, "daa");
}

static sb_value cdadr(sb_interp *sb, sb_args args) {
    return follow(sb, args, "dad");
}

static sb_value cddar(sb_interp *sb, sb_args args) {
    return follow(sb, args, "dda");
}

static sb_value cdddr(sb_interp *sb, sb_args args) {
    return follow(sb, args, "ddd");
}

static sb_value caaaar(sb_interp *sb, sb_args args) {
    return follow(sb, args, "aaaa");
}

static sb_value caaadr(sb_interp *sb, sb_args args) {
    return follow(sb, args, "aaad");
}

static sb_value caadar(sb_interp *sb, sb_args args) {
    return follow(sb, args, "aada");
}

static sb_value caaddr(sb_interp *sb, sb_args args) {
    return follow(sb, args, "aadd");
}

static sb_value cadaar(sb_interp *sb, sb_args args) {
    return follow(sb, args, "adaa");
}

static sb_value cadadr(sb_interp *sb, sb_args args) {
    return follow(sb, args, "adad");
}

static sb_value caddar(sb_interp *sb, sb_args args) {
    return follow(sb, args, "adda");
}

static sb_value cadddr(sb_interp *sb, sb_args args) {
    return follow(sb, args, "addd");
}

static sb_value cdaaar(sb_interp *sb, sb_args args) {
    return follow(sb, args, "daaa");
}

static sb_value cdaadr(sb_interp *sb, sb_args args) {
    return follow(sb, args, "daad");
}

static sb_value cdadar(sb_interp *sb, sb_args args) {
    return follow(sb, args, "dada");
}

static sb_value cdaddr(sb_interp *sb, sb_args args) {
    return follow(sb, args, "dadd");
}

static sb_value cddaar(sb_interp *sb, sb_args args) {
    return follow(sb, args, "ddaa");
}

static sb_value cddadr(sb_interp *sb, sb_args args) {
    return follow(sb, args, "ddad");
}

static sb_value cdddar(sb_interp *sb, sb_args args) {
    return follow(sb, args, "ddda");
}

static sb_value cddddr(sb_interp *sb, sb_args args) {
    return follow(sb, args, "dddd");
}

static const sb_primitive primitives[] = {
    {"cons", cons, "first second", "A new pair of two values."},
    {"pair?", is_pair, "value", "Whether a value is a pair."},
    {"null?", is_null, "value", "Whether a value is the empty list."},
    {"car", car, "pair", "The first part of a pair: the first element of a list."},
    {"cdr", cdr, "pair", "The second part of a pair: a list without its first element."},
    {"set-car!", set_car, "pair value", "Changes the first part of a pair."},
    {"set-cdr!", set_cdr, "pair value", "Changes the second part of a pair."},
    {"caar", caar, "pair", "The car of the car."},
    {"cadr", cadr, "pair", "The car of the cdr: the second element of a list."},
    {"cdar", cdar, "pair", "The cdr of the car."},
    {"cddr", cddr, "pair", "The cdr of the cdr."},
    {"caaar", caaar, "pair", "The car of the caar."},
    {"caadr", caadr, "pair", "The car of the cadr."},
    {"cadar", cadar, "pair", "The car of the cdar."},
    {"caddr", caddr, "pair", "The car of the cddr: the third element of a list."},
    {"cdaar", cdaar, "pair", "The cdr of the caar."},
    {"cdadr", cdadr, "pair", "The cdr of the cadr."},
    {"cddar", cddar, "pair", "The cdr of the cdar."},
    {"cdddr", cdddr, "pair", "The cdr of the cddr."},
    {"caaaar", caaaar, "pair", "The car of the caaar."},
    {"caaadr", caaadr, "pair", "The car of the caadr."},
    {"caadar", caadar, "pair", "The car of the cadar."},
    {"caaddr", caaddr, "pair", "The car of the caddr."},
    {"cadaar", cadaar, "pair", "The car of the cdaar."},
    {"cadadr", cadadr, "pair", "The car of the cdadr."},
    {"caddar", caddar, "pair", "The car of the cddar."},
    {"cadddr", cadddr, "pair", "The car of the cdddr: the fourth element of a list."},
    {"cdaaar", cdaaar, "pair", "The cdr of the caaar."},
    {"cdaadr", cdaadr, "pair", "The cdr of the caadr."},
    {"cdadar", cdadar, "pair", "The cdr of the cadar."},
    {"cdaddr", cdaddr, "pair", "The cdr of the caddr."},
    {"cddaar", cddaar, "pair", "The cdr of the cdaar."},
    {"cddadr", cddadr, "pair", "The cdr of the cdadr."},
    {"cdddar", cdddar, "pair", "The cdr of the cddar."},
    {"cddddr", cddddr, "pair", "The cdr of the cdddr."},
};

static const char *const instructions[] = {"cons",     "pair?",    "null?", "car",   "cdr",
                                           "set-car!", "set-cdr!", "caar",  "cadr",  "cdar",
                                           "cddr",     "caddr",    "cdddr", "cadddr"};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
    for (size_t i = 0; i < SB_COUNT(instructions); i++)
        sb_offer_instruction(sb, instructions[i], instructions[i]);
}

SB_PLUGIN(.name = "pairs", .description = "Pairs: cons, car, cdr and their compositions.",
          .install = install);
