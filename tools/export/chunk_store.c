#include "tools/export/chunk_store.h"

#include "tools/io/interrupt.h"

#include <stdlib.h>

#define COLUMNS ((size_t)256)

struct stored_chunk {
    trm_chunk chunk;
    void *palette;
    join_block *own_blocks; /* NULL with the classic palette */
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

join_block *blocks_of_palette(const trm_palette *palette) {
    const size_t count = trm_palette_size(palette);
    join_block *const blocks = allocate(count, sizeof *blocks);
    for (size_t i = 0; i < count; i++)
        blocks[i] = join_block_of(trm_block_name(palette, (trm_block)i),
                                  trm_palette_kind(palette, (trm_block)i));
    return blocks;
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
    free(slot->own_blocks);
    slot->own_blocks = NULL;
    if (chunk->palette != &trm_classic_palette) {
        slot->own_blocks = blocks_of_palette(chunk->palette);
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
    if (!store->classic_blocks)
        store->classic_blocks = blocks_of_palette(&trm_classic_palette);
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

neighbourhood store_neighbourhood(const chunk_store *store, chunk_position middle) {
    neighbourhood around = {0};
    for (int32_t i = 0; i < 9; i++) {
        const chunk_position at = {middle.x + i % 3 - 1, middle.z + i / 3 - 1};
        if (!area_holds(store->area, at))
            continue;
        const stored_chunk *const slot = slot_of(store, at.x, at.z);
        around.chunks[i] = &slot->chunk;
        around.blocks[i] = slot->own_blocks ? slot->own_blocks : store->classic_blocks;
    }
    return around;
}

const join_block *block_around(const neighbourhood *around, trm_position place) {
    const int32_t east = (place.x >> 4) - around->chunks[4]->x;
    const int32_t south = (place.z >> 4) - around->chunks[4]->z;
    const int32_t which = 4 + south * 3 + east;
    const trm_chunk *const chunk = abs(east) <= 1 && abs(south) <= 1 ? around->chunks[which] : NULL;
    if (!chunk || place.y < chunk->min_y || place.y >= chunk->min_y + chunk->height)
        return NULL;
    return &around->blocks[which][trm_block_at(chunk, place.x & 15, place.y, place.z & 15)];
}

static const join_block *block_or_air(const void *blocks, trm_position place) {
    const neighbourhood *const around = blocks;
    const join_block *const block = block_around(around, place);
    return block ? block : &around->blocks[4][0];
}

block_grid grid_around(const neighbourhood *around) {
    return (block_grid){block_or_air, around};
}

void store_free(chunk_store *store) {
    for (size_t i = 0; i < store->capacity; i++) {
        buffer_free(&store->chunks[i].blocks);
        free(store->chunks[i].palette);
        buffer_free(&store->chunks[i].biomes);
        buffer_free(&store->chunks[i].biome_cells);
        buffer_free(&store->chunks[i].block_entities);
        buffer_free(&store->chunks[i].entities);
        free(store->chunks[i].own_blocks);
    }
    free(store->chunks);
    free(store->classic_blocks);
    *store = (chunk_store){0};
}
