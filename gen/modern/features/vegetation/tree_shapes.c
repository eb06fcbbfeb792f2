/* The shapes of the trees that classic worlds lack. */
#include "gen/modern/features/feature_columns.h"
#include "gen/modern/features/vegetation/species.h"

#define DEEPEST_STILT 14
#define DEEPEST_AZALEA_ROOT 100
#define FRINGE_BLOCK_COST 60
#define AZALEA_ROOT_COST 80
#define PODZOL_DISC_COST 3000
#define CONIFER_LAYER_COST 2000
#define MANGROVE_ROOT_COST 80

static trm_position tree_step(trm_position from, int32_t side, int32_t out, int32_t up) {
    return (trm_position){from.x + trm_step_x(side) * out, from.y + up,
                          from.z + trm_step_z(side) * out};
}

static trm_position above_foot(const trm_spot *foot, int32_t up) {
    return (trm_position){foot->x, foot->y + up, foot->z};
}

static void grow_layer(trm_world *world, trm_block leaves, trm_position middle, int32_t up,
                       int32_t half_radius) {
    trm_grow_disc(world, leaves, 2 * middle.x + 1, middle.y + up, 2 * middle.z + 1, half_radius);
}

/* Some leaves of a disc. Each needs a block above it if `step` is 1, and below it if it is -1. */
static void grow_fringe(trm_world *world, trm_block leaves, trm_position middle, int32_t radius,
                        int32_t step, int32_t percent) {
    for (int32_t z = trm_max(middle.z - radius, 0); z <= trm_min(middle.z + radius, 15); z++) {
        for (int32_t x = trm_max(middle.x - radius, 0); x <= trm_min(middle.x + radius, 15); x++) {
            const trm_block *block = trm_block_in(world, x, middle.y, z);
            if (block &&
                (x - middle.x) * (x - middle.x) + (z - middle.z) * (z - middle.z) <=
                    radius * (radius + 1) &&
                trm_material_in(world, block[step]) == TRM_FOLIAGE &&
                trm_roll(trm_block_bits(world, x, middle.y, z), 100) < percent)
                trm_put_leaves(world, x, middle.y, z, leaves);
            trm_spend(world, FRINGE_BLOCK_COST);
        }
    }
}

static void grow_acacia_limb(trm_world *world, const trm_tree *tree, trm_position fork,
                             trm_position tip, int32_t radius) {
    trm_grow_square(world, tree->leaves, &(trm_spot){.x = tip.x, .z = tip.z}, tip.y, radius,
                    TRM_ALL_CORNERS);
    grow_layer(world, tree->leaves, tip, 1, radius + 1);
    trm_grow_branch(world, tree->wood, fork, tip);
}

/* A trunk that leans near the top, and mostly a lower fork, each under a flat crown. */
void trm_shape_acacia(trm_world *world, const trm_tree *tree, trm_spot *foot, int32_t height) {
    const uint32_t bits = trm_random_bits(&foot->random, 32);
    const int32_t side = (int32_t)(bits & 3);
    const int32_t other_side = (int32_t)(bits >> 2 & 3);
    const int32_t lean = 1 + trm_roll(bits >> 4, 3);
    const trm_position bend = above_foot(foot, height - lean - 1);
    grow_acacia_limb(world, tree, bend, tree_step(bend, side, lean, lean), 3);
    if (other_side != side) {
        const trm_position fork = above_foot(foot, trm_max(height - lean - 3, 1));
        const int32_t length = 2 + (int32_t)(bits >> 12 & 1);
        grow_acacia_limb(world, tree, fork, tree_step(fork, other_side, length, length), 2);
    }
    trm_grow_trunk(world, tree, foot->x, foot->y, foot->z, height - lean);
}

static void grow_thick_trunk(trm_world *world, const trm_tree *tree, const trm_spot *foot,
                             int32_t height) {
    for (int32_t i = 0; i < 4; i++)
        trm_grow_trunk(world, tree, foot->x + (i & 1), foot->y, foot->z + (i >> 1), height);
}

