/* Opening a plugin's shared object, and wording each way in which that can fail. */
#include "loader/shared_object.h"

#include <dlfcn.h>
#include <errno.h>
#include <link.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

static SB_NORETURN void refuse(sb_interp *sb, const struct plugin *plugin, const char *cause) {
    sb_error_of_kind(sb, "plugin", "cannot load the plugin %s: %s", plugin->path, cause);
}

/* The system's loader crashes on a file that was cut short. */
static const char *read_checked(sb_interp *sb, const struct plugin *plugin, size_t *size) {
    const char *bytes = read_whole_file(sb, plugin->path, size);
    if (!bytes)
        refuse(sb, plugin, strerror(errno));
    ElfW(Ehdr) header;
    if (*size < sizeof header || memcmp(bytes, ELFMAG, SELFMAG) != 0)
        refuse(sb, plugin,
               "it is not a shared object\nBuild it with cc -shared -fPIC. A plugin written in "
               "Scheme must be called NAME.scm.");
    memcpy(&header, bytes, sizeof header);
    if (header.e_shoff > *size ||
        (size_t)header.e_shnum * header.e_shentsize > *size - header.e_shoff)
        refuse(sb, plugin, "the file is cut short, so it is not a shared object\nBuild it again.");
    return bytes;
}

/* `dlopen` gives the old code for a path that it has seen. A copy has a path of its own, for as
 * long as its descriptor stays open. */
static const char *path_of_copy(sb_interp *sb, const struct plugin *plugin, const char *bytes,
                                size_t size) {
    int copy = memfd_create("switchboard-plugin", MFD_CLOEXEC);
    if (copy < 0 || write(copy, bytes, size) != (ssize_t)size)
        refuse(sb, plugin, strerror(errno));
    return sb_format(sb, "/proc/self/fd/%d", copy);
}

static SB_NORETURN void refuse_unopened(sb_interp *sb, const struct plugin *plugin,
                                        const char *path) {
    const char *cause = dlerror();
    if (strncmp(cause, path, strlen(path)) == 0 && cause[strlen(path)] == ':')
        cause += strlen(path) + strlen(": ");
    const char *hint = strstr(cause, "undefined symbol")
                           ? "\nLink the library that has that symbol, or build the plugin again "
                             "against this switchboard's header."
                           : "";
    refuse(sb, plugin, sb_format(sb, "%s%s", cause, hint));
}

static const char *descriptor_fault(sb_interp *sb, const sb_plugin *descriptor) {
    if (!descriptor)
        return "it has no plugin descriptor\nEnd its source with SB_PLUGIN(.name = ..., "
               ".description = ..., .install = ...);";
    if (descriptor->abi_version != SB_ABI_VERSION)
        return sb_format(sb,
                         "it was built for ABI version %d, but this is version %d\n"
                         "Build it again against this switchboard's header.",
                         descriptor->abi_version, SB_ABI_VERSION);
    if (!descriptor->name || !descriptor->install)
        return "its descriptor has no name or no install function\nGive both to SB_PLUGIN.";
    return NULL;
}

const sb_plugin *shared_object_open(sb_interp *sb, struct plugin *plugin) {
    const char *path =
        strchr(plugin->path, '/') ? plugin->path : sb_format(sb, "./%s", plugin->path);
    if (!plugin->is_bundled || plugin->must_reopen) {
        size_t size;
        const char *bytes = read_checked(sb, plugin, &size);
        if (plugin->must_reopen)
            path = path_of_copy(sb, plugin, bytes, size);
    }
    void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    if (!library)
        refuse_unopened(sb, plugin, path);
    const sb_plugin *descriptor = dlsym(library, "sb_plugin_descriptor");
    const char *fault = descriptor_fault(sb, descriptor);
    if (fault) {
        dlclose(library);
        refuse(sb, plugin, fault);
    }
    return descriptor;
}
