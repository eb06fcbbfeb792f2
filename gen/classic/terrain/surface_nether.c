#include "gen/block/classic_blocks.h"
#include "gen/classic/terrain/classic_surface.h"

#define SHELL_LAYERS 5
#define SHORE_LEVEL 64 /* where the game thinks that the Nether's sea is */
#define NO_ROCK_YET (-1)
#define NETHER_COLUMN_COST 2500

typedef struct nether_soil {
    bool soul_sand, gravel;
    trm_block top, filler;
    int32_t depth;
    int32_t left; /* blocks of filler still to lay, or NO_ROCK_YET */
} nether_soil;

static trm_block first_nether_block(nether_soil *cover, int32_t y) {
    if (cover->depth <= 0) {
        cover->top = TRM_AIR;
        cover->filler = TRM_NETHERRACK;
    } else if (y >= SHORE_LEVEL - 4 && y <= SHORE_LEVEL + 1) {
        cover->filler = cover->soul_sand ? TRM_SOUL_SAND : TRM_NETHERRACK;
        cover->top = cover->gravel && !cover->soul_sand ? TRM_GRAVEL : cover->filler;
    }
    if (y < SHORE_LEVEL && cover->top == TRM_AIR)
        cover->top = TRM_LAVA;
    cover->left = cover->depth;
    return y >= SHORE_LEVEL - 1 ? cover->top : cover->filler;
}

TRM_INLINE void cover_nether_block(nether_soil *cover, trm_block *column, int32_t y) {
    if (column[y] == TRM_AIR) {
        cover->left = NO_ROCK_YET;
    } else if (cover->left == NO_ROCK_YET && column[y] == TRM_NETHERRACK) {
        column[y] = first_nether_block(cover, y);
    } else if (cover->left > 0 && column[y] == TRM_NETHERRACK) {
        column[y] = cover->filler;
        cover->left--;
    }
}

static void cover_shell(nether_soil *cover, trm_block *column, int32_t top, trm_random *random) {
    for (int32_t y = top; y > top - SHELL_LAYERS; y--) {
        bool bedrock =
            y >= TRM_CLASSIC_HEIGHT - 1 - trm_random_below_constant(random, SHELL_LAYERS);
        if (!bedrock)
            bedrock = y <= trm_random_below_constant(random, SHELL_LAYERS);
        if (bedrock)
            column[y] = TRM_BEDROCK;
        else
            cover_nether_block(cover, column, y);
    }
}

/* noise + 0.2 * nextDouble() > 0 */
static bool in_patch(trm_q24 noise, trm_random *random) {
    return noise + (trm_q24)(trm_random_double(random) >> 29) / 5 > 0;
}

void trm_cover_nether_column(trm_world *world, trm_surface_work *work, int32_t x, int32_t z) {
    const uint64_t scale = TRM_NOISE_SCALE(1, 32);
    const int32_t gravel_noise =
        trm_octaves_flat(&trm_classic_of(world)->octaves[TRM_SOIL_NOISE], 4,
                         (uint64_t)((int64_t)world->chunk.x * 16 + x) * scale,
                         (uint64_t)((int64_t)world->chunk.z * 16 + z) * scale);
    nether_soil cover = {.top = TRM_NETHERRACK, .filler = TRM_NETHERRACK, .left = NO_ROCK_YET};
    cover.soul_sand = in_patch(work->sand_noise[x * 16 + z] * 512, &work->random);
    cover.gravel = in_patch(gravel_noise * 1024 + 512, &work->random);
    cover.depth = trm_soil_depth(work->depth_noise[x * 16 + z], &work->random);

    trm_block *column = trm_column(world, x, z);
    cover_shell(&cover, column, TRM_CLASSIC_HEIGHT - 1, &work->random);
    /* Elsewhere netherrack would only be covered with itself. */
    if (cover.soul_sand || cover.gravel || cover.depth <= 0)
        for (int32_t y = TRM_CLASSIC_HEIGHT - 1 - SHELL_LAYERS; y >= SHELL_LAYERS; y--)
            cover_nether_block(&cover, column, y);
    trm_random_leap(&work->random, &work->over_middle);
    cover_shell(&cover, column, SHELL_LAYERS - 1, &work->random);
    trm_spend(world, NETHER_COLUMN_COST);
}
