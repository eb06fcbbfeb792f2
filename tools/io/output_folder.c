#include "tools/posix.h"

#include "tools/io/output_folder.h"

#include "tools/io/folder_sum.h"
#include "tools/io/interrupt.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define MAX_STAGE_NAME_BYTES 200 /* leaves room for the ending in any file system's limit */
#define INNER_STAGE ".terrarium-unfinished"

static outcome cannot_write(const output_folder *folder) {
    const char *const cause = errno == ENOENT ? "its folder does not exist" : strerror(errno);
    return FAIL("cannot write '%s': %s", folder->name, cause);
}

bool folder_contents(const char *path, byte_buffer *names) {
    byte_buffer listed = {0};
    const bool readable = list_folder(path, &listed);
    const char *const all = buffer_text(&listed);
    for (size_t at = 0; at < listed.count; at += strlen(all + at) + 1)
        if (strcmp(all + at, INNER_STAGE) != 0 && strcmp(all + at, "lost+found") != 0)
            buffer_append(names, all + at, strlen(all + at) + 1);
    buffer_free(&listed);
    return readable;
}

const char *folder_base_name(output_folder *folder) {
    const char *const target = buffer_text(&folder->target);
    return target + folder_length(target);
}

/* No rename of "." succeeds, but its error tells a mount point, even one of the same device. */
static bool needs_inner_stage(output_folder *folder) {
    if (!is_folder(buffer_text(&folder->target)) || path_exists(buffer_text(&folder->stage)))
        return false;
    byte_buffer itself = {0};
    byte_buffer inner = {0};
    byte_buffer parent = {0};
    struct stat here;
    struct stat above;
    join_path(&itself, &folder->target, ".");
    join_path(&parent, &folder->target, "..");
    const bool needed =
        path_exists(join_path(&inner, &folder->target, INNER_STAGE)) ||
        access(buffer_text(&parent), W_OK) != 0 || stat(buffer_text(&itself), &here) != 0 ||
        stat(buffer_text(&parent), &above) != 0 || here.st_dev != above.st_dev ||
        (rename(buffer_text(&itself), buffer_text(&folder->stage)) != 0 && errno == EXDEV);
    buffer_free(&itself);
    buffer_free(&inner);
    buffer_free(&parent);
    return needed;
}

static void name_paths(output_folder *folder) {
    char *const real = realpath(folder->name, NULL);
    byte_buffer *const target = &folder->target;
    buffer_append_text(target, real ? real : folder->name);
    free(real);
    while (target->count > 1 && target->bytes[target->count - 1] == '/')
        target->count--;

    const char *const base = folder_base_name(folder);
    size_t kept = strnlen(base, MAX_STAGE_NAME_BYTES);
    while (kept > 0 && (base[kept] & 0xC0) == 0x80)
        kept--; /* not in the middle of a character */
    buffer_append(&folder->stage, target->bytes, target->count - strlen(base));
    buffer_append_text(&folder->stage, ".");
    buffer_append(&folder->stage, base, kept);
    buffer_append_text(&folder->stage, ".unfinished");
    if (needs_inner_stage(folder)) {
        folder->stage.count = 0;
        join_path(&folder->stage, target, INNER_STAGE);
    }
    join_path(&folder->fresh, &folder->stage, "new");
    join_path(&folder->leaving, &folder->stage, "leaving");
    join_path(&folder->former, &folder->stage, "old");
    join_path(&folder->lock_path, &folder->stage, "lock");
}

static outcome check_target(output_folder *folder) {
    const char *const target = buffer_text(&folder->target);
    if (path_exists(target))
        return folder->may_replace(target, folder->name);
    return errno == ENOENT ? OUTCOME_OK : cannot_write(folder);
}

/* A file system without locks is taken to have no second writer. */
static outcome take_stage(output_folder *folder) {
    struct stat status;
    const char *const stage = buffer_text(&folder->stage);
    if ((mkdir(stage, 0777) != 0 && errno != EEXIST) || lstat(stage, &status) != 0)
        return cannot_write(folder);
    if (!S_ISDIR(status.st_mode))
        return FAIL("cannot write '%s': '%s' is in the way", folder->name, stage);
    folder->lock = open(buffer_text(&folder->lock_path), O_WRONLY | O_CREAT | O_NOFOLLOW, 0666);
    if (folder->lock < 0) {
        const outcome result = cannot_write(folder);
        rmdir(stage);
        return result;
    }
    struct flock whole = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    if (fcntl(folder->lock, F_SETLK, &whole) == 0 || (errno != EAGAIN && errno != EACCES))
        return OUTCOME_OK;
    close(folder->lock);
    folder->lock = -1;
    return FAIL("cannot write '%s': another export is writing it", folder->name);
}

static bool move_entries_of_kind(byte_buffer *from, byte_buffer *to, bool folders) {
    byte_buffer names = {0};
    byte_buffer source = {0};
    byte_buffer destination = {0};
    bool moved = folder_contents(buffer_text(from), &names);
    const char *const all = buffer_text(&names);
    for (size_t at = 0; at < names.count && moved; at += strlen(all + at) + 1) {
        source.count = destination.count = 0;
        if (is_folder(join_path(&source, from, all + at)) == folders)
            moved = rename(buffer_text(&source), join_path(&destination, to, all + at)) == 0;
    }
    buffer_free(&names);
    buffer_free(&source);
    buffer_free(&destination);
    return moved;
}

