/* The hooks through which the pipeline builds cities, and the order of the work. */
#include "structures/city/city_state.h"
#include "structures/placement/structure_state.h"

#define SKY_COLUMN_COST 200
#define ENTITY_NOTE_COST 50
#define LOST_ENTITY_TEST_COST 60
#define LOT_CLAIMS_COST 6000
#define RESHAPE_COST 250
#define RESHAPE_EXPLOSION_COST 30
#define CITY_SCRATCH_COST 1000
#define CITY_JOB_COST 100

/* A building adds 7 to those of the structures and a dungeon, and the subway a few. */
#define CITY_BLOCK_ENTITIES 26

typedef struct trm_entity_block {
    uint16_t y;
    uint8_t column;
    trm_block block;
} trm_entity_block;

static void reserve_cities(trm_world *world, trm_arena *arena) {
    static const uint16_t banks_wanted[TRM_CACHE_TIERS] = {1, 1, 1, 1, 1, 4, 4, 4};
    const int32_t banks = trm_cache_entries(arena, banks_wanted, TRM_TRANSIT_BYTES);
    world->most_block_entities = (uint16_t)trm_max(world->most_block_entities, CITY_BLOCK_ENTITIES);
    const size_t transit_bytes = (size_t)TRM_TRANSIT_BYTES * (size_t)banks;
    const size_t own_bytes = sizeof(trm_city_plan) + transit_bytes +
                             world->most_block_entities * sizeof(trm_entity_block);
    trm_city_plan *plan = trm_take(arena, own_bytes, TRM_STAGE_STRUCTURES, "city plan");
    trm_land *land = trm_reserve_land(arena);
    trm_share(arena, TRM_PARTS_BYTES, TRM_STAGE_STRUCTURES);
    world->city_state = plan;
    if (!plan)
        return;
    memset(plan, 0, own_bytes);
    plan->shared = (trm_city_state){land, plan + 1, banks};
    plan->entity_blocks = (void *)((uint8_t *)plan->shared.transit + transit_bytes);
}

/* The terrain is made 128 high, and its columns are then moved apart, from the last. */
static bool try_raise_sky(trm_world *world, trm_city_plan *plan) {
    const ptrdiff_t low = world->config.terrain->height;
    const ptrdiff_t high = trm_overworld_height(&world->config);
    for (; high > low && plan->piece < 256; plan->piece++) {
        const ptrdiff_t column = 255 - plan->piece;
        if (trm_slice_spent(world))
            return false;
        if (column > 0)
            memcpy(world->blocks + column * high, world->blocks + column * low, (size_t)low);
        memset(world->blocks + column * high + low, TRM_AIR, (size_t)(high - low));
        trm_spend(world, SKY_COLUMN_COST);
    }
    world->chunk.height = (int32_t)high;
    return true;
}

static bool note_entity_blocks(trm_world *world, trm_city_plan *plan) {
    plan->entity_block_count = world->chunk.block_entity_count;
    for (uint16_t i = 0; i < plan->entity_block_count; i++) {
        const trm_position at = world->block_entities[i].position;
        const int32_t y = trm_clamp(at.y - world->chunk.min_y, 0, world->chunk.height - 1);
        plan->entity_blocks[i] =
            (trm_entity_block){(uint16_t)y, (uint8_t)((at.z & 15) * 16 + (at.x & 15)),
                               trm_column(world, at.x & 15, at.z & 15)[y]};
    }
    trm_spend(world, ENTITY_NOTE_COST * plan->entity_block_count);
    return true;
}

static bool drop_lost_entities(trm_world *world, trm_city_plan *plan) {
    for (; plan->piece < plan->entity_block_count; plan->piece++) {
        const trm_entity_block *was = &plan->entity_blocks[plan->piece];
        const trm_position at = {world->chunk.x * 16 + (was->column & 15),
                                 world->chunk.min_y + was->y,
                                 world->chunk.z * 16 + (was->column >> 4)};
        if (trm_slice_spent(world))
            return false;
        if (trm_column(world, was->column & 15, was->column >> 4)[was->y] != was->block) {
            trm_drop_block_entities(world, &(trm_box){at.x, at.y, at.z, at.x, at.y, at.z});
            trm_spend(world, LOST_ENTITY_TEST_COST * world->chunk.block_entity_count);
        }
    }
    return note_entity_blocks(world, plan);
}

/* The mobs and carts of a structure that the city has been built over. */
static bool drop_buried_mobs(trm_world *world, trm_city_plan *plan) {
    (void)plan;
    const trm_chunk *chunk = &world->chunk;
    uint16_t kept = 0;
    if (!world->is_paved)
        return true;
    for (uint16_t i = 0; i < chunk->entity_count; i++) {
        const trm_position at = world->entities[i].position;
        const int32_t y = trm_clamp(at.y - chunk->min_y, 0, chunk->height - 1);
        if (chunk->palette->kinds[trm_column(world, at.x & 15, at.z & 15)[y]].material != TRM_SOLID)
            world->entities[kept++] = world->entities[i];
    }
    trm_spend(world, LOST_ENTITY_TEST_COST * chunk->entity_count);
    world->chunk.entity_count = kept;
    return true;
}

