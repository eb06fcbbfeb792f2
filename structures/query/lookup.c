/* Structures by position: the one around a block, and the monsters there. */
#include "structures/placement/structure_state.h"

/* In chunks: no piece lies farther from its start. */
static int32_t reach_of_type(const trm_world *world, trm_dimension dimension,
                             trm_structure_type type) {
    int32_t reach = 0;
    trm_set set;
    for (uint16_t i = 0; trm_next_set_with(world, dimension, type, &i, &set); i++)
        reach = trm_max(reach, set.reach);
    return reach;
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
