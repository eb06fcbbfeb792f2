/* A branching cluster that hangs from the Nether's ceiling. */
#include "gen/decorate/placers.h"

#define CLUSTER_RADIUS 4
#define CLUSTER_DEPTH 9
#define CLUSTER_PARTS 14
#define CLUSTER_TRIES 30 /* in each */

#define CLUSTER_TRY_COST 180
#define CLUSTER_DRAW_COST 15

static int32_t glowing_neighbours(const trm_world *world, int32_t x, int32_t y, int32_t z) {
    const trm_block *block = trm_block_in(world, x, y, z);
    int32_t count = (block[-1] == TRM_GLOWSTONE) + (block[1] == TRM_GLOWSTONE);
    for (int32_t side = 0; side < 4; side++) {
        const trm_block *beside =
            trm_block_in(world, x + trm_step_x(side), y, z + trm_step_z(side));
        count += beside && *beside == TRM_GLOWSTONE;
    }
    return count;
}

static int32_t offset_from(uint32_t bits) {
    return (int32_t)((bits & 255) * (CLUSTER_RADIUS + 1) >> 8) -
           (int32_t)((bits >> 8 & 15) * (CLUSTER_RADIUS + 1) >> 4);
}

static void grow_cluster(trm_world *world, trm_position root, uint32_t bits) {
    const int32_t x = root.x + offset_from(bits);
    const int32_t z = root.z + offset_from(bits >> 12);
    const int32_t y = root.y - (int32_t)((bits >> 24) * CLUSTER_DEPTH >> 8);
    trm_block *block = trm_block_in(world, x, y, z);
    if (block && *block == TRM_AIR && glowing_neighbours(world, x, y, z) == 1)
        *block = TRM_GLOWSTONE;
}

bool trm_place_glowstone(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    (void)feature;
    const int32_t root_x = 3 + (spot->x * 10 >> 4);
    const int32_t root_z = 3 + (spot->z * 10 >> 4);
    trm_block *root = trm_block_in(world, root_x, spot->y, root_z);
    if (!trm_has_taken_part(world) && (!root || *root != TRM_AIR || root[1] != TRM_NETHERRACK))
        return true;
    for (int32_t part = 0; part < CLUSTER_PARTS; part++) {
        const bool now = trm_takes_part(world, CLUSTER_TRIES * CLUSTER_TRY_COST);
        if (now && part == 0)
            *root = TRM_GLOWSTONE;
        for (int32_t i = 0; i < CLUSTER_TRIES; i++) {
            const uint32_t bits = trm_random_bits(&spot->random, 32);
            if (now)
                grow_cluster(world, (trm_position){root_x, spot->y, root_z}, bits);
        }
        trm_spend(world, CLUSTER_TRIES * CLUSTER_DRAW_COST);
    }
    return true;
}
