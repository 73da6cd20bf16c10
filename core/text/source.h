/* The inside of a source, and of the pairs that are read from one. */
#ifndef CORE_TEXT_SOURCE_H
#define CORE_TEXT_SOURCE_H

#include "port.h"

enum {
    /* The line and column are kept for one byte in this many, and counted from there. */
    LANDMARK_SPACING = 256
};

struct landmark {
    uint32_t line;
    uint32_t column;
};

struct sb_source {
    const char *name;
    struct buffer text;
    /* There is room for all of the text's landmarks, but only `known` have been worked out. */
    struct landmarks {
        size_t known;
        size_t capacity;
        struct landmark at[];
    } * landmarks;
    bool is_plugin;
    bool warned;
    /* A datum has been read, so it is too late for a header such as `#lang`. */
    bool begun;
    /* The last line of a stream ended in a carriage return, which a line feed may yet follow. */
    bool after_return;
};

/* Byte offsets into a source. */
struct span {
    uint32_t start;
    uint32_t end;
};

/* A pair that knows where its list, and its own element, were read. */
struct located_pair {
    sb_value words[2];
    const sb_source *source;
    struct span list;
    struct span element;
};

static inline struct located_pair *as_located(sb_value pair) {
    return (struct located_pair *)sb_pair_words(pair);
}

sb_value located_cons(sb_interp *sb, const sb_source *source, struct span list, struct span element,
                      sb_value car, sb_value cdr);

/* Adds a line to the source of a port that is on a stream. False at the end. */
bool source_fill(sb_interp *sb, struct port *port);

/* Raises an error of the reader. `hint` may be NULL, and so may the source of `position`. */
SB_NORETURN void raise_read_error(sb_interp *sb, const char *kind, sb_position position,
                                  const char *message, const char *hint);

#endif
