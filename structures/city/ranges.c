#include "structures/city/ranges.h"

#include "structures/city/lots/lot.h"

#define FIELD_OF(name, kind, least, most, upper)                                                   \
    { #name, least, most, offsetof(trm_city_profile, name), TRM_FIELD_##kind, upper }
#define FIELD_NUMBER(name, least, most) FIELD_OF(name, NUMBER, least, most, false)
#define FIELD_PAIR(low, high, kind, least, most)                                                   \
    FIELD_OF(low, kind, least, most, false), FIELD_OF(high, kind, least, most, true)
#define FIELD_PERCENT(name, most) FIELD_OF(name, SHARE, 0, TRM_CERTAIN / 100 * (most), false)
#define FIELD_CHANCE(name) FIELD_PERCENT(name, 100)
#define FIELD_FLAG(name) FIELD_OF(name, FLAG, 0, 1, false)

const trm_city_field trm_city_fields[] = {
    FIELD_OF(height, ENDS, 128, 256, false),
    FIELD_CHANCE(city_chance),
    FIELD_PAIR(min_radius, max_radius, NUMBER, 16, 256),
    FIELD_CHANCE(threshold),
    FIELD_FLAG(sprawl),
    /* A building needs a street beside it, so greater chances would give fewer. */
    FIELD_PERCENT(building_chance, 70),
    FIELD_PERCENT(large_building_chance, 50),
    FIELD_PAIR(min_floors, max_floors, NUMBER, 0, TRM_MAX_FLOORS - 1),
    FIELD_NUMBER(edge_floors, 0, TRM_MAX_FLOORS),
    FIELD_NUMBER(centre_floors, 0, TRM_MAX_FLOORS),
    FIELD_NUMBER(max_cellars, 0, -TRM_RAIL_STOREY),
    FIELD_CHANCE(doorway_chance),
    FIELD_CHANCE(front_chance),
    FIELD_CHANCE(park_chance),
    FIELD_CHANCE(fountain_chance),
    FIELD_CHANCE(corridor_chance),
    FIELD_CHANCE(bridge_chance),
    FIELD_FLAG(highways),
    FIELD_FLAG(supports),
    FIELD_NUMBER(highway_cities, 0, 2),
    FIELD_FLAG(railways),
    FIELD_FLAG(railways_can_end),
    FIELD_CHANCE(rail_dungeon_chance),
    FIELD_PERCENT(explosions.chance, 5),
    FIELD_PAIR(explosions.min_radius, explosions.max_radius, NUMBER, 1, 64),
    FIELD_PAIR(explosions.min_y, explosions.max_y, NUMBER, 0, 255),
    FIELD_PERCENT(small_explosions.chance, 25),
    FIELD_PAIR(small_explosions.min_radius, small_explosions.max_radius, NUMBER, 1, 16),
    FIELD_PAIR(small_explosions.min_y, small_explosions.max_y, NUMBER, 0, 255),
    FIELD_NUMBER(debris_divisor, 1, 10000),
    FIELD_CHANCE(ruin_chance),
    FIELD_PAIR(min_ruin_share, max_ruin_share, SHARE, 0, TRM_CERTAIN),
    FIELD_FLAG(rubble),
    FIELD_NUMBER(rubble_dirt_scale, 0, 16),
    FIELD_NUMBER(rubble_leaf_scale, 0, 16),
    FIELD_CHANCE(leaf_chance),
    FIELD_NUMBER(leaf_reach, 0, 8),
    FIELD_CHANCE(vine_chance),
    FIELD_FLAG(loot),
    FIELD_FLAG(spawners),
    FIELD_FLAG(lights),
    FIELD_FLAG(water),
    FIELD_FLAG(foliage),
    FIELD_CHANCE(bare_building_chance),
    FIELD_CHANCE(empty_chest_chance),
    {NULL, 0, 0, 0, 0, false},
};

_Static_assert(sizeof(trm_city_profile) <= 256, "an offset is one byte");

const trm_city_field *trm_bad_city_field(const trm_city_profile *profile) {
    int32_t before = 0;
    for (const trm_city_field *field = trm_city_fields; field->name; field++) {
        if (field->kind == TRM_FIELD_FLAG)
            continue;
        int32_t value = 0;
        memcpy(&value, (const uint8_t *)profile + field->offset, sizeof value);
        if (value < field->least || value > field->most ||
            (field->is_upper_end && value < before) ||
            (field->kind == TRM_FIELD_ENDS && value != field->least && value != field->most))
            return field;
        before = value;
    }
    return NULL;
}

const char *trm_check_cities(const trm_city_profile *profile) {
    if (!profile || !profile->builder)
        return "builder";
    const trm_city_field *field = trm_bad_city_field(profile);
    return field ? field->name : NULL;
}
