/* The plan of the chunk under way, and the tasks that make and build it. */
#ifndef TRM_CITY_STATE_H
#define TRM_CITY_STATE_H

#include "structures/city/lots/land.h"
#include "structures/city/transit/transit.h"
#include "structures/placement/sites.h"

/* The greatest chances and radii that a profile may have put 8 in reach of a chunk on average. */
#define TRM_MAX_EXPLOSIONS 40

/* x and z count from the corner of the chunk under way. */
typedef struct trm_explosion {
    int16_t y;
    int8_t x, z;
    uint8_t radius;
} trm_explosion;

typedef struct trm_known_lot {
    trm_lot lot;
    int16_t x, z;
    bool is_set;
} trm_known_lot;

typedef struct trm_city_plan {
    trm_city_state shared;
    trm_known_lot known_lots[4][8]; /* repeats over the world */

    int8_t levels[5][5]; /* [2 + dz][2 + dx]; TRM_NO_STOREY outside cities */
    trm_neighbourhood around;
    trm_crossings crossings;
    uint8_t corridor_runs[4]; /* by side, the chunks that carry one from here to a cellar */
    trm_box portal_room;
    trm_explosion explosions[TRM_MAX_EXPLOSIONS];
    uint8_t explosion_count;
    int32_t lowest_hole, highest_hole; /* that they made, counted from min_y; highest 0 if none */

    /* The blocks of the chunk's block entities, to tell which are built over. */
    struct trm_entity_block *entity_blocks;
    uint16_t entity_block_count;

    int32_t piece; /* the running task's own counter, 0 at its start */
} trm_city_plan;

static inline trm_city_plan *trm_city_plan_of(const trm_world *world) {
    return world->city_state;
}

/* False when the slice ran out. The scratch is all zero at the start of a task that builds. */
typedef bool trm_city_task(trm_world *world, trm_city_plan *plan);

trm_city_task trm_try_plan_levels, trm_try_plan_lots, trm_try_plan_borders, trm_try_plan_corridors,
    trm_try_plan_explosions, trm_try_ease_land, trm_try_explosion, trm_try_drop_fragments,
    trm_try_spill_water, trm_try_scatter_debris, trm_try_lay_waste;

/* What easing makes of the y above the ground. x and z count from the chunk's corner, and lie
 * within 16 of the chunk. */
int32_t trm_eased_height(const trm_city_plan *plan, int32_t x, int32_t y, int32_t z);

/* Whether a block, counted as above, lies in reach of an explosion. */
bool trm_is_in_explosion(const trm_city_plan *plan, int32_t x, int32_t y, int32_t z);

/* Below sea level, fills a hole with water, and the air that it would fall through. */
void trm_flood_hole(trm_world *world, trm_block *column, int32_t y);

extern const trm_city_builder trm_cities;

#endif
