#include "structures/adapt/reshape.h"

#include "gen/world/heightmap.h"

#define RESHAPED_BLOCK_COST 50
#define RESHAPED_RUN_COST 150

/* About what modern terrain has at the same depth or height. */
#define FIRMNESS_PER_BLOCK ((trm_q24)TRM_RATIO(5, 100, 24))
#define THINNESS_PER_BLOCK ((trm_q24)TRM_RATIO(125, 10000, 24))
#define FIRMEST_DEPTH 6
#define CAVE_HEIGHT 4
#define RESHAPED_SOIL 3

typedef struct reshaped_column {
    trm_block *blocks;
    int32_t ground, surface; /* before any change */
    trm_block rock, fluid;
} reshaped_column;

static bool is_firm(const trm_world *world, trm_block block) {
    return world->chunk.palette->kinds[block].material == TRM_SOLID;
}

static trm_q24 guessed_density(const trm_world *world, const reshaped_column *column, int32_t y) {
    if (is_firm(world, column->blocks[y]))
        return trm_clamp(column->ground - y, 1, FIRMEST_DEPTH) * FIRMNESS_PER_BLOCK;
    return -(y < column->ground ? CAVE_HEIGHT : trm_min(y - column->ground + 1, 36)) *
           THINNESS_PER_BLOCK;
}

static reshaped_column column_to_reshape(const trm_world *world, int32_t index) {
    static const trm_block rocks[] = {TRM_STONE, TRM_NETHERRACK, TRM_END_STONE};
    reshaped_column column = {.blocks = trm_column(world, index & 15, index >> 4),
                              .surface = world->terrain_heights[index],
                              .ground = world->terrain_heights[256 + index],
                              .rock = rocks[world->chunk.dimension]};
    column.fluid = column.surface > column.ground ? TRM_WATER : TRM_AIR;
    return column;
}

static void renew_cover(const trm_world *world, const reshaped_column *column, trm_block cover) {
    int32_t top = trm_column_top(column->blocks, world->chunk.height);
    while (top > 0 && !is_firm(world, column->blocks[top - 1]))
        top--;
    if (top == column->ground || world->chunk.dimension != TRM_OVERWORLD)
        return;
    const bool sandy = cover == TRM_SAND;
    const bool wet = top < world->chunk.height && column->blocks[top] != TRM_AIR;
    const trm_block turf = cover == TRM_MYCELIUM ? TRM_MYCELIUM : TRM_GRASS_BLOCK;
    for (int32_t y = top - 1;
         y > 0 && y >= top - RESHAPED_SOIL && is_firm(world, column->blocks[y]); y--)
        if (column->blocks[y] != TRM_BEDROCK)
            column->blocks[y] = sandy ? TRM_SAND : y == top - 1 && !wet ? turf : TRM_DIRT;
    for (int32_t y = column->ground - 1; y >= 0 && y < top - 1 && column->blocks[y] == turf; y--)
        column->blocks[y] = TRM_DIRT;
}

static void reshape_block(const trm_world *world, const reshaped_column *column, int32_t y,
                          trm_q24 density) {
    trm_block *block = &column->blocks[y];
    if (y == 0 || *block == TRM_BEDROCK || (density > 0) == is_firm(world, *block))
        return;
    if (density > 0)
        *block = column->rock;
    else
        *block =
            y < column->surface && y + FIRMEST_DEPTH >= column->ground ? column->fluid : TRM_AIR;
}

static bool try_reshape_run(trm_world *world, trm_footings *footings, const reshaped_column *column,
                            trm_position foot) {
    trm_q24 densities[TRM_LONGEST_ADAPTED_RUN];
    for (int32_t i = 0; i < TRM_LONGEST_ADAPTED_RUN; i++)
        densities[i] = guessed_density(world, column, foot.y + i);
    if (!trm_try_add_footings(world, footings, foot, TRM_LONGEST_ADAPTED_RUN, densities))
        return false;
    for (int32_t i = 0; i < TRM_LONGEST_ADAPTED_RUN; i++)
        reshape_block(world, column, foot.y + i, densities[i]);
    trm_spend(world, RESHAPED_BLOCK_COST * TRM_LONGEST_ADAPTED_RUN);
    return true;
}

bool trm_try_reshape(trm_world *world, trm_footings *footings, trm_reshaping *progress) {
    const int32_t runs = world->chunk.height / TRM_LONGEST_ADAPTED_RUN;
    for (; footings->count > 0 && progress->runs < 256 * runs; progress->runs++) {
        if (trm_slice_spent(world))
            return false;
        const int32_t index = progress->runs / runs;
        const int32_t bottom = progress->runs % runs * TRM_LONGEST_ADAPTED_RUN;
        const reshaped_column column = column_to_reshape(world, index);
        if (bottom == 0)
            progress->cover = column.blocks[trm_max(column.ground - 1, 0)];
        const int32_t top = bottom + TRM_LONGEST_ADAPTED_RUN - 1;
        const trm_box run = {index & 15, bottom, index >> 4, index & 15, top, index >> 4};
        if (trm_focus_footings(world, footings, &run) != TRM_LEAVES_ALONE &&
            !try_reshape_run(world, footings, &column, (trm_position){run.x0, bottom, run.z0}))
            return false;
        if (top == world->chunk.height - 1)
            renew_cover(world, &column, progress->cover);
        trm_spend(world, RESHAPED_RUN_COST);
        trm_note_progress(world);
    }
    return footings->count == 0 || trm_try_record_heights(world, &progress->heights);
}
