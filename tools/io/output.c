#include "tools/posix.h"

#include "tools/io/output.h"

#include "tools/io/cleanup.h"
#include "tools/io/paths.h"
#include "tools/io/pool.h"

#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#define TEMPORARY_STEM ".terrarium-unfinished-"
#define WELL_KNOWN_EXTENSIONS                                                                      \
    "png jpg jpeg gif bmp webp tif tiff tga ppm svg pdf zip jar gz tar 7z json xml txt nbt cw "    \
    "lvl "                                                                                         \
    "schem schematic litematic mcworld mcpack"
#define MAX_LINKS 40
#define MAX_LINK_BYTES 4096

static outcome cannot_write(const char *name) {
    const char *const cause = errno == ENOENT ? "its folder does not exist" : strerror(errno);
    return FAIL("cannot write '%s': %s", name, cause);
}

/* Unlike realpath, this also follows a link to a file that does not exist yet. */
static void follow_links(byte_buffer *path) {
    char link[MAX_LINK_BYTES];
    for (int32_t i = 0; i < MAX_LINKS; i++) {
        const ssize_t length = readlink(buffer_text(path), link, sizeof link);
        if (length <= 0)
            return;
        path->count = link[0] == '/' ? 0 : folder_length(buffer_text(path));
        buffer_append(path, link, (size_t)length);
    }
}

static mode_t new_file_mode(void) {
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

/* A temporary file is locked for as long as its program lives. */
static void clear_abandoned_files(const char *folder) {
    memory_pool pool = {0};
    byte_buffer names = {0};
    (void)list_folder(folder[0] != '\0' ? folder : ".", &names);
    const char *const all = buffer_text(&names);
    for (size_t at = 0; at < names.count; at += strlen(all + at) + 1) {
        if (fnmatch(TEMPORARY_STEM "??????", all + at, 0) != 0)
            continue;
        const char *const path = pool_print(&pool, "%s%s", folder, all + at);
        const int descriptor = open(path, O_WRONLY | O_NOFOLLOW | O_NONBLOCK);
        if (descriptor < 0)
            continue;
        if (flock(descriptor, LOCK_EX | LOCK_NB) == 0)
            unlink(path);
        close(descriptor);
    }
    buffer_free(&names);
    pool_free(&pool);
}

/* Another program may clear the file in the instant before it is locked; then there is a new one.
 */
static int create_locked(byte_buffer *path) {
    for (const size_t folder_bytes = path->count;; path->count = folder_bytes) {
        buffer_append(path, TEMPORARY_STEM "XXXXXX", sizeof TEMPORARY_STEM "XXXXXX");
        char *const name = (char *)path->bytes;
        const int descriptor = cleanup_create(name);
        if (descriptor < 0 || flock(descriptor, LOCK_EX) != 0 || path_exists(name))
            return descriptor;
        cleanup_forget(name);
        close(descriptor);
    }
}

static int open_temporary(output_file *file, mode_t mode) {
    buffer_append_text(&file->target, file->name);
    follow_links(&file->target);
    const char *const target = buffer_text(&file->target);
    buffer_append(&file->temporary, target, folder_length(target));
    clear_abandoned_files(buffer_text(&file->temporary));
    const int descriptor = create_locked(&file->temporary);
    if (descriptor >= 0)
        (void)fchmod(descriptor, mode); /* a memory card's FAT has no modes */
    return descriptor;
}

static bool is_standard_output(const struct stat *file) {
    struct stat out;
    return fstat(STDOUT_FILENO, &out) == 0 && out.st_dev == file->st_dev &&
           out.st_ino == file->st_ino;
}

static int open_descriptor(output_file *file) {
    struct stat existing;
    if (strcmp(file->name, "-") == 0)
        return dup(STDOUT_FILENO);
    if (stat(file->name, &existing) != 0)
        return errno == ENOENT ? open_temporary(file, new_file_mode()) : -1;
    if (is_standard_output(&existing))
        return dup(STDOUT_FILENO);
    if (!S_ISREG(existing.st_mode))
        return open(file->name, O_WRONLY);
    return access(file->name, W_OK) == 0 ? open_temporary(file, existing.st_mode & 0777) : -1;
}

static void free_paths(output_file *file) {
    buffer_free(&file->target);
    buffer_free(&file->temporary);
}

outcome output_open(output_file *file, const char *path) {
    *file = (output_file){.name = path};
    file->descriptor = open_descriptor(file);
    if (file->descriptor < 0) {
        const outcome result = cannot_write(path);
        free_paths(file);
        return result;
    }
    if (isatty(file->descriptor))
        return output_close(file, MISUSE("-o %s is a terminal; name a file, or use a pipe", path));
    return OUTCOME_OK;
}

void output_check_extension(const char *path, const char *what, const char *extensions) {
    if (has_extension(path, WELL_KNOWN_EXTENSIONS) && !has_extension(path, extensions))
        report("warning: '%s' will be %s, whatever its name says", path, what);
}

static bool write_all(void *context, const uint8_t *bytes, size_t count) {
    output_file *const file = context;
    while (count > 0 && !file->failed) {
        const ssize_t written = write(file->descriptor, bytes, count);
        if (written >= 0) {
            bytes += written;
            count -= (size_t)written;
        } else if (errno != EINTR) {
            cannot_write(file->name);
            file->failed = true;
        }
    }
    return !file->failed;
}

byte_sink output_sink(output_file *file) {
    return (byte_sink){write_all, file};
}

/* NAME.cw becomes NAME.old.cw, which its game still lists. */
static bool put_in_place(output_file *file) {
    const char *const target = buffer_text(&file->target);
    const char *const dot = strrchr(target + folder_length(target), '.');
    const char *const ending = dot ? dot : "";
    byte_buffer stem = {0};
    buffer_append(&stem, target, strlen(target) - strlen(ending));
    const bool is_free =
        !file->keeps_former || move_aside(target, buffer_text(&stem), ending, file->name);
    buffer_free(&stem);
    return is_free && rename((const char *)file->temporary.bytes, target) == 0;
}

outcome output_close(output_file *file, outcome work) {
    const char *const temporary = (const char *)file->temporary.bytes;
    outcome result = file->failed ? OUTCOME_FAILED : work;
    /* Some file systems only admit that they are full at fsync or close. */
    if (result == OUTCOME_OK && temporary && fsync(file->descriptor) != 0 && errno != EINVAL)
        result = cannot_write(file->name);
    const int lock_holder = temporary ? dup(file->descriptor) : -1;
    if (close(file->descriptor) != 0 && result == OUTCOME_OK)
        result = cannot_write(file->name);
    if (temporary) {
        if (result == OUTCOME_OK && !put_in_place(file))
            result = cannot_write(file->name);
        if (result != OUTCOME_OK)
            unlink(temporary);
        cleanup_forget(temporary);
    }
    if (lock_holder >= 0)
        close(lock_holder);
    free_paths(file);
    return result;
}

static outcome stdout_failed(void) {
    return FAIL("cannot write to standard output: %s", strerror(errno));
}

outcome stdout_write(const void *bytes, size_t count) {
    return count == 0 || fwrite(bytes, 1, count, stdout) == count ? OUTCOME_OK : stdout_failed();
}

outcome stdout_flush(void) {
    return fflush(stdout) == 0 && !ferror(stdout) ? OUTCOME_OK : stdout_failed();
}
