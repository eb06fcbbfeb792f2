/* Dripstone caves: fields of points, and great columns of dripstone blocks. */
#include "gen/modern/features/feature_context.h"
#include "gen/modern/features/modern_placers.h"

#define DRIPSTONE_SALT 1030
#define DRIPSTONE_BLOCK_COST 40
#define LARGE_DRIPSTONE_COLUMN_COST 300

/* From the tip the states are: tip, frustum, middle and base. */
static void grow_point(trm_world *world, trm_block *root, int32_t step, int32_t length,
                       int32_t tip) {
    for (int32_t i = 1; i <= length; i++) {
        const int32_t from_tip = length - i;
        root[i * step] =
            trm_byte_of(world, tip + (from_tip >= 2 && i == 1 ? 3 : trm_min(from_tip, 2)));
        trm_spend(world, DRIPSTONE_BLOCK_COST);
    }
}

/* Returns the length of the point that it has grown, which is at most `room`. */
static int32_t drip_on(trm_world *world, trm_block *rock, int32_t step, int32_t room, int32_t field,
                       uint32_t bits) {
    const bool pointed = trm_roll(bits, 256) < trm_max((field - 110) * 3 / 4, 8);
    if (!trm_is_rock(world, *rock) || (!pointed && field < 110))
        return 0;
    *rock = trm_byte_of(world, TRM_DRIPSTONE_BLOCK);
    const int32_t length = pointed ? trm_min(1 + trm_roll(bits >> 8, 1 + field / 48), room) : 0;
    grow_point(world, rock, step, length, step > 0 ? TRM_STALAGMITE_TIP : TRM_STALACTITE_TIP);
    return length;
}

void trm_grow_dripstone(trm_world *world, const trm_gap *gap) {
    const int32_t field = trm_patchiness(world, gap->at.x, gap->at.z, 3, DRIPSTONE_SALT);
    const int32_t hanging =
        drip_on(world, &gap->air[gap->height], -1, gap->height / 2, field, gap->bits);
    drip_on(world, &gap->air[-1], 1, gap->height - hanging - 1, field, gap->bits >> 16);
}

static void large_dripstone_column(trm_world *world, const trm_feature_column *place) {
    const int32_t *radius = place->plan;
    const int32_t inside = *radius * 16 + 8 -
                           (int32_t)trm_sqrt((uint64_t)trm_distance_squared(place) * 256) -
                           trm_roll(place->bits, 6);
    trm_gap gap;
    trm_spend(world, LARGE_DRIPSTONE_COLUMN_COST);
    if (inside <= 0 || !trm_find_gap(world, place, &gap) || gap.height < 3 * *radius)
        return;
    const int32_t length = trm_min(inside * inside / (*radius * 44), gap.height);
    const trm_block dripstone = trm_byte_of(world, TRM_DRIPSTONE_BLOCK);
    memset(gap.air, dripstone, (size_t)(length * 3 / 4));
    memset(gap.air + gap.height - length, dripstone, (size_t)length);
}

bool trm_place_large_dripstone(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    uint8_t biome = 0;
    if (spot->y > trm_highest_surface(world))
        return true;
    if (!trm_try_biome_of_spot(world, spot, &biome))
        return false;
    const int32_t radius = trm_random_between(&spot->random, 2, feature->reach);
    return biome != TRM_BIOME_DRIPSTONE_CAVES ||
           trm_try_place_columns(world, spot, radius, large_dripstone_column, &radius);
}
