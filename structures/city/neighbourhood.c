/* What a chunk shares with its neighbours. Whatever lies on a border is decided from the two lots
 * and the border's place, so that both sides agree. */
#include "structures/city/city_state.h"

#define LONGEST_CORRIDOR 8 /* chunks between its two cellars */

#define BORDER_PLAN_COST 2000

bool trm_try_plan_levels(trm_world *world, trm_city_plan *plan) {
    for (; plan->piece < 25; plan->piece++) {
        const int32_t row = plan->piece / 5;
        const int32_t column = plan->piece % 5;
        trm_city_survey survey;
        if (!trm_try_city_survey(world, world->chunk.x + column - 2, world->chunk.z + row - 2,
                                 &survey))
            return false;
        plan->levels[row][column] = survey.level;
    }
    return true;
}

bool trm_try_plan_lots(trm_world *world, trm_city_plan *plan) {
    if (plan->piece == 0)
        plan->around = (trm_neighbourhood){.profile = world->config.cities};
    for (; plan->piece < 9; plan->piece++) {
        const int32_t row = plan->piece / 3;
        const int32_t column = plan->piece % 3;
        if (trm_slice_spent(world) ||
            !trm_try_lot(world, world->chunk.x + column - 1, world->chunk.z + row - 1,
                         &plan->around.lots[row][column]))
            return false;
    }
    return true;
}

static uint32_t border_bits(const trm_world *world, trm_facing side, int32_t purpose) {
    return trm_city_bits(world, 2 * world->chunk.x + trm_side_dx(side),
                         2 * world->chunk.z + trm_side_dz(side), (uint32_t)(0x100 + purpose));
}

static bool is_open_street(const trm_lot *lot) {
    return lot->kind == TRM_LOT_STREET && lot->street != TRM_STREET_TAKEN;
}

/* Those at which a player can stand in it. */
static uint32_t storeys_of_lot(const trm_lot *lot) {
    if (lot->kind != TRM_LOT_BUILDING)
        return lot->kind == TRM_LOT_STREET ? trm_storey_bit(lot->level) : 0;
    return trm_storey_bit(lot->level + lot->floors) - trm_storey_bit(lot->level - lot->cellars);
}

static uint32_t doorways_of_side(const trm_world *world, const trm_neighbourhood *around,
                                 trm_facing side) {
    const trm_lot *own = trm_own_lot(around);
    const trm_lot *beside = trm_lot_beside(around, side);
    if ((own->kind != TRM_LOT_BUILDING && beside->kind != TRM_LOT_BUILDING) ||
        trm_is_inner_side(own, side))
        return 0;
    const uint32_t common = storeys_of_lot(own) & storeys_of_lot(beside);
    if (own->kind != beside->kind && own->level == beside->level)
        return common;
    uint32_t doorways = 0;
    for (int32_t bit = 0; bit < 32 && common >> bit; bit++)
        if (trm_city_chance(border_bits(world, side, bit), around->profile->doorway_chance))
            doorways |= UINT32_C(1) << bit;
    return doorways & common;
}

static void plan_street_side(const trm_world *world, trm_neighbourhood *around, trm_facing side) {
    const trm_lot *beside = trm_lot_beside(around, side);
    const int32_t rise = beside->level - trm_own_lot(around)->level;
    const uint8_t bit = (uint8_t)(1U << side);
    if (is_open_street(beside) && rise == 1)
        around->stairs_up |= bit;
    else if (is_open_street(beside) && rise == -1)
        around->stairs_down |= bit;
    else if (beside->kind == TRM_LOT_BUILDING && rise == 0 &&
             trm_city_chance(border_bits(world, side, 'F'), around->profile->front_chance))
        around->fronts |= bit;
}

static bool is_among_streets(const trm_neighbourhood *around) {
    int32_t corners = 0;
    for (int32_t i = 0; i < 9; i++) {
        const trm_lot *lot = &around->lots[i / 3][i % 3];
        const bool street = is_open_street(lot) && lot->level == trm_own_lot(around)->level;
        if (!street && (i & 1))
            return false;
        corners += street && !(i & 1) && i != 4;
    }
    return corners >= 3;
}

bool trm_try_plan_borders(trm_world *world, trm_city_plan *plan) {
    trm_neighbourhood *around = &plan->around;
    bool spares = false;
    if (!trm_try_plan_crossings(world, plan->shared.transit, around, &plan->crossings) ||
        !trm_try_portal_room(world, world->chunk.x, world->chunk.z, &plan->portal_room, &spares))
        return false;
    plan->crossings.spared = spares ? &plan->portal_room : NULL;
    around->openings = plan->crossings.openings;
    const trm_lot *own = trm_own_lot(around);
    for (trm_facing side = TRM_NORTH; side <= TRM_WEST; side++) {
        around->doorways[side] = doorways_of_side(world, around, side);
        if (is_open_street(own))
            plan_street_side(world, around, side);
    }
    around->raised_park =
        is_open_street(own) && own->street == TRM_STREET_PARK && is_among_streets(around);
    trm_spend(world, BORDER_PLAN_COST);
    return true;
}

static bool ends_corridor(const trm_lot *lot, int32_t level) {
    return lot->kind == TRM_LOT_BUILDING && lot->level == level && lot->cellars > 0;
}

static bool carries_corridor(const trm_world *world, const trm_lot *lot, int32_t level, trm_site at,
                             trm_facing side) {
    return lot->kind != TRM_LOT_NATURE && lot->level == level && lot->cellars == 0 &&
           lot->lowest_free < level &&
           trm_city_chance(trm_city_bits(world, at.x, at.z, 'X' + (side & 1U)),
                           world->config.cities->corridor_chance);
}

/* Follows each side's corridor a chunk at a time. One that ends at no cellar counts as too long. */
static bool try_follow_corridors(trm_world *world, trm_city_plan *plan) {
    const trm_lot *own = trm_own_lot(&plan->around);
    while (plan->piece < 4 << 4) {
        const trm_facing side = (trm_facing)(plan->piece >> 4);
        const int32_t steps = plan->piece & 15;
        const trm_site at = {world->chunk.x + trm_side_dx(side) * steps,
                             world->chunk.z + trm_side_dz(side) * steps};
        trm_lot lot;
        if (trm_slice_spent(world) || !trm_try_lot(world, at.x, at.z, &lot))
            return false;
        const bool is_end = ends_corridor(&lot, own->level);
        if (steps <= LONGEST_CORRIDOR &&
            (is_end ? steps == 0 : carries_corridor(world, &lot, own->level, at, side))) {
            plan->piece++;
            continue;
        }
        plan->corridor_runs[side] = (uint8_t)(is_end ? steps - 1 : LONGEST_CORRIDOR + 1);
        plan->piece = (plan->piece | 15) + 1;
    }
    return true;
}

bool trm_try_plan_corridors(trm_world *world, trm_city_plan *plan) {
    const trm_lot *own = trm_own_lot(&plan->around);
    if (!try_follow_corridors(world, plan))
        return false;
    for (trm_facing side = TRM_NORTH; side <= TRM_WEST; side++) {
        const int32_t length =
            plan->corridor_runs[side] +
            (ends_corridor(own, own->level) ? 0 : 1 + plan->corridor_runs[side ^ 2]);
        if (length >= 1 && length <= LONGEST_CORRIDOR)
            plan->around.corridors |= (uint8_t)(1U << side);
    }
    return true;
}
