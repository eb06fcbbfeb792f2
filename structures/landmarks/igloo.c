/* Igloos. Half of them hide a ladder under the carpet, down to a laboratory. */
#include "gen/biome/biome.h"
#include "structures/landmarks/siting.h"
#include "structures/piece/built_in_loot.h"

#define IGLOO_DOORSTEP 8 /* from the dome's middle */
#define IGLOO_HATCH_Z 1

enum { IGLOO_DOME, IGLOO_SHAFT, IGLOO_LABORATORY };
enum { IGLOO_HAS_CELLAR = 1, IGLOO_HAS_CAMP = 2, IGLOO_HAS_STORE = 4, IGLOO_HAS_SKYLIGHT = 8 };

// clang-format off
static const trm_item igloo_cure[] = {{.id = "golden_apple", .count = 1, .slot = 13}};

static const trm_loot_entry igloo_goods[] = {
    {"apple", 1, 3, 15},        {"coal", 1, 4, 15},  {"gold_nugget", 1, 3, 10}, {"stone_axe", 1, 1, 2},
    {"rotten_flesh", 1, 1, 10}, {"wheat", 2, 3, 10}, {"emerald", 1, 1, 1},
};

const trm_loot trm_igloo_loot = {
    .items = igloo_cure, .item_count = TRM_COUNT(igloo_cure),
    .entries = igloo_goods, .entry_count = TRM_COUNT(igloo_goods), .min_draws = 2, .max_draws = 8};

static const trm_entity igloo_chest = {.id = "chest", .loot = &trm_igloo_loot};
static const trm_entity igloo_villager = {.id = "villager", .variant = "cleric"};
static const trm_entity igloo_patient = {.id = "zombie_villager"};

static const trm_legend_entry igloo_letters[] = {
    TRM_LETTER('.', TRM_AIR), TRM_LETTER('#', TRM_SNOW_BLOCK), TRM_LETTER('I', TRM_PACKED_ICE),
    TRM_LETTER('T', TRM_CRAFTING_TABLE), TRM_LETTER('P', TRM_SPRUCE_PLANKS),
    TRM_LETTER('A', TRM_POLISHED_ANDESITE),
    TRM_BEAMS('x', 'z', TRM_SPRUCE_LOG),
    TRM_LETTER('-', TRM_WHITE_CARPET), TRM_LETTER('=', TRM_LIGHT_GRAY_CARPET),
    TRM_LETTER('r', TRM_RED_CARPET), TRM_LETTER('!', TRM_REDSTONE_TORCH),
    TRM_LETTER('f', TRM_SPRUCE_FENCE), TRM_LETTER('l', TRM_LANTERN),
    TRM_LETTER('j', TRM_HANGING_LANTERN),
    TRM_LETTER('k', TRM_UNLIT_CAMPFIRE),
    TRM_LETTER('F', TRM_FURNACE_WEST),
    TRM_LETTER('b', TRM_RED_BED_SOUTH),
    TRM_LETTER('B', TRM_RED_BED_HEAD_SOUTH),
    TRM_LETTER('t', TRM_OAK_TRAPDOOR_TOP),
    TRM_LETTER('H', TRM_LADDER),
    TRM_LETTER('1', TRM_STONE_BRICKS), TRM_LETTER('2', TRM_MOSSY_STONE_BRICKS),
    TRM_LETTER('3', TRM_CRACKED_STONE_BRICKS), TRM_LETTER('C', TRM_CHISELED_STONE_BRICKS),
    TRM_EITHER('S', '1', 170, '4'), TRM_EITHER('4', '2', 128, '3'),
    TRM_FOUR('n', 'e', 's', 'w', TRM_STONE_BRICK_STAIRS_TOP),
    TRM_LETTER('i', TRM_IRON_BARS), TRM_LETTER('%', TRM_COBWEB),
    TRM_LETTER('_', TRM_SPRUCE_SLAB_TOP), TRM_LETTER('c', TRM_POTTED_CACTUS),
    TRM_LETTER('Y', TRM_BREWING_STAND),
    TRM_LETTER('U', TRM_WATER_CAULDRON_2),
    TRM_LETTER('$', TRM_CHEST_EAST, .entity = &igloo_chest),
    TRM_MOB('V', TRM_AIR, &igloo_villager), TRM_MOB('Z', TRM_AIR, &igloo_patient),
};

static const trm_legend igloo_legend = TRM_MODERN_LEGEND(NULL, igloo_letters);

