/* The game finds the best climate near the middle, and takes the first dry column in a spiral of
 * chunks around it. Where that is all sea, we look further. */
#include "gen/modern/modern_spawn.h"

#include "gen/modern/density/cell.h"
#include "gen/modern/density/climate.h"

#include "gen/modern/density/ground.h"

#define PATIENCE_BLOCKS 2500 /* this far out is as bad as a climate that is off by 1 */
#define SPIRAL_CHUNKS (11 * 11)
#define RADIAN_IN_TURNS 683565276 /* in 2^-32 turns */

#define SPAWN_POINT_COST 700 /* besides its climate */
#define SPAWN_LOOK_COST 200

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

/* search->look is 0 for the chunk's middle. From LOOKS_PER_CELL on, each cell has these. */
enum { LOOK_AT_SHAPE, LOOK_AT_AIR, LOOK_AT_COLUMNS, LOOKS_PER_CELL = LOOK_AT_COLUMNS + 16 };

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

/* Keeps the column if it is dry, and comes before any that was: by x, and then by z. */
static bool try_column_for_land(trm_world *world, trm_spawn_search *search, trm_position at) {
    if (search->on_land && at.x >= search->feet.x)
        return true;
    if (!trm_modern_try_ground(world, TRM_OVERWORLD, at.x, at.z, &at.y))
        return false;
    if (at.y >= TRM_MODERN_SEA_LEVEL) {
        search->feet = at;
        search->on_land = true;
    }
    return true;
}

static bool try_look_at_cell(trm_world *world, trm_spawn_search *search, int32_t cell_x,
                             int32_t cell_z, bool *hopeful) {
    const int32_t column = search->look % LOOKS_PER_CELL - LOOK_AT_COLUMNS;
    if (column >= 0)
        return try_column_for_land(
            world, search,
            (trm_position){cell_x * 4 + (column >> 2), 0, cell_z * 4 + (column & 3)});
    if (search->look % LOOKS_PER_CELL == LOOK_AT_SHAPE)
        return try_is_hopeful(world, cell_x, cell_z, HOPEFUL_CELL, hopeful);
    trm_cell_stack stack;
    if (!trm_try_enter_dimension(world, TRM_OVERWORLD) ||
        !trm_try_cell_stack(world, cell_x * 4, cell_z * 4, &stack))
        return false;
    *hopeful = TRM_MODERN_MIN_Y + stack.air_from * TRM_TALLEST_CELL >= TRM_MODERN_SEA_LEVEL;
    return true;
}

/* Finds the chunk's first dry column. It goes cell by cell, as the smallest arena keeps one. */
static bool try_chunk_for_land(trm_world *world, trm_spawn_search *search, int32_t x, int32_t z,
                               trm_q24 least) {
    bool hopeful = search->look > 0;
    trm_spend(world, SPAWN_LOOK_COST);
    if (!hopeful &&
        (trm_slice_spent(world) || (is_inside_overworld(world, x * 16, z * 16) &&
                                    !try_is_hopeful(world, x * 4 + 2, z * 4 + 2, least, &hopeful))))
        return false;
    if (!hopeful)
        return true;
    search->look = trm_max(search->look, LOOKS_PER_CELL);
    for (int32_t cell; (cell = search->look / LOOKS_PER_CELL - 1) < 16;) {
        if (search->on_land && search->feet.x >> 2 < x * 4 + (cell >> 2))
            break;
        hopeful = true;
        if (trm_slice_spent(world) ||
            !try_look_at_cell(world, search, x * 4 + (cell >> 2), z * 4 + (cell & 3), &hopeful))
            return false;
        trm_spend(world, SPAWN_LOOK_COST);
        search->look = hopeful ? search->look + 1 : (cell + 2) * LOOKS_PER_CELL;
    }
    search->look = 0;
    return true;
}

/* Not while it is within a chunk, of which another column may come first. */
static bool has_found_land(const trm_spawn_search *search) {
    return search->on_land && search->look == 0;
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
    for (; search->tries < SPIRAL_CHUNKS && !has_found_land(search);
         search->tries++, advance_spiral(&search->walk))
        if (!try_chunk_for_land(world, search, (search->best.x >> 4) + search->walk.x,
                                (search->best.z >> 4) + search->walk.z, HOPEFUL_CHUNK))
            return false;
    return true;
}

static bool try_rings(trm_world *world, trm_spawn_search *search, int32_t stride) {
    const int32_t rings = trm_min(world->config.size / 2, TRM_LAND_RINGS) / stride;
    for (; search->walk.ring <= rings && !has_found_land(search);
         trm_advance_ring_walk(&search->walk))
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
    for (; search->phase < SPAWN_DONE && !has_found_land(search); search->phase++) {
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
