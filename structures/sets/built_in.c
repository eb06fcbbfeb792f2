/* The structures and structure sets of Java Edition 1.21.1, and our designs for them. */
#include "gen/biome/biome_groups.h"
#include "gen/decorate/decorate.h"
#include "structures/console/console.h"
#include "structures/jigsaw/designs/designs.h"
#include "structures/landmarks/landmarks.h"
#include "structures/sets/sets.h"

/* A pack may add to the game's tags, so the lists here name a tag wherever the game's do. */
#define MINESHAFT_LANDS                                                                            \
    TRM_BIOMES(TRM_IS_BEACH, TRM_IS_FOREST, TRM_IS_HILL, TRM_IS_JUNGLE, TRM_IS_MOUNTAIN,           \
               TRM_IS_OCEAN, TRM_IS_RIVER, TRM_IS_TAIGA, TRM_IS_DESERT, TRM_IS_PLAINS,             \
               TRM_IS_SNOWY_PLAINS, TRM_IS_SWAMP, TRM_IS_MUSHROOM, TRM_SAVANNA_BIOMES,             \
               TRM_BIOME_WINDSWEPT_SAVANNA, TRM_BIOME_STONY_SHORE, TRM_BIOME_DRIPSTONE_CAVES,      \
               TRM_BIOME_LUSH_CAVES)
#define PORTAL_HIGHLANDS                                                                           \
    TRM_IS_BADLANDS, TRM_IS_HILL, TRM_IS_MOUNTAIN, TRM_BIOME_SAVANNA_PLATEAU,                      \
        TRM_BIOME_WINDSWEPT_SAVANNA, TRM_BIOME_STONY_SHORE
#define PORTAL_LOWLANDS                                                                            \
    TRM_BIOMES(TRM_IS_BEACH, TRM_IS_FOREST, TRM_IS_RIVER, TRM_IS_TAIGA, TRM_IS_PLAINS,             \
               TRM_IS_SNOWY_PLAINS, TRM_IS_MUSHROOM, TRM_BIOME_SAVANNA, TRM_BIOME_DRIPSTONE_CAVES, \
               TRM_BIOME_LUSH_CAVES)
#define OUTPOST_LANDS                                                                              \
    TRM_IS_MOUNTAIN, TRM_BIOME_GROVE, TRM_BIOME_DESERT, TRM_BIOME_PLAINS, TRM_BIOME_SAVANNA,       \
        TRM_BIOME_SNOWY_PLAINS, TRM_BIOME_TAIGA
#define STRONGHOLD_LANDS                                                                           \
    TRM_BIOMES(TRM_IS_OVERWORLD, TRM_EXCEPT, TRM_IS_OCEAN, TRM_IS_RIVER, TRM_IS_BEACH,             \
               TRM_IS_SWAMP, TRM_BIOME_STONY_SHORE, TRM_BIOME_CHERRY_GROVE, TRM_BIOME_DEEP_DARK)

static const trm_spawn fortress_monsters[] = {{"blaze", 10, 2, 3},
                                              {"zombified_piglin", 5, 4, 4},
                                              {"wither_skeleton", 8, 5, 5},
                                              {"skeleton", 2, 5, 5},
                                              {"magma_cube", 3, 4, 4}};
static const trm_spawn hut_monsters[] = {{"witch", 1, 1, 1}};
static const trm_spawn monument_monsters[] = {{"guardian", 1, 2, 4}};
static const trm_spawn outpost_monsters[] = {{"pillager", 1, 1, 1}};

// clang-format off
#define IN_PIECES(list) .monsters = {list, TRM_COUNT(list), true, false}
#define ALL_AROUND(list) .monsters = {list, TRM_COUNT(list), true, true}
#define NO_MONSTERS(all_around) .monsters = {NULL, 0, true, all_around}
#define ABOVE(id, where, how) .name = (id), .biomes = (where), .anchoring = (how), .step = TRM_STEP_SURFACE_STRUCTURES
#define BELOW(id, where, how, when) .name = (id), .biomes = (where), .anchoring = (how), .step = (when), .buried = true
#define A_VILLAGE(id, where) ABOVE(id, where, TRM_AT_FIRST_PIECE), .adaptation = TRM_ADAPT_BEARD_THIN
#define A_PORTAL(id, where, setting) ABOVE(id, where, TRM_AT_PORTAL), .style = (setting)

