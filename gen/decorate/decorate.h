/* Decoration: tables of features, and the one routine that places them.
 *
 * A feature's spots depend only on the seed and on the chunk that they lie in. One that reaches
 * over a border is replayed by every chunk that it touches, each of which draws its own part. So
 * whether it is there at all must follow from a trm_surface, never from the blocks; what it then
 * does to a single block may depend on that block's own column. */
#ifndef TRM_DECORATE_H
#define TRM_DECORATE_H

#include "gen/world/world.h"

#define TRM_MAX_REACH 8

typedef enum trm_decoration_step {
    TRM_STEP_RAW_GENERATION,
    TRM_STEP_LAKES,
    TRM_STEP_LOCAL_MODIFICATIONS,
    TRM_STEP_UNDERGROUND_STRUCTURES,
    TRM_STEP_SURFACE_STRUCTURES,
    TRM_STEP_STRONGHOLDS,
    TRM_STEP_UNDERGROUND_ORES,
    TRM_STEP_UNDERGROUND_DECORATION,
    TRM_STEP_FLUID_SPRINGS,
    TRM_STEP_VEGETAL_DECORATION,
    TRM_STEP_TOP_LAYER,
    TRM_DECORATION_STEPS
} trm_decoration_step;

/* x and z count from the corner of the chunk under way, and may lie outside it. */
typedef struct trm_spot {
    int32_t x, y, z;
    trm_random random; /* the same in every chunk that replays the spot */
} trm_spot;

/* The undecorated surface of one column, as every chunk within TRM_MAX_REACH of it sees it. */
typedef struct trm_surface {
    int32_t y;        /* above the ground, which may be under water */
    trm_block ground; /* air where a cave, a lake or a basin may have taken it */
} trm_surface;

typedef enum trm_spot_placement {
    TRM_SCATTERED, /* `count` spots a chunk, each with one chance in `rarity` */
    TRM_SPACED,    /* about `count` 256ths of ten spots a chunk, three or more blocks apart */
    TRM_ONCE       /* the chunk's corner, whatever the biome there */
} trm_spot_placement;

typedef enum trm_height_bias { TRM_EVEN, TRM_MIDDLE, TRM_LOW, TRM_VERY_LOW } trm_height_bias;

typedef struct trm_feature trm_feature;

/* False if the slice ran out first: it has changed nothing, and is retried. */
typedef bool trm_placer(trm_world *world, const trm_feature *feature, trm_spot *spot);

struct trm_feature {
    trm_placer *place;
    const void *details;           /* the placer's own */
    const trm_biome_entry *biomes; /* in which a spot counts */
    int16_t low, high;             /* the range of y, ends included */
    uint16_t rarity;               /* 0 is 1 */
    uint8_t count;
    uint8_t reach;  /* how far from its spot it may change a column */
    uint8_t spread; /* a trm_spot_placement */
    uint8_t bias;   /* a trm_height_bias */
};

/* A row's index is the salt of its spots. So rows are numbered, and a new one takes the next
 * number: the others then stay where they are in every world. */
typedef struct trm_feature_list {
    const trm_feature *features;
    uint8_t count;
} trm_feature_list;

#define TRM_FEATURES(array)                                                                        \
    { array, (uint8_t)TRM_COUNT(array) }

#define TRM_NEARBY_CELLS 12

/* How one dimension of one terrain is decorated. */
typedef struct trm_decorator {
    trm_feature_list steps[TRM_DECORATION_STEPS];
    /* The biomes in the 4x4 cells of the 3x3 chunks, in rows of z. */
    bool (*try_nearby_biomes)(trm_world *world, uint8_t *cells);
    bool (*try_surface)(trm_world *world, int32_t x, int32_t z, trm_surface *surface);
    trm_block first_rock, rock_count; /* a run of blocks that is terrain too */
} trm_decorator;

void trm_decorate_reserve(trm_arena *arena);

/* A terrain that prepares something in the first slice sets world->progress to this. */
#define TRM_SURVEY_PENDING (-1)

/* One slice of the stage; true when it is done. */
bool trm_step_decoration(trm_world *world, const trm_decorator *decorator);

/* For placers. x and z count as a spot's. */
bool trm_try_surface(trm_world *world, int32_t x, int32_t z, trm_surface *surface);

/* A feature that is too large for a slice is placed in parts. Its placer is retried until it has
 * had them all, and must ask for the same ones each time. True, and paid for, if it is to place
 * this one now. */
bool trm_takes_part(trm_world *world, int32_t cost);

/* Whether a part has been placed, so that the blocks are no longer as the placer found them. */
bool trm_has_taken_part(const trm_world *world);

/* What a placer may keep from one part to the next. */
#define TRM_PLACER_BYTES 260
void *trm_placer_memory(const trm_world *world);

/* Whether a block may be dug away: it is not bedrock, and no structure has put it there. */
bool trm_is_diggable(const trm_world *world, trm_block block);

/* Whether a structure has claimed any column within `radius` of a spot's x and z. */
bool trm_claimed_near(const trm_world *world, int32_t x, int32_t z, int32_t radius);

/* The lowest and highest y above the undecorated ground or sea in the chunk under way. */
int32_t trm_lowest_ground(const trm_world *world);
int32_t trm_highest_surface(const trm_world *world);

#endif
