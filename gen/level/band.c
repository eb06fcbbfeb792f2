#include "gen/level/band.h"

#include "gen/block/classic_blocks.h"
#include "gen/world/heightmap.h"

#define CROP_COLUMN_COST 220
#define CROP_LAYER_COST 8

static const trm_block rock_of_dimension[] = {
    [TRM_OVERWORLD] = TRM_STONE, [TRM_NETHER] = TRM_NETHERRACK, [TRM_END] = TRM_END_STONE};

TRM_INLINE void use_stand_ins(const trm_block_kind *kinds, trm_block *column, int32_t bottom,
                              int32_t top, trm_block rock) {
    for (int32_t y = bottom; y < top; y++) {
        if (column[y] == rock)
            continue;
        const trm_block_kind *const kind = &kinds[column[y]];
        if (kind->emission == 0 && kind->opacity != 1)
            column[y] = kind->opacity ? rock : TRM_AIR;
    }
}

TRM_FAST_3 int32_t trm_crop_column(trm_world *world, uint32_t number, int32_t bottom, int32_t top,
                                   bool is_real) {
    const trm_block_kind *const kinds = world->chunk.palette->kinds;
    const trm_block rock = rock_of_dimension[world->chunk.dimension];
    trm_block *const column = world->blocks + (ptrdiff_t)number * world->chunk.height;
    const int32_t height = trm_column_top(column, world->chunk.height);
    int32_t kept = trm_max(height - 1, 0);
    while (kept > 0 && kinds[column[kept]].opacity == 0)
        kept--;
    const int32_t lowest = trm_clamp(bottom - TRM_LIGHT_REACH, 0, kept);
    const int32_t highest = trm_min(top + TRM_LIGHT_REACH, kept);
    memset(column, rock, (size_t)lowest);
    use_stand_ins(kinds, column, lowest, trm_min(is_real ? bottom : top, kept), rock);
    use_stand_ins(kinds, column, top, highest, rock);
    if (highest < kept)
        memset(column + highest, rock, (size_t)(kept - highest));
    const int32_t looked_at =
        is_real ? trm_min(highest - lowest, 2 * TRM_LIGHT_REACH) : highest - lowest;
    return CROP_COLUMN_COST + world->chunk.height + (looked_at + height - kept) * CROP_LAYER_COST;
}
