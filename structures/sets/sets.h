/* Structure sets as Java Edition 1.21.1 has them: what they keep in the arena, and their parts. */
#ifndef TRM_SETS_H
#define TRM_SETS_H

#include "structures/sets/registry.h"

/* A set may keep away from one that keeps away from a third, and so on this far. */
#define TRM_MAX_EXCLUSIONS 3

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
    const trm_terrain_probe *probe;
    trm_assembler *assembler;
    trm_structure_choice choice;
    bool tried[]; /* of the members of the set at that site */
};

static inline trm_sets_state *trm_sets_of(const trm_world *world) {
    return trm_structures_of(world)->sets;
}

/* Whether a type may start in any of some biomes. */
bool trm_type_suits(const trm_world *world, uint16_t type, const trm_biome_set *biomes);

/* The framework's memory, and the sets' own. */
void trm_reserve_sets(trm_world *world, trm_arena *arena, const trm_terrain_probe *probe);

/* The hook of trm_structures. */
const char *trm_describe_listed_type(const trm_config *config, trm_structure_type type,
                                     trm_dimension *dimension);

/* What sets with a placement do, and its hooks. */
extern const trm_siting trm_placement_siting;
bool trm_spread_site(const trm_world *world, const trm_set *set, trm_site cell, trm_site *site);
trm_answer trm_next_rare_site(trm_world *world, const trm_set *set, const trm_area *chunks,
                              size_t *cursor, trm_site *site);
bool trm_choose_and_grow(const trm_set *set, trm_growth *layout);

/* Whether a site is too near one of the set that this one keeps away from. choice->neighbour_depth
 * is 0 before the first call. */
trm_answer trm_is_excluded(trm_world *world, const trm_set *set, trm_site site);

#endif
