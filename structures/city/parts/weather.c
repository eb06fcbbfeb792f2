/* What the years add: drifts of rubble, heaps of leaves, and vines. */
#include "structures/city/parts/parts.h"

#define WEATHER_RUBBLE_COST 11000 /* for four rows */
#define WEATHER_COLUMN_COST 120
#define WEATHER_VINE_COST 800
#define WEATHER_WALL_BLOCK_COST 40
#define WEATHER_MOST_LEAF_CHANCE (TRM_CERTAIN / 5 * 4)
#define WEATHER_HIGHEST_HEAP 30
#define WEATHER_LOWEST_VINE 3
#define WEATHER_DEEPEST_WALL 6

static bool is_open_ground(const trm_sheet_painter *painter, const trm_block *ground) {
    if (trm_laid_material(painter, ground[0]) != TRM_SOLID)
        return false;
    for (int32_t y = 1; y <= TRM_STOREY; y++)
        if (ground[y] != TRM_AIR)
            return false;
    return true;
}

static bool is_in_a_lane(int32_t along) {
    return along == 7 || along == 8;
}

/* The noise in blocks: about a third of the ground lies under a drift of scale 3. */
static int32_t drift_depth(int32_t noise_map, int32_t scale) {
    return scale > 0 && noise_map > 96 ? (noise_map - 96) / (30 * scale) : 0;
}

static void strew_column(trm_sheet_painter *painter, trm_block *ground, int32_t earth,
                         int32_t leaves, uint32_t bits) {
    static const trm_block stones[4] = {TRM_COBBLESTONE, TRM_MOSSY_COBBLESTONE, TRM_GRAVEL,
                                        TRM_MOSSY_COBBLESTONE};
    const bool desert = trm_own_lot(painter->around)->desert;
    const trm_block soil = desert ? TRM_SAND : painter->inks['g' - ' '];
    /* The first block of a drift takes the place of the paving. */
    if (earth > 0) {
        memset(ground, desert ? TRM_SAND : TRM_DIRT, (size_t)earth);
        ground += earth - 1;
        *ground = (bits & 3) == 0 && !desert ? stones[bits >> 2 & 3] : soil;
        if (*ground == TRM_GRASS_BLOCK && (bits >> 4 & 3) == 0)
            ground[1] = TRM_SHORT_GRASS;
    }
    if (leaves > 0 && !desert && (bits >> 6 & 3))
        memset(ground + 1, painter->inks['l' - ' '], (size_t)leaves);
}

bool trm_strew_rubble(trm_parts_work *work) {
    trm_sheet_painter *painter = &work->painter;
    const trm_city_profile *profile = painter->around->profile;
    if (!profile->rubble)
        return true;
    const trm_smooth_noise earth = trm_smooth_noise_of(painter, 'E');
    const trm_smooth_noise leaves = trm_smooth_noise_of(painter, 'L');
    const int32_t y = trm_floor_y(painter, trm_own_lot(painter->around)->level);
    for (int32_t i = work->piece * 64; i < (work->piece + 1) * 64; i++) {
        const int32_t x = i & 15;
        const int32_t z = i >> 4;
        const uint32_t bits = trm_city_block_bits(painter, x, y, z);
        const int32_t fringe = (int32_t)(bits >> 27) - 16;
        const int32_t earth_depth =
            drift_depth(trm_smooth_noise_at(&earth, x, z) + fringe, profile->rubble_dirt_scale);
        const int32_t leaf_depth =
            drift_depth(trm_smooth_noise_at(&leaves, x, z) + fringe, profile->rubble_leaf_scale);
        trm_block *ground = trm_column(painter->world, x, z) + y;
        if (earth_depth + leaf_depth > 0 && is_open_ground(painter, ground))
            strew_column(painter, ground, earth_depth, leaf_depth, bits);
    }
    trm_spend(painter->world, WEATHER_RUBBLE_COST);
    return work->piece == 3;
}

