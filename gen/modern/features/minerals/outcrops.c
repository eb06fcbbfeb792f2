/* What juts out of the land and the sea: boulders, ice spikes and icebergs. */
#include "gen/modern/features/modern_placers.h"
#include "gen/modern/state/modern_state.h"

#define OUTCROP_FOOTING 8 /* how far one reaches down to the ground */
#define OUTCROP_BLOCK_COST 40
#define ICE_SPIKE_COLUMN_COST 400
#define ICEBERG_COLUMN_COST 400

typedef struct outcrop_plan {
    int32_t radius; /* in 16ths of a block */
    int32_t height, stalk;
    trm_feature_block block;
} outcrop_plan;

static int32_t outcrop_distance(int32_t dx, int32_t dz) {
    return (int32_t)trm_sqrt((uint64_t)(dx * dx + dz * dz) * 256);
}

/* Fills what is open from y0 to y1. */
static void raise_outcrop(trm_world *world, const trm_feature_column *place, int32_t y0, int32_t y1,
                          int32_t constant) {
    for (int32_t y = y0; y <= y1; y++) {
        trm_block *block = trm_block_in(world, place->x, y, place->z);
        if (block && (*block == TRM_AIR || *block == TRM_WATER))
            *block = trm_byte_of(world, constant);
        trm_spend(world, OUTCROP_BLOCK_COST);
    }
}

static int32_t outcrop_foot(const trm_world *world, const trm_feature_column *place) {
    return trm_max(trm_ground_in(world, place->x, place->z), place->y - OUTCROP_FOOTING);
}

static void boulder_column(trm_world *world, const trm_feature_column *place) {
    const outcrop_plan *plan = place->plan;
    const int32_t spare = plan->radius - trm_distance_squared(place) * 8 + trm_roll(place->bits, 8);
    if (spare >= 8)
        raise_outcrop(world, place, trm_max(outcrop_foot(world, place), place->y - 2),
                      place->y + spare / 14 - 1, plan->block);
}

/* A cone, which may stand on a tall stalk and then tapers downward too. */
static void ice_spike_column(trm_world *world, const trm_feature_column *place) {
    const outcrop_plan *plan = place->plan;
    const int32_t distance = outcrop_distance(place->dx, place->dz);
    const int32_t length =
        (plan->radius - distance) * plan->height / plan->radius - (int32_t)(place->bits & 1);
    const int32_t waist = place->y + plan->stalk;
    trm_spend(world, ICE_SPIKE_COLUMN_COST);
    if (length > 0)
        raise_outcrop(world, place,
                      plan->stalk > 0 && distance > 16 ? waist - length
                                                       : outcrop_foot(world, place),
                      waist + length, plan->block);
}

static bool try_outcrop(trm_world *world, const trm_feature *feature, trm_spot *spot,
                        trm_block ground, trm_column_placer *placer, const outcrop_plan *plan) {
    trm_surface surface;
    if (!trm_try_surface(world, spot->x, spot->z, &surface))
        return false;
    spot->y = surface.y;
    return surface.ground != ground || trm_claimed_near(world, spot->x, spot->z, feature->reach) ||
           trm_try_place_columns(world, spot, feature->reach, placer, plan);
}

bool trm_place_boulder(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    const outcrop_plan plan = {.radius = trm_random_between(&spot->random, 18, 40),
                               .block = TRM_MOSSY_COBBLESTONE};
    return try_outcrop(world, feature, spot, TRM_GRASS_BLOCK, boulder_column, &plan);
}

bool trm_place_ice_spike(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    outcrop_plan plan = {.block = TRM_PACKED_ICE};
    plan.height = trm_random_between(&spot->random, 7, 12);
    plan.radius = trm_random_between(&spot->random, 26, 48);
    if (trm_random_below(&spot->random, 30) == 0) {
        plan.stalk = trm_random_between(&spot->random, 10, 40);
        plan.radius = 56;
    }
    return try_outcrop(world, feature, spot, TRM_SNOW_BLOCK, ice_spike_column, &plan);
}

static void iceberg_column(trm_world *world, const trm_feature_column *place) {
    const outcrop_plan *plan = place->plan;
    const int32_t inside = plan->radius - outcrop_distance(place->dx, place->dz) -
                           trm_patchiness(world, place->x, place->z, 2, plan->height) / 6;
    trm_spend(world, ICEBERG_COLUMN_COST);
    if (inside <= 0 || trm_ground_in(world, place->x, place->z) >= TRM_MODERN_SEA_LEVEL)
        return;
    const int32_t rise =
        inside * (2 * plan->radius - inside) * plan->height / (plan->radius * plan->radius);
    const int32_t top = TRM_MODERN_SEA_LEVEL - 1 + rise;
    if (rise > plan->height / 2 && plan->block == TRM_PACKED_ICE)
        raise_outcrop(world, place, top - (int32_t)(place->bits & 1), top, TRM_SNOW_BLOCK);
    raise_outcrop(world, place, TRM_MODERN_SEA_LEVEL - 2 - trm_min(rise, 14), top, plan->block);
}

bool trm_place_iceberg(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    const trm_feature_block *ice = feature->details;
    outcrop_plan plan = {.block = *ice};
    plan.radius = trm_random_between(&spot->random, 80, feature->reach * 16 + 15);
    plan.height = trm_random_between(&spot->random, 4, 20);
    return trm_claimed_near(world, spot->x, spot->z, feature->reach) ||
           trm_try_place_columns(world, spot, feature->reach, iceberg_column, &plan);
}
