/* Rectangles of chunks. */
#ifndef TOOLS_AREA_H
#define TOOLS_AREA_H

#include "gen/terrarium.h"
#include "tools/numbers.h"

typedef struct chunk_position {
    int32_t x, z;
} chunk_position;

typedef struct chunk_area {
    chunk_position first, last; /* the north-west and south-east corners, both included */
} chunk_area;

static inline int32_t area_width(chunk_area area) {
    return area.last.x - area.first.x + 1;
}

static inline int32_t area_depth(chunk_area area) {
    return area.last.z - area.first.z + 1;
}

static inline uint64_t area_count(chunk_area area) {
    return (uint64_t)area_width(area) * (uint64_t)area_depth(area);
}

static inline bool area_holds(chunk_area area, chunk_position position) {
    return position.x >= area.first.x && position.x <= area.last.x && position.z >= area.first.z &&
           position.z <= area.last.z;
}

static inline bool area_is_empty(chunk_area area) {
    return area.last.x < area.first.x || area.last.z < area.first.z;
}

static inline chunk_area area_overlap(chunk_area a, chunk_area b) {
    return (chunk_area){{int_max(a.first.x, b.first.x), int_max(a.first.z, b.first.z)},
                        {int_min(a.last.x, b.last.x), int_min(a.last.z, b.last.z)}};
}

static inline chunk_area area_grown(chunk_area area, int32_t rim) {
    return (chunk_area){{area.first.x - rim, area.first.z - rim},
                        {area.last.x + rim, area.last.z + rim}};
}

/* Counts in rows from west to east, the rows from north to south. */
static inline chunk_position area_at(chunk_area area, uint64_t index) {
    const uint64_t width = (uint64_t)area_width(area);
    return (chunk_position){area.first.x + (int32_t)(index % width),
                            area.first.z + (int32_t)(index / width)};
}

/* The middle of a dimension, at most `side` chunks wide; TRM_SIZE_MAX gives all of it. */
static inline chunk_area area_of_centre(const trm_config *config, trm_dimension dimension,
                                        int32_t side) {
    const int32_t size = trm_dimension_size(config, dimension);
    const int32_t half = (size < side ? size : side) / 2;
    return (chunk_area){{-half, -half}, {half - 1, half - 1}};
}

#endif
