/* An open palette is emptied for each chunk, and a chunk that overflows it is made again. */
#include "gen/world/world.h"

static bool forget_guest_states(trm_world *world) {
    trm_open_palette *open = world->open_palette;
    open->palette.count = open->fixed;
    open->overflows = world->restarts;
    open->overflowed = false;
    for (int32_t chain = 0; chain < TRM_PALETTE_CHAINS; chain++)
        while (open->newest[chain] >= open->fixed)
            open->newest[chain] = open->older[open->newest[chain]];
    return true;
}

static bool restart_after_overflow(trm_world *world) {
    if (!world->open_palette->overflowed)
        return true;
    trm_restart_chunk(world);
    return false;
}

const trm_pass trm_open_palette_passes[] = {
    {forget_guest_states, TRM_STAGE_BIOMES, TRM_EVERYWHERE},
    {restart_after_overflow, TRM_STAGE_STRUCTURES, TRM_EVERYWHERE},
    {restart_after_overflow, TRM_STAGE_DECORATED, TRM_EVERYWHERE},
    {0},
};
