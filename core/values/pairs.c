/* Pairs and lists. */
#include "values/heap.h"
#include <stdarg.h>

sb_value sb_cons(sb_interp *sb, sb_value car, sb_value cdr) {
    sb_value *words = heap_allocate(sb, 2 * sizeof(sb_value));
    words[0] = car;
    words[1] = cdr;
    return (sb_value)((uintptr_t)words + SB_TAG_PAIR);
}

sb_value sb_list(sb_interp *sb, size_t count, ...) {
    sb_list_builder list = {0};
    va_list elements;
    va_start(elements, count);
    for (size_t i = 0; i < count; i++)
        sb_list_add(sb, &list, va_arg(elements, sb_value));
    va_end(elements);
    return sb_list_finish(&list, SB_NIL);
}

sb_value sb_args_to_list(sb_interp *sb, sb_args args) {
    sb_value list = SB_NIL;
    for (size_t i = args.count; i > 0; i--)
        list = sb_cons(sb, args.at[i - 1], list);
    return list;
}

sb_args sb_list_to_args(sb_interp *sb, sb_value list) {
    ptrdiff_t length = sb_list_length(list);
    if (length < 0)
        sb_error(sb, "expected a proper list, but got %v", list);
    sb_value *elements = sb_allocate(sb, (size_t)length + 1, sizeof(sb_value));
    for (ptrdiff_t i = 0; i < length; i++, list = sb_cdr(list))
        elements[i] = sb_car(list);
    return (sb_args){elements, (size_t)length};
}

/* Brent's method: a cycle comes back to a pair that is remembered at each power of two. */
ptrdiff_t sb_list_length(sb_value list) {
    ptrdiff_t length = 0;
    sb_value remembered = NULL;
    for (; sb_is_pair(list); list = sb_cdr(list), length++) {
        if (list == remembered)
            return SB_CIRCULAR;
        if ((length & (length - 1)) == 0)
            remembered = list;
    }
    return list == SB_NIL ? length : SB_IMPROPER;
}

sb_value sb_reverse(sb_interp *sb, sb_value list) {
    sb_value reversed = SB_NIL;
    for (; sb_is_pair(list); list = sb_cdr(list))
        reversed = sb_cons(sb, sb_car(list), reversed);
    return reversed;
}

void sb_list_add(sb_interp *sb, sb_list_builder *builder, sb_value element) {
    sb_value pair = sb_cons(sb, element, SB_NIL);
    if (builder->first)
        sb_set_cdr(builder->last, pair);
    else
        builder->first = pair;
    builder->last = pair;
}

sb_value sb_list_finish(sb_list_builder *builder, sb_value tail) {
    if (!builder->first)
        return tail;
    sb_set_cdr(builder->last, tail);
    return builder->first;
}
