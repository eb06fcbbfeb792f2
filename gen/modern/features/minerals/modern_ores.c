/* What replaces rock and soil: ores, blobs of other stone, and patches of topsoil. */
#include "gen/modern/features/feature_context.h"
#include "gen/modern/features/modern_placers.h"
#include "gen/modern/state/modern_state.h"

#define TOPSOIL_COLUMN_COST 200

/* Stone and deepslate mingle from 0 to this y. */
#define HIGHEST_DEEPSLATE 7

#define HIGHEST_BANK (TRM_MODERN_SEA_LEVEL + 1)

static void lay_ore_blob_in(trm_world *world, const trm_ore_feature *ore_blob, const trm_spot *spot,
                            trm_feature_block ore, trm_block host) {
    const bool buried = trm_roll((uint32_t)(spot->random.state >> 40), 100) < ore_blob->buried;
    const trm_vein vein = {trm_byte_of(world, ore), host,  ore_blob->balls, ore_blob->half_length,
                           ore_blob->radius,        buried};
    trm_lay_vein(world, &vein, spot->random, (trm_position){spot->x, spot->y, spot->z});
}

bool trm_place_ore_blob(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    const trm_ore_feature *ore_blob = feature->details;
    const int32_t half_height = ore_blob->radius / 16 + 3;
    if (spot->y - half_height > trm_highest_surface(world) ||
        spot->y + half_height < world->chunk.min_y)
        return true;
    uint8_t biome = 0;
    if (ore_blob->cave_biome && !trm_try_biome_of_spot(world, spot, &biome))
        return false;
    if (biome != ore_blob->cave_biome)
        return true;
    if (spot->y + half_height > 0)
        lay_ore_blob_in(world, ore_blob, spot, ore_blob->ore, TRM_STONE);
    if (spot->y - half_height <= HIGHEST_DEEPSLATE)
        lay_ore_blob_in(world, ore_blob, spot, ore_blob->deep_ore, TRM_DEEPSLATE);
    return true;
}

bool trm_place_nether_ore_blob(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    const trm_ore_feature *ore_blob = feature->details;
    lay_ore_blob_in(world, ore_blob, spot, ore_blob->ore, TRM_NETHERRACK);
    if (ore_blob->deep_ore != TRM_AIR)
        lay_ore_blob_in(world, ore_blob, spot, ore_blob->deep_ore, TRM_BASALT);
    return true;
}

bool trm_place_blue_ice(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    const trm_ore_feature *ore_blob = feature->details;
    lay_ore_blob_in(world, ore_blob, spot, ore_blob->ore, TRM_PACKED_ICE);
    return true;
}

typedef struct topsoil_plan {
    const trm_topsoil *topsoil;
    int32_t radius;
} topsoil_plan;

static void topsoil_column(trm_world *world, const trm_feature_column *place) {
    const topsoil_plan *plan = place->plan;
    const trm_topsoil *topsoil = plan->topsoil;
    const int32_t ground = trm_ground_in(world, place->x, place->z);
    if (trm_distance_squared(place) > plan->radius * plan->radius ||
        (topsoil->wet ? ground > HIGHEST_BANK : ground < TRM_MODERN_SEA_LEVEL) ||
        trm_claimed_near(world, place->x, place->z, 0))
        return;
    for (int32_t y = ground - topsoil->depth; y < ground; y++) {
        trm_block *block = trm_block_in(world, place->x, y, place->z);
        if (block && (*block == topsoil->host || *block == topsoil->other_host) &&
            trm_material_in(world, block[-1]) == TRM_SOLID)
            *block = topsoil->block;
    }
    trm_spend(world, TOPSOIL_COLUMN_COST);
}

bool trm_place_topsoil(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    const topsoil_plan plan = {feature->details,
                               trm_random_between(&spot->random, 2, feature->reach)};
    trm_surface surface = {0};
    if (plan.topsoil->wet && trm_lowest_ground(world) > HIGHEST_BANK)
        return true;
    if (plan.topsoil->wet && !trm_try_surface(world, spot->x, spot->z, &surface))
        return false;
    return surface.y >= TRM_MODERN_SEA_LEVEL ||
           trm_try_place_columns(world, spot, plan.radius, topsoil_column, &plan);
}
