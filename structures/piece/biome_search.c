/* The draws go row by row, but biomes are cheap only tile by tile. So a band of tiles is noted as
 * bits, and then drawn from. */
#include "structures/piece/biome_search.h"

#define SEARCH_CELL_COST 60

static void begin_band(trm_biome_search *search, int32_t z) {
    search->band_z = z;
    search->x = search->cells.x0;
    search->z = z;
    memset(search->suits, 0, sizeof search->suits);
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

static bool try_note_band(trm_world *world, trm_biome_search *search, int32_t last_z) {
    int32_t last = -1;
    bool suits = false;
    while (search->x <= search->cells.x1) {
        uint8_t biome = 0;
        if (trm_slice_spent(world) ||
            !world->config.terrain->try_cell_biome(world, search->x, search->z, &biome))
            return false;
        trm_spend(world, 2 * SEARCH_CELL_COST);
        if (biome != last)
            suits = trm_biome_is_listed(trm_world_biome(world, biome), search->biomes);
        last = biome;
        const int32_t column = search->x - search->cells.x0;
        search->suits[search->z & 15][column >> 3] |= (uint8_t)(suits << (column & 7));
        if (++search->z > last_z) {
            search->z = search->band_z;
            search->x++;
        }
    }
    return true;
}

/* The game counts the cells that it took, not those that suit, and so favours the last rows. */
static void draw_from_row(trm_biome_search *search, trm_random *random) {
    const uint8_t *row = search->suits[search->z & 15];
    for (int32_t column = 0; column <= search->cells.x1 - search->cells.x0; column++) {
        if (!(row[column >> 3] >> (column & 7) & 1))
            continue;
        if (search->choices == 0 || trm_random_below(random, search->choices + 1) == 0) {
            search->block_x = (search->cells.x0 + column) * 4;
            search->block_z = search->z * 4;
            search->choices++;
        }
    }
}

bool trm_try_biome_search(trm_world *world, trm_biome_search *search, trm_random *random) {
    while (search->band_z <= search->cells.z1) {
        const int32_t last_z = trm_min(search->band_z | 15, search->cells.z1);
        if (!try_note_band(world, search, last_z))
            return false;
        for (; search->z <= last_z; search->z++) {
            if (trm_slice_spent(world))
                return false;
            draw_from_row(search, random);
            trm_spend(world, SEARCH_CELL_COST * (search->cells.x1 - search->cells.x0));
        }
        begin_band(search, last_z + 1);
    }
    return true;
}
