/* The level ground of a lot, and the corridors in it. */
#include "structures/city/parts/parts.h"

#define GROUND_ROWS_A_PIECE 4
#define GROUND_FOOTING 3 /* keeps caves from opening right under the paving */
#define GROUND_COLUMN_COST 220

static bool is_exposed(const trm_neighbourhood *around, trm_facing side) {
    const trm_lot *beside = trm_lot_beside(around, side);
    return beside->kind != TRM_LOT_STREET || beside->level < trm_own_lot(around)->level;
}

/* The lowest block of the retaining wall in a column, which is `y` where there is none. */
static int32_t foot_of_wall(const trm_sheet_painter *painter, int32_t x, int32_t y, int32_t z) {
    const bool at_side[4] = {z == 0, x == 15, z == 15, x == 0};
    int32_t foot = y;
    for (trm_facing side = TRM_NORTH; side <= TRM_WEST; side++) {
        if (!at_side[side] || !is_exposed(painter->around, side))
            continue;
        const trm_lot *beside = trm_lot_beside(painter->around, side);
        foot = trm_min(foot, beside->kind == TRM_LOT_NATURE
                                 ? trm_min(painter->world->terrain_heights[256 + z * 16 + x], y) - 2
                                 : trm_floor_y(painter, beside->level));
    }
    return trm_max(foot, 1);
}

static void level_column(trm_sheet_painter *painter, int32_t x, int32_t y, int32_t z) {
    const trm_world *world = painter->world;
    trm_block *column = trm_column(world, x, z);
    const int32_t bed = world->terrain_heights[256 + z * 16 + x];
    const int32_t bottom = trm_max(trm_min(bed - 1, y - GROUND_FOOTING), 1);
    memset(column + bottom, TRM_STONE, (size_t)(y - bottom));
    column[y] = trm_ink_block(painter, 'S');
    memset(column + y + 1, TRM_AIR, (size_t)(world->chunk.height - y - 1));
    if (x == 0 || x == 15 || z == 0 || z == 15) {
        const int32_t foot = foot_of_wall(painter, x, y, z);
        const bool buttress = (x + z) % 5 == 0;
        memset(column + foot, trm_ink_block(painter, buttress ? 'S' : '#'), (size_t)(y - foot));
    }
}

bool trm_level_ground(trm_parts_work *work) {
    trm_sheet_painter *painter = &work->painter;
    const int32_t y = trm_floor_y(painter, trm_own_lot(painter->around)->level);
    const int32_t first = work->piece * GROUND_ROWS_A_PIECE;
    for (int32_t z = first; z < first + GROUND_ROWS_A_PIECE; z++)
        for (int32_t x = 0; x < 16; x++)
            level_column(painter, x, y, z);
    trm_spend(painter->world, 16 * GROUND_ROWS_A_PIECE * GROUND_COLUMN_COST);
    return first + GROUND_ROWS_A_PIECE == 16;
}

// clang-format off
static const trm_key corridor_key = TRM_KEY(
    "W:#####", ".:S...#", "L:S...*", "|:#..!#", "d:#...#");
static const trm_sheet corridor_crossing = TRM_WEDGE(5,
    "WWW"
    " .."
    "  L");
static const trm_sheet corridor_arm = TRM_SHEET(5, 0, 3, TRM_MIRROR_X,
    "W.."
    "W|L"
    "W.."
    "W.."
    "W|."
    "W..");
static const trm_sheet corridor_door = TRM_SHEET(7, 0, 2, 0, "dd");
// clang-format on

bool trm_dig_corridors(trm_parts_work *work) {
    trm_sheet_painter *painter = &work->painter;
    const trm_lot *lot = trm_own_lot(painter->around);
    const uint32_t sides = painter->around->corridors;
    const int32_t y = trm_floor_y(painter, lot->level - 1);
    const bool in_cellar = lot->kind == TRM_LOT_BUILDING && lot->cellars > 0;
    if (sides && !in_cellar) {
        const trm_frame frame = trm_mirrored_frame(0, y);
        trm_lay_sheet(painter, &corridor_crossing, &corridor_key, &frame);
    }
    for (trm_facing side = TRM_NORTH; side <= TRM_WEST; side++) {
        const trm_frame frame = trm_side_frame(side, y);
        if (trm_has_side(sides, side))
            trm_lay_sheet(painter, in_cellar ? &corridor_door : &corridor_arm, &corridor_key,
                          &frame);
    }
    return true;
}
