#include "gen/classic/terrain/classic_caves.h"

#include "gen/carve/carvers.h"
#include "gen/classic/terrain/border.h"

bool trm_classic_step_caves(trm_world *world) {
    trm_classic_state *state = trm_classic_of(world);
    int32_t dry_below = TRM_RIM_HEIGHT;
    for (size_t i = 0; i < TRM_COUNT(state->rock_below); i++)
        dry_below = trm_min(dry_below, state->rock_below[i]);
    return trm_step_carvers(world, &state->reaches, dry_below) && trm_try_seal_rim(world);
}
