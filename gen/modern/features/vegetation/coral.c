/* Coral reefs: trees, claws and hollow mounds, each of one colour, with fans and pickles on top. */
#include "gen/modern/features/modern_placers.h"
#include "gen/modern/state/modern_state.h"

#define REEF_SALT 1006
#define CORAL_BLOCK_COST 150
#define HIGHEST_CORAL (TRM_MODERN_SEA_LEVEL - 3)
#define CORAL_FOOTING 6

static bool is_coral_growth(const trm_world *world, trm_block block) {
    return block != TRM_LAVA && trm_material_in(world, block) == TRM_LIQUID;
}

static void put_coral(trm_world *world, trm_position at, trm_block coral) {
    trm_block *block = trm_block_in(world, at.x, at.y, at.z);
    trm_spend(world, CORAL_BLOCK_COST);
    if (!block || at.y > HIGHEST_CORAL || !is_coral_growth(world, *block))
        return;
    *block = coral;
    if (block[1] != TRM_WATER)
        return;
    const uint32_t bits = trm_block_bits(world, at.x, at.y, at.z);
    const int32_t percent = trm_roll(bits, 100);
    if (percent < 30)
        block[1] = trm_byte_of(world, TRM_TUBE_CORAL + trm_roll(bits >> 8, 2 * TRM_CORAL_KINDS));
    else if (percent < 35)
        block[1] = trm_byte_of(world, TRM_SEA_PICKLE + (int32_t)(bits >> 8 & 1));
}

static void anchor_coral(trm_world *world, trm_position at, trm_block coral) {
    for (int32_t down = 0; down < CORAL_FOOTING; down++, at.y--) {
        const trm_block *block = trm_block_in(world, at.x, at.y, at.z);
        if (!block || !is_coral_growth(world, *block))
            return;
        put_coral(world, at, coral);
    }
}

/* An arm goes out by `out` blocks and up by `up`, in random order. */
static void grow_coral_arm(trm_world *world, trm_position at, int32_t side, int32_t out, int32_t up,
                           uint32_t order, trm_block coral) {
    for (order |= 1; out + up > 0; order >>= 1) {
        if (up == 0 || (out > 0 && (order & 1))) {
            at.x += trm_step_x(side);
            at.z += trm_step_z(side);
            out--;
        } else {
            at.y++;
            up--;
        }
        put_coral(world, at, coral);
    }
}

static void grow_coral_arms(trm_world *world, trm_spot *spot, bool claw, trm_block coral) {
    trm_position fork = {spot->x, spot->y, spot->z};
    anchor_coral(world, fork, coral);
    for (int32_t stem = claw ? 0 : trm_random_between(&spot->random, 1, 2); stem > 0; stem--) {
        fork.y++;
        put_coral(world, fork, coral);
    }
    const int32_t first_side = trm_random_below(&spot->random, 4);
    for (int32_t arm = trm_random_between(&spot->random, 2, claw ? 3 : 4); arm > 0; arm--) {
        const uint32_t bits = trm_random_bits(&spot->random, 24);
        grow_coral_arm(world, fork, (first_side + arm) & 3, 1 + claw + trm_roll(bits, 2),
                       (claw ? 1 : 2) + trm_roll(bits >> 8, 4), bits >> 16, coral);
    }
}

/* The faces of a box, without its edges. */
static void grow_coral_mound(trm_world *world, trm_spot *spot, trm_block coral) {
    const uint32_t bits = trm_random_bits(&spot->random, 24);
    const int32_t east = 1 + trm_roll(bits, 2);
    const int32_t south = 1 + trm_roll(bits >> 8, 2);
    const int32_t height = 1 + trm_roll(bits >> 16, 3);
    for (int32_t dz = -2; dz <= south; dz++) {
        for (int32_t dx = -2; dx <= east; dx++) {
            const int32_t walls = (dx == -2 || dx == east) + (dz == -2 || dz == south);
            const trm_position foot = {spot->x + dx, spot->y, spot->z + dz};
            if (walls == 1)
                anchor_coral(world, foot, coral);
            for (int32_t up = 1; up <= height; up++)
                if (walls + (up == height) == 1)
                    put_coral(world, (trm_position){foot.x, foot.y + up, foot.z}, coral);
        }
    }
}

bool trm_place_coral(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    const uint32_t bits = trm_random_bits(&spot->random, 22);
    if (trm_patchiness(world, spot->x, spot->z, 7, REEF_SALT) < 72 + (int32_t)(bits >> 16) ||
        trm_claimed_near(world, spot->x, spot->z, feature->reach))
        return true;
    trm_surface surface;
    if (!trm_try_surface(world, spot->x, spot->z, &surface))
        return false;
    if (surface.y >= HIGHEST_CORAL)
        return true;
    spot->y = surface.y;
    const trm_block coral =
        trm_byte_of(world, TRM_TUBE_CORAL_BLOCK + trm_roll(bits, TRM_CORAL_KINDS));
    const int32_t form = trm_roll(bits >> 8, 4);
    if (form == 0)
        grow_coral_mound(world, spot, coral);
    else
        grow_coral_arms(world, spot, form == 1, coral);
    return true;
}
