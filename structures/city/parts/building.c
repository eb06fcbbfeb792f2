/* A building from its lowest cellar to its roof, and the doorways in its walls. */
#include "structures/city/parts/parts.h"

#define BUILDING_CELLAR_COST 12000
#define BUILDING_RECESS 3 /* a wall may lie this much further in than at its doorways */
#define BUILDING_ROOF_COST 10000

// clang-format off
/* Six steps wind around a newel and through the ceiling. */
static const trm_key flight_key = TRM_KEY(
    "1:B2", "2: B2", "3:  B3  .", "4:   B3 .", "5:    B4.", "6:     B4", "N:BBB*BBB");
static const trm_sheet flight = TRM_SHEET(TRM_STAIRWELL, TRM_STAIRWELL, 3, 0,
    " 12"
    " N3"
    "654");

static const trm_key stair_head_key = TRM_KEY("W: WWWT", "D: OoWT", "r:    T");
static const trm_sheet stair_head = TRM_SHEET(TRM_STAIRWELL - 1, TRM_STAIRWELL - 1, 5, 0,
    "WDWWW"
    "WrrrW"
    "WrrrW"
    "WrrrW"
    "WWWWW");

/* One row of the way from the border to a doorway. */
static const trm_sheet doorway_row = TRM_SHEET(6, 0, 4, 0, "|..|");
static const trm_key open_way = TRM_KEY(".:S...");
static const trm_key covered_way = TRM_KEY(".:T...T", "|:TTGGT");
static const trm_key inner_doorway = TRM_KEY(".:T...TT", "|:TTTTTT");
static const trm_key street_door = TRM_KEY(".:BOoGAT", "|:BTTTTT");
static const trm_key cellar_doorway = TRM_KEY(".:S...");
static const trm_key cellar_door = TRM_KEY(".:SOo");
// clang-format on

static trm_frame frame_of_storey(const trm_sheet_painter *painter, int32_t storey) {
    const trm_lot *lot = trm_own_lot(painter->around);
    const uint32_t mirrors =
        lot->large ? lot->quarter : trm_city_mix(lot->seed, 'M') & TRM_ALL_SIDES;
    return trm_mirrored_frame(mirrors, trm_floor_y(painter, storey));
}

/* The land on a side is eased to a mean of the lots that touch it, so higher ones raise a bank. */
static int32_t level_of_bank(const trm_neighbourhood *around, trm_facing side) {
    const int32_t level = (int32_t)trm_own_lot(around)->level;
    int32_t rises = 0;
    int32_t higher = 0;
    for (int32_t i = 0; i < 4; i++) {
        const int32_t across = i & 1 ? 1 : -1;
        const int32_t dx = side & 1 ? trm_side_dx(side) * (i >> 1) : across;
        const int32_t dz = side & 1 ? across : trm_side_dz(side) * (i >> 1);
        const trm_lot *lot = &around->lots[1 + dz][1 + dx];
        if (lot->kind != TRM_LOT_NATURE && lot->level > level) {
            rises += lot->level - level;
            higher++;
        }
    }
    return level + (rises + higher) / (higher + 1);
}

static bool is_wall_buried(const trm_neighbourhood *around, trm_facing side, int32_t storey) {
    const trm_lot *beside = trm_lot_beside(around, side);
    return storey < (beside->kind == TRM_LOT_NATURE ? level_of_bank(around, side) : beside->level);
}

/* Leaves no glass in cellars, nor in the walls that face higher ground. */
static void glaze_storey(trm_sheet_painter *painter, int32_t storey, const trm_tier *tier) {
    const trm_neighbourhood *around = painter->around;
    const int32_t depth =
        storey < trm_own_lot(around)->level ? 16 : tier->wall + BUILDING_RECESS + 1;
    const bool cellar = depth == 16;
    painter->glazed = (trm_area){cellar || is_wall_buried(around, TRM_WEST, storey) ? depth : 0,
                                 is_wall_buried(around, TRM_NORTH, storey) ? depth : 0,
                                 is_wall_buried(around, TRM_EAST, storey) ? 15 - depth : 15,
                                 is_wall_buried(around, TRM_SOUTH, storey) ? 15 - depth : 15};
}

