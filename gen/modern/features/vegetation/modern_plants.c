/* What stands on a single column of land: flowers, grasses, canes, bamboo, and what hangs from
 * trees. */
#include "gen/modern/features/modern_placers.h"
#include "gen/modern/state/modern_state.h"

#define FLOWER_REGION_SALT 1003
#define BAMBOO_SALT 1004
#define SHORTEST_BAMBOO 5
#define PATCH_TRY_COST 40
#define PATCH_PLANT_COST 250
#define BAMBOO_STALK_COST 800

static bool is_fertile(trm_block block) {
    return block == TRM_GRASS_BLOCK || block == TRM_DIRT || block == TRM_COARSE_DIRT ||
           block == TRM_PODZOL || block == TRM_MUD;
}

static bool is_on_a_bank(const trm_world *world, trm_position at) {
    for (int32_t side = 0; side < 4; side++) {
        const trm_block *beside =
            trm_block_in(world, at.x + trm_step_x(side), at.y - 1, at.z + trm_step_z(side));
        if (beside && *beside == TRM_WATER)
            return true;
    }
    return false;
}

static bool is_under_a_crown(const trm_world *world, const trm_block *block, int32_t y) {
    const int32_t room = trm_min(world->chunk.min_y + world->chunk.height - y, 12);
    for (int32_t up = 1; up < room; up++)
        if (trm_material_in(world, block[up]) >= TRM_FOLIAGE)
            return true;
    return false;
}

static bool bed_suits(const trm_world *world, trm_plant_ground bed, const trm_block *block,
                      trm_position at) {
    const trm_block below = block[-1];
    const bool sand = below == TRM_SAND || below == TRM_RED_SAND;
    switch (bed) {
    case TRM_GROUND_SOIL:
        return is_fertile(below);
    case TRM_GROUND_DRY:
        return sand || is_fertile(below) ||
               (below >= TRM_MODERN_BYTE(TRM_TERRACOTTA) && below <= TRM_LIGHT_GRAY_TERRACOTTA);
    case TRM_GROUND_POND:
        return below == TRM_WATER;
    case TRM_GROUND_BANK:
        return (sand || is_fertile(below)) && is_on_a_bank(world, at);
    default:
        return below == TRM_MYCELIUM || below == TRM_PODZOL ||
               (is_fertile(below) && is_under_a_crown(world, block, at.y));
    }
}

static trm_feature_block choose_plant(trm_world *world, const trm_random_patch *random_patch,
                                      trm_position at, uint32_t patch_bits, uint32_t plant_bits) {
    uint32_t bits = random_patch->mixing == TRM_BY_PATCH ? patch_bits : plant_bits;
    if (random_patch->mixing == TRM_BY_REGION)
        bits = (uint32_t)trm_patchiness(world, at.x, at.z, 6, FLOWER_REGION_SALT) * 3 / 2 +
               (plant_bits & 31);
    return random_patch->plants[trm_roll(bits, random_patch->plant_count)];
}

bool trm_place_random_patch(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    static const uint8_t cane_heights[8] = {2, 2, 2, 2, 2, 3, 3, 4};
    const trm_random_patch *random_patch = feature->details;
    const uint32_t patch_bits = trm_random_bits(&spot->random, 8);
    for (int32_t tries = random_patch->tries; tries > 0; tries--) {
        const uint32_t bits = trm_random_bits(&spot->random, 20);
        trm_position at = {spot->x + (int32_t)(bits >> 17) - (int32_t)(bits >> 14 & 7),
                           TRM_MODERN_SEA_LEVEL,
                           spot->z + (int32_t)(bits >> 11 & 7) - (int32_t)(bits >> 8 & 7)};
        trm_spend(world, PATCH_TRY_COST);
        if (!trm_in_chunk(at.x, at.z))
            continue;
        if (random_patch->bed != TRM_GROUND_POND)
            at.y = trm_ground_in(world, at.x, at.z);
        trm_block *block = trm_block_in(world, at.x, at.y, at.z);
        trm_spend(world, PATCH_PLANT_COST);
        if (!block || *block != TRM_AIR ||
            !bed_suits(world, (trm_plant_ground)random_patch->bed, block, at) ||
            trm_claimed_near(world, at.x, at.z, 0))
            continue;
        const trm_feature_block plant = choose_plant(world, random_patch, at, patch_bits, bits);
        const int32_t height = plant == TRM_SUGAR_CANE ? cane_heights[bits & 7] : 1;
        for (int32_t up = 0;
             up < height && trm_block_in(world, at.x, at.y + up, at.z) && block[up] == TRM_AIR;
             up++)
            trm_put_plant(world, &block[up], TRM_AIR, plant);
    }
    return true;
}

bool trm_place_bamboo(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    const uint32_t bits = trm_random_bits(&spot->random, 16);
    const int32_t y = trm_ground_in(world, spot->x, spot->z);
    const int32_t wanted = SHORTEST_BAMBOO + trm_roll(bits, 12);
    trm_block *foot = trm_block_in(world, spot->x, y, spot->z);
    const bool thinned =
        feature->count > 1 &&
        (int32_t)(bits >> 8) + 48 > trm_patchiness(world, spot->x, spot->z, 6, BAMBOO_SALT);
    if (thinned || !foot || !trm_block_in(world, spot->x, y + wanted, spot->z) ||
        !is_fertile(foot[-1]) || trm_claimed_near(world, spot->x, spot->z, 0))
        return true;
    int32_t height = 0;
    while (height < wanted && foot[height] == TRM_AIR)
        height++;
    for (int32_t up = 0; up < height && height >= SHORTEST_BAMBOO; up++)
        foot[up] = trm_byte_of(world, trm_min(TRM_BAMBOO_TOP + height - 1 - up, TRM_BAMBOO));
    trm_spend(world, BAMBOO_STALK_COST);
    return true;
}

bool trm_place_wall_vine(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    (void)feature;
    for (int32_t side = 0; side < 4; side++)
        trm_cling(world, (trm_position){spot->x, spot->y, spot->z}, side, TRM_VINE);
    return true;
}

bool trm_place_propagule(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    (void)feature;
    trm_block *block =
        trm_block_in(world, spot->x, trm_ground_in(world, spot->x, spot->z) + spot->y, spot->z);
    if (block && block[1] == trm_byte_of(world, TRM_MANGROVE_LEAVES))
        trm_put_plant(world, block, TRM_AIR, TRM_HANGING_PROPAGULE);
    return true;
}
