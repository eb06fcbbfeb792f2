/* Whether a tree stands at a spot, and the parts that trees are made of. */
#include "gen/decorate/trees.h"

#include "gen/biome/biome.h"
#include "gen/decorate/spots.h"

#define CROWN_ABOVE_HEIGHT 3
#define DEEPEST_ROOT 8

#define TREE_AREA_COST 800
#define LARGEST_TREE_COST 22000 /* or the parts of a larger one that a try places */

static const trm_tree *choose_tree(const trm_tree_share *share, trm_random *random) {
    for (int32_t roll = trm_random_below_constant(random, 100); roll >= share->percent; share++)
        roll -= share->percent;
    return share->tree;
}

static bool suits(const trm_tree *tree, const trm_surface *surface) {
    if (surface->y < TRM_SEA_LEVEL)
        return surface->y >= TRM_SEA_LEVEL - tree->wades && surface->ground == TRM_DIRT;
    return surface->ground == tree->ground;
}

bool trm_place_tree(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    return trm_try_tree(world, choose_tree(feature->details, &spot->random), spot);
}

bool trm_try_tree(trm_world *world, const trm_tree *tree, trm_spot *spot) {
    if (!trm_reaches_chunk(spot->x, spot->z, tree->reach) ||
        trm_claimed_near(world, spot->x, spot->z, tree->reach))
        return true;
    /* The first part is to find the ground, which may take most of a slice. */
    int32_t *ground = trm_placer_memory(world);
    for (int32_t i = 0; i < (tree->thick ? 4 : 1) && !trm_has_taken_part(world); i++) {
        trm_surface surface;
        if (!trm_try_surface(world, spot->x + (i & 1), spot->z + (i >> 1), &surface))
            return false;
        if (!suits(tree, &surface) || (i > 0 && trm_abs(surface.y - *ground) > 2))
            return true;
        if (i == 0)
            *ground = surface.y;
    }
    if (!trm_takes_part(world, 0) && !trm_has_taken_part(world))
        return false;
    spot->y = *ground;
    const int32_t height = trm_random_between(&spot->random, tree->min_height, tree->max_height);
    if (spot->y + height + CROWN_ABOVE_HEIGHT < world->chunk.min_y + world->chunk.height) {
        const int32_t cost = trm_min(tree->reach * tree->reach * TREE_AREA_COST, LARGEST_TREE_COST);
        if (!trm_try_afford(world, cost))
            return false;
        const int32_t left = world->slice_left - cost;
        tree->shape(world, tree, spot, height);
        world->slice_left = trm_min(world->slice_left, left); /* some shapes pay for themselves */
    }
    return true;
}

void trm_grow_trunk(trm_world *world, const trm_tree *tree, int32_t x, int32_t y, int32_t z,
                    int32_t height) {
    if (!trm_in_chunk(x, z))
        return;
    for (int32_t level = y + height - 1; level > y - DEEPEST_ROOT; level--) {
        trm_block *block = trm_block_in(world, x, level, z);
        if (!block)
            return;
        const bool ground = trm_material_in(world, *block) == TRM_SOLID;
        if (ground && (level < y || trm_is_diggable(world, *block))) {
            if (*block != TRM_MYCELIUM && trm_is_diggable(world, *block))
                *block = TRM_DIRT;
            return;
        }
        trm_put_wood(world, x, level, z, tree->wood);
    }
}

TRM_FAST_2 void trm_grow_square(trm_world *world, trm_block leaves, const trm_spot *middle,
                                int32_t y, int32_t radius, uint32_t cut) {
    for (int32_t z = trm_max(middle->z - radius, 0); z <= trm_min(middle->z + radius, 15); z++) {
        const uint32_t row_cut =
            radius > 0 && trm_abs(z - middle->z) == radius ? cut >> (z > middle->z ? 2 : 0) : 0;
        const int32_t last = trm_min(middle->x + radius - (int32_t)(row_cut >> 1 & 1), 15);
        for (int32_t x = trm_max(middle->x - radius + (int32_t)(row_cut & 1), 0); x <= last; x++)
            trm_put_leaves(world, x, y, z, leaves);
    }
}

TRM_FAST_2 void trm_grow_disc(trm_world *world, trm_block leaves, int32_t half_x, int32_t y,
                              int32_t half_z, int32_t half_radius) {
    for (int32_t z = trm_max((half_z - half_radius) >> 1, 0);
         z <= trm_min((half_z + half_radius) >> 1, 15); z++) {
        const int32_t spare =
            half_radius * half_radius - (2 * z + 1 - half_z) * (2 * z + 1 - half_z);
        for (int32_t x = trm_max((half_x - half_radius) >> 1, 0);
             x <= trm_min((half_x + half_radius) >> 1, 15); x++)
            if ((2 * x + 1 - half_x) * (2 * x + 1 - half_x) <= spare)
                trm_put_leaves(world, x, y, z, leaves);
    }
}
