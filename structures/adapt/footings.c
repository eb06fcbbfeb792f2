#include "structures/adapt/footings.h"

#include "structures/adapt/falloff.h"

#define FOOTING_REACH (TRM_ADAPTER_REACH - 1) /* the last distance at which it adds anything */
#define PIECE_WEIGHT ((trm_q24)TRM_RATIO(8, 10, 24))
#define JUNCTION_WEIGHT ((trm_q24)TRM_RATIO(4, 10, 24))
#define HEAVIEST_DENSITY (64 * TRM_ONE(24)) /* keeps a sum of many from overflowing */

#define FOCUS_COST 50
#define FOCUS_FOOTING_COST 30
#define FOOTING_RUN_COST 70
#define FOOTING_BLOCK_COST 140
#define FOOTING_SUM_COST 30

void trm_clear_footings(trm_footings *footings) {
    footings->count = footings->focused = footings->added = 0;
    footings->ceiling = INT16_MIN;
}

static int8_t near_chunk(int32_t coordinate) {
    return (int8_t)trm_clamp(coordinate, -TRM_ADAPTER_REACH, 15 + TRM_ADAPTER_REACH);
}

void trm_keep_footing(trm_world *world, trm_footings *footings, const trm_footing *footing,
                      trm_adaptation adaptation) {
    const trm_area chunk = trm_blocks_of_chunk(world->chunk.x, world->chunk.z);
    const trm_area near = trm_area_grown(&chunk, FOOTING_REACH);
    const trm_area area = trm_box_area(&footing->box);
    if (!trm_areas_meet(&area, &near))
        return;
    if (footings->count == footings->capacity) {
        world->cuts++;
        return;
    }
    if (footing->is_junction)
        adaptation = TRM_ADAPT_NONE;
    const bool whole = adaptation == TRM_ADAPT_ENCAPSULATE;
    const int32_t top =
        whole || adaptation == TRM_ADAPT_BEARD_BOX ? footing->box.y1 : footing->ground_y;
    footings->list[footings->count++] =
        (trm_near_footing){near_chunk(area.x0 - chunk.x0),
                           near_chunk(area.x1 - chunk.x0),
                           near_chunk(area.z0 - chunk.z0),
                           near_chunk(area.z1 - chunk.z0),
                           (int16_t)(whole ? footing->box.y0 : footing->ground_y),
                           (int16_t)top,
                           (uint8_t)adaptation};
    footings->ceiling = trm_max(footings->ceiling, top + TRM_ADAPTER_REACH);
}

static bool is_mound(const trm_near_footing *footing) {
    return footing->adaptation == TRM_ADAPT_BURY || footing->adaptation == TRM_ADAPT_ENCAPSULATE;
}

static int32_t range_distance(int32_t low, int32_t high, int32_t other_low, int32_t other_high) {
    return trm_max(trm_max(low - other_high, other_low - high), 0);
}

trm_influence trm_focus_footings(trm_world *world, trm_footings *footings, const trm_box *box) {
    footings->focused = 0;
    footings->influence = TRM_LEAVES_ALONE;
    for (int32_t i = 0; i < footings->count; i++) {
        const trm_near_footing footing = footings->list[i];
        if (range_distance(footing.bottom, footing.top, box->y0, box->y1) > TRM_ADAPTER_REACH ||
            range_distance(footing.x0, footing.x1, box->x0 & 15, box->x1 & 15) > FOOTING_REACH ||
            range_distance(footing.z0, footing.z1, box->z0 & 15, box->z1 & 15) > FOOTING_REACH)
            continue;
        footings->list[i] = footings->list[footings->focused];
        footings->list[footings->focused++] = footing;
        if (!is_mound(&footing) && box->y1 >= footing.bottom)
            footings->influence = TRM_DIGS;
        else if (footings->influence == TRM_LEAVES_ALONE)
            footings->influence = TRM_RAISES;
    }
    trm_spend(world, FOCUS_COST + FOCUS_FOOTING_COST * (footings->count + footings->focused));
    return footings->influence;
}

static trm_q24 density_of_footing(const trm_near_footing *footing, int32_t across_squared,
                                  int32_t y) {
    const int32_t outside = range_distance(footing->bottom, footing->top, y, y);
    if (footing->adaptation == TRM_ADAPT_BURY)
        return trm_mound_density(4 * across_squared + outside * outside);
    if (footing->adaptation == TRM_ADAPT_ENCAPSULATE)
        return trm_mul(trm_mound_density(across_squared + outside * outside), PIECE_WEIGHT, 24);
    const int32_t above = y - footing->bottom;
    const int32_t apart = footing->adaptation == TRM_ADAPT_BEARD_BOX ? outside : above;
    if (apart < -TRM_ADAPTER_REACH || apart > FOOTING_REACH ||
        across_squared + apart * apart >= TRM_BEARD_LIMIT)
        return 0;
    return trm_mul(trm_beard_density(across_squared, apart, above),
                   footing->adaptation == TRM_ADAPT_NONE ? JUNCTION_WEIGHT : PIECE_WEIGHT, 24);
}

/* For most footings in focus, one look settles a whole run of blocks. */
static bool bears_on_run(const trm_near_footing *footing, int32_t across_squared, int32_t y0,
                         int32_t y1) {
    const int32_t outside = range_distance(footing->bottom, footing->top, y0, y1);
    const int32_t squash = footing->adaptation == TRM_ADAPT_BURY ? 4 : 1;
    return squash * across_squared + outside * outside <
           (is_mound(footing) ? TRM_MOUND_RADIUS * TRM_MOUND_RADIUS : TRM_BEARD_LIMIT);
}

/* False if no later footing can change a sign. */
static bool add_next_footing(trm_world *world, trm_footings *footings, trm_position foot,
                             int32_t count) {
    const trm_near_footing *footing = &footings->list[footings->added++];
    const int32_t east = range_distance(footing->x0, footing->x1, foot.x & 15, foot.x & 15);
    const int32_t south = range_distance(footing->z0, footing->z1, foot.z & 15, foot.z & 15);
    const int32_t across_squared = east * east + south * south;
    trm_spend(world, FOOTING_RUN_COST);
    if (east > FOOTING_REACH || south > FOOTING_REACH ||
        !bears_on_run(footing, across_squared, foot.y, foot.y + count - 1))
        return true;
    int32_t unsettled = 0;
    for (int32_t y = 0; y < count; y++) {
        if (footings->sums[y] > 0 && footings->influence != TRM_DIGS)
            continue;
        footings->sums[y] += density_of_footing(footing, across_squared, foot.y + y);
        unsettled++;
    }
    trm_spend(world, FOOTING_BLOCK_COST * unsettled);
    return unsettled > 0;
}

bool trm_try_add_footings(trm_world *world, trm_footings *footings, trm_position foot,
                          int32_t count, trm_q24 *densities) {
    TRM_ASSERT(count <= TRM_LONGEST_ADAPTED_RUN);
    int64_t *sums = footings->sums;
    for (int32_t y = 0; y < count && footings->added == 0; y++)
        sums[y] = densities[y];
    while (footings->added < footings->focused && add_next_footing(world, footings, foot, count))
        if (trm_slice_spent(world))
            return false;
    footings->added = 0;
    for (int32_t y = 0; y < count; y++)
        densities[y] = sums[y] > HEAVIEST_DENSITY    ? HEAVIEST_DENSITY
                       : sums[y] < -HEAVIEST_DENSITY ? -HEAVIEST_DENSITY
                                                     : (trm_q24)sums[y];
    trm_spend(world, FOOTING_SUM_COST * count);
    return true;
}
