/* Builds the subway's tunnels, junctions and dungeons. */
#include "structures/city/transit/subway.h"

#define SUBWAY_HALL 4 /* the western and northern wall of a junction's hall */
#define SUBWAY_HALL_END 12
#define SUBWAY_MIDDLE 8

// clang-format off
static const trm_key railway_in_a_tunnel = TRM_KEY(
    "W:######", "R:SSSSSS", ".:a....#", "r:a....S", "(:a...SS", "L:a....*",
    "d:S...#", "%:S..%#", "w:#####", "$:S$..#", "&:S&..#", "p:Spp.#", "P:Sp..#", "C:SC..#",
    "u:Su..#", "I:SIII#", "l:S...*", "M:SMM##");
static const trm_key railway_in_the_open = TRM_KEY("W:#I", "R:#!", ".:a", "r:a", "(:a", "L:a");

static const trm_way narrow_tunnel = {TRM_SHEET(6, 0, 5, 0,
    "RrLrR"
    "W...W"
    "W...W"
    "W...W"), &railway_in_the_open, &railway_in_a_tunnel};

static const trm_way wide_tunnel = {TRM_SHEET(4, 0, 9, 0,
    "R(rLrLr(R"
    "W.......W"
    "W.......W"
    "W.......W"), &railway_in_the_open, &railway_in_a_tunnel};

static const trm_sheet junction_hall = TRM_SHEET(SUBWAY_HALL, SUBWAY_HALL, 9, 0,
    "RWWWWWWWR"
    "W(.....(W"
    "W.L...L.W"
    "W.......W"
    "W...L...W"
    "W.......W"
    "W.L...L.W"
    "W(.....(W"
    "RWWWWWWWR");

static const trm_sheet rail_dungeon = TRM_SHEET(2, 2, 12, 0,
    "wwwwwwwwwwww"
    "wp$P%ddd%MMw"
    "wPddddddddMw"
    "w%dlddddlddw"
    "wdddIddIdddw"
    "wdddd&dddddw"
    "wddddddddddw"
    "wdddIddIdddw"
    "wddlddddld%w"
    "wuddddddddPw"
    "wCP%dddd$ppw"
    "wwwwwwwwwwww");
static const trm_sheet dungeon_passage = TRM_SHEET(6, 0, 4, 0, "wddw");
static const trm_sheet dungeon_door = TRM_SHEET(7, 0, 2, 0, "dd");
// clang-format on

const trm_way *trm_tunnel_for(uint32_t tracks) {
    return tracks == TRM_MIDDLE_TRACK ? &narrow_tunnel : &wide_tunnel;
}

static void lay_rail(trm_sheet_painter *painter, trm_position bed, trm_block rail) {
    const bool powered = rail == TRM_POWERED_RAIL_X || rail == TRM_POWERED_RAIL_Z;
    const trm_block sleeper = (bed.x + bed.z) & 1 ? TRM_SPRUCE_PLANKS : TRM_COBBLESTONE;
    trm_put_block(painter, bed, powered ? TRM_REDSTONE_BLOCK : sleeper);
    bed.y++;
    trm_put_block(painter, bed, rail);
}

void trm_lay_tracks(trm_sheet_painter *painter, const trm_course *course, uint32_t tracks,
                    int32_t first, int32_t end, bool powered) {
    for (int32_t row = first; row < end; row++) {
        const int32_t y = trm_course_height(course, row);
        trm_block rail =
            powered && (course->rise || row % 8 == 3) ? TRM_POWERED_RAIL_Z : TRM_RAIL_Z;
        if (trm_course_height(course, row + 1) > y)
            rail = TRM_RAIL_UP_SOUTH;
        rail = trm_frame_block(&course->frame, rail);
        for (int32_t track = 0; track < 3; track++)
            if (tracks >> track & 1)
                lay_rail(painter, trm_frame_point(&course->frame, trm_track_place(track), y, row),
                         rail);
    }
}

static trm_course course_from(const trm_sheet_painter *painter, trm_facing side) {
    return (trm_course){trm_side_frame(side, trm_floor_y(painter, TRM_RAIL_STOREY)), 0};
}

static bool lay_line(trm_parts_work *work) {
    trm_sheet_painter *painter = &work->painter;
    const trm_railway *railway = &work->crossings->transit.railway;
    const trm_axis axis = railway->tracks[TRM_WEST] ? TRM_ALONG_X : TRM_ALONG_Z;
    const uint32_t tracks = railway->tracks[trm_near_side(axis)];
    const trm_course course = trm_course_of(painter, axis, railway->west, railway->east);
    const int32_t first = work->piece * 2 * TRM_BAY;
    trm_lay_way(painter, trm_tunnel_for(tracks), &course, first, first + 2 * TRM_BAY);
    trm_lay_tracks(painter, &course, tracks, first, first + 2 * TRM_BAY, true);
    return work->piece == 1;
}

/* How many rows lie between a side and a place that counts from the north or west. */
static int32_t rows_before(trm_facing side, int32_t near, int32_t far) {
    return side == TRM_NORTH || side == TRM_WEST ? near : 15 - far;
}

