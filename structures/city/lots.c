/* What stands in a chunk: nothing, a street or a building. */
#include "structures/city/city_state.h"

#define LOTS_OUTSKIRTS_DENSITY (TRM_FULL_DENSITY * 2 / 5)
#define LOTS_COST 500
#define LOT_LOOKUP_COST 80

static bool is_lot_chosen(const trm_world *world, trm_site at, char purpose, int32_t chance) {
    return trm_city_chance(trm_city_bits(world, at.x, at.z, (uint32_t)purpose), chance);
}

/* Large buildings start in chunks whose x and z are even. */
static trm_site corner_of_block(trm_site at) {
    return (trm_site){at.x & ~1, at.z & ~1};
}

static bool wants_large_building(const trm_world *world, trm_site at) {
    return is_lot_chosen(world, corner_of_block(at), 'G',
                         world->config.cities->large_building_chance);
}

static bool wants_building(const trm_world *world, trm_site at) {
    return is_lot_chosen(world, at, 'B', world->config.cities->building_chance);
}

/* Whether a square of chunks has a side on a street of its level. It counts only chunks that want
 * no building, so that no answer depends on a neighbour's. */
static bool try_has_street(trm_world *world, trm_site corner, int32_t side, int32_t level,
                           bool *found) {
    *found = false;
    for (int32_t i = 0; i < 4 * side && !*found; i++) {
        const int32_t across = i & 1 ? side : -1;
        const trm_site at = i & 2 ? (trm_site){corner.x + across, corner.z + (i >> 2)}
                                  : (trm_site){corner.x + (i >> 2), corner.z + across};
        int32_t beside = TRM_NO_STOREY;
        if (!wants_building(world, at) && !wants_large_building(world, at) &&
            !trm_try_city_level(world, at.x, at.z, &beside))
            return false;
        *found = beside == level;
    }
    return true;
}

/* The ground of a building: a square of chunks. */
typedef struct building_plot {
    trm_site corner;
    int32_t side, level, lowest_free;
    trm_city_survey survey; /* of the corner */
    bool fits;
} building_plot;

static bool try_fit_plot(trm_world *world, building_plot *plot) {
    plot->fits = false;
    plot->lowest_free = TRM_RAIL_STOREY;
    for (int32_t i = plot->side * plot->side - 1; i >= 0; i--) {
        const trm_site at = {plot->corner.x + (i & 1), plot->corner.z + (i >> 1)};
        trm_transit transit;
        if (!trm_try_city_survey(world, at.x, at.z, &plot->survey))
            return false;
        if (plot->survey.level != plot->level)
            return true;
        if (!trm_try_plan_transit(world, trm_cities_of(world)->transit, at.x, at.z, &transit))
            return false;
        if (!trm_transit_allows_building(&transit, plot->level))
            return true;
        plot->lowest_free = trm_max(plot->lowest_free, trm_transit_lowest_free(&transit));
    }
    return try_has_street(world, plot->corner, plot->side, plot->level, &plot->fits);
}

static int32_t floors_of_building(const trm_world *world, const building_plot *plot,
                                  uint32_t bits) {
    const trm_city_profile *profile = world->config.cities;
    const int32_t tenths = plot->survey.density * 10 / TRM_FULL_DENSITY + 1;
    const int32_t choices =
        profile->edge_floors + (profile->centre_floors - profile->edge_floors) * tenths / 10;
    const int32_t upper = profile->min_floors + trm_city_between(bits, 0, trm_max(choices - 1, 0));
    const int32_t sky = world->config.terrain->min_y + trm_overworld_height(&world->config);
    const int32_t room = (sky - trm_storey_y(plot->level)) / TRM_STOREY - 1;
    return trm_min(1 + trm_min(upper, profile->max_floors), room);
}

