/* The console's families, and what their layouts and their drawings have to agree on. */
#ifndef TRM_CONSOLE_H
#define TRM_CONSOLE_H

#include "structures/piece/biome_search.h"
#include "structures/placement/structure_state.h"

#define TRM_MAX_FIXED_SITES 3

typedef struct trm_fixed_sites {
    trm_site sites[TRM_MAX_FIXED_SITES];
    int32_t count;
} trm_fixed_sites;

extern const trm_catalogue trm_console_catalogue;
extern const trm_family trm_villages, trm_strongholds, trm_mineshafts, trm_fortresses, trm_temples;
extern const trm_siting trm_village_siting, trm_stronghold_siting, trm_mineshaft_siting,
    trm_fortress_siting, trm_temple_siting;

/* In chunks from a start, claimed ground included. */
enum {
    TRM_VILLAGE_REACH = 11,
    TRM_STRONGHOLD_REACH = 8,
    TRM_MINESHAFT_REACH = 7,
    TRM_FORTRESS_REACH = 9,
    TRM_TEMPLE_REACH = 2
};

/* The `lay_out` of all those sitings. */
bool trm_lay_out_console_start(const trm_set *set, trm_growth *layout);

/* The column whose biome decides whether a site has a start. */
static inline trm_position trm_console_anchor(trm_site site) {
    return (trm_position){site.x * 16 + 8, 0, site.z * 16 + 8};
}

static inline bool trm_suits_console_type(const trm_world *world, trm_structure_type type,
                                          uint8_t biome) {
    return trm_biome_is_listed(trm_world_biome(world, biome), trm_record_of(world, type)->biomes);
}

static inline bool trm_is_left_out(const trm_config *config, trm_structure_type type) {
    return config->terrain->rules.types_left_out >> type & 1;
}

/* Whether the world is sure to have one whole stronghold and a fortress. */
static inline bool trm_is_completable(const trm_config *config) {
    return trm_has_console_bounds(config);
}

trm_site trm_guaranteed_fortress_site(const trm_world *world);

/* A point on the console's ring of strongholds. */
trm_site trm_draw_stronghold_centre(const trm_world *world, trm_random *random, uint32_t angle);
trm_site trm_keep_stronghold_inside(const trm_world *world, trm_site site);

static inline bool trm_is_console(const trm_config *config) {
    return config->edition == TRM_EDITION_CONSOLE;
}

/* Medium and large worlds place some structures as Java does. */
static inline bool trm_is_roomy(const trm_config *config) {
    return !trm_is_console(config) || config->size >= TRM_SIZE_MEDIUM;
}

/* The search for the strongholds' sites, which is made once. The catalogue's own state starts with
 * it. */
typedef struct trm_stronghold_search {
    trm_random random;
    trm_biome_search biomes;
    trm_fixed_sites found;
    trm_site centre;
    uint32_t angle; /* in 2^32nds of a turn */
    int32_t tries;
    bool begun, searching;
} trm_stronghold_search;

trm_answer trm_next_stronghold_site(trm_world *world, const trm_set *set, const trm_area *chunks,
                                    size_t *cursor, trm_site *site);

/* The End's pillars, arrival platform and exit portal. */
bool trm_try_end_fixtures(trm_world *world, trm_build_progress *progress);

/* The last of them alone: in a modern world the others are decoration. */
bool trm_try_exit_portal(trm_world *world, trm_build_progress *progress);

#endif
