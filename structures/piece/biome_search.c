/* The draws go row by row, but biomes are cheap only tile by tile. So a band of tiles is noted as
 * bits, and then drawn from. */
#include "structures/piece/biome_search.h"

#define SEARCH_TILE_COST 4500
#define SEARCH_DRAW_COST 45

static void begin_band(trm_biome_search *search, int32_t z) {
    search->band_z = z;
    search->x = search->cells.x0 >> 4;
    search->z = z;
}

void trm_begin_biome_search(trm_biome_search *search, int32_t x, int32_t z, int32_t radius,
                            const trm_biome_entry *biomes) {
    TRM_ASSERT(radius <= TRM_MAX_SEARCH_RADIUS);
    search->cells =
        (trm_area){(x - radius) >> 2, (z - radius) >> 2, (x + radius) >> 2, (z + radius) >> 2};
    search->biomes = biomes;
    search->choices = 0;
    begin_band(search, search->cells.z0);
}

static bool try_note_band(trm_world *world, trm_biome_search *search) {
    int32_t last = -1;
    uint32_t suits = 0;
    for (; search->x <= search->cells.x1 >> 4; search->x++) {
        const uint8_t *cells =
            trm_slice_spent(world)
                ? NULL
                : world->config.terrain->try_biome_tile(world, search->x, search->band_z >> 4);
        if (!cells)
            return false;
        for (int32_t z = 0; z < 16; z++) {
            uint32_t row = 0;
            for (int32_t x = 0; x < 16; x++, cells++) {
                if (*cells != last)
                    suits = trm_biome_is_listed(trm_world_biome(world, *cells), search->biomes);
                last = *cells;
                row |= suits << x;
            }
            search->suits[z][search->x - (search->cells.x0 >> 4)] = (uint16_t)row;
        }
        trm_spend(world, SEARCH_TILE_COST);
    }
    return true;
}

/* The game counts the cells that it took, not those that suit, and so favours the last rows. */
static void draw_from_row(trm_biome_search *search, trm_random *random) {
    const uint16_t *row = search->suits[search->z & 15];
    for (int32_t x = search->cells.x0; x <= search->cells.x1; x++) {
        if (!(row[(x >> 4) - (search->cells.x0 >> 4)] >> (x & 15) & 1))
            continue;
        if (search->choices == 0 || trm_random_below(random, search->choices + 1) == 0) {
            search->block_x = x * 4;
            search->block_z = search->z * 4;
            search->choices++;
        }
    }
}

bool trm_try_biome_search(trm_world *world, trm_biome_search *search, trm_random *random) {
    while (search->band_z <= search->cells.z1) {
        const int32_t last_z = trm_min(search->band_z | 15, search->cells.z1);
        if (!try_note_band(world, search))
            return false;
        for (; search->z <= last_z; search->z++) {
            if (trm_slice_spent(world))
                return false;
            draw_from_row(search, random);
            trm_spend(world, SEARCH_DRAW_COST * (search->cells.x1 - search->cells.x0));
        }
        begin_band(search, last_z + 1);
    }
    return true;
}
