#include "tools/render/isometric/volume.h"

#include "tools/numbers.h"
#include "tools/render/isometric/volume_joins.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define DRAINED "water bubble_column kelp*"

typedef struct volume_filler {
    block_volume *volume;
    chunk_area area;
    volume_opening opening;
    trm_stage stage;
} volume_filler;

/* A record is this, then the chunk's blocks. */
typedef struct chunk_header {
    const char *states[256]; /* a modern chunk's palette does not outlive it */
    trm_block_kind kinds[256];
    int32_t min_y, height;
    uint8_t biomes[256];
} chunk_header;

static void digest(const void *context, const made_chunk *made, byte_buffer *record) {
    (void)context;
    const trm_chunk *const chunk = made->chunk;
    chunk_header header = {.min_y = chunk->min_y, .height = chunk->height};
    for (size_t i = 0; i < 256; i++) {
        header.states[i] = trm_block_name(chunk->palette, (trm_block)i);
        header.kinds[i] = trm_palette_kind(chunk->palette, (trm_block)i);
    }
    memcpy(header.biomes, chunk->biomes, sizeof header.biomes);
    buffer_append(record, &header, sizeof header);
    buffer_append(record, chunk->blocks, (size_t)chunk->height * 256);
}

static outcome make_room(block_volume *volume, const chunk_header *header, int32_t cut) {
    if (cut < header->min_y)
        return MISUSE("--cut %" PRId32 " leaves nothing: heights run from %" PRId32 " to %" PRId32,
                      cut, header->min_y, header->min_y + header->height - 1);
    const size_t columns = (size_t)volume->width * (size_t)volume->depth;
    volume->states[0] = header->states[0];
    volume->min_y = header->min_y;
    volume->height =
        cut < header->min_y + header->height ? cut - header->min_y + 1 : header->height;
    volume->blocks = allocate(columns, (size_t)volume->height * sizeof(volume_block));
    volume->cut_off = allocate(columns, sizeof(volume_block));
    volume->biomes = allocate(columns, 1);
    return OUTCOME_OK;
}

size_t volume_turned_column(const block_volume *volume, int32_t x, int32_t z) {
    switch (volume->turns) {
    case 1:
        return volume_column(volume, volume->width - 1 - z, x);
    case 2:
        return volume_column(volume, volume->width - 1 - x, volume->depth - 1 - z);
    case 3:
        return volume_column(volume, z, volume->depth - 1 - x);
    default:
        return volume_column(volume, x, z);
    }
}

/* Finds the volume's number for each state that occurs among a chunk's blocks. */
static outcome merge_states(block_volume *volume, const chunk_header *header,
                            const trm_block *blocks, volume_block merged[256]) {
    bool occurs[256] = {false};
    for (int32_t i = 0; i < 256 * header->height; i++)
        occurs[blocks[i]] = true;
    for (size_t block = 0; block < 256; block++) {
        merged[block] = 0;
        if (!occurs[block] || (volume->drained && trm_name_matches(header->states[block], DRAINED)))
            continue;
        size_t place = 0;
        while (place < VOLUME_STATES && volume->states[place] &&
               strcmp(volume->states[place], header->states[block]) != 0)
            place++;
        if (place == VOLUME_STATES)
            return FAIL("more than %d kinds of block are in view; choose fewer with --chunks",
                        VOLUME_STATES);
        volume->states[place] = header->states[block];
        volume->kinds[place] = header->kinds[block];
        merged[block] = (volume_block)place;
    }
    return OUTCOME_OK;
}

/* Where it digs, a volume takes the blocks of the structures' stage, and then loses those that
 * the carved terrain has too. */
static void take_block(const volume_filler *filler, int32_t y, volume_block block,
                       volume_block *place) {
    const bool dug = y > filler->opening.dig;
    if (filler->stage == TRM_STAGE_FULL || (dug && filler->stage == TRM_STAGE_STRUCTURES))
        *place = block;
    else if (dug && *place == block)
        *place = 0;
}

static outcome collect(void *context, const chunk_record *record) {
    const volume_filler *const filler = context;
    block_volume *const volume = filler->volume;
    chunk_header header;
    memcpy(&header, record->bytes, sizeof header);
    if (!volume->blocks) {
        const outcome made = make_room(volume, &header, filler->opening.cut);
        if (made != OUTCOME_OK)
            return made;
    }
    volume_block merged[256];
    const outcome result = merge_states(volume, &header, record->bytes + sizeof header, merged);
    if (result != OUTCOME_OK)
        return result;
    const int32_t west = (record->position.x - filler->area.first.x) * 16;
    const int32_t north = (record->position.z - filler->area.first.z) * 16;
    const size_t height = (size_t)volume->height;
    for (int32_t i = 0; i < 256; i++) {
        const trm_block *const blocks = record->bytes + sizeof header + i * header.height;
        const size_t column = volume_turned_column(volume, west + i % 16, north + i / 16);
        for (size_t y = 0; y < height; y++)
            take_block(filler, header.min_y + (int32_t)y, merged[blocks[y]],
                       &volume->blocks[column * height + y]);
        if (volume->height < header.height)
            take_block(filler, header.min_y + volume->height, merged[blocks[height]],
                       &volume->cut_off[column]);
        volume->biomes[column] = header.biomes[i];
    }
    return OUTCOME_OK;
}

outcome volume_generate(block_volume *volume, chunk_job job, volume_opening opening,
                        int32_t turns) {
    const int32_t sides[2] = {area_width(job.area) * 16, area_depth(job.area) * 16};
    *volume = (block_volume){.width = sides[turns & 1],
                             .depth = sides[~turns & 1],
                             .turns = turns,
                             .dimension = job.dimension,
                             .drained = opening.drain};
    volume_filler filler = {volume, job.area, opening, TRM_STAGE_FULL};
    job.digest = digest;
    job.collect = collect;
    job.context = &filler;
    static const trm_stage passes[] = {TRM_STAGE_FULL, TRM_STAGE_STRUCTURES, TRM_STAGE_CARVED};
    const size_t count = opening.dig < opening.cut ? sizeof passes / sizeof *passes : 1;
    outcome result = OUTCOME_OK;
    for (size_t i = 0; i < count && result == OUTCOME_OK; i++) {
        job.stage = filler.stage = passes[i];
        result = run_chunks(&job);
    }
    if (result == OUTCOME_OK)
        volume_join(volume);
    return result;
}

void volume_set_floor(block_volume *volume, int32_t y) {
    volume->has_floor = true;
    volume->floor = int_clamp(y, volume->min_y, volume->min_y + volume->height - 1) - volume->min_y;
}

void volume_free(block_volume *volume) {
    free(volume->blocks);
    free(volume->cut_off);
    free(volume->biomes);
    pool_free(&volume->names);
}
