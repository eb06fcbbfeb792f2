/* Woodland mansions. A gallery runs along each storey between two rows of cells. Wings make some
 * of the cells twice as deep, and a shorter third storey stands on the middle:
 *
 *         +---+           +-------+
 *     +---+   +---+---+---+   |   +
 *     |   |   |   |sta|   |   |   |     the back
 *     +---------- gallery --------+
 *     |   |   |   |foy|       |   |     the front
 *     +   |   +---+---+-------+   +
 *     +-------+   porch       +---+
 */
#include "structures/landmarks/mansion.h"

#include "gen/biome/biome.h"
#include "structures/landmarks/banks.h"
#include "structures/landmarks/siting.h"

#define MANSION_ARM 3 /* the most columns on each side of the middle one */
#define MANSION_OUTLINE_COST 1500
#define MANSION_DEAL_COST 12
#define MANSION_COLUMNS (2 * MANSION_ARM + 1)
#define MANSION_SLOTS (2 * MANSION_COLUMNS)
#define MANSION_STOREYS 3
#define MANSION_HALF_CELL (TRM_MANSION_CELL / 2)
#define MANSION_FRONT (MANSION_HALF_CELL + TRM_MANSION_CELL) /* from the gallery's middle line */
#define MANSION_DOORSTEP 19
#define MANSION_MARGIN 3 /* of the grounds */

/* What the steps of the layout add. Walls come before roofs, and both before rooms. */
enum {
    MANSION_WING_WALLS = 1,
    MANSION_WING_ROOFS = MANSION_WING_WALLS + MANSION_SLOTS,
    MANSION_WALLS = MANSION_WING_ROOFS + MANSION_SLOTS,
    MANSION_GALLERIES = MANSION_WALLS + MANSION_STOREYS,
    MANSION_ROOMS = MANSION_GALLERIES + MANSION_STOREYS,
    MANSION_ENTRANCE = MANSION_ROOMS + MANSION_STOREYS * MANSION_SLOTS,
    MANSION_BANKS
};

/* Columns count from the middle one. Side 0 is the front. */
typedef struct mansion_outline {
    trm_frame frame;
    int32_t first[MANSION_STOREYS], last[MANSION_STOREYS];
    uint8_t wings[2]; /* a bit for each column, from -MANSION_ARM */
} mansion_outline;

typedef struct mansion_slot {
    int32_t storey, side, column;
} mansion_slot;

/* The wings of one arm, from the middle outwards. The porch needs the first column free. */
static const uint8_t mansion_long_arms[] = {4, 6, 2, 6, 4, 5, 3, 1};
#define MANSION_FRONT_ARMS 5

static uint8_t draw_wings(trm_random *random, const mansion_outline *outline, int32_t side) {
    uint32_t wings = 0;
    for (int32_t way = -1; way <= 1; way += 2) {
        const int32_t length = way < 0 ? -outline->first[0] : outline->last[0];
        const int32_t choices =
            side == 0 ? MANSION_FRONT_ARMS : (int32_t)TRM_COUNT(mansion_long_arms);
        const uint32_t long_arm = mansion_long_arms[trm_random_below(random, choices)];
        const uint32_t arm = length == MANSION_ARM ? long_arm : long_arm & 2;
        for (int32_t step = 1; step <= length; step++)
            wings |= (arm >> (step - 1) & 1) << (MANSION_ARM + way * step);
    }
    return (uint8_t)wings;
}

static mansion_outline draw_outline(const trm_growth *layout) {
    trm_random random = layout->random;
    const trm_heading heading = trm_level_heading(layout, &random);
    /* The porch's lowest step is not under the sea. */
    const int32_t floor = trm_max(trm_ground_before(layout, heading), TRM_SEA_LEVEL + 1) + 1;
    mansion_outline outline = {.frame = trm_anchor_frame(layout, floor, heading)};
    const int32_t short_arm = trm_random_below(&random, 4);
    outline.first[0] = outline.first[1] = -MANSION_ARM + (short_arm == 0);
    outline.last[0] = outline.last[1] = MANSION_ARM - (short_arm == 1);
    outline.first[2] = -trm_random_between(&random, 1, -outline.first[0] - 1);
    outline.last[2] = trm_random_between(&random, 1, outline.last[0] - 1);
    outline.wings[0] = draw_wings(&random, &outline, 0);
    outline.wings[1] = draw_wings(&random, &outline, 1);
    trm_spend(layout->world, MANSION_OUTLINE_COST);
    return outline;
}

static mansion_slot mansion_slot_at(int32_t index) {
    return (mansion_slot){index / MANSION_SLOTS, index / MANSION_COLUMNS % 2,
                          index % MANSION_COLUMNS - MANSION_ARM};
}

