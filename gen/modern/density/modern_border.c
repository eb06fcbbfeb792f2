#include "gen/modern/density/modern_border.h"

#include "gen/classic/terrain/border.h"

#define OPEN_SEA_WIDTH 8
#define COAST_WIDTH 88
#define DEEPEST_BAY 64

#define RIM_TEST_COST 30
#define RIM_COLUMN_COST 1500

int32_t trm_sea_radius(const trm_config *config) {
    const int32_t size = trm_dimension_size(config, TRM_OVERWORLD);
    const bool named = size == TRM_SIZE_CLASSIC || size == TRM_SIZE_SMALL ||
                       size == TRM_SIZE_MEDIUM || size == TRM_SIZE_LARGE;
    return named && config->edition == TRM_EDITION_CONSOLE ? size * 8 : 0;
}

static int32_t columns_from_rim(const trm_modern_state *state, int32_t x, int32_t z) {
    if (state->sea_radius == 0)
        return COAST_WIDTH + DEEPEST_BAY;
    return state->sea_radius - 1 - trm_max(x < 0 ? ~x : x, z < 0 ? ~z : z);
}

trm_q24 trm_toward_the_sea(const trm_modern_state *state, trm_q24 continentalness,
                           trm_q24 weirdness, int32_t x, int32_t z) {
    const trm_q24 bay = trm_clamp(TRM_REAL(2, 5) + weirdness, 0, TRM_UNIT);
    const int32_t distance = columns_from_rim(state, x, z) - trm_mul(bay, DEEPEST_BAY, 24);
    const trm_q24 inland = trm_ramp(distance, OPEN_SEA_WIDTH, COAST_WIDTH);
    return trm_lerp(TRM_OPEN_SEA_CONTINENTALNESS, continentalness,
                    trm_times(trm_times(inland, inland), 3 * TRM_UNIT - 2 * inland));
}

bool trm_is_on_rim(const trm_modern_state *state, int32_t x, int32_t z) {
    return columns_from_rim(state, x, z) <= 0;
}

static void seal_rim_column(trm_block *column, bool has_deepslate) {
    const int32_t rock = TRM_RIM_HEIGHT - TRM_MODERN_MIN_Y;
    const int32_t sea = TRM_MODERN_SEA_LEVEL - TRM_MODERN_MIN_Y;
    for (int32_t i = 0; i < rock; i++)
        if (column[i] != TRM_BEDROCK)
            column[i] = has_deepslate && i <= -TRM_MODERN_MIN_Y ? TRM_DEEPSLATE : TRM_STONE;
    memset(column + rock, TRM_WATER, (size_t)(sea - rock));
    memset(column + sea, TRM_AIR, (size_t)(TRM_MODERN_HEIGHT - sea));
}

bool trm_try_seal_modern_rim(trm_world *world, int32_t *column) {
    const trm_modern_state *state = trm_modern_of(world);
    const int32_t x0 = world->chunk.x * 16;
    const int32_t z0 = world->chunk.z * 16;
    if (world->chunk.dimension != TRM_OVERWORLD || columns_from_rim(state, x0, z0) >= 16)
        return true;
    for (; *column < 256; ++*column) {
        if (trm_slice_spent(world))
            return false;
        const bool on_rim = trm_is_on_rim(state, x0 + (*column & 15), z0 + (*column >> 4));
        if (on_rim)
            seal_rim_column(trm_column(world, *column & 15, *column >> 4),
                            world->stage > TRM_STAGE_TERRAIN);
        trm_spend(world, on_rim ? RIM_COLUMN_COST : RIM_TEST_COST);
    }
    return true;
}

void trm_build_modern_wall(trm_world *world, int32_t x, int32_t z) {
    if (world->config.size <= TRM_SIZE_LARGE)
        trm_build_wall(world, x, z);
}
