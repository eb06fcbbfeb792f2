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

/* A family, and where it starts in classic and flat worlds. */
typedef struct trm_console_set {
    const trm_family *family;
    trm_structure_type first_type, last_type;
    /* The side in chunks of the cells that hold a site at most; 0 or NULL if there are none. */
    int32_t (*spacing)(const trm_config *config);
    bool (*site_in_cell)(const trm_world *world, int32_t cell_x, int32_t cell_z, trm_site *site);
    /* The sites of which a world has only a few, or NULL. Those outside `chunks` may be left out.
     * False when the slice ran out. */
    bool (*try_fixed_sites)(trm_world *world, const trm_area *chunks, trm_fixed_sites *fixed);
} trm_console_set;

extern const trm_family trm_villages, trm_strongholds, trm_mineshafts, trm_fortresses, trm_temples;
extern const trm_console_set trm_village_set, trm_stronghold_set, trm_mineshaft_set,
    trm_fortress_set, trm_temple_set;

/* The hooks of the console's catalogue, for one that adds to it. */
trm_answer trm_describe_console_set(const trm_world *world, uint16_t index, trm_set *set);
trm_type_traits trm_console_traits(const trm_world *world, trm_structure_type type);
const char *trm_describe_console_type(const trm_config *config, trm_structure_type type,
                                      trm_dimension *dimension);

/* Whether the world is sure to have one whole stronghold and a fortress. */
static inline bool trm_is_completable(const trm_config *config) {
    return config->edition == TRM_EDITION_CONSOLE &&
           (!config->terrain->modern || config->size <= TRM_SIZE_LARGE);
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

bool trm_try_stronghold_sites(trm_world *world, const trm_area *chunks, trm_fixed_sites *fixed);

/* The End's pillars, arrival platform and exit portal. */
bool trm_try_end_fixtures(trm_world *world, trm_build_progress *progress);

/* The last of them alone: in a modern world the others are decoration. */
bool trm_try_exit_portal(trm_world *world, trm_build_progress *progress);

#endif
