/* What the files that plan highways and railways share. */
#ifndef TRM_CITY_NETWORK_H
#define TRM_CITY_NETWORK_H

#include "structures/city/lots/land.h"
#include "structures/city/transit/transit.h"

#define TRM_HIGHWAY_SPACING 8

#define TRM_FIRST_TRACK 1U
#define TRM_MIDDLE_TRACK 2U
#define TRM_LAST_TRACK 4U

_Static_assert(sizeof(trm_transit_cache) <= TRM_TRANSIT_BYTES, "the cache must fit");

/* A row of chunks along an axis. */
typedef struct trm_route {
    trm_axis axis;
    int32_t across;
} trm_route;

static inline int32_t trm_route_x(trm_route route, int32_t along) {
    return route.axis == TRM_ALONG_X ? along : route.across;
}

static inline int32_t trm_route_z(trm_route route, int32_t along) {
    return route.axis == TRM_ALONG_X ? route.across : along;
}

static inline trm_route trm_route_through(trm_axis axis, int32_t x, int32_t z) {
    return (trm_route){axis, axis == TRM_ALONG_X ? z : x};
}

static inline bool trm_try_route_level(trm_world *world, trm_route route, int32_t along,
                                       int32_t *level) {
    return trm_try_city_level(world, trm_route_x(route, along), trm_route_z(route, along), level);
}

/* The side at which an axis starts. */
static inline trm_facing trm_near_side(trm_axis axis) {
    return axis == TRM_ALONG_X ? TRM_WEST : TRM_NORTH;
}

static inline trm_facing trm_opposite(trm_facing side) {
    return (trm_facing)(side ^ 2);
}

/* Never 0. Both numbers must fit into 15 bits. */
static inline uint32_t trm_memo_key(int32_t a, int32_t b, uint32_t flag) {
    return ((uint32_t)a & 0x7FFF) | ((uint32_t)b & 0x7FFF) << 15 | flag << 30 | UINT32_C(1) << 31;
}

static inline trm_transit_cache *trm_cache_bank(const trm_world *world, trm_transit_cache *cache,
                                                uint32_t bank) {
    return cache + bank % (uint32_t)trm_cities_of(world)->transit_banks;
}

bool trm_try_plan_highway(trm_world *world, trm_transit_cache *cache, trm_axis axis, int32_t x,
                          int32_t z, trm_highway *highway);

bool trm_try_plan_railway(trm_world *world, trm_transit_cache *cache, int32_t x, int32_t z,
                          trm_railway *railway);

#endif
