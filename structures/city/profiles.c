/* The nine profiles. Each takes from the default the groups of fields that it does not change. */
#include "structures/city/city_state.h"

#define PER_MILLE(count) ((count) * (TRM_CERTAIN / 1000))

// clang-format off
#define CITY_COMMON                                                                                \
    .builder = &trm_cities, .large_building_chance = PER_MILLE(120), .max_cellars = 3,             \
    .doorway_chance = PER_MILLE(600), .front_chance = PER_MILLE(200),                              \
    .park_chance = PER_MILLE(200), .fountain_chance = PER_MILLE(50),                               \
    .corridor_chance = PER_MILLE(700), .bridge_chance = PER_MILLE(700), .highways = true,          \
    .supports = true, .railways = true, .rail_dungeon_chance = PER_MILLE(10),                      \
    .bare_building_chance = PER_MILLE(200), .empty_chest_chance = PER_MILLE(200)
#define CITY_CENTRES(chance, widest)                                                               \
    .city_chance = PER_MILLE(chance), .min_radius = 50, .max_radius = (widest)
#define CITY_SPREAD CITY_CENTRES(10, 127), .threshold = PER_MILLE(200), .highway_cities = 2
#define CITY_HOUSES                                                                                \
    .height = 128, .building_chance = PER_MILLE(300), .max_floors = 8, .edge_floors = 4,           \
    .centre_floors = 6
#define CITY_EXPLOSIONS_AT(large, small)                                                               \
    .explosions = {PER_MILLE(large), 15, 34, 75, 89},                                              \
    .small_explosions = {PER_MILLE(small), 5, 11, 60, 99}, .debris_divisor = 200
#define CITY_EXPLOSIONS CITY_EXPLOSIONS_AT(2, 30)
#define CITY_RUINS_AT(chance, least, most)                                                         \
    .ruin_chance = PER_MILLE(chance), .min_ruin_share = PER_MILLE(least),                          \
    .max_ruin_share = PER_MILLE(most)
#define CITY_RUINS CITY_RUINS_AT(50, 800, 1000)
#define CITY_GREENERY                                                                              \
    .rubble_dirt_scale = 3, .rubble_leaf_scale = 6, .leaf_chance = PER_MILLE(100),                 \
    .leaf_reach = 2, .vine_chance = PER_MILLE(9), .water = true, .foliage = true
#define CITY_WEATHER CITY_GREENERY, .rubble = true
#define CITY_DANGERS .loot = true, .spawners = true

const trm_city_profile trm_default_cities = {
    CITY_COMMON, CITY_SPREAD, CITY_HOUSES, CITY_EXPLOSIONS, CITY_RUINS, CITY_WEATHER, CITY_DANGERS};

const trm_city_profile trm_nodamage_cities = {
    CITY_COMMON, CITY_SPREAD, CITY_HOUSES, CITY_GREENERY, CITY_DANGERS,
    CITY_EXPLOSIONS_AT(0, 0), CITY_RUINS_AT(0, 800, 1000)};

const trm_city_profile trm_rare_cities = {
    CITY_COMMON, CITY_HOUSES, CITY_EXPLOSIONS, CITY_WEATHER, CITY_DANGERS,
    CITY_CENTRES(1, 127), .threshold = PER_MILLE(200), .highway_cities = 1,
    .railways_can_end = true, CITY_RUINS_AT(0, 800, 1000)};

const trm_city_profile trm_only_cities = {
    CITY_COMMON, CITY_HOUSES, CITY_EXPLOSIONS, CITY_RUINS, CITY_WEATHER, CITY_DANGERS,
    CITY_CENTRES(200, 255), .threshold = PER_MILLE(200), .highway_cities = 2};

const trm_city_profile trm_large_cities = {
    CITY_COMMON, CITY_EXPLOSIONS, CITY_RUINS, CITY_WEATHER, CITY_DANGERS,
    CITY_CENTRES(10, 127), .sprawl = true, .threshold = PER_MILLE(100), .highway_cities = 2,
    .height = 128, .building_chance = PER_MILLE(400), .max_floors = 9, .edge_floors = 4,
    .centre_floors = 7, .lights = true};

const trm_city_profile trm_tall_cities = {
    CITY_COMMON, CITY_SPREAD, CITY_WEATHER, CITY_DANGERS,
    .height = 256, .building_chance = PER_MILLE(300), .min_floors = 4, .max_floors = 19,
    .edge_floors = 8, .centre_floors = 15,
    .explosions = {PER_MILLE(6), 15, 59, 130, 255},
    .small_explosions = {PER_MILLE(90), 3, 13, 60, 255}, .debris_divisor = 175,
    CITY_RUINS_AT(10, 800, 1000)};

const trm_city_profile trm_safe_cities = {
    CITY_COMMON, CITY_SPREAD, CITY_HOUSES, CITY_EXPLOSIONS, CITY_RUINS, CITY_WEATHER,
    .lights = true};

const trm_city_profile trm_ancient_cities = {
    CITY_COMMON, CITY_SPREAD, CITY_HOUSES, CITY_DANGERS,
    CITY_EXPLOSIONS_AT(0, 0), CITY_RUINS_AT(900, 0, 900), .rubble = true, .rubble_dirt_scale = 2,
    .rubble_leaf_scale = 2, .leaf_chance = PER_MILLE(50), .leaf_reach = 6,
    .vine_chance = PER_MILLE(100), .water = true, .foliage = true};

const trm_city_profile trm_wasteland_cities = {
    CITY_COMMON, CITY_SPREAD, CITY_HOUSES, CITY_EXPLOSIONS, CITY_DANGERS,
    CITY_RUINS_AT(500, 500, 900), .rubble = true, .rubble_dirt_scale = 2,
    .leaf_chance = PER_MILLE(10), .leaf_reach = 2, .vine_chance = PER_MILLE(3)};
// clang-format on
