/* The loop behind comparisons of any number of characters or strings. */
#ifndef PLUGINS_TEXT_ORDER_H
#define PLUGINS_TEXT_ORDER_H

#include <switchboard.h>

/* How one value can stand to the next. Combine them with `|`. */
enum {
    BEFORE = 1,
    SAME = 2,
    AFTER = 4
};

/* Gives the argument at an index in the shape in which it is compared, or raises its error. */
typedef sb_value (*comparable_arg)(sb_interp *sb, sb_args args, size_t index);

static inline int compare_characters(sb_value a, sb_value b) {
    return (int)sb_character_code(a) - (int)sb_character_code(b);
}

/* Whether each argument stands to the next in an allowed way. Every argument is checked, even once
 * the answer is known. */
static inline sb_value in_order(sb_interp *sb, sb_args args, comparable_arg comparable,
                                int (*compare)(sb_value a, sb_value b), unsigned allowed) {
    bool ordered = true;
    sb_value previous = comparable(sb, args, 0);
    for (size_t i = 1; i < args.count; i++) {
        sb_value next = comparable(sb, args, i);
        int difference = compare(previous, next);
        unsigned relation = difference < 0 ? BEFORE : difference == 0 ? SAME : AFTER;
        ordered = ordered && (relation & allowed) != 0;
        previous = next;
    }
    return sb_boolean(ordered);
}

#endif
