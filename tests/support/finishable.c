#include "tests/support/finishable.h"

#include "structures/piece/layout.h"

#include <string.h>

#define NETHER_WALL 4
#define NETHER_ROOF 123
#define DOORWAY 3

typedef struct building {
    trm_world *world;
    trm_piece pieces[TRM_MAX_PIECES];
    size_t count, starts;
    int32_t limit; /* no block of it may be this far from the middle */
    const char *fault;
} building;

static void read_pieces(building *built, const trm_start *start) {
    built->count = 0;
    while (built->count < TRM_MAX_PIECES &&
           trm_start_piece(built->world, start, (uint16_t)built->count,
                           &built->pieces[built->count]) == TRM_OK)
        built->count++;
    built->starts++;
}

/* How far two boxes overlap along each axis: 0 where they just touch. */
static trm_position overlap_of(const trm_box *a, const trm_box *b) {
    return (trm_position){trm_min(a->x1, b->x1) - trm_max(a->x0, b->x0) + 1,
                          trm_min(a->y1, b->y1) - trm_max(a->y0, b->y0) + 1,
                          trm_min(a->z1, b->z1) - trm_max(a->z0, b->z0) + 1};
}

static bool share_a_wall(const trm_box *a, const trm_box *b) {
    const trm_position overlap = overlap_of(a, b);
    return overlap.y >= DOORWAY && trm_min(overlap.x, overlap.z) == 0 &&
           trm_max(overlap.x, overlap.z) >= DOORWAY;
}

static bool is_joined_to_start(const building *built, size_t index) {
    while (index > 0) {
        size_t older = 0;
        while (older < index && !share_a_wall(&built->pieces[older].box, &built->pieces[index].box))
            older++;
        if (older == index)
            return false;
        index = older;
    }
    return true;
}

/* A filler corridor may open a wall, but must not reach what the room is about. */
static bool is_whole(const building *built, size_t index) {
    const trm_box *room = &built->pieces[index].box;
    for (size_t i = 0; i < built->count; i++) {
        const trm_position overlap = overlap_of(room, &built->pieces[i].box);
        const int32_t allowed = strcmp(built->pieces[i].name, "filler_corridor") == 0 ? 3 : 0;
        if (i != index && overlap.y > 0 && trm_min(overlap.x, overlap.z) > allowed)
            return false;
    }
    return true;
}

static const char *room_fault(const building *built, const char *name) {
    size_t index = 0;
    while (index < built->count && strcmp(built->pieces[index].name, name) != 0)
        index++;
    if (index == built->count)
        return "a room that the game needs is missing";
    if (!is_whole(built, index))
        return "another piece cuts into a room that the game needs";
    return is_joined_to_start(built, index) ? NULL : "a room is cut off from the start";
}

static bool is_inside(const building *built, int32_t bottom, int32_t top) {
    for (size_t i = 0; i < built->count; i++) {
        const trm_box *box = &built->pieces[i].box;
        if (trm_min(box->x0, box->z0) < -built->limit ||
            trm_max(box->x1, box->z1) >= built->limit || box->y0 < bottom || box->y1 >= top)
            return false;
    }
    return true;
}

static bool judge_stronghold(void *context, const trm_start *start) {
    building *built = context;
    read_pieces(built, start);
    built->fault = is_inside(built, built->world->config.terrain->min_y + 2, 128)
                       ? room_fault(built, "portal_room")
                       : "the stronghold crosses the border";
    return true;
}

/* Ends the listing at the first that will do. */
static bool judge_fortress(void *context, const trm_start *start) {
    building *built = context;
    read_pieces(built, start);
    built->fault = is_inside(built, 48, NETHER_ROOF) ? room_fault(built, "blaze_throne")
                                                     : "the fortress crosses the walls";
    if (!built->fault)
        built->fault = room_fault(built, "wart_room");
    return built->fault != NULL;
}

const char *stronghold_fault(trm_world *world, const trm_config *config) {
    static building built;
    built.world = world;
    built.starts = 0;
    built.limit = trm_dimension_size(config, TRM_OVERWORLD) * 8 - 1;
    trm_each_start(world, TRM_OVERWORLD, TRM_STRONGHOLD, NULL, judge_stronghold, &built);
    return built.starts == 1 ? built.fault : "there is not exactly one stronghold";
}

const char *fortress_fault(trm_world *world, const trm_config *config) {
    static building built;
    const trm_area guaranteed_chunks = {0, 0, 6, 6};
    built.world = world;
    built.fault = "there is no fortress";
    built.limit = trm_dimension_size(config, TRM_NETHER) * 8 - NETHER_WALL;
    trm_each_start(world, TRM_NETHER, TRM_FORTRESS, &guaranteed_chunks, judge_fortress, &built);
    return built.fault;
}
