/* The classes of characters that Unicode defines. ASCII is answered without a look-up. */
#ifndef PLUGINS_TEXT_UNICODE_CLASSES_H
#define PLUGINS_TEXT_UNICODE_CLASSES_H

#include "unicode-ranges.h"
#include <stdlib.h>
#include <switchboard.h>
#include <utf8proc.h>

static inline bool is_ascii(uint32_t code) {
    return code < 0x80;
}

static inline utf8proc_category_t category_of(uint32_t code) {
    return utf8proc_category((utf8proc_int32_t)code);
}

static inline int compare_with_range(const void *key, const void *element) {
    uint32_t code = *(const uint32_t *)key;
    const code_range *range = element;
    return code < range->first ? -1 : code > range->last;
}

static inline bool in_ranges(uint32_t code, const code_range *ranges, size_t count) {
    return bsearch(&code, ranges, count, sizeof *ranges, compare_with_range) != NULL;
}

static inline bool is_upper_case(uint32_t code) {
    if (is_ascii(code))
        return code >= 'A' && code <= 'Z';
    return category_of(code) == UTF8PROC_CATEGORY_LU ||
           in_ranges(code, other_upper_case, SB_COUNT(other_upper_case));
}

static inline bool is_lower_case(uint32_t code) {
    if (is_ascii(code))
        return code >= 'a' && code <= 'z';
    return category_of(code) == UTF8PROC_CATEGORY_LL ||
           in_ranges(code, other_lower_case, SB_COUNT(other_lower_case));
}

static inline bool is_cased(uint32_t code) {
    return is_lower_case(code) || is_upper_case(code) || category_of(code) == UTF8PROC_CATEGORY_LT;
}

static inline bool is_case_ignorable(uint32_t code) {
    switch (category_of(code)) {
    case UTF8PROC_CATEGORY_MN:
    case UTF8PROC_CATEGORY_ME:
    case UTF8PROC_CATEGORY_CF:
    case UTF8PROC_CATEGORY_LM:
    case UTF8PROC_CATEGORY_SK:
        return true;
    default:
        return in_ranges(code, other_case_ignorable, SB_COUNT(other_case_ignorable));
    }
}

static inline bool is_alphabetic(uint32_t code) {
    if (is_ascii(code))
        return is_lower_case(code) || is_upper_case(code);
    utf8proc_category_t category = category_of(code);
    return (category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO) ||
           category == UTF8PROC_CATEGORY_NL ||
           in_ranges(code, other_alphabetic, SB_COUNT(other_alphabetic));
}

static inline bool is_whitespace(uint32_t code) {
    const uint32_t next_line = 0x85;
    if (is_ascii(code))
        return code == ' ' || (code >= '\t' && code <= '\r');
    utf8proc_category_t category = category_of(code);
    return code == next_line ||
           (category >= UTF8PROC_CATEGORY_ZS && category <= UTF8PROC_CATEGORY_ZP);
}

static inline bool is_digit(uint32_t code) {
    return is_ascii(code) ? code >= '0' && code <= '9' : category_of(code) == UTF8PROC_CATEGORY_ND;
}

/* Unicode promises that digits come in runs from 0 to 9. Some runs follow one another. */
static inline int value_of_digit(uint32_t digit) {
    uint32_t first = digit;
    while (is_digit(first - 1))
        first--;
    return (int)((digit - first) % 10);
}

#endif
