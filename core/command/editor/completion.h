/* Completes the name before the cursor. */
#ifndef CORE_COMMAND_EDITOR_COMPLETION_H
#define CORE_COMMAND_EDITOR_COMPLETION_H

#include "keys.h"

/* Extends the name as far as all its completions agree, or else lists them. It gives a `CC_` code
 * for libedit. */
unsigned char complete_name(EditLine *editor, const editor_client *client);

#endif
