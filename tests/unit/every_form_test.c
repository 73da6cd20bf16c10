/* Gives every form of every dialect and plugin malformed operands: too few, too many, dotted,
 * circular, and its own documented shape with each part replaced. Each use must give a value or an
 * error. */
#include "survey.h"

static const char *const fragment_texts[] = {
    "x",
    "1",
    "\"text\"",
    "#t",
    "()",
    "#(x 1)",
    "else",
    "=>",
    "...",
    "_",
    "(x)",
    "(x y)",
    "(x x)",
    "(x . y)",
    "(x 1)",
    "(1 x)",
    "(x ...)",
    "(... x)",
    "(())",
    "((x))",
    "((x 1))",
    "((x 1) (x 2))",
    "((x 1) . y)",
    "((x . 1))",
    "((1 1))",
    "((x 1 2 3))",
    "(((x y) 1))",
    "((x) 1)",
    "((_ x) x)",
    "((_ x ...) (x ... ...))",
    "(else)",
    "(else 1)",
    "(1 =>)",
    "(1 => x y)",
    "(define x 1)",
    "(define)",
    "(begin)",
    "(lambda (x) x)",
    "(quote)",
    "(unquote x)",
    "((unquote-splicing x) . 1)",
    "(syntax-rules ())",
    "(scheme base)",
    "(only)",
    "(export x)",
    "#0=(x . #0#)",
    "#0=((x 1) . #0#)",
    "(#0=(x . #0#))",
    /* The last few nest without end, so a use goes on to the limit of depth. That is slow. */
    "#0=(#0#)",
    "((x #0=(#0# 1)))",
    "#0=#(#0#)",
    "#0=(begin #0#)",
};

enum {
    FRAGMENT_COUNT = SB_COUNT(fragment_texts),
    ENDLESS_FRAGMENTS = 4,
    MOST_OPERANDS = 5
};

static sb_interp *reader;
static sb_value fragments[FRAGMENT_COUNT];
static size_t forms_tried, uses_made, uses_accepted;

struct use {
    sb_env *env;
    sb_value keyword;
    sb_value expression;
};

static sb_value evaluate_use(sb_interp *sb, void *data) {
    const struct use *use = data;
    return sb_evaluate(sb, use->expression, use->env);
}

static sb_value base_name(sb_interp *sb, const char *name) {
    return sb_rename(sb, sb_symbol(name), sb_base_env(sb));
}

/* A use at top level and one in the body of a procedure take different paths through a form. */
static void try_operands(sb_interp *sb, struct use use, sb_value operands) {
    use.expression = sb_cons(sb, use.keyword, operands);
    if (random_below(2) == 0) {
        sb_value parameters = sb_list(sb, 1, sb_symbol("y"));
        sb_value procedure = sb_list(sb, 3, base_name(sb, "lambda"), parameters, use.expression);
        use.expression = sb_list(sb, 2, procedure, sb_list(sb, 1, base_name(sb, "list")));
    }
    describe_trial(1, sb_brief(reader, use.expression, 300));
    uses_made++;
    uses_accepted += assert_sound(sb, evaluate_use, &use).status == SB_OK;
}

static sb_value random_fragment(void) {
    return fragments[random_below(FRAGMENT_COUNT - (is_long_search() ? 0 : ENDLESS_FRAGMENTS))];
}

static sb_value random_operands(sb_interp *sb) {
    sb_value operands = random_below(16) == 0 ? random_fragment() : SB_NIL;
    for (size_t count = 1 + random_below(MOST_OPERANDS); count > 0; count--)
        operands = sb_cons(sb, random_fragment(), operands);
    return operands;
}

/* A copy of `tree` with `part` in place of the car or cdr that `*place` counts down to. */
static sb_value replaced(sb_interp *sb, sb_value tree, ptrdiff_t *place, sb_value part) {
    if ((*place)-- == 0)
        return part;
    if (!sb_is_pair(tree))
        return tree;
    sb_value car = replaced(sb, sb_car(tree), place, part);
    return sb_cons(sb, car, replaced(sb, sb_cdr(tree), place, part));
}

