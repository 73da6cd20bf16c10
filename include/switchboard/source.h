/* Program text, places in it, and the reader. */
#ifndef SWITCHBOARD_SOURCE_H
#define SWITCHBOARD_SOURCE_H

#include "values.h"

SB_BEGIN_DECLARATIONS

/* The text of a program, with its name. */
typedef struct sb_source sb_source;

/* A stretch of program text, as byte offsets into `sb_source_text`. `source` is `NULL` where the
 * place is not known. */
typedef struct sb_position {
    const sb_source *source;
    uint32_t start;
    uint32_t end;
} sb_position;

/* The file name of a source, or a label such as `<stdin>`. */
SB_API const char *sb_source_name(const sb_source *source);

/* The text of a source as far as it is known, in UTF-8 with `\n` line ends. */
SB_API const char *sb_source_text(const sb_source *source, size_t *size);

/* Whether a source is the code of a plugin. Errors point past it, at the program that called. */
SB_API bool sb_source_is_plugin(const sb_source *source);

/* The line of the start of a position, from 1. */
SB_API size_t sb_position_line(sb_position position);

/* The column of the start of a position, in characters from 1. */
SB_API size_t sb_position_column(sb_position position);

/* Where a list of a program was read. Any other value has no position. */
SB_API sb_position sb_position_of(sb_value list);

/* Where the first element of a list, or of a tail of one, was read. This finds atoms too. */
SB_API sb_position sb_position_of_first(sb_value list);

/* A new pair that has the positions of the pair `model`, if that has any. */
SB_API sb_value sb_cons_like(sb_interp *sb, sb_value model, sb_value car, sb_value cdr);

/* An input port on program text: what is read from it has positions. The bytes are decoded the way
 * people save files (byte-order marks, UTF-16, Windows-1252, any line ends). */
SB_API sb_value sb_open_source(sb_interp *sb, const char *name, const char *bytes, size_t size);

/* The same for a file. It is an error in a sandbox, unless the file is part of the installation. */
SB_API sb_value sb_open_source_file(sb_interp *sb, const char *path);

/* The same for text that arrives on another port, which is read only as far as needed. */
SB_API sb_value sb_open_source_stream(sb_interp *sb, const char *name, sb_value port);

/* The source behind a port, or `NULL` if the port is not on program text. */
SB_API const sb_source *sb_port_source(sb_value port);

/* What follows `#lang` at the head of a source port, or `NULL`. The reader skips that line. */
SB_API const char *sb_source_language(sb_interp *sb, sb_value port);

/* Reads one datum, or gives `SB_EOF`. Notation such as `'x` comes from the `read` entries of the
 * table, and letter case from the dialect's option `letter-case`. */
SB_API sb_value sb_read(sb_interp *sb, sb_value port);

/* Reads one datum and gives it as a list of one element, so that even an atom has a position; or
 * gives `SB_EOF`. This is the form that `sb_compile` and `sb_run_forms` take. */
SB_API sb_value sb_read_form(sb_interp *sb, sb_value port);

/* Sets whether the reader folds symbols from a port to lower case, as `#!fold-case` does. */
SB_API void sb_set_fold_case(sb_value port, bool fold);

/* A `read` handler is a procedure of the port, called after its notation has been read. It gives
 * the datum, or the result of this function, which makes the reader take the next datum and give
 * `(name datum)`. */
SB_API sb_value sb_read_abbreviation(sb_interp *sb, const char *name);

SB_END_DECLARATIONS

#endif
