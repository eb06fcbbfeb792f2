/* The basalt of the Nether: the pillars of soul sand valleys, and the rock and columns of deltas.
 */
#include "gen/modern/features/modern_placers.h"

#define DELTA_ROCK_SALT 1040
#define COLUMN_FIELD_SALT 1070
#define DELTA_LAVA_SALT 1071
#define NETHER_ROOF 128
#define BASALT_PILLAR_BLOCK_COST 8
#define DELTA_ROCK_COLUMN_COST 1500
#define DELTA_FLOOR_COST 300

static void basalt_pillar_column(trm_world *world, const trm_feature_column *place) {
    const int32_t distance = trm_distance_squared(place);
    trm_gap gap;
    if (distance > 5 || !trm_find_gap(world, place, &gap))
        return;
    const int32_t longest = distance == 1 ? gap.height : trm_min(gap.height, 3);
    const int32_t rising = distance == 0 ? gap.height : trm_roll(place->bits, longest * 2 / 3 + 1);
    const int32_t hanging = distance == 1 ? trm_roll(place->bits >> 8, longest * 2 / 3) : 0;
    memset(gap.air, TRM_BASALT, (size_t)rising);
    memset(gap.air + gap.height - hanging, TRM_BASALT, (size_t)hanging);
    trm_spend(world, gap.height * BASALT_PILLAR_BLOCK_COST);
}

bool trm_place_basalt_pillar(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    return trm_claimed_near(world, spot->x, spot->z, feature->reach) ||
           trm_try_place_columns(world, spot, feature->reach, basalt_pillar_column, NULL);
}

static bool is_in_a_delta(const trm_world *world, const trm_feature_column *place) {
    return world->biomes[place->z * 16 + place->x] == TRM_BIOME_BASALT_DELTAS;
}

/* Blobs of basalt and blackstone leave little of the netherrack. */
static void delta_rock_column(trm_world *world, const trm_feature_column *place) {
    if (!is_in_a_delta(world, place))
        return;
    trm_block *column = trm_column(world, place->x, place->z);
    int32_t above = trm_patchiness(world, place->x, place->z, 3, DELTA_ROCK_SALT);
    for (int32_t band = 0; band < NETHER_ROOF / 8; band++) {
        const int32_t below = above;
        above = trm_patchiness(world, place->x, place->z, 3, DELTA_ROCK_SALT + band + 1);
        for (int32_t up = 0; up < 8; up++) {
            const int32_t blob = below + ((above - below) * up >> 3);
            if (column[band * 8 + up] == TRM_NETHERRACK && blob > 75)
                column[band * 8 + up] = blob > 180 ? TRM_BLACKSTONE : TRM_BASALT;
        }
    }
    trm_spend(world, DELTA_ROCK_COLUMN_COST);
}

bool trm_place_delta_rock(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    (void)feature;
    return trm_try_place_all_columns(world, spot, delta_rock_column);
}

/* Columns rise out of shallow lava too. */
static void raise_basalt_column(trm_world *world, const trm_gap *gap, int32_t height) {
    int32_t depth = 0;
    while (depth < 6 && gap->at.y - depth > 1 && gap->air[-depth - 1] == TRM_LAVA)
        depth++;
    if (trm_is_rock(world, gap->air[-depth - 1]))
        memset(gap->air - depth, TRM_BASALT, (size_t)depth + (size_t)trm_min(height, gap->height));
}

static void shape_delta_floor(trm_world *world, const trm_gap *gap) {
    const int32_t field = trm_patchiness(world, gap->at.x, gap->at.z, 2, COLUMN_FIELD_SALT);
    trm_block *floor = &gap->air[-1];
    trm_spend(world, DELTA_FLOOR_COST);
    if (field > 150 && trm_roll(gap->bits, 4) != 0) {
        raise_basalt_column(world, gap, 1 + trm_roll(gap->bits >> 8, (field - 130) / 12));
        return;
    }
    const int32_t heat = trm_patchiness(world, gap->at.x, gap->at.z, 3, DELTA_LAVA_SALT);
    if (heat < 110 || !trm_is_rock(world, *floor))
        return;
    const trm_position at = {gap->at.x, gap->at.y - 1, gap->at.z};
    if (heat > 125 && trm_is_rock(world, floor[-1]) && trm_holds_liquid(world, at, TRM_LAVA))
        *floor = TRM_LAVA;
    else if (trm_roll(gap->bits >> 16, 3) == 0)
        *floor = trm_byte_of(world, TRM_MAGMA_BLOCK);
}

static void delta_floors_column(trm_world *world, const trm_feature_column *place) {
    if (is_in_a_delta(world, place) && !trm_claimed_near(world, place->x, place->z, 0))
        trm_visit_gaps(world, place->x, place->z, shape_delta_floor);
}

bool trm_place_basalt_columns(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    (void)feature;
    return trm_try_place_all_columns(world, spot, delta_floors_column);
}
