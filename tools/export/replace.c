#include "tools/posix.h"

#include "tools/export/replace.h"

#include "tools/io/output_folder.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define MAX_START_BYTES 64

outcome replace_nothing(const char *path, const char *name) {
    (void)path;
    return FAIL("'%s' exists; choose another name, or give --overwrite to replace a world", name);
}

static bool is_empty(const char *path) {
    byte_buffer names = {0};
    const bool empty = folder_contents(path, &names) && names.count == 0;
    buffer_free(&names);
    return empty;
}

/* A stray level.dat does not make a folder a world. */
static bool is_java_world(int folder) {
    struct stat level;
    struct stat regions;
    return fstatat(folder, "level.dat", &level, 0) == 0 && S_ISREG(level.st_mode) &&
           fstatat(folder, "region", &regions, 0) == 0 && S_ISDIR(regions.st_mode);
}

static bool is_being_played(int folder) {
    struct flock whole = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    const int lock = openat(folder, "session.lock", O_RDONLY | O_NONBLOCK);
    if (lock < 0)
        return false;
    const bool held = fcntl(lock, F_GETLK, &whole) == 0 && whole.l_type != F_UNLCK;
    close(lock);
    return held;
}

outcome replace_java_world(const char *path, const char *name) {
    DIR *const folder = opendir(path);
    if (!folder)
        return FAIL("cannot replace '%s': %s", name,
                    errno == ENOTDIR || errno == ENOENT ? "it is not a folder" : strerror(errno));
    outcome result = OUTCOME_OK;
    if (!is_java_world(dirfd(folder)) && !is_empty(path))
        result = FAIL("cannot replace '%s': it is neither a world nor an empty folder", name);
    else if (is_being_played(dirfd(folder)))
        result = FAIL("cannot replace '%s': the game has it open", name);
    closedir(folder);
    return result;
}

bool has_classicube_name(const char *path) {
    return has_extension(path, "cw");
}

outcome replace_classicube_world(const char *path, const byte_buffer *our_start, bool *played) {
    uint8_t start[MAX_START_BYTES];
    FILE *const file = fopen(path, "rb");
    if (!file)
        return FAIL("cannot replace '%s': %s", path, strerror(errno));
    const size_t count = fread(start, 1, sizeof start, file);
    const bool empty = count == 0 && !ferror(file);
    fclose(file);
    const bool gzip = count >= 2 && start[0] == 0x1F && start[1] == 0x8B;
    const bool ours =
        count >= our_start->count && memcmp(start, our_start->bytes, our_start->count) == 0;
    *played = !empty && !ours;
    if (empty || ours || (gzip && has_classicube_name(path)))
        return OUTCOME_OK;
    return FAIL("cannot replace '%s': it is not a ClassiCube world", path);
}
