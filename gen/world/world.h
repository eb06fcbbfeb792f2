/* The state of a world, and the hooks through which terrains and structures work on it. */
#ifndef TRM_WORLD_H
#define TRM_WORLD_H

#include "gen/block/palette.h"
#include "gen/core/random.h"
#include "gen/terrarium.h"
#include "gen/world/adapter.h"

/* One slice of a stage; true when the stage is done. world->progress is 0 in its first slice. */
typedef bool trm_stage_step(trm_world *world);

/* Divides the arena for a module and, unless the arena is only counting, clears its state. */
typedef void trm_reserve(trm_world *world, trm_arena *arena);

/* The try_ hooks answer for the overworld, anywhere. They return false when the slice ran out
 * first: end the slice and ask again. A call that follows trm_new_slice always gets further. */
struct trm_terrain {
    int32_t min_y, height;
    bool flat, modern, amplified;
    const trm_palette *palette;
    trm_reserve *reserve;
    trm_stage_step *stages[TRM_STAGE_COUNT]; /* NULL where there is nothing to do */
    uint8_t (*biome_at)(const trm_world *world, trm_dimension dimension, int32_t x, int32_t z);
    /* The biome of a 4x4 cell, before the final zoom. Cells are made in aligned tiles of 16x16, of
     * which the smallest arena keeps 2x2: search a wide area tile by tile. */
    bool (*try_cell_biome)(trm_world *world, int32_t cell_x, int32_t cell_z, uint8_t *biome);
    bool (*try_biome)(trm_world *world, int32_t x, int32_t z, uint8_t *biome);
    /* As trm_ground_at, in any dimension; min_y where there is no ground. */
    bool (*try_ground)(trm_world *world, trm_dimension dimension, int32_t x, int32_t z, int32_t *y);
    /* In the overworld, the y above the ground and any water on it. NULL where that is always the
     * sea's level. Not to be asked while a chunk's terrain is being filled, covered or carved. */
    bool (*try_waterline)(trm_world *world, int32_t x, int32_t z, int32_t *y);
    trm_position (*spawn_point)(trm_world *world); /* NULL for the classic search */
};

struct trm_structures {
    trm_reserve *reserve;
    /* Checks the configuration's rules at trm_open. */
    trm_status (*check)(const trm_config *config);
    trm_stage_step *step;
    const trm_adapter *adapter; /* for modern terrain; or NULL */
    /* A type's name and dimension; NULL past the last. */
    const char *(*describe_type)(const trm_config *config, trm_structure_type type,
                                 trm_dimension *dimension);
};

/* The overworld's cities are built after its structures, in the same stage. */
struct trm_city_builder {
    const char *(*check)(const trm_city_profile *profile);
    trm_reserve *reserve;
    trm_stage_step *step;
    trm_stage_step *decorate; /* in place of the terrain's, which it calls */
    /* Moves `y`, above the bare ground of a column within 8 of the chunk, to where the city has
     * left it. x and z count from the chunk's corner. False if nothing can grow there. */
    bool (*reshape_ground)(trm_world *world, int32_t x, int32_t z, int32_t *y);
};

/* Structures were seen to need 5 and 8; a dungeon adds at most 3, and a pack of animals 8. */
#define TRM_MAX_BLOCK_ENTITIES 16
#define TRM_MAX_ENTITIES 16
#define TRM_MAX_ANIMALS 10 /* the list of a classic world without structures */

/* How far around the chunk structures must claim their ground, in blocks. */
#define TRM_CLAIM_MARGIN 16

typedef struct trm_cave_openings trm_cave_openings;

typedef enum trm_phase { TRM_PHASE_IDLE, TRM_PHASE_WORKING, TRM_PHASE_DONE } trm_phase;

struct trm_world {
    trm_config config; /* with its defaults filled in */
    trm_chunk_seeder seeder;
    trm_chunk chunk;
    trm_phase phase;
    trm_stage stage, last_stage;
    bool in_cities;   /* they are being built in this chunk, or have been */
    bool is_paved;    /* it is a street or a building */
    int32_t progress; /* the running stage's own counter */
    int32_t slice_left;
    uint32_t cuts;

    /* The chunk's arrays, writable. */
    trm_block *blocks;
    uint8_t *biomes;
    uint16_t *terrain_heights;
    trm_entity *block_entities, *entities;
    uint16_t most_block_entities, most_entities; /* a module's reserve may raise them */
    bool has_open_palette;
    trm_open_palette *open_palette; /* NULL without one, and while the arena only counts */

    /* A bit for each column on which nothing may grow: rows of z, from -TRM_CLAIM_MARGIN. */
    uint64_t claims[16 + 2 * TRM_CLAIM_MARGIN];

    trm_cave_openings *cave_openings; /* NULL if nothing will grow */

    void *terrain_state, *decoration_state, *structure_state, *city_state;
    void *scratch;
};

/* Work is counted in Cortex-M3 instructions, as each piece of work estimates them. A stage starts
 * no new piece once the slice is spent, so a step costs at most TRM_SLICE and one piece. No piece
 * may cost more than 150,000. */
#define TRM_SLICE 60000

static inline void trm_spend(trm_world *world, int32_t instructions) {
    world->slice_left -= instructions;
}

static inline bool trm_slice_spent(const trm_world *world) {
    return world->slice_left <= 0;
}

/* For queries, which run to their end: while (!try(...)) trm_new_slice(world); */
static inline void trm_new_slice(trm_world *world) {
    world->slice_left = TRM_SLICE;
}

/* TRM_OK, or why a chunk cannot be asked for. */
trm_status trm_check_chunk(const trm_config *config, trm_dimension dimension, int32_t chunk_x,
                           int32_t chunk_z);

/* The blocks of one column of the chunk under way, from min_y up; x and z are 0 to 15. */
TRM_INLINE trm_block *trm_column(const trm_world *world, int32_t x, int32_t z) {
    TRM_ASSERT(x >= 0 && x < 16 && z >= 0 && z < 16);
    return &world->blocks[(ptrdiff_t)(z * 16 + x) * world->chunk.height];
}

/* Add to the chunk's lists; positions are the world's. A full list counts a cut. A block entity
 * replaces an earlier one in the same place. */
void trm_add_block_entity(trm_world *world, const trm_entity *entity);
void trm_add_entity(trm_world *world, const trm_entity *entity);

/* Keeps trees, lakes and plants off a rectangle of the world, ends included. */
void trm_claim(trm_world *world, int32_t x0, int32_t z0, int32_t x1, int32_t z1);
bool trm_is_claimed(const trm_world *world, int32_t x0, int32_t z0, int32_t x1, int32_t z1);

#endif
