/* Making a scene: a breadth-first walk, so that one huge value leaves room for the others. */
#include "scene.h"

enum {
    MOST_ARROWS = 300,
    MOST_DISTANCE = 24,
    MOST_NAMED_SLOTS = 60,
    MOST_ELEMENTS = 20,
    TEXT_WIDTH = 40,
    /* For a list or a vector that there was no room to draw. */
    REMAINDER_WIDTH = 8
};

struct writing {
    sb_value value;
    size_t width;
};

static sb_value write_briefly(sb_interp *sb, void *data) {
    const struct writing *writing = data;
    return sb_string(sb, sb_brief(sb, writing->value, writing->width));
}

const char *value_text(sb_interp *sb, sb_value value, size_t width) {
    if (sb_is_string(value) && sb_string_length(value) > width)
        value = sb_substring(sb, value, 0, width);
    sb_result result = sb_try(sb, write_briefly, &(struct writing){value, width});
    if (result.status == SB_FAILED)
        return sb_format(sb, "#<%V>", sb_type_tag(sb_type_of(value)));
    return sb_string_text(sb, sb_rethrow(sb, result), NULL);
}

static bool is_own_name(sb_interp *sb, sb_env *env, sb_value name) {
    return sb_env_parent(env) || !sb_is_imported(sb, env, name);
}

struct album *album_make(sb_interp *sb, bool shows_globals) {
    struct album *album = sb_allocate(sb, 1, sizeof *album);
    *album = (struct album){.numbers = sb_make_map(sb),
                            .frame_names = sb_make_map(sb),
                            .codes = codes_make(sb),
                            .digits = sb_make_map(sb),
                            .given = shows_globals ? sb_make_map(sb) : NULL};
    sb_env *global = sb_global_env(sb);
    sb_value names = shows_globals ? sb_env_names(sb, global) : SB_NIL;
    for (; names != SB_NIL; names = sb_cdr(names))
        if (is_own_name(sb, global, sb_car(names)))
            sb_map_set(sb, album->given, sb_car(names), sb_lookup(sb, global, sb_car(names)));
    return album;
}

const char *album_frame_name(sb_interp *sb, struct album *album, sb_env *env) {
    if (env == sb_global_env(sb))
        return "g";
    if (!sb_map_get(album->frame_names, sb_from_env(env)))
        sb_map_set(sb, album->frame_names, sb_from_env(env),
                   sb_fixnum((intptr_t)++album->frame_count));
    return sb_format(sb, "f%V", sb_map_get(album->frame_names, sb_from_env(env)));
}

static sb_value ask_stand_in(sb_interp *sb, void *value) {
    sb_value handler = sb_dispatch(sb, sb_symbol("draw"), value, NULL);
    return handler ? sb_call(sb, handler, SB_ARGS(value)) : value;
}

/* The entry (`draw`, tag) lets a type of a plugin be drawn as another value. */
static sb_value stand_in(sb_interp *sb, sb_value value) {
    sb_result result = sb_try(sb, ask_stand_in, value);
    return result.status == SB_FAILED ? value : sb_rethrow(sb, result);
}

static bool has_own_printer(sb_interp *sb, sb_value value) {
    return sb_get(sb, "print", (sb_key){SB_KEY_TAG, sb_type_tag(sb_type_of(value)), NULL}) != NULL;
}

/* False for a value that is shown as text. */
static bool find_kind(sb_interp *sb, struct album *album, sb_value value, enum shape_kind *kind) {
    if (sb_to_env(value))
        *kind = FRAME;
    else if (sb_is_pair(value))
        *kind = PAIR;
    else if (sb_is_vector(value) && sb_vector_length(value) > 0)
        *kind = VECTOR;
    else if (sb_is_a(value, &sb_record_type) && !has_own_printer(sb, value))
        *kind = RECORD;
    else if (code_of(sb, album->codes, value))
        *kind = PROCEDURE;
    else
        return false;
    return true;
}

