/* A packed chunk's biomes are lists of runs, each a length less one and an id: the 256 of the
 * surface, and in a modern chunk then the cells of each of the 16 stacks from the bottom up. */
#ifndef TRM_PACKED_BIOMES_H
#define TRM_PACKED_BIOMES_H

#include "gen/packed/packed_format.h"

typedef struct trm_biome_list {
    const uint8_t *ids;
    int32_t count, stride;
} trm_biome_list;

static inline uint32_t trm_biome_list_count(bool has_cells) {
    return has_cells ? 17 : 1;
}

trm_biome_list trm_biome_list_of(const trm_chunk *chunk, uint32_t list);

/* Returns how many bytes it takes; `out` may be NULL. */
uint32_t trm_write_biome_runs(trm_biome_list list, uint8_t *out);

/* The offset after the biomes, or 0 if they are malformed or pass the chunk's size. */
uint32_t trm_biomes_end(const uint8_t *data);

/* That of the cell where there are cells. A layer of -1 asks for the surface's. */
uint8_t trm_read_biome(const uint8_t *data, uint32_t column, int32_t layer);

#endif
