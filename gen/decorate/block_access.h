/* Reading and writing the chunk under way by a spot's coordinates, clipped to it. */
#ifndef TRM_BLOCK_ACCESS_H
#define TRM_BLOCK_ACCESS_H

#include "gen/block/classic_blocks.h"
#include "gen/decorate/decorate.h"

TRM_INLINE bool trm_in_chunk(int32_t x, int32_t z) {
    return (uint32_t)(x | z) < 16;
}

/* The block at a position, with one above and one below it; NULL outside the chunk. */
TRM_INLINE trm_block *trm_block_in(const trm_world *world, int32_t x, int32_t y, int32_t z) {
    const int32_t level = y - world->chunk.min_y;
    if (!trm_in_chunk(x, z) || level < 1 || level > world->chunk.height - 2)
        return NULL;
    return trm_column(world, x, z) + level;
}

TRM_INLINE trm_material trm_material_in(const trm_world *world, trm_block block) {
    return (trm_material)world->chunk.palette->kinds[block].material;
}

/* Air, liquids, and the rock and soil that all terrains have, but for bedrock. */
TRM_INLINE bool trm_is_terrain(trm_block block) {
    return block != TRM_BEDROCK && block <= TRM_CLAY;
}

/* The y above the undecorated ground of a column in the chunk. */
TRM_INLINE int32_t trm_ground_in(const trm_world *world, int32_t x, int32_t z) {
    return world->chunk.min_y + world->terrain_heights[256 + z * 16 + x];
}

/* One step toward each trm_facing. */
TRM_INLINE int32_t trm_step_x(int32_t facing) {
    return (facing == TRM_EAST) - (facing == TRM_WEST);
}

TRM_INLINE int32_t trm_step_z(int32_t facing) {
    return (facing == TRM_SOUTH) - (facing == TRM_NORTH);
}

/* Wood replaces leaves and plants; leaves only plants. Neither replaces the ground. */
void trm_put_wood(trm_world *world, int32_t x, int32_t y, int32_t z, trm_block wood);
void trm_put_leaves(trm_world *world, int32_t x, int32_t y, int32_t z, trm_block leaves);

/* Hangs up to `length` vines on the side of the block at x,y,z that looks toward `side`. */
void trm_hang_vine(trm_world *world, int32_t x, int32_t y, int32_t z, int32_t side, int32_t length);

#endif
