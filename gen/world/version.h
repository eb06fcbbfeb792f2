/* What a configuration points at. A version of the generator is one const trm_terrain; structures
 * and cities reach the core through the two structs after it. */
#ifndef TRM_VERSION_H
#define TRM_VERSION_H

#include "gen/biome/biome.h"
#include "gen/block/palette.h"
#include "gen/world/adapter.h"

/* One slice of a pass; true when the pass is done. world->progress is 0 in its first slice. */
typedef bool trm_stage_step(trm_world *world);

#define TRM_IN_OVERWORLD (1 << TRM_OVERWORLD)
#define TRM_IN_NETHER (1 << TRM_NETHER)
#define TRM_IN_END (1 << TRM_END)
#define TRM_EVERYWHERE (TRM_IN_OVERWORLD | TRM_IN_NETHER | TRM_IN_END)

/* A list of passes ends with one that has no step. */
typedef struct trm_pass {
    trm_stage_step *step;
    uint8_t stage;      /* a trm_stage */
    uint8_t dimensions; /* a bit for each that it runs in */
} trm_pass;

/* Divides the arena for a module and, unless the arena is only counting, clears its state. */
typedef void trm_reserve(trm_world *world, trm_arena *arena);

/* How the overworld's biomes are placed. */
typedef enum trm_biome_source {
    TRM_FIXED_BIOME,
    TRM_BIOME_LAYERS,
    TRM_MULTI_NOISE
} trm_biome_source;

typedef struct trm_layer_stack trm_layer_stack;
typedef struct trm_spawn_search trm_spawn_search;

/* Where versions differ in what the shared code does. Zero is what 1.6.4 does. */
typedef struct trm_version_rules {
    /* Unless it is 0, a wider world has a Nether and an End as wide, and no guaranteed starts. */
    int32_t largest_console_size;
    uint8_t
        types_left_out;   /* a bit for each of the console's structures that starts only by force */
    uint8_t village_size; /* the game's parameter, 0 or 1 */
    uint8_t village_spacing; /* unless it is 0, the same at any world size */
    bool lacks_java_strongholds;
    bool has_aquifers;
    bool amplified;
} trm_version_rules;

/* The try_ hooks answer for the overworld, anywhere. They return false when the slice ran out
 * first: end the slice and ask again. A call that follows trm_new_slice always gets further. */
struct trm_terrain {
    const char *name;
    int32_t min_y, height, sea_level; /* of the overworld; without a sea, sea_level is min_y */
    int32_t other_height;             /* of the Nether and the End, from y 0 */
    const trm_palette *palette;
    uint16_t fixed_block_count; /* of those, the bytes that an open palette keeps */
    uint8_t biome_source;       /* a trm_biome_source */
    uint8_t fixed_biome;
    trm_biome_table biomes;
    const trm_layer_stack *layers; /* with TRM_BIOME_LAYERS */
    trm_version_rules rules;
    trm_reserve *reserve;
    const trm_pass *passes;
    uint8_t (*biome_at)(const trm_world *world, trm_dimension dimension, int32_t x, int32_t z);
    /* The biome of a 4x4 cell, before the final zoom. Cells are made in aligned tiles of 16x16, of
     * which the smallest arena keeps 2x2: search a wide area tile by tile. */
    bool (*try_cell_biome)(trm_world *world, int32_t cell_x, int32_t cell_z, uint8_t *biome);
    /* With TRM_BIOME_LAYERS, such a tile in rows of z, until the next call; NULL is false. */
    const uint8_t *(*try_biome_tile)(trm_world *world, int32_t tile_x, int32_t tile_z);
    bool (*try_biome)(trm_world *world, int32_t x, int32_t z, uint8_t *biome);
    /* As trm_ground_at, in any dimension; min_y where there is no ground. */
    bool (*try_ground)(trm_world *world, trm_dimension dimension, int32_t x, int32_t z, int32_t *y);
    /* In the overworld, the y above the ground and any water on it. NULL where that is always the
     * sea's level. */
    bool (*try_waterline)(trm_world *world, int32_t x, int32_t z, int32_t *y);
    bool (*try_spawn_point)(trm_world *world, trm_spawn_search *search); /* NULL for 1.6.4's */
};

static inline bool trm_has_sea(const trm_terrain *terrain) {
    return terrain->sea_level > terrain->min_y;
}

typedef struct trm_catalogue trm_catalogue;

/* The numbers of a pack's blocks that the table lacks: trm_mod_state_named and its kin. */
typedef struct trm_mod_states {
    trm_state (*named)(const trm_pack *pack, const char *name);
    const char *(*name)(const trm_pack *pack, trm_state state);
    trm_block_kind (*kind)(const trm_pack *pack, trm_state state);
} trm_mod_states;

struct trm_structures {
    const trm_catalogue *catalogue;
    trm_reserve *reserve;
    /* Checks the configuration's rules at trm_open. */
    trm_status (*check)(const trm_config *config);
    const trm_pass *passes;
    const trm_adapter *adapter; /* for modern terrain; or NULL */
    /* A type's name and dimension; NULL past the last. */
    const char *(*describe_type)(const trm_config *config, trm_structure_type type,
                                 trm_dimension *dimension);
    const trm_mod_states *mod_states; /* NULL if it reads no pack */
};

static inline const trm_mod_states *trm_mod_states_of(const trm_config *config) {
    return config->pack && config->structures ? config->structures->mod_states : NULL;
}

struct trm_city_builder {
    const char *(*check)(const trm_city_profile *profile);
    trm_reserve *reserve;
    const trm_pass *passes;
    int32_t level_ground; /* the y above the lowest streets, to which a flat world is raised */
};

#endif
