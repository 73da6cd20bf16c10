/* The turtle of Berkeley's CS61A, drawing to SVG. It starts in the middle, facing up. */
#include "colours.h"
#include "svg.h"

enum {
    SCREEN_SIZE = 1000
};

struct turtle {
    /* A port that gathers the SVG elements, or NULL until the turtle is first used. */
    sb_value drawing;
    /* A port that gathers the outline to fill, between `begin_fill` and `end_fill`. */
    sb_value outline;
    point at;
    /* Degrees clockwise from up. */
    double heading;
    bool pen_down;
    bool shown;
    /* Whether the drawing has changed since it was last written to a file. */
    bool is_unsaved;
    intptr_t pixel_size;
    const char *colour;
    const char *background;
};

static struct turtle *turtle_state(sb_interp *sb) {
    static const char key;
    return sb_state(sb, &key, sizeof(struct turtle));
}

static struct turtle *the_turtle(sb_interp *sb) {
    struct turtle *turtle = turtle_state(sb);
    if (!turtle->drawing)
        *turtle = (struct turtle){.drawing = sb_open_output_bytes(sb, 0),
                                  .pen_down = true,
                                  .shown = true,
                                  .pixel_size = 1,
                                  .colour = "black",
                                  .background = "white"};
    return turtle;
}

/* The port to add to the drawing by. */
static sb_value ink(struct turtle *turtle) {
    turtle->is_unsaved = true;
    return turtle->drawing;
}

static point ahead(point from, double heading, double distance) {
    double radians = heading * M_PI / 180;
    return (point){from.x + distance * sin(radians), from.y + distance * cos(radians)};
}

/* Moves along one path command, such as `L`, which the end point completes. */
static sb_value travel(sb_interp *sb, const char *command, point to) {
    struct turtle *turtle = the_turtle(sb);
    if (turtle->pen_down) {
        write_point(sb, ink(turtle), "<path d=\"M", turtle->at);
        write_point(sb, turtle->drawing, command, to);
        sb_printf(sb, turtle->drawing, "\" stroke=\"%s\"/>\n", turtle->colour);
    }
    if (turtle->outline)
        write_point(sb, turtle->outline, command, to);
    turtle->at = to;
    return SB_UNSPECIFIED;
}

static sb_value advance(sb_interp *sb, double distance) {
    struct turtle *turtle = the_turtle(sb);
    return travel(sb, "L", ahead(turtle->at, turtle->heading, distance));
}

static sb_value face(sb_interp *sb, double heading) {
    the_turtle(sb)->heading = fmod(heading, 360);
    return SB_UNSPECIFIED;
}

static sb_value forward(sb_interp *sb, sb_args args) {
    return advance(sb, coordinate_arg(sb, args, 0));
}

static sb_value backward(sb_interp *sb, sb_args args) {
    return advance(sb, -coordinate_arg(sb, args, 0));
}

static sb_value left(sb_interp *sb, sb_args args) {
    return face(sb, the_turtle(sb)->heading - coordinate_arg(sb, args, 0));
}

static sb_value right(sb_interp *sb, sb_args args) {
    return face(sb, the_turtle(sb)->heading + coordinate_arg(sb, args, 0));
}

static sb_value set_heading(sb_interp *sb, sb_args args) {
    return face(sb, coordinate_arg(sb, args, 0));
}

static sb_value set_position(sb_interp *sb, sb_args args) {
    return travel(sb, "L", (point){coordinate_arg(sb, args, 0), coordinate_arg(sb, args, 1)});
}

/* One SVG arc cannot be a whole circle, so this goes a quarter turn at a time. */
static sb_value circle(sb_interp *sb, sb_args args) {
    double radius = coordinate_arg(sb, args, 0);
    double extent = args.count > 1 ? coordinate_arg(sb, args, 1) : 360;
    if (fabs(extent) > 360)
        extent = copysign(360, extent) + fmod(extent, 360);
    struct turtle *turtle = the_turtle(sb);
    point centre = ahead(turtle->at, turtle->heading - 90, radius);
    double leftward = radius < 0 ? -extent : extent;
    const char *arc = sb_format(sb, "A%.10g %.10g 0 0 %d ", tidy(fabs(radius)), tidy(fabs(radius)),
                                leftward > 0 ? 1 : 0);
    int pieces = (int)ceil(fabs(extent) / 90);
    for (int piece = 0; piece < pieces; piece++) {
        face(sb, turtle->heading - leftward / pieces);
        travel(sb, arc, ahead(centre, turtle->heading + 90, radius));
    }
    return SB_UNSPECIFIED;
}

static sb_value pen_up(sb_interp *sb, SB_UNUSED sb_args args) {
    the_turtle(sb)->pen_down = false;
    return SB_UNSPECIFIED;
}

