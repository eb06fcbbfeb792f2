/* A whole chunk, packed in one call. */
#include "gen/packed/packed_entities.h"
#include "gen/packed/packer.h"

static bool can_be_packed(const trm_chunk *chunk) {
    return chunk && chunk->stage >= TRM_STAGE_TERRAIN && chunk->blocks && chunk->palette &&
           chunk->biomes && chunk->height > 0 && chunk->height <= TRM_PACKED_MOST_LAYERS &&
           chunk->height % 16 == 0 && chunk->min_y % 16 == 0;
}

trm_status trm_pack_chunk(const trm_chunk *chunk, const trm_config *config, void *buffer,
                          size_t capacity, size_t *bytes) {
    if (!can_be_packed(chunk) || !bytes || (!buffer && capacity > 0))
        return TRM_ERR_ARGUMENT;
    if ((uintptr_t)chunk->blocks % 8 != 0)
        return TRM_ERR_ARENA;
    trm_packer packer;
    trm_start_packer(&packer, chunk, config, NULL);
    while (packer.phase != TRM_PACKER_MEASURED)
        trm_pack_piece(&packer, NULL);
    *bytes = packer.bytes + trm_write_entities(chunk, NULL);
    if (!buffer || capacity < *bytes)
        return TRM_ERR_BUFFER;
    uint8_t *const data = buffer;
    while (packer.phase != TRM_PACKER_DONE)
        trm_pack_piece(&packer, data);
    trm_write_entities(chunk, data + packer.bytes);
    trm_store24(data + TRM_PACKED_BYTES_AT, (uint32_t)*bytes);
    return TRM_OK;
}
