/* The places that cities leave to other structures. */
#ifndef TRM_CITY_CLEARINGS_H
#define TRM_CITY_CLEARINGS_H

#include "structures/city/lots/land.h"
#include "structures/placement/sites.h"

#define TRM_KNOWN_CLEARINGS 12

/* What a site needs. Laying it out again would be dear, and its plan may not stay cached. */
typedef struct trm_clearing {
    trm_site site;
    int16_t x0, y0, z0, x1, y1, z1; /* from the corner of the site's chunk; x0 > x1 if nothing */
    uint16_t set;
    bool known, is_portal_room;
} trm_clearing;

typedef struct trm_clearings {
    trm_clearing known[TRM_KNOWN_CLEARINGS];
    uint8_t oldest;

    /* The search under way. */
    bool searching, walking, has_site;
    uint8_t wanted;
    uint16_t set;
    trm_site tile, site;
    trm_site_walk walk;

    /* What it has found. */
    uint16_t chunks; /* a bit for each of the tile, z * 4 + x */
    bool has_portal_room;
    trm_box portal_room;
} trm_clearings;

/* Searches a tile of 4x4 chunks. False when the slice ran out. */
bool trm_try_find_clearings(trm_world *world, trm_clearings *search, trm_site tile);

#endif
