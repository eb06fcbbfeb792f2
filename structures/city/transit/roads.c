/* Builds highways and bridges, a bay at a time. */
#include "structures/city/parts/street_parts.h"
#include "structures/city/transit/way.h"

#define ROAD_BAYS (16 / TRM_BAY)

// clang-format off
static const trm_key road_in_the_open = TRM_KEY(
    "W:Q=", "R:QQ", "a:a", "Q:Q", "m:#=", "L:#!|||=", "j:a    =", "k:a   *=", "Y:Y", "E:aEH", "e:aHE");
static const trm_key road_on_the_ground = TRM_KEY(
    "W:#", "R:#", "a:a", "Q:Q", "m:Y", "L:#!|||=", "j:a    =", "k:a   *=", "Y:Y");
static const trm_key road_in_a_tunnel = TRM_KEY(
    "W:##QQ##", "R:##YY##", "a:a....#", "Q:Q....#", "m:#=...#", "L:#QQQQ#", "j:a....#", "k:a....*",
    "Y:Y....#", "E:######", "e:######");

static const trm_way highway_way = {TRM_SHEET(1, 0, 14, 0,
    "RaaaaammaaaaaR"
    "WaaQaammaaQaaW"
    "WaaQkjLmaaQaaW"
    "WaaaaammaaaaaW"
    "RaaaaammaaaaaR"
    "WaaQaammaaQaaW"
    "WaaQaammaaQaaW"
    "WaaaaammaaaaaW"
    "RaaaaammaaaaaR"
    "WaaQaammaaQaaW"
    "WaaQaamLjkQaaW"
    "WaaaaammaaaaaW"
    "RaaaaammaaaaaR"
    "WaaQaammaaQaaW"
    "WaaQaammaaQaaW"
    "WaaaaammaaaaaW"), &road_in_the_open, &road_in_a_tunnel};

static const trm_sheet highway_end = TRM_SHEET(2, 0, 12, 0, "EeEeEeEeEeEe");
static const trm_key half_step_key = TRM_KEY("=: =");
static const trm_sheet half_step = TRM_SHEET(2, 0, 12, 0, "=====  =====");

static const trm_sheet highway_crossing = TRM_WEDGE(0,
    "WRQQQQQm"
    " Raaaaaa"
    "  YYYYYY"
    "   aaaaa"
    "    aaaa"
    "     Yaa"
    "      Ya"
    "       Y");

/* A tied arch over each chunk. */
static const trm_key bridge_key = TRM_KEY(
    "a:a", "Y:Y", "P:####*=", "1:#ZZ", "2:#IZZ", "3:#I ZZ", "4:#IIIZZ", "5:#I   Z", "6:#IIIIZZ",
    "7:#I    Z", "b:a     Z", ".:a........", "p:####*=...");
static const trm_way bridge_way = {TRM_SHEET(3, 0, 10, TRM_MIRROR_Z,
    "PaaaaaaaaP"
    "1aaaYaaaa1"
    "2aaaYaaaa2"
    "3aaaaaaaa3"
    "4aaaaaaaa4"
    "5aaaYaaaa5"
    "6bbbbbbbb6"
    "7aaaaaaaa7"), &bridge_key, NULL};
static const trm_sheet bridge_crossing = TRM_WEDGE(3,
    "p...."
    " ...."
    "  ..."
    "   .."
    "    .");
// clang-format on

static bool lay_bridges(trm_parts_work *work) {
    trm_sheet_painter *painter = &work->painter;
    const trm_chunk *chunk = &painter->world->chunk;
    const trm_axis axis = work->piece < ROAD_BAYS ? TRM_ALONG_X : TRM_ALONG_Z;
    const trm_course course = trm_course_of(painter, axis, 0, 0);
    const int32_t first = work->piece % ROAD_BAYS * TRM_BAY;
    const int32_t across = trm_route_through(axis, chunk->x, chunk->z).across;
    trm_choose_paint(painter, trm_city_bits(painter->world, across, (int32_t)axis, 'Z'));
    if (trm_has_side(work->crossings->bridge, trm_near_side(axis)))
        trm_lay_way(painter, &bridge_way, &course, first, first + TRM_BAY);
    if (work->piece < 2 * ROAD_BAYS - 1)
        return false;
    if (work->crossings->bridge == 15)
        trm_lay_sheet(painter, &bridge_crossing, &bridge_key, &course.frame);
    return true;
}

static bool lies_on_the_street(const trm_sheet_painter *painter, const trm_highway *highway) {
    const trm_lot *lot = trm_own_lot(painter->around);
    return lot->kind == TRM_LOT_STREET && lot->level == highway->storey && highway->rise == 0;
}

static const trm_key *highway_key(const trm_sheet_painter *painter, const trm_highway *highway,
                                  trm_position floor) {
    if (lies_on_the_street(painter, highway))
        return &road_on_the_ground;
    return trm_is_buried(painter, floor) ? &road_in_a_tunnel : &road_in_the_open;
}

/* On the ground a highway runs on into the next lot, and needs a barrier only before a drop. */
static void close_highway(trm_sheet_painter *painter, const trm_key *key, trm_facing side,
                          int32_t storey) {
    const trm_lot *beyond = trm_lot_beside(painter->around, side);
    const trm_course course = {trm_side_frame(side, trm_floor_y(painter, storey)), 0};
    if (key == &road_on_the_ground && beyond->kind != TRM_LOT_NATURE && beyond->level >= storey)
        return;
    trm_lay_way_row(painter, &highway_end, key == &road_in_a_tunnel ? key : &road_in_the_open,
                    &course, 0);
}

