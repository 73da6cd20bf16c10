/* Checks a use of a form against the text of its shape. forms.h describes the notation. */
#include "eval/eval.h"

/* One element of a list in a shape, with how often it may stand. */
struct element {
    const char *start;
    const char *end;
    size_t fewest;
    size_t most;
    bool is_dotted_tail;
    /* Inside square brackets. */
    bool in_option;
};

struct check {
    /* How many data were right. Of several shapes, the one that got furthest words the error. */
    size_t progress;
    sb_value part;
    const char *complaint;
    struct element expected;
};

static const char *skip_spaces(const char *text) {
    return text + strspn(text, " ");
}

static const char *end_of_element(const char *text) {
    if (*text != '(')
        return text + strcspn(text, " ()[]");
    for (int depth = 0; *text;) {
        depth += (*text == '(') - (*text == ')');
        text++;
        if (depth == 0)
            break;
    }
    return text;
}

/* Reads the element at `*text` into `element`, or gives false at the end of the list. */
static bool next_element(const char **text, struct element *element) {
    const char *at = skip_spaces(*text);
    for (; *at == '[' || *at == ']'; at = skip_spaces(at + 1))
        element->in_option = *at == '[';
    if (*at == ')' || !*at)
        return false;
    element->is_dotted_tail = at[0] == '.' && at[1] == ' ';
    element->start = element->is_dotted_tail ? skip_spaces(at + 1) : at;
    element->end = end_of_element(element->start);
    at = skip_spaces(element->end);
    bool repeats = strncmp(at, "...", 3) == 0;
    element->fewest = !element->in_option && !element->is_dotted_tail && (!repeats || at[3] == '+');
    element->most = repeats ? SIZE_MAX : 1;
    *text = repeats ? end_of_element(at) : at;
    return true;
}

static bool fail(struct check *check, sb_value part, const char *complaint,
                 struct element expected) {
    check->part = part;
    check->complaint = complaint;
    check->expected = expected;
    return false;
}

static bool match_list(struct check *check, struct element shape, sb_value list, bool is_form);

static bool match(struct check *check, struct element element, sb_value datum) {
    if (*element.start == '(')
        return match_list(check, element, datum, false);
    bool is_name = element.end - element.start >= 4 && strncmp(element.end - 4, "name", 4) == 0;
    if (is_name && !sb_is_identifier(datum))
        return fail(check, datum, "expected a name, but got %v", element);
    check->progress++;
    return true;
}

static size_t count_pairs(sb_value list) {
    size_t count = 0;
    for (; sb_is_pair(list); list = sb_cdr(list))
        count++;
    return count;
}

static bool match_list(struct check *check, struct element shape, sb_value list, bool is_form) {
    if (!sb_is_pair(list) && list != SB_NIL)
        return fail(check, list, "%v should be a list: %.*s", shape);
    if (sb_list_length(list) == SB_CIRCULAR)
        return fail(check, list, "%v is a circular list", shape);
    check->progress++;
    size_t required = 0;
    struct element element = {0};
    for (const char *text = shape.start + 1; next_element(&text, &element);)
        required += element.fewest;
    size_t left = count_pairs(list);
    sb_value rest = list;
    element.in_option = false;
    for (const char *text = shape.start + 1; next_element(&text, &element);) {
        if (element.is_dotted_tail)
            return match(check, element, rest);
        required -= element.fewest;
        if (left < element.fewest)
            return fail(check, list,
                        is_form ? "a part is missing from %v" : "%v is too short for %.*s", shape);
        for (size_t n = 0; n < element.fewest || (n < element.most && left > required); n++) {
            if (!(is_form && rest == list) && !match(check, element, sb_car(rest)))
                return false;
            rest = sb_cdr(rest);
            left--;
        }
    }
    if (left > 0)
        return fail(check, list,
                    is_form ? "there are too many parts in %v" : "%v is too long for %.*s", shape);
    return rest == SB_NIL || fail(check, list, "%v has a dot, but should be a proper list", shape);
}

void shape_check(sb_interp *sb, const char *shape, sb_value expression) {
    struct check best = {0};
    for (const char *text = shape; text && (text = strchr(text, '('));) {
        struct check check = {0};
        struct element whole = {.start = text, .end = end_of_element(text)};
        if (match_list(&check, whole, expression, true))
            return;
        if (!best.complaint || check.progress > best.progress)
            best = check;
        text = strchr(whole.end, '|');
    }
    if (best.complaint)
        sb_syntax_error(sb, best.part, best.complaint, best.part,
                        (int)(best.expected.end - best.expected.start), best.expected.start);
}
