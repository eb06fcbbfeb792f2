/* The game finds the best climate near the middle, and takes the first dry column in a spiral of
 * chunks around it. Where that is all sea, we look further. */
#include "gen/modern/modern_spawn.h"

#include "gen/modern/density/climate.h"
#include "gen/modern/density/density.h"
#include "gen/modern/density/ground.h"

#define PATIENCE_BLOCKS 2500 /* this far out is as bad as a climate that is off by 1 */
#define SPIRAL_CHUNKS (11 * 11)
#define RADIAN_IN_TURNS 683565276 /* in 2^-32 turns */

#define SPAWN_POINT_COST 700 /* besides its climate */
#define SPAWN_COLUMN_COST 100

/* The ground is costly, so it is only looked for where the density of the terrain's shape at the
 * sea's surface is above these: in the middle of a chunk, and at a cell's corner. */
#define HOPEFUL_CHUNK (-TRM_REAL(3, 2))
#define HOPEFUL_CELL (-TRM_REAL(1, 2))

/* The last three look at every fourth chunk of the world, every second, and all. */
enum {
    SPAWN_MIDDLE,
    SPAWN_WIDE_CIRCLES,
    SPAWN_NARROW_CIRCLES,
    SPAWN_SPIRAL,
    SPAWN_RINGS,
    SPAWN_DONE = SPAWN_RINGS + 3
};

/* search->column: the chunk's middle, then its 16 cells, then its columns. */
enum {
    LOOK_AT_MIDDLE,
    LOOK_AT_CELLS,
    LOOK_AT_COLUMNS = LOOK_AT_CELLS + 16,
    LOOKED = LOOK_AT_COLUMNS + 256
};

static bool is_inside_overworld(const trm_world *world, int32_t x, int32_t z) {
    return trm_check_chunk(&world->config, TRM_OVERWORLD, x >> 4, z >> 4) == TRM_OK;
}

static bool try_consider_spawn(trm_world *world, trm_spawn_search *search, int32_t x, int32_t z) {
    const int64_t square = x * x + z * z;
    const int64_t divisor = PATIENCE_BLOCKS * PATIENCE_BLOCKS / 10000;
    int64_t unfitness = square * square / (divisor * divisor);
    const bool may_win = unfitness < search->unfitness && is_inside_overworld(world, x, z);
    const int32_t cost = SPAWN_POINT_COST + (may_win ? TRM_CLIMATE_SAMPLE_COST : 0);
    if (!trm_try_afford(world, cost))
        return false;
    trm_spend(world, cost);
    if (!may_win)
        return true;
    const trm_climate climate = trm_climate_at(trm_modern_of(world), x & ~3, z & ~3);
    unfitness += trm_spawn_unfitness(&climate);
    if (unfitness < search->unfitness) {
        search->best = (trm_position){x, 0, z};
        search->unfitness = unfitness;
    }
    return true;
}

/* Circles around the best place so far, with `step` blocks between circles and points. */
static bool try_circles(trm_world *world, trm_spawn_search *search, int32_t step, int32_t circles) {
    for (; search->walk.ring < circles; search->walk.ring++, search->tries = 0) {
        const int64_t circle = search->walk.ring + 1;
        for (; search->tries * (int64_t)RADIAN_IN_TURNS / circle <= UINT32_MAX; search->tries++) {
            const trm_direction way = trm_direction_of(
                (uint32_t)((search->tries * (int64_t)RADIAN_IN_TURNS / circle + 0x8000) >> 16));
            const int64_t radius = step * circle;
            if (!try_consider_spawn(world, search,
                                    search->centre.x + (int32_t)(way.sin * radius / TRM_ONE(30)),
                                    search->centre.z + (int32_t)(way.cos * radius / TRM_ONE(30))))
                return false;
        }
    }
    return true;
}

static bool try_is_hopeful(trm_world *world, int32_t cell_x, int32_t cell_z, trm_q24 least,
                           bool *hopeful) {
    const trm_climate_sample *sample = trm_try_climate_sample(world, cell_x, cell_z);
    if (sample)
        *hopeful = trm_density_of_shape(sample->terrain_shape.offset, sample->terrain_shape.factor,
                                        TRM_MODERN_SEA_LEVEL - 1) > least;
    return sample != NULL;
}

