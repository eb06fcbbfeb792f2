#include "tools/posix.h"

#include "tools/io/paths.h"

#include "tools/io/pool.h"

#include <dirent.h>
#include <errno.h>
#include <ftw.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#define MAX_OPEN_FOLDERS 16

const char *join_path(byte_buffer *path, byte_buffer *folder, const char *name) {
    buffer_append_text(path, buffer_text(folder));
    buffer_append_text(path, "/");
    buffer_append_text(path, name);
    return buffer_text(path);
}

size_t folder_length(const char *path) {
    const char *const slash = strrchr(path, '/');
    return slash ? (size_t)(slash - path) + 1 : 0;
}

bool has_extension(const char *path, const char *extensions) {
    const char *const dot = strrchr(path + folder_length(path), '.');
    while (dot && *extensions != '\0') {
        const size_t length = strcspn(extensions, " ");
        if (strncasecmp(dot + 1, extensions, length) == 0 && dot[1 + length] == '\0')
            return true;
        extensions += length + (extensions[length] == ' ');
    }
    return false;
}

bool path_exists(const char *path) {
    struct stat status;
    return lstat(path, &status) == 0;
}

bool is_folder(const char *path) {
    struct stat status;
    return lstat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool list_folder(const char *path, byte_buffer *names) {
    DIR *const folder = opendir(path);
    if (!folder)
        return false;
    for (;;) {
        errno = 0;
        const struct dirent *const entry = readdir(folder);
        if (!entry)
            break;
        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0)
            buffer_append(names, entry->d_name, strlen(entry->d_name) + 1);
    }
    const int error = errno;
    closedir(folder);
    errno = error;
    return error == 0;
}

bool make_folders(char *path, size_t known_bytes) {
    for (char *slash = strchr(path + known_bytes, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        if (mkdir(path, 0777) != 0 && errno != EEXIST)
            return false;
        *slash = '/';
    }
    return true;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status;
    (void)kind;
    (void)place;
    return remove(path);
}

bool remove_tree(const char *path) {
    return nftw(path, remove_entry, MAX_OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS) == 0 || errno == ENOENT;
}

bool move_aside(const char *path, const char *stem, const char *ending, const char *name) {
    memory_pool pool = {0};
    const char *aside = pool_print(&pool, "%s.old%s", stem, ending);
    for (uint32_t number = 2; path_exists(aside); number++)
        aside = pool_print(&pool, "%s.old%" PRIu32 "%s", stem, number, ending);
    const bool moved = rename(path, aside) == 0;
    const int error = errno;
    if (moved)
        report("'%s' may hold play or files of your own, so the old world is kept as '%s'", name,
               aside);
    pool_free(&pool);
    errno = error;
    return moved;
}
