/* What grows on a single column under water. */
#include "gen/modern/features/modern_placers.h"

#define KELP_SALT 1005
#define MAGMA_SEARCH 5
#define SEABED_SEARCH_COST 150
#define SUNKEN_MAGMA_BLOCK_COST 50

/* The lowest water of the spot's column, if it lies on open ground. */
static trm_block *water_on_the_bed(trm_world *world, const trm_spot *spot) {
    trm_block *block =
        trm_block_in(world, spot->x, trm_ground_in(world, spot->x, spot->z), spot->z);
    trm_spend(world, SEABED_SEARCH_COST);
    return block && *block == TRM_WATER && trm_is_rock(world, block[-1]) &&
                   !trm_claimed_near(world, spot->x, spot->z, 0)
               ? block
               : NULL;
}

bool trm_place_seagrass(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    const uint8_t *tall = feature->details;
    trm_block *water = water_on_the_bed(world, spot);
    if (water)
        trm_put_plant(world, water, TRM_WATER,
                      trm_random_below(&spot->random, 100) < *tall ? TRM_TALL_SEAGRASS
                                                                   : TRM_SEAGRASS);
    return true;
}

bool trm_place_kelp(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    (void)feature;
    const uint32_t bits = trm_random_bits(&spot->random, 15);
    trm_block *water = water_on_the_bed(world, spot);
    if (!water ||
        trm_patchiness(world, spot->x, spot->z, 6, KELP_SALT) <= 128 + (int32_t)(bits >> 8))
        return true;
    const int32_t wanted = 2 + trm_roll(bits, 10);
    int32_t length = 0;
    while (length < wanted && water[length + 1] == TRM_WATER) /* it stays under the surface */
        length++;
    trm_grow_strand(world, water, 1, length, TRM_WATER, TRM_KELP_PLANT);
    return true;
}

bool trm_place_sunken_magma(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    (void)feature;
    if (spot->y > trm_ground_in(world, spot->x, spot->z) - 2)
        return true;
    for (int32_t y = spot->y; y > spot->y - MAGMA_SEARCH; y--) {
        trm_block *block = trm_block_in(world, spot->x, y, spot->z);
        trm_spend(world, SUNKEN_MAGMA_BLOCK_COST);
        if (!block || *block != TRM_WATER)
            break;
        if (trm_is_rock(world, block[-1]))
            block[-1] = trm_byte_of(world, TRM_MAGMA_BLOCK);
    }
    return true;
}
