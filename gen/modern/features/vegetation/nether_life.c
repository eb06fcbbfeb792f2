/* What grows and burns on the Nether's floors, and hangs from its ceilings. */
#include "gen/modern/features/modern_placers.h"

#define UNDERGROWTH_SALT 1080
#define NETHER_VINE_SALT 1081
#define NETHER_FIRE_SALT 1082

static void grow_on_nylium(trm_world *world, const trm_gap *gap, bool warped) {
    static const trm_feature_block undergrowth[2][8] = {
        {TRM_CRIMSON_FUNGUS, TRM_CRIMSON_ROOTS, TRM_CRIMSON_ROOTS, TRM_CRIMSON_ROOTS,
         TRM_CRIMSON_ROOTS, TRM_CRIMSON_ROOTS, TRM_CRIMSON_ROOTS, TRM_CRIMSON_ROOTS},
        {TRM_WARPED_FUNGUS, TRM_WARPED_ROOTS, TRM_WARPED_ROOTS, TRM_WARPED_ROOTS, TRM_WARPED_ROOTS,
         TRM_NETHER_SPROUTS, TRM_NETHER_SPROUTS, TRM_NETHER_SPROUTS}};
    const int32_t roll = trm_roll(gap->bits, 256);
    if (warped && roll > 220 &&
        trm_patchiness(world, gap->at.x, gap->at.z, 3, NETHER_VINE_SALT) > 170)
        trm_grow_strand(world, gap->air, 1, 1 + trm_roll(gap->bits >> 8, gap->bits >> 29 ? 8 : 16),
                        TRM_AIR, TRM_TWISTING_VINES_PLANT);
    else if (roll * 3 <
             trm_patchiness(world, gap->at.x, gap->at.z, 3, UNDERGROWTH_SALT) * (warped ? 2 : 1) +
                 40)
        trm_put_plant(world, gap->air, TRM_AIR, undergrowth[warped][gap->bits >> 8 & 7]);
}

/* Clumps of wart under the ceiling, with vines. */
static void weep_from_ceiling(trm_world *world, const trm_gap *gap) {
    trm_block *top = &gap->air[gap->height - 1];
    if (gap->height < 6 || *top != TRM_AIR || top[1] != TRM_NETHERRACK ||
        trm_patchiness(world, gap->at.x, gap->at.z, 2, NETHER_VINE_SALT) < 205)
        return;
    *top = TRM_NETHER_WART_BLOCK;
    if (gap->bits >> 31)
        trm_grow_strand(world, top - 1, -1,
                        trm_min(1 + trm_roll(gap->bits >> 16, 8), gap->height - 4), TRM_AIR,
                        TRM_WEEPING_VINES_PLANT);
}

static trm_feature_block stray_on(trm_block floor, uint8_t biome, uint32_t bits) {
    const bool common = trm_roll(bits, 8) != 0;
    if (biome == TRM_BIOME_SOUL_SAND_VALLEY && floor == TRM_SOUL_SOIL)
        return common ? TRM_SOUL_FIRE : TRM_CRIMSON_ROOTS;
    if (floor != TRM_NETHERRACK)
        return TRM_AIR;
    if (common)
        return TRM_FIRE;
    return bits >> 8 & 1 ? TRM_BROWN_MUSHROOM : TRM_RED_MUSHROOM;
}

static void furnish_nether_gap(trm_world *world, const trm_gap *gap) {
    const uint8_t biome = world->biomes[gap->at.z * 16 + gap->at.x];
    const trm_block floor = gap->air[-1];
    if (floor == TRM_CRIMSON_NYLIUM || floor == TRM_WARPED_NYLIUM)
        grow_on_nylium(world, gap, floor == TRM_WARPED_NYLIUM);
    else if (trm_roll(gap->bits, 8) == 0 &&
             trm_patchiness(world, gap->at.x, gap->at.z, 3, NETHER_FIRE_SALT + (gap->at.y >> 4)) >
                 200)
        trm_put_plant(world, gap->air, TRM_AIR, stray_on(floor, biome, gap->bits >> 8));
    if (biome == TRM_BIOME_CRIMSON_FOREST)
        weep_from_ceiling(world, gap);
}

static void nether_life_column(trm_world *world, const trm_feature_column *place) {
    trm_visit_gaps(world, place->x, place->z, furnish_nether_gap);
}

bool trm_place_nether_life(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    (void)feature;
    return trm_try_place_all_columns(world, spot, nether_life_column);
}
