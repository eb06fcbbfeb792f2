/* The entry that says which world a save belongs to, and how its blocks are numbered. */
#ifndef TRM_SAVE_SETTINGS_H
#define TRM_SAVE_SETTINGS_H

#include "gen/level/save/save_log.h"

/* An edit's key counts x, z and y in the chunk, then the chunk's x, z and dimension. It leaves few
 * numbers unused, since their gaps would cost bits. */
typedef struct trm_save_grid {
    int32_t side; /* in chunks, of the widest dimension */
    int32_t min_y;
    uint32_t y_bits;
} trm_save_grid;

typedef struct trm_save_settings {
    trm_save_info info;
    trm_save_grid grid;
} trm_save_settings;

trm_save_settings trm_settings_of(const trm_config *config);

/* Whether two saves are of one world. Their revisions may differ. */
bool trm_is_same_world(const trm_save_info *a, const trm_save_info *b);

/* Returns the offset behind them. */
uint32_t trm_store_settings(uint8_t *entry, uint32_t at, const trm_save_settings *settings);

/* From a mounted log; TRM_ERR_NOT_FOUND if it has no entry yet. */
trm_status trm_read_settings(const trm_log *log, uint8_t buffer[TRM_ENTRY_BUFFER_BYTES],
                             trm_save_settings *settings);

static inline uint32_t trm_chunk_key_bits(const trm_save_grid *grid) {
    return 8 + grid->y_bits;
}

/* The key of a chunk's lowest corner. False if the grid has no such chunk. */
static inline bool trm_chunk_key(const trm_save_grid *grid, trm_dimension dimension,
                                 int32_t chunk_x, int32_t chunk_z, uint64_t *key) {
    const uint32_t side = (uint32_t)grid->side;
    const uint32_t x = (uint32_t)chunk_x + side / 2;
    const uint32_t z = (uint32_t)chunk_z + side / 2;
    if ((uint32_t)dimension > TRM_END || x >= side || z >= side)
        return false;
    *key = ((uint64_t)((uint32_t)dimension * side + z) * side + x) << trm_chunk_key_bits(grid);
    return true;
}

/* `offset` is a key less that of its chunk. */
static inline trm_position trm_position_in_chunk(const trm_save_grid *grid, int32_t chunk_x,
                                                 int32_t chunk_z, uint32_t offset) {
    return (trm_position){chunk_x * 16 + (int32_t)(offset & 15),
                          grid->min_y + (int32_t)(offset >> 8),
                          chunk_z * 16 + (int32_t)(offset >> 4 & 15)};
}

#endif
