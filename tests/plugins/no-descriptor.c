/* A shared object that is not a plugin. */
#include <switchboard.h>

SB_API const int something_else = 1;
