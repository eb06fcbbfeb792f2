/* Buried treasure: a chest in what is left of a boat, under a mark in the sand. */
#include "structures/landmarks/siting.h"
#include "structures/piece/built_in_loot.h"

#define TREASURE_DEPTH 4 /* of the boat's bottom */
#define TREASURE_MARK 3  /* the variant's bits that choose it */
#define TREASURE_HAS_BONES 4

// clang-format off
static const trm_item treasure_heart[] = {{.id = "heart_of_the_sea", .count = 1, .slot = 13}};

static const trm_loot_entry treasure_goods[] = {
    {"iron_ingot", 1, 4, 20},   {"gold_ingot", 1, 4, 12},       {"tnt", 1, 2, 5},
    {"emerald", 4, 8, 5},       {"diamond", 1, 2, 4},           {"prismarine_crystals", 1, 5, 5},
    {"cooked_cod", 2, 4, 6},    {"cooked_salmon", 2, 4, 6},     {"iron_sword", 1, 1, 2},
    {"leather_chestplate", 1, 1, 2},
};

const trm_loot trm_treasure_loot = {
    .items = treasure_heart, .item_count = TRM_COUNT(treasure_heart),
    .entries = treasure_goods, .entry_count = TRM_COUNT(treasure_goods),
    .min_draws = 8, .max_draws = 13};

static const trm_entity treasure_chest = {.id = "chest", .loot = &trm_treasure_loot};

static const trm_legend_entry treasure_letters[] = {
    TRM_LETTER('s', TRM_SAND), TRM_LETTER('S', TRM_SANDSTONE), TRM_LETTER('P', TRM_SPRUCE_PLANKS),
    TRM_LETTER('B', TRM_BONE_BLOCK), TRM_LETTER('g', TRM_COARSE_DIRT),
    TRM_LETTER('m', TRM_MOSSY_COBBLESTONE),
    TRM_LETTER('L', TRM_STRIPPED_SPRUCE_LOG), TRM_EITHER('p', 'P', 190, 's'),
    TRM_FLOODING('W', MOSSY_COBBLESTONE_WALL),
    TRM_LETTER('$', TRM_CHEST, .entity = &treasure_chest),
};

static const trm_legend treasure_legend = TRM_MODERN_LEGEND(NULL, treasure_letters);

static const trm_stroke treasure_cache[] = {
    TRM_DRAW(0, 0, 0, 5, 3, 0,
        "  S  |  P  |     |"
        " SPS | psp | sss |"
        " SPS |pp$pp| sss |"
        " SPS | psp | sss |"
        "  S  | ppp |     |"),
    TRM_PUT(2, 1, 3, TRM_WITH(TREASURE_HAS_BONES), "B"),
    TRM_DRAW(0, -1, 0, 5, 1, TRM_ON_BED | TRM_WITHOUT(2),
        "g   g|"
        " g g |"
        "  g  |"
        " g g |"
        "g   g|"),
    TRM_DRAW(0, -1, 0, 1, 3, TRM_ON_BED | TRM_WHEN(TREASURE_MARK, 1), "LLL"),
    TRM_DRAW(1, -1, 1, 3, 3, TRM_ON_BED | TRM_WHEN(TREASURE_MARK, 2),
        " m |   |   |"
        "mmm| m | W |"
        "mm |W  |   |"),
};

static const trm_piece_kind treasure_kinds[] = {
    {TRM_KIND("cache", treasure_cache, 5, 3, 5), .entry_x = 2, .entry_z = 2},
};
// clang-format on

static bool grow_treasure(trm_growth *layout) {
    trm_world *world = layout->world;
    int32_t ground = 0;
    if (!world->config.terrain->try_ground(world, TRM_OVERWORLD, layout->anchor.x, layout->anchor.z,
                                           &ground))
        return false;
    const trm_frame frame =
        trm_anchor_frame(layout, ground - TREASURE_DEPTH, trm_any_heading(&layout->random));
    const uint8_t variant = (uint8_t)trm_random_bits(&layout->random, 3);
    trm_put_piece(layout, &frame, &(trm_piece_placement){.variant = variant});
    return true;
}

const trm_family trm_buried_treasures = {
    .reach = 2,
    .manner = TRM_BUILD_ON_SURFACE,
    .kinds = treasure_kinds,
    .kind_count = TRM_COUNT(treasure_kinds),
    .legends = {&treasure_legend},
    .grow = grow_treasure,
};
