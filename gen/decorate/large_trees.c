/* The shapes with branches. */
#include "gen/decorate/trees.h"

#define TUFT_COST 4500 /* with its branch */
#define BRANCH_DRAW_COST 500
#define CROWN_LAYER_COST 4500
#define TALL_TRUNK_COST 2500
#define VINE_RING_COST 800

/* `sixteenths` of a block in a direction, to the nearest block. */
static trm_position step_out(const trm_spot *from, int32_t y, trm_direction heading,
                             int32_t sixteenths) {
    return (trm_position){from->x + (((heading.cos >> 16) * sixteenths + TRM_ONE(17)) >> 18), y,
                          from->z + (((heading.sin >> 16) * sixteenths + TRM_ONE(17)) >> 18)};
}

TRM_NOINLINE static int32_t part_way(int32_t from, int32_t to, int32_t step, int32_t steps) {
    return from + trm_floor_div(2 * (to - from) * step + steps, 2 * steps);
}

TRM_COLD void trm_grow_branch(trm_world *world, trm_block wood, trm_position from,
                              trm_position to) {
    const int32_t east = trm_abs(to.x - from.x);
    const int32_t south = trm_abs(to.z - from.z);
    const int32_t steps = trm_max(trm_max(east, south), trm_max(to.y - from.y, 1));
    if (wood == TRM_OAK_LOG && (east | south) != 0)
        wood = east >= south ? TRM_OAK_LOG_X : TRM_OAK_LOG_Z;
    for (int32_t i = 1; i <= steps; i++)
        trm_put_wood(world, part_way(from.x, to.x, i, steps), part_way(from.y, to.y, i, steps),
                     part_way(from.z, to.z, i, steps), wood);
}

static void grow_tuft(trm_world *world, trm_block leaves, trm_position base) {
    static const uint8_t half_radii[] = {2, 5, 5, 2};
    for (size_t up = 0; up < TRM_COUNT(half_radii); up++)
        trm_grow_disc(world, leaves, 2 * base.x + 1, base.y + (int32_t)up, 2 * base.z + 1,
                      half_radii[up]);
}

/* Tufts within an ellipsoid, each on a branch that rises from the trunk. */
void trm_shape_branching(trm_world *world, const trm_tree *tree, trm_spot *foot, int32_t height) {
    const int32_t crown = height - 3;
    if (trm_takes_part(world, TUFT_COST))
        grow_tuft(world, tree->leaves, (trm_position){foot->x, foot->y + crown, foot->z});
    for (int32_t up = crown - 1; up * 10 >= height * 3; up--) {
        const int32_t spread = (int32_t)trm_sqrt((uint64_t)(up * (height - up)) * 64);
        for (int32_t branches = height > 10 ? 2 : 1; branches > 0; branches--) {
            const int32_t length = trm_min(spread * trm_random_between(&foot->random, 6, 21) >> 4,
                                           16 * (tree->reach - 2));
            const trm_direction heading =
                trm_rough_direction_of(trm_random_bits(&foot->random, 16));
            const trm_position tip = step_out(foot, foot->y + up, heading, length);
            const int32_t fork = trm_min(up - length * 3 / 128, height * 5 / 8);
            trm_spend(world, BRANCH_DRAW_COST);
            if (!trm_takes_part(world, TUFT_COST))
                continue;
            grow_tuft(world, tree->leaves, tip);
            trm_grow_branch(world, tree->wood, (trm_position){foot->x, foot->y + fork, foot->z},
                            tip);
        }
    }
    if (trm_takes_part(world, TALL_TRUNK_COST))
        trm_grow_trunk(world, tree, foot->x, foot->y, foot->z, crown + 1);
}

static void grow_giant_branches(trm_world *world, const trm_tree *tree, trm_spot *foot,
                                int32_t height) {
    for (int32_t up = height - trm_random_between(&foot->random, 3, 6); up > height / 2;
         up -= trm_random_between(&foot->random, 2, 5)) {
        const trm_position tip =
            step_out(foot, foot->y + up - 1,
                     trm_rough_direction_of(trm_random_bits(&foot->random, 16)), 16 * 4);
        if (!trm_takes_part(world, TUFT_COST))
            continue;
        for (int32_t layer = 0; layer < 2; layer++)
            trm_grow_disc(world, tree->leaves, 2 * tip.x + 1, tip.y + layer, 2 * tip.z + 1,
                          7 - 2 * layer);
        trm_grow_branch(world, tree->wood, (trm_position){foot->x, tip.y - 2, foot->z}, tip);
    }
}

TRM_COLD void trm_shape_giant(trm_world *world, const trm_tree *tree, trm_spot *foot,
                              int32_t height) {
    for (int32_t down = 0; down <= 2; down++)
        if (trm_takes_part(world, CROWN_LAYER_COST))
            trm_grow_disc(world, tree->leaves, 2 * foot->x + 2, foot->y + height - down,
                          2 * foot->z + 2, 7 + 2 * down);
    grow_giant_branches(world, tree, foot, height);
    for (int32_t i = 0; i < 4; i++)
        if (trm_takes_part(world, TALL_TRUNK_COST))
            trm_grow_trunk(world, tree, foot->x + (i & 1), foot->y, foot->z + (i >> 1),
                           height - (i > 0));
    for (int32_t up = 2; up < height - 2 && tree->vines; up++) {
        const bool now = trm_takes_part(world, VINE_RING_COST);
        for (int32_t face = 0; face < 8; face++) {
            const int32_t i = face >> 1;
            const int32_t across = i & 1 ? TRM_EAST : TRM_WEST;
            const int32_t along = i >> 1 ? TRM_SOUTH : TRM_NORTH;
            if (trm_random_below_constant(&foot->random, 3) != 0 && now)
                trm_hang_vine(world, foot->x + (i & 1), foot->y + up, foot->z + (i >> 1),
                              face & 1 ? across : along, 1);
        }
    }
}
