/* A lot without a building: roads that join its neighbours', or a square, a yard or a park. */
#include "structures/city/parts/parts.h"
#include "structures/city/parts/street_parts.h"

#define STREET_VEHICLES_IN_256 70

static bool is_roadway(const trm_neighbourhood *around, int32_t dx, int32_t dz) {
    const trm_lot *lot = &around->lots[1 + dz][1 + dx];
    return lot->kind == TRM_LOT_STREET && lot->street == TRM_STREET_PLAIN &&
           lot->level == trm_own_lot(around)->level;
}

/* Streets outnumber buildings, so joining them all would give little but crossroads. A road in an
 * odd row is left out where another runs beside it. Both its ends see the same six lots. */
static bool has_road(const trm_sheet_painter *painter, trm_facing side) {
    const trm_neighbourhood *around = painter->around;
    const int32_t dx = trm_side_dx(side);
    const int32_t dz = trm_side_dz(side);
    if (trm_has_side(around->openings, side))
        return true;
    if (!is_roadway(around, dx, dz))
        return false;
    if (((dx ? painter->world->chunk.z : painter->world->chunk.x) & 1) == 0)
        return true;
    return !(is_roadway(around, dz, dx) && is_roadway(around, dx + dz, dz + dx)) &&
           !(is_roadway(around, -dz, -dx) && is_roadway(around, dx - dz, dz - dx));
}

static uint32_t street_bits(const trm_sheet_painter *painter, char purpose, trm_facing side) {
    return trm_city_block_bits(painter, (int32_t)side, purpose, 0);
}

static void lay_on_street(trm_sheet_painter *painter, const trm_sheet *sheet, trm_frame frame) {
    trm_lay_sheet(painter, sheet, &trm_street_key, &frame);
}

static void park_vehicle(trm_sheet_painter *painter, trm_frame frame, uint32_t bits) {
    trm_choose_paint(painter, bits);
    lay_on_street(painter, &trm_vehicles[trm_pick_index(bits << 8, TRM_COUNT(trm_vehicles))],
                  frame);
}

static void lay_road_side(trm_sheet_painter *painter, trm_facing side, int32_t y, int32_t arms) {
    const trm_frame frame = trm_side_frame(side, y);
    const uint32_t bits = street_bits(painter, 'V', side);
    lay_on_street(painter, &trm_road_arm, frame);
    lay_on_street(painter, arms > 2 ? &trm_zebra_crossing : &trm_centre_line, frame);
    if (arms == 1)
        lay_on_street(painter, &trm_parking_bays, frame);
    if ((bits & 255) < STREET_VEHICLES_IN_256 && !painter->around->stairs_up)
        park_vehicle(painter, trm_shifted_frame(frame, bits >> 8 & 1 ? 4 : 10, arms == 1 ? 8 : 0),
                     bits);
}

/* The pieces of a street. */
enum {
    STREET_MIDDLE,
    STREET_ARMS,
    STREET_LAMPS = STREET_ARMS + 4,
    STREET_SIDES,
    STREET_TREES = STREET_SIDES + 4
};

static void lay_road_piece(trm_sheet_painter *painter, uint32_t roads, int32_t y, int32_t piece) {
    const uint32_t taken = (uint32_t)painter->around->stairs_up | painter->around->fronts;
    const int32_t arms =
        (int32_t)((roads & 1) + (roads >> 1 & 1) + (roads >> 2 & 1) + (roads >> 3));
    const trm_facing side = (trm_facing)(piece - STREET_ARMS);
    if (piece == STREET_MIDDLE) {
        lay_on_street(painter, &trm_road_middle, trm_mirrored_frame(0, y));
    } else if (piece == STREET_LAMPS) {
        for (uint32_t mirrors = 0; mirrors <= TRM_MIRROR_XZ; mirrors += TRM_MIRROR_XZ) {
            lay_on_street(painter, &trm_street_lamps, trm_mirrored_frame(mirrors, y));
            if (arms == 4)
                lay_on_street(painter, &trm_traffic_lights, trm_mirrored_frame(mirrors, y));
        }
    } else if (trm_has_side(roads, side)) {
        lay_road_side(painter, side, y, arms);
    } else if (!trm_has_side(taken, side)) {
        lay_on_street(
            painter,
            &trm_verges[trm_pick_index(street_bits(painter, 'G', side), TRM_COUNT(trm_verges))],
            trm_side_frame(side, y));
    }
}