/* Looks for the chunk's first dry column, in the game's order. */
static bool try_chunk_for_land(trm_world *world, trm_spawn_search *search, int32_t x, int32_t z,
                               trm_q24 least) {
    for (; search->column < LOOKED && !search->on_land; search->column++) {
        const int32_t cell = search->column - LOOK_AT_CELLS;
        const int32_t column = search->column - LOOK_AT_COLUMNS;
        bool hopeful = false;
        if (trm_slice_spent(world))
            return false;
        trm_spend(world, SPAWN_COLUMN_COST);
        if (cell < 0) {
            if (is_inside_overworld(world, x * 16, z * 16) &&
                !try_is_hopeful(world, x * 4 + 2, z * 4 + 2, least, &hopeful))
                return false;
            if (!hopeful)
                break;
            search->hopeful_cells = 0;
        } else if (column < 0) {
            if (!try_is_hopeful(world, x * 4 + (cell >> 2), z * 4 + (cell & 3), HOPEFUL_CELL,
                                &hopeful))
                return false;
            search->hopeful_cells |= (uint16_t)(hopeful << cell);
        } else if (search->hopeful_cells >> ((column >> 6) * 4 + (column >> 2 & 3)) & 1) {
            trm_position *feet = &search->feet;
            *feet = (trm_position){x * 16 + (column >> 4), 0, z * 16 + (column & 15)};
            if (!trm_modern_try_ground(world, TRM_OVERWORLD, feet->x, feet->z, &feet->y))
                return false;
            search->on_land = feet->y >= TRM_MODERN_SEA_LEVEL;
        }
    }
    search->column = LOOK_AT_MIDDLE;
    return true;
}

/* East at first, and then clockwise from above. */
static void advance_spiral(trm_ring_walk *at) {
    const bool east_side = at->x > at->z && at->x + at->z > 0;
    const bool south_side = at->z >= at->x && at->x + at->z > 0;
    if (east_side)
        at->z++;
    else if (south_side)
        at->x--;
    else if (at->x < at->z)
        at->z--;
    else
        at->x++;
}

static bool try_spiral(trm_world *world, trm_spawn_search *search) {
    for (; search->tries < SPIRAL_CHUNKS && !search->on_land;
         search->tries++, advance_spiral(&search->walk))
        if (!try_chunk_for_land(world, search, (search->best.x >> 4) + search->walk.x,
                                (search->best.z >> 4) + search->walk.z, HOPEFUL_CHUNK))
            return false;
    return true;
}

static bool try_rings(trm_world *world, trm_spawn_search *search, int32_t stride) {
    const int32_t rings = trm_min(world->config.size / 2, TRM_LAND_RINGS) / stride;
    for (; search->walk.ring <= rings && !search->on_land; trm_advance_ring_walk(&search->walk))
        if (!try_chunk_for_land(world, search, search->walk.x * stride, search->walk.z * stride,
                                stride > 1 ? 0 : HOPEFUL_CHUNK))
            return false;
    return true;
}

static bool try_spawn_phase(trm_world *world, trm_spawn_search *search) {
    switch (search->phase) {
    case SPAWN_MIDDLE:
        search->unfitness = INT64_MAX;
        return try_consider_spawn(world, search, 0, 0);
    case SPAWN_WIDE_CIRCLES:
        return try_circles(world, search, 512, 4);
    case SPAWN_NARROW_CIRCLES:
        return try_circles(world, search, 32, 16);
    case SPAWN_SPIRAL:
        return try_spiral(world, search);
    default:
        return try_rings(world, search, 4 >> (search->phase - SPAWN_RINGS));
    }
}

bool trm_modern_try_spawn_point(trm_world *world, trm_spawn_search *search) {
    for (; search->phase < SPAWN_DONE && !search->on_land; search->phase++) {
        if (!trm_try_seed_climate(world) || !try_spawn_phase(world, search))
            return false;
        search->centre = search->best;
        search->walk = (trm_ring_walk){0, 0, 0};
        search->tries = 0;
    }
    if (!search->on_land)
        search->feet = (trm_position){(search->best.x & ~15) + 8, TRM_MODERN_SEA_LEVEL,
                                      (search->best.z & ~15) + 8};
    return true;
}
