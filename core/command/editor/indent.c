/* Where a new line of Scheme starts: two columns into the innermost open list. The rule knows no
 * keyword, so it suits every dialect alike. */
#include "indent.h"

#include <stdbool.h>

enum {
    DEEPEST = 256,
    STEP = 2
};

size_t indentation_after(const char *text, size_t size, size_t first_column) {
    size_t open_columns[DEEPEST] = {0};
    size_t depth = 0;
    size_t column = first_column;
    /* The character that ends the string, symbol or comment that the scan is in, if any. */
    char closer = '\0';
    bool escaped = false;
    for (size_t i = 0; i < size; i++) {
        char character = text[i];
        if (escaped)
            escaped = false;
        else if (character == '\\' && closer != '\n')
            escaped = true;
        else if (closer)
            closer = (char)(character == closer ? '\0' : closer);
        else if (character == '"' || character == '|')
            closer = character;
        else if (character == ';')
            closer = '\n';
        else if (character == '(' || character == '[')
            open_columns[depth++ % DEEPEST] = column;
        else if ((character == ')' || character == ']') && depth > 0)
            depth--;
        column = character == '\n' ? 0 : column + ((character & 0xC0) != 0x80);
    }
    /* Spaces in a string would be part of it. */
    if (closer && closer != '\n')
        return 0;
    return depth > 0 ? open_columns[(depth - 1) % DEEPEST] + STEP : first_column;
}
