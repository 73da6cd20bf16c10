/* Letter case. A simple mapping takes one character to one. A full mapping may give several, as ß
 * gives SS, and may depend on the characters around. */
#ifndef PLUGINS_TEXT_UNICODE_CASE_H
#define PLUGINS_TEXT_UNICODE_CASE_H

#include "unicode-classes.h"

enum {
    SMALL_SHARP_S = 0xDF,
    CAPITAL_I_WITH_DOT = 0x130,
    COMBINING_DOT_ABOVE = 0x307,
    CAPITAL_SIGMA = 0x3A3,
    SMALL_FINAL_SIGMA = 0x3C2,
    LONGEST_MAPPING = 3
};

typedef struct mapping {
    uint32_t codes[LONGEST_MAPPING];
    size_t count;
} mapping;

static inline uint32_t simple_upcase(uint32_t code) {
    if (is_ascii(code))
        return is_lower_case(code) ? code - 'a' + 'A' : code;
    /* utf8proc gives the capital sharp s here, which Unicode's own mapping does not. */
    return code == SMALL_SHARP_S ? code : (uint32_t)utf8proc_toupper((utf8proc_int32_t)code);
}

static inline uint32_t simple_downcase(uint32_t code) {
    if (is_ascii(code))
        return is_upper_case(code) ? code - 'A' + 'a' : code;
    return (uint32_t)utf8proc_tolower((utf8proc_int32_t)code);
}

static inline mapping folding_of(uint32_t code) {
    mapping folded = {{simple_downcase(code)}, 1};
    if (!is_ascii(code))
        folded.count = (size_t)utf8proc_decompose_char((utf8proc_int32_t)code,
                                                       (utf8proc_int32_t *)folded.codes,
                                                       LONGEST_MAPPING, UTF8PROC_CASEFOLD, NULL);
    return folded;
}

static inline uint32_t simple_foldcase(uint32_t code) {
    mapping folded = folding_of(code);
    if (folded.count == 1)
        return folded.codes[0];
    return code == CAPITAL_I_WITH_DOT ? code : simple_downcase(code);
}

static inline mapping full_foldcase(sb_value string, size_t index) {
    return folding_of(sb_string_ref(string, index));
}

/* utf8proc has no table of full upper case. But the characters that grow in upper case are those
 * that grow when folded, capitals apart, and they grow into the same letters. */
static inline mapping full_upcase(sb_value string, size_t index) {
    uint32_t code = sb_string_ref(string, index);
    mapping result = folding_of(code);
    if (result.count == 1 || is_upper_case(code))
        return (mapping){{simple_upcase(code)}, 1};
    for (size_t i = 0; i < result.count; i++)
        result.codes[i] = simple_upcase(result.codes[i]);
    return result;
}

/* Whether the next letter in a direction, past any accents and apostrophes, has a case. */
static inline bool meets_cased_letter(sb_value string, size_t index, ptrdiff_t direction) {
    ptrdiff_t length = (ptrdiff_t)sb_string_length(string);
    for (ptrdiff_t i = (ptrdiff_t)index + direction; i >= 0 && i < length; i += direction) {
        uint32_t code = sb_string_ref(string, (size_t)i);
        if (!is_case_ignorable(code))
            return is_cased(code);
    }
    return false;
}

static inline mapping full_downcase(sb_value string, size_t index) {
    uint32_t code = sb_string_ref(string, index);
    if (code == CAPITAL_I_WITH_DOT)
        return (mapping){{'i', COMBINING_DOT_ABOVE}, 2};
    if (code == CAPITAL_SIGMA && meets_cased_letter(string, index, -1) &&
        !meets_cased_letter(string, index, 1))
        return (mapping){{SMALL_FINAL_SIGMA}, 1};
    return (mapping){{simple_downcase(code)}, 1};
}

/* A new string, with a full mapping applied to each character. */
static inline sb_value convert_case(sb_interp *sb, sb_value string,
                                    mapping (*map)(sb_value string, size_t index)) {
    size_t length = sb_string_length(string);
    size_t new_length = 0;
    for (size_t i = 0; i < length; i++)
        new_length += map(string, i).count;
    sb_value result = sb_make_string(sb, new_length, ' ');
    for (size_t i = 0, at = 0; i < length; i++) {
        mapping mapped = map(string, i);
        for (size_t j = 0; j < mapped.count; j++)
            sb_string_set(sb, result, at++, mapped.codes[j]);
    }
    return result;
}

#endif
