/* What may start where, told at a fraction of the cost of a world: for a search over seeds. */
#ifndef TRM_PREVIEW_H
#define TRM_PREVIEW_H

#include "structures/sets/sets.h"

/* All the biomes above one another in a cell of 4x4 columns. */
typedef void trm_column_biomes(void *context, trm_dimension dimension, int32_t cell_x,
                               int32_t cell_z, trm_biome_set *biomes);

/* A world whose seed can change for nothing. It knows where structures may start and how they are
 * turned, takes all ground to be level, and makes no chunks. It must stay where it is. */
typedef struct trm_preview {
    trm_terrain terrain; /* first, so that the world's configuration leads here */
    trm_terrain_probe probe;
    trm_world *world;
    trm_column_biomes *biomes;
    void *context;
    bool doubts; /* a biome that it was asked for depends on the ground's height */
} trm_preview;

/* Without `biomes`, trm_type_at_site is not for this world. */
trm_status trm_open_preview(trm_preview *preview, const trm_config *config, void *arena,
                            size_t bytes, trm_column_biomes *biomes, void *context);
void trm_set_preview_seed(trm_preview *preview, int64_t seed);

/* Whether all of a set's sites are its grid's, and none is exempt from the biome. */
bool trm_set_is_on_grid(const trm_world *world, const trm_set *set);

/* Whether nothing but biomes decides which type starts at a site. */
bool trm_set_ignores_ground(trm_preview *preview, const trm_set *set);

trm_biome_set trm_biomes_of_type(const trm_world *world, trm_structure_type type);

/* False if no seed has a start of the type: it is not forced, and the world lacks its biomes or its
 * set. */
bool trm_type_may_start(const trm_world *world, trm_structure_type type);

/* Where a type's position can lie, from the corner of its site. */
trm_area trm_position_range(trm_preview *preview, const trm_set *set, trm_structure_type type);

/* The column whose biome decides on a type at a site. False if only the true ground can tell. */
bool trm_preview_anchor(trm_preview *preview, const trm_set *set, trm_structure_type type,
                        trm_site site, trm_position *anchor);

/* The type that starts at a site, or TRM_ANY_STRUCTURE, and the x and z of its position. It is laid
 * out only as far as it takes to know. `world` may be a preview's. */
trm_structure_type trm_type_at_site(trm_world *world, const trm_set *set, trm_site site,
                                    trm_position *position);

#endif
