/* The nearest start: squares around the place, each twice as wide, until none outside can be
 * nearer. */
#include "structures/query/start_walk.h"

#define NEAREST_FIRST_RADIUS 20 /* in chunks */
#define START_SEARCH_TAG 0x53545254U

typedef struct start_search {
    uint32_t tag;
    trm_world *world;
    int32_t x, z, radius;
    int64_t distance_squared; /* negative until one is found */
    trm_start nearest;
    trm_start_walk walk;
} start_search;

_Static_assert(sizeof(start_search) <= sizeof(trm_search), "it lives in the caller's");

TRM_NOINLINE static void begin_square(start_search *search, trm_dimension dimension,
                                      trm_structure_type type) {
    const trm_area chunks = trm_area_around(search->x >> 4, search->z >> 4, search->radius);
    trm_begin_start_walk(&search->walk, search->world, dimension, type, &chunks);
}

TRM_NOINLINE static trm_status begin_start_search(start_search *search, trm_world *world,
                                                  trm_dimension dimension, trm_structure_type type,
                                                  int32_t x, int32_t z) {
    search->tag = 0;
    if (!world)
        return TRM_ERR_ARGUMENT;
    trm_status status = trm_check_chunk(&world->config, dimension, x >> 4, z >> 4);
    if (status == TRM_OK)
        status = trm_check_type(world, type);
    if (status != TRM_OK)
        return status;
    search->tag = START_SEARCH_TAG;
    search->world = world;
    search->x = x;
    search->z = z;
    search->radius = NEAREST_FIRST_RADIUS;
    search->distance_squared = -1;
    begin_square(search, dimension, type);
    return TRM_OK;
}

static void keep_if_nearer(start_search *search, const trm_start *start) {
    const int64_t east = start->position.x - search->x;
    const int64_t south = start->position.z - search->z;
    const int64_t distance_squared = east * east + south * south;
    if (search->distance_squared < 0 || distance_squared < search->distance_squared) {
        search->distance_squared = distance_squared;
        search->nearest = *start;
    }
}

static bool is_surely_nearest(const start_search *search) {
    const int64_t certain = (int64_t)trm_max(search->radius - search->walk.reach, 0) * 16;
    return search->radius >= trm_dimension_size(&search->world->config, search->walk.dimension) ||
           (search->distance_squared >= 0 && search->distance_squared <= certain * certain);
}

TRM_COLD static trm_status step_start_search(start_search *search, uint32_t budget,
                                             trm_start *start) {
    trm_begin_slice(search->world, budget);
    if (!trm_try_interrupt(search->world))
        return TRM_BUSY;
    for (;;) {
        const trm_answer answer = trm_next_start(search->world, &search->walk);
        if (answer == TRM_ASK_AGAIN)
            return TRM_BUSY;
        if (answer == TRM_YES) {
            keep_if_nearer(search, &search->walk.start);
        } else if (is_surely_nearest(search)) {
            break;
        } else {
            search->radius *= 2;
            begin_square(search, search->walk.dimension, search->walk.type);
        }
    }
    if (search->distance_squared < 0)
        return TRM_ERR_NOT_FOUND;
    *start = search->nearest;
    return TRM_OK;
}

trm_status trm_begin_start_search(trm_search *search, trm_world *world, trm_dimension dimension,
                                  trm_structure_type type, int32_t x, int32_t z) {
    return search ? begin_start_search((void *)search, world, dimension, type, x, z)
                  : TRM_ERR_ARGUMENT;
}

trm_status trm_step_start_search(trm_search *search, uint32_t budget, trm_start *start) {
    start_search *own = (void *)search;
    return own && start && own->tag == START_SEARCH_TAG ? step_start_search(own, budget, start)
                                                        : TRM_ERR_ARGUMENT;
}

trm_status trm_nearest_start(trm_world *world, trm_dimension dimension, trm_structure_type type,
                             int32_t x, int32_t z, trm_start *start) {
    start_search search;
    trm_status status =
        start ? begin_start_search(&search, world, dimension, type, x, z) : TRM_ERR_ARGUMENT;
    if (status != TRM_OK)
        return status;
    do
        status = step_start_search(&search, UINT32_MAX, start);
    while (status == TRM_BUSY);
    return status;
}
