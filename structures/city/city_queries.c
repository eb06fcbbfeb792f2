/* Questions about cities that make no chunk. */
#include "gen/world/spawn_search.h"
#include "structures/city/city_state.h"

static trm_status begin_city_query(trm_world *world, const trm_city_chunk *answer) {
    if (!world || !answer)
        return TRM_ERR_ARGUMENT;
    trm_interrupt(world);
    return world->config.cities ? TRM_OK : TRM_ERR_NOT_FOUND;
}

static bool is_station_site(int32_t x, int32_t z) {
    return (x + 1) % TRM_STATION_SPACING == 0 && (z + 1) % TRM_STATION_SPACING == 0;
}

static bool describe_city_chunk(trm_world *world, int32_t x, int32_t z, trm_city_chunk *answer) {
    int32_t level = 0;
    do
        trm_new_slice(world);
    while (!trm_try_city_level(world, x, z, &level));
    if (level == TRM_NO_STOREY)
        return false;
    trm_lot lot;
    trm_position platform;
    bool station = false;
    do
        trm_new_slice(world);
    while (!trm_try_lot(world, x, z, &lot) ||
           !trm_try_find_station(world, trm_cities_of(world)->transit, x, z, &station, &platform));
    *answer = (trm_city_chunk){
        .use = lot.kind == TRM_LOT_BUILDING ? TRM_CITY_BUILDING : TRM_CITY_STREET,
        .level = level,
        .floors = lot.floors,
        .cellars = lot.cellars,
        .position = {x * 16 + 8, trm_storey_y(level) + 1, z * 16 + 8},
    };
    if (station) {
        answer->use = TRM_CITY_STATION;
        answer->position = platform;
    }
    return true;
}

trm_status trm_city_at(trm_world *world, int32_t chunk_x, int32_t chunk_z, trm_city_chunk *answer) {
    const trm_status status = begin_city_query(world, answer);
    if (status != TRM_OK)
        return status;
    if (!trm_is_in_world(world, chunk_x, chunk_z))
        return TRM_ERR_OUTSIDE;
    return describe_city_chunk(world, chunk_x, chunk_z, answer) ? TRM_OK : TRM_ERR_NOT_FOUND;
}

trm_status trm_nearest_in_city(trm_world *world, trm_city_use use, int32_t x, int32_t z,
                               int32_t chunks, trm_city_chunk *answer) {
    const trm_status status = begin_city_query(world, answer);
    if (status != TRM_OK || (uint32_t)use > TRM_CITY_STATION || chunks < 0)
        return status != TRM_OK ? status : TRM_ERR_ARGUMENT;
    if (!trm_is_in_world(world, x >> 4, z >> 4))
        return TRM_ERR_OUTSIDE;
    int64_t least = INT64_MAX;
    for (int32_t ring = 0; ring <= trm_min(chunks, world->config.size) &&
                           least >= (int64_t)trm_max(ring - 1, 0) * (ring - 1) * 256;
         ring++) {
        for (int32_t row = -ring; row <= ring; row++) {
            for (int32_t column = -ring; column <= ring; column += trm_ring_step(ring, row)) {
                const trm_site at = {(x >> 4) + column, (z >> 4) + row};
                trm_city_chunk found;
                if ((use == TRM_CITY_STATION && !is_station_site(at.x, at.z)) ||
                    !describe_city_chunk(world, at.x, at.z, &found) || found.use != use)
                    continue;
                const int64_t east = found.position.x - x;
                const int64_t south = found.position.z - z;
                if (east * east + south * south < least) {
                    least = east * east + south * south;
                    *answer = found;
                }
            }
        }
    }
    return least == INT64_MAX ? TRM_ERR_NOT_FOUND : TRM_OK;
}
