/* The structures and structure sets of Java Edition 1.21.1, and our designs for them. */
#include "gen/modern/features/biome_groups.h"
#include "structures/console/console.h"
#include "structures/jigsaw/designs/designs.h"
#include "structures/landmarks/landmarks.h"
#include "structures/sets/sets.h"

#define SALT_SEAS                                                                                  \
    (TRM_FROZEN_SEA_BIOMES | TRM_COOL_SEA_BIOMES | TRM_MILD_SEA_BIOMES | TRM_IN(WARM_OCEAN))
#define DEEP_SEAS                                                                                  \
    (TRM_IN(DEEP_FROZEN_OCEAN) | TRM_IN(DEEP_COLD_OCEAN) | TRM_IN(DEEP_OCEAN) |                    \
     TRM_IN(DEEP_LUKEWARM_OCEAN))
#define SANDY_SHORES (TRM_IN(BEACH) | TRM_IN(SNOWY_BEACH))
#define HIGH_PEAKS (TRM_SNOWCAP_BIOMES | TRM_IN(STONY_PEAKS))
#define PORTAL_HIGHLANDS                                                                           \
    (TRM_MESA_BIOMES | TRM_HILL_BIOMES | TRM_ALPINE_BIOMES | HIGH_PEAKS |                          \
     TRM_IN(SAVANNA_PLATEAU) | TRM_IN(WINDSWEPT_SAVANNA) | TRM_IN(STONY_SHORE))
#define PORTAL_LOWLANDS                                                                            \
    (TRM_OVERWORLD_BIOMES & ~(PORTAL_HIGHLANDS | SALT_SEAS | TRM_JUNGLE_BIOMES |                   \
                              TRM_SWAMP_BIOMES | TRM_IN(DESERT) | TRM_IN(DEEP_DARK)))
#define OUTPOST_LANDS                                                                              \
    (HIGH_PEAKS | TRM_ALPINE_BIOMES | TRM_IN(GROVE) | TRM_IN(DESERT) | TRM_IN(PLAINS) |            \
     TRM_IN(SAVANNA) | TRM_IN(SNOWY_PLAINS) | TRM_IN(TAIGA))
#define STRONGHOLD_LANDS                                                                           \
    (TRM_OVERWORLD_BIOMES & ~(SALT_SEAS | TRM_RIVER_BIOMES | SANDY_SHORES | TRM_SWAMP_BIOMES |     \
                              TRM_IN(STONY_SHORE) | TRM_IN(CHERRY_GROVE) | TRM_IN(DEEP_DARK)))

const trm_biome_set trm_monument_surroundings = SALT_SEAS | TRM_RIVER_BIOMES;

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
#define ABOVE(id, where, how) .name = (id), .biomes = (where), .anchoring = (how), .step = TRM_STEP_SURFACE
#define BELOW(id, where, how, when) .name = (id), .biomes = (where), .anchoring = (how), .step = (when), .buried = true
#define A_VILLAGE(id, where) ABOVE(id, where, TRM_AT_FIRST_PIECE), .adaptation = TRM_ADAPT_BEARD_THIN
#define A_PORTAL(id, where, setting) ABOVE(id, where, TRM_AT_PORTAL), .style = (setting)

