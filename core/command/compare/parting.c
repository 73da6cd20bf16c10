/* Finds the first step at which two runs of a program part. A step starts a list, gives its value,
 * prints, or ends the run. Looking a variable up has no effect, so the order of that is not
 * compared; what is found is. */
#include "parting.h"

#include <string.h>

enum {
    /* Of a longer stretch of variables between two steps, the rest is not compared. */
    MOST_VARIABLES = 1000
};

typedef struct cursor {
    const record_list *run;
    /* The records from `since` up to `next`, which is a step or the end, are no steps. */
    const record *since;
    const record *next;
    const char *last_value;
} cursor;

const record *evaluation_around(const record_list *run, const record *step) {
    return step->within > 0 && step->within <= run->count ? &run->at[step->within - 1] : NULL;
}

static bool is_at_end(const cursor *side) {
    return side->next == side->run->at + side->run->count;
}

static bool is_lookup(const cursor *side, const record *item) {
    return item->kind == RECORD_VALUE &&
           evaluation_around(side->run, item)->kind == RECORD_VARIABLE;
}

static void reach_step(cursor *side) {
    for (side->since = side->next; !is_at_end(side); side->next++) {
        record_kind kind = side->next->kind;
        if (kind != RECORD_USE && kind != RECORD_VARIABLE && !is_lookup(side, side->next))
            return;
    }
}

/* Takes the next step, and gives what it printed, however many writes that took. */
static const char *take_step(sb_interp *sb, cursor *side) {
    const record *step = side->next++;
    sb_value printed = step->kind == RECORD_OUTPUT ? sb_open_output_bytes(sb, 0) : NULL;
    side->last_value = step->kind == RECORD_VALUE ? step->text : NULL;
    if (printed)
        sb_write_text(sb, printed, step->text);
    for (; printed && !is_at_end(side) && side->next->kind == RECORD_OUTPUT; side->next++)
        sb_write_text(sb, printed, side->next->text);
    reach_step(side);
    return printed ? sb_output_bytes(sb, printed, NULL) : "";
}

static const char *place_of(const cursor *side, const record *item) {
    return item->kind == RECORD_VALUE ? evaluation_around(side->run, item)->place : item->place;
}

static bool is_same_event(const cursor sides[2], const record *a, const record *b) {
    return a->kind == b->kind && strcmp(place_of(&sides[0], a), place_of(&sides[1], b)) == 0;
}

/* An empty text, as for a definition, agrees with any value, and so does one such as `#<thunk>`. If
 * a difference hides there and matters, a later step will show it. */
static bool values_agree(const char *a, const char *b) {
    return !*a || !*b || strncmp(a, "#<", 2) == 0 || strncmp(b, "#<", 2) == 0 || strcmp(a, b) == 0;
}

static bool find_other_lookup(const cursor sides[2], parting *found) {
    const record *first = sides[0].since;
    const record *second = sides[1].since;
    for (const record *a = first; a < sides[0].next && a < first + MOST_VARIABLES; a++) {
        const record *b = second;
        const record *end = sides[1].next < b + MOST_VARIABLES ? sides[1].next : b + MOST_VARIABLES;
        while (b < end && !is_same_event(sides, a, b))
            b++;
        if (a->kind == RECORD_VALUE && b < end && !values_agree(a->text, b->text)) {
            found->steps[0] = a;
            found->steps[1] = b;
            return true;
        }
    }
    return false;
}

static bool has_lookups(const cursor *side) {
    for (const record *item = side->since; item < side->next; item++)
        if (item->kind == RECORD_VARIABLE)
            return true;
    return false;
}

/* Passes over a step that one dialect reports and another may not, and says whether it did. There
 * are two kinds: a value that is only passed up again, as from a branch to its `if`; and the making
 * of the procedure in a definition. */
static bool skip_formality(sb_interp *sb, cursor *side) {
    cursor after = *side;
    const record *step = side->next;
    take_step(sb, &after);
    bool is_repeat =
        step->kind == RECORD_VALUE && side->last_value && strcmp(step->text, side->last_value) == 0;
    bool makes_procedure = step->kind == RECORD_LIST && !is_at_end(&after) &&
                           !has_lookups(&after) && after.next->kind == RECORD_VALUE &&
                           strcmp(after.next->text, "#<procedure>") == 0;
    if (makes_procedure)
        take_step(sb, &after);
    if (is_repeat || makes_procedure)
        *side = after;
    return is_repeat || makes_procedure;
}

static bool steps_agree(const cursor sides[2], const parting *found) {
    const record *a = found->steps[0];
    const record *b = found->steps[1];
    if (!is_same_event(sides, a, b))
        return false;
    if (a->kind == RECORD_END)
        return !*a->text == !*b->text;
    return a->kind == RECORD_VALUE ? values_agree(a->text, b->text)
                                   : strcmp(found->printed[0], found->printed[1]) == 0;
}

parting find_parting(sb_interp *sb, const record_list *first, const record_list *second) {
    cursor sides[2] = {{.run = first, .next = first->at}, {.run = second, .next = second->at}};
    parting found = {0};
    reach_step(&sides[0]);
    reach_step(&sides[1]);
    while (!find_other_lookup(sides, &found)) {
        if (is_at_end(&sides[0]) || is_at_end(&sides[1]))
            return (parting){.shared_steps = found.shared_steps, .reached_end = found.reached_end};
        if (!is_same_event(sides, sides[0].next, sides[1].next) &&
            (skip_formality(sb, &sides[0]) || skip_formality(sb, &sides[1])))
            continue;
        for (size_t i = 0; i < 2; i++) {
            found.steps[i] = sides[i].next;
            found.printed[i] = take_step(sb, &sides[i]);
        }
        if (!steps_agree(sides, &found))
            break;
        found.reached_end = found.steps[0]->kind == RECORD_END;
        found.shared_steps++;
    }
    return found;
}
