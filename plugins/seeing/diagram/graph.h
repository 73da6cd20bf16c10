/* A scene in the language of Graphviz, and as the picture that Graphviz makes of that. */
#ifndef PLUGINS_SEEING_DIAGRAM_GRAPH_H
#define PLUGINS_SEEING_DIAGRAM_GRAPH_H

#include "scene.h"

/* The fill of a procedure's bubbles, and of nothing else. */
#define BUBBLE_COLOUR "#ffe9b3"

/* The graph of a scene. `current` is a shape to mark, or NULL. `caption` is lines of text. */
const char *graph_text(sb_interp *sb, const struct scene *scene, const struct shape *current,
                       const char *caption);

/* Lays out a graph, and gives it as SVG. */
const char *graphviz_svg(sb_interp *sb, const char *graph);

#endif
