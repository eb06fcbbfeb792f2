/* The starts in an area, set by set: the saved ones, and then those that the seed gives. */
#ifndef TRM_START_WALK_H
#define TRM_START_WALK_H

#include "structures/query/saved.h"

typedef struct trm_start_walk {
    trm_dimension dimension;
    trm_structure_type type;
    trm_area chunks;
    uint16_t set;
    uint8_t phase;
    uint8_t reach; /* the longest of the sets so far */
    trm_site_walk sites;
    trm_saved_walk saved;
    trm_start start; /* the last one found */
} trm_start_walk;

/* TRM_OK, or why the type cannot be asked for. */
trm_status trm_check_type(const trm_world *world, trm_structure_type type);

/* `chunks` may reach beyond the border, or be NULL for all. */
void trm_begin_start_walk(trm_start_walk *walk, const trm_world *world, trm_dimension dimension,
                          trm_structure_type type, const trm_area *chunks);

/* TRM_NO after the last, and TRM_ASK_AGAIN when the slice ran out. */
trm_answer trm_next_start(trm_world *world, trm_start_walk *walk);

#endif
