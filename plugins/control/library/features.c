/* The features of the implementation, and the requirements of `cond-expand`. */
#include "library.h"

static const char *const features[] = {
    "r7rs",          "exact-closed", "exact-complex", "ieee-float", "full-unicode",
    "ratios",        "posix",        "unix",
#ifdef __linux__
    "gnu-linux",
#endif
#ifdef __x86_64__
    "x86-64",
#endif
#ifdef __aarch64__
    "aarch64",
#endif
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    "little-endian",
#else
    "big-endian",
#endif
    "lp64",          "srfi-0",       "srfi-6",        "srfi-9",     "srfi-23",
    "srfi-30",       "srfi-39",      "srfi-62",       "srfi-87",    "switchboard",
};

sb_value feature_list(sb_interp *sb) {
    sb_list_builder list = {0};
    for (size_t i = 0; i < SB_COUNT(features); i++)
        sb_list_add(sb, &list, sb_symbol(features[i]));
    sb_list_add(sb, &list, sb_symbol("switchboard-" SB_VERSION));
    return sb_list_finish(&list, SB_NIL);
}

static bool has_feature(sb_interp *sb, sb_value feature) {
    for (sb_value rest = feature_list(sb); rest != SB_NIL; rest = sb_cdr(rest))
        if (sb_car(rest) == feature)
            return true;
    return false;
}

static bool is_met(sb_interp *sb, sb_value requirement, const trail *importers) {
    sb_check_depth(sb);
    sb_check_interrupt(sb);
    if (sb_is_identifier(requirement))
        return has_feature(sb, sb_strip(sb, requirement));
    ptrdiff_t length = sb_list_length(requirement);
    if (length == 2 && starts_with(sb, requirement, "library"))
        return library_exists(sb, sb_list_ref(requirement, 1), importers);
    if (length == 2 && starts_with(sb, requirement, "not"))
        return !is_met(sb, sb_list_ref(requirement, 1), importers);
    bool needs_all = starts_with(sb, requirement, "and");
    if (length < 0 || !(needs_all || starts_with(sb, requirement, "or")))
        sb_syntax_error(sb, requirement,
                        "%v is not a requirement\nWrite a feature, (library name), (and ...), (or "
                        "...) or (not ...).",
                        requirement);
    for (sb_value rest = sb_cdr(requirement); rest != SB_NIL; rest = sb_cdr(rest))
        if (is_met(sb, sb_car(rest), importers) != needs_all)
            return !needs_all;
    return needs_all;
}

sb_value chosen_forms(sb_interp *sb, sb_value form, const trail *importers) {
    for (sb_value rest = sb_cdr(form); rest != SB_NIL; rest = sb_cdr(rest)) {
        sb_value clause = sb_car(rest);
        if (sb_list_length(clause) < 1)
            sb_syntax_error(sb, clause, "a clause is written (requirement form ...), not %v",
                            clause);
        bool is_else = starts_with(sb, clause, "else");
        if (is_else && sb_cdr(rest) != SB_NIL)
            sb_syntax_error(sb, clause, "the else clause must be the last one");
        if (is_else || is_met(sb, sb_car(clause), importers))
            return sb_cdr(clause);
    }
    return SB_NIL;
}