#define STREET_CHOICE(sheets, bits) (&(sheets)[trm_pick_index(bits, TRM_COUNT(sheets))])

static const trm_sheet *sheet_of_place(const trm_neighbourhood *around, uint32_t bits) {
    const trm_street_kind kind = (trm_street_kind)trm_own_lot(around)->street;
    /* Stairs reach almost to the middle. */
    if (around->stairs_up)
        return kind == TRM_STREET_PAVED || kind == TRM_STREET_FOUNTAIN ? &trm_open_square
                                                                       : &trm_open_lawn;
    switch (kind) {
    case TRM_STREET_PAVED:
        return STREET_CHOICE(trm_squares, bits);
    case TRM_STREET_PARK:
        return around->raised_park ? &trm_raised_park : STREET_CHOICE(trm_parks, bits);
    case TRM_STREET_FOUNTAIN:
        return STREET_CHOICE(trm_fountains, bits);
    default:
        return STREET_CHOICE(trm_yards, bits);
    }
}

static void lay_surface(trm_sheet_painter *painter, int32_t y, int32_t piece) {
    const trm_lot *lot = trm_own_lot(painter->around);
    const uint32_t bits = street_bits(painter, 'P', TRM_NORTH);
    uint32_t roads = 0;
    for (trm_facing side = TRM_NORTH; side <= TRM_WEST && lot->street == TRM_STREET_PLAIN; side++)
        roads |= (uint32_t)has_road(painter, side) << side;
    if (piece == STREET_MIDDLE) {
        trm_use_style(painter, trm_style_for(lot, TRM_STYLE_MODERN));
        trm_choose_paint(painter, bits << 8);
    }
    const trm_frame frame = trm_mirrored_frame(bits & TRM_ALL_SIDES, y);
    if (roads)
        lay_road_piece(painter, roads, y, piece);
    else if (piece == STREET_MIDDLE && lot->street != TRM_STREET_TAKEN)
        trm_try_lay_sheet(painter, sheet_of_place(painter->around, bits), &trm_street_key, &frame);
}

/* Land that is about as high as the street is eased up to it, and a gate lets a player in. */
static bool has_gate(const trm_sheet_painter *painter, const trm_lot *beside,
                     const trm_frame *frame) {
    const trm_position middle = trm_frame_point(frame, 8, 0, 0);
    return beside->kind == TRM_LOT_NATURE &&
           painter->world->terrain_heights[256 + middle.z * 16 + middle.x] > middle.y - TRM_STOREY;
}

static void lay_parapet(trm_sheet_painter *painter, trm_facing side, trm_frame frame) {
    const trm_neighbourhood *around = painter->around;
    const int32_t level = (int32_t)trm_own_lot(around)->level;
    const trm_lot *beside = trm_lot_beside(around, side);
    if ((beside->kind != TRM_LOT_NATURE && beside->level >= level) ||
        trm_has_side(around->openings, side))
        return;
    lay_on_street(painter, &trm_parapet, frame);
    lay_on_street(painter, &trm_parapet_shoulders, frame);
    if (!trm_has_side(around->stairs_down, side) && !has_gate(painter, beside, &frame) &&
        !(around->doorways[side] & trm_storey_bit(level)))
        lay_on_street(painter, &trm_parapet_middle, frame);
}

static void lay_side(trm_sheet_painter *painter, trm_facing side, int32_t y) {
    const trm_neighbourhood *around = painter->around;
    const trm_frame frame = trm_side_frame(side, y);
    if (trm_has_side(around->fronts, side)) {
        const trm_lot *building = trm_lot_beside(around, side);
        trm_use_style(painter, trm_style_of(building));
        trm_choose_paint(painter, trm_city_mix(building->seed, 'Z'));
        trm_lay_part(painter, STREET_CHOICE(trm_fronts, trm_city_mix(building->seed, 'N')), &frame);
    }
    lay_parapet(painter, side, frame);
    if (trm_has_side(around->stairs_up, side))
        trm_lay_part(painter, &trm_street_stairs, &frame);
}

bool trm_build_street(trm_parts_work *work) {
    trm_sheet_painter *painter = &work->painter;
    const int32_t y = trm_floor_y(painter, trm_own_lot(painter->around)->level);
    if (work->piece < STREET_SIDES)
        lay_surface(painter, y, work->piece);
    else if (work->piece < STREET_TREES)
        lay_side(painter, (trm_facing)(work->piece - STREET_SIDES), y);
    else
        trm_grow_marked_trees(painter);
    return work->piece == STREET_TREES;
}
