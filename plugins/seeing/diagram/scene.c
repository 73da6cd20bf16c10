/* Making a scene: a breadth-first walk, so that one huge value leaves room for the others. */
#include "scene.h"

#include "../drawn.h"
#include "text.h"

enum {
    MOST_ARROWS = 300,
    MOST_DISTANCE = 24,
    MOST_NAMED_SLOTS = 60,
    MOST_ELEMENTS = 20,
    MOST_STAND_INS = 4,
    TEXT_WIDTH = 40,
    RESULT_WIDTH = 16,
    /* For a list or a vector that there was no room to draw. */
    REMAINDER_WIDTH = 8
};

static bool is_own_name(sb_interp *sb, sb_env *env, sb_value name) {
    return sb_env_parent(env) || !sb_is_imported(sb, env, name);
}

struct album *album_make(sb_interp *sb, bool shows_globals) {
    struct album *album = sb_allocate(sb, 1, sizeof *album);
    *album = (struct album){.numbers = sb_make_map(sb),
                            .calls = calls_make(sb),
                            .codes = codes_make(sb),
                            .given = shows_globals ? sb_make_map(sb) : NULL};
    sb_env *global = sb_global_env(sb);
    sb_value names = shows_globals ? sb_env_names(sb, global) : SB_NIL;
    for (; names != SB_NIL; names = sb_cdr(names))
        if (is_own_name(sb, global, sb_car(names)))
            sb_map_set(sb, album->given, sb_car(names), sb_lookup(sb, global, sb_car(names)));
    return album;
}

static sb_value ask_drawing(sb_interp *sb, void *value) {
    return drawn(sb, value);
}

/* The entry (`draw`, tag) gives another value to draw in the place of one, or as several values the
 * names and parts of a box. This gives the value to draw, and the list of any such parts. */
