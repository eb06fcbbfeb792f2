#include "gen/biome/biome.h"
#include "gen/decorate/asphalt.h"
#include "gen/decorate/placers.h"
#include "gen/world/heightmap.h"

#define FROST_TEST_COST 20
#define FROST_COLUMN_COST 40

TRM_FAST_2 bool trm_place_frost(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    (void)feature;
    (void)spot;
    const trm_biome_table biomes = world->config.terrain->biomes;
    const int32_t height = world->chunk.height;
    for (int32_t i = 0; i < 256; i++) {
        if (i % 16 == 0 && !trm_takes_part(world, 16 * FROST_TEST_COST)) {
            i += 15;
            continue;
        }
        if (trm_biome_row(&biomes, world->biomes[i])->temperature >= TRM_SNOW_BELOW)
            continue;
        trm_block *column = trm_column(world, i & 15, i >> 4);
        const int32_t top = trm_column_top(column, height);
        const trm_material material = trm_material_in(world, column[top - 1]);
        if (column[top - 1] == TRM_WATER)
            column[top - 1] = TRM_ICE;
        else if (top < height && (material == TRM_SOLID || material == TRM_FOLIAGE) &&
                 !trm_is_asphalt(world, column[top - 1]))
            column[top] = TRM_SNOW;
        trm_spend(world, FROST_COLUMN_COST + trm_column_top_cost(world));
    }
    return true;
}
