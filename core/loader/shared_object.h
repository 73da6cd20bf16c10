/* Opening a plugin's shared object. */
#ifndef CORE_LOADER_SHARED_OBJECT_H
#define CORE_LOADER_SHARED_OBJECT_H

#include "loader/loader.h"

/* The plugin's descriptor, of the right version. Raises an error that says why there is none. */
const sb_plugin *shared_object_open(sb_interp *sb, struct plugin *plugin);

#endif