const trm_type_record trm_built_in_types[TRM_MODERN_TYPES] = {
    [TRM_STRONGHOLD] = {BELOW("stronghold", TRM_OVERWORLD_BIOMES, TRM_AT_STRONGHOLD, TRM_STEP_SURFACE),
        .adaptation = TRM_ADAPT_BURY, .family = &trm_strongholds},
    [TRM_MINESHAFT] = {BELOW("mineshaft", TRM_OVERWORLD_BIOMES & ~(TRM_MESA_BIOMES | TRM_IN(DEEP_DARK)),
        TRM_AT_MINE_ROOM, TRM_STEP_UNDERGROUND), .family = &trm_modern_mineshafts},
    [TRM_MESA_MINESHAFT] = {BELOW("mineshaft_mesa", TRM_MESA_BIOMES, TRM_AT_MINE_ROOM, TRM_STEP_UNDERGROUND),
        .style = 1, .family = &trm_modern_mineshafts},
    [TRM_FORTRESS] = {BELOW("fortress", TRM_NETHER_BIOMES, TRM_AT_FORTRESS, TRM_STEP_LATE),
        IN_PIECES(fortress_monsters), .family = &trm_fortresses},
    [TRM_DESERT_PYRAMID] = {ABOVE("desert_pyramid", TRM_IN(DESERT), TRM_AT_PYRAMID),
        .family = &trm_modern_temples},
    [TRM_JUNGLE_TEMPLE] = {ABOVE("jungle_pyramid", TRM_IN(JUNGLE) | TRM_IN(BAMBOO_JUNGLE), TRM_AT_JUNGLE_TEMPLE),
        .style = 1, .family = &trm_modern_temples},
    [TRM_WITCH_HUT] = {ABOVE("swamp_hut", TRM_IN(SWAMP), TRM_AT_SURFACE), IN_PIECES(hut_monsters),
        .style = 2, .family = &trm_modern_temples},

    [TRM_BURIED_TREASURE] = {BELOW("buried_treasure", SANDY_SHORES, TRM_AT_SEA_BED, TRM_STEP_UNDERGROUND),
        .family = &trm_buried_treasures},
    [TRM_END_CITY] = {ABOVE("end_city", TRM_IN(END_HIGHLANDS) | TRM_IN(END_MIDLANDS), TRM_AT_HIGH_CORNER),
        .family = &trm_end_cities},
    [TRM_IGLOO] = {ABOVE("igloo", TRM_IN(SNOWY_PLAINS) | TRM_IN(SNOWY_SLOPES) | TRM_IN(SNOWY_TAIGA), TRM_AT_SURFACE),
        .family = &trm_igloos},
    [TRM_MANSION] = {ABOVE("mansion", TRM_IN(DARK_FOREST), TRM_AT_HIGH_CORNER),
        .family = &trm_mansions},
    [TRM_MONUMENT] = {ABOVE("monument", DEEP_SEAS, TRM_AT_MONUMENT), ALL_AROUND(monument_monsters),
        .family = &trm_monuments},
    [TRM_NETHER_FOSSIL] = {BELOW("nether_fossil", TRM_IN(SOUL_SAND_VALLEY), TRM_AT_CAVE_FLOOR, TRM_STEP_UNDERGROUND),
        .adaptation = TRM_ADAPT_BEARD_THIN, .family = &trm_nether_fossils},
    [TRM_COLD_RUIN] = {ABOVE("ocean_ruin_cold", TRM_FROZEN_SEA_BIOMES | TRM_COOL_SEA_BIOMES, TRM_AT_SEA_BED),
        .family = &trm_ocean_ruins},
    [TRM_WARM_RUIN] = {ABOVE("ocean_ruin_warm", TRM_MILD_SEA_BIOMES | TRM_IN(WARM_OCEAN), TRM_AT_SEA_BED),
        .style = TRM_RUIN_WARM, .family = &trm_ocean_ruins},
    [TRM_RUINED_PORTAL] = {A_PORTAL("ruined_portal", PORTAL_LOWLANDS, TRM_PORTAL_STANDARD),
        .family = &trm_ruined_portals},
    [TRM_DESERT_PORTAL] = {A_PORTAL("ruined_portal_desert", TRM_IN(DESERT), TRM_PORTAL_DESERT),
        .family = &trm_ruined_portals},
    [TRM_JUNGLE_PORTAL] = {A_PORTAL("ruined_portal_jungle", TRM_JUNGLE_BIOMES, TRM_PORTAL_JUNGLE),
        .family = &trm_ruined_portals},
    [TRM_SWAMP_PORTAL] = {A_PORTAL("ruined_portal_swamp", TRM_SWAMP_BIOMES, TRM_PORTAL_SWAMP),
        .family = &trm_ruined_portals},
    [TRM_MOUNTAIN_PORTAL] = {A_PORTAL("ruined_portal_mountain", PORTAL_HIGHLANDS, TRM_PORTAL_MOUNTAIN),
        .family = &trm_ruined_portals},
    [TRM_OCEAN_PORTAL] = {A_PORTAL("ruined_portal_ocean", SALT_SEAS, TRM_PORTAL_OCEAN),
        .family = &trm_ruined_portals},
    [TRM_NETHER_PORTAL_RUIN] = {A_PORTAL("ruined_portal_nether", TRM_NETHER_BIOMES, TRM_PORTAL_NETHER),
        .family = &trm_ruined_portals},
    [TRM_SHIPWRECK] = {ABOVE("shipwreck", SALT_SEAS, TRM_AT_SEA_BED),
        .family = &trm_shipwrecks},
    [TRM_BEACHED_SHIPWRECK] = {ABOVE("shipwreck_beached", SANDY_SHORES, TRM_AT_SURFACE),
        .style = TRM_WRECK_BEACHED, .family = &trm_shipwrecks},

    [TRM_VILLAGE] = {A_VILLAGE("village_plains", TRM_IN(PLAINS) | TRM_IN(MEADOW)), .blueprint = &trm_plains_village},
    [TRM_DESERT_VILLAGE] = {A_VILLAGE("village_desert", TRM_IN(DESERT)), .blueprint = &trm_desert_village},
    [TRM_SAVANNA_VILLAGE] = {A_VILLAGE("village_savanna", TRM_IN(SAVANNA)), .blueprint = &trm_savanna_village},
    [TRM_SNOWY_VILLAGE] = {A_VILLAGE("village_snowy", TRM_IN(SNOWY_PLAINS)), .blueprint = &trm_snowy_village},
    [TRM_TAIGA_VILLAGE] = {A_VILLAGE("village_taiga", TRM_IN(TAIGA)), .blueprint = &trm_taiga_village},
    [TRM_OUTPOST] = {A_VILLAGE("pillager_outpost", OUTPOST_LANDS), ALL_AROUND(outpost_monsters),
        .blueprint = &trm_pillager_outpost},
    [TRM_BASTION] = {ABOVE("bastion_remnant", TRM_NETHER_BIOMES & ~TRM_IN(BASALT_DELTAS), TRM_AT_FIRST_PIECE),
        .blueprint = &trm_bastion_remnant},
    [TRM_ANCIENT_CITY] = {BELOW("ancient_city", TRM_IN(DEEP_DARK), TRM_AT_FIRST_PIECE, TRM_STEP_LATE),
        .adaptation = TRM_ADAPT_BEARD_BOX, NO_MONSTERS(true), .blueprint = &trm_ancient_city},
    [TRM_TRAIL_RUINS] = {BELOW("trail_ruins", TRM_TAIGA_BIOMES | TRM_IN(JUNGLE) | TRM_IN(OLD_GROWTH_BIRCH_FOREST),
        TRM_AT_FIRST_PIECE, TRM_STEP_UNDERGROUND), .adaptation = TRM_ADAPT_BURY, .blueprint = &trm_trail_ruins},
    [TRM_TRIAL_CHAMBERS] = {BELOW("trial_chambers", TRM_OVERWORLD_BIOMES & ~TRM_IN(DEEP_DARK), TRM_AT_FIRST_PIECE,
        TRM_STEP_UNDERGROUND), .adaptation = TRM_ADAPT_ENCAPSULATE, NO_MONSTERS(false), .blueprint = &trm_trial_chambers},
};

