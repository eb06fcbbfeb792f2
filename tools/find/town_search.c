#include "tools/find/town_search.h"

#include "gen/world/world.h"
#include "tools/run/city_search.h"

#define CITY_SQUARE_BLOCKS 64
#define STATION_SQUARE_BLOCKS 512
#define STREETLESS_CHUNKS 8 /* a city that reaches farther is taken to have a street */

typedef struct town_hunt {
    trm_world *world;
    const search_disc *disc;
    block_column found;
} town_hunt;

static chunk_area as_chunk_area(trm_area chunks) {
    return (chunk_area){{chunks.x0, chunks.z0}, {chunks.x1, chunks.z1}};
}

/* Frees the list. */
static bool any_in_reach(town_hunt *hunt, byte_buffer *list) {
    const found_city *const places = (const void *)list->bytes;
    bool reached = false;
    for (size_t i = 0; i < list->count / sizeof *places && !reached; i++) {
        hunt->found = (block_column){places[i].position.x, places[i].position.z};
        reached = disc_reaches(hunt->disc, hunt->found);
    }
    buffer_free(list);
    return reached;
}

/* A city is at its nearest street. Only one without any is at a building. */
static bool seek_city(void *context, const trm_area *blocks) {
    town_hunt *const hunt = context;
    const trm_area chunks = area_coarsened(blocks, 4);
    bool has_building = false;
    for (int32_t z = chunks.z0; z <= chunks.z1; z++) {
        for (int32_t x = chunks.x0; x <= chunks.x1; x++) {
            trm_city_chunk city;
            hunt->found = (block_column){x * 16 + 8, z * 16 + 8};
            if (!disc_reaches(hunt->disc, hunt->found) ||
                trm_city_at(hunt->world, x, z, &city) != TRM_OK)
                continue;
            if (city.use == TRM_CITY_STREET)
                return true;
            has_building = true;
        }
    }
    if (!has_building)
        return false;
    const trm_area all = trm_chunks_of(&hunt->world->config, TRM_OVERWORLD);
    const trm_area around = trm_area_grown(&chunks, STREETLESS_CHUNKS);
    byte_buffer cities = {0};
    find_cities(hunt->world, as_chunk_area(trm_area_overlap(&around, &all)),
                &(chunk_position){hunt->disc->centre.x, hunt->disc->centre.z}, &cities);
    found_city *const places = (void *)cities.bytes;
    size_t kept = 0;
    /* Those away from the square may be scraps, cut off from their streets. */
    for (size_t i = 0; i < cities.count / sizeof *places; i++)
        if (trm_area_has(blocks, places[i].position.x, places[i].position.z))
            places[kept++] = places[i];
    cities.count = kept * sizeof *places;
    return any_in_reach(hunt, &cities);
}

static bool seek_station(void *context, const trm_area *blocks) {
    town_hunt *const hunt = context;
    byte_buffer stations = {0};
    find_stations(hunt->world, as_chunk_area(area_coarsened(blocks, 4)), &stations);
    return any_in_reach(hunt, &stations);
}

static bool hunt_in_squares(town_hunt hunt, int32_t side, square_visitor *seek,
                            block_column *found) {
    const bool exists = disc_any_square(hunt.disc, side, seek, &hunt);
    *found = hunt.found;
    return exists;
}

bool city_within(trm_world *world, const search_disc *disc, block_column *found) {
    return hunt_in_squares((town_hunt){.world = world, .disc = disc}, CITY_SQUARE_BLOCKS, seek_city,
                           found);
}

bool station_within(trm_world *world, const search_disc *disc, block_column *found) {
    return hunt_in_squares((town_hunt){.world = world, .disc = disc}, STATION_SQUARE_BLOCKS,
                           seek_station, found);
}