static void leave_vehicles(trm_sheet_painter *painter, const trm_course *course) {
    for (int32_t lane = 0; lane < 4; lane++) {
        const uint32_t bits = trm_city_block_bits(painter, lane, course->frame.origin.y, 'V');
        const trm_frame frame = trm_shifted_frame(
            course->frame, lane < 2 ? 2 + 3 * lane : 3 + 3 * lane, 4 + (int32_t)(bits >> 4 & 7));
        if ((bits & 15) >= 3 ||
            (lane & 1) != ((painter->world->chunk.x ^ painter->world->chunk.z) & 1))
            continue;
        /* No glass lies underground: a car in a tunnel has lost its windows. */
        const bool buried = trm_is_buried(painter, trm_frame_point(&course->frame, 0, 0, 8));
        painter->glazed = (trm_area){buried ? 16 : 0, 0, 15, 15};
        trm_choose_paint(painter, bits);
        trm_lay_sheet(painter, &trm_vehicles[trm_pick_index(bits << 8, TRM_COUNT(trm_vehicles))],
                      &trm_street_key, &frame);
    }
}

static void lay_highway_bay(trm_sheet_painter *painter, const trm_highway *highway, trm_axis axis,
                            int32_t first) {
    const trm_course course = trm_course_of(painter, axis, highway->storey + (highway->rise < 0),
                                            highway->storey + (highway->rise > 0));
    const trm_facing side = first ? trm_opposite(trm_near_side(axis)) : trm_near_side(axis);
    const int32_t end = first ? 15 : 0;
    const bool at_end = first == (end & -TRM_BAY) && trm_has_side(highway->ends, side);
    trm_way way = highway_way;
    if (lies_on_the_street(painter, highway))
        way.open = &road_on_the_ground;
    const trm_key *end_key =
        highway_key(painter, highway, trm_frame_point(&course.frame, 7, 0, end));
    trm_lay_way(painter, &way, &course, first, first + TRM_BAY);
    for (int32_t row = first; row < first + TRM_BAY; row++)
        if (trm_course_height(&course, row + 1) > trm_course_height(&course, row))
            trm_lay_way_row(painter, &half_step, &half_step_key, &course, row);
    if (at_end)
        close_highway(painter, end_key, side, highway->storey);
    if (first + TRM_BAY == 16 && highway->rise == 0)
        leave_vehicles(painter, &course);
}

/* The crossing is drawn as a wedge; here each quarter is a piece. */
static void lay_crossing_quarter(trm_parts_work *work, const trm_highway *highway) {
    trm_sheet_painter *painter = &work->painter;
    const trm_frame frame = trm_mirrored_frame(work->piece, trm_floor_y(painter, highway->storey));
    const trm_key *key = highway_key(painter, highway, trm_frame_point(&frame, 4, 0, 4));
    trm_sheet quarter = highway_crossing;
    quarter.mirrors = TRM_MIRROR_DIAGONAL;
    for (int32_t i = 0; i < 64; i++) {
        const trm_position floor = trm_frame_point(&frame, i & 7, 0, i >> 3);
        if (key != &road_in_a_tunnel)
            trm_clear_above(painter, floor);
        if ((i & 7) < 3 && i < 24)
            trm_prop_up(painter, floor, trm_pier_depth(painter));
    }
    trm_lay_sheet(painter, &quarter, key, &frame);
    for (trm_facing side = TRM_NORTH; side <= TRM_WEST && work->piece == 3; side++) {
        if (trm_has_side(
                work->crossings->transit.highways[side & 1 ? TRM_ALONG_X : TRM_ALONG_Z].ends, side))
            close_highway(painter, key, side, highway->storey);
    }
}

/* The lower of two comes first, as it clears all that lies above it. */
static bool lay_highways(trm_parts_work *work) {
    const trm_highway *highways = work->crossings->transit.highways;
    const bool z_first = highways[TRM_ALONG_Z].storey < highways[TRM_ALONG_X].storey;
    const trm_axis axis = (work->piece < ROAD_BAYS) == z_first ? TRM_ALONG_Z : TRM_ALONG_X;
    if (highways[TRM_ALONG_X].storey == highways[TRM_ALONG_Z].storey) {
        lay_crossing_quarter(work, highways);
        return work->piece == 3;
    }
    if (highways[axis].storey != TRM_NO_STOREY)
        lay_highway_bay(&work->painter, &highways[axis], axis, work->piece % ROAD_BAYS * TRM_BAY);
    return work->piece == 2 * ROAD_BAYS - 1;
}

bool trm_try_build_roads(trm_world *world, const trm_neighbourhood *around,
                         const trm_crossings *crossings, void *work) {
    static trm_parts_task *const bridges[] = {lay_bridges, NULL};
    static trm_parts_task *const highways[] = {lay_highways, NULL};
    const trm_highway *planned = crossings->transit.highways;
    if (!crossings->bridge && trm_max(planned[0].storey, planned[1].storey) == TRM_NO_STOREY)
        return true;
    return trm_try_transit_tasks(world, around, crossings, work,
                                 crossings->bridge ? bridges : highways);
}
