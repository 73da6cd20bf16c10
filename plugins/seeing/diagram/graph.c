/* Writes a scene for Graphviz, in the manner of the book's figures: frames above their children, a
 * list along a row, and what a variable or a car points to below it. */
#include "graph.h"

enum {
    CELL_SIZE = 26,
    /* The least widths of a global variable's column. They leave room for what hangs below. */
    DATA_COLUMN = 130,
    PROCEDURE_COLUMN = 190
};

/* Graphviz 2.43 mixes up the attributes of an edge within a row unless they were all declared
 * beforehand, in alphabetical order. */
static const char heading[] =
    "digraph diagram {\n"
    "graph [fontname=monospace fontsize=12 labeljust=l nodesep=0.35 ranksep=0.45 pad=0.15\n"
    "       mclimit=4 nslimit=20]\n"
    "node [fontname=monospace fontsize=12 shape=plain]\n"
    "edge [arrowhead=normal arrowsize=0.7 arrowtail=dot constraint=true dir=both headclip=true\n"
    "      headport=\"\" tailclip=false tailport=\"\" weight=1]\n";

struct graph {
    sb_interp *sb;
    sb_value port;
    const struct scene *scene;
    /* From a pair to the shape of the one before it in its row. */
    sb_map *left_of;
};

static bool is_allowed_in_xml(uint32_t code) {
    return code >= ' ' && code != 0xFFFE && code != 0xFFFF;
}

/* Graphviz gives a backslash a meaning even here, refuses text that is only `]`, and drops spaces
 * at the start of a line. */
static void write_text(const struct graph *graph, const char *text) {
    sb_interp *sb = graph->sb;
    sb_value string = sb_string(sb, *text ? text : " ");
    bool starts_line = true;
    for (size_t i = 0; i < sb_string_length(string); i++) {
        uint32_t code = sb_string_ref(string, i) == '\t' ? ' ' : sb_string_ref(string, i);
        if (code == '\n')
            sb_write_text(sb, graph->port, "<br align=\"left\"/>");
        else if (code == '\\')
            sb_write_text(sb, graph->port, "\\\\");
        else if (code == ' ' && starts_line)
            sb_write_text(sb, graph->port, "&#160;");
        else if (code == '&' || code == '<' || code == '>' || (code == ']' && starts_line))
            sb_printf(sb, graph->port, "&#%d;", (int)code);
        else
            sb_write_character(sb, graph->port, is_allowed_in_xml(code) ? code : 0xFFFD);
        starts_line = code == '\n' || (starts_line && code == ' ');
    }
}

static void write_cell(const struct graph *graph, const char *attributes, const char *text) {
    sb_printf(graph->sb, graph->port, "<td %s>", attributes);
    write_text(graph, text);
    sb_write_text(graph->sb, graph->port, "</td>");
}

static void write_markup(const struct graph *graph, const char *markup) {
    sb_write_text(graph->sb, graph->port, markup);
}

static size_t count_arrows(const struct shape *shape) {
    size_t count = 0;
    for (size_t i = 0; i < shape->slot_count; i++)
        count += shape->slots[i].target != NULL;
    return count;
}

static void write_text_slots(const struct graph *graph, const struct shape *shape) {
    write_markup(graph, "\n  <tr><td align=\"left\"><table border=\"0\" cellspacing=\"0\">");
    for (size_t i = 0; i < shape->slot_count; i++) {
        const struct slot *slot = &shape->slots[i];
        if (slot->target)
            continue;
        write_markup(graph, "\n    <tr>");
        write_cell(graph, "align=\"left\"", sb_format(graph->sb, "%s: %s", slot->name, slot->text));
        write_markup(graph, "</tr>");
    }
    write_markup(graph, "</table></td></tr>");
}

/* A slot's arrow leaves from port `sN`, and arrows from what hangs below come back to `backN`. */
static void write_column(const struct graph *graph, const struct shape *shape, size_t index) {
    sb_interp *sb = graph->sb;
    const struct slot *slot = &shape->slots[index];
    int width = 2 * CELL_SIZE;
    if (shape->value == sb_from_env(sb_global_env(sb)))
        width = slot->target->kind == PROCEDURE ? PROCEDURE_COLUMN : DATA_COLUMN;
    write_markup(graph, "\n    <td><table border=\"0\" cellspacing=\"0\" cellpadding=\"0\"><tr>");
    write_cell(graph, "colspan=\"2\" align=\"left\" cellpadding=\"6\"",
               sb_format(sb, "%s:", slot->name));
    sb_printf(sb, graph->port,
              "</tr><tr><td port=\"s%zu\" width=\"%d\" height=\"1\" fixedsize=\"true\" "
              "align=\"left\"></td><td port=\"back%zu\" rowspan=\"2\" width=\"%d\"></td></tr>"
              "<tr><td height=\"14\"></td></tr></table></td>",
              index, CELL_SIZE, index, width - CELL_SIZE);
}

