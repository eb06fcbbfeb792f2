/* Structure sets as Java Edition 1.21.1 has them: what they keep in the arena, and their parts. */
#ifndef TRM_SETS_H
#define TRM_SETS_H

#include "structures/sets/registry.h"

#define TRM_OVERWORLD_BIOMES (TRM_IN(NETHER_WASTES) - 1)
#define TRM_NETHER_BIOMES (TRM_IN(THE_END) - TRM_IN(NETHER_WASTES))

/* The largest jigsaw structure, and room beside it for a few small plans. */
#define TRM_SETS_POOL_RECORDS (2 * TRM_MAX_JIGSAW_PIECES + 64)

/* A set may keep away from one that keeps away from a third, and so on this far. */
#define TRM_MAX_EXCLUSIONS 3

extern const trm_biome_set trm_monument_surroundings;
extern const trm_family trm_modern_mineshafts, trm_modern_temples;

/* What sets ask of a terrain. Both are false when the slice ran out. */
typedef struct trm_terrain_probe {
    /* The biomes of the 4x4x4 cells from a block up to `top`. */
    bool (*try_biomes)(trm_world *world, trm_dimension dimension, trm_position block, int32_t top,
                       trm_biome_set *biomes);
    /* Bit n is set where the bare terrain has rock n blocks above `foot`, whose y divides by 8. */
    bool (*try_rock)(trm_world *world, trm_dimension dimension, trm_position foot, uint8_t *rock);
} trm_terrain_probe;

/* The search for a start's anchor. */
typedef struct trm_anchor_search {
    trm_area corners;
    int32_t phase, cursor;
    int32_t height;    /* the lowest corner so far, or the size of a ruined portal */
    uint8_t setting;   /* how that lies */
    bool hollow;       /* the block above is air; a portal lies in a pocket */
    uint8_t filled[4]; /* eight blocks of each corner */
} trm_anchor_search;

/* A layout's set_phase. */
enum {
    TRM_CHOICE_BEGIN,
    TRM_CHOICE_NEIGHBOURS,
    TRM_CHOICE_DRAW,
    TRM_CHOICE_SCREEN,
    TRM_CHOICE_ANCHOR,
    TRM_CHOICE_JUDGE,
    TRM_CHOICE_GROW,
    TRM_CHOICE_JUDGE_LATE,
    TRM_CHOICE_MADE
};

/* The choice of a structure at the site that is being laid out. */
typedef struct trm_structure_choice {
    trm_random random;
    int64_t weight_left;
    bool is_certain; /* forced or guaranteed */
    trm_anchor_search anchor;
    trm_site_walk neighbours[TRM_MAX_EXCLUSIONS];
    int32_t neighbour_depth;
} trm_structure_choice;

struct trm_sets_state {
    trm_registry registry;
    const trm_terrain_probe *probe;
    trm_assembler *assembler;
    trm_structure_choice choice;
};

static inline trm_sets_state *trm_sets_of(const trm_world *world) {
    return trm_structures_of(world)->sets;
}

static inline const trm_type_record *trm_record_of(const trm_world *world, uint16_t type) {
    return &trm_sets_of(world)->registry.types[type];
}

/* The framework's memory, and the sets' own. */
void trm_reserve_sets(trm_world *world, trm_arena *arena, const trm_catalogue *catalogue,
                      const trm_terrain_probe *probe);

/* The hooks of a catalogue. */
trm_answer trm_describe_listed_set(const trm_world *world, uint16_t index, trm_set *set);
trm_type_traits trm_listed_traits(const trm_world *world, trm_structure_type type);
const char *trm_describe_listed_type(const trm_config *config, trm_structure_type type,
                                     trm_dimension *dimension);

/* A set as the framework walks it. */
trm_set trm_set_of_record(const trm_set_record *record, trm_dimension dimension);

/* The hooks of their trm_siting. */
bool trm_spread_site(const trm_world *world, const trm_set *set, trm_site cell, trm_site *site);
trm_answer trm_next_rare_site(trm_world *world, const trm_set *set, const trm_area *chunks,
                              size_t *cursor, trm_site *site);
bool trm_choose_and_grow(const trm_set *set, trm_growth *layout);

/* Whether a site is too near one of the set that this one keeps away from. choice->neighbour_depth
 * is 0 before the first call. */
trm_answer trm_is_excluded(trm_world *world, const trm_set *set, trm_site site);

#endif
