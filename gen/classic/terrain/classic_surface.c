#include "gen/classic/terrain/classic_surface.h"

#include "gen/classic/terrain/border.h"

#define NOISE_ROWS 16
#define SOIL_NOISE_ROW_COST 5500
#define SURFACE_LEAP_COST 2500

void trm_surface_reserve(trm_arena *arena) {
    trm_share(arena, sizeof(trm_surface_work), TRM_STAGE_SURFACE);
}

/* The game passes z as the noise's y, so the kept corners of trm_octave_line run along z. */
TRM_FAST_2 void trm_soil_noise(const trm_octave *octaves, int32_t scale_bits, int32_t x,
                               int32_t chunk_z, uint32_t columns, trm_q24 noise[16]) {
    trm_q27 samples[16] = {0};
    memset(noise, 0, 16 * sizeof *noise);
    for (int32_t octave = 0; octave < 4; octave++) {
        const trm_noise_position step = UINT32_C(1) << (24 - scale_bits - octave);
        const trm_noise_line line = {(uint32_t)x * step, (uint32_t)chunk_z * 16 * step, 0,
                                     (uint64_t)step << 32};
        trm_octave_line(&octaves[octave], &line, columns, 0, samples);
        for (int32_t z = 0; z < 16; z++)
            noise[z] += samples[z] >> (3 - octave);
    }
}

TRM_FAST_2 int32_t trm_soil_depth(trm_q24 noise, trm_random *random) {
    const trm_q24 quarter = (trm_q24)trm_random_bits(random, 22);
    trm_random_bits(random, 27); /* the low half of a double */
    const trm_q24 depth =
        trm_mul(noise, (trm_q30)TRM_RATIO(1, 3, 30), 30) + 3 * TRM_ONE(24) + quarter;
    return depth / TRM_ONE(24);
}

static void sample_row(trm_world *world, trm_surface_work *work, int32_t x) {
    const trm_octave *octaves = trm_classic_of(world)->octaves;
    const trm_chunk *chunk = &world->chunk;
    const bool nether = chunk->dimension == TRM_NETHER;
    const ptrdiff_t row = (ptrdiff_t)x * 16;
    trm_soil_noise(&octaves[nether ? TRM_DEPTH_NOISE : TRM_SOIL_NOISE], 4, chunk->x * 16 + x,
                   chunk->z, 0xFFFF, &work->depth_noise[row]);
    trm_spend(world, SOIL_NOISE_ROW_COST);
    if (!nether)
        return;
    trm_q24 sand[16];
    trm_soil_noise(&octaves[TRM_SOIL_NOISE], 5, chunk->x * 16 + x, chunk->z, 0xFFFF, sand);
    for (int32_t z = 0; z < 16; z++)
        work->sand_noise[row + z] = (int16_t)trm_clamp((sand[z] + 256) >> 9, INT16_MIN, INT16_MAX);
    trm_spend(world, SOIL_NOISE_ROW_COST);
}

bool trm_classic_step_surface(trm_world *world) {
    const trm_chunk *chunk = &world->chunk;
    if (chunk->dimension == TRM_END)
        return true;
    trm_surface_work *work = world->scratch;
    if (world->progress == 0) {
        work->random = trm_random_for_grid(chunk->x, chunk->z, 0);
        /* One draw for each y from 127 to 5; in the Nether two for each from 122 to 5. */
        work->over_middle = trm_leap_of(chunk->dimension == TRM_NETHER ? 2 * 118 : 123);
        trm_spend(world, SURFACE_LEAP_COST);
    }
    for (; world->progress < NOISE_ROWS; world->progress++) {
        if (!trm_try_load_dimension(world, chunk->dimension) ||
            !trm_try_afford(world, 2 * SOIL_NOISE_ROW_COST))
            return false;
        sample_row(world, work, world->progress);
    }
    for (int32_t column = world->progress - NOISE_ROWS; column < 256; column++) {
        if (trm_slice_spent(world)) {
            world->progress = NOISE_ROWS + column;
            return false;
        }
        if (chunk->dimension == TRM_OVERWORLD) {
            trm_cover_overworld_column(world, work, column & 15, column >> 4);
        } else {
            trm_cover_nether_column(world, work, column & 15, column >> 4);
            trm_build_wall(world, column & 15, column >> 4);
        }
    }
    world->progress = NOISE_ROWS + 256;
    return trm_try_seal_rim(world);
}
