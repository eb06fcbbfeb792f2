#include "structures/sets/rings.h"

#include "structures/console/console.h"
#include "structures/pack/pack.h"
#include "structures/sets/sets.h"

#define RING_SEARCH_CELLS 28 /* on each side of the point */
#define RING_SEARCH_SIDE (2 * RING_SEARCH_CELLS + 1)
#define RING_SEARCH_CHUNKS (RING_SEARCH_CELLS / 4)
#define RING_DISTANCE_BITS 15
#define RING_FARTHEST 60000 /* in chunks: beyond the corners of any world */
#define RING_NOWHERE INT16_MIN
#define RING_PROMISE_TRIES 30

#define RING_SEARCH_COST 1000
#define RING_CELL_COST 150
#define GUARANTEED_SITE_COST 600
#define RING_POINT_COST 1000
#define RING_SITE_TEST_COST 12

typedef struct ring_point {
    int16_t x, z;
    uint8_t ring;
    uint8_t move; /* 0 until it is known; then 8 + the chunks in x, and in z, a nibble each */
} ring_point;

struct trm_rings {
    trm_random random;
    uint64_t angle; /* in 2^64ths of a turn */
    int32_t drawn, ring, ring_size, in_ring;

    const ring_point *searched; /* or NULL */
    trm_random search_random;
    int32_t cell, suitable, chosen;
    ring_point points[];
};

size_t trm_ring_bytes(int32_t count) {
    const size_t bytes = sizeof(trm_rings) + (size_t)trm_max(count, 1) * sizeof(ring_point);
    return (bytes + TRM_ARENA_ALIGNMENT - 1) / TRM_ARENA_ALIGNMENT * TRM_ARENA_ALIGNMENT;
}

static ring_point point_at(uint64_t angle, int64_t distance, int32_t ring) {
    ring_point point = {RING_NOWHERE, RING_NOWHERE, (uint8_t)ring, 0};
    if (distance > (int64_t)RING_FARTHEST << RING_DISTANCE_BITS)
        return point;
    const trm_site site =
        trm_site_on_ring((uint32_t)(angle >> 32), (int32_t)distance, RING_DISTANCE_BITS);
    if (trm_max(trm_abs(site.x), trm_abs(site.z)) <= INT16_MAX)
        point = (ring_point){(int16_t)site.x, (int16_t)site.z, (uint8_t)ring, 0};
    return point;
}

static void draw_ring_point(trm_rings *rings, const trm_placement *placement) {
    /* 4 + 6 * ring + (fraction - 1/2) * 5/2 distances, in 2^-34ths. */
    const int64_t distances =
        ((int64_t)(11 + 24 * rings->ring) << 32) + 10 * (int64_t)trm_draw_fraction(&rings->random);
    trm_random_long(&rings->random); /* seeds the point's search */
    rings->points[rings->drawn] =
        point_at(rings->angle, distances * placement->ring_distance >> (34 - RING_DISTANCE_BITS),
                 rings->ring);
    rings->angle += UINT64_MAX / (uint32_t)rings->ring_size;
    if (++rings->in_ring == rings->ring_size) {
        rings->ring++;
        rings->in_ring = 0;
        rings->ring_size += 2 * rings->ring_size / (rings->ring + 1);
        rings->ring_size = trm_min(rings->ring_size, placement->ring_count - rings->drawn);
        rings->angle += trm_random_double(&rings->random) << 11;
    }
    rings->drawn++;
}

static void begin_rings(const trm_world *world, trm_rings *rings, const trm_placement *placement) {
    if (rings->ring_size > 0)
        return;
    rings->random = trm_random_from(world->seeder.seed);
    rings->angle = trm_random_double(&rings->random) << 11;
    rings->ring_size = trm_max(placement->ring_spread, 1);
}

/* Each point takes four draws, and each ring two. */
static void begin_ring_search(trm_world *world, trm_rings *rings, const ring_point *point) {
    trm_random random = trm_random_from(world->seeder.seed);
    const trm_leap leap =
        trm_leap_of((uint32_t)(4 * (point - rings->points + 1) + 2 * (ptrdiff_t)point->ring));
    trm_random_leap(&random, &leap);
    rings->search_random = trm_random_from(trm_random_long(&random));
    rings->searched = point;
    rings->cell = rings->suitable = 0;
    rings->chosen = RING_SEARCH_SIDE * RING_SEARCH_SIDE / 2;
    trm_spend(world, RING_SEARCH_COST);
}

