/* Packs a chunk's blocks and biomes in small pieces: first it measures them, then it writes. */
#ifndef TRM_PACKER_H
#define TRM_PACKER_H

#include "gen/packed/packed_format.h"
#include "gen/world/version.h"

typedef enum trm_packer_phase {
    TRM_PACKER_SAMPLING,
    TRM_PACKER_RANKING,
    TRM_PACKER_MEASURING,
    TRM_PACKER_MEASURING_BIOMES,
    TRM_PACKER_MEASURED, /* `bytes` is the size */
    TRM_PACKER_PALETTE,
    TRM_PACKER_COLUMNS,
    TRM_PACKER_BIOMES,
    TRM_PACKER_DONE
} trm_packer_phase;

typedef struct trm_packer {
    const trm_chunk *chunk;
    const trm_config *config;
    trm_block *spoiled;         /* NULL, or the chunk's blocks */
    uint32_t encoded[256 / 32]; /* the columns there that now hold a length and their codes */
    trm_packer_phase phase;
    uint32_t next; /* the phase's column, slot or list of biomes */
    uint32_t bytes;
    uint32_t slot_count, base;
    int32_t base_votes;
    int32_t top;          /* the height of the highest column so far */
    uint8_t slot_of[256]; /* 0 for a block that has none yet, and for air */
    trm_block block_of[256];
    uint8_t runs[256], long_runs[256]; /* of each block in the sample */
    uint32_t lengths[TRM_GROUP_COUNT]; /* as in the index */
} trm_packer;

/* `config` may be NULL if it has no pack. If the chunk's blocks may be overwritten, pass them as
 * `spoiled`: then each column is encoded only once. */
void trm_start_packer(trm_packer *packer, const trm_chunk *chunk, const trm_config *config,
                      trm_block *spoiled);

/* Does one piece and returns about how many instructions that took. From TRM_PACKER_MEASURED on,
 * `data` must have room for `bytes`; it may move between calls. No entities are listed. */
int32_t trm_pack_piece(trm_packer *packer, uint8_t *data);

#endif