#define EVERY(chunks, apart, seasoning) .spacing = (chunks), .separation = (apart), .salt = (seasoning)

/* The chances are the game's floats 0.01 and 0.004, rounded up. */
const trm_built_in_set trm_built_in_sets[TRM_MODERN_SETS] = {
    {"ancient_cities", {EVERY(24, 8, 20083232)}, {{TRM_ANCIENT_CITY, 1}}},
    {"buried_treasures", {EVERY(1, 0, 0), .frequency_reduction = TRM_REDUCE_LEGACY_2, .chance = 167773},
        {{TRM_BURIED_TREASURE, 1}}},
    {"desert_pyramids", {EVERY(32, 8, 14357617)}, {{TRM_DESERT_PYRAMID, 1}}},
    {"end_cities", {EVERY(20, 11, 10387313), .spread = TRM_TRIANGULAR}, {{TRM_END_CITY, 1}}},
    {"igloos", {EVERY(32, 8, 14357618)}, {{TRM_IGLOO, 1}}},
    {"jungle_temples", {EVERY(32, 8, 14357619)}, {{TRM_JUNGLE_TEMPLE, 1}}},
    {"mineshafts", {EVERY(1, 0, 0), .frequency_reduction = TRM_REDUCE_LEGACY_3, .chance = UINT64_C(8589935) << 22},
        {{TRM_MINESHAFT, 1}, {TRM_MESA_MINESHAFT, 1}}},
    {"nether_complexes", {EVERY(27, 4, 30084232)}, {{TRM_FORTRESS, 2}, {TRM_BASTION, 3}}},
    {"nether_fossils", {EVERY(2, 1, 14357921)}, {{TRM_NETHER_FOSSIL, 1}}},
    {"ocean_monuments", {EVERY(32, 5, 10387313), .spread = TRM_TRIANGULAR}, {{TRM_MONUMENT, 1}}},
    {"ocean_ruins", {EVERY(20, 8, 14357621)}, {{TRM_COLD_RUIN, 1}, {TRM_WARM_RUIN, 1}}},
    {"pillager_outposts", {EVERY(32, 8, 165745296), .frequency_reduction = TRM_REDUCE_LEGACY_1, .chance = 5,
        .excluded = "villages", .excluded_chunks = 10}, {{TRM_OUTPOST, 1}}},
    {"ruined_portals", {EVERY(40, 15, 34222645)},
        {{TRM_RUINED_PORTAL, 1}, {TRM_DESERT_PORTAL, 1}, {TRM_JUNGLE_PORTAL, 1}, {TRM_SWAMP_PORTAL, 1},
         {TRM_MOUNTAIN_PORTAL, 1}, {TRM_OCEAN_PORTAL, 1}, {TRM_NETHER_PORTAL_RUIN, 1}}},
    {"shipwrecks", {EVERY(24, 4, 165745295)}, {{TRM_SHIPWRECK, 1}, {TRM_BEACHED_SHIPWRECK, 1}}},
    {"strongholds", {.spread = TRM_RINGS, .ring_distance = 32, .ring_spread = 3, .ring_count = 128,
        .preferred = STRONGHOLD_LANDS}, {{TRM_STRONGHOLD, 1}}},
    {"swamp_huts", {EVERY(32, 8, 14357620)}, {{TRM_WITCH_HUT, 1}}},
    {"trail_ruins", {EVERY(34, 8, 83469867)}, {{TRM_TRAIL_RUINS, 1}}},
    {"trial_chambers", {EVERY(34, 12, 94251327)}, {{TRM_TRIAL_CHAMBERS, 1}}},
    {"villages", {EVERY(34, 8, 10387312)},
        {{TRM_VILLAGE, 1}, {TRM_DESERT_VILLAGE, 1}, {TRM_SAVANNA_VILLAGE, 1}, {TRM_SNOWY_VILLAGE, 1},
         {TRM_TAIGA_VILLAGE, 1}}},
    {"woodland_mansions", {EVERY(80, 20, 10387319), .spread = TRM_TRIANGULAR}, {{TRM_MANSION, 1}}},
};
// clang-format on