/* From the corner of the point's chunk. */
static trm_position block_of_search_cell(int32_t cell) {
    return (trm_position){8 + 4 * (cell % RING_SEARCH_SIDE - RING_SEARCH_CELLS), 0,
                          8 + 4 * (cell / RING_SEARCH_SIDE - RING_SEARCH_CELLS)};
}

static bool try_is_preferred(trm_world *world, const trm_set *set, trm_site chunk,
                             trm_position from_corner, bool *preferred) {
    const trm_set_record *record = set->data;
    const trm_position block = {chunk.x * 16 + from_corner.x, 0, chunk.z * 16 + from_corner.z};
    trm_biome_set biome;
    /* One search serves a set in all its dimensions. */
    if (!trm_sets_of(world)->probe->try_biomes(
            world, trm_first_dimension(record->dimensions | 1 << TRM_END), block, 0, &biome))
        return false;
    *preferred =
        record->in_pack == TRM_NOT_IN_PACK
            ? trm_any_biome_is_listed(&world->config.terrain->biomes, &biome,
                                      record->placement.preferred)
            : trm_pack_has_any_biome(world->config.pack, TRM_PACK_SETS, record->in_pack, &biome);
    return true;
}

static bool try_move_point(trm_world *world, const trm_set *set, ring_point *point) {
    trm_rings *rings = set->data->rings;
    if (rings->searched != point)
        begin_ring_search(world, rings, point);
    for (; rings->cell < RING_SEARCH_SIDE * RING_SEARCH_SIDE; rings->cell++) {
        bool preferred = false;
        if (!try_is_preferred(world, set, (trm_site){point->x, point->z},
                              block_of_search_cell(rings->cell), &preferred))
            return false;
        trm_spend(world, RING_CELL_COST);
        if (preferred && (++rings->suitable == 1 ||
                          trm_random_below(&rings->search_random, rings->suitable) == 0))
            rings->chosen = rings->cell;
    }
    const trm_position block = block_of_search_cell(rings->chosen);
    point->move = (uint8_t)((8 + (block.x >> 4)) << 4 | (8 + (block.z >> 4)));
    return true;
}

/* A small world has one stronghold, as far out as the console's: the first of a few draws that lies
 * in a preferred biome, or else the last. */
static trm_answer guaranteed_ring_site(trm_world *world, const trm_set *set, trm_rings *rings,
                                       trm_site *site) {
    while (!rings->points->move) {
        trm_random random = rings->random;
        const uint32_t angle = trm_draw_fraction(&random);
        const trm_site drawn =
            trm_keep_stronghold_inside(world, trm_draw_stronghold_centre(world, &random, angle));
        bool preferred = false;
        if (!try_is_preferred(world, set, drawn, (trm_position){8, 0, 8}, &preferred))
            return TRM_ASK_AGAIN;
        trm_spend(world, GUARANTEED_SITE_COST);
        rings->random = random;
        *rings->points = (ring_point){(int16_t)drawn.x, (int16_t)drawn.z, 0,
                                      preferred || ++rings->drawn == RING_PROMISE_TRIES};
    }
    *site = (trm_site){rings->points->x, rings->points->z};
    return TRM_YES;
}

trm_answer trm_next_ring_site(trm_world *world, const trm_set *set, const trm_area *chunks,
                              size_t *cursor, trm_site *site) {
    const trm_set_record *record = set->data;
    trm_rings *rings = record->rings;
    begin_rings(world, rings, &record->placement);
    if (record->guaranteed != TRM_ANY_STRUCTURE) {
        const trm_answer answer =
            *cursor > 0 ? TRM_NO : guaranteed_ring_site(world, set, rings, site);
        *cursor += answer == TRM_YES;
        return answer;
    }
    for (; rings->drawn < record->placement.ring_count; trm_spend(world, RING_POINT_COST)) {
        if (trm_slice_spent(world))
            return TRM_ASK_AGAIN;
        draw_ring_point(rings, &record->placement);
    }
    /* The scan is charged last: begun anew in each slice, it must still leave time for a search. */
    const trm_area near = trm_area_grown(chunks, RING_SEARCH_CHUNKS);
    const size_t first = *cursor;
    for (; *cursor < record->placement.ring_count; ++*cursor) {
        ring_point *point = &rings->points[*cursor];
        if (!trm_area_has(&near, point->x, point->z) || point->x == RING_NOWHERE)
            continue;
        if (!point->move && !try_move_point(world, set, point))
            return TRM_ASK_AGAIN;
        *site = (trm_site){point->x + (point->move >> 4) - 8, point->z + (point->move & 15) - 8};
        ++*cursor;
        return TRM_YES;
    }
    trm_spend(world, RING_SITE_TEST_COST * (int32_t)(*cursor - first));
    return TRM_NO;
}