static bool has_wing(const mansion_outline *outline, mansion_slot slot) {
    return slot.storey < 2 && trm_abs(slot.column) <= MANSION_ARM &&
           (outline->wings[slot.side] >> (slot.column + MANSION_ARM) & 1);
}

static mansion_slot slot_beside(mansion_slot slot, int32_t columns) {
    return (mansion_slot){slot.storey, slot.side, slot.column + columns};
}

static int32_t wall_before(int32_t column) {
    return column * TRM_MANSION_CELL - MANSION_HALF_CELL;
}

/* Walls around an area, or a roof with its eaves over it. */
static void put_shell(trm_growth *layout, const mansion_outline *outline, uint8_t kind,
                      trm_area area, int32_t storey) {
    const trm_area all = trm_area_grown(&area, kind == TRM_MANSION_STOREY ? 0 : 1);
    trm_put_piece(
        layout, &outline->frame,
        &(trm_piece_placement){.kind = kind,
                               .variant = (uint8_t)((storey == 0 ? TRM_MANSION_LOWEST : 0) |
                                                    (storey == 2 ? TRM_MANSION_HIGHEST : 0)),
                               .at = {all.x0, storey * TRM_MANSION_STOREY_HEIGHT, all.z0},
                               .size = {all.x1 - all.x0 + 1, 0, all.z1 - all.z0 + 1}});
}

static trm_area storey_area(const mansion_outline *outline, int32_t storey) {
    return (trm_area){wall_before(outline->first[storey]), -MANSION_FRONT,
                      wall_before(outline->last[storey] + 1), MANSION_FRONT};
}

static void put_grounds(trm_growth *layout, const mansion_outline *outline) {
    const trm_area walls = storey_area(outline, 0);
    const int32_t half_depth = MANSION_FRONT + TRM_MANSION_CELL + MANSION_MARGIN;
    trm_put_piece(layout, &outline->frame,
                  &(trm_piece_placement){.kind = TRM_MANSION_GROUNDS,
                                         .at = {walls.x0 - MANSION_MARGIN, 0, -half_depth},
                                         .size = {walls.x1 - walls.x0 + 1 + 2 * MANSION_MARGIN, 0,
                                                  2 * half_depth + 1}});
}

/* A wing is put down at its first column. Its roof runs on into the main one. */
static void put_wing(trm_growth *layout, const mansion_outline *outline, mansion_slot slot,
                     bool roof) {
    if (!has_wing(outline, slot) || has_wing(outline, slot_beside(slot, -1)))
        return;
    const int32_t columns = has_wing(outline, slot_beside(slot, 1)) ? 2 : 1;
    const int32_t inner = roof ? MANSION_HALF_CELL : MANSION_FRONT;
    const int32_t outer = MANSION_FRONT + TRM_MANSION_CELL;
    const trm_area area = {wall_before(slot.column), slot.side ? inner : -outer,
                           wall_before(slot.column + columns), slot.side ? outer : -inner};
    if (roof) {
        put_shell(layout, outline, TRM_MANSION_ROOF, area, 2);
    } else {
        put_shell(layout, outline, TRM_MANSION_STOREY, area, 0);
        put_shell(layout, outline, TRM_MANSION_STOREY, area, 1);
    }
}

static void put_walls(trm_growth *layout, const mansion_outline *outline, int32_t storey) {
    const trm_area area = storey_area(outline, storey);
    put_shell(layout, outline, TRM_MANSION_STOREY, area, storey);
    if (storey > 0)
        put_shell(layout, outline, TRM_MANSION_ROOF, area, storey + 1);
}

static void put_gallery(trm_growth *layout, const mansion_outline *outline, int32_t storey) {
    const trm_area area = storey_area(outline, storey);
    trm_put_piece(layout, &outline->frame,
                  &(trm_piece_placement){
                      .kind = TRM_MANSION_GALLERY,
                      .at = {area.x0, storey * TRM_MANSION_STOREY_HEIGHT, -MANSION_HALF_CELL},
                      .size.x = area.x1 - area.x0 + 1});
}

static bool is_plain_cell(const mansion_outline *outline, mansion_slot slot) {
    return slot.column != 0 && slot.column >= outline->first[slot.storey] &&
           slot.column <= outline->last[slot.storey] && !has_wing(outline, slot);
}

/* Only the two columns next to the middle one join, so a room never has two partners. */
static bool joins_next_cell(const trm_growth *layout, const mansion_outline *outline,
                            mansion_slot slot) {
    if ((slot.column != -2 && slot.column != 1) || !is_plain_cell(outline, slot) ||
        !is_plain_cell(outline, slot_beside(slot, 1)))
        return false;
    trm_random random =
        trm_part_random(layout, -(slot.storey * 8 + slot.side * 4 + slot.column + 3));
    return trm_random_below(&random, 3) != 0;
}