/* The columns are in the order of their targets, as Graphviz will place those, or arrows cross. */
static void write_arrow_slots(const struct graph *graph, const struct shape *shape) {
    write_markup(graph, "\n  <tr><td cellpadding=\"0\">"
                        "<table border=\"0\" cellspacing=\"0\" cellpadding=\"0\"><tr>");
    for (size_t target = 0; target < graph->scene->count; target++)
        for (size_t i = 0; i < shape->slot_count; i++)
            if (shape->slots[i].target == graph->scene->shapes[target])
                write_column(graph, shape, i);
    write_markup(graph, "</tr></table></td></tr>");
}

static void write_table(const struct graph *graph, const struct shape *shape, bool is_current) {
    bool is_frame = shape->kind == FRAME;
    sb_printf(graph->sb, graph->port,
              "<table %s cellborder=\"0\" cellspacing=\"0\" cellpadding=\"4\" bgcolor=\"%s\"><tr>",
              is_current ? "border=\"2\" color=\"#c0392b\"" : "border=\"1\"",
              is_frame ? "#f1f6fc" : "#f6fbf2");
    write_cell(graph,
               is_frame ? "port=\"top\" align=\"left\" bgcolor=\"#cfe0f5\""
                        : "port=\"top\" align=\"left\" bgcolor=\"#dcedcf\"",
               shape->title);
    write_markup(graph, "</tr>");
    if (count_arrows(shape) < shape->slot_count)
        write_text_slots(graph, shape);
    if (count_arrows(shape) > 0)
        write_arrow_slots(graph, shape);
    write_markup(graph, "</table>");
}

static void write_cells(const struct graph *graph, const struct shape *shape) {
    sb_printf(graph->sb, graph->port,
              "<table border=\"0\" cellborder=\"1\" cellspacing=\"0\" cellpadding=\"4\" "
              "bgcolor=\"%s\"><tr>",
              shape->kind == PAIR ? "#ffffff" : "#ece6f7");
    for (size_t i = 0; i < shape->slot_count; i++) {
        const struct slot *slot = &shape->slots[i];
        const char *attributes = sb_format(graph->sb, "port=\"s%zu\" width=\"%d\" height=\"%d\"", i,
                                           CELL_SIZE, CELL_SIZE);
        bool is_stroke = slot->is_empty_list && shape->kind == PAIR;
        write_cell(graph, attributes, is_stroke ? "\u2571" : slot->target ? "" : slot->text);
    }
    write_markup(graph, "</tr></table>");
}

/* Port `middleN` ends near a bubble's centre, so that an arrow can leave from there downward. */
static void write_bubbles(const struct graph *graph) {
    write_markup(graph, "<table border=\"0\" cellspacing=\"0\" cellpadding=\"0\"><tr>");
    for (int i = 0; i < 2; i++)
        sb_printf(
            graph->sb, graph->port,
            "\n  <td port=\"s%d\"><table style=\"rounded\" cellborder=\"0\" cellspacing=\"0\" "
            "cellpadding=\"0\" bgcolor=\"" BUBBLE_COLOUR "\">"
            "<tr><td port=\"middle%d\" width=\"28\" height=\"10\"></td></tr>"
            "<tr><td height=\"18\"></td></tr></table></td>",
            i, i);
    write_markup(graph, "</tr></table>");
}

/* Frames go by the names in their titles, so that the graph can be read and edited. */
static const char *node_name(const struct graph *graph, const struct shape *shape) {
    static const char *const kinds[] = {
        [PROCEDURE] = "procedure", [PAIR] = "pair", [VECTOR] = "vector", [RECORD] = "record"};
    if (shape->kind == FRAME)
        return album_frame_name(graph->sb, graph->scene->album, sb_to_env(shape->value));
    return sb_format(graph->sb, "%s%zu", kinds[shape->kind], shape->number);
}

static void write_node(const struct graph *graph, const struct shape *shape, bool is_current) {
    sb_printf(graph->sb, graph->port, "%s [label=<", node_name(graph, shape));
    if (shape->title)
        write_table(graph, shape, is_current);
    else if (shape->kind == PROCEDURE)
        write_bubbles(graph);
    else
        write_cells(graph, shape);
    write_markup(graph, ">]\n");
}

static void write_code(const struct graph *graph, size_t index) {
    const struct code *code = graph->scene->shapes[index]->code;
    for (size_t i = 0; i < index; i++)
        if (graph->scene->shapes[i]->code == code)
            return;
    sb_printf(graph->sb, graph->port,
              "code%zu [label=<<table border=\"0\" cellpadding=\"6\" cellspacing=\"0\" "
              "bgcolor=\"#f4f4f4\"><tr>",
              code->number);
    write_cell(graph, "align=\"left\"", code->text);
    write_markup(graph, "</tr></table>>]\n");
}