static void design_building(const trm_world *world, const building_plot *plot, trm_lot *lot) {
    const trm_city_profile *profile = world->config.cities;
    const trm_site at = plot->corner;
    const int32_t cellars = trm_city_between(trm_city_bits(world, at.x, at.z, 'C'), 0,
                                             profile->max_cellars + plot->level);
    lot->kind = TRM_LOT_BUILDING;
    lot->seed = trm_city_bits(world, at.x, at.z, 'S');
    lot->large = plot->side > 1;
    lot->desert = plot->survey.desert;
    lot->outskirts = plot->survey.density < LOTS_OUTSKIRTS_DENSITY;
    lot->floors = (uint8_t)floors_of_building(world, plot, trm_city_bits(world, at.x, at.z, 'F'));
    lot->cellars = (uint8_t)trm_min(cellars, plot->level - plot->lowest_free);
    lot->bare = !lot->large && is_lot_chosen(world, at, 'E', profile->bare_building_chance);
    if (is_lot_chosen(world, at, 'R', profile->ruin_chance)) {
        const int32_t share = trm_city_between(trm_city_bits(world, at.x, at.z, 'H'),
                                               profile->min_ruin_share, profile->max_ruin_share);
        lot->ruin = (uint8_t)trm_max(lot->floors * TRM_STOREY * share / TRM_CERTAIN, 1);
    }
}

static trm_street_kind kind_of_street(const trm_world *world, trm_site at) {
    const trm_city_profile *profile = world->config.cities;
    if (is_lot_chosen(world, at, 'W', profile->fountain_chance))
        return TRM_STREET_FOUNTAIN;
    if (!is_lot_chosen(world, at, 'P', profile->park_chance))
        return TRM_STREET_PLAIN;
    return (trm_street_kind)trm_city_between(trm_city_bits(world, at.x, at.z, 'K'),
                                             TRM_STREET_PLAIN, TRM_STREET_PARK);
}

static bool try_find_plot(trm_world *world, trm_site at, int32_t level, building_plot *plot) {
    *plot = (building_plot){.corner = corner_of_block(at), .side = 2, .level = level};
    if (wants_large_building(world, at) && !try_fit_plot(world, plot))
        return false;
    if (plot->fits || !wants_building(world, at))
        return true;
    plot->corner = at;
    plot->side = 1;
    return try_fit_plot(world, plot);
}

static bool try_lot_afresh(trm_world *world, trm_site at, trm_lot *lot) {
    trm_city_survey survey;
    trm_transit transit;
    if (!trm_try_city_survey(world, at.x, at.z, &survey) ||
        !trm_try_plan_transit(world, trm_cities_of(world)->transit, at.x, at.z, &transit))
        return false;
    *lot = (trm_lot){.lowest_free = (int8_t)trm_transit_lowest_free(&transit),
                     .highway = {transit.highways[0].storey, transit.highways[1].storey}};
    if (survey.level == TRM_NO_STOREY)
        return true;
    building_plot plot;
    if (!try_find_plot(world, at, survey.level, &plot))
        return false;
    lot->level = survey.level;
    trm_spend(world, LOTS_COST);
    if (plot.fits) {
        design_building(world, &plot, lot);
        lot->quarter = (uint8_t)(at.x - plot.corner.x + 2 * (at.z - plot.corner.z));
        return true;
    }
    lot->kind = TRM_LOT_STREET;
    lot->seed = trm_city_bits(world, at.x, at.z, 'S');
    lot->desert = survey.desert;
    lot->outskirts = survey.density < LOTS_OUTSKIRTS_DENSITY;
    lot->street =
        (uint8_t)(trm_transit_takes_street(&transit, survey.level) ? TRM_STREET_TAKEN
                                                                   : kind_of_street(world, at));
    return true;
}

bool trm_try_lot(trm_world *world, int32_t chunk_x, int32_t chunk_z, trm_lot *lot) {
    *lot = (trm_lot){.lowest_free = TRM_RAIL_STOREY, .highway = {TRM_NO_STOREY, TRM_NO_STOREY}};
    if (!trm_is_in_world(world, chunk_x, chunk_z))
        return true;
    trm_known_lot *known = &trm_city_plan_of(world)->known_lots[chunk_z & 3][chunk_x & 7];
    trm_spend(world, LOT_LOOKUP_COST);
    if (known->is_set && known->x == chunk_x && known->z == chunk_z) {
        *lot = known->lot;
        return true;
    }
    if (!try_lot_afresh(world, (trm_site){chunk_x, chunk_z}, lot))
        return false;
    *known = (trm_known_lot){*lot, (int16_t)chunk_x, (int16_t)chunk_z, true};
    return true;
}