/* Files leave first and arrive last, so that no level.dat stands beside half a world. */
static bool empty_target(output_folder *folder) {
    return move_entries_of_kind(&folder->target, &folder->leaving, false) &&
           move_entries_of_kind(&folder->target, &folder->leaving, true);
}

static bool fill_target(output_folder *folder, byte_buffer *from) {
    return !path_exists(buffer_text(from)) ||
           (move_entries_of_kind(from, &folder->target, true) &&
            move_entries_of_kind(from, &folder->target, false) && rmdir(buffer_text(from)) == 0);
}

/* It is kept beside the target, or else within. */
static bool retire_former(output_folder *folder) {
    const char *const former = buffer_text(&folder->former);
    const char *const target = buffer_text(&folder->target);
    if (folder_is_as_written(former))
        return remove_tree(former);
    struct stat status;
    if (stat(target, &status) == 0)
        (void)chmod(former, status.st_mode & 07777);
    byte_buffer within = {0};
    const bool kept =
        move_aside(former, target, "", folder->name) ||
        move_aside(former, join_path(&within, &folder->target, "world"), "", folder->name);
    buffer_free(&within);
    return kept;
}

/* Undoes or completes an exchange, and leaves nothing in the stage but the lock. */
static bool settle_stage(output_folder *folder) {
    const char *const target = buffer_text(&folder->target);
    const char *const former = buffer_text(&folder->former);
    const char *const leaving = buffer_text(&folder->leaving);
    if (!path_exists(target) && (path_exists(former) || path_exists(leaving)) &&
        rename(path_exists(former) ? former : leaving, target) != 0)
        return false;
    if (!fill_target(folder, &folder->leaving))
        return false;
    if (path_exists(former) && !(fill_target(folder, &folder->fresh) && retire_former(folder)))
        return false;
    return remove_tree(buffer_text(&folder->fresh));
}

outcome folder_open(output_folder *folder, const char *path, folder_guard *may_replace) {
    *folder = (output_folder){.name = path, .may_replace = may_replace, .lock = -1};
    name_paths(folder);
    interrupt_defer();
    (void)signal(SIGXFSZ, SIG_IGN); /* a file size limit becomes a write error */
    /* What a killed program left must be settled before the target can be judged. */
    outcome result = path_exists(buffer_text(&folder->stage)) ? OUTCOME_OK : check_target(folder);
    if (result == OUTCOME_OK)
        result = take_stage(folder);
    if (result == OUTCOME_OK &&
        (!settle_stage(folder) || mkdir(buffer_text(&folder->fresh), 0777) != 0))
        result = cannot_write(folder);
    if (result == OUTCOME_OK)
        result = check_target(folder);
    return result == OUTCOME_OK ? result : folder_close(folder, result);
}

/* Some file systems only admit that they are full at fsync or close. */
static bool write_and_sync(FILE *file, const byte_buffer *contents) {
    return fwrite(contents->bytes, 1, contents->count, file) == contents->count &&
           fflush(file) == 0 && (fsync(fileno(file)) == 0 || errno == EINVAL);
}

outcome folder_write(output_folder *folder, const char *path, const byte_buffer *contents) {
    byte_buffer whole = {0};
    join_path(&whole, &folder->fresh, path);
    char *const text = (char *)whole.bytes;
    FILE *const file = make_folders(text, folder->fresh.count + 1) ? fopen(text, "wb") : NULL;
    outcome result = file && write_and_sync(file, contents) ? OUTCOME_OK : cannot_write(folder);
    if (file && fclose(file) != 0 && result == OUTCOME_OK)
        result = cannot_write(folder);
    folder->sum += folder_sum_of_file(path, contents);
    buffer_free(&whole);
    return result;
}

static bool put_in_place(output_folder *folder) {
    const char *const target = buffer_text(&folder->target);
    const char *const leaving = buffer_text(&folder->leaving);
    byte_buffer path = {0};
    const bool summed =
        folder_sum_write(join_path(&path, &folder->fresh, FOLDER_SUM_NAME), folder->sum);
    buffer_free(&path);
    if (!summed || !path_exists(target))
        return summed && rename(buffer_text(&folder->fresh), target) == 0;
    return mkdir(leaving, 0700) == 0 && empty_target(folder) &&
           rename(leaving, buffer_text(&folder->former)) == 0 &&
           fill_target(folder, &folder->fresh);
}

outcome folder_close(output_folder *folder, outcome work) {
    outcome result = interrupt_pending() ? OUTCOME_FAILED : work;
    /* Again, for something may have appeared meanwhile. */
    if (result == OUTCOME_OK)
        result = check_target(folder);
    if (result == OUTCOME_OK && !put_in_place(folder))
        result = cannot_write(folder);
    if (folder->lock >= 0) {
        if (!settle_stage(folder))
            report("cannot remove '%s': %s", buffer_text(&folder->stage), strerror(errno));
        unlink(buffer_text(&folder->lock_path));
        close(folder->lock);
        rmdir(buffer_text(&folder->stage));
    }
    buffer_free(&folder->target);
    buffer_free(&folder->stage);
    buffer_free(&folder->fresh);
    buffer_free(&folder->leaving);
    buffer_free(&folder->former);
    buffer_free(&folder->lock_path);
    interrupt_resume();
    return result;
}
