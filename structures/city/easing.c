/* Bends the dry land beside a city toward its streets. */
#include "gen/biome/biome.h"
#include "structures/city/city_state.h"

#define EASING_SHORE_SLOPE 3 /* land rises at most this many times its height above the sea */
#define EASING_COLUMN_COST 330

static int32_t gap_to_chunk(int32_t block, int32_t chunk) {
    return trm_max(trm_max(chunk * 16 - 1 - block, block - chunk * 16 - 16), 0);
}

int32_t trm_eased_height(const trm_city_plan *plan, int32_t x, int32_t y, int32_t z) {
    const int32_t reach = TRM_EASING_REACH * TRM_EASING_REACH;
    int32_t strongest = 0;
    int32_t weights = 0;
    int32_t sum = 0;
    for (int32_t row = (z - TRM_EASING_REACH) >> 4; row <= (z + TRM_EASING_REACH) >> 4; row++) {
        for (int32_t column = (x - TRM_EASING_REACH) >> 4; column <= (x + TRM_EASING_REACH) >> 4;
             column++) {
            const int32_t level = (int32_t)plan->levels[2 + row][2 + column];
            if (level == TRM_NO_STOREY)
                continue;
            const int32_t east = gap_to_chunk(x, column);
            const int32_t south = gap_to_chunk(z, row);
            const int32_t nearness = trm_max(reach - east * east - south * south, 0);
            strongest = trm_max(strongest, nearness * nearness);
            weights += nearness * nearness;
            sum += nearness * nearness * (trm_storey_y(level) - y);
        }
    }
    if (weights == 0 || y < TRM_SEA_LEVEL)
        return y;
    const int32_t change = (sum * 16 / weights * strongest / (reach * reach) + 8) >> 4;
    return y + trm_min(change, (y - TRM_SEA_LEVEL) * EASING_SHORE_SLOPE);
}

static void ease_column(trm_world *world, int32_t x, int32_t z) {
    uint16_t *heights = &world->terrain_heights[z * 16 + x];
    const int32_t old = heights[256];
    const int32_t min_y = world->chunk.min_y;
    const int32_t eased = trm_eased_height(trm_city_plan_of(world), x, min_y + old, z) - min_y;
    if (eased == old || heights[0] != old)
        return;
    trm_block *column = trm_column(world, x, z);
    const trm_block_kind *kinds = world->chunk.palette->kinds;
    const trm_block top = column[old - 1];
    const trm_block soil = kinds[column[old - 2]].material == TRM_SOLID ? column[old - 2] : top;
    if (eased < old)
        memset(column + eased, TRM_AIR, (size_t)(world->chunk.height - eased));
    const int32_t bottom = trm_min(old - 1, eased - 3);
    memset(column + bottom, soil, (size_t)(eased - bottom));
    column[eased - 1] = top;
    heights[0] = heights[256] = (uint16_t)eased;
}

static bool is_beside_city(const trm_neighbourhood *around) {
    for (int32_t i = 0; i < 9; i++)
        if (around->lots[i / 3][i % 3].kind != TRM_LOT_NATURE)
            return trm_own_lot(around)->kind == TRM_LOT_NATURE;
    return false;
}

bool trm_try_ease_land(trm_world *world, trm_city_plan *plan) {
    for (; plan->piece < 16 && is_beside_city(&plan->around); plan->piece++) {
        if (trm_slice_spent(world))
            return false;
        for (int32_t x = 0; x < 16; x++)
            ease_column(world, x, plan->piece);
        trm_spend(world, 16 * EASING_COLUMN_COST);
    }
    return true;
}
