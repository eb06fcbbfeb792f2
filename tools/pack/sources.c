#include "tools/pack/sources.h"

#include "structures/pack/blob.h"
#include "tools/format/compress/deflate.h"
#include "tools/format/compress/inflate.h"
#include "tools/format/tree_writer.h"
#include "tools/pack/compiler/parts.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define MAX_SOURCE_BYTES ((size_t)64 << 20)

static void write_record(pack_compiler *compiler, pack_resource *resource, byte_buffer *records) {
    const uint8_t kind = (uint8_t)resource->kind;
    buffer_append(records, &kind, 1);
    buffer_append(records, resource->id, strlen(resource->id) + 1);
    if (resource->kind == RESOURCE_TEMPLATE) {
        const int32_t index = name_map_get(&compiler->indices[TRM_PACK_TEMPLATES], resource->id);
        buffer_append_text(records, pool_print(&compiler->scratch, "%" PRId32, index));
    } else {
        tree_write_json(records, pack_read(compiler, resource, &compiler->scratch));
    }
    buffer_append(records, "", 1);
    pool_free(&compiler->scratch);
}

void write_sources(pack_compiler *compiler, byte_buffer *section) {
    byte_buffer records = {0};
    for (size_t i = 0; i < compiler->resources.count && !compiler->failed; i++) {
        pack_resource *resource = &compiler->resources.all[i];
        if (!resource->is_overridden || resource_is_tag(resource->kind))
            write_record(compiler, resource, &records);
        if (records.count > MAX_SOURCE_BYTES)
            pack_fail(compiler, NULL, "the packs have more than the limit of %zu MiB of JSON",
                      MAX_SOURCE_BYTES >> 20);
    }
    deflate_stream *stream = deflate_create();
    deflate_begin(stream, DEFLATE_RAW, buffer_sink(section));
    deflate_write(stream, records.bytes, compiler->failed ? 0 : records.count);
    deflate_finish(stream);
    deflate_destroy(stream);
    buffer_free(&records);
}

/* The files are named by their number, as a tag may have several. */
static void add_source(pack_compiler *compiler, const pack_layer *layer, resource_kind kind,
                       const char *id, const char *text) {
    memory_pool *pool = &compiler->scratch;
    pack_resource resource = {layer->files, pack_files_count(layer->files), id, .kind = kind};
    pack_files_add(layer->files, pool_print(pool, "%09zu", resource.file),
                   pool_print(pool, "%s: %s", compiler->file, resource_path(kind, id, pool)), text,
                   strlen(text));
    if (kind == RESOURCE_TEMPLATE) {
        resource.compiled = &layer->compiled;
        resource.template_index = (int32_t)strtol(text, NULL, 10);
    }
    resources_add_one(&compiler->resources, resource);
    pool_free(pool);
}

static bool add_records(pack_compiler *compiler, const pack_layer *layer, byte_buffer *records) {
    const char *next = buffer_text(records);
    const char *const end = next + records->count;
    while (next < end) {
        const uint8_t kind = (uint8_t)*next;
        const char *id = next + (next + 1 < end);
        const char *text = id + strlen(id) + 1;
        if (kind >= RESOURCE_KINDS || *id == '\0' || text >= end ||
            pack_files_count(layer->files) == PACK_MAX_FILES)
            return false;
        add_source(compiler, layer, (resource_kind)kind, id, text);
        next = text + strlen(text) + 1;
    }
    return true;
}

void add_sources(pack_compiler *compiler, const pack_layer *layer) {
    const uint8_t *blob = layer->compiled.data;
    const uint8_t *section = blob + trm_pack_word(blob + TRM_PACK_SOURCES_AT);
    const size_t bytes = trm_pack_word(blob + TRM_PACK_SOURCES_AT + 4);
    byte_buffer records = {0};
    read_error error;
    compiler->file = pack_files_path(layer->files);
    if (bytes == 0)
        pack_fail(compiler, NULL,
                  "it was compiled with --only, so it can only be used as it is and "
                  "by itself; give the packs that it was made from");
    else if (!inflate_raw(section, bytes, MAX_SOURCE_BYTES, &records, &error) ||
             (records.count > 0 && records.bytes[records.count - 1] != 0) ||
             !add_records(compiler, layer, &records))
        pack_fail(compiler, NULL, "the compiled pack is corrupt; compile it again");
    compiler->file = NULL;
    buffer_free(&records);
}
