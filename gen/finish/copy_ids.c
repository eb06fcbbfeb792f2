/* The classic palette in the ids of older games. */
#include "gen/block/classic_blocks.h"
#include "gen/finish/old_ids.h"

#define COPY_LEGACY_ID(constant, id, metadata, classic) [constant] = (id)*16 + (metadata),
#define COPY_CLASSIC_ID(constant, id, metadata, classic) [constant] = TRM_OLD_##classic,

const uint16_t trm_legacy_ids[256] = {TRM_OLD_IDS(COPY_LEGACY_ID)};
const uint16_t trm_classic_ids[256] = {TRM_OLD_IDS(COPY_CLASSIC_ID)};

trm_status trm_copy_legacy_section(const trm_chunk *chunk, int32_t section, uint8_t ids[4096],
                                   uint8_t metadata[2048]) {
    if (!chunk || !chunk->blocks || chunk->stage < TRM_STAGE_TERRAIN ||
        chunk->palette != &trm_classic_palette || !ids || !metadata)
        return TRM_ERR_ARGUMENT;
    if (section < 0 || section >= chunk->height / 16)
        return TRM_ERR_OUTSIDE;
    for (ptrdiff_t column = 0; column < 256; column += 2) {
        const trm_block *const west =
            &chunk->blocks[column * chunk->height + (ptrdiff_t)section * 16];
        const trm_block *const east = west + chunk->height;
        for (ptrdiff_t y = 0, index = column; y < 16; y++, index += 256) {
            const uint32_t even = trm_legacy_ids[west[y]];
            const uint32_t odd = trm_legacy_ids[east[y]];
            ids[index] = (uint8_t)(even >> 4);
            ids[index + 1] = (uint8_t)(odd >> 4);
            metadata[index >> 1] = (uint8_t)((even & 15) | odd << 4);
        }
    }
    return TRM_OK;
}
