#include "tools/posix.h"

#include "tools/cli/inputs.h"

#include "tools/io/paths.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* What is read from a pack's folder. A compiled pack or a picture may be kept there too. */
#define PACK_FILES "json nbt mcmeta mcstructure"

/* By the file, not by its name: links and bind mounts give one file many names. */
static bool is_file(const char *path, const struct stat *file) {
    struct stat status;
    return stat(path, &status) == 0 && status.st_dev == file->st_dev &&
           status.st_ino == file->st_ino;
}

/* Whether `path` is `outer` or lies in it. */
static bool lies_in(const char *path, const char *outer) {
    struct stat wanted;
    char *const real = stat(outer, &wanted) == 0 ? realpath(path, NULL) : NULL;
    bool found = false;
    while (real && real[0] != '\0' && !found) {
        found = is_file(real, &wanted);
        real[folder_length(real) - 1] = '\0';
    }
    free(real);
    return found;
}

static bool is_file_of_pack(const char *path, const char *pack) {
    char *const real = realpath(path, NULL);
    const bool is_read = real && has_extension(real, PACK_FILES) && lies_in(real, pack);
    free(real);
    return is_read;
}

outcome check_output_spares(const char *output, const char *kind, const char *input) {
    struct stat status;
    if (!output || strcmp(output, "-") == 0 || stat(output, &status) != 0 ||
        !(S_ISREG(status.st_mode) || S_ISDIR(status.st_mode)))
        return OUTCOME_OK;
    if (lies_in(input, output))
        return MISUSE("--output %s would replace one of the %s, %s; %s", output, kind, input,
                      is_file(input, &status) ? "choose another name" : "move that out first");
    if (is_file_of_pack(output, input))
        return MISUSE("--output %s would replace a file of the pack %s; choose another name",
                      output, input);
    return OUTCOME_OK;
}
