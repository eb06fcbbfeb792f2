/* Builds stations: a hall or open platforms, into which the tracks are cut, and the stairs. */
#include "structures/city/transit/subway.h"

// clang-format off
static const trm_key hall_key = TRM_KEY(
    "W:#SQZQQQ", "R:#SZZZZZ",
    "1:#S....Q", "2:#S.....Q", "3:#S......Q", "4:#S...ZZ", "5:#S....ZZ", "6:#S.....ZZ",
    "L:#S....*|Q", "<:#S<...Q", ">:#S>...Q", "u:#Su...Q", "E:#SQZQQQQQ");
static const trm_way station_hall = {TRM_SHEET(1, 0, 15, TRM_MIRROR_Z,
    "W1223333333221W"
    "W<22333333322>W"
    "W<223L333L322>W"
    "R4556666666554R"
    "W122333333322uW"
    "W122333333322>W"
    "W1223L333L322>W"
    "W1223333333221W"), NULL, &hall_key};
static const trm_sheet hall_end = TRM_SHEET(1, 0, 15, 0, "EEEEEEEEEEEEEEE");

static const trm_key open_platform_key = TRM_KEY(
    "w:#2", "e:#4", "1:#S", "2:#S", "3:#S", "4:#S", "5:#S", "6:#S", "P:#S!||*=", "<:#S<", ">:#S>",
    "E:#2", "F:#4", "L:#S");
static const trm_key roofed_platform_key = TRM_KEY(
    "w:#2", "e:#4", "E:#2", "F:#4", "1:#S    Z", "2:#S    GG", "3:#S     G", "4:#S    ZZ",
    "5:#S     Z", "P:#SQQQQZ", "<:#S<   Z", ">:#S>   Z", "L:#S    *Z");
static const trm_sheet surface_platforms = TRM_SHEET(1, 0, 14, TRM_MIRROR_Z,
    "w123333333321e"
    "EP4555555554PF"
    "w123333333321e"
    "w<2333333332>e"
    "w<2333333332>e"
    "w123333333321e"
    "EP45L5555L54PF"
    "w123333333321e");

/* Drawn for the first track. */
static const trm_key trench_key = TRM_KEY("Y: Y", ".:a.");
static const trm_sheet platform_edges = TRM_SHEET(4, 0, 5, 0, "Y   Y");
static const trm_sheet trench = TRM_SHEET(5, 0, 3, 0, "...");

static const trm_key shaft_key = TRM_KEY(
    "W:#QZQQQ", "L:#QZ*QQ", ".:S.....", "I:SI....",
    "1:#2...", "2: #2...", "3:  #2...", "4:   #2...", "5:    #2...", "6:     #2...");
static const trm_sheet shaft = TRM_SHEET(3, 1, 10, 0,
    "WWWWWWWWWW"
    "W........W"
    "L........L"
    "W...III..W"
    "W........W"
    "WWWWLLWWWW");
static const trm_sheet shaft_flight = TRM_SHEET(5, 2, 6, 0,
    "123456"
    "123456");
/* The platform is as high as the first step. */
static const trm_sheet lowest_flight = TRM_SHEET(6, 2, 5, 0,
    "23456"
    "23456");

static const trm_key entrance_key = TRM_KEY(
    "P:#QQQZ", "G:#QGGZ", "r:    G", "z:    Z", "s:    Z*Z", "#:#", "Z:Z", "Q:Q", "b: #l", "t:g+",
    ",:g", "v: v", "L:#!|||*=");
static const trm_sheet station_entrance = TRM_SHEET(1, 1, 14, 0,
    "t,  PGGGGPz   "
    ",,  Grrrrrs   "
    "    Grrrrrs   "
    "    PGGGGPz  L"
    "              "
    "     ####     "
    "    #ZZZZ#    "
    "    #ZQQZ#    "
    "    #ZQQZ#    "
    "    #ZZZZ#    "
    "     ####     "
    "L            L"
    " ,,,      ,,, "
    " ,t,vv  vvt,, ");
// clang-format on

/* A station and its extensions have one colour. */
static void choose_station_paint(trm_sheet_painter *painter) {
    const trm_chunk *chunk = &painter->world->chunk;
    const int32_t site = trm_floor_div(chunk->x + TRM_STATION_SPACING / 2, TRM_STATION_SPACING);
    trm_choose_paint(painter, trm_city_bits(painter->world, site, chunk->z, 'Z'));
}

static void lay_beside_tracks(trm_sheet_painter *painter, const trm_sheet *sheet,
                              const trm_course *course, uint32_t tracks, int32_t row) {
    for (int32_t track = 0; track < 3; track++) {
        const trm_course shifted = {
            trm_shifted_frame(course->frame, trm_track_place(track) - trm_track_place(0), 0), 0};
        if (tracks >> track & 1)
            trm_lay_way_row(painter, sheet, &trench_key, &shifted, row);
    }
}

static void close_hall(trm_sheet_painter *painter, const trm_course *course, uint32_t tracks,
                       int32_t row) {
    const trm_way *tunnel = trm_tunnel_for(tracks);
    trm_lay_way_row(painter, &hall_end, &hall_key, course, row);
    trm_lay_way_row(painter, &tunnel->sheet, tunnel->covered, course, row);
}

bool trm_build_platforms(trm_parts_work *work) {
    trm_sheet_painter *painter = &work->painter;
    const trm_railway *railway = &work->crossings->transit.railway;
    const uint32_t tracks = railway->tracks[TRM_WEST];
    const trm_course course = trm_course_of(painter, TRM_ALONG_X, railway->west, railway->west);
    const bool deep = railway->west == TRM_RAIL_STOREY;
    const trm_way surface = {surface_platforms,
                             railway->roofed ? &roofed_platform_key : &open_platform_key, NULL};
    const int32_t row = work->piece;
    choose_station_paint(painter);
    trm_lay_way(painter, deep ? &station_hall : &surface, &course, row, row + 1);
    lay_beside_tracks(painter, &platform_edges, &course, tracks, row);
    lay_beside_tracks(painter, &trench, &course, tracks, row);
    if (deep && row % 15 == 0 && !trm_has_side(railway->doors, row ? TRM_EAST : TRM_WEST))
        close_hall(painter, &course, tracks, row);
    trm_lay_tracks(painter, &course, tracks, row, row + 1, false);
    return row == 15;
}

/* Each piece builds a storey of the shaft and the flight that leads up to it. */
bool trm_build_station_stairs(trm_parts_work *work) {
    trm_sheet_painter *painter = &work->painter;
    const int32_t storey = TRM_RAIL_STOREY + 1 + work->piece;
    const bool at_street = storey == trm_own_lot(painter->around)->level;
    const trm_frame frame = trm_mirrored_frame(0, trm_floor_y(painter, storey));
    const trm_frame below = trm_mirrored_frame(0, trm_floor_y(painter, storey - 1));
    if (work->crossings->transit.railway.west != TRM_RAIL_STOREY)
        return true;
    trm_lay_sheet(painter, at_street ? &station_entrance : &shaft,
                  at_street ? &entrance_key : &shaft_key, &frame);
    trm_lay_sheet(painter, work->piece ? &shaft_flight : &lowest_flight, &shaft_key, &below);
    trm_grow_marked_trees(painter);
    return at_street;
}