static const struct shape *next_in_row(const struct graph *graph, const struct shape *shape) {
    const struct shape *rest = shape->kind == PAIR ? shape->slots[1].target : NULL;
    bool follows = rest && sb_map_get(graph->left_of, rest->value) == sb_from_object(shape);
    return follows ? rest : NULL;
}

/* Puts a pair's cdr beside it, unless that is in a row already, or would close this one. */
static void extend_row(const struct graph *graph, const struct shape *shape) {
    const struct shape *rest = shape->kind == PAIR ? shape->slots[1].target : NULL;
    if (!rest || rest->kind != PAIR || sb_map_get(graph->left_of, rest->value))
        return;
    for (const struct shape *left = shape; left;
         left = sb_to_object(sb_map_get(graph->left_of, left->value)))
        if (left == rest || left->slots[0].target == rest)
            return;
    sb_map_set(graph->sb, graph->left_of, rest->value, sb_from_object(shape));
}

/* A cluster keeps other shapes from coming between the pairs. */
static void write_row(const struct graph *graph, const struct shape *shape) {
    sb_printf(graph->sb, graph->port,
              "subgraph cluster%zu {peripheries=0 margin=0 label=\"\" {rank=same\n", shape->number);
    for (const struct shape *next; (next = next_in_row(graph, shape)); shape = next)
        sb_printf(graph->sb, graph->port, "  %s:s1:c -> %s:s0 [weight=10]\n",
                  node_name(graph, shape), node_name(graph, next));
    write_markup(graph, "}}\n");
}

/* Whether an arrow goes back to a shape on the way to its own start, and so closes a cycle. */
static bool goes_back(const struct shape *from, const struct shape *to) {
    while (from && from != to)
        from = from->holder;
    return from != NULL;
}

static void write_slot_edge(const struct graph *graph, const struct shape *shape, size_t index) {
    const struct shape *target = shape->slots[index].target;
    sb_printf(graph->sb, graph->port, "%s:s%zu:%s -> %s:%s:n%s\n", node_name(graph, shape), index,
              shape->title ? "s" : "c", node_name(graph, target), target->title ? "top" : "s0",
              goes_back(shape, target) ? " [constraint=false]" : "");
}

/* The place on a frame for an arrow from `shape`: below the variable that leads to it, if any. */
static const char *back_port(sb_interp *sb, const struct shape *shape, const struct shape *frame) {
    for (; shape && shape != frame; shape = shape->holder)
        for (size_t i = 0; i < frame->slot_count; i++)
            if (frame->slots[i].target == shape)
                return sb_format(sb, ":back%zu:s", i);
    return "";
}

/* These arrows point up, so they are written from their heads. */
static void write_frame_edge(const struct graph *graph, const struct shape *shape) {
    sb_printf(graph->sb, graph->port, "%s%s -> %s%s\n", node_name(graph, shape->frame),
              back_port(graph->sb, shape, shape->frame), node_name(graph, shape),
              shape->kind == FRAME
                  ? " [dir=back arrowtail=normal tailclip=true weight=3]"
                  : ":s1:c [arrowhead=dot arrowtail=normal headclip=false tailclip=true weight=3]");
}

static void write_edges(const struct graph *graph, const struct shape *shape) {
    bool has_next = next_in_row(graph, shape) != NULL;
    if (has_next && !sb_map_get(graph->left_of, shape->value))
        write_row(graph, shape);
    for (size_t i = 0; i < shape->slot_count - has_next; i++)
        if (shape->slots[i].target)
            write_slot_edge(graph, shape, i);
    if (shape->code)
        sb_printf(graph->sb, graph->port, "%s:middle0:s -> code%zu\n", node_name(graph, shape),
                  shape->code->number);
    if (shape->frame)
        write_frame_edge(graph, shape);
}

const char *graph_text(sb_interp *sb, const struct scene *scene, const struct shape *current,
                       const char *caption) {
    const struct graph graph = {sb, sb_open_output_bytes(sb, 0), scene, sb_make_map(sb)};
    write_markup(&graph, heading);
    caption = sb_format(sb, "%s%s", caption, scene_notes(sb, scene));
    if (*caption) {
        write_markup(&graph, "label=<");
        write_text(&graph, sb_format(sb, "%s%s", scene->count ? " \n" : "", caption));
        write_markup(&graph, ">\n");
    }
    for (size_t i = 0; i < scene->count; i++) {
        extend_row(&graph, scene->shapes[i]);
        write_node(&graph, scene->shapes[i], scene->shapes[i] == current);
        if (scene->shapes[i]->code)
            write_code(&graph, i);
    }
    for (size_t i = 0; i < scene->count; i++)
        write_edges(&graph, scene->shapes[i]);
    write_markup(&graph, "}\n");
    return sb_output_bytes(sb, graph.port, NULL);
}
