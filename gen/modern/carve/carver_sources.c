#include "gen/modern/carve/carver_sources.h"

#include "gen/modern/noise/real.h"

#define QUARTER_RADIAN_IN_TURNS 170891312 /* in 2^-32 turns, as the game's sine table counts */

#define CARVING_START_COST 700

/* A chunk has at most 14 systems of a room and four tunnels from each carver. */
#define ORDINALS_PER_CARVER 80

typedef struct carver_kind {
    trm_q24 chance;
    int16_t lowest, highest;
    uint8_t most_systems;
} carver_kind;

static const carver_kind overworld_carvers[TRM_CARVERS] = {
    [TRM_CAVES] = {2516582, -56, 180, 15},     /* 15% */
    [TRM_DEEP_CAVES] = {1174405, -56, 47, 15}, /* 7% */
    [TRM_CANYONS] = {167772, 10, 67, 1},       /* 1% */
};

static const carver_kind nether_carver = {3355443, 0, 126, 10}; /* 20% */

static const carver_kind *kind_of_carver(const trm_carver_sources *sources) {
    return sources->id.nether ? &nether_carver : &overworld_carvers[sources->carver];
}

void trm_carver_sources_begin(trm_carver_sources *sources, const trm_world *world) {
    const trm_chunk *chunk = &world->chunk;
    *sources = (trm_carver_sources){.id = {chunk->x - TRM_CARVER_RANGE, chunk->z - TRM_CARVER_RANGE,
                                           0, chunk->dimension == TRM_NETHER},
                                    .carver = -1};
    for (uint32_t carver = 0; carver < TRM_CARVERS; carver++)
        sources->seeders[carver] = trm_chunk_seeder_from(world->seeder.seed + carver);
}

static bool step_to_next_carver(trm_carver_sources *sources, const trm_chunk *chunk) {
    trm_tunnel_id *id = &sources->id;
    if (++sources->carver < (id->nether ? 1 : TRM_CARVERS))
        return true;
    sources->carver = 0;
    if (++id->z <= chunk->z + TRM_CARVER_RANGE)
        return true;
    id->z = chunk->z - TRM_CARVER_RANGE;
    return ++id->x <= chunk->x + TRM_CARVER_RANGE;
}

static bool find_next_systems(trm_world *world, trm_carver_sources *sources) {
    trm_random *random = &sources->random;
    while (sources->systems_left == 0) {
        if (trm_slice_spent(world))
            return false;
        sources->ended = !step_to_next_carver(sources, &world->chunk);
        if (sources->ended)
            return false;
        const carver_kind *kind = kind_of_carver(sources);
        *random =
            trm_random_for_chunk(&sources->seeders[sources->carver], sources->id.x, sources->id.z);
        trm_spend(world, TRM_SOURCE_CHUNK_COST);
        if (trm_random_float(random) > kind->chance)
            continue;
        sources->id.ordinal = (uint8_t)(sources->carver * ORDINALS_PER_CARVER);
        sources->systems_left = 1;
        if (sources->carver != TRM_CANYONS) {
            const int32_t most = trm_random_below(random, kind->most_systems);
            const int32_t fewer = trm_random_below(random, most + 1);
            sources->systems_left = trm_random_below(random, fewer + 1);
        }
    }
    return true;
}

static trm_q24 draw_tenths(trm_random *random, int32_t low, int32_t high) {
    return (low * TRM_UNIT + (high - low) * trm_random_float(random)) / 10;
}

static void draw_system(trm_carver_sources *sources) {
    trm_random *random = &sources->random;
    const carver_kind *kind = kind_of_carver(sources);
    const int32_t x = trm_random_below(random, 16);
    const int32_t y = trm_random_between(random, kind->lowest, kind->highest);
    const int32_t z = trm_random_below(random, 16);
    trm_carving *system = &sources->system;
    *system = (trm_carving){.start = {.kind = TRM_TUNNEL_CAVE,
                                      .at = {x * TRM_ONE(22), y * TRM_ONE(22), z * TRM_ONE(22)}},
                            .widening = TRM_UNIT,
                            .heightening = TRM_UNIT,
                            .floor = -TRM_REAL(7, 10)};
    if (sources->id.nether || sources->carver == TRM_CANYONS)
        return;
    system->widening = draw_tenths(random, 7, 14);
    system->heightening = draw_tenths(random, 8, 13);
    system->floor = draw_tenths(random, -10, -4);
}

static void draw_modern_room(trm_carver_sources *sources, trm_carving *room) {
    room->start.kind = TRM_TUNNEL_ROOM;
    room->start.at.x += TRM_ONE(22);
    room->widening = TRM_UNIT;
    room->heightening = sources->id.nether ? TRM_REAL(1, 2) : draw_tenths(&sources->random, 1, 9);
    room->start.width = TRM_UNIT + 6 * trm_random_float(&sources->random);
}

static void draw_modern_tunnel(trm_carver_sources *sources, trm_carving *tunnel) {
    trm_random *random = &sources->random;
    trm_tunnel_start *start = &tunnel->start;
    start->yaw = (int64_t)trm_random_float(random) * 256;
    start->pitch =
        trm_mul_round(trm_random_float(random) - TRM_ONE(23), QUARTER_RADIAN_IN_TURNS, 24);
    start->width = 2 * trm_random_float(random);
    start->width += trm_random_float(random);
    if (sources->carver == TRM_CANYONS || sources->id.nether) {
        start->width *= 2;
    } else if (trm_random_below_constant(random, 10) == 0) {
        const trm_q24 roll = trm_random_float(random);
        start->width =
            trm_times(start->width, TRM_UNIT + trm_times(3 * roll, trm_random_float(random)));
    }
    const int32_t shortened = TRM_TUNNEL_MAX_LENGTH / 4;
    if (sources->carver == TRM_CANYONS) {
        start->kind = TRM_TUNNEL_RAVINE;
        tunnel->length =
            TRM_TUNNEL_MAX_LENGTH - shortened + trm_mul(shortened, trm_random_float(random), 24);
    } else {
        tunnel->length = TRM_TUNNEL_MAX_LENGTH - trm_random_below_constant(random, shortened);
    }
    start->seed = trm_random_long(random);
}

bool trm_next_carving(trm_world *world, trm_carver_sources *sources, trm_carving *carving) {
    bool has_room = false;
    if (sources->tunnels_left == 0) {
        if (!find_next_systems(world, sources))
            return false;
        sources->systems_left--;
        sources->tunnels_left = 1;
        draw_system(sources);
        has_room =
            sources->carver != TRM_CANYONS && trm_random_below_constant(&sources->random, 4) == 0;
    }
    *carving = sources->system;
    if (has_room) {
        draw_modern_room(sources, carving);
        sources->tunnels_left += trm_random_below_constant(&sources->random, 4);
    } else {
        draw_modern_tunnel(sources, carving);
        sources->tunnels_left--;
    }
    sources->id.ordinal++;
    trm_spend(world, CARVING_START_COST);
    return true;
}
