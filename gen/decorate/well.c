/* The desert well. */
#include "gen/biome/biome.h"
#include "gen/decorate/placers.h"

#define WELL_RADIUS 2

#define WELL_COST 8000

/* From the layer under the ground upward: sandstone, slab, water and air. */
static const char well_layers[][26] = {
    "#####"
    "#####"
    "#####"
    "#####"
    "#####",
    "#####"
    "##~##"
    "#~~~#"
    "##~##"
    "#####",
    "##_##"
    "##.##"
    "_..._"
    "##.##"
    "##_##",
    "....."
    ".#.#."
    "....."
    ".#.#."
    ".....",
    "....."
    ".#.#."
    "....."
    ".#.#."
    ".....",
    "....."
    ".___."
    "._#_."
    ".___."
    ".....",
};

static trm_block well_block(char symbol) {
    switch (symbol) {
    case '#':
        return TRM_SANDSTONE;
    case '_':
        return TRM_SANDSTONE_SLAB;
    case '~':
        return TRM_WATER;
    default:
        return TRM_AIR;
    }
}

bool trm_place_well(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    (void)feature;
    trm_surface middle;
    if (!trm_try_surface(world, spot->x, spot->z, &middle))
        return false;
    for (int32_t corner = 0; corner < 4; corner++) {
        trm_surface surface;
        if (!trm_try_surface(world, spot->x + (corner & 1 ? WELL_RADIUS : -WELL_RADIUS),
                             spot->z + (corner & 2 ? WELL_RADIUS : -WELL_RADIUS), &surface))
            return false;
        if (surface.ground != TRM_SAND || surface.y < TRM_SEA_LEVEL ||
            trm_abs(surface.y - middle.y) > 1)
            return true;
    }
    if (trm_claimed_near(world, spot->x, spot->z, WELL_RADIUS + 1) ||
        !trm_takes_part(world, WELL_COST))
        return true;
    for (size_t layer = 0; layer < TRM_COUNT(well_layers); layer++) {
        for (int32_t i = 0; i < 25; i++) {
            trm_block *block =
                trm_block_in(world, spot->x + i % 5 - WELL_RADIUS, middle.y - 2 + (int32_t)layer,
                             spot->z + i / 5 - WELL_RADIUS);
            if (block)
                *block = well_block(well_layers[layer][i]);
        }
    }

    return true;
}
