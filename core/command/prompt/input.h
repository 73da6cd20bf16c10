/* Chooses how the prompt reads from the terminal. */
#ifndef CORE_COMMAND_PROMPT_INPUT_H
#define CORE_COMMAND_PROMPT_INPUT_H

#include "../editor/editor.h"

/* The editor on libedit where it can work, and else one that reads plain lines. */
const line_editor *choose_editor(sb_interp *sb);

#endif
