/* Opens packs by their paths, whatever form they have. */
#include "tools/posix.h"

#include "structures/pack/blob.h"
#include "tools/pack/bedrock/addon.h"
#include "tools/pack/compile.h"
#include "tools/pack/source/patterns.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#define MAX_COMPILED_BYTES ((uint32_t)128 << 20)

/* `blob` holds the start of the file. Padding behind the pack is not read. */
static outcome read_compiled(const char *path, FILE *stream, byte_buffer *blob, trm_pack *pack) {
    if (blob->count < TRM_PACK_CHECKSUM_AT)
        return FAIL("%s: the compiled pack is truncated: it ends within its header", path);
    const uint32_t version = trm_pack_word(blob->bytes + TRM_PACK_VERSION_AT);
    const uint32_t size = trm_pack_word(blob->bytes + TRM_PACK_SIZE_AT);
    if (version != TRM_PACK_VERSION)
        return FAIL("%s: the compiled pack has version %" PRIu32 ", and this program reads version "
                    "%d; compile it again",
                    path, version, TRM_PACK_VERSION);
    if (size > MAX_COMPILED_BYTES)
        return FAIL("%s: too large: it claims %" PRIu32
                    " bytes, and a compiled pack may have %" PRIu32 " MiB",
                    path, size, MAX_COMPILED_BYTES >> 20);
    if (size < blob->count)
        return FAIL("%s: the compiled pack is corrupt: it claims %" PRIu32 " bytes", path, size);
    buffer_reserve(blob, size - blob->count);
    blob->count += fread(blob->bytes + blob->count, 1, size - blob->count, stream);
    if (ferror(stream))
        return FAIL("cannot read the pack %s: %s", path, strerror(errno));
    if (blob->count < size)
        return FAIL("%s: the compiled pack is truncated: it has %zu of %" PRIu32 " bytes", path,
                    blob->count, size);
    if (trm_open_pack(pack, blob->bytes, blob->count) != TRM_OK)
        return FAIL("%s: the compiled pack is corrupt; compile it again", path);
    return OUTCOME_OK;
}

/* NULL unless the file begins as a compiled pack does; `blob` then holds that beginning. */
static FILE *open_compiled(const char *path, byte_buffer *blob) {
    struct stat status;
    FILE *stream = stat(path, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path, "rb") : NULL;
    if (!stream)
        return NULL;
    buffer_reserve(blob, TRM_PACK_CHECKSUM_AT);
    blob->count = fread(blob->bytes, 1, TRM_PACK_CHECKSUM_AT, stream);
    const size_t compared = blob->count < TRM_PACK_MAGIC_BYTES ? blob->count : TRM_PACK_MAGIC_BYTES;
    if (compared > 0 && memcmp(blob->bytes, TRM_PACK_MAGIC, compared) == 0)
        return stream;
    (void)fclose(stream);
    return NULL;
}

static bool is_a_pack(const pack_files *files) {
    const pack_file_range data = pack_files_under(files, "data/");
    if (data.first < data.end || pack_files_find(files, "pack.mcmeta") != PACK_NO_FILE)
        return true;
    for (size_t i = 0; i < pack_files_count(files); i++)
        if (trm_name_matches(pack_files_name(files, i), "*.zip *.jar *.mcpack")) {
            report("%s is no data pack, but holds %s; take that out and give it instead",
                   pack_files_path(files), pack_files_name(files, i));
            return false;
        }
    report("%s is no data pack: it has neither pack.mcmeta nor a data folder",
           pack_files_path(files));
    return false;
}

static bool open_layer(const char *path, pack_layer *layer, byte_buffer *blob) {
    FILE *stream = open_compiled(path, blob);
    if (!stream) {
        layer->files = pack_files_as_java(pack_files_open(path));
        return layer->files && is_a_pack(layer->files);
    }
    layer->files = pack_files_create(path);
    const outcome result = read_compiled(path, stream, blob, &layer->compiled);
    (void)fclose(stream);
    return result == OUTCOME_OK;
}

bool pack_load(const char *const *paths, size_t count, const pack_options *options,
               byte_buffer *blob, trm_pack *pack) {
    pack_layer *layers = allocate(count, sizeof *layers);
    byte_buffer *blobs = allocate(count, sizeof *blobs);
    bool loaded = true;
    for (size_t i = 0; i < count && loaded; i++)
        loaded = open_layer(paths[i], &layers[i], &blobs[i]);
    blob->count = 0;
    if (loaded && count == 1 && layers[0].compiled.data && !options->only && !options->findings)
        buffer_append(blob, blobs[0].bytes, blobs[0].count);
    else
        loaded = loaded && pack_compile(layers, count, options, blob);
    for (size_t i = 0; i < count; i++) {
        pack_files_close(layers[i].files);
        buffer_free(&blobs[i]);
    }
    free(layers);
    free(blobs);
    if (loaded && trm_open_pack(pack, blob->bytes, blob->count) != TRM_OK) {
        report("%s: the library refuses what was compiled from it", paths[count - 1]);
        return false;
    }
    return loaded;
}
