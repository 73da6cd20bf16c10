/* The exit statuses of the command. */
#ifndef CORE_COMMAND_STATUS_H
#define CORE_COMMAND_STATUS_H

enum {
    STATUS_SUCCESS = 0,
    /* An error in the program, or a failed check. */
    STATUS_ERROR = 1,
    /* The command line is wrong, or names something that cannot be used. */
    STATUS_WRONG_CALL = 2,
    STATUS_LIMIT = 3,
    /* What a shell shows for a process that Ctrl-C ended. */
    STATUS_INTERRUPTED = 130
};

#endif
