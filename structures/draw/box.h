/* Areas and boxes, and the frame in which a drawing lies in the world. */
#ifndef TRM_BOX_H
#define TRM_BOX_H

#include "gen/core/fixed.h"
#include "gen/terrarium.h"

static inline bool trm_area_is_empty(const trm_area *area) {
    return area->x0 > area->x1 || area->z0 > area->z1;
}

static inline bool trm_area_has(const trm_area *area, int32_t x, int32_t z) {
    return x >= area->x0 && x <= area->x1 && z >= area->z0 && z <= area->z1;
}

static inline bool trm_areas_meet(const trm_area *a, const trm_area *b) {
    return a->x0 <= b->x1 && a->x1 >= b->x0 && a->z0 <= b->z1 && a->z1 >= b->z0;
}

static inline trm_area trm_area_overlap(const trm_area *a, const trm_area *b) {
    return (trm_area){trm_max(a->x0, b->x0), trm_max(a->z0, b->z0), trm_min(a->x1, b->x1),
                      trm_min(a->z1, b->z1)};
}

static inline trm_area trm_area_around(int32_t x, int32_t z, int32_t radius) {
    return (trm_area){x - radius, z - radius, x + radius, z + radius};
}

static inline trm_area trm_area_grown(const trm_area *area, int32_t margin) {
    return (trm_area){area->x0 - margin, area->z0 - margin, area->x1 + margin, area->z1 + margin};
}

static inline trm_area trm_blocks_of_chunk(int32_t x, int32_t z) {
    return (trm_area){x * 16, z * 16, x * 16 + 15, z * 16 + 15};
}

static inline trm_area trm_box_area(const trm_box *box) {
    return (trm_area){box->x0, box->z0, box->x1, box->z1};
}

static inline trm_box trm_box_around_both(const trm_box *a, const trm_box *b) {
    return (trm_box){trm_min(a->x0, b->x0), trm_min(a->y0, b->y0), trm_min(a->z0, b->z0),
                     trm_max(a->x1, b->x1), trm_max(a->y1, b->y1), trm_max(a->z1, b->z1)};
}

static inline bool trm_box_has(const trm_box *box, trm_position at) {
    return at.x >= box->x0 && at.x <= box->x1 && at.y >= box->y0 && at.y <= box->y1 &&
           at.z >= box->z0 && at.z <= box->z1;
}

/* Where a drawing's origin lies, and the world's step for one along the drawing's x (across) and
 * z (ahead). Any of the eight turns and mirror images can be said so. */
typedef struct trm_frame {
    trm_position origin;
    int32_t across_x, across_z, ahead_x, ahead_z;
} trm_frame;

static inline trm_position trm_frame_point(const trm_frame *frame, int32_t x, int32_t y,
                                           int32_t z) {
    return (trm_position){frame->origin.x + x * frame->across_x + z * frame->ahead_x,
                          frame->origin.y + y,
                          frame->origin.z + x * frame->across_z + z * frame->ahead_z};
}

/* A drawing's box in the world. Its corners may come in any order. */
trm_box trm_frame_box(const trm_frame *frame, const trm_box *box);

/* The chunks of a dimension. */
trm_area trm_chunks_of(const trm_config *config, trm_dimension dimension);

/* The blocks on which pieces may stand: on the console, those inside the rim or the walls. */
trm_area trm_buildable_blocks(const trm_config *config, trm_dimension dimension);

#endif
