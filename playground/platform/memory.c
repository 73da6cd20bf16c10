/* Stands in for core/values/system.c and threads.c. There is one thread, and one stack. */
#include "host.h"
#include "values/system.h"
#include "values/threads.h"

#include <emscripten/heap.h>
#include <emscripten/stack.h>
#include <switchboard.h>

struct memory_cap system_memory_cap(SB_UNUSED size_t heap_size) {
    return (struct memory_cap){emscripten_get_heap_max(), 0, "WebAssembly"};
}

void system_prefer_large_pages(SB_UNUSED void *start, SB_UNUSED size_t size) {
}

size_t system_physical_memory(void) {
    return 0;
}

bool system_shares_collector(void) {
    return false;
}

struct stack_window stack_window;

enum stack_state threads_find_stack(void) {
    if (stack_window.size)
        return STACK_FULL;
    size_t size = (size_t)host_stack_size();
    stack_window = (struct stack_window){emscripten_stack_get_base() - size, size};
    return STACK_HAS_ROOM;
}

void threads_prepare_collector(void) {
}

bool threads_borrow_stack(SB_UNUSED void (*work)(void *data), SB_UNUSED void *data) {
    return false;
}

void threads_push_waiting_stacks(void) {
}