static const trm_type_record game_types[TRM_MODERN_TYPES] = {
    [TRM_STRONGHOLD] = {BELOW("stronghold", TRM_BIOMES(TRM_IS_OVERWORLD), TRM_AT_STRONGHOLD, TRM_STEP_SURFACE_STRUCTURES),
        .adaptation = TRM_ADAPT_BURY, .family = &trm_strongholds, .clears_cities = true},
    [TRM_MINESHAFT] = {BELOW("mineshaft", MINESHAFT_LANDS,
        TRM_AT_MINE_ROOM, TRM_STEP_UNDERGROUND_STRUCTURES), .family = &trm_modern_mineshafts},
    [TRM_MESA_MINESHAFT] = {BELOW("mineshaft_mesa", TRM_BIOMES(TRM_IS_BADLANDS), TRM_AT_MINE_ROOM, TRM_STEP_UNDERGROUND_STRUCTURES),
        .style = 1, .family = &trm_modern_mineshafts},
    [TRM_FORTRESS] = {BELOW("fortress", TRM_BIOMES(TRM_IS_NETHER), TRM_AT_FORTRESS, TRM_STEP_UNDERGROUND_DECORATION),
        IN_PIECES(fortress_monsters), .family = &trm_fortresses},
    [TRM_DESERT_PYRAMID] = {ABOVE("desert_pyramid", TRM_BIOMES(TRM_BIOME_DESERT), TRM_AT_PYRAMID),
        .family = &trm_modern_temples, .clears_cities = true},
    [TRM_JUNGLE_TEMPLE] = {ABOVE("jungle_pyramid", TRM_BIOMES(TRM_BIOME_JUNGLE, TRM_BIOME_BAMBOO_JUNGLE), TRM_AT_JUNGLE_TEMPLE),
        .style = 1, .family = &trm_modern_temples, .clears_cities = true},
    [TRM_WITCH_HUT] = {ABOVE("swamp_hut", TRM_BIOMES(TRM_BIOME_SWAMP), TRM_AT_SURFACE), IN_PIECES(hut_monsters),
        .style = 2, .family = &trm_modern_temples, .clears_cities = true},

    [TRM_BURIED_TREASURE] = {BELOW("buried_treasure", TRM_BIOMES(TRM_IS_BEACH), TRM_AT_SEA_BED, TRM_STEP_UNDERGROUND_STRUCTURES),
        .family = &trm_buried_treasures},
    [TRM_END_CITY] = {ABOVE("end_city", TRM_BIOMES(TRM_BIOME_END_HIGHLANDS, TRM_BIOME_END_MIDLANDS), TRM_AT_HIGH_CORNER),
        .family = &trm_end_cities},
    [TRM_IGLOO] = {ABOVE("igloo", TRM_BIOMES(TRM_BIOME_SNOWY_PLAINS, TRM_BIOME_SNOWY_SLOPES, TRM_BIOME_SNOWY_TAIGA), TRM_AT_SURFACE),
        .family = &trm_igloos, .clears_cities = true},
    [TRM_MANSION] = {ABOVE("mansion", TRM_BIOMES(TRM_BIOME_DARK_FOREST), TRM_AT_HIGH_CORNER),
        .family = &trm_mansions, .clears_cities = true},
    [TRM_MONUMENT] = {ABOVE("monument", TRM_BIOMES(TRM_IS_DEEP_OCEAN), TRM_AT_MONUMENT), ALL_AROUND(monument_monsters),
        .family = &trm_monuments},
    [TRM_NETHER_FOSSIL] = {BELOW("nether_fossil", TRM_BIOMES(TRM_BIOME_SOUL_SAND_VALLEY), TRM_AT_CAVE_FLOOR, TRM_STEP_UNDERGROUND_STRUCTURES),
        .adaptation = TRM_ADAPT_BEARD_THIN, .family = &trm_nether_fossils},
    [TRM_COLD_RUIN] = {ABOVE("ocean_ruin_cold", TRM_BIOMES(TRM_FROZEN_SEA_BIOMES, TRM_COOL_SEA_BIOMES), TRM_AT_SEA_BED),
        .family = &trm_ocean_ruins},
    [TRM_WARM_RUIN] = {ABOVE("ocean_ruin_warm", TRM_BIOMES(TRM_MILD_SEA_BIOMES, TRM_BIOME_WARM_OCEAN), TRM_AT_SEA_BED),
        .style = TRM_RUIN_WARM, .family = &trm_ocean_ruins},
    [TRM_RUINED_PORTAL] = {A_PORTAL("ruined_portal", PORTAL_LOWLANDS, TRM_PORTAL_STANDARD),
        .family = &trm_ruined_portals},
    [TRM_DESERT_PORTAL] = {A_PORTAL("ruined_portal_desert", TRM_BIOMES(TRM_BIOME_DESERT), TRM_PORTAL_DESERT),
        .family = &trm_ruined_portals},
    [TRM_JUNGLE_PORTAL] = {A_PORTAL("ruined_portal_jungle", TRM_BIOMES(TRM_IS_JUNGLE), TRM_PORTAL_JUNGLE),
        .family = &trm_ruined_portals},
    [TRM_SWAMP_PORTAL] = {A_PORTAL("ruined_portal_swamp", TRM_BIOMES(TRM_IS_SWAMP), TRM_PORTAL_SWAMP),
        .family = &trm_ruined_portals},
    [TRM_MOUNTAIN_PORTAL] = {A_PORTAL("ruined_portal_mountain", TRM_BIOMES(PORTAL_HIGHLANDS), TRM_PORTAL_MOUNTAIN),
        .family = &trm_ruined_portals},
    [TRM_OCEAN_PORTAL] = {A_PORTAL("ruined_portal_ocean", TRM_BIOMES(TRM_IS_OCEAN), TRM_PORTAL_OCEAN),
        .family = &trm_ruined_portals},
    [TRM_NETHER_PORTAL_RUIN] = {A_PORTAL("ruined_portal_nether", TRM_BIOMES(TRM_IS_NETHER), TRM_PORTAL_NETHER),
        .family = &trm_ruined_portals},
    [TRM_SHIPWRECK] = {ABOVE("shipwreck", TRM_BIOMES(TRM_IS_OCEAN), TRM_AT_SEA_BED),
        .family = &trm_shipwrecks},
    [TRM_BEACHED_SHIPWRECK] = {ABOVE("shipwreck_beached", TRM_BIOMES(TRM_IS_BEACH), TRM_AT_SURFACE),
        .style = TRM_WRECK_BEACHED, .family = &trm_shipwrecks},

    [TRM_VILLAGE] = {A_VILLAGE("village_plains", TRM_BIOMES(TRM_BIOME_PLAINS, TRM_BIOME_MEADOW)), .blueprint = &trm_plains_village, .clears_cities = true},
    [TRM_DESERT_VILLAGE] = {A_VILLAGE("village_desert", TRM_BIOMES(TRM_BIOME_DESERT)), .blueprint = &trm_desert_village},
    [TRM_SAVANNA_VILLAGE] = {A_VILLAGE("village_savanna", TRM_BIOMES(TRM_BIOME_SAVANNA)), .blueprint = &trm_savanna_village},
    [TRM_SNOWY_VILLAGE] = {A_VILLAGE("village_snowy", TRM_BIOMES(TRM_BIOME_SNOWY_PLAINS)), .blueprint = &trm_snowy_village},
    [TRM_TAIGA_VILLAGE] = {A_VILLAGE("village_taiga", TRM_BIOMES(TRM_BIOME_TAIGA)), .blueprint = &trm_taiga_village},
    [TRM_OUTPOST] = {A_VILLAGE("pillager_outpost", TRM_BIOMES(OUTPOST_LANDS)), ALL_AROUND(outpost_monsters),
        .blueprint = &trm_pillager_outpost, .clears_cities = true},
    [TRM_BASTION] = {ABOVE("bastion_remnant", TRM_BIOMES(TRM_IS_NETHER, TRM_EXCEPT, TRM_BIOME_BASALT_DELTAS), TRM_AT_FIRST_PIECE),
        .blueprint = &trm_bastion_remnant},
    [TRM_ANCIENT_CITY] = {BELOW("ancient_city", TRM_BIOMES(TRM_BIOME_DEEP_DARK), TRM_AT_FIRST_PIECE, TRM_STEP_UNDERGROUND_DECORATION),
        .adaptation = TRM_ADAPT_BEARD_BOX, NO_MONSTERS(true), .blueprint = &trm_ancient_city},
    [TRM_TRAIL_RUINS] = {BELOW("trail_ruins", TRM_BIOMES(TRM_YOUNG_TAIGA_BIOMES, TRM_OLD_TAIGA_BIOMES, TRM_BIOME_JUNGLE, TRM_BIOME_OLD_GROWTH_BIRCH_FOREST),
        TRM_AT_FIRST_PIECE, TRM_STEP_UNDERGROUND_STRUCTURES), .adaptation = TRM_ADAPT_BURY, .blueprint = &trm_trail_ruins},
    [TRM_TRIAL_CHAMBERS] = {BELOW("trial_chambers", TRM_BIOMES(TRM_IS_OVERWORLD, TRM_EXCEPT, TRM_BIOME_DEEP_DARK), TRM_AT_FIRST_PIECE,
        TRM_STEP_UNDERGROUND_STRUCTURES), .adaptation = TRM_ADAPT_ENCAPSULATE, NO_MONSTERS(false), .blueprint = &trm_trial_chambers},
};

