/* Turns and mirrors block states. */
#include "structures/draw/legend.h"

_Static_assert((TRM_RAIL_X - TRM_OAK_STAIRS) % 4 == 0, "built blocks that face come in fours");
_Static_assert((TRM_RAIL_NORTH_EAST - TRM_BRICK_STAIRS) % 4 == 0, "so do those of cities");

static int32_t facing_of_step(int32_t x, int32_t z) {
    if (x != 0)
        return x > 0 ? TRM_EAST : TRM_WEST;
    return z > 0 ? TRM_SOUTH : TRM_NORTH;
}

static int32_t facing_in_frame(const trm_frame *frame, int32_t facing) {
    const int32_t sign = facing == TRM_EAST || facing == TRM_SOUTH ? 1 : -1;
    if (facing == TRM_EAST || facing == TRM_WEST)
        return facing_of_step(sign * frame->across_x, sign * frame->across_z);
    return facing_of_step(sign * frame->ahead_x, sign * frame->ahead_z);
}

/* The state of the same block that faces north, or air if it faces nowhere. */
static int32_t northward_state(trm_block block) {
    if (block >= TRM_BRICK_STAIRS)
        return block < TRM_RAIL_NORTH_EAST ? block - ((block - TRM_BRICK_STAIRS) & 3) : TRM_AIR;
    if (block >= TRM_OAK_STAIRS)
        return block < TRM_RAIL_X ? block - ((block - TRM_OAK_STAIRS) & 3) : TRM_AIR;
    if (block >= TRM_CHEST && block <= TRM_CHEST_WEST)
        return TRM_CHEST;
    if (block >= TRM_VINE && block <= TRM_VINE_WEST)
        return TRM_VINE;
    return block >= TRM_COCOA && block <= TRM_COCOA_WEST ? TRM_COCOA : TRM_AIR;
}

static trm_block with_axes_swapped(trm_block block) {
    if (block == TRM_OAK_LOG_X || block == TRM_RAIL_X || block == TRM_TRIPWIRE_X ||
        block == TRM_POWERED_RAIL_X)
        return (trm_block)(block + 1);
    if (block == TRM_OAK_LOG_Z || block == TRM_RAIL_Z || block == TRM_TRIPWIRE_Z ||
        block == TRM_POWERED_RAIL_Z)
        return (trm_block)(block - 1);
    return block;
}

static trm_block turned_curve(const trm_frame *frame, trm_block curve) {
    const int32_t x = curve <= TRM_RAIL_SOUTH_EAST ? 1 : -1;
    const int32_t z = curve == TRM_RAIL_SOUTH_EAST || curve == TRM_RAIL_SOUTH_WEST ? 1 : -1;
    const bool south = x * frame->across_z + z * frame->ahead_z > 0;
    if (x * frame->across_x + z * frame->ahead_x > 0)
        return south ? TRM_RAIL_SOUTH_EAST : TRM_RAIL_NORTH_EAST;
    return south ? TRM_RAIL_SOUTH_WEST : TRM_RAIL_NORTH_WEST;
}

trm_block trm_frame_block(const trm_frame *frame, trm_block block) {
    if (block >= TRM_RAIL_NORTH_EAST && block <= TRM_RAIL_NORTH_WEST)
        return turned_curve(frame, block);
    const int32_t northward = northward_state(block);
    if (northward == TRM_AIR)
        return frame->across_x != 0 ? block : with_axes_swapped(block);
    return (trm_block)(northward + facing_in_frame(frame, block - northward));
}

const char *trm_frame_state(const trm_frame *frame, const trm_sign *sign) {
    int32_t skipped = sign->turning == TRM_TURNS_AXIS && frame->across_x == 0;
    if (sign->turning >= TRM_TURNS_FACING)
        skipped = facing_in_frame(frame, sign->turning - TRM_TURNS_FACING);
    const char *state = sign->states;
    while (skipped > 0)
        skipped -= *state++ == '\0';
    return state;
}
