/* Snow on the land and ice on the water, wherever a biome is cold enough at that height. */
#include "gen/decorate/asphalt.h"
#include "gen/modern/features/modern_placers.h"
#include "gen/world/heightmap.h"

#define THAW_SALT 1001
#define SNOW_LINE_SALT 1002
#define SNOW_COLUMN_COST 350

/* The air cools by a twentieth for every 40 blocks above y 80. */
static int32_t snow_line_of(uint8_t biome) {
    const int32_t warmth = trm_modern_biome_row(biome)->temperature - TRM_SNOW_BELOW;
    return warmth < 0 ? 0 : 80 + 8 * warmth;
}

static bool has_thawed(trm_world *world, const trm_feature_column *place) {
    return 3 * trm_patchiness(world, place->x, place->z, 5, THAW_SALT) +
               trm_patchiness(world, place->x, place->z, 2, THAW_SALT) <
           440;
}

static void snow_column(trm_world *world, const trm_feature_column *place) {
    const uint8_t biome = world->biomes[place->z * 16 + place->x];
    const int32_t line = snow_line_of(biome);
    if (line - 8 >= world->chunk.min_y + world->chunk.height)
        return;
    trm_block *column = trm_column(world, place->x, place->z);
    const int32_t top = trm_column_top(column, world->chunk.height);
    trm_spend(world, SNOW_COLUMN_COST);
    if (top == 0 || top == world->chunk.height ||
        world->chunk.min_y + top <
            line + trm_patchiness(world, place->x, place->z, 3, SNOW_LINE_SALT) / 16 - 8 ||
        (biome == TRM_BIOME_FROZEN_OCEAN && has_thawed(world, place)))
        return;
    trm_block *surface = &column[top - 1];
    const trm_material material = trm_material_in(world, *surface);
    if (*surface == TRM_WATER)
        *surface = TRM_ICE;
    if ((material != TRM_SOLID && material != TRM_FOLIAGE) || *surface == TRM_PACKED_ICE ||
        trm_is_asphalt(world, *surface))
        return;
    surface[1] = TRM_SNOW;
    if (*surface == TRM_GRASS_BLOCK || *surface == TRM_PODZOL)
        *surface =
            trm_byte_of(world, *surface == TRM_PODZOL ? TRM_SNOWY_PODZOL : TRM_SNOWY_GRASS_BLOCK);
}

bool trm_place_snow_and_ice(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    (void)feature;
    return trm_try_place_all_columns(world, spot, snow_column);
}