static void heap_column(trm_sheet_painter *painter, trm_position at, int32_t chance, int32_t most) {
    trm_block *column = trm_column(painter->world, at.x, at.z);
    const int32_t top = trm_min(at.y + most, painter->world->chunk.height - 1);
    const uint32_t bits = trm_city_block_bits(painter, at.x, 'H', at.z);
    if (trm_laid_material(painter, column[at.y]) != TRM_SOLID)
        return;
    for (int32_t y = at.y + 1; y <= top && column[y] == TRM_AIR &&
                               trm_city_chance(trm_city_mix(bits, (uint32_t)y), chance);
         y++)
        column[y] = painter->inks['l' - ' '];
}

bool trm_heap_leaves(trm_parts_work *work) {
    trm_sheet_painter *painter = &work->painter;
    const trm_city_profile *profile = painter->around->profile;
    const trm_facing side = (trm_facing)work->piece;
    const trm_lot *beside = trm_lot_beside(painter->around, side);
    const trm_lot *lot = trm_own_lot(painter->around);
    const trm_frame frame = trm_side_frame(side, trm_floor_y(painter, lot->level));
    const int32_t reach =
        beside->kind == TRM_LOT_BUILDING && !lot->desert ? trm_min(profile->leaf_reach, 8) : 0;
    for (int32_t depth = 0; depth < reach; depth++) {
        const int32_t chance =
            trm_min(profile->leaf_chance * (profile->leaf_reach - depth), WEATHER_MOST_LEAF_CHANCE);
        for (int32_t along = 0; along < 16; along++)
            if (!is_in_a_lane(along))
                heap_column(painter, trm_frame_point(&frame, along, 0, depth), chance,
                            WEATHER_HIGHEST_HEAP);
        trm_spend(painter->world, 16 * WEATHER_COLUMN_COST);
    }
    return side == TRM_WEST;
}

/* Looks for a wall from the border inward, and lets a strip hang down it. */
static void hang_vine(trm_sheet_painter *painter, const trm_frame *frame, int32_t along, int32_t y,
                      int32_t length) {
    trm_block *before = NULL;
    for (int32_t depth = 0; depth <= WEATHER_DEEPEST_WALL; depth++) {
        const trm_position at = trm_frame_point(frame, along, 0, depth);
        trm_block *column = trm_column(painter->world, at.x, at.z);
        if (column[y] == TRM_AIR) {
            before = column;
            continue;
        }
        if (before && trm_laid_material(painter, column[y]) == TRM_SOLID)
            for (; length > 0 && y > frame->origin.y && before[y] == TRM_AIR; length--, y--)
                before[y] = trm_frame_block(frame, TRM_VINE_SOUTH);
        return;
    }
}

bool trm_hang_vines(trm_parts_work *work) {
    trm_sheet_painter *painter = &work->painter;
    const trm_lot *lot = trm_own_lot(painter->around);
    const int32_t ground = trm_floor_y(painter, lot->level);
    const int32_t bottom = ground + WEATHER_LOWEST_VINE + work->piece * TRM_STOREY;
    /* One draw stands for the six blocks of a storey. */
    const int32_t chance = painter->around->profile->vine_chance * TRM_STOREY;
    for (trm_facing side = TRM_NORTH; side <= TRM_WEST; side++) {
        const trm_frame frame = trm_side_frame(side, ground);
        for (int32_t along = 0; along < 16 && !trm_is_inner_side(lot, side); along++) {
            const uint32_t bits = trm_city_block_bits(painter, along, bottom, (int32_t)side);
            const int32_t y = bottom + (int32_t)trm_pick_index(bits << 16, TRM_STOREY);
            if (trm_city_chance(bits, chance) && y < painter->world->chunk.height) {
                hang_vine(painter, &frame, along, y, 3 + (int32_t)(bits & 7));
                trm_spend(painter->world, WEATHER_VINE_COST);
            }
        }
    }
    trm_spend(painter->world, 64 * WEATHER_WALL_BLOCK_COST);
    return work->piece == lot->floors - 1;
}
