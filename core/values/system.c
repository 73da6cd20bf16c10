/* What Linux says about the process: its caps on memory, and the libraries that it has loaded. */
#include "values/system.h"

#include <fcntl.h>
#include <limits.h>
#include <link.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

/* Gives empty text for a file that cannot be read. */
static char *read_small_file(const char *path, char *text, size_t room) {
    int file = open(path, O_RDONLY | O_CLOEXEC);
    ssize_t size = file < 0 ? 0 : read(file, text, room - 1);
    if (file >= 0)
        close(file);
    text[size > 0 ? size : 0] = '\0';
    return text;
}

/* The number that a file starts with, or SIZE_MAX if there is none, as when it says "max". */
static size_t number_in_file(const char *path) {
    char text[32];
    char *end = NULL;
    size_t number = strtoull(read_small_file(path, text, sizeof text), &end, 10);
    return end == text ? SIZE_MAX : number;
}

/* The least cap of a control group and of those above it. A container often sees its own group at
 * the top, and none of the folders that `group` names. */
static size_t least_cap(const char *top, char *group, const char *file) {
    size_t least = SIZE_MAX;
    for (char *end = group + strlen(group); end; end = strrchr(group, '/')) {
        char path[PATH_MAX];
        *end = '\0';
        snprintf(path, sizeof path, "%s%s/%s", top, group, file);
        size_t cap = number_in_file(path);
        least = cap < least ? cap : least;
    }
    return least;
}

/* Each line of /proc/self/cgroup is `NUMBER:CONTROLLERS:GROUP`. Version 2 names no controllers. */
static size_t container_cap(void) {
    char text[4096];
    char *rest = read_small_file("/proc/self/cgroup", text, sizeof text);
    size_t cap = SIZE_MAX;
    for (char *line; (line = strsep(&rest, "\n"));) {
        strsep(&line, ":");
        const char *controllers = strsep(&line, ":");
        if (line && strstr(controllers, "memory"))
            return least_cap("/sys/fs/cgroup/memory", line, "memory.limit_in_bytes");
        if (line && !*controllers)
            cap = least_cap("/sys/fs/cgroup", line, "memory.max");
    }
    return cap;
}

struct memory_cap system_memory_cap(size_t heap_size) {
    struct memory_cap cap = {container_cap(), 0, "the container"};
    struct rlimit limit;
    if (getrlimit(RLIMIT_DATA, &limit) == 0 && limit.rlim_cur < cap.size)
        cap = (struct memory_cap){limit.rlim_cur, 0, "ulimit -d"};
    if (getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur < cap.size) {
        /* This cap counts all that is mapped, the code of libraries too. */
        size_t pages = number_in_file("/proc/self/statm");
        size_t mapped = pages == SIZE_MAX ? 0 : pages * (size_t)sysconf(_SC_PAGESIZE);
        size_t taken = mapped > heap_size ? mapped - heap_size : 0;
        cap = (struct memory_cap){limit.rlim_cur, taken, "ulimit -v"};
    }
    return cap;
}

void system_prefer_large_pages(void *start, size_t size) {
    madvise(start, size, MADV_HUGEPAGE);
}

size_t system_physical_memory(void) {
    long pages = sysconf(_SC_PHYS_PAGES);
    return pages > 0 ? (size_t)pages * (size_t)sysconf(_SC_PAGESIZE) : 0;
}

static bool needs_collector(const ElfW(Dyn) * entries, ElfW(Addr) base) {
    ElfW(Addr) names = 0;
    for (const ElfW(Dyn) *entry = entries; entry->d_tag != DT_NULL; entry++)
        if (entry->d_tag == DT_STRTAB)
            /* Some loaders have added the base already, and some have not. */
            names = entry->d_un.d_ptr < base ? base + entry->d_un.d_ptr : entry->d_un.d_ptr;
    for (const ElfW(Dyn) *entry = entries; entry->d_tag != DT_NULL; entry++)
        if (entry->d_tag == DT_NEEDED && strstr((char *)(names + entry->d_un.d_val), "libgc.so"))
            return true;
    return false;
}

static int is_other_user(struct dl_phdr_info *object, size_t size, void *ours) {
    (void)size;
    for (size_t i = 0; i < object->dlpi_phnum; i++) {
        const ElfW(Dyn) *entries = (void *)(object->dlpi_addr + object->dlpi_phdr[i].p_vaddr);
        if (object->dlpi_phdr[i].p_type == PT_DYNAMIC && entries != ours)
            return needs_collector(entries, object->dlpi_addr);
    }
    return 0;
}

bool system_shares_collector(void) {
    return dl_iterate_phdr(is_other_user, _DYNAMIC) != 0;
}
