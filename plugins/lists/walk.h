/* Walking down a list that may be improper or circular, in one pass. */
#ifndef PLUGINS_LISTS_WALK_H
#define PLUGINS_LISTS_WALK_H

#include <switchboard.h>

/* A place in a list. Start from `{.rest = list}`. */
typedef struct walk {
    sb_value rest;
    size_t steps;
    /* Brent's method: a pair is marked at each power of two, and a cycle comes back to it. */
    sb_value mark;
    size_t marked_at;
} walk;

/* Whether there is a next element. It is false at the end, and on coming round a cycle. */
static inline bool walk_continues(const walk *place) {
    return sb_is_pair(place->rest) && place->rest != place->mark;
}

static inline void walk_on(walk *place) {
    if ((place->steps & (place->steps - 1)) == 0) {
        place->mark = place->rest;
        place->marked_at = place->steps;
    }
    place->steps++;
    place->rest = sb_cdr(place->rest);
}

/* Goes as far as the list does: `rest` is then a pair only if the list is circular. */
static inline walk walk_to_end(sb_value list) {
    walk place = {.rest = list};
    while (walk_continues(&place))
        walk_on(&place);
    return place;
}

/* What to call the list that was wanted, when a walk stopped at `end` and not at `()`. */
static inline const char *wanted_list(sb_value end) {
    return sb_is_pair(end) ? "a list that is not circular" : "a list";
}

/* Raises the error for an argument unless a walk down it stopped at `()`. */
static inline void check_end(sb_interp *sb, sb_args args, size_t index, sb_value end) {
    if (end != SB_NIL)
        sb_wrong_type(sb, args, index, wanted_list(end));
}

static inline SB_NORETURN void too_short(sb_interp *sb, sb_args args, size_t needed) {
    sb_wrong_type(
        sb, args, 0,
        sb_format(sb, "a list of at least %zu element%s", needed, needed == 1 ? "" : "s"));
}

/* A list after `count` steps, or NULL if it ends before. Whole turns of a cycle are skipped. */
static inline sb_value tail_after(sb_value list, size_t count) {
    walk place = {.rest = list};
    for (; place.steps < count; walk_on(&place)) {
        if (!sb_is_pair(place.rest))
            return NULL;
        size_t turn = place.steps - place.marked_at;
        if (turn > 0 && place.rest == place.mark)
            return sb_list_tail(place.rest, (count - place.steps) % turn);
    }
    return place.rest;
}

/* The pair of the first argument that holds the element at `index`. */
static inline sb_value pair_at(sb_interp *sb, sb_args args, size_t index) {
    sb_value tail = tail_after(args.at[0], index);
    if (!tail || !sb_is_pair(tail))
        too_short(sb, args, index + 1);
    return tail;
}

/* Adds the elements of `list` to a builder, and gives what the walk stopped at. */
static inline sb_value add_elements(sb_interp *sb, sb_list_builder *builder, sb_value list) {
    walk place = {.rest = list};
    for (; walk_continues(&place); walk_on(&place))
        sb_list_add(sb, builder, sb_car(place.rest));
    return place.rest;
}

/* Refuses at once to start on a list that memory cannot hold. */
static inline void check_room_for_pairs(sb_interp *sb, size_t count) {
    const size_t pair_size = 2 * sizeof(sb_value);
    sb_check_memory(sb, count > SIZE_MAX / pair_size ? SIZE_MAX : count * pair_size);
}

#endif
