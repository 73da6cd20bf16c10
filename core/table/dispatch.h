/* The interpreter's own table, as the rest of the core uses it. Operations are symbols here. */
#ifndef CORE_TABLE_DISPATCH_H
#define CORE_TABLE_DISPATCH_H

#include <switchboard.h>

/* The language entry that code in `env` sees, or NULL. */
sb_value dispatch_language(sb_interp *sb, sb_env *env, sb_value operation, sb_key key);

/* Changes whenever an entry does, so that callers can keep what they looked up. */
uint64_t dispatch_version(sb_interp *sb);

#endif
