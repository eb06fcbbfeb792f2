/* An amethyst geode: a lumpy hollow in three shells. */
#include "gen/modern/features/modern_placers.h"

#define GEODE_SHELLS 3
#define GEODE_SHELL_THICKNESS 18 /* in 16ths of a block */
#define GEODE_REACH 8
#define GEODE_COLUMN_COST 1500

/* 0 is the hollow, then come the shells from the inside, and then the rock around. */
static int32_t geode_layer(const int32_t *squared_radii, int32_t squared_distance) {
    int32_t layer = 0;
    while (layer <= GEODE_SHELLS && squared_distance > squared_radii[layer])
        layer++;
    return layer;
}

static void add_geode_bud(trm_world *world, trm_block *lining, int32_t step, uint32_t bits) {
    if (trm_roll(bits, 5) != 0 || *lining != trm_byte_of(world, TRM_AMETHYST_BLOCK) ||
        lining[step] != TRM_AIR)
        return;
    *lining = trm_byte_of(world, TRM_BUDDING_AMETHYST);
    lining[step] = trm_byte_of(world, (step > 0 ? TRM_RISING_BUD : TRM_HANGING_BUD) +
                                          (int32_t)(bits >> 8 & 1));
}

static void geode_column(trm_world *world, const trm_feature_column *place) {
    static const trm_feature_block layers[] = {TRM_AIR, TRM_AMETHYST_BLOCK, TRM_CALCITE,
                                               TRM_SMOOTH_BASALT};
    const int32_t *radius = place->plan;
    const int32_t hollow = *radius + trm_patchiness(world, place->x, place->z, 3, place->y) / 16;
    int32_t squared_radii[GEODE_SHELLS + 1];
    for (int32_t i = 0; i <= GEODE_SHELLS; i++)
        squared_radii[i] =
            (hollow + i * GEODE_SHELL_THICKNESS) * (hollow + i * GEODE_SHELL_THICKNESS) >> 8;
    int32_t half_hollow = -1;
    for (int32_t dy = -GEODE_REACH; dy <= GEODE_REACH; dy++) {
        const int32_t layer = geode_layer(squared_radii, trm_distance_squared(place) + dy * dy);
        trm_block *block = trm_block_in(world, place->x, place->y + dy, place->z);
        /* A cave may cut it open, but its shells keep water and lava out. */
        if (block && layer <= GEODE_SHELLS && *block != TRM_AIR && trm_is_diggable(world, *block))
            *block = trm_byte_of(world, layers[layer]);
        if (layer == 0)
            half_hollow = dy;
    }
    trm_block *floor = trm_block_in(world, place->x, place->y - half_hollow - 1, place->z);
    if (half_hollow > 0 && floor) {
        add_geode_bud(world, floor, 1, place->bits);
        add_geode_bud(world, &floor[2 * half_hollow + 2], -1, place->bits >> 16);
    }
    trm_spend(world, GEODE_COLUMN_COST);
}

bool trm_place_geode(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    (void)feature;
    const int32_t radius = trm_random_between(&spot->random, 40, 68);
    return trm_try_place_columns(world, spot, GEODE_REACH, geode_column, &radius);
}
