#include "gen/carve/tunnel_sources.h"

#define RAVINE_ORDINAL 255
#define TUNNEL_START_COST 450
#define QUARTER_RADIAN 170891312 /* in 2^-32 turns, as the game's sine table counts */

void trm_sources_begin(trm_sources *sources, const trm_chunk *chunk) {
    *sources = (trm_sources){.id = {chunk->x - TRM_CARVER_RANGE, chunk->z - TRM_CARVER_RANGE - 1, 0,
                                    chunk->dimension == TRM_NETHER}};
}

TRM_INLINE int32_t draw_system_count(trm_random *random, bool nether) {
    /* Most chunks have none. That is decided last, so look ahead: the first three draws take more
     * than one number each only when one of them is within 40 of the largest. */
    trm_random ahead = *random;
    uint32_t largest = 0;
    for (int32_t i = 0; i < 3; i++) {
        const uint32_t bits = trm_random_bits(&ahead, 31);
        largest = bits > largest ? bits : largest;
    }
    if (largest < INT32_MAX - 40 && (nether ? trm_random_below_constant(&ahead, 5)
                                            : trm_random_below_constant(&ahead, 15)) != 0)
        return 0;
    int32_t count = trm_random_below(random, nether ? 10 : 40);
    count = trm_random_below(random, count + 1);
    count = trm_random_below(random, count + 1);
    return trm_random_below(random, nether ? 5 : 15) == 0 ? count : 0;
}

/* Moves on to the next chunk in which something starts. */
TRM_FAST_2 static bool next_source(trm_world *world, trm_sources *sources) {
    const trm_chunk *chunk = &world->chunk;
    trm_tunnel_id *id = &sources->id;
    do {
        if (id->z < chunk->z + TRM_CARVER_RANGE) {
            id->z++;
        } else if (trm_slice_spent(world)) {
            return false;
        } else {
            id->z = chunk->z - TRM_CARVER_RANGE;
            id->x++;
        }
        if (id->x > chunk->x + TRM_CARVER_RANGE) {
            sources->ended = sources->ravines || id->nether;
            if (sources->ended)
                return false;
            sources->ravines = true;
            id->x = chunk->x - TRM_CARVER_RANGE;
        }
        sources->random = trm_random_for_chunk(&world->seeder, id->x, id->z);
        sources->systems_left = sources->ravines
                                    ? trm_random_below_constant(&sources->random, 50) == 0
                                    : draw_system_count(&sources->random, id->nether);
        trm_spend(world, TRM_SOURCE_CHUNK_COST);
    } while (sources->systems_left == 0);
    id->ordinal = 0;
    return true;
}

static void draw_centre(trm_sources *sources) {
    trm_random *random = &sources->random;
    const int32_t x = trm_random_below(random, 16);
    int32_t y =
        sources->id.nether ? 128 : trm_random_below(random, sources->ravines ? 40 : 120) + 8;
    y = trm_random_below(random, y) + (sources->ravines ? 20 : 0);
    const int32_t z = trm_random_below(random, 16);
    sources->centre = (trm_point){x * TRM_ONE(22), y * TRM_ONE(22), z * TRM_ONE(22)};
}

static trm_tunnel_start draw_room(trm_sources *sources) {
    trm_tunnel_start room = {.kind = TRM_TUNNEL_ROOM, .at = sources->centre};
    room.seed = trm_random_long(&sources->random);
    room.width = TRM_ONE(24) + 6 * trm_random_float(&sources->random);
    return room;
}

TRM_FAST_2 static trm_tunnel_start draw_tunnel(trm_sources *sources) {
    trm_random *random = &sources->random;
    trm_tunnel_start tunnel = {.kind = TRM_TUNNEL_CAVE, .at = sources->centre};
    tunnel.yaw = (int64_t)trm_random_float(random) * 256;
    tunnel.pitch = trm_mul_round(trm_random_float(random) - TRM_ONE(23), QUARTER_RADIAN, 24);
    tunnel.width = 2 * trm_random_float(random);
    tunnel.width += trm_random_float(random);
    if (sources->ravines || sources->id.nether) {
        tunnel.kind = sources->ravines ? TRM_TUNNEL_RAVINE : TRM_TUNNEL_FLAT_CAVE;
        tunnel.width *= 2;
    } else if (trm_random_below_constant(random, 10) == 0) {
        const trm_q24 roll = trm_random_float(random);
        tunnel.width = trm_mul(tunnel.width,
                               TRM_ONE(24) + trm_mul(3 * roll, trm_random_float(random), 24), 24);
    }
    tunnel.seed = trm_random_long(random);
    return tunnel;
}

bool trm_next_tunnel(trm_world *world, trm_sources *sources, trm_tunnel_start *start) {
    bool has_room = false;
    if (sources->tunnels_left == 0) {
        if (sources->systems_left == 0 && !next_source(world, sources))
            return false;
        sources->systems_left--;
        sources->tunnels_left = 1;
        draw_centre(sources);
        has_room = !sources->ravines && trm_random_below_constant(&sources->random, 4) == 0;
    }
    if (has_room) {
        *start = draw_room(sources);
        sources->tunnels_left += trm_random_below_constant(&sources->random, 4);
    } else {
        *start = draw_tunnel(sources);
        sources->tunnels_left--;
    }
    sources->id.ordinal = sources->ravines ? RAVINE_ORDINAL : (uint8_t)(sources->id.ordinal + 1);
    trm_spend(world, TUNNEL_START_COST);
    return true;
}
