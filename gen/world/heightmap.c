#include "gen/world/heightmap.h"

#include "gen/block/palette.h"

#define HEIGHTS_COLUMN_COST 60
#define HEIGHTS_WATER_COST 10 /* for each block; one of air costs 1 */

#define MATERIAL(name) (1U << (name))
#define BLOCKS_MOTION (MATERIAL(TRM_FOLIAGE) | MATERIAL(TRM_PARTIAL) | MATERIAL(TRM_SOLID))

static const uint8_t counted_materials[] = {
    [TRM_WORLD_SURFACE] = (uint8_t)~MATERIAL(TRM_EMPTY),
    [TRM_OCEAN_FLOOR] = BLOCKS_MOTION,
    [TRM_MOTION_BLOCKING] = BLOCKS_MOTION | MATERIAL(TRM_LIQUID),
    [TRM_MOTION_BLOCKING_NO_LEAVES] =
        MATERIAL(TRM_PARTIAL) | MATERIAL(TRM_SOLID) | MATERIAL(TRM_LIQUID),
};

TRM_INLINE bool sixteen_empty(const trm_block *blocks) {
    uint64_t words[2];
    TRM_COPY_ALIGNED(words, blocks, sizeof words);
    return (words[0] | words[1]) == 0;
}

TRM_FAST_2 int32_t trm_column_top(const trm_block *column, int32_t height) {
    const trm_block *top = column + height;
    while (top > column && sixteen_empty(top - 16))
        top -= 16;
    if (top == column)
        return 0;
    while ((top[-1] | top[-2] | top[-3] | top[-4]) == 0)
        top -= 4;
    while (top[-1] == 0)
        top--;
    return (int32_t)(top - column);
}

TRM_INLINE int32_t descend(const trm_block_kind *kinds, const trm_block *column, int32_t top,
                           uint32_t materials) {
    while (top > 0 && !(materials >> kinds[column[top - 1]].material & 1))
        top--;
    return top;
}

int32_t trm_height(const trm_chunk *chunk, trm_heightmap map, int32_t x, int32_t z) {
    if (!chunk || chunk->stage < TRM_STAGE_TERRAIN ||
        (uint32_t)map > TRM_MOTION_BLOCKING_NO_LEAVES || (uint32_t)(x | z) > 15)
        return INT32_MIN;
    const int32_t index = z * 16 + x;
    if (map <= TRM_OCEAN_FLOOR_WG)
        return chunk->min_y + chunk->terrain_heights[(int32_t)map * 256 + index];
    const trm_block *column = &chunk->blocks[(ptrdiff_t)index * chunk->height];
    const int32_t top = trm_column_top(column, chunk->height);
    return chunk->min_y + descend(chunk->palette->kinds, column, top, counted_materials[map]);
}

TRM_FAST_2 bool trm_try_record_heights(trm_world *world, int32_t *done) {
    const trm_block_kind *kinds = world->chunk.palette->kinds;
    const int32_t height = world->chunk.height;
    for (; *done < 256; *done += 4) {
        if (trm_slice_spent(world))
            return false;
        int32_t cost = 4 * (HEIGHTS_COLUMN_COST + height);
        for (int32_t i = *done, end = i + 4; i < end; i++) {
            const trm_block *column = world->blocks + (ptrdiff_t)i * height;
            const int32_t top = trm_column_top(column, height);
            int32_t ground = top;
            while (ground > 0 && kinds[column[ground - 1]].material < TRM_FOLIAGE)
                ground--;
            world->terrain_heights[i] = (uint16_t)top;
            world->terrain_heights[256 + i] = (uint16_t)ground;
            cost += HEIGHTS_WATER_COST * (top - ground) - top;
        }
        trm_spend(world, cost);
    }
    return true;
}

static bool step_heightmaps(trm_world *world) {
    return trm_try_record_heights(world, &world->progress);
}

const trm_pass trm_heightmap_passes[] = {{step_heightmaps, TRM_STAGE_CARVED, TRM_EVERYWHERE}, {0}};
