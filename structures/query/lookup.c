/* Structures by position: the nearest, the one around a block, and the monsters there. */
#include "structures/placement/structure_state.h"

#define LOOKUP_FIRST_RADIUS 20 /* in chunks */

/* In chunks: no piece lies farther from its start. */
static int32_t reach_of_type(const trm_world *world, trm_dimension dimension,
                             trm_structure_type type) {
    int32_t reach = 0;
    trm_set set;
    for (uint16_t i = 0;
         world->config.structures && trm_next_set_with(world, dimension, type, &i, &set); i++)
        reach = trm_max(reach, set.reach);
    return reach;
}

typedef struct nearest_lookup {
    int32_t x, z;
    int64_t distance_squared; /* negative until one is found */
    trm_start *start;
} nearest_lookup;

static bool keep_if_nearer(void *context, const trm_start *start) {
    nearest_lookup *lookup = context;
    const int64_t east = start->position.x - lookup->x;
    const int64_t south = start->position.z - lookup->z;
    const int64_t distance_squared = east * east + south * south;
    if (lookup->distance_squared < 0 || distance_squared < lookup->distance_squared) {
        lookup->distance_squared = distance_squared;
        *lookup->start = *start;
    }
    return true;
}

trm_status trm_nearest_start(trm_world *world, trm_dimension dimension, trm_structure_type type,
                             int32_t x, int32_t z, trm_start *start) {
    if (!world || !start)
        return TRM_ERR_ARGUMENT;
    trm_status status = trm_check_chunk(&world->config, dimension, x >> 4, z >> 4);
    nearest_lookup lookup = {x, z, -1, start};
    for (int32_t radius = LOOKUP_FIRST_RADIUS; status == TRM_OK; radius *= 2) {
        const trm_area chunks = trm_area_around(x >> 4, z >> 4, radius);
        status = trm_each_start(world, dimension, type, &chunks, keep_if_nearer, &lookup);
        const int64_t certain =
            (int64_t)trm_max(radius - reach_of_type(world, dimension, type), 0) * 16;
        if (radius >= trm_dimension_size(&world->config, dimension) ||
            (lookup.distance_squared >= 0 && lookup.distance_squared <= certain * certain))
            break;
    }
    return status == TRM_OK && lookup.distance_squared < 0 ? TRM_ERR_NOT_FOUND : status;
}

typedef struct piece_lookup {
    trm_world *world;
    trm_position position;
    trm_start start;
    trm_piece piece;
    bool for_monsters, found;
} piece_lookup;

static bool find_piece_around(piece_lookup *lookup, const trm_start *start, bool whole_box) {
    bool from_below = false;
    bool from_above = false;
    trm_piece piece;
    for (uint16_t i = 0; trm_start_piece(lookup->world, start, i, &piece) == TRM_OK; i++) {
        from_below |= piece.box.y0 <= lookup->position.y;
        from_above |= piece.box.y1 >= lookup->position.y;
        if (trm_box_has(&piece.box, lookup->position) || (whole_box && from_below && from_above)) {
            lookup->piece = piece;
            return true;
        }
    }
    return false;
}

/* Where structures overlap, the one that is listed last was built last. */
static bool keep_if_around(void *context, const trm_start *start) {
    piece_lookup *lookup = context;
    const trm_spawn_override monsters = trm_record_of(lookup->world, start->type)->monsters;
    if (trm_area_has(&start->blocks, lookup->position.x, lookup->position.z) &&
        (monsters.applies || !lookup->for_monsters) &&
        find_piece_around(lookup, start, lookup->for_monsters && monsters.whole_box)) {
        lookup->start = *start;
        lookup->found = true;
    }
    return true;
}

static trm_status look_around(piece_lookup *lookup, trm_dimension dimension,
                              trm_structure_type type) {
    const int32_t x = lookup->position.x >> 4;
    const int32_t z = lookup->position.z >> 4;
    const trm_area chunks = trm_area_around(x, z, reach_of_type(lookup->world, dimension, type));
    return trm_each_start(lookup->world, dimension, type, &chunks, keep_if_around, lookup);
}

static trm_status check_lookup(const trm_world *world, trm_dimension dimension, trm_position at) {
    const trm_status status = trm_check_chunk(&world->config, dimension, at.x >> 4, at.z >> 4);
    if (status != TRM_OK)
        return status;
    if (world->phase == TRM_PHASE_WORKING)
        return TRM_BUSY;
    return world->config.structures ? TRM_OK : TRM_ERR_NOT_FOUND;
}

trm_status trm_structure_at(trm_world *world, trm_dimension dimension, trm_position position,
                            trm_start *start, trm_piece *piece) {
    if (!world || !start)
        return TRM_ERR_ARGUMENT;
    piece_lookup lookup = {.world = world, .position = position};
    trm_status status = check_lookup(world, dimension, position);
    if (status == TRM_OK)
        status = look_around(&lookup, dimension, TRM_ANY_STRUCTURE);
    if (status != TRM_OK || !lookup.found)
        return status == TRM_OK ? TRM_ERR_NOT_FOUND : status;
    *start = lookup.start;
    if (piece)
        *piece = lookup.piece;
    return TRM_OK;
}

trm_status trm_spawns_at(trm_world *world, trm_dimension dimension, trm_position position,
                         const trm_spawn **spawns, size_t *count) {
    if (!world || !spawns || !count)
        return TRM_ERR_ARGUMENT;
    piece_lookup lookup = {.world = world, .position = position, .for_monsters = true};
    trm_status status = check_lookup(world, dimension, position);
    for (int32_t i = 0; status == TRM_OK && trm_is_type(world, (trm_structure_type)i); i++)
        if (trm_record_of(world, (uint32_t)i)->monsters.applies)
            status = look_around(&lookup, dimension, (trm_structure_type)i);
    if (status != TRM_OK || !lookup.found)
        return status == TRM_OK ? TRM_ERR_NOT_FOUND : status;
    const trm_spawn_override monsters = trm_record_of(world, lookup.start.type)->monsters;
    *spawns = monsters.spawns;
    *count = monsters.count;
    return TRM_OK;
}
