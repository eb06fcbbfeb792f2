#include "gen/biome/biome.h"
#include "gen/block/classic_blocks.h"
#include "gen/classic/terrain/classic_surface.h"

#define BEDROCK_LAYERS 5
#define IN_THE_OPEN (-1)

#define SOIL_COLUMN_COST 200
#define SOIL_BLOCK_COST 14
#define SANDSTONE_COST 400

/* One column, covered from the top down. */
typedef struct soil {
    const trm_biome_info *biome;
    trm_block top, filler;
    int32_t depth;
    int32_t left; /* blocks of filler still to lay, or IN_THE_OPEN */
} soil;

TRM_INLINE trm_block first_block(soil *cover, int32_t y) {
    if (cover->depth <= 0) {
        cover->top = TRM_AIR;
        cover->filler = TRM_STONE;
    } else if (y >= TRM_SEA_LEVEL - 4 && y <= TRM_SEA_LEVEL + 1) {
        cover->top = cover->biome->top;
        cover->filler = cover->biome->filler;
    }
    if (y < TRM_SEA_LEVEL && cover->top == TRM_AIR)
        cover->top = cover->biome->temperature < TRM_SNOW_BELOW ? TRM_ICE : TRM_WATER;
    cover->left = cover->depth;
    return y >= TRM_SEA_LEVEL - 1 ? cover->top : cover->filler;
}

/* True when the sand has just run out, and sandstone is to follow. */
TRM_INLINE bool cover_block(soil *cover, trm_block *column, int32_t y) {
    if (column[y] == TRM_AIR) {
        cover->left = IN_THE_OPEN;
    } else if (column[y] == TRM_STONE && cover->left == IN_THE_OPEN) {
        column[y] = first_block(cover, y);
    } else if (column[y] == TRM_STONE && cover->left > 0) {
        column[y] = cover->filler;
        return --cover->left == 0 && cover->filler == TRM_SAND;
    }
    return false;
}

TRM_INLINE void start_sandstone(soil *cover, trm_random *random) {
    cover->left = trm_random_below_constant(random, 4);
    cover->filler = TRM_SANDSTONE;
}

TRM_INLINE void skip_draws(trm_random *random, int32_t draws) {
    const trm_leap leap = trm_leap_of((uint32_t)draws);
    trm_random_leap(random, &leap);
}

/* The console has two whole layers of bedrock and half a third; Java fades out over five. */
TRM_INLINE void cover_floor(soil *cover, trm_block *column, trm_random *random, bool console) {
    for (int32_t y = BEDROCK_LAYERS - 1; y >= 0; y--) {
        const int32_t bedrock_top = console ? 1 + trm_random_bool(random)
                                            : trm_random_below_constant(random, BEDROCK_LAYERS);
        if (y <= bedrock_top)
            column[y] = TRM_BEDROCK;
        else if (cover->left != 0 && cover_block(cover, column, y))
            start_sandstone(cover, random);
    }
}

TRM_FAST_2 void trm_cover_overworld_column(trm_world *world, trm_surface_work *work, int32_t x,
                                           int32_t z) {
    const trm_classic_state *state = trm_classic_of(world);
    const trm_biome_info *biome = trm_world_biome(world, world->biomes[z * 16 + x]);
    soil cover = {biome, biome->top, biome->filler,
                  trm_soil_depth(work->depth_noise[x * 16 + z], &work->random), IN_THE_OPEN};
    trm_random random = work->random;
    trm_block *column = trm_column(world, x, z);
    const int32_t stack = (z & 12) + (x >> 2);
    const int32_t rock_below = state->rock_below[stack];

    int32_t drawn_down_to = TRM_CLASSIC_HEIGHT;
    int32_t y = state->air_above[stack] - 1;
    while (y >= BEDROCK_LAYERS && column[y] != TRM_STONE)
        y--;
    for (; y >= BEDROCK_LAYERS && (y >= rock_below || cover.left != 0); y--) {
        if (cover_block(&cover, column, y)) {
            skip_draws(&random, drawn_down_to - y);
            drawn_down_to = y;
            start_sandstone(&cover, &random);
        }
    }
    trm_spend(world, SOIL_COLUMN_COST + SOIL_BLOCK_COST * (state->air_above[stack] - y));
    if (drawn_down_to == TRM_CLASSIC_HEIGHT) {
        trm_random_leap(&random, &work->over_middle);
    } else {
        skip_draws(&random, drawn_down_to - BEDROCK_LAYERS);
        trm_spend(world, SANDSTONE_COST);
    }

    if (world->config.edition == TRM_EDITION_CONSOLE)
        cover_floor(&cover, column, &random, true);
    else
        cover_floor(&cover, column, &random, false);
    work->random = random;
}