static size_t number_of(sb_interp *sb, struct album *album, sb_value value) {
    if (!sb_map_get(album->numbers, value))
        sb_map_set(sb, album->numbers, value, sb_fixnum((intptr_t)album->shape_count++));
    return (size_t)sb_fixnum_value(sb_map_get(album->numbers, value));
}

static struct shape *reach(sb_interp *sb, struct scene *scene, sb_value value,
                           struct shape *holder);

/* The parent is named first, since it was made first. */
static void title_frame(sb_interp *sb, struct scene *scene, struct shape *shape) {
    sb_env *env = sb_to_env(shape->value);
    sb_env *parent = sb_env_parent(env);
    const char *kind = env == sb_global_env(sb) ? "global" : "top level";
    if (parent) {
        shape->frame = reach(sb, scene, sb_from_env(parent), shape);
        kind = sb_format(sb, "[parent=%s]", album_frame_name(sb, scene->album, parent));
    }
    shape->title = sb_format(sb, "%s: %s", album_frame_name(sb, scene->album, env), kind);
}

/* The shape for a value, which is added if it is new; NULL if the value is to be text. */
static struct shape *reach(sb_interp *sb, struct scene *scene, sb_value value,
                           struct shape *holder) {
    struct shape *shape = sb_to_object(sb_map_get(scene->by_value, value));
    enum shape_kind kind = FRAME;
    if (!shape && !find_kind(sb, scene->album, value, &kind))
        return NULL;
    size_t distance = holder ? holder->distance + 1 : 0;
    if (scene->arrow_count == MOST_ARROWS ||
        (!shape && (scene->count == MOST_SHAPES || distance > MOST_DISTANCE))) {
        scene->is_cut = true;
        return NULL;
    }
    scene->arrow_count++;
    if (shape)
        return shape;
    shape = scene->shapes[scene->count++] = sb_allocate(sb, 1, sizeof *shape);
    *shape = (struct shape){.kind = kind,
                            .number = number_of(sb, scene->album, value),
                            .value = value,
                            .holder = holder,
                            .distance = distance};
    sb_map_set(sb, scene->by_value, value, sb_from_object(shape));
    if (kind == FRAME)
        title_frame(sb, scene, shape);
    return shape;
}

static void make_room(sb_interp *sb, struct shape *shape, size_t wanted, size_t most) {
    shape->slots = sb_allocate(sb, (wanted < most ? wanted : most) + 1, sizeof(struct slot));
}

static const char *slot_text(sb_interp *sb, struct album *album, sb_value value) {
    if (sb_is_pair(value) || sb_is_vector(value))
        return value_text(sb, value, REMAINDER_WIDTH);
    if (!sb_is_number(value))
        return value_text(sb, value, TEXT_WIDTH);
    if (!sb_map_get(album->digits, value))
        sb_map_set(sb, album->digits, value, sb_from_object(value_text(sb, value, TEXT_WIDTH)));
    return sb_to_object(sb_map_get(album->digits, value));
}

/* A name with no value is a keyword. */
static void add_slot(sb_interp *sb, struct scene *scene, struct shape *shape, sb_value name,
                     sb_value value) {
    struct slot slot = {.name = name ? value_text(sb, sb_strip(sb, name), TEXT_WIDTH) : NULL,
                        .is_empty_list = value == SB_NIL};
    slot.target = value ? reach(sb, scene, stand_in(sb, value), shape) : NULL;
    if (!slot.target)
        slot.text = value ? slot_text(sb, scene->album, value) : "macro";
    shape->slots[shape->slot_count++] = slot;
}

static void note_omitted(sb_interp *sb, struct scene *scene, struct shape *shape, size_t wanted) {
    if (wanted == shape->slot_count)
        return;
    scene->is_cut = true;
    struct slot note = {.name = "...",
                        .text = sb_format(sb, "%zu more", wanted - shape->slot_count)};
    shape->slots[shape->slot_count++] = note;
}

static bool is_shown(sb_interp *sb, const struct album *album, sb_env *env, sb_value name) {
    if (env != sb_global_env(sb))
        return is_own_name(sb, env, name);
    if (!album->given || !is_own_name(sb, env, name))
        return false;
    sb_value given = sb_map_get(album->given, name);
    return !given || given != sb_lookup(sb, env, name);
}

