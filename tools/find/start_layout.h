/* The first steps of laying out a site: as many as it takes to know what starts there, and where.
 */
#ifndef TOOLS_START_LAYOUT_H
#define TOOLS_START_LAYOUT_H

#include "structures/placement/structure_state.h"
#include "tools/find/disc.h"

/* Where a type's position can lie, from the corner of its site. */
trm_area start_drift(trm_world *scout, const trm_set *set, trm_structure_type type);

/* The column whose biome decides on a type at a site. False if only the true ground can tell. */
bool start_anchor(trm_world *scout, const trm_set *set, trm_structure_type type, trm_site site,
                  block_column *anchor);

/* Whether nothing but biomes decides which type starts at a site of a modern set. */
bool set_ignores_ground(trm_world *scout, const trm_set *set);

/* The type that starts at a site, or TRM_ANY_STRUCTURE; and its position as trm_each_start has it.
 */
trm_structure_type start_at(trm_world *world, const trm_set *set, trm_site site,
                            block_column *position);

/* Whether a type is one of the console's, and not of a listed set. */
static inline bool is_console_type(const trm_world *world, trm_structure_type type) {
    return !world->config.terrain->modern && type < TRM_CONSOLE_TYPES;
}

#endif