static void hollow_cellar(const trm_sheet_painter *painter, int32_t y) {
    for (int32_t z = 1; z < 15; z++)
        for (int32_t x = 1; x < 15; x++)
            memset(trm_column(painter->world, x, z) + y + 1, TRM_AIR, TRM_STOREY - 1);
    trm_spend(painter->world, BUILDING_CELLAR_COST);
}

static trm_floor_use use_of_floor(const trm_building_family *family, int32_t floor, uint32_t bits) {
    if (floor < 0)
        return (trm_floor_use)(TRM_USE_BOILERS +
                               trm_pick_index(bits, TRM_FLOOR_USES - TRM_USE_BOILERS));
    return (trm_floor_use)(floor == 0 ? family->ground_uses[bits & 1]
                                      : family->uses[trm_pick_index(bits, TRM_USE_CHOICES)]);
}

static void lay_flight_up_to(trm_sheet_painter *painter, int32_t storey) {
    const trm_frame below = frame_of_storey(painter, storey - 1);
    trm_lay_sheet(painter, &flight, &flight_key, &below);
}

/* Hollows a cellar, or roofs what the storey below has more. */
static void prepare_shell(trm_sheet_painter *painter, const trm_building_family *family,
                          int32_t floor) {
    const trm_lot *lot = trm_own_lot(painter->around);
    const trm_tier *tier = trm_tier_of(family, lot, floor);
    const trm_frame frame = frame_of_storey(painter, lot->level + floor);
    glaze_storey(painter, lot->level + floor, tier);
    if (floor < 0)
        hollow_cellar(painter, frame.origin.y);
    else if (floor > 0 && trm_tier_of(family, lot, floor - 1) != tier)
        trm_try_lay_sheet(painter, &trm_tier_of(family, lot, floor - 1)->sheet, family->cap,
                          &frame);
}

static void build_shell(trm_sheet_painter *painter, const trm_building_family *family,
                        int32_t floor) {
    const trm_lot *lot = trm_own_lot(painter->around);
    const trm_tier *tier = trm_tier_of(family, lot, floor);
    const trm_frame frame = frame_of_storey(painter, lot->level + floor);
    glaze_storey(painter, lot->level + floor, tier);
    if (painter->rows_laid == 0)
        memset(painter->indoors, 0, sizeof painter->indoors);
    trm_choose_paint(painter, trm_city_mix(lot->seed, 'Z'));
    trm_try_lay_sheet(painter, &tier->sheet,
                      floor < 0    ? &trm_cellar_key
                      : floor == 0 ? family->ground
                                   : family->storey,
                      &frame);
}

static void fit_out(trm_parts_work *work, const trm_building_family *family, int32_t floor) {
    trm_sheet_painter *painter = &work->painter;
    const trm_lot *lot = trm_own_lot(painter->around);
    const trm_tier *tier = trm_tier_of(family, lot, floor);
    const trm_frame frame = frame_of_storey(painter, lot->level + floor);
    const uint32_t bits = trm_city_block_bits(painter, 0, frame.origin.y, 0);
    glaze_storey(painter, lot->level + floor, tier);
    trm_choose_paint(painter, bits << 8);
    trm_furnish(painter, use_of_floor(family, floor, bits), &frame, tier->corner,
                lot->large && floor >= 0 ? 15 : 15 - tier->corner);
    trm_hide_treasures(work, floor);
    if (floor > -lot->cellars)
        lay_flight_up_to(painter, lot->level + floor);
}