static void fill_frame(sb_interp *sb, struct scene *scene, struct shape *shape) {
    sb_env *env = sb_to_env(shape->value);
    sb_value names = sb_env_names(sb, env);
    make_room(sb, shape, (size_t)sb_list_length(names), MOST_NAMED_SLOTS);
    size_t wanted = 0;
    for (; names != SB_NIL; names = sb_cdr(names))
        if (is_shown(sb, scene->album, env, sb_car(names)) && wanted++ < MOST_NAMED_SLOTS)
            add_slot(sb, scene, shape, sb_car(names), sb_lookup(sb, env, sb_car(names)));
    note_omitted(sb, scene, shape, wanted);
}

static void fill_record(sb_interp *sb, struct scene *scene, struct shape *shape) {
    sb_args names = sb_list_to_args(sb, sb_record_field_names(shape->value));
    shape->title = value_text(sb, sb_type_tag(sb_type_of(shape->value)), TEXT_WIDTH);
    make_room(sb, shape, names.count, MOST_NAMED_SLOTS);
    for (size_t i = 0; i < names.count && i < MOST_NAMED_SLOTS; i++)
        add_slot(sb, scene, shape, names.at[i], sb_record_fields(shape->value)[i]);
    note_omitted(sb, scene, shape, names.count);
}

static void fill_cells(sb_interp *sb, struct scene *scene, struct shape *shape,
                       const sb_value *cells, size_t count) {
    make_room(sb, shape, count, MOST_ELEMENTS);
    for (size_t i = 0; i < count && i < MOST_ELEMENTS; i++)
        add_slot(sb, scene, shape, NULL, cells[i]);
    note_omitted(sb, scene, shape, count);
}

static void fill(sb_interp *sb, struct scene *scene, struct shape *shape) {
    sb_value value = shape->value;
    if (shape->kind == FRAME) {
        fill_frame(sb, scene, shape);
    } else if (shape->kind == RECORD) {
        fill_record(sb, scene, shape);
    } else if (shape->kind == PAIR) {
        fill_cells(sb, scene, shape, SB_ARGS(sb_car(value), sb_cdr(value)).at, 2);
    } else if (shape->kind == VECTOR) {
        fill_cells(sb, scene, shape, sb_vector_items(value), sb_vector_length(value));
    } else {
        sb_env *env = sb_describe(sb, value)->env;
        shape->code = code_of(sb, scene->album->codes, value);
        shape->frame = env ? reach(sb, scene, sb_from_env(env), shape) : NULL;
    }
}

struct scene *scene_make(sb_interp *sb, struct album *album, sb_value roots) {
    struct scene *scene = sb_allocate(sb, 1, sizeof *scene);
    scene->album = album;
    scene->by_value = sb_make_map(sb);
    for (; roots != SB_NIL; roots = sb_cdr(roots))
        reach(sb, scene, stand_in(sb, sb_car(roots)), NULL);
    for (size_t i = 0; i < scene->count; i++)
        fill(sb, scene, scene->shapes[i]);
    return scene;
}

const struct shape *scene_shape(sb_interp *sb, const struct scene *scene, sb_value value) {
    return sb_to_object(sb_map_get(scene->by_value, stand_in(sb, value)));
}

const char *scene_notes(sb_interp *sb, const struct scene *scene) {
    bool lacks_frame = false;
    for (size_t i = 0; i < scene->count; i++)
        lacks_frame |= scene->shapes[i]->kind == PROCEDURE && !scene->shapes[i]->frame;
    return sb_format(
        sb, "%s%s%s", scene->is_cut ? "Too much to draw: the rest is text, or is left out.\n" : "",
        scene->lacks_pending_frames ? "The frames of some pending calls are left out.\n" : "",
        lacks_frame && !scene->is_cut ? "Local frames are kept only in a run with --diagram.\n"
                                      : "");
}