static sb_value pen_down(sb_interp *sb, SB_UNUSED sb_args args) {
    the_turtle(sb)->pen_down = true;
    return SB_UNSPECIFIED;
}

static sb_value show_turtle(sb_interp *sb, SB_UNUSED sb_args args) {
    the_turtle(sb)->shown = true;
    return SB_UNSPECIFIED;
}

static sb_value hide_turtle(sb_interp *sb, SB_UNUSED sb_args args) {
    the_turtle(sb)->shown = false;
    return SB_UNSPECIFIED;
}

static sb_value clear(sb_interp *sb, SB_UNUSED sb_args args) {
    the_turtle(sb)->drawing = sb_open_output_bytes(sb, 0);
    the_turtle(sb)->is_unsaved = false;
    return SB_UNSPECIFIED;
}

static sb_value set_colour(sb_interp *sb, sb_args args) {
    const char *colour = colour_arg(sb, args, 0);
    the_turtle(sb)->colour = colour;
    return SB_UNSPECIFIED;
}

static sb_value set_background(sb_interp *sb, sb_args args) {
    const char *colour = colour_arg(sb, args, 0);
    the_turtle(sb)->background = colour;
    return SB_UNSPECIFIED;
}

static sb_value rgb(sb_interp *sb, sb_args args) {
    int levels[3];
    for (size_t index = 0; index < SB_COUNT(levels); index++) {
        double intensity = sb_real_arg(sb, args, index);
        if (!(intensity >= 0 && intensity <= 1))
            sb_wrong_type(sb, args, index, "an intensity from 0 to 1");
        levels[index] = (int)(intensity * 255);
    }
    return sb_string(sb, sb_format(sb, "#%02x%02x%02x", levels[0], levels[1], levels[2]));
}

static sb_value begin_fill(sb_interp *sb, SB_UNUSED sb_args args) {
    struct turtle *turtle = the_turtle(sb);
    turtle->outline = sb_open_output_bytes(sb, 0);
    write_point(sb, turtle->outline, "M", turtle->at);
    return SB_UNSPECIFIED;
}

static sb_value end_fill(sb_interp *sb, SB_UNUSED sb_args args) {
    struct turtle *turtle = the_turtle(sb);
    if (!turtle->outline)
        return SB_UNSPECIFIED;
    sb_write_text(sb, ink(turtle), "<path d=\"");
    write_gathered(sb, turtle->drawing, turtle->outline);
    sb_printf(sb, turtle->drawing, "Z\" fill=\"%s\" fill-rule=\"evenodd\"/>\n", turtle->colour);
    turtle->outline = NULL;
    return SB_UNSPECIFIED;
}

static sb_value pixel(sb_interp *sb, sb_args args) {
    struct turtle *turtle = the_turtle(sb);
    int size = (int)turtle->pixel_size;
    point corner = {coordinate_arg(sb, args, 0) * size, coordinate_arg(sb, args, 1) * size};
    const char *colour = colour_arg(sb, args, 2);
    write_point(sb, ink(turtle), "<path d=\"M", corner);
    sb_printf(sb, turtle->drawing, "h%dv%dh-%dZ\" fill=\"%s\" shape-rendering=\"crispEdges\"/>\n",
              size, size, size, colour);
    return SB_UNSPECIFIED;
}

static sb_value set_pixel_size(sb_interp *sb, sb_args args) {
    intptr_t size = sb_integer_arg(sb, args, 0, 1, INT32_MAX);
    the_turtle(sb)->pixel_size = size;
    return SB_UNSPECIFIED;
}

static sb_value screen_size(sb_interp *sb, SB_UNUSED sb_args args) {
    return sb_fixnum(SCREEN_SIZE / the_turtle(sb)->pixel_size);
}

static sb_value speed(sb_interp *sb, sb_args args) {
    sb_real_arg(sb, args, 0);
    return SB_UNSPECIFIED;
}

static void write_arrowhead(sb_interp *sb, sb_value port, const struct turtle *turtle) {
    write_point(sb, port, "<path d=\"M", turtle->at);
    write_point(sb, port, "L", ahead(turtle->at, turtle->heading - 115, 8));
    write_point(sb, port, "L", ahead(turtle->at, turtle->heading, 9));
    write_point(sb, port, "L", ahead(turtle->at, turtle->heading + 115, 8));
    sb_write_text(sb, port, "Z\" fill=\"black\"/>\n");
}

static void save(sb_interp *sb, const char *path) {
    struct turtle *turtle = the_turtle(sb);
    sb_value port = sb_open_output_bytes(sb, 0);
    open_svg(sb, port, -SCREEN_SIZE / 2, SCREEN_SIZE, turtle->background);
    write_gathered(sb, port, turtle->drawing);
    if (turtle->shown)
        write_arrowhead(sb, port, turtle);
    close_svg(sb, port);
    save_svg(sb, path, sb_output_bytes(sb, port, NULL));
    turtle->is_unsaved = false;
}