static sb_value stand_in(sb_interp *sb, struct album *album, sb_value value, sb_value *parts) {
    *parts = NULL;
    /* What stands in may have a stand-in itself, as a forced thunk of a lazy procedure does. */
    for (int i = 0; i < MOST_STAND_INS; i++) {
        sb_result result = sb_try(sb, ask_drawing, value);
        sb_value answer = result.status == SB_FAILED ? value : sb_rethrow(sb, result);
        sb_args values = sb_values_of(&answer);
        if (answer != value && values.count >= 2)
            *parts = sb_args_to_list(sb, values);
        if (answer == value || *parts)
            break;
        value = answer;
    }
    sb_env *env = sb_to_env(value);
    return env ? sb_from_env(shown_frame(sb, album->calls, env)) : value;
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

/* The parent is reached first, since it was made first. */
static void title_frame(sb_interp *sb, struct scene *scene, struct shape *shape) {
    struct calls *calls = scene->album->calls;
    sb_env *env = sb_to_env(shape->value);
    sb_env *parent = sb_env_parent(env);
    const char *kind = env == sb_global_env(sb) ? "global" : "top level";
    if (parent) {
        shape->frame = reach(sb, scene, sb_from_env(parent), shape);
        kind = sb_format(sb, "[parent=%s]", frame_name(sb, calls, parent));
    }
    shape->call = env == sb_global_env(sb) ? NULL : call_of(sb, calls, env);
    if (shape->call && shape->call->name)
        kind =
            sb_format(sb, "%s %s", value_text(sb, sb_symbol(shape->call->name), TEXT_WIDTH), kind);
    shape->title = sb_format(sb, "%s: %s", frame_name(sb, calls, env), kind);
}

static struct shape *add_shape(sb_interp *sb, struct scene *scene, struct shape model) {
    struct shape *shape = scene->shapes[scene->count++] = sb_allocate(sb, 1, sizeof *shape);
    *shape = model;
    shape->number = number_of(sb, scene->album, shape->value);
    sb_map_set(sb, scene->by_value, shape->value, sb_from_object(shape));
    return shape;
}

/* The shape for a value, which is added if it is new; NULL if the value is to be text. */
static struct shape *reach(sb_interp *sb, struct scene *scene, sb_value value,
                           struct shape *holder) {
    struct shape model = {.kind = RECORD,
                          .arrows_in = 1,
                          .holder = holder,
                          .distance = holder ? holder->distance + 1 : 0};
    model.value = stand_in(sb, scene->album, value, &model.parts);
    struct shape *shape = sb_to_object(sb_map_get(scene->by_value, model.value));
    if (!shape && !model.parts && !find_kind(sb, scene->album, model.value, &model.kind))
        return NULL;
    if (scene->arrow_count == MOST_ARROWS ||
        (!shape && (scene->count == MOST_SHAPES || model.distance > MOST_DISTANCE))) {
        scene->is_cut = true;
        return NULL;
    }
    scene->arrow_count++;
    if (shape) {
        shape->arrows_in++;
        /* A pending frame may have been reached already, as the parent of another. */
        shape->distance = holder ? shape->distance : 0;
        return shape;
    }
    shape = add_shape(sb, scene, model);
    if (shape->kind == FRAME)
        title_frame(sb, scene, shape);
    return shape;
}

/* There is room for two more: a note of what is left out, and a frame's result. */
static void make_room(sb_interp *sb, struct shape *shape, size_t wanted, size_t most) {
    shape->slots = sb_allocate(sb, (wanted < most ? wanted : most) + 2, sizeof(struct slot));
}

static const char *name_text(sb_interp *sb, sb_value name) {
    return value_text(sb, sb_strip(sb, name), TEXT_WIDTH);
}

static struct slot *add_text_slot(struct shape *shape, const char *name, const char *text) {
    shape->slots[shape->slot_count] = (struct slot){.name = name, .text = text};
    return &shape->slots[shape->slot_count++];
}

/* A name with no value is a keyword. */
static struct slot *add_slot(sb_interp *sb, struct scene *scene, struct shape *shape, sb_value name,
                             sb_value value) {
    struct slot *slot = add_text_slot(shape, name ? name_text(sb, name) : NULL, "macro");
    if (!value)
        return slot;
    slot->is_empty_list = value == SB_NIL;
    slot->target = reach(sb, scene, value, shape);
    bool is_remainder = sb_is_pair(value) || sb_is_vector(value);
    if (name && sb_to_env(value))
        slot->text = frame_name(sb, scene->album->calls, sb_to_env(value));
    else
        slot->text =
            slot->target ? "" : value_text(sb, value, is_remainder ? REMAINDER_WIDTH : TEXT_WIDTH);
    return slot;
}

static void note_omitted(sb_interp *sb, struct scene *scene, struct shape *shape, size_t wanted) {
    if (wanted == shape->slot_count)
        return;
    scene->is_cut = true;
    add_text_slot(shape, "...", sb_format(sb, "%zu more", wanted - shape->slot_count));
}

static bool is_shown(sb_interp *sb, const struct album *album, sb_env *env, sb_value name) {
    if (env != sb_global_env(sb))
        return is_own_name(sb, env, name);
    if (!album->given || !is_own_name(sb, env, name))
        return false;
    sb_value given = sb_map_get(album->given, name);
    return !given || given != sb_lookup(sb, env, name);
}

static void add_result(sb_interp *sb, struct scene *scene, struct shape *shape, sb_value result) {
    struct slot *slot;
    if (result == SB_UNSPECIFIED)
        slot = add_text_slot(shape, "returned", "no value");
    else if (shape->distance == 0)
        slot = add_slot(sb, scene, shape, sb_symbol("returned"), result);
    else if (!sb_is_pair(result) && sb_is_procedure(sb, result))
        slot = add_text_slot(shape, "returned", "a procedure");
    else
        slot = add_text_slot(shape, "returned", value_text(sb, result, RESULT_WIDTH));
    slot->is_result = true;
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
    if (shape->call && shape->call->outcome && shape->call->outcome->value)
        add_result(sb, scene, shape, shape->call->outcome->value);
}

static void fill_parts(sb_interp *sb, struct scene *scene, struct shape *shape) {
    sb_args parts = sb_list_to_args(sb, shape->parts);
    make_room(sb, shape, parts.count / 2, MOST_NAMED_SLOTS);
    for (size_t i = 0; i + 1 < parts.count && i / 2 < MOST_NAMED_SLOTS; i += 2) {
        sb_value part = parts.at[i + 1];
        if (parts.at[i] == sb_symbol("expression"))
            add_text_slot(shape, "", expression_text(sb, part, sb_position_of(part), TEXT_WIDTH));
        else
            add_slot(sb, scene, shape, parts.at[i], part);
    }
    note_omitted(sb, scene, shape, parts.count / 2);
}

static void fill_fields(sb_interp *sb, struct scene *scene, struct shape *shape) {
    sb_args names = sb_list_to_args(sb, sb_record_field_names(shape->value));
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
        /* A plugin's private type has a name that starts with a percent sign. */
        const char *tag = name_text(sb, sb_type_tag(sb_type_of(value)));
        shape->title = sb_format(sb, "%s", tag + (shape->parts && *tag == '%'));
        (shape->parts ? fill_parts : fill_fields)(sb, scene, shape);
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
        reach(sb, scene, sb_car(roots), NULL);
    for (size_t i = 0; i < scene->count; i++)
        fill(sb, scene, scene->shapes[i]);
    return scene;
}

/* `grid` is `(title row ...)`, with a string for each cell. */
static void add_grid(sb_interp *sb, struct scene *scene, sb_value grid) {
    const char *title = sb_string_text(sb, sb_car(grid), NULL);
    sb_args rows = sb_list_to_args(sb, sb_cdr(grid));
    struct shape *shape = add_shape(sb, scene,
                                    (struct shape){.kind = GRID,
                                                   .value = sb_symbol(title),
                                                   .title = title,
                                                   .columns = (size_t)sb_list_length(rows.at[0])});
    make_room(sb, shape, rows.count * shape->columns, SIZE_MAX);
    for (size_t i = 0; i < rows.count; i++)
        for (sb_value cells = rows.at[i]; cells != SB_NIL; cells = sb_cdr(cells))
            add_text_slot(shape, NULL, sb_string_text(sb, sb_car(cells), NULL));
}

void scene_add_grids(sb_interp *sb, struct scene *scene) {
    /* The entry is there only once the program has used `put` or `get`. */
    sb_value handler = sb_get(sb, "draw", sb_tag("table"));
    sb_value grids = handler ? sb_call(sb, handler, SB_NO_ARGS) : SB_NIL;
    for (; grids != SB_NIL && scene->count < MOST_SHAPES; grids = sb_cdr(grids))
        add_grid(sb, scene, sb_car(grids));
}

const struct shape *scene_shape(sb_interp *sb, const struct scene *scene, sb_value value) {
    sb_value parts;
    const struct shape *shape =
        sb_to_object(sb_map_get(scene->by_value, stand_in(sb, scene->album, value, &parts)));
    return shape && shape->kind != GRID ? shape : NULL;
}

const char *scene_notes(sb_interp *sb, const struct scene *scene) {
    bool lacks_frame = false;
    for (size_t i = 0; i < scene->count; i++)
        lacks_frame |= scene->shapes[i]->kind == PROCEDURE && !scene->shapes[i]->frame;
    return sb_format(
        sb, "%s%s%s%s",
        scene->is_cut ? "Too much to draw: the rest is text, or is left out.\n" : "",
        scene->lacks_pending_frames ? "The frames of some pending calls are left out.\n" : "",
        scene->lacks_finished_frames ? "Only the first of the finished frames are kept.\n" : "",
        lacks_frame && !scene->is_cut ? "Local frames are kept only in a run with --diagram.\n"
                                      : "");
}
