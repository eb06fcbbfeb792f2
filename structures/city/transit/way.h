/* A road or railway from one side of the chunk to the other, level or as a ramp: a sheet that is
 * laid row by row, in a tunnel where the ground covers it and on piers where it is in the air. */
#ifndef TRM_CITY_WAY_H
#define TRM_CITY_WAY_H

#include "structures/city/parts/parts.h"
#include "structures/city/transit/network.h"

#define TRM_BAY 4 /* these many rows are all covered, or all open */

typedef struct trm_way {
    /* Its rows, a power of two, repeat; or with TRM_MIRROR_Z come back in reverse. Its first and
     * last columns are walls. */
    trm_sheet sheet;
    const trm_key *open, *covered; /* a way that is always the one has NULL for the other */
} trm_way;

typedef struct trm_course {
    trm_frame frame; /* of the side at its low end */
    int32_t rise;    /* in blocks, up to the far border */
} trm_course;

/* A course along an axis, between two storeys. */
trm_course trm_course_of(const trm_sheet_painter *painter, trm_axis axis, int32_t near,
                         int32_t far);

/* The height of a row's floor above the low end's. Row 16 is the next chunk's first. */
static inline int32_t trm_course_height(const trm_course *course, int32_t row) {
    return row * course->rise >> 4;
}

/* Whether the ground is high enough for a tunnel whose floor is at `floor`. */
bool trm_is_buried(const trm_sheet_painter *painter, trm_position floor);

/* Removes all the ground above a block. */
void trm_clear_above(trm_sheet_painter *painter, trm_position floor);

void trm_lay_way_row(trm_sheet_painter *painter, const trm_sheet *sheet, const trm_key *key,
                     const trm_course *course, int32_t row);

/* Lays the rows from `first` to before `end`. */
void trm_lay_way(trm_sheet_painter *painter, const trm_way *way, const trm_course *course,
                 int32_t first, int32_t end);

/* Masonry under a block, as far down as the ground or `most` blocks. */
void trm_prop_up(trm_sheet_painter *painter, trm_position floor, int32_t most);

static inline int32_t trm_pier_depth(const trm_sheet_painter *painter) {
    return painter->around->profile->supports ? painter->world->chunk.height : 3;
}

bool trm_try_transit_tasks(trm_world *world, const trm_neighbourhood *around,
                           const trm_crossings *crossings, trm_parts_work *work,
                           trm_parts_task *const *tasks);

#endif