/* Where a track from the west or east reaches the middle of a junction; air for a dead end. */
static trm_block rail_in_the_middle(const trm_railway *railway, int32_t track) {
    const bool west = railway->tracks[TRM_WEST] >> track & 1;
    const bool east = railway->tracks[TRM_EAST] >> track & 1;
    if (west && east)
        return TRM_RAIL_X;
    if (track == 0 && railway->tracks[TRM_NORTH])
        return west ? TRM_RAIL_NORTH_WEST : TRM_RAIL_NORTH_EAST;
    if (track == 2 && railway->tracks[TRM_SOUTH])
        return west ? TRM_RAIL_SOUTH_WEST : TRM_RAIL_SOUTH_EAST;
    return TRM_AIR;
}

static void join_tracks(trm_sheet_painter *painter, const trm_railway *railway) {
    const uint32_t arriving = (uint32_t)railway->tracks[TRM_WEST] | railway->tracks[TRM_EAST];
    for (int32_t track = 0; track < 3; track++) {
        const trm_position bed = {SUBWAY_MIDDLE, trm_floor_y(painter, TRM_RAIL_STOREY),
                                  trm_track_place(track)};
        const trm_block rail = rail_in_the_middle(railway, track);
        if (arriving >> track & 1)
            lay_rail(painter, bed, rail == TRM_AIR ? TRM_RED_WOOL : rail);
        else if (track != 1 && railway->tracks[track ? TRM_SOUTH : TRM_NORTH])
            lay_rail(painter, bed, TRM_RED_WOOL);
    }
}

static bool lay_junction(trm_parts_work *work) {
    trm_sheet_painter *painter = &work->painter;
    const trm_railway *railway = &work->crossings->transit.railway;
    if (work->piece == 0) {
        const trm_course hall = course_from(painter, TRM_NORTH);
        trm_lay_sheet(painter, &junction_hall, &railway_in_a_tunnel, &hall.frame);
        join_tracks(painter, railway);
        return false;
    }
    const trm_facing side = (trm_facing)(work->piece - 1);
    const uint32_t tracks = railway->tracks[side];
    const trm_course course = course_from(painter, side);
    const int32_t rails = side & 1 ? rows_before(side, SUBWAY_MIDDLE, SUBWAY_MIDDLE)
                                   : rows_before(side, trm_track_place(0), trm_track_place(2));
    if (tracks) {
        trm_lay_way(painter, trm_tunnel_for(tracks), &course, 0,
                    rows_before(side, SUBWAY_HALL, SUBWAY_HALL_END) + 1);
        trm_lay_tracks(painter, &course, tracks, 0, rails, true);
    }
    return side == TRM_WEST;
}

static bool lay_rail_dungeon(trm_parts_work *work) {
    trm_sheet_painter *painter = &work->painter;
    const trm_frame frame =
        trm_mirrored_frame(trm_city_block_bits(painter, 0, 'D', 0) & TRM_ALL_SIDES,
                           trm_floor_y(painter, TRM_RAIL_STOREY));
    trm_lay_sheet(painter, &rail_dungeon, &railway_in_a_tunnel, &frame);
    trm_hide_rail_treasures(work);
    return true;
}

/* From the border to the wall of a dungeon or of its line. */
static bool lay_passages(trm_parts_work *work) {
    trm_sheet_painter *painter = &work->painter;
    const trm_railway *railway = &work->crossings->transit.railway;
    const trm_sheet *room =
        railway->kind == TRM_RAILS_DUNGEON
            ? &rail_dungeon
            : &trm_tunnel_for((uint32_t)railway->tracks[TRM_WEST] | railway->tracks[TRM_NORTH])
                   ->sheet;
    for (trm_facing side = TRM_NORTH; side <= TRM_WEST; side++) {
        if (!trm_has_side(railway->doors, side))
            continue;
        const trm_course course = course_from(painter, side);
        const int32_t wall = rows_before(side, room->x, room->x + room->width - 1);
        for (int32_t row = 0; row <= wall; row++)
            trm_lay_way_row(painter, row < wall ? &dungeon_passage : &dungeon_door,
                            &railway_in_a_tunnel, &course, row);
    }
    return true;
}

bool trm_try_build_subway(trm_world *world, const trm_neighbourhood *around,
                          const trm_crossings *crossings, void *work) {
    static trm_parts_task *const tasks[][4] = {
        [TRM_RAILS_LINE] = {lay_line, lay_passages},
        [TRM_RAILS_PLATFORM] = {trm_build_platforms},
        [TRM_RAILS_STATION] = {trm_build_platforms, trm_build_station_stairs},
        [TRM_RAILS_JUNCTION] = {lay_junction},
        [TRM_RAILS_DUNGEON] = {lay_rail_dungeon, lay_passages, trm_list_treasures}};
    const uint8_t kind = crossings->transit.railway.kind;
    return kind == TRM_RAILS_NONE ||
           trm_try_transit_tasks(world, around, crossings, work, tasks[kind]);
}
