/* The commands that tell about names and code. Each takes the text after the command's name, and
 * may raise an error. */
#ifndef CORE_COMMAND_PROMPT_INSPECT_H
#define CORE_COMMAND_PROMPT_INSPECT_H

#include "../session.h"

/* The one form in `text`, as `sb_read_form` gives it. */
sb_value read_operand(sb_interp *sb, const char *text);

/* `,help NAME` */
void describe_name(command_session *session, const char *text);

/* `,env` */
void show_definitions(command_session *session, const char *text);

/* `,expand` */
void show_expansion(command_session *session, const char *text);

/* `,disassemble` */
void show_instructions(command_session *session, const char *text);

#endif