bool trm_build_storey(trm_parts_work *work) {
    const trm_lot *lot = trm_own_lot(work->painter.around);
    const trm_building_family *family = trm_building_family_of(lot);
    const int32_t floor = work->piece / 3 - lot->cellars;
    if (work->piece == 0)
        trm_use_style(&work->painter, trm_style_of(lot));
    if (work->piece % 3 == 0)
        prepare_shell(&work->painter, family, floor);
    else if (work->piece % 3 == 1)
        build_shell(&work->painter, family, floor);
    else
        fit_out(work, family, floor);
    return work->piece % 3 == 2 && floor == lot->floors - 1;
}

/* The seed's choice or, if that is too tall for the world, the lowest. */
static const trm_part *roof_for(const trm_building_family *family, const trm_lot *lot,
                                int32_t headroom) {
    size_t count = 1;
    while (count < TRM_ROOF_CHOICES && family->roofs[count])
        count++;
    const trm_part *roof = family->roofs[trm_pick_index(trm_city_mix(lot->seed, 'R'), count)];
    for (size_t i = 0; i < count && trm_part_height(roof) > headroom; i++)
        if (trm_part_height(family->roofs[i]) < trm_part_height(roof))
            roof = family->roofs[i];
    return roof;
}

bool trm_build_roof(trm_parts_work *work) {
    trm_sheet_painter *painter = &work->painter;
    const trm_lot *lot = trm_own_lot(painter->around);
    const trm_building_family *family = trm_building_family_of(lot);
    const trm_tier *tier = trm_tier_of(family, lot, lot->floors - 1);
    const int32_t storey = lot->level + lot->floors;
    const trm_frame frame = frame_of_storey(painter, storey);
    glaze_storey(painter, storey, tier);
    if (work->piece == 0) {
        if (trm_try_lay_sheet(painter, &tier->sheet, family->cap, &frame) && family->roof_door) {
            lay_flight_up_to(painter, storey);
            trm_lay_sheet(painter, &stair_head, &stair_head_key, &frame);
        }
        return false;
    }
    trm_choose_paint(painter, trm_city_mix(lot->seed, 'Z'));
    if (work->piece == 1) {
        const trm_part *roof = roof_for(family, lot, painter->world->chunk.height - frame.origin.y);
        trm_spend(painter->world, BUILDING_ROOF_COST);
        trm_try_lay_sheet(painter, &roof->sheet, roof->key, &frame);
        return false;
    }
    trm_grow_marked_trees(painter);
    return true;
}

static void cut_doorway(trm_sheet_painter *painter, const trm_tier *tier, trm_facing side,
                        int32_t storey) {
    const trm_lot *lot = trm_own_lot(painter->around);
    const bool outdoors = trm_lot_beside(painter->around, side)->kind != TRM_LOT_BUILDING;
    const trm_key *way = outdoors && storey == lot->level ? &open_way : &covered_way;
    const trm_key *doorway = outdoors ? &street_door : &inner_doorway;
    if (storey < lot->level)
        doorway = outdoors ? &cellar_door : &cellar_doorway;
    trm_frame frame = trm_side_frame(side, trm_floor_y(painter, storey));
    glaze_storey(painter, storey, tier);
    for (int32_t depth = 0; depth < tier->wall; depth++) {
        trm_lay_sheet(painter, &doorway_row, way, &frame);
        frame = trm_shifted_frame(frame, 0, 1);
    }
    trm_lay_sheet(painter, &doorway_row, doorway, &frame);
}

bool trm_cut_doorways(trm_parts_work *work) {
    trm_sheet_painter *painter = &work->painter;
    const trm_lot *lot = trm_own_lot(painter->around);
    const int32_t floor = work->piece - lot->cellars;
    const int32_t storey = lot->level + floor;
    const trm_tier *tier = trm_tier_of(trm_building_family_of(lot), lot, floor);
    for (trm_facing side = TRM_NORTH; side <= TRM_WEST; side++)
        if ((painter->around->doorways[side] & trm_storey_bit(storey)) ||
            (floor < 0 && trm_is_inner_side(lot, side)))
            cut_doorway(painter, tier, side, storey);
    return floor == lot->floors - 1;
}
