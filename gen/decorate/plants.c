/* What stands on a single column: patches of small plants, and cacti. */
#include "gen/biome/biome.h"
#include "gen/decorate/placers.h"

#define PATCH_HALF_HEIGHT 3

#define SHADE_TEST_COST 600
#define PATCH_PLANT_COST 120
#define PATCH_TRY_COST 40

static bool beside_water(const trm_world *world, int32_t x, int32_t y, int32_t z) {
    for (int32_t side = 0; side < 4; side++) {
        const trm_block *beside =
            trm_block_in(world, x + trm_step_x(side), y, z + trm_step_z(side));
        if (beside && *beside == TRM_WATER)
            return true;
    }
    return false;
}

static bool is_shaded(const trm_world *world, int32_t x, int32_t y, int32_t z) {
    const trm_block *column = trm_column(world, x, z);
    int32_t shade = 0;
    for (int32_t level = y - world->chunk.min_y; level < world->chunk.height && shade < 2; level++)
        shade += world->chunk.palette->kinds[column[level]].opacity;
    return shade >= 2;
}

static bool can_grow(const trm_world *world, trm_habitat habitat, trm_block below, int32_t x,
                     int32_t y, int32_t z) {
    const bool soil = below == TRM_GRASS_BLOCK || below == TRM_DIRT;
    switch (habitat) {
    case TRM_ON_SOIL:
        return below == TRM_GRASS_BLOCK;
    case TRM_ON_SAND:
        return below == TRM_SAND;
    case TRM_ON_WATER:
        return below == TRM_WATER;
    case TRM_ON_NETHERRACK:
        return below == TRM_NETHERRACK;
    case TRM_ON_SOUL_SAND:
        return below == TRM_SOUL_SAND;
    case TRM_BY_WATER:
        return (soil || below == TRM_SAND) && beside_water(world, x, y - 1, z);
    default:
        return below == TRM_MYCELIUM ||
               ((below == TRM_NETHERRACK || trm_is_terrain(below)) &&
                trm_material_in(world, below) == TRM_SOLID && is_shaded(world, x, y, z));
    }
}

static void put_patch_plant(trm_world *world, const trm_patch *patch, int32_t x, int32_t y,
                            int32_t z, uint32_t roll) {
    static const uint8_t cane_heights[8] = {2, 2, 2, 2, 2, 3, 3, 4};
    trm_block *block = trm_block_in(world, x, y, z);
    trm_spend(world, patch->habitat == TRM_IN_SHADE ? SHADE_TEST_COST : PATCH_PLANT_COST);
    if (!can_grow(world, (trm_habitat)patch->habitat, block[-1], x, y, z) ||
        trm_claimed_near(world, x, z, 0))
        return;
    for (int32_t i = 0; i < (patch->habitat == TRM_BY_WATER ? cane_heights[roll & 7] : 1); i++) {
        block = trm_block_in(world, x, y + i, z);
        if (!block || *block != TRM_AIR)
            return;
        *block = patch->plant;
    }
}

TRM_INLINE int32_t difference(uint32_t bits, int32_t width) {
    const uint32_t mask = (UINT32_C(1) << width) - 1;
    return (int32_t)(bits & mask) - (int32_t)(bits >> width & mask);
}

TRM_FAST_2 bool trm_place_patch(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    const trm_patch *patch = feature->details;
    const bool needs_sky = patch->habitat <= TRM_ON_WATER || patch->habitat == TRM_BY_WATER;
    if ((needs_sky && spot->y + PATCH_HALF_HEIGHT < trm_lowest_ground(world)) ||
        (!patch->sinks && spot->y - PATCH_HALF_HEIGHT > trm_highest_surface(world)))
        return true;
    trm_random random = spot->random;
    for (int32_t tries = patch->tries; tries > 0; tries--) {
        const uint32_t bits = trm_random_bits(&random, 24);
        const int32_t x = spot->x + difference(bits >> 18, 3);
        const int32_t z = spot->z + difference(bits >> 12, 3);
        if (!trm_in_chunk(x, z))
            continue;
        const int32_t surface = world->chunk.min_y + world->terrain_heights[z * 16 + x];
        const int32_t y =
            patch->sinks && spot->y >= surface ? surface : spot->y + difference(bits >> 8, 2);
        const trm_block *block = trm_block_in(world, x, y, z);
        if (block && *block == TRM_AIR && block[-1] != TRM_AIR)
            put_patch_plant(world, patch, x, y, z, bits >> 5);
    }
    trm_spend(world, patch->tries * PATCH_TRY_COST);
    return true;
}

bool trm_place_cactus(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    const trm_block *sand = feature->details;
    static const uint8_t heights[8] = {1, 1, 1, 1, 1, 2, 2, 3};
    const int32_t y = trm_ground_in(world, spot->x, spot->z);
    const int32_t height = heights[trm_random_bits(&spot->random, 3)];
    trm_block *foot = trm_block_in(world, spot->x, y, spot->z);
    if (!foot || !trm_block_in(world, spot->x, y + height, spot->z) ||
        foot[-1] != (sand ? *sand : TRM_SAND) || *foot != TRM_AIR ||
        trm_claimed_near(world, spot->x, spot->z, 1))
        return true;
    for (int32_t side = 0; side < 4; side++) {
        const int32_t x = spot->x + trm_step_x(side);
        const int32_t z = spot->z + trm_step_z(side);
        trm_surface surface;
        if (!trm_try_surface(world, x, z, &surface))
            return false;
        const trm_block *beside = trm_block_in(world, x, y, z);
        if (surface.y > y || (beside && *beside != TRM_AIR))
            return true;
    }
    for (int32_t i = 0; i < height && foot[i] == TRM_AIR; i++)
        foot[i] = TRM_CACTUS;
    return true;
}
