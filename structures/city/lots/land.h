/* What the plan of a city knows about any chunk, near or far.
 *
 * Each try_ function is a pure function of seed and position, and false when the slice ran out.
 * Answers are cached by tiles of 4x4 chunks, and the TRM_LAND_TILES used last stay: a scan over
 * fewer may start again in the next slice, and gets further. A chunk that is not cached costs about
 * 30,000 instructions, and 120,000 far from the last one. Beyond the border is dry, empty land. */
#ifndef TRM_CITY_LAND_H
#define TRM_CITY_LAND_H

#include "structures/city/lots/lot.h"

#define TRM_LAND_TILES 64
#define TRM_EASING_REACH 15 /* how far from a city the land is bent toward it */
#define TRM_FULL_DENSITY 15
#define TRM_TRANSIT_BYTES 768

typedef struct trm_land trm_land;

/* What cities keep in the arena from chunk to chunk. */
typedef struct trm_city_state {
    trm_land *land;
    void *transit; /* TRM_TRANSIT_BYTES for each bank, cleared at trm_open */
    int32_t transit_banks;
} trm_city_state;

static inline trm_city_state *trm_cities_of(const trm_world *world) {
    return world->city_state;
}

static inline bool trm_is_in_world(const trm_world *world, int32_t chunk_x, int32_t chunk_z) {
    const int32_t size = world->config.size;
    return (uint32_t)chunk_x + (uint32_t)size / 2 < (uint32_t)size &&
           (uint32_t)chunk_z + (uint32_t)size / 2 < (uint32_t)size;
}

/* Well-mixed bits of the seed, a place and a purpose. The seeder knows only a signed seed of 48
 * bits, so what that leaves over is added. */
TRM_INLINE uint32_t trm_city_bits(const trm_world *world, int32_t x, int32_t z, uint32_t salt) {
    const uint32_t rest = ((uint32_t)((uint64_t)world->config.seed >> 32) + 0x8000) & 0xFFFF0000;
    uint32_t bits = rest + (uint32_t)z * UINT32_C(0x9E3779B1) + salt * UINT32_C(0x632BE5AB) +
                    (uint32_t)world->seeder.z_factor;
    bits = (bits ^ bits >> 15) * UINT32_C(0x85EBCA6B) + (uint32_t)world->seeder.x_factor;
    bits = ((bits ^ bits >> 13) + (uint32_t)x) * UINT32_C(0x7FEB352D);
    bits = (bits ^ bits >> 15) * UINT32_C(0x846CA68B);
    return bits ^ bits >> 16;
}

/* From `least` to `most`, by the highest of well-mixed bits. */
static inline int32_t trm_city_between(uint32_t bits, int32_t least, int32_t most) {
    return least + (int32_t)((uint64_t)bits * (uint32_t)(most - least + 1) >> 32);
}

/* NULL while the arena only counts. */
trm_land *trm_reserve_land(trm_arena *arena);

typedef struct trm_city_survey {
    int8_t level;    /* TRM_NO_STOREY outside cities */
    uint8_t density; /* the city factor, up to TRM_FULL_DENSITY for 1 */
    bool desert;
} trm_city_survey;

bool trm_try_city_survey(trm_world *world, int32_t chunk_x, int32_t chunk_z,
                         trm_city_survey *survey);

/* The level of a city chunk, or TRM_NO_STOREY for any other. */
bool trm_try_city_level(trm_world *world, int32_t chunk_x, int32_t chunk_z, int32_t *level);

/* Whether a chunk's middle is ocean, river or beach, or lies under the sea. */
bool trm_try_is_water(trm_world *world, int32_t chunk_x, int32_t chunk_z, bool *water);

/* Whether a chunk is left to a village, a temple or a portal room. It is never city, and nothing
 * should be built on its surface. This needs no terrain, so it is cheaper than the two above. */
bool trm_try_is_kept_clear(trm_world *world, int32_t chunk_x, int32_t chunk_z, bool *kept);

/* The box of a portal room that may reach into a chunk. */
bool trm_try_portal_room(trm_world *world, int32_t chunk_x, int32_t chunk_z, trm_box *room,
                         bool *found);

/* A chunk's whole plan. It asks transit what that needs of the chunk and those beside it. */
bool trm_try_lot(trm_world *world, int32_t chunk_x, int32_t chunk_z, trm_lot *lot);

#endif