/* A shape turns into operands that fit it when its keyword and marks are blanked out. */
static sb_value operands_like(sb_interp *sb, const char *shape, size_t size) {
    char *text = sb_allocate(sb, size + 1, 1);
    size_t keyword_end = strcspn(shape, " )");
    for (size_t i = 0; i < size; i++) {
        bool in_keyword = i > 0 && i < keyword_end;
        bool in_ellipsis =
            shape[i] == '.' && (shape[i + 1] == '.' || (i > 0 && shape[i - 1] == '.'));
        text[i] = in_keyword || in_ellipsis || strchr("[]+", shape[i]) ? ' ' : shape[i];
    }
    return read_text(reader, text);
}

static void spoil(sb_interp *sb, struct use use, sb_value operands) {
    try_operands(sb, use, operands);
    for (ptrdiff_t place = 0;; place++) {
        for (size_t i = 0; i < FRAGMENT_COUNT; i++) {
            ptrdiff_t countdown = place;
            sb_value spoiled = replaced(sb, operands, &countdown, fragments[i]);
            if (countdown >= 0)
                return;
            if (i < FRAGMENT_COUNT - ENDLESS_FRAGMENTS || random_below(4) < effort(1))
                try_operands(sb, use, spoiled);
        }
    }
}

static void spoil_each_shape(sb_interp *sb, struct use use, const char *shapes) {
    while (shapes) {
        const char *bar = strstr(shapes, " | ");
        spoil(sb, use, operands_like(sb, shapes, bar ? (size_t)(bar - shapes) : strlen(shapes)));
        shapes = bar ? bar + strlen(" | ") : NULL;
    }
}

/* Most forms are in many dialects. Each gets the long search in the first of them. */
static void try_form(sb_interp *sb, struct use use, const char *shapes, bool thorough) {
    forms_tried++;
    silence(sb);
    try_operands(sb, use, SB_NIL);
    for (size_t tries = 1 + effort(thorough ? 400 : 20); tries > 0; tries--)
        try_operands(sb, use, random_operands(sb));
    if (!thorough || effort(1) == 0)
        return;
    for (size_t i = 0; i < FRAGMENT_COUNT; i++) {
        try_operands(sb, use, fragments[i]);
        try_operands(sb, use, sb_list(sb, 1, fragments[i]));
    }
    spoil_each_shape(sb, use, shapes);
}

static void try_environment(sb_interp *sb, sb_env *env) {
    for (sb_value rest = sb_env_names(sb, env); rest != SB_NIL; rest = sb_cdr(rest)) {
        sb_value name = sb_car(rest);
        sb_value handler = sb_lookup_keyword(sb, env, name);
        if (!handler || !sb_is_symbol(name))
            continue;
        const sb_description *description = sb_describe(sb, handler);
        bool thorough = is_first_meeting(sb, description->plugin, sb_symbol_name(name));
        bool global = env == sb_global_env(sb);
        struct use use = {sb_global_env(sb), global ? name : sb_rename(sb, name, env), NULL};
        if (thorough || global)
            try_form(sb, use, description->usage, thorough);
    }
}

/* The survey must find something, and some uses must get past the checks and some not. */
static void forms_of_dialects_and_plugins(void **state) {
    reader = *state;
    for (size_t i = 0; i < FRAGMENT_COUNT; i++)
        fragments[i] = read_text(reader, fragment_texts[i]);
    survey_dialects(*state, try_environment);
    survey_plugins(*state, try_environment);
    print_message("# %zu forms, %zu uses, %zu accepted\n", forms_tried, uses_made, uses_accepted);
    assert_true(uses_accepted > 0 && uses_accepted < uses_made);
}

int main(void) {
    const struct CMUnitTest tests[] = {scheme_test(forms_of_dialects_and_plugins)};
    watch_trials(2);
    return cmocka_run_group_tests(tests, NULL, NULL);
}
