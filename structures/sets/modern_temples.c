/* The console's temples where a set places them, with the blocks, loot and cat of a later game. */
#include "structures/console/console.h"
#include "structures/console/temple.h"
#include "structures/landmarks/siting.h"
#include "structures/sets/sets.h"

// clang-format off
static const trm_loot_entry desert_offerings[] = {
    {"diamond", 1, 3, 5},           {"iron_ingot", 1, 5, 15},       {"gold_ingot", 2, 7, 15},
    {"emerald", 1, 3, 15},          {"bone", 4, 6, 35},             {"spider_eye", 1, 3, 25},
    {"rotten_flesh", 3, 7, 35},     {"gunpowder", 1, 8, 25},        {"string", 1, 8, 25},
    {"saddle", 1, 1, 20},           {"iron_horse_armor", 1, 1, 15}, {"golden_horse_armor", 1, 1, 10},
    {"diamond_horse_armor", 1, 1, 5}, {"golden_apple", 1, 1, 20},   {"enchanted_golden_apple", 1, 1, 2},
    {"dune_armor_trim_smithing_template", 2, 2, 6},
};

static const trm_loot_entry jungle_offerings[] = {
    {"diamond", 1, 3, 3},           {"iron_ingot", 1, 5, 10},       {"gold_ingot", 2, 7, 15},
    {"emerald", 1, 3, 2},           {"bone", 4, 6, 20},             {"rotten_flesh", 3, 7, 16},
    {"bamboo", 1, 3, 15},           {"saddle", 1, 1, 3},            {"iron_horse_armor", 1, 1, 1},
    {"golden_horse_armor", 1, 1, 1}, {"diamond_horse_armor", 1, 1, 1},
    {"wild_armor_trim_smithing_template", 2, 2, 8},
};

static const trm_loot_entry desert_finds[] = {
    {"archer_pottery_sherd", 1, 1, 1}, {"miner_pottery_sherd", 1, 1, 1}, {"prize_pottery_sherd", 1, 1, 1},
    {"skull_pottery_sherd", 1, 1, 1},  {"diamond", 1, 1, 1},             {"emerald", 1, 1, 1},
    {"tnt", 1, 1, 1},                  {"gunpowder", 1, 1, 1},
};

static const trm_loot desert_offering = TRM_LOOT(desert_offerings, 5, 8);
static const trm_loot jungle_offering = TRM_LOOT(jungle_offerings, 2, 6);
static const trm_loot desert_find = TRM_ONE_OF(desert_finds);
static const trm_entity desert_temple_chest = {.id = "chest", .loot = &desert_offering};
static const trm_entity jungle_temple_chest = {.id = "chest", .loot = &jungle_offering};
static const trm_entity desert_temple_sand = {.id = "brushable_block", .loot = &desert_find};
static const trm_entity witch_cat = {.id = "cat"};

static const trm_legend_entry modern_pyramid_letters[] = {
    TRM_LETTER('o', TRM_ORANGE_TERRACOTTA), TRM_LETTER('b', TRM_BLUE_TERRACOTTA),
    TRM_EITHER('s', '?', 128, 'S'), TRM_LETTER('S', TRM_SAND),
    TRM_LETTER('?', TRM_SUSPICIOUS_SAND, .entity = &desert_temple_sand),
    TRM_LETTER('$', TRM_CHEST_SOUTH, .entity = &desert_temple_chest),
};

static const trm_legend_entry modern_jungle_letters[] = {
    TRM_LETTER('$', TRM_CHEST_WEST, .entity = &jungle_temple_chest),
    TRM_LETTER('&', TRM_CHEST, .entity = &jungle_temple_chest),
    TRM_MOB('c', TRM_AIR, &witch_cat),
};

static const trm_legend modern_pyramid_legend =
    TRM_MODERN_LEGEND(&trm_pyramid_legend, modern_pyramid_letters);
static const trm_legend modern_jungle_legend =
    TRM_MODERN_LEGEND(&trm_jungle_legend, modern_jungle_letters);
// clang-format on

/* Modern slopes are steep. With its door halfway up one, a temple is neither in a pit nor on a
 * tower. Its box begins in the chunk's corner, whichever way it faces. */
static bool grow_modern_temple(trm_growth *layout) {
    const trm_piece_kind *kind = &trm_temple_kinds[layout->plan.style];
    const int32_t radius = kind->depth / 2;
    layout->anchor.x = layout->plan.site.x * 16 + radius;
    layout->anchor.z = layout->plan.site.z * 16 + radius;
    if (!trm_try_survey(layout, TRM_OVERWORLD, radius + 1))
        return false;
    trm_random random = layout->random;
    trm_plan_piece *piece = trm_add_first(layout, layout->plan.style, 0);
    piece->heading = (uint8_t)trm_level_heading(layout, &random);
    piece->x1 = (int16_t)((trm_leads_along_z(piece) ? kind->width : kind->depth) - 1);
    piece->z1 = (int16_t)((trm_leads_along_z(piece) ? kind->depth : kind->width) - 1);
    return true;
}

/* The style is the kind. */
const trm_family trm_modern_temples = {
    .reach = TRM_TEMPLE_REACH,
    .position = &trm_in_start_chunk,
    .manner = TRM_BUILD_ON_SURFACE,
    .kinds = trm_temple_kinds,
    .kind_count = TRM_TEMPLE_KINDS,
    .legends = {&modern_pyramid_legend, &modern_jungle_legend, &modern_jungle_legend},
    .grow = grow_modern_temple,
};
