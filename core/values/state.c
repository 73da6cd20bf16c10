/* What an interpreter keeps for plugins and its host: their state, settings and retained values. */
#include "values/interp.h"

void *sb_state(sb_interp *sb, const void *key, size_t size) {
    void *state = sb_map_get(sb->states, (sb_value)key);
    if (!state) {
        state = sb_allocate(sb, 1, size);
        sb_map_set(sb, sb->states, (sb_value)key, state);
    }
    return state;
}

void sb_set_setting(sb_interp *sb, const char *name, sb_value value) {
    sb_map_set(sb, sb->settings, sb_symbol(name), value);
}

sb_value sb_setting(sb_interp *sb, const char *name) {
    return sb_map_get(sb->settings, sb_symbol(name));
}

static void count_retained(sb_interp *sb, sb_value value, intptr_t change) {
    sb_value before = sb_map_get(sb->retained, value);
    intptr_t count = (before ? sb_fixnum_value(before) : 0) + change;
    sb_map_set(sb, sb->retained, value, count > 0 ? sb_fixnum(count) : NULL);
}

void sb_retain(sb_interp *sb, sb_value value) {
    count_retained(sb, value, 1);
}

void sb_release(sb_interp *sb, sb_value value) {
    count_retained(sb, value, -1);
}