/* Deals the kinds from `first` up to `end` in turn, so that a mansion has most of them. */
static uint8_t deal_room(const trm_growth *layout, int32_t first, int32_t end) {
    trm_random random = trm_part_random(layout, first + MANSION_ENTRANCE);
    int32_t dealt = trm_random_below(&random, end - first);
    for (uint16_t i = 0; i < layout->plan.count; i++)
        dealt += layout->plan.pieces[i].kind >= first && layout->plan.pieces[i].kind < end;
    trm_spend(layout->world, MANSION_DEAL_COST * layout->plan.count);
    return (uint8_t)(first + dealt % (end - first));
}

static void furnish_middle(mansion_slot slot, trm_piece_placement *room) {
    static const uint8_t front_rooms[MANSION_STOREYS] = {TRM_MANSION_FOYER, TRM_MANSION_PARLOUR,
                                                         TRM_MANSION_SHRINE};
    static const uint8_t flights[MANSION_STOREYS] = {TRM_MANSION_LOWEST, 0, TRM_MANSION_HIGHEST};
    room->kind = slot.side ? TRM_MANSION_STAIRS : front_rooms[slot.storey];
    room->variant = slot.side ? flights[slot.storey] : TRM_MANSION_VINDICATOR;
}

static void put_room(trm_growth *layout, const mansion_outline *outline, mansion_slot slot) {
    if (slot.column < outline->first[slot.storey] || slot.column > outline->last[slot.storey] ||
        joins_next_cell(layout, outline, slot_beside(slot, -1)))
        return;
    trm_random random = trm_part_random(layout, layout->phase);
    trm_piece_placement room = {
        .at = {wall_before(slot.column), slot.storey * TRM_MANSION_STOREY_HEIGHT,
               slot.side ? MANSION_HALF_CELL : -MANSION_HALF_CELL},
        .heading = slot.side ? TRM_HEADING_SOUTH : TRM_HEADING_NORTH,
    };
    const int32_t occupant = trm_random_below(&random, 12);
    if (occupant < 4)
        room.variant = occupant < slot.storey ? TRM_MANSION_EVOKER : TRM_MANSION_VINDICATOR;
    if (trm_random_below(&random, 3) == 0)
        room.variant |= TRM_MANSION_HAS_CHEST;
    if (slot.column == 0)
        furnish_middle(slot, &room);
    else if (has_wing(outline, slot))
        room.kind = deal_room(layout, TRM_MANSION_DINING_HALL, TRM_MANSION_MAP_ROOM);
    else if (joins_next_cell(layout, outline, slot))
        room.kind = deal_room(layout, TRM_MANSION_MAP_ROOM, TRM_MANSION_KINDS);
    else
        room.kind = deal_room(layout, TRM_MANSION_BEDROOM, TRM_MANSION_DINING_HALL);
    trm_put_piece(layout, &outline->frame, &room);
}

static void put_porch(trm_growth *layout, const mansion_outline *outline) {
    layout->plan.landmark = layout->plan.count;
    trm_put_piece(layout, &outline->frame,
                  &(trm_piece_placement){.kind = TRM_MANSION_PORCH, .at.z = -MANSION_FRONT});
}

static bool grow_mansion(trm_growth *layout) {
    if (!trm_try_survey(layout, TRM_OVERWORLD, MANSION_DOORSTEP))
        return false;
    const int32_t step = layout->phase;
    if (step >= MANSION_BANKS) {
        layout->phase += trm_try_widen_grounds(layout, step - MANSION_BANKS);
        return layout->phase == MANSION_BANKS + TRM_BANK_SAMPLES;
    }
    const mansion_outline outline = draw_outline(layout);
    if (step < MANSION_WING_WALLS)
        put_grounds(layout, &outline);
    else if (step < MANSION_WING_ROOFS)
        put_wing(layout, &outline, mansion_slot_at(step - MANSION_WING_WALLS), false);
    else if (step < MANSION_WALLS)
        put_wing(layout, &outline, mansion_slot_at(step - MANSION_WING_ROOFS), true);
    else if (step < MANSION_GALLERIES)
        put_walls(layout, &outline, step - MANSION_WALLS);
    else if (step < MANSION_ROOMS)
        put_gallery(layout, &outline, step - MANSION_GALLERIES);
    else if (step < MANSION_ENTRANCE)
        put_room(layout, &outline, mansion_slot_at(step - MANSION_ROOMS));
    else
        put_porch(layout, &outline);
    layout->phase++;
    return false;
}

const trm_family trm_mansions = {
    .reach = 4,
    .manner = TRM_BUILD_ON_SURFACE,
    .kinds = trm_mansion_kinds,
    .kind_count = TRM_MANSION_KINDS,
    .legends = {&trm_mansion_legend},
    .grow = grow_mansion,
    .try_grade = trm_try_cut_banks,
};
