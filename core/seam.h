/* The one way up. The core's folders are floors, and code calls only its own floor and those below:
 *
 *     floors: values < table+environments < machine+native < ports < records < reader < printer
 *     floors: < compiler < eval < loader < report < host
 *
 * `table` and `environments` share a floor because a keyword is both an entry and a name, and
 * `machine` and `native` because each hands instructions to the other.
 *
 * Any floor may also call the functions named in this file, for three purposes:
 *
 *     raising:    sb_error sb_syntax_error sb_error_of_kind sb_wrong_type sb_make_error sb_raise
 *     raising:    sb_limit sb_check_depth sb_check_interrupt sb_try sb_rethrow
 *     formatting: sb_format sb_brief sb_error_text
 *     calling:    sb_call sb_calling_env
 *
 * tests/scripts/floors.sh reads these lines and the declarations below. */
#ifndef CORE_SEAM_H
#define CORE_SEAM_H

#include <stdarg.h>
#include <switchboard.h>

/* Raising: the errors of variables and of frames. */
SB_NORETURN void error_unbound(sb_interp *sb, sb_value name);
SB_NORETURN void error_undefined(sb_interp *sb, sb_value name);
SB_NORETURN void error_count(sb_interp *sb, const sb_description *procedure, size_t count);

/* Formatting: `sb_format` for a list of arguments. */
const char *format_arguments(sb_interp *sb, const char *format, va_list arguments);

/* Calling: the environment of the plugin whose handler or primitive is running, or NULL. */
sb_env *current_owner(sb_interp *sb);

#endif
