/* Groups the city chunks of an area into cities, for `locate` and `map`. */
#ifndef TOOLS_CITY_SEARCH_H
#define TOOLS_CITY_SEARCH_H

#include "tools/io/area.h"
#include "tools/io/buffer.h"

/* A city is the city chunks that touch, at a side or a corner. */
typedef struct found_city {
    trm_position position; /* in a street, if it has one; or a station's platform */
    uint32_t chunks, buildings;
} found_city;

/* Appends a found_city for each. Its position is the nearest to the block `near` or, if that is
 * NULL, to its own middle. */
void find_cities(trm_world *world, chunk_area area, const chunk_position *near, byte_buffer *found);
void find_stations(trm_world *world, chunk_area area, byte_buffer *found);

#endif
