/* Colours as a program names them. Only text that passes here reaches an SVG file, so nothing that
 * a program writes can become markup. */
#ifndef PICTURES_COLOURS_H
#define PICTURES_COLOURS_H

#include <string.h>
#include <switchboard.h>

/* The named colours of CSS, each between spaces. */
static const char colour_names[] =
    " aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond blue"
    " blueviolet brown burlywood cadetblue chartreuse chocolate coral cornflowerblue cornsilk"
    " crimson cyan darkblue darkcyan darkgoldenrod darkgray darkgreen darkgrey darkkhaki"
    " darkmagenta darkolivegreen darkorange darkorchid darkred darksalmon darkseagreen"
    " darkslateblue darkslategray darkslategrey darkturquoise darkviolet deeppink deepskyblue"
    " dimgray dimgrey dodgerblue firebrick floralwhite forestgreen fuchsia gainsboro ghostwhite"
    " gold goldenrod gray green greenyellow grey honeydew hotpink indigo ivory khaki lavender"
    " lavenderblush lawngreen lemonchiffon lightblue lightcoral lightcyan lightgoldenrodyellow"
    " lightgray lightgreen lightgrey lightpink lightsalmon lightseagreen lightskyblue"
    " lightslategray lightslategrey lightsteelblue lightyellow lime limegreen linen magenta maroon"
    " mediumaquamarine mediumblue mediumorchid mediumpurple mediumseagreen mediumslateblue"
    " mediumspringgreen mediumturquoise mediumvioletred midnightblue mintcream mistyrose moccasin"
    " navajowhite navy oldlace olive olivedrab orange orangered orchid palegoldenrod palegreen"
    " paleturquoise palevioletred papayawhip peachpuff peru pink plum powderblue purple"
    " rebeccapurple red rosybrown royalblue saddlebrown salmon sandybrown seagreen seashell sienna"
    " silver skyblue slateblue slategray slategrey snow springgreen steelblue tan teal thistle"
    " tomato turquoise violet wheat white whitesmoke yellow yellowgreen ";

static inline bool is_colour(sb_interp *sb, const char *text) {
    size_t length = strlen(text);
    if (text[0] == '#')
        return (length == 4 || length == 7) && strspn(text + 1, "0123456789abcdef") == length - 1;
    return strstr(colour_names, sb_format(sb, " %s ", text)) != NULL;
}

/* A colour for an SVG attribute. Letter case, spaces and underscores in a name are ignored. */
static inline const char *colour_arg(sb_interp *sb, sb_args args, size_t index) {
    const char *given = sb_text_arg(sb, args, index);
    char *colour = sb_allocate(sb, strlen(given) + 1, 1);
    for (char *end = colour; *given; given++)
        if (*given != ' ' && *given != '_')
            *end++ = (char)(*given >= 'A' && *given <= 'Z' ? *given - 'A' + 'a' : *given);
    if (!is_colour(sb, colour))
        sb_wrong_type(sb, args, index, "a colour, such as \"red\" or \"#ffc0c0\"");
    return colour;
}

#endif