#define EVERY(chunks, apart, seasoning) .spacing = (chunks), .separation = (apart), .salt = (seasoning)

/* The chances are the game's floats 0.01 and 0.004, rounded up. */
static const trm_set_record game_sets[] = {
    {{EVERY(24, 8, 20083232)}, "ancient_cities", TRM_MEMBERS({TRM_ANCIENT_CITY, 1})},
    {{EVERY(1, 0, 0), .frequency_reduction = TRM_REDUCE_LEGACY_2, .chance = 167773}, "buried_treasures",
        TRM_MEMBERS({TRM_BURIED_TREASURE, 1})},
    {{EVERY(32, 8, 14357617)}, "desert_pyramids", TRM_MEMBERS({TRM_DESERT_PYRAMID, 1})},
    {{EVERY(20, 11, 10387313), .spread = TRM_TRIANGULAR}, "end_cities", TRM_MEMBERS({TRM_END_CITY, 1})},
    {{EVERY(32, 8, 14357618)}, "igloos", TRM_MEMBERS({TRM_IGLOO, 1})},
    {{EVERY(32, 8, 14357619)}, "jungle_temples", TRM_MEMBERS({TRM_JUNGLE_TEMPLE, 1})},
    {{EVERY(1, 0, 0), .frequency_reduction = TRM_REDUCE_LEGACY_3, .chance = UINT64_C(8589935) << 22}, "mineshafts",
        TRM_MEMBERS({TRM_MINESHAFT, 1}, {TRM_MESA_MINESHAFT, 1})},
    {{EVERY(27, 4, 30084232)}, "nether_complexes", TRM_MEMBERS({TRM_FORTRESS, 2}, {TRM_BASTION, 3})},
    {{EVERY(2, 1, 14357921)}, "nether_fossils", TRM_MEMBERS({TRM_NETHER_FOSSIL, 1})},
    {{EVERY(32, 5, 10387313), .spread = TRM_TRIANGULAR}, "ocean_monuments", TRM_MEMBERS({TRM_MONUMENT, 1})},
    {{EVERY(20, 8, 14357621)}, "ocean_ruins", TRM_MEMBERS({TRM_COLD_RUIN, 1}, {TRM_WARM_RUIN, 1})},
    {{EVERY(32, 8, 165745296), .frequency_reduction = TRM_REDUCE_LEGACY_1, .chance = 5,
        .excluded = "villages", .excluded_chunks = 10}, "pillager_outposts", TRM_MEMBERS({TRM_OUTPOST, 1})},
    {{EVERY(40, 15, 34222645)}, "ruined_portals",
        TRM_MEMBERS({TRM_RUINED_PORTAL, 1}, {TRM_DESERT_PORTAL, 1}, {TRM_JUNGLE_PORTAL, 1}, {TRM_SWAMP_PORTAL, 1},
         {TRM_MOUNTAIN_PORTAL, 1}, {TRM_OCEAN_PORTAL, 1}, {TRM_NETHER_PORTAL_RUIN, 1})},
    {{EVERY(24, 4, 165745295)}, "shipwrecks", TRM_MEMBERS({TRM_SHIPWRECK, 1}, {TRM_BEACHED_SHIPWRECK, 1})},
    {{.spread = TRM_RINGS, .ring_distance = 32, .ring_spread = 3, .ring_count = 128,
        .preferred = STRONGHOLD_LANDS}, "strongholds", TRM_MEMBERS({TRM_STRONGHOLD, 1})},
    {{EVERY(32, 8, 14357620)}, "swamp_huts", TRM_MEMBERS({TRM_WITCH_HUT, 1})},
    {{EVERY(34, 8, 83469867)}, "trail_ruins", TRM_MEMBERS({TRM_TRAIL_RUINS, 1})},
    {{EVERY(34, 12, 94251327)}, "trial_chambers", TRM_MEMBERS({TRM_TRIAL_CHAMBERS, 1})},
    {{EVERY(34, 8, 10387312)}, "villages",
        TRM_MEMBERS({TRM_VILLAGE, 1}, {TRM_DESERT_VILLAGE, 1}, {TRM_SAVANNA_VILLAGE, 1}, {TRM_SNOWY_VILLAGE, 1},
         {TRM_TAIGA_VILLAGE, 1})},
    {{EVERY(80, 20, 10387319), .spread = TRM_TRIANGULAR}, "woodland_mansions", TRM_MEMBERS({TRM_MANSION, 1})},
};
// clang-format on

const trm_catalogue trm_game_catalogue = {
    .types = game_types,
    .sets = game_sets,
    .type_count = TRM_COUNT(game_types),
    .set_count = TRM_COUNT(game_sets),
    .yields_to_packs = true,
    .try_fixtures = trm_try_exit_portal,
};