/* A thick trunk with stubs under a low, broad crown. */
void trm_shape_dark_oak(trm_world *world, const trm_tree *tree, trm_spot *foot, int32_t height) {
    static const uint8_t half_radii[] = {6, 9, 7, 2};
    static const int8_t stubs[][2] = {{-1, 0}, {-1, 2}, {0, -1}, {2, -1}, {2, 1}, {1, 2}};
    for (int32_t i = 0; i < 4; i++)
        trm_grow_disc(world, tree->leaves, 2 * foot->x + 2, foot->y + height - 2 + i,
                      2 * foot->z + 2, half_radii[i]);
    for (size_t i = 0; i < TRM_COUNT(stubs); i++) {
        const uint32_t bits = trm_random_bits(&foot->random, 16);
        const trm_position top = {foot->x + stubs[i][0], foot->y + height - 2,
                                  foot->z + stubs[i][1]};
        if (trm_roll(bits, 5) >= 2)
            continue;
        grow_layer(world, tree->leaves, top, 0, 5);
        grow_layer(world, tree->leaves, top, 1, 5);
        trm_grow_branch(world, tree->wood, tree_step(top, 0, 0, -2 - trm_roll(bits >> 8, 3)), top);
    }
    grow_thick_trunk(world, tree, foot, height);
}

static void grow_cherry_crown(trm_world *world, const trm_tree *tree, trm_position middle) {
    static const uint8_t half_radii[] = {8, 9, 7, 4};
    for (int32_t i = 0; i < 4; i++)
        grow_layer(world, tree->leaves, middle, i - 1, half_radii[i]);
    grow_fringe(world, tree->leaves, tree_step(middle, 0, 0, -2), 4, 1, 30);
    grow_fringe(world, tree->leaves, tree_step(middle, 0, 0, -3), 4, 1, 20);
}

/* One or two arms that go out level and then turn up, and sometimes a crown between them. */
void trm_shape_cherry(trm_world *world, const trm_tree *tree, trm_spot *foot, int32_t height) {
    const int32_t crowns = trm_random_between(&foot->random, 1, 3);
    const int32_t first_side = trm_random_below(&foot->random, 4);
    const trm_block level_wood =
        trm_byte_of(world, first_side & 1 ? TRM_CHERRY_LOG_X : TRM_CHERRY_LOG_Z);
    for (int32_t arm = 0; arm < trm_min(crowns, 2); arm++) {
        const uint32_t bits = trm_random_bits(&foot->random, 9);
        const trm_position fork = above_foot(foot, height - 4 - arm);
        const trm_position elbow = tree_step(fork, first_side ^ arm * 2,
                                             trm_min(2 + trm_roll(bits, 3) + (crowns == 3), 4), 0);
        const trm_position tip = {elbow.x, foot->y + height - (int32_t)(bits >> 8), elbow.z};
        grow_cherry_crown(world, tree, tip);
        trm_grow_branch(world, level_wood, fork, elbow);
        trm_grow_branch(world, tree->wood, elbow, tip);
    }
    if (crowns == 3)
        grow_cherry_crown(world, tree, above_foot(foot, height + 1));
    trm_grow_trunk(world, tree, foot->x, foot->y, foot->z, crowns == 3 ? height + 1 : height - 3);
}

static void sink_azalea_roots(trm_world *world, const trm_spot *foot) {
    for (int32_t y = foot->y - 1; y > foot->y - DEEPEST_AZALEA_ROOT; y--) {
        trm_block *block = trm_block_in(world, foot->x, y, foot->z);
        if (!block || !trm_is_rock(world, *block))
            return;
        *block = trm_byte_of(world, TRM_ROOTED_DIRT);
        trm_put_plant(world, block - 1, TRM_AIR, TRM_HANGING_ROOTS);
        trm_spend(world, AZALEA_ROOT_COST);
    }
}

/* A bent stem under a loose, flowering crown. */
void trm_shape_azalea(trm_world *world, const trm_tree *tree, trm_spot *foot, int32_t height) {
    const trm_block blossom = trm_byte_of(world, TRM_FLOWERING_AZALEA_LEAVES);
    const trm_position bend = above_foot(foot, height - 2);
    const trm_position tip = tree_step(bend, trm_random_below(&foot->random, 4), 2, 1);
    grow_layer(world, tree->leaves, bend, 1, 4);
    grow_layer(world, tree->leaves, tip, 0, 5);
    grow_fringe(world, blossom, tree_step(tip, 0, 0, 1), 2, -1, 35);
    grow_fringe(world, tree->leaves, tree_step(tip, 0, 0, 1), 2, -1, 80);
    grow_fringe(world, blossom, tree_step(tip, 0, 0, -1), 2, 1, 30);
    trm_grow_branch(world, tree->wood, bend, tip);
    trm_grow_trunk(world, tree, foot->x, foot->y, foot->z, height - 1);
    sink_azalea_roots(world, foot);
}

