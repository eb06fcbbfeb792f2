/* Ocean monuments. The outside is always the same; inside is a maze around the core, which takes
 * two by two cells of both storeys. */
#include "structures/landmarks/monument.h"

#include "structures/landmarks/siting.h"

#define MONUMENT_FLOOR_Y 39
#define MONUMENT_COLUMNS 5
#define MONUMENT_ROWS 4
#define MONUMENT_MIDDLE 2
#define MONUMENT_CELLS (MONUMENT_COLUMNS * MONUMENT_ROWS)

/* What a step of the layout adds, after one step for each cell of the ground floor. */
enum { MONUMENT_UPSTAIRS = MONUMENT_CELLS, MONUMENT_WINGS, MONUMENT_HEART };

static trm_position monument_corner(int32_t column, int32_t storey, int32_t row) {
    return (trm_position){TRM_MONUMENT_GRID_X + column * TRM_MONUMENT_CELL,
                          storey * TRM_MONUMENT_STOREY,
                          TRM_MONUMENT_GRID_Z + row * TRM_MONUMENT_CELL};
}

/* A room whose door is behind it as it leads. */
static trm_piece_placement monument_room(trm_position corner, trm_heading heading,
                                         trm_random *random) {
    trm_piece_placement room = {.at = corner, .heading = heading};
    room.at.x += heading == TRM_HEADING_WEST ? TRM_MONUMENT_CELL + 1 : 0;
    room.kind = (uint8_t)trm_random_between(random, TRM_MONUMENT_PILLAR_ROOM, TRM_MONUMENT_VAULT);
    if (trm_random_below(random, 12) == 0)
        room.kind = TRM_MONUMENT_SPONGE_ROOM;
    if (trm_random_below(random, 4) == 0)
        room.variant = TRM_MONUMENT_GUARDED;
    return room;
}

/* Each door leads to the front or to the middle column, and so every room to the entry. */
static void put_ground_room(trm_growth *layout, const trm_frame *frame, int32_t core_column) {
    const int32_t column = layout->phase % MONUMENT_COLUMNS;
    const int32_t row = layout->phase / MONUMENT_COLUMNS;
    if ((row == 1 || row == 2) && (column == core_column || column == core_column + 1))
        return;
    trm_random random = trm_part_random(layout, layout->phase);
    trm_heading heading = TRM_HEADING_SOUTH;
    if (column != MONUMENT_MIDDLE && (row == 0 || trm_random_bool(&random)))
        heading = column < MONUMENT_MIDDLE ? TRM_HEADING_WEST : TRM_HEADING_EAST;
    trm_piece_placement room = monument_room(monument_corner(column, 0, row), heading, &random);
    const bool backs_on_room = heading == TRM_HEADING_SOUTH
                                   ? row < MONUMENT_ROWS - 1
                                   : column > 0 && column < MONUMENT_COLUMNS - 1;
    if (backs_on_room && trm_random_below(&random, 3) == 0)
        room.variant |= TRM_MONUMENT_BACK_DOOR;
    if (row == 0 && column == MONUMENT_MIDDLE)
        room.kind = TRM_MONUMENT_ENTRY;
    trm_put_piece(layout, frame, &room);
}

/* The two upper rooms open on the core. One of them holds sponges. */
static void put_upper_rooms(trm_growth *layout, const trm_frame *frame, int32_t core_column) {
    trm_random random = trm_part_random(layout, layout->phase);
    const bool east = core_column < MONUMENT_MIDDLE;
    const int32_t sponge_row = trm_random_between(&random, 1, 2);
    for (int32_t row = 1; row <= 2; row++) {
        trm_piece_placement room =
            monument_room(monument_corner(MONUMENT_MIDDLE + (east ? 1 : -1), 1, row),
                          east ? TRM_HEADING_EAST : TRM_HEADING_WEST, &random);
        if (row == sponge_row)
            room.kind = TRM_MONUMENT_SPONGE_ROOM;
        trm_put_piece(layout, frame, &room);
    }
}

static void put_wings(trm_growth *layout, const trm_frame *frame) {
    trm_random random = trm_part_random(layout, layout->phase);
    const uint8_t first = (uint8_t)trm_random_bits(&random, 1);
    const int32_t far = TRM_MONUMENT_SIDE - 2 - trm_monument_kinds[TRM_MONUMENT_WING].width;
    trm_put_piece(layout, frame, &(trm_piece_placement){TRM_MONUMENT_WING, first, .at = {2, 0, 1}});
    trm_put_piece(layout, frame,
                  &(trm_piece_placement){TRM_MONUMENT_WING, !first, .at = {far, 0, 1}});
}

/* The building is centred on the corner of its chunk, as in the game. */
static void put_building(trm_growth *layout, trm_heading heading) {
    const trm_site site = layout->plan.site;
    const trm_frame frame = {{site.x * 16, MONUMENT_FLOOR_Y, site.z * 16}, 1, 0, 0, 1};
    const trm_position corner = {-TRM_MONUMENT_SIDE / 2, 0, -TRM_MONUMENT_SIDE / 2};
    trm_put_piece(layout, &frame,
                  &(trm_piece_placement){.kind = TRM_MONUMENT_BUILDING, .at = corner})
        ->heading = (uint8_t)heading;
}

static bool grow_monument(trm_growth *layout) {
    trm_random random = layout->random;
    const trm_heading heading = trm_any_heading(&random);
    const int32_t core_column = trm_random_between(&random, MONUMENT_MIDDLE - 1, MONUMENT_MIDDLE);
    if (layout->plan.count == 0) {
        put_building(layout, heading);
        return false;
    }
    const trm_frame frame = trm_piece_frame(&layout->plan, layout->plan.pieces);
    if (layout->phase < MONUMENT_CELLS) {
        put_ground_room(layout, &frame, core_column);
    } else if (layout->phase == MONUMENT_UPSTAIRS) {
        put_upper_rooms(layout, &frame, core_column);
    } else if (layout->phase == MONUMENT_WINGS) {
        put_wings(layout, &frame);
    } else {
        trm_put_piece(
            layout, &frame,
            &(trm_piece_placement){TRM_MONUMENT_CORE, .at = monument_corner(core_column, 0, 1)});
        trm_put_piece(layout, &frame,
                      &(trm_piece_placement){TRM_MONUMENT_PENTHOUSE, .at = {22, 15, 33}});
    }
    return layout->phase++ == MONUMENT_HEART;
}

const trm_family trm_monuments = {
    .reach = 3,
    .manner = TRM_BUILD_ON_SURFACE,
    .kinds = trm_monument_kinds,
    .kind_count = TRM_MONUMENT_KINDS,
    .legends = {&trm_monument_legend},
    .grow = grow_monument,
};