static bool try_build_own_lot(trm_world *world, trm_city_plan *plan) {
    return trm_own_lot(&plan->around)->kind == TRM_LOT_NATURE ||
           trm_try_build_lot(world, &plan->around, world->scratch);
}

static bool try_build_own_roads(trm_world *world, trm_city_plan *plan) {
    return trm_try_build_roads(world, &plan->around, &plan->crossings, world->scratch);
}

static bool try_weather_own_lot(trm_world *world, trm_city_plan *plan) {
    return trm_own_lot(&plan->around)->kind == TRM_LOT_NATURE ||
           trm_try_weather_lot(world, &plan->around, world->scratch);
}

static bool try_build_own_subway(trm_world *world, trm_city_plan *plan) {
    return trm_try_build_subway(world, &plan->around, &plan->crossings, world->scratch);
}

/* A custom structure stands where its author put it, so it is built again through the city. */
static bool try_rebuild_customs(trm_world *world, trm_city_plan *plan) {
    (void)plan;
    _Static_assert(sizeof(trm_build_progress) <= TRM_PARTS_BYTES, "the progress must fit");
    return trm_try_customs(world, world->scratch);
}

static bool claim_lots(trm_world *world, trm_city_plan *plan) {
    for (int32_t i = 0; i < 9; i++) {
        const trm_lot *lot = &plan->around.lots[i / 3][i % 3];
        const trm_area blocks =
            trm_blocks_of_chunk(world->chunk.x + i % 3 - 1, world->chunk.z + i / 3 - 1);
        if (lot->kind != TRM_LOT_NATURE || lot->lowest_free > 0)
            trm_claim(world, blocks.x0, blocks.z0, blocks.x1, blocks.z1);
    }
    const trm_lot *own = trm_own_lot(&plan->around);
    world->is_paved = own->kind != TRM_LOT_NATURE;
    for (int32_t i = 0; world->is_paved && i < 2 * 256; i++)
        world->terrain_heights[i] = (uint16_t)(trm_storey_y(own->level) + 1 - world->chunk.min_y);
    trm_spend(world, LOT_CLAIMS_COST);
    return true;
}

static bool reshape_ground(trm_world *world, int32_t x, int32_t z, int32_t *y) {
    const trm_city_plan *plan = trm_city_plan_of(world);
    trm_spend(world, RESHAPE_COST + RESHAPE_EXPLOSION_COST * plan->explosion_count);
    if (plan->levels[2 + (z >> 4)][2 + (x >> 4)] != TRM_NO_STOREY)
        return false;
    *y = trm_eased_height(plan, x, *y, z);
    return !trm_is_in_explosion(plan, x, *y - 1, z);
}

typedef struct city_job {
    trm_city_task *task;
    bool needs_scratch;
} city_job;

static const city_job city_jobs[] = {
    {trm_try_plan_levels, false},
    {trm_try_plan_lots, false},
    {trm_try_plan_borders, false},
    {trm_try_plan_corridors, false},
    {trm_try_plan_explosions, false},
    {try_raise_sky, false},
    {note_entity_blocks, false},
    {trm_try_ease_land, false},
    {try_build_own_lot, true},
    {drop_lost_entities, false},
    {try_build_own_roads, true},
    {try_weather_own_lot, true},
    {try_build_own_subway, true},
    {drop_lost_entities, false},
    {claim_lots, false},
    {trm_try_explosion, false},
    {trm_try_drop_fragments, true},
    {trm_try_spill_water, false},
    {trm_try_scatter_debris, false},
    {drop_lost_entities, false},
    {drop_buried_mobs, false},
    {try_rebuild_customs, true},
};

/* world->progress counts two for each job: its start, and its work. */
static bool step_cities(trm_world *world) {
    trm_city_plan *plan = trm_city_plan_of(world);
    for (; world->progress < 2 * (int32_t)TRM_COUNT(city_jobs); world->progress++) {
        const city_job *job = &city_jobs[world->progress >> 1];
        if (world->progress & 1) {
            if (trm_slice_spent(world) || !job->task(world, plan))
                return false;
            continue;
        }
        plan->piece = 0;
        if (job->needs_scratch)
            memset(world->scratch, 0, TRM_PARTS_BYTES);
        trm_spend(world, job->needs_scratch ? CITY_SCRATCH_COST : CITY_JOB_COST);
    }
    plan->piece = 0;
    world->reshape_ground = reshape_ground;
    return true;
}

static bool step_waste(trm_world *world) {
    return trm_try_lay_waste(world, trm_city_plan_of(world));
}

static const trm_pass city_passes[] = {
    {step_cities, TRM_STAGE_STRUCTURES, TRM_IN_OVERWORLD},
    {step_waste, TRM_STAGE_DECORATED, TRM_IN_OVERWORLD},
    {0},
};

const trm_city_builder trm_cities = {
    .check = trm_check_cities,
    .reserve = reserve_cities,
    .passes = city_passes,
    .level_ground = TRM_STREET_Y + 1,
};
