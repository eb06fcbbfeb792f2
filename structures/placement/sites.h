/* Walks the chunks in which a set may start: the forced ones, the grid's, then the fixed. Two
 * sites come in the same order whatever the area, so overlapping structures agree across chunks;
 * and the fixed, which a world needs whole, are built last. */
#ifndef TRM_SITES_H
#define TRM_SITES_H

#include "structures/placement/catalogue.h"

typedef struct trm_set trm_set;

/* What sets of one sort do. */
struct trm_siting {
    /* NULL if that is the placement's, or there is no grid. */
    int32_t (*spacing)(const trm_config *config);
    bool (*site_in_cell)(const trm_world *world, const trm_set *set, trm_site cell, trm_site *site);
    /* The next of the sites of which a world has only a few; `cursor` starts at 0. Those outside
     * `chunks` may be left out. NULL if there are none. */
    trm_answer (*next_fixed_site)(trm_world *world, const trm_set *set, const trm_area *chunks,
                                  size_t *cursor, trm_site *site);
    /* Chooses the plan's type and family, and lets that grow it; true when it is finished. */
    bool (*lay_out)(const trm_set *set, trm_growth *layout);
};

/* Structures that share their sites, in one dimension. */
struct trm_set {
    const trm_siting *siting;
    const trm_set_record *data;
    uint16_t spacing;  /* the side in chunks of the cells that hold a site at most, or 0 */
    uint8_t reach;     /* in chunks from a site, claimed ground included */
    uint8_t dimension; /* a trm_dimension */
    bool adapts;       /* the terrain gives way to one of its structures */
};

typedef enum trm_site_source {
    TRM_FROM_RULES,
    TRM_FROM_GRID,
    TRM_FROM_FIXED,
    TRM_FROM_NOWHERE
} trm_site_source;

typedef struct trm_site_walk {
    trm_set set;
    trm_area chunks, cells;
    trm_site_source source;
    int32_t cell_x, cell_z;
    size_t index;
    uint16_t forced[16]; /* a bit for each chunk, modulo 16, in which it has seen a forced start */
} trm_site_walk;

/* The search for the first rule that forces a start in one site. None before `next` does. */
typedef struct trm_forced_search {
    const trm_set_record *set;
    trm_site site;
    size_t next;
    uint8_t dimension;
} trm_forced_search;

/* A set as it is walked in one dimension. */
trm_set trm_set_of_record(const trm_world *world, const trm_set_record *record,
                          trm_dimension dimension);

bool trm_set_has(const trm_world *world, const trm_set *set, trm_structure_type type);

void trm_begin_walk(trm_site_walk *walk, const trm_set *set, const trm_area *chunks);
trm_answer trm_next_site(trm_world *world, trm_site_walk *walk, trm_site *site);

/* Whether the seed itself has a site in this chunk. */
trm_answer trm_is_natural(trm_world *world, const trm_set *set, trm_site site);

/* The first rule that forces a start of the set there, or NULL. False when the slice ran out. */
bool trm_try_forced_at(trm_world *world, const trm_set *set, trm_site site,
                       const trm_forced_start **forced);

/* The site of the game's grids: in the cell, and 8 chunks from its eastern and southern side. */
trm_site trm_grid_site(const trm_world *world, int32_t cell_x, int32_t cell_z, int32_t spacing,
                       uint32_t salt);

/* The game's nextDouble() in 2^32nds. */
static inline uint32_t trm_draw_fraction(trm_random *random) {
    return (uint32_t)(trm_random_double(random) >> 21);
}

/* The chunk at an angle in 2^32nds of a turn, and a distance with so many fraction bits. */
trm_site trm_site_on_ring(uint32_t angle, int32_t distance, int32_t bits);

#endif
