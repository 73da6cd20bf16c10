/* What ports, the reader and the printer offer to the rest of the core. */
#ifndef CORE_TEXT_TEXT_H
#define CORE_TEXT_TEXT_H

#include <stdarg.h>
#include <switchboard.h>

/* Makes the standard ports and puts the `print` entries of the built-in types. */
void text_install(sb_interp *sb);

/* `sb_format` for a list of arguments. */
const char *text_format(sb_interp *sb, const char *format, va_list arguments);

/* A source port on a file that the loader chose, which a sandbox does not refuse. */
sb_value text_open_trusted_file(sb_interp *sb, const char *path);

/* Makes a port, of any kind, read a plugin's code: notation and letter case are those of `env`
 * rather than the program's, and its source, if any, counts as a plugin's. */
void text_set_plugin_language(sb_value port, sb_env *env);

/* Whether `value` is a pair that was read from a source. Such pairs are larger than others. */
bool text_has_position(sb_value value);

/* The symbol that typing a name gives in the letter case of an environment's dialect. */
sb_value text_name_as_read(sb_interp *sb, sb_value name, sb_env *env);

#endif
