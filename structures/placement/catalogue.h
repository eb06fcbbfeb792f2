/* The catalogue of a world: its types of structure, and the sets that start them. The console's is
 * read from ROM; the game's, and either with a pack over it, from a registry in the arena. */
#ifndef TRM_CATALOGUE_H
#define TRM_CATALOGUE_H

#include "structures/piece/family.h"

#define TRM_NOT_IN_PACK UINT16_MAX

/* The monsters that appear in a structure instead of the biome's. */
typedef struct trm_spawn_override {
    const trm_spawn *spawns;
    uint8_t count;
    bool applies;
    bool whole_box; /* in the box around all pieces, not only in the pieces */
} trm_spawn_override;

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
    const trm_biome_entry *biomes;         /* unless it is in the pack, which then has them */
    const trm_family *family;              /* NULL if nothing can be built */
    const struct trm_blueprint *blueprint; /* of a jigsaw structure that is not the pack's */
    trm_spawn_override monsters;
    uint8_t step;       /* a trm_decoration_step */
    uint8_t anchoring;  /* a trm_anchoring */
    uint8_t adaptation; /* a trm_adaptation */
    uint8_t style;
    bool buried;        /* trees and lakes may be above it */
    bool clears_cities; /* they leave room for all that its set starts */

    /* A registry fills in the rest. */
    uint8_t dimensions; /* a bit for each */
    bool has_biomes;
    bool is_packed;   /* a jigsaw structure of the pack */
    uint16_t in_pack; /* its index there, or TRM_NOT_IN_PACK */
    uint16_t home;    /* the set that builds it when it is forced */
} trm_type_record;

typedef struct trm_member {
    uint16_t type; /* TRM_ANY_STRUCTURE for one that never starts */
    int32_t weight;
} trm_member;

#define TRM_MEMBERS(...)                                                                           \
    .members = (const trm_member[]){__VA_ARGS__},                                                  \
    .member_count = TRM_COUNT(((const trm_member[]){__VA_ARGS__}))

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
    const trm_biome_entry *preferred; /* of rings, unless the set is the pack's */
    const char *excluded; /* no site lies within `excluded_chunks` of this set's; or NULL */
    int32_t salt;
    uint16_t spacing, separation;
    uint16_t ring_distance, ring_spread, ring_count;
    uint8_t spread;              /* a trm_spread_type */
    uint8_t frequency_reduction; /* a trm_frequency_reduction */
    uint8_t excluded_chunks;
} trm_placement;

typedef struct trm_rings trm_rings;
typedef struct trm_siting trm_siting;

typedef struct trm_set_record {
    trm_placement placement;
    const char *name;
    const trm_member *members;
    const trm_siting *siting; /* for a set with rules of its own, in place of a placement */
    uint16_t member_count;

    /* A registry fills in the rest for a set with a placement. */
    uint16_t guaranteed;          /* the type that a completable world is sure to have from it, or
                                     TRM_ANY_STRUCTURE */
    uint8_t reach[TRM_END + 1];   /* by dimension */
    uint8_t dimensions, adapting; /* a bit for each dimension */
    uint16_t in_pack;
    uint32_t rank, excluded_rank; /* sets are built by rising rank; the second is 0 for none */
    trm_rings *rings;             /* or NULL */
} trm_set_record;

typedef struct trm_build_progress trm_build_progress;

struct trm_catalogue {
    const trm_type_record *types;
    const trm_set_record *sets; /* in the order of building */
    uint16_t type_count, set_count;
    bool yields_to_packs; /* a pack's structure replaces the type of its name */
    /* Builds what a dimension has besides starts. False when the slice ran out. */
    bool (*try_fixtures)(trm_world *world, trm_build_progress *progress);
    size_t own_bytes; /* for its sets, cleared at trm_open */
};

static inline trm_dimension trm_first_dimension(uint8_t dimensions) {
    if (dimensions & TRM_IN_OVERWORLD)
        return TRM_OVERWORLD;
    return dimensions & TRM_IN_NETHER ? TRM_NETHER : TRM_END;
}

/* The other name of a type that the game has renamed, or NULL. */
const char *trm_other_type_name(const char *name);

#endif