static void shed_needles(trm_world *world, const trm_spot *foot) {
    for (int32_t z = trm_max(foot->z - 3, 0); z <= trm_min(foot->z + 4, 15); z++) {
        for (int32_t x = trm_max(foot->x - 3, 0); x <= trm_min(foot->x + 4, 15); x++) {
            const int32_t east = 2 * (x - foot->x) - 1;
            const int32_t south = 2 * (z - foot->z) - 1;
            trm_block *soil = trm_block_in(world, x, trm_ground_in(world, x, z) - 1, z);
            if (soil && *soil == TRM_GRASS_BLOCK && east * east + south * south < 64)
                *soil = TRM_PODZOL;
        }
    }
    trm_spend(world, PODZOL_DISC_COST);
}

/* A cone in tiers. */
static void grow_giant_conifer(trm_world *world, const trm_tree *tree, trm_spot *foot,
                               int32_t height, int32_t crown) {
    for (int32_t down = 0; down <= crown; down++)
        trm_grow_disc(world, tree->leaves, 2 * foot->x + 2, foot->y + height - down,
                      2 * foot->z + 2, 2 + 6 * down / crown + (down & 1) * 2);
    grow_thick_trunk(world, tree, foot, height);
    shed_needles(world, foot);
    trm_spend(world, crown * CONIFER_LAYER_COST);
}

void trm_shape_giant_spruce(trm_world *world, const trm_tree *tree, trm_spot *foot,
                            int32_t height) {
    const int32_t crown = trm_random_between(&foot->random, 13, 17);
    grow_giant_conifer(world, tree, foot, height, trm_min(crown, height - 3));
}

void trm_shape_giant_pine(trm_world *world, const trm_tree *tree, trm_spot *foot, int32_t height) {
    const int32_t crown = trm_random_between(&foot->random, 3, 7);
    grow_giant_conifer(world, tree, foot, height, crown);
}

/* Roots from `top` down: `length` blocks of them, or fewer if they get to the ground. */
static void sink_stilt(trm_world *world, trm_position top, int32_t length) {
    for (int32_t down = 0; down < length; down++) {
        trm_block *block = trm_block_in(world, top.x, top.y - down, top.z);
        if (!block || trm_material_in(world, *block) == TRM_SOLID) {
            if (block && *block == TRM_MUD)
                *block = trm_byte_of(world, TRM_MUDDY_MANGROVE_ROOTS);
            return;
        }
        if (*block == TRM_AIR || *block == TRM_WATER)
            *block = trm_byte_of(world,
                                 *block == TRM_WATER ? TRM_WET_MANGROVE_ROOTS : TRM_MANGROVE_ROOTS);
        if (down == 0 && (trm_block_bits(world, top.x, top.y, top.z) & 1))
            trm_put_plant(world, block + 1, TRM_AIR, TRM_MOSS_CARPET);
        trm_spend(world, MANGROVE_ROOT_COST);
    }
}

static void grow_mangrove_crown(trm_world *world, const trm_tree *tree, trm_position middle,
                                uint32_t bits) {
    grow_layer(world, tree->leaves, middle, 0, 5);
    grow_layer(world, tree->leaves, middle, 1, 4);
    grow_fringe(world, tree->leaves, tree_step(middle, 0, 0, 2), 2, -1, 50);
    grow_fringe(world, tree->leaves, tree_step(middle, 0, 0, -1), 2, 1, 50);
    const int32_t side = (int32_t)(bits & 3);
    const trm_position edge = tree_step(middle, side, 2, 0);
    trm_hang_vine(world, edge.x, edge.y, edge.z, side, 5);
}

/* A trunk on four arching stilts, with short branches that each have their own crown. */
void trm_shape_mangrove(trm_world *world, const trm_tree *tree, trm_spot *foot, int32_t height) {
    const int32_t lift = 2 + height / 4;
    const trm_position hub = above_foot(foot, lift);
    const trm_position top = above_foot(foot, height);
    trm_grow_branch(world, tree->wood, above_foot(foot, lift - 1), top);
    for (int32_t side = 0; side < 4; side++) {
        const uint32_t bits = trm_random_bits(&foot->random, 24);
        const int32_t span = 2 + (int32_t)(bits & 1);
        for (int32_t out = 1; out <= span; out++)
            sink_stilt(world, tree_step(hub, side, out, 1 - out), out == span ? DEEPEST_STILT : 2);
        if ((bits >> 1 & 3) == 0)
            continue;
        const trm_position fork =
            above_foot(foot, height - 3 - trm_roll(bits >> 8, (height - lift) / 2));
        const trm_position tip = tree_step(fork, side, 2 + (int32_t)(bits >> 3 & 1), 3);
        trm_grow_branch(world, tree->wood, fork, tip);
        grow_mangrove_crown(world, tree, tip, bits >> 16);
    }
    grow_mangrove_crown(world, tree, top, trm_random_bits(&foot->random, 2));
}
