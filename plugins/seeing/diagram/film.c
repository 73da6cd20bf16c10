/* Chooses which events are steps of the page, and what is said of each. */
#include "film.h"

#include "pending.h"
#include "reel.h"

enum {
    MOST_STEPS = 2000,
    /* The bytes that the steps may take. Only scenes that change wholly each time come near it. */
    MOST_SIZE = 8 << 20,
    MOST_PENDING_FRAMES = 90,
    WIDTH = 70
};

struct film {
    struct album *album;
    struct reel *reel;
    bool is_cut;
    /* The frames whose making has been a step. */
    sb_map *announced;
    /* For the pending event at each depth, the values of its parts so far. They stay in the
     * picture, though no variable has them yet. */
    sb_value parts[SB_MOST_PENDING_EVENTS];
    /* Whether the value on its way out through tail positions has been shown. */
    bool is_value_shown;
};

struct film *film_start(sb_interp *sb, struct album *album) {
    struct film *film = sb_allocate(sb, 1, sizeof *film);
    film->album = album;
    film->reel = reel_start(sb);
    film->announced = sb_make_map(sb);
    const struct scene *scene = scene_make(sb, album, pending_frames(sb, NULL, NULL, 0).frames);
    reel_add(sb, film->reel,
             (struct step){"start", "The run is about to start.", {0}, scene, NULL, NULL});
    return film;
}

/* An expression that a macro made is shown at the nearest one around it that was written. */
static sb_position written_position(const sb_event *event) {
    for (; event; event = event->parent)
        if (event->position.source && !sb_source_is_plugin(event->position.source))
            return event->position;
    return (sb_position){0};
}

static struct scene *scene_at(sb_interp *sb, struct film *film, const sb_event *event,
                              sb_value value, sb_env **current) {
    struct pending_frames pending = pending_frames(sb, event, NULL, MOST_PENDING_FRAMES);
    sb_list_builder roots = {0};
    for (sb_value rest = pending.frames; rest != SB_NIL; rest = sb_cdr(rest))
        sb_list_add(sb, &roots, sb_car(rest));
    if (value)
        sb_list_add(sb, &roots, value);
    for (size_t depth = 0; depth < event->depth; depth++)
        for (sb_value rest = film->parts[depth]; rest && rest != SB_NIL; rest = sb_cdr(rest))
            sb_list_add(sb, &roots, sb_car(rest));
    struct scene *scene = scene_make(sb, film->album, sb_list_finish(&roots, SB_NIL));
    scene->lacks_pending_frames = pending.is_cut;
    *current = pending.current;
    return scene;
}

enum moment {
    NEW_FRAME,
    EVALUATING,
    GIVING,
    ABANDONING
};

static const char *words_for(sb_interp *sb, struct film *film, enum moment moment,
                             const sb_event *event, sb_env *env, sb_value value) {
    const char *frame = album_frame_name(sb, film->album, env);
    if (moment == NEW_FRAME) {
        const sb_event *call = event->parent;
        bool is_call = call && call->procedure && !call->is_internal;
        return sb_format(sb, "%s a new frame, %s, whose parent is %s.",
                         is_call ? "The call makes" : "There is", frame,
                         album_frame_name(sb, film->album, sb_env_parent(env)));
    }
    const char *expression = value_text(sb, event->expression, WIDTH);
    if (moment == EVALUATING)
        return sb_format(sb, "Evaluate %s in %s.", expression, frame);
    if (moment == ABANDONING)
        return sb_format(sb, "%s is left without a value.", expression);
    if (value == SB_UNSPECIFIED)
        return sb_format(sb, "%s is done.", expression);
    return sb_format(sb, "%s gives %s.", expression, value_text(sb, value, WIDTH));
}

static void add_step(sb_interp *sb, struct film *film, enum moment moment, const sb_event *event,
                     sb_value value) {
    static const char *const kinds[] = {"frame", "evaluate", "value", "abandon"};
    film->is_cut = reel_count(film->reel) == MOST_STEPS || reel_size(film->reel) > MOST_SIZE;
    if (film->is_cut)
        return;
    sb_env *env;
    const struct scene *scene = scene_at(sb, film, event, value, &env);
    reel_add(sb, film->reel,
             (struct step){kinds[moment], words_for(sb, film, moment, event, env, value),
                           written_position(moment == NEW_FRAME ? event->parent : event), scene,
                           scene_shape(sb, scene, sb_from_env(env)),
                           value ? scene_shape(sb, scene, value) : NULL});
}

void film_enter(sb_interp *sb, struct film *film, const sb_event *event) {
    if (film->is_cut)
        return;
    film->parts[event->depth] = SB_NIL;
    film->is_value_shown = false;
    if (event->is_tail && event->parent)
        film->parts[event->depth - 1] = SB_NIL;
    if (!event->expression)
        return;
    if (sb_env_parent(event->env) && !sb_map_get(film->announced, sb_from_env(event->env))) {
        for (sb_env *env = event->env; sb_env_parent(env); env = sb_env_parent(env))
            sb_map_set(sb, film->announced, sb_from_env(env), SB_TRUE);
        add_step(sb, film, NEW_FRAME, event, NULL);
    }
    if (sb_is_pair(event->expression))
        add_step(sb, film, EVALUATING, event, NULL);
}

/* A constant among operands says nothing new, and nor does the name of a built-in procedure. */
static bool is_obvious(sb_interp *sb, const sb_event *event, sb_value value) {
    if (sb_is_pair(event->expression) || event->is_tail || event->depth == 0)
        return false;
    return !sb_is_identifier(event->expression) || sb_describe(sb, value)->plugin;
}

void film_leave(sb_interp *sb, struct film *film, const sb_event *event, sb_value value) {
    if (film->is_cut)
        return;
    if (!value) {
        while (event && !event->expression)
            event = event->parent;
        if (event)
            add_step(sb, film, ABANDONING, event, NULL);
        return;
    }
    /* Of the expressions that give one value through tail positions, the innermost and the
     * outermost are steps. */
    bool is_between = event->is_tail && film->is_value_shown;
    if (event->expression && !is_between && !is_obvious(sb, event, value))
        add_step(sb, film, GIVING, event, value);
    film->is_value_shown = event->is_tail && (film->is_value_shown || event->expression);
    if (event->parent && event->parent->expression && event->expression && !event->is_tail) {
        sb_value *parts = &film->parts[event->depth - 1];
        *parts = sb_cons(sb, value, *parts ? *parts : SB_NIL);
    }
}

const char *film_finish(sb_interp *sb, struct film *film, const struct scene *scene,
                        const struct shape *current, const char *fault, sb_position position) {
    const char *notice = film->is_cut ? sb_format(sb,
                                                  "This run is cut after %zu steps. One more shows "
                                                  "how it ended.",
                                                  reel_count(film->reel))
                                      : "";
    reel_add(sb, film->reel,
             (struct step){fault ? "error" : "end", fault ? fault : "The run has ended.", position,
                           scene, current, NULL});
    return reel_finish(sb, film->reel, notice);
}