/* The dome is 9 wide, with room beside it for a store and a camp. */
static const trm_stroke igloo_dome[] = {
    TRM_TILE(2, -1, 0, 6, -1, 11, 5, 1, TRM_MIRROR_X | TRM_DOWNWARD | TRM_EARLY,
        "   ##|" "   ##|" "   ##|" "  ###|" " ####|" "#####|"
        "#####|" "#####|" "#####|" "#####|" " ####|" "  ###|"),
    TRM_CLEARING(5, 0, 7, 1, 1),
    TRM_DRAW(2, 0, 0, 5, 6, TRM_MIRROR_X,
        "   ##|   I.|   I.|    I|     |     |"
        "   ##|   #.|   #.|    #|     |     |"
        "   ##|   #.|   #.|    #|     |     |"
        "  ###|  ##.|  ##.|   ##|     |     |"
        " ####| #...| #...|  ###|    #|     |"
        "#####|#..--|#....| ##..|  ###|     |"
        "#####|#..-=|#....| #...|  ##.|    #|"
        "#####|#..==|I....| #...| ##..|   ##|"
        "#####|#..--|#....| #...|  ##.|    #|"
        "#####|#....|#....| ##..|  ###|     |"
        " ####| #...| #...|  ###|    #|     |"
        "  ###|  ###|  ##I|     |     |     |"),
    TRM_DRAW(3, 1, 6, 7, 1, 0,
        "b     F|"
        "B     T|"
        "      !|"),
    TRM_PUT(6, 5, 7, TRM_WITH(IGLOO_HAS_SKYLIGHT), "I"),
    TRM_PUT(6, 0, 7 + IGLOO_HATCH_Z, TRM_WITH(IGLOO_HAS_CELLAR), "t"),
    TRM_DRAW(0, 0, 1, 4, 2, TRM_ON_TERRAIN | TRM_IN_AIR | TRM_WITH(IGLOO_HAS_CAMP),
        "   f|   l|"
        "z k |    |"
        "z   |    |"),
    TRM_DRAW(11, 0, 6, 2, 2, TRM_ON_TERRAIN | TRM_IN_AIR | TRM_WITH(IGLOO_HAS_STORE),
        "zz|z |"
        "zz|z |"
        "zz|  |"),
};

static const trm_stroke igloo_shaft[] = {
    TRM_TILE(0, 0, 0, 2, TRM_FAR, 2, 3, 1, 0, "SSS|" "SHS|" "SSS|"),
};

static const trm_stroke igloo_laboratory[] = {
    TRM_FILL(0, 0, 0, 8, 5, 11, TRM_HOLLOW, "S."),
    TRM_DRAW(0, 0, 1, 9, 5, 0,
        "         |    S    |    S    | %  S    | SSSSSSS |"
        "         |  V S Z  |    S    |    S  % | SSSSSSS |"
        "         | iiiCiii | iiiCiii | SSSCSSS | SSSSSSS |"
        "   AAA   |         |         |         | w     e |"
        "   AAA   | $  r  _ |       Y |         | w     e |"
        "   AAA   |    r  _ |       c |         | w  j  e |"
        "   AAA   | C  r  C | S     S | Sw   eS | SSw eSS |"
        "   AAA   |    r  U |         |         | w     e |"
        "   AAA   |         |         |       % | w     e |"
        "         | P  H  T |    H    | %  H    | w  H  e |"),
    TRM_PUT(4, 5, 10, 0, "H"),
};

static const trm_piece_kind igloo_kinds[] = {
    [IGLOO_DOME] = {TRM_KIND("dome", igloo_dome, 13, 6, 12), .entry_x = 6, .entry_z = 7},
    [IGLOO_SHAFT] = {TRM_KIND("shaft", igloo_shaft, 3, 1, 3), .entry_x = 1, .entry_z = 1},
    [IGLOO_LABORATORY] = {TRM_KIND("laboratory", igloo_laboratory, 9, 6, 12),
                          .entry_x = 4, .entry_y = 6, .entry_z = 10},
};
// clang-format on

static bool grow_igloo(trm_growth *layout) {
    if (!trm_try_survey(layout, TRM_OVERWORLD, IGLOO_DOORSTEP))
        return false;
    trm_random random = layout->random;
    const trm_heading heading = trm_level_heading(layout, &random);
    const int32_t floor = trm_max(trm_ground_before(layout, heading), TRM_SEA_LEVEL) - 1;
    const trm_frame frame = trm_anchor_frame(layout, floor, heading);
    const uint8_t variant = (uint8_t)trm_random_bits(&random, 4);
    if (layout->plan.count == 0) {
        trm_put_piece(layout, &frame,
                      &(trm_piece_placement){.kind = IGLOO_DOME, .variant = variant});
        return !(variant & IGLOO_HAS_CELLAR);
    }
    const int32_t depth = trm_random_between(&random, 9, 24);
    const trm_position foot = {0, -depth, IGLOO_HATCH_Z};
    trm_put_piece(layout, &frame,
                  &(trm_piece_placement){.kind = IGLOO_SHAFT, .at = foot, .size.y = depth});
    trm_put_piece(layout, &frame, &(trm_piece_placement){.kind = IGLOO_LABORATORY, .at = foot});
    return true;
}

const trm_family trm_igloos = {
    .reach = 2,
    .manner = TRM_BUILD_ON_SURFACE,
    .kinds = igloo_kinds,
    .kind_count = TRM_COUNT(igloo_kinds),
    .legends = {&igloo_legend},
    .grow = grow_igloo,
};
