/* Moves the grid and the band with the player. */
#include "gen/level/flood.h"
#include "gen/level/grid.h"
#include "gen/level/loader.h"
#include "gen/world/world.h"

/* Ring by ring, and clockwise within each, so that chunks of close ranks are neighbours. */
static uint16_t spiral_rank(int32_t x, int32_t z) {
    const int32_t ring = trm_max(trm_abs(x), trm_abs(z));
    const int32_t inside = (2 * ring - 1) * (2 * ring - 1);
    if (ring == 0)
        return 0;
    if (z == -ring && x > -ring)
        return (uint16_t)(inside + ring + x - 1);
    if (x == ring)
        return (uint16_t)(inside + 3 * ring + z - 1);
    if (z == ring)
        return (uint16_t)(inside + 5 * ring - x - 1);
    return (uint16_t)(inside + 7 * ring - z - 1);
}

/* Keeps the band where it is until the focus comes near its edge. A new band has the focus in its
 * lower half: from the ground one sees trees and hills, and little of the rock below. */
static int32_t band_for_focus(const trm_level *level, int32_t y, bool is_first) {
    const int32_t layer =
        trm_clamp(y, level->min_y, level->min_y + level->height - 1) - level->min_y;
    const int32_t margin = (level->layers - 16) / 6;
    const int32_t below = level->layers > 16 ? level->layers / 4 : 0;
    if (!is_first && layer >= level->band + margin && layer < level->band + level->layers - margin)
        return level->band;
    return trm_clamp((layer - below) & ~15, 0, level->height - level->layers);
}

/* Cells that fall off one side of the grid come back empty. */
static void shift_grid(trm_level *level, int32_t east, int32_t south) {
    const int32_t side = level->side;
    const int32_t half = trm_dimension_size(&level->world->config, level->dimension) / 2;
    for (int32_t index = 0; index < level->holder_count; index++) {
        trm_holder *const holder = &level->holders[index];
        int32_t x = holder->x - east;
        int32_t z = holder->z - south;
        if (x < 0 || x >= side || z < 0 || z >= side) {
            if (level->loader.holder == holder)
                trm_cancel_load(level);
            trm_evict(level, holder);
            memset(holder, 0, sizeof *holder);
            x += x < 0 ? side : -(x >= side) * side;
            z += z < 0 ? side : -(z >= side) * side;
        }
        if (holder->is_outline)
            trm_evict(level, holder); /* it was made for the old view */
        const int32_t chunk_x = (level->corner_x >> 4) + x;
        const int32_t chunk_z = (level->corner_z >> 4) + z;
        level->grid[z * side + x] = holder;
        holder->x = (uint8_t)x;
        holder->z = (uint8_t)z;
        holder->rank = spiral_rank(x - side / 2, z - side / 2);
        holder->is_outside =
            chunk_x < -half || chunk_x >= half || chunk_z < -half || chunk_z >= half;
        if (!trm_is_in_view(level, holder))
            holder->changed = UINT32_MAX;
    }
}

static void enter_dimension(trm_level *level, trm_dimension dimension) {
    level->dimension = dimension;
    trm_dimension_range(&level->world->config, dimension, &level->min_y, &level->height);
    level->layers = level->band_layers ? trm_min(level->band_layers, level->height) : level->height;
    level->view_side = (uint32_t)(level->side - 2);
}

trm_status trm_level_focus(trm_level *level, trm_dimension dimension, trm_position position) {
    if (!level)
        return TRM_ERR_ARGUMENT;
    const trm_status status =
        trm_check_chunk(&level->world->config, dimension, position.x >> 4, position.z >> 4);
    if (status != TRM_OK)
        return status;
    const bool is_first = level->view_side == 0 || dimension != level->dimension;
    if (is_first)
        enter_dimension(level, dimension);
    const int32_t side = level->side;
    const int32_t east = (position.x >> 4) - side / 2 - (level->corner_x >> 4);
    const int32_t south = (position.z >> 4) - side / 2 - (level->corner_z >> 4);
    const int32_t band = band_for_focus(level, position.y, is_first);
    if (!is_first && east == 0 && south == 0 && band == level->band)
        return TRM_OK;
    if (band != level->band || level->loader.is_outline)
        trm_cancel_load(level);
    trm_pause_flood(level);
    level->band = band;
    level->corner_x += east * 16;
    level->corner_z += south * 16;
    level->view_x = (level->corner_x >> 4) + 1;
    level->view_z = (level->corner_z >> 4) + 1;
    shift_grid(level, is_first ? side : trm_clamp(east, -side, side),
               trm_clamp(south, -side, side));
    level->loader.is_for_target = false;
    level->rank_limit = level->target = trm_view_ranks(level);
    level->is_done = false;
    return TRM_OK;
}
