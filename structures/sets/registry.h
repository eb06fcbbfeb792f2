/* The structure types and sets of a world: the built-in ones, with a pack's over them. They are
 * resolved into the arena when the world is opened. */
#ifndef TRM_REGISTRY_H
#define TRM_REGISTRY_H

#include "gen/biome/modern_biome_ids.h"
#include "structures/jigsaw/jigsaw.h"
#include "structures/placement/structure_state.h"

/* The types that modern worlds add to the console's. */
typedef enum trm_modern_type {
    TRM_ANCIENT_CITY = TRM_CONSOLE_TYPES,
    TRM_BASTION,
    TRM_BURIED_TREASURE,
    TRM_END_CITY,
    TRM_IGLOO,
    TRM_MANSION,
    TRM_MESA_MINESHAFT,
    TRM_MONUMENT,
    TRM_NETHER_FOSSIL,
    TRM_COLD_RUIN,
    TRM_WARM_RUIN,
    TRM_OUTPOST,
    TRM_RUINED_PORTAL,
    TRM_DESERT_PORTAL,
    TRM_JUNGLE_PORTAL,
    TRM_SWAMP_PORTAL,
    TRM_MOUNTAIN_PORTAL,
    TRM_OCEAN_PORTAL,
    TRM_NETHER_PORTAL_RUIN,
    TRM_SHIPWRECK,
    TRM_BEACHED_SHIPWRECK,
    TRM_TRAIL_RUINS,
    TRM_TRIAL_CHAMBERS,
    TRM_DESERT_VILLAGE,
    TRM_SAVANNA_VILLAGE,
    TRM_SNOWY_VILLAGE,
    TRM_TAIGA_VILLAGE,
    TRM_MODERN_TYPES
} trm_modern_type;

#define TRM_MODERN_SETS 20
#define TRM_NOT_IN_PACK UINT16_MAX

/* The steps of the game's decoration that have structures; they are built in this order. */
enum { TRM_STEP_UNDERGROUND = 3, TRM_STEP_SURFACE = 4, TRM_STEP_LATE = 7 };

/* Where the game judges a start's biome, and what else it asks of the place. */
typedef enum trm_anchoring {
    TRM_AT_FIRST_PIECE, /* jigsaw structures */
    TRM_AT_SURFACE,     /* in the chunk's middle */
    TRM_AT_SEA_BED,
    TRM_AT_PYRAMID, /* on the surface, if no corner is below the sea */
    TRM_AT_JUNGLE_TEMPLE,
    TRM_AT_MONUMENT,    /* on the sea bed, with only water around */
    TRM_AT_HIGH_CORNER, /* the lowest of four columns, if it is high enough */
    TRM_AT_STRONGHOLD,
    TRM_AT_FORTRESS,
    TRM_AT_MINE_ROOM, /* known only after the layout */
    TRM_AT_CAVE_FLOOR,
    TRM_AT_PORTAL /* by the style */
} trm_anchoring;

typedef struct trm_type_record {
    const char *name;
    trm_biome_set biomes;           /* in a classic world, a bit for each classic id */
    const trm_family *family;       /* its design is this, */
    const trm_blueprint *blueprint; /* or this, or the pack's */
    trm_spawn_override monsters;
    uint8_t step;
    uint8_t anchoring;  /* a trm_anchoring */
    uint8_t adaptation; /* a trm_adaptation */
    uint8_t style;
    bool buried; /* trees and lakes may be above it */

    /* The rest is filled in for a world. */
    uint8_t dimensions; /* a bit for each */
    bool is_packed;     /* a jigsaw structure of the pack */
    uint16_t in_pack;   /* its index there, or TRM_NOT_IN_PACK */
    uint16_t home;      /* the set that builds it when it is forced */
} trm_type_record;

typedef struct trm_member {
    uint16_t type; /* TRM_ANY_STRUCTURE for one that never starts */
    bool tried;    /* at the site that is being laid out */
    int32_t weight;
} trm_member;

typedef enum trm_spread_type {
    TRM_LINEAR,
    TRM_TRIANGULAR,
    TRM_RINGS,
    TRM_NOT_SPREAD
} trm_spread_type;

/* The game's frequency reduction methods, and what `chance` is for each. */
typedef enum trm_frequency_reduction {
    TRM_REDUCE_NOT,
    TRM_REDUCE_DEFAULT,  /* of 2^24 */
    TRM_REDUCE_LEGACY_1, /* one in so many */
    TRM_REDUCE_LEGACY_2, /* of 2^24 */
    TRM_REDUCE_LEGACY_3  /* of 2^53 */
} trm_frequency_reduction;

typedef struct trm_placement {
    uint64_t chance;
    trm_biome_set preferred; /* of rings */
    const char *excluded;    /* no site lies within `excluded_chunks` of this set's; or NULL */
    int32_t salt;
    uint16_t spacing, separation;
    uint16_t ring_distance, ring_spread, ring_count;
    uint8_t spread;              /* a trm_spread_type */
    uint8_t frequency_reduction; /* a trm_frequency_reduction */
    uint8_t excluded_chunks;
} trm_placement;

typedef struct trm_built_in_set {
    const char *name;
    trm_placement placement;
    struct {
        uint8_t type, weight;
    } members[7];
} trm_built_in_set;

extern const trm_type_record trm_built_in_types[TRM_MODERN_TYPES];
extern const trm_built_in_set trm_built_in_sets[TRM_MODERN_SETS];

typedef struct trm_rings trm_rings;

typedef struct trm_set_record {
    trm_placement placement;
    const char *name;
    const struct trm_set_record *excluded;
    trm_member *members;
    trm_rings *rings; /* or NULL */
    uint16_t member_count;
    uint16_t guaranteed; /* the type that the world is sure to have from it, or TRM_ANY_STRUCTURE */
    uint8_t reach[TRM_END + 1];   /* by dimension */
    uint8_t dimensions, adapting; /* a bit for each dimension */
    uint8_t step;
} trm_set_record;

typedef struct trm_registry {
    trm_type_record *types;
    trm_set_record *sets; /* in the order of building; the last has the types that no other has */
    uint16_t type_count, set_count;
} trm_registry;

/* A type as it is in a configuration, without a pack's monsters; false past the last. In a classic
 * world the console's types are empty records. */
bool trm_resolve_type(const trm_config *config, int32_t type, trm_type_record *record);

uint16_t trm_count_types(const trm_config *config);

/* The type of a pack's structure, or TRM_ANY_STRUCTURE if the world leaves it to the console. */
uint16_t trm_type_of_packed(const trm_config *config, int32_t structure);

static inline trm_dimension trm_first_dimension(uint8_t dimensions) {
    if (dimensions & 1 << TRM_OVERWORLD)
        return TRM_OVERWORLD;
    return dimensions & 1 << TRM_NETHER ? TRM_NETHER : TRM_END;
}

/* `registry` is NULL while the arena only counts. */
void trm_reserve_registry(trm_registry *registry, trm_arena *arena, const trm_config *config);

#endif
