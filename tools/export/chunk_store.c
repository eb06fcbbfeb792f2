#include "tools/export/chunk_store.h"

#include "gen/block/palette.h"
#include "tools/io/interrupt.h"

#include <stdlib.h>

#define COLUMNS ((size_t)256)

struct stored_chunk {
    trm_chunk chunk;
    void *palette;
    byte_buffer blocks, biomes, biome_cells, block_entities, entities;
};

static stored_chunk *slot_of(const chunk_store *store, int32_t chunk_x, int32_t chunk_z) {
    return &store->chunks[(ptrdiff_t)(chunk_z - store->area.first.z) * area_width(store->area) +
                          chunk_x - store->area.first.x];
}

static const void *keep(byte_buffer *copy, const void *bytes, size_t count) {
    copy->count = 0;
    buffer_append(copy, bytes, count);
    return copy->bytes;
}

/* Each chunk has a slot of its own, so the threads need no lock and no record. */
static void digest(const void *context, const made_chunk *made, byte_buffer *record) {
    (void)record;
    const trm_chunk *const chunk = made->chunk;
    stored_chunk *const slot = slot_of(context, chunk->x, chunk->z);
    slot->chunk = *chunk;
    slot->chunk.terrain_heights = NULL;
    slot->chunk.blocks = keep(&slot->blocks, chunk->blocks, COLUMNS * (size_t)chunk->height);
    slot->chunk.biomes = keep(&slot->biomes, chunk->biomes, COLUMNS);
    if (chunk->biome_cells)
        slot->chunk.biome_cells =
            keep(&slot->biome_cells, chunk->biome_cells, 4 * (size_t)chunk->height);
    if (chunk->palette->is_open) {
        slot->palette = reallocate(slot->palette, TRM_PALETTE_BYTES);
        slot->chunk.palette = trm_copy_palette(chunk->palette, slot->palette);
    }
    slot->chunk.block_entities = keep(&slot->block_entities, chunk->block_entities,
                                      chunk->block_entity_count * sizeof(trm_entity));
    slot->chunk.entities =
        keep(&slot->entities, chunk->entities, chunk->entity_count * sizeof(trm_entity));
}

static outcome collect(void *context, const chunk_record *record) {
    (void)record;
    chunk_store *const store = context;
    progress_show(&store->bar, ++store->done);
    return interrupt_pending() ? OUTCOME_FAILED : OUTCOME_OK;
}

outcome store_fill(chunk_store *store, chunk_job job, chunk_area area) {
    const size_t count = (size_t)area_count(area);
    if (count > store->capacity) {
        store->chunks = reallocate(store->chunks, count * sizeof *store->chunks);
        for (; store->capacity < count; store->capacity++)
            store->chunks[store->capacity] = (stored_chunk){0};
    }
    store->area = job.area = area;
    job.label = NULL;
    job.digest = digest;
    job.collect = collect;
    job.context = store;
    return run_chunks(&job);
}

const trm_chunk *store_chunk(const chunk_store *store, int32_t chunk_x, int32_t chunk_z) {
    return area_holds(store->area, (chunk_position){chunk_x, chunk_z})
               ? &slot_of(store, chunk_x, chunk_z)->chunk
               : NULL;
}

void store_free(chunk_store *store) {
    for (size_t i = 0; i < store->capacity; i++) {
        buffer_free(&store->chunks[i].blocks);
        free(store->chunks[i].palette);
        buffer_free(&store->chunks[i].biomes);
        buffer_free(&store->chunks[i].biome_cells);
        buffer_free(&store->chunks[i].block_entities);
        buffer_free(&store->chunks[i].entities);
    }
    free(store->chunks);
    *store = (chunk_store){0};
}
