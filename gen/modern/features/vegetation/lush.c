/* Lush caves: moss and its plants, vines with glow berries, and pools in clay with dripleaves. */
#include "gen/modern/features/feature_context.h"
#include "gen/modern/features/modern_placers.h"

#define MOSS_FLOOR_SALT 1020
#define MOSS_CEILING_SALT 1021
#define POOL_SEARCH 4
#define CAVE_VINE_BLOCK_COST 60
#define CLAY_POOL_TEST_COST 40
#define CLAY_POOL_COLUMN_COST 400

static trm_feature_block plant_on_moss(int32_t percent) {
    static const struct {
        uint8_t below;
        trm_feature_block plant;
    } shares[] = {{3, TRM_FLOWERING_AZALEA},
                  {8, TRM_AZALEA},
                  {26, TRM_MOSS_CARPET},
                  {58, TRM_SHORT_GRASS},
                  {65, TRM_TALL_GRASS}};
    for (size_t i = 0; i < TRM_COUNT(shares); i++)
        if (percent < shares[i].below)
            return shares[i].plant;
    return TRM_AIR;
}

static void hang_cave_vine(trm_world *world, const trm_gap *gap, uint32_t bits) {
    const int32_t longest = trm_roll(bits, 7) == 0 ? 20 : 6;
    const int32_t length = trm_min(1 + trm_roll(bits >> 8, longest), gap->height - 2);
    trm_block *block = &gap->air[gap->height - 1];
    for (int32_t left = length; left > 0 && *block == TRM_AIR; left--, block--) {
        const bool tip = left == 1 || block[-1] != TRM_AIR;
        *block = trm_byte_of(world, (tip ? TRM_CAVE_VINES : TRM_CAVE_VINES_PLANT) +
                                        (trm_roll(trm_mix_bits(bits, left), 5) == 0));
        trm_spend(world, CAVE_VINE_BLOCK_COST);
    }
}

void trm_grow_lush(trm_world *world, const trm_gap *gap) {
    trm_block *floor = &gap->air[-1];
    trm_block *ceiling = &gap->air[gap->height];
    const uint32_t bits = trm_mix_bits(gap->bits, 1);
    if (*floor != TRM_CLAY && trm_is_rock(world, *floor) &&
        trm_patchiness(world, gap->at.x, gap->at.z, 3, MOSS_FLOOR_SALT) + trm_roll(bits, 32) > 85) {
        *floor = trm_byte_of(world, TRM_MOSS_BLOCK);
        trm_put_plant(world, gap->air, TRM_AIR, plant_on_moss(trm_roll(bits >> 8, 100)));
    }
    if (!trm_is_rock(world, *ceiling))
        return;
    if (trm_patchiness(world, gap->at.x, gap->at.z, 3, MOSS_CEILING_SALT) + trm_roll(bits, 32) >
        110)
        *ceiling = trm_byte_of(world, TRM_MOSS_BLOCK);
    const uint32_t roll = bits >> 16 & 255;
    if (roll < 22)
        hang_cave_vine(world, gap, trm_mix_bits(bits, 2));
    else if (roll == 255)
        trm_put_plant(world, ceiling - 1, TRM_AIR, TRM_SPORE_BLOSSOM);
}

static void grow_dripleaf(trm_world *world, trm_block *foot, uint32_t bits) {
    if (*foot == TRM_AIR && trm_roll(bits, 4) == 0) {
        trm_put_plant(world, foot, TRM_AIR, TRM_SMALL_DRIPLEAF);
        return;
    }
    if (foot[1] != TRM_AIR)
        return;
    for (int32_t stem = 1 + trm_roll(bits >> 8, 3); stem > 0 && foot[1] == TRM_AIR; stem--, foot++)
        *foot = trm_byte_of(world,
                            *foot == TRM_WATER ? TRM_WET_BIG_DRIPLEAF_STEM : TRM_BIG_DRIPLEAF_STEM);
    *foot = trm_byte_of(world, TRM_BIG_DRIPLEAF);
}

typedef struct clay_pool_plan {
    int32_t radius;
    bool flooded;
} clay_pool_plan;

static void clay_pool_column(trm_world *world, const trm_feature_column *place) {
    const clay_pool_plan *plan = place->plan;
    const int32_t spare =
        plan->radius * plan->radius - trm_distance_squared(place) + trm_roll(place->bits, 6);
    for (int32_t y = place->y + POOL_SEARCH; y >= place->y - POOL_SEARCH && spare > 0; y--) {
        trm_block *floor = trm_block_in(world, place->x, y, place->z);
        trm_spend(world, CLAY_POOL_TEST_COST);
        if (!floor || floor[1] != TRM_AIR || *floor == TRM_CLAY || !trm_is_rock(world, *floor) ||
            y + 2 >= trm_ground_in(world, place->x, place->z))
            continue;
        const bool wet = plan->flooded && spare > 2 * plan->radius &&
                         trm_is_rock(world, floor[-1]) &&
                         trm_holds_liquid(world, (trm_position){place->x, y, place->z}, TRM_WATER);
        if (trm_is_rock(world, floor[-1]))
            floor[-1] = TRM_CLAY;
        *floor = wet ? TRM_WATER : TRM_CLAY;
        if (trm_roll(place->bits >> 8, wet ? 10 : 20) == 0)
            grow_dripleaf(world, wet ? floor : floor + 1, place->bits >> 16);
        trm_spend(world, CLAY_POOL_COLUMN_COST);
        return;
    }
}

bool trm_place_clay_pool(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    uint8_t biome = 0;
    if (spot->y - POOL_SEARCH > trm_highest_surface(world))
        return true;
    if (!trm_try_biome_of_spot(world, spot, &biome))
        return false;
    const uint32_t bits = trm_random_bits(&spot->random, 10);
    const clay_pool_plan plan = {3 + trm_roll(bits, feature->reach - 2), bits >> 8 != 0};
    return biome != TRM_BIOME_LUSH_CAVES ||
           trm_try_place_columns(world, spot, plan.radius, clay_pool_column, &plan);
}
