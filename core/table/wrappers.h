/* Entries that wrap earlier ones. A handler *stands on* the one that it can hand on to. */
#ifndef CORE_TABLE_WRAPPERS_H
#define CORE_TABLE_WRAPPERS_H

#include "table/table.h"

/* The item of an entry that `sb_wrap` asked for, until it is put in its place. */
sb_value wrapper_item(sb_interp *sb, sb_value wrapper);
bool is_wrapper_item(sb_value item);

/* Turns an entry with such an item into the one that is to take the place of `present`, which may
 * be NULL. */
struct entry wrapper_apply(sb_interp *sb, struct entry entry, const struct entry *present);

/* Notes that a handler was made from that of `present` by hand, with `sb_get`. */
void wrapper_note(sb_interp *sb, struct entry entry, const struct entry *present);

/* Whether a handler stands on another, or was made by a wrapper. */
bool is_wrapped(sb_interp *sb, sb_value handler);

/* The handler at the bottom of those that a handler stands on. */
sb_value wrapper_bottom(sb_interp *sb, sb_value handler);

#endif
