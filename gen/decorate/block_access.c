#include "gen/decorate/block_access.h"

TRM_INLINE void overwrite(trm_block *block, trm_block with) {
    /* Vines that hung from a vine here would be left floating. None hangs as low as the bedrock. */
    const trm_block old = *block;
    *block = with;
    if (old >= TRM_VINE && old <= TRM_VINE_WEST)
        while (*--block == old)
            *block = TRM_AIR;
}

TRM_FAST_2 void trm_put_wood(trm_world *world, int32_t x, int32_t y, int32_t z, trm_block wood) {
    trm_block *block = trm_block_in(world, x, y, z);
    if (block && trm_material_in(world, *block) <= TRM_FOLIAGE)
        overwrite(block, wood);
}

TRM_FAST_2 void trm_put_leaves(trm_world *world, int32_t x, int32_t y, int32_t z,
                               trm_block leaves) {
    trm_block *block = trm_block_in(world, x, y, z);
    if (block && trm_material_in(world, *block) <= TRM_FIXTURE)
        overwrite(block, leaves);
}

void trm_hang_vine(trm_world *world, int32_t x, int32_t y, int32_t z, int32_t side,
                   int32_t length) {
    for (int32_t i = 0; i < length; i++) {
        trm_block *block = trm_block_in(world, x + trm_step_x(side), y - i, z + trm_step_z(side));
        if (!block || *block != TRM_AIR)
            return;
        *block = (trm_block)(TRM_VINE + (side ^ 2));
    }
}