/* The course's programs give the name without an ending. */
static sb_value save_to_file(sb_interp *sb, sb_args args) {
    const char *path = sb_text_arg(sb, args, 0);
    const char *ending = strrchr(path, '.');
    save(sb, ending && strcmp(ending, ".svg") == 0 ? path : sb_format(sb, "%s.svg", path));
    return SB_UNSPECIFIED;
}

static sb_value exit_on_click(sb_interp *sb, SB_UNUSED sb_args args) {
    if (!turtle_state(sb)->drawing)
        return SB_UNSPECIFIED;
    save(sb, "turtle.svg");
    turtle_state(sb)->drawing = NULL;
    sb_flush(sb, sb_current_port(sb, SB_OUTPUT));
    sb_write_text(sb, sb_current_port(sb, SB_ERROR_OUTPUT), "The drawing is in turtle.svg.\n");
    return SB_UNSPECIFIED;
}

static sb_value save_if_unsaved(sb_interp *sb, sb_args args) {
    return turtle_state(sb)->is_unsaved ? exit_on_click(sb, args) : SB_UNSPECIFIED;
}

static const sb_primitive saver = {"turtle", save_if_unsaved, "", "Saves what is not saved yet."};

static const sb_primitive primitives[] = {
    {"forward", forward, "distance", "Moves the turtle ahead."},
    {"fd", forward, "distance", "Short for forward."},
    {"backward", backward, "distance", "Moves the turtle back, without turning it."},
    {"back", backward, "distance", "Short for backward."},
    {"bk", backward, "distance", "Short for backward."},
    {"left", left, "degrees", "Turns the turtle counterclockwise."},
    {"lt", left, "degrees", "Short for left."},
    {"right", right, "degrees", "Turns the turtle clockwise."},
    {"rt", right, "degrees", "Short for right."},
    {"circle", circle, "radius [degrees]",
     "Moves round a centre to the turtle's left, or to its right for a negative radius."},
    {"setposition", set_position, "x y", "Moves the turtle to a point, without turning it."},
    {"setpos", set_position, "x y", "Short for setposition."},
    {"goto", set_position, "x y", "Another name for setposition."},
    {"setheading", set_heading, "degrees", "Points the turtle, clockwise from straight up."},
    {"seth", set_heading, "degrees", "Short for setheading."},
    {"penup", pen_up, "", "Makes the turtle move without drawing."},
    {"pu", pen_up, "", "Short for penup."},
    {"pendown", pen_down, "", "Makes the turtle draw as it moves."},
    {"pd", pen_down, "", "Short for pendown."},
    {"showturtle", show_turtle, "", "Puts the turtle itself in the drawing."},
    {"st", show_turtle, "", "Short for showturtle."},
    {"hideturtle", hide_turtle, "", "Leaves the turtle itself out of the drawing."},
    {"ht", hide_turtle, "", "Short for hideturtle."},
    {"clear", clear, "", "Erases the drawing. The turtle stays as it is."},
    {"color", set_colour, "colour", "Sets the colour of lines and fills."},
    {"bgcolor", set_background, "colour", "Sets the colour of the background."},
    {"rgb", rgb, "red green blue", "The colour with three intensities from 0 to 1."},
    {"begin_fill", begin_fill, "", "Starts the outline of a shape to fill."},
    {"end_fill", end_fill, "", "Fills the shape that was outlined since begin_fill."},
    {"pixel", pixel, "x y colour", "Fills one square of the grid of pixels."},
    {"pixelsize", set_pixel_size, "size", "Sets the side of the squares that pixel fills."},
    {"screen_width", screen_size, "", "The width of the drawing, in pixels of the present size."},
    {"screen_height", screen_size, "", "The height of the drawing, in pixels of the present size."},
    {"speed", speed, "level", "Has no effect, as the drawing is not animated."},
    {"save-to-file", save_to_file, "name", "Writes the drawing to NAME.svg."},
    {"exitonclick", exit_on_click, "", "Writes the drawing to turtle.svg, and starts afresh."},
};

static void install(sb_interp *sb) {
    sb_define_primitives(sb, primitives, SB_COUNT(primitives));
    sb_value others = sb_setting(sb, "at-end");
    sb_set_setting(sb, "at-end",
                   sb_cons(sb, sb_make_primitive(sb, &saver, NULL), others ? others : SB_NIL));
}

SB_PLUGIN(.name = "turtle", .description = "Turtle graphics, drawn to SVG.", .install = install);
