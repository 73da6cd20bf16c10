/* --diagram and (draw value file): environment diagrams, and boxes and pointers. */
#include "film.h"
#include "graph.h"
#include "page.h"
#include "pending.h"
#include <string.h>

enum {
    MOST_PENDING_FRAMES = 9,
    CAPTION_WIDTH = 120
};

enum format {
    SVG,
    DOT,
    HTML,
    UNKNOWN
};

struct diagram {
    enum format format;
    /* It is opened at the start: a wrong path is then known at once, and no sandbox refuses it. */
    sb_value file;
    struct album *album;
    /* For a page: its fixed part, and the steps. */
    const char *page;
    struct film *film;
    /* The innermost event that was last left without a value, and its frame if that lay deeper than
     * events are reported. */
    const sb_event *failed;
    sb_env *failed_deeper;
    bool is_unwinding;
};

static struct diagram *diagram_of(sb_interp *sb) {
    static const char key;
    return sb_state(sb, &key, sizeof(struct diagram));
}

static enum format format_of(const char *path) {
    static const char *const extensions[] = {[SVG] = ".svg", [DOT] = ".dot", [HTML] = ".html"};
    const char *extension = strrchr(path, '.');
    enum format format = SVG;
    while (format != UNKNOWN && (!extension || strcasecmp(extension, extensions[format]) != 0))
        format++;
    return format;
}

static void enter(sb_interp *sb, sb_event *event) {
    struct diagram *diagram = diagram_of(sb);
    diagram->is_unwinding = false;
    if (diagram->film)
        film_enter(sb, diagram->film, event);
}

static void leave(sb_interp *sb, sb_event *event, sb_value value) {
    struct diagram *diagram = diagram_of(sb);
    if (!value && !diagram->is_unwinding) {
        diagram->failed = event;
        diagram->failed_deeper =
            event->depth + 1 == SB_MOST_PENDING_EVENTS ? sb_newest_observed_env(sb) : NULL;
    } else if (value && event->depth == 0) {
        diagram->failed = NULL;
        diagram->failed_deeper = NULL;
    }
    if (diagram->film && (value || !diagram->is_unwinding))
        film_leave(sb, diagram->film, event, value);
    diagram->is_unwinding = !value;
}

static const sb_observer observer = {.enter = enter, .leave = leave};

static sb_value start_diagram(sb_interp *sb, sb_args args) {
    const char *path = sb_text_arg(sb, args, 0);
    struct diagram diagram = {.format = format_of(path)};
    sb_check_access(sb, "draw a diagram");
    if (diagram.format == UNKNOWN)
        sb_error_of_kind(sb, "error",
                         "cannot tell what kind of diagram %s is to be\n"
                         "Give it a name that ends in .svg, .dot or .html.",
                         path);
    /* A missing Graphviz is better known before a long run than after it. */
    if (diagram.format == SVG)
        graphviz_svg(sb, "digraph {}");
    diagram.page = diagram.format == HTML ? page_read(sb) : NULL;
    diagram.file = sb_open_file(sb, path, SB_PORT_OUTPUT);
    diagram.album = album_make(sb, true);
    diagram.film = diagram.page ? film_start(sb, diagram.album) : NULL;
    *diagram_of(sb) = diagram;
    sb_add_observer(sb, &observer);
    return SB_UNSPECIFIED;
}

static const char *picture_text(sb_interp *sb, enum format format, const char *graph) {
    return format == SVG ? graphviz_svg(sb, graph) : graph;
}

/* The first line of an error's report, cut to fit under a picture. */
static const char *error_line(sb_interp *sb, sb_value error) {
    sb_position position = sb_error_info_of(error)->position;
    const char *text = sb_error_text(sb, error);
    sb_value line = sb_string_sized(sb, text, strcspn(text, "\n"));
    bool is_long = sb_string_length(line) > CAPTION_WIDTH;
    return sb_format(
        sb, "Error%s: %V%s",
        position.source ? sb_format(sb, " at line %zu", sb_position_line(position)) : "",
        is_long ? sb_substring(sb, line, 0, CAPTION_WIDTH) : line, is_long ? "..." : "");
}

static sb_value finish_diagram(sb_interp *sb, sb_args args) {
    struct diagram diagram = *diagram_of(sb);
    if (!diagram.file)
        sb_error(sb, "no diagram has been started");
    *diagram_of(sb) = (struct diagram){0};
    sb_remove_observer(sb, &observer);
    const sb_error_info *error = sb_error_info_of(args.at[0]);
    struct pending_frames pending =
        pending_frames(sb, error ? diagram.failed : NULL, error ? diagram.failed_deeper : NULL,
                       MOST_PENDING_FRAMES);
    struct scene *scene = scene_make(sb, diagram.album, pending.frames);
    scene->lacks_pending_frames = pending.is_cut;
    const struct shape *current =
        error ? scene_shape(sb, scene, sb_from_env(pending.current)) : NULL;
    const char *fault = error ? error_line(sb, args.at[0]) : NULL;
    if (diagram.film) {
        sb_position position = error ? error->position : (sb_position){0};
        page_write(sb, diagram.file, diagram.page,
                   film_finish(sb, diagram.film, scene, current, fault, position));
    } else {
        const char *graph =
            graph_text(sb, scene, current, fault ? sb_format(sb, "%s\n", fault) : "");
        sb_write_text(sb, diagram.file, picture_text(sb, diagram.format, graph));
    }
    sb_close_port(sb, diagram.file);
    return SB_UNSPECIFIED;
}

static sb_value draw(sb_interp *sb, sb_args args) {
    const char *path = sb_text_arg(sb, args, 1);
    enum format format = format_of(path);
    sb_check_access(sb, "draw to a file");
    if (format != SVG && format != DOT)
        sb_wrong_type(sb, args, 1, "a file name that ends in .svg or .dot");
    sb_value value = args.at[0];
    struct album *album = album_make(sb, false);
    if (sb_to_env(value))
        album->given = sb_make_map(sb);
    const struct scene *scene = scene_make(sb, album, sb_list(sb, 1, value));
    const char *caption =
        scene->count ? "" : sb_format(sb, "%s\n", value_text(sb, value, CAPTION_WIDTH));
    const char *picture = picture_text(sb, format, graph_text(sb, scene, NULL, caption));
    sb_value file = sb_open_file(sb, path, SB_PORT_OUTPUT);
    sb_write_text(sb, file, picture);
    sb_close_port(sb, file);
    return SB_UNSPECIFIED;
}

static const sb_primitive primitives[] = {
    {"draw", draw, "value file", "Draws a value as boxes and pointers, to an .svg or .dot file."},
    {"start-diagram", start_diagram, "file",
     "Watches the code that is read from now on, for an .svg, .dot or .html file."},
    {"finish-diagram", finish_diagram, "error",
     "Writes that file, for the end of a run: an error object, or #f."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
}

SB_PLUGIN(.name = "diagram", .description = "Draws environments and data, for --diagram and draw.",
          .install = install);
