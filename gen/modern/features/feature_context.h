/* What modern decoration knows about the chunk under way and the undecorated land around it. */
#ifndef TRM_FEATURE_CONTEXT_H
#define TRM_FEATURE_CONTEXT_H

#include "gen/decorate/decorate.h"
#include "gen/modern/features/feature_blocks.h"

#define TRM_CONTEXT_SIDE (16 + 2 * TRM_MAX_REACH)
#define TRM_NETHER_CELLS 16

/* The y above the bottom of the world times 16, and the place of its ground in a list; 0 if not
 * yet known. */
typedef uint16_t trm_known_surface;

/* Answers are kept, so that a placer that is retried gets further however small the caches are. */
typedef struct trm_feature_context {
    trm_known_surface surfaces[TRM_CONTEXT_SIDE][TRM_CONTEXT_SIDE];
    uint8_t cells[TRM_NEARBY_CELLS][TRM_NEARBY_CELLS];
    trm_block bytes[TRM_FEATURE_BLOCK_COUNT]; /* air until asked for */
    bool is_feature_rock[256];
    int32_t cells_known;

    /* How far the spot under way has got. */
    int32_t columns_placed, rock_layers_known, levels_tried;
    uint8_t nether_rock[TRM_NETHER_CELLS];
} trm_feature_context;

static inline trm_feature_context *trm_feature_context_of(const trm_world *world) {
    return world->decoration_state;
}

/* The hooks of trm_decorator. A surface's ground is the usual one of its biome: grass for all that
 * trees grow on, and dirt under water. */
bool trm_modern_try_nearby_biomes(trm_world *world, uint8_t *cells);
bool trm_modern_try_surface(trm_world *world, int32_t x, int32_t z, trm_surface *surface);

/* The biome at a spot, caves included. False as a placer. */
bool trm_try_biome_of_spot(trm_world *world, const trm_spot *spot, uint8_t *biome);

/* Fills `nether_rock` with a bit for each y of a Nether column that is rock, before carving. Set
 * rock_layers_known to 0 when done with it. False as a placer. */
bool trm_try_nether_rock(trm_world *world, int32_t x, int32_t z);

#endif
