#include "gen/modern/modern_spawn.h"

#include "gen/modern/density/climate.h"

#define PATIENCE_BLOCKS 2500 /* this far out is as bad as a climate that is off by 1 */
#define DRY_LAND_CHUNKS (11 * 11)
#define RADIAN_IN_TURNS 683565276 /* in 2^-32 turns */

typedef struct spawn_candidate {
    int32_t x, z;
    int64_t unfitness;
} spawn_candidate;

static bool is_inside_overworld(const trm_world *world, int32_t x, int32_t z) {
    return trm_check_chunk(&world->config, TRM_OVERWORLD, x >> 4, z >> 4) == TRM_OK;
}

static void consider_spawn(const trm_world *world, spawn_candidate *best, int32_t x, int32_t z) {
    if (!is_inside_overworld(world, x, z))
        return;
    const trm_climate climate = trm_climate_at(trm_modern_of(world), x & ~3, z & ~3);
    const int64_t square = x * x + z * z;
    const int64_t divisor = PATIENCE_BLOCKS * PATIENCE_BLOCKS / 10000;
    const int64_t unfitness = square * square / (divisor * divisor) + trm_spawn_unfitness(&climate);
    if (unfitness < best->unfitness)
        *best = (spawn_candidate){x, z, unfitness};
}

/* Tries circles around the best place so far, with `step` blocks between circles and points. */
static void search_circles(const trm_world *world, spawn_candidate *best, int32_t step,
                           int32_t circles) {
    const spawn_candidate centre = *best;
    for (int32_t circle = 1; circle <= circles; circle++) {
        for (int64_t i = 0; i * RADIAN_IN_TURNS / circle <= UINT32_MAX; i++) {
            const trm_direction way =
                trm_direction_of((uint32_t)((i * RADIAN_IN_TURNS / circle + 0x8000) >> 16));
            const int64_t radius = (int64_t)step * circle;
            consider_spawn(world, best, centre.x + (int32_t)(way.sin * radius / TRM_ONE(30)),
                           centre.z + (int32_t)(way.cos * radius / TRM_ONE(30)));
        }
    }
}

static bool stands_dry(trm_world *world, trm_position *feet) {
    return trm_ground_at(world, TRM_OVERWORLD, feet->x, feet->z, &feet->y) == TRM_OK &&
           feet->y >= TRM_MODERN_SEA_LEVEL;
}

static bool find_dry_column(trm_world *world, int32_t chunk_x, int32_t chunk_z,
                            trm_position *feet) {
    for (int32_t i = 0; i < 256; i++) {
        *feet = (trm_position){chunk_x * 16 + (i >> 4), 0, chunk_z * 16 + (i & 15)};
        if (stands_dry(world, feet))
            return true;
    }
    return false;
}

trm_position trm_modern_spawn_point(trm_world *world) {
    trm_seed_climate(trm_modern_of(world));
    spawn_candidate best = {0, 0, INT64_MAX};
    consider_spawn(world, &best, 0, 0);
    search_circles(world, &best, 512, 4);
    search_circles(world, &best, 32, 16);

    /* Then the first dry column in a spiral of chunks. */
    trm_position feet;
    trm_position at = {0, 0, 0};
    trm_position heading = {0, 0, -1};
    for (int32_t i = 0; i < DRY_LAND_CHUNKS; i++) {
        if (find_dry_column(world, (best.x >> 4) + at.x, (best.z >> 4) + at.z, &feet))
            return feet;
        if (at.x == at.z || at.x == (at.x > 0) - at.z)
            heading = (trm_position){-heading.z, 0, heading.x};
        at = (trm_position){at.x + heading.x, 0, at.z + heading.z};
    }
    return (trm_position){(best.x & ~15) + 8, TRM_MODERN_SEA_LEVEL, (best.z & ~15) + 8};
}
