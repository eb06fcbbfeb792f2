/* What a woodland mansion looks like. A storey is drawn with every partition, and each room then
 * clears its own space. A room's door is at its front. */
#include "structures/landmarks/mansion.h"
#include "structures/piece/built_in_loot.h"

// clang-format off
static const trm_loot_entry mansion_goods[] = {
    {"lead", 1, 1, 20},          {"golden_apple", 1, 1, 12},  {"enchanted_golden_apple", 1, 1, 1},
    {"music_disc_13", 1, 1, 8},  {"music_disc_cat", 1, 1, 8}, {"name_tag", 1, 1, 15},
    {"diamond_hoe", 1, 1, 8},    {"enchanted_book", 1, 1, 10}, {"chainmail_chestplate", 1, 1, 8},
    {"iron_ingot", 1, 4, 15},    {"gold_ingot", 1, 4, 8},     {"diamond_chestplate", 1, 1, 3},
    {"bread", 1, 1, 25},         {"wheat", 1, 4, 25},         {"bucket", 1, 1, 12},
    {"redstone", 1, 4, 20},      {"coal", 1, 4, 20},          {"pumpkin_seeds", 2, 4, 12},
    {"bone", 1, 8, 30},          {"gunpowder", 1, 8, 30},     {"string", 1, 8, 30},
    {"vex_armor_trim_smithing_template", 1, 1, 12},
};

const trm_loot trm_mansion_loot = TRM_LOOT(mansion_goods, 5, 10);
static const trm_entity mansion_chest = {.id = "chest", .loot = &trm_mansion_loot};
static const trm_entity mansion_spawner = {.id = "mob_spawner", .variant = "spider"};
static const trm_entity mansion_vindicator = {.id = "vindicator"};
static const trm_entity mansion_evoker = {.id = "evoker"};
static const trm_entity mansion_allay = {.id = "allay"};

static const trm_legend_entry mansion_letters[] = {
    /* The house. */
    TRM_LETTER('.', TRM_AIR), TRM_LETTER('#', TRM_DARK_OAK_PLANKS),
    TRM_LETTER('P', TRM_BIRCH_PLANKS),
    TRM_LETTER('L', TRM_DARK_OAK_LOG), TRM_BEAMS('x', 'z', TRM_DARK_OAK_LOG),
    TRM_LETTER('C', TRM_COBBLESTONE),
    TRM_LETTER('A', TRM_POLISHED_ANDESITE), TRM_LETTER('R', TRM_SPRUCE_PLANKS),
    TRM_LETTER('g', TRM_GLASS_PANE), TRM_LETTER('f', TRM_DARK_OAK_FENCE),
    TRM_LETTER('W', TRM_COBBLESTONE_WALL), TRM_LETTER('_', TRM_DARK_OAK_SLAB),
    TRM_LETTER('T', TRM_DARK_OAK_SLAB_TOP),
    TRM_FOUR('^', '>', 'v', '<', TRM_DARK_OAK_STAIRS),
    TRM_FOUR('n', 'e', 's', 'w', TRM_DARK_OAK_STAIRS_TOP),
    TRM_FOUR('1', '2', '3', '4', TRM_COBBLESTONE_STAIRS),
    TRM_LETTER('l', TRM_LANTERN), TRM_LETTER('c', TRM_CHAIN),
    TRM_LETTER('j', TRM_HANGING_LANTERN),
    TRM_LETTER('h', TRM_DARK_OAK_LEAVES),
    /* Its furniture. */
    TRM_LETTER('r', TRM_RED_CARPET), TRM_LETTER('-', TRM_WHITE_CARPET),
    TRM_LETTER('=', TRM_LIGHT_BLUE_CARPET), TRM_LETTER('+', TRM_GREEN_CARPET),
    TRM_LETTER('b', TRM_RED_BED_SOUTH),
    TRM_LETTER('B', TRM_RED_BED_HEAD_SOUTH),
    TRM_LETTER('F', TRM_FURNACE),
    TRM_LETTER('a', TRM_ANVIL_EAST),
    TRM_LETTER('D', TRM_LECTERN),
    TRM_LETTER('K', TRM_BOOKSHELF), TRM_LETTER('t', TRM_CRAFTING_TABLE),
    TRM_LETTER('O', TRM_BARREL_UP),
    TRM_LETTER('H', TRM_HAY_BLOCK), TRM_LETTER('Q', TRM_PUMPKIN),
    TRM_LETTER('M', TRM_CARTOGRAPHY_TABLE),
    TRM_LETTER('Y', TRM_SMITHING_TABLE), TRM_LETTER('U', TRM_WATER_CAULDRON_3),
    TRM_LETTER('i', TRM_IRON_BARS), TRM_LETTER('%', TRM_COBWEB),
    TRM_EITHER(':', '%', 110, ' '), TRM_LETTER('d', TRM_PODZOL),
    TRM_LETTER('m', TRM_BROWN_MUSHROOM), TRM_LETTER('u', TRM_RED_MUSHROOM),
    TRM_LETTER('p', TRM_POTTED_ALLIUM), TRM_LETTER('q', TRM_POTTED_RED_TULIP),
    TRM_LETTER('y', TRM_FLOWERING_AZALEA_LEAVES),
    TRM_LETTER('!', TRM_CANDLES),
    TRM_LETTER('5', TRM_LIGHT_GRAY_WOOL), TRM_LETTER('6', TRM_BLACK_WOOL),
    TRM_LETTER('7', TRM_GREEN_WOOL),
    TRM_LETTER('8', TRM_GRAY_WOOL), TRM_LETTER('9', TRM_RED_WOOL), TRM_LETTER('0', TRM_OBSIDIAN),
    TRM_LETTER('I', TRM_LAPIS_BLOCK),
    TRM_LETTER('$', TRM_CHEST, .entity = &mansion_chest),
    TRM_LETTER('S', TRM_SPAWNER, .entity = &mansion_spawner),
    TRM_MOB('V', TRM_AIR, &mansion_vindicator),
    TRM_MOB('E', TRM_AIR, &mansion_evoker), TRM_MOB('@', TRM_AIR, &mansion_allay),
};

const trm_legend trm_mansion_legend = TRM_MODERN_LEGEND(NULL, mansion_letters);

#define MANSION_LOWEST TRM_WITH(TRM_MANSION_LOWEST)
#define MANSION_UPPER TRM_WITHOUT(TRM_MANSION_LOWEST)

static const trm_stroke mansion_storey[] = {
    TRM_FOUNDATION(-1, -1, TRM_FAR + 1, TRM_FAR + 1, -1, MANSION_LOWEST, "C"),
    TRM_FILL(0, 0, 0, TRM_FAR, 0, TRM_FAR, 0, "P"),
    TRM_FILL(1, 1, 1, TRM_FAR - 1, 6, TRM_FAR - 1, 0, "#"),
    TRM_TILE(0, 0, 0, TRM_FAR, 6, 0, 8, 7, TRM_MIRROR_Z,
        "Lxxxxxxx|L#######|LP#ggg#P|LP#ggg#P|LP#ggg#P|LPP###PP|L#######|"),
    TRM_TILE(0, 0, 0, 0, 6, TRM_FAR, 1, 7, TRM_MIRROR_X,
        "LLLLLLL" "z#PPPP#" "z####P#" "z#ggg##" "z#ggg##" "z#ggg##" "z####P#" "z#PPPP#"),
    TRM_TILE(0, 0, 0, TRM_FAR, 1, 0, 1, 1, TRM_MIRROR_Z | MANSION_LOWEST, "C"),
    TRM_TILE(0, 0, 0, 0, 1, TRM_FAR, 1, 1, TRM_MIRROR_X | MANSION_LOWEST, "C"),
    /* What stands out from the walls: buttresses below, posts and sills above. */
    TRM_TILE(0, 0, -1, TRM_FAR, 6, -1, 8, 7, TRM_MIRROR_Z | MANSION_LOWEST,
        "C3333333|C       |C       |W       |W       |C       |C       |"),
    TRM_TILE(-1, 0, 0, -1, 6, TRM_FAR, 1, 7, TRM_MIRROR_X | MANSION_LOWEST,
        "CCCWWCC" "2      " "2      " "2      " "2      " "2      " "2      " "2      "),
    TRM_TILE(0, 0, -1, TRM_FAR, 6, -1, 8, 7, TRM_MIRROR_Z | MANSION_UPPER,
        "C3333333|L  sss  |L       |L       |L       |L       |Ls     s|"),
    TRM_TILE(-1, 0, 0, -1, 6, TRM_FAR, 1, 7, TRM_MIRROR_X | MANSION_UPPER,
        "CLLLLLL" "2     e" "2      " "2e     " "2e     " "2e     " "2      " "2     e"),
};

/* The slopes of all roofs come first and their cores after, so that two roofs grow together. */
#define MANSION_SLOPE(n)                                                                           \
    TRM_FILL(n, n, n, TRM_FAR - (n), n, n, TRM_MIRROR_Z | TRM_EARLY, "v"),                         \
    TRM_FILL(n, n, (n) + 1, n, n, TRM_FAR - 1 - (n), TRM_MIRROR_X | TRM_EARLY, ">"),               \
    TRM_FILL((n) + 1, n, (n) + 1, TRM_FAR - 1 - (n), n, TRM_FAR - 1 - (n), 0, "#")

static const trm_stroke mansion_roof[] = {
    MANSION_SLOPE(0), MANSION_SLOPE(1), MANSION_SLOPE(2), MANSION_SLOPE(3),
    TRM_FILL(4, 4, 4, TRM_FAR - 4, 4, TRM_FAR - 4, TRM_EARLY, "_"),
    TRM_FILL(5, 4, 5, TRM_FAR - 5, 4, TRM_FAR - 5, 0, "R"),
    TRM_DRAW(5, 5, 5, 1, 3, TRM_MIRROR_XZ | TRM_WITHOUT(TRM_MANSION_HIGHEST), "CCW"),
    TRM_FILL(6, 5, 5, TRM_FAR - 6, 5, 5, TRM_MIRROR_Z | TRM_WITHOUT(TRM_MANSION_HIGHEST), "f"),
    TRM_FILL(5, 5, 6, 5, 5, TRM_FAR - 6, TRM_MIRROR_X | TRM_WITHOUT(TRM_MANSION_HIGHEST), "f"),
};

/* Steps, columns and a balcony. The last row is the house's wall. */
static const trm_stroke mansion_porch[] = {
    TRM_FOUNDATION(2, 0, 10, 3, -4, 0, "C"), TRM_FOUNDATION(0, 3, 12, 7, -1, 0, "C"),
    TRM_DRAW(0, -3, 0, 7, 13, TRM_MIRROR_X,
        "  C3333|  C....|  W....|  l....|       |       |       |       |       |       |       |       |       |"
        "  CCCCC|  C3333|  3....|   ....|       |       |       |       |       |       |       |       |       |"
        "  CCCCC|  CCCCC|  C3333|  3....|       |       |       |       |       |       |       |       |       |"
        "       |       |       |CCC3333|hhC....|  C    |  L    |  L    |  L    |  Lw   | sLssss|  Cffff|  l    |"
        "       |       |       |CCCAAAA|h W....|       |       |       |       |  n    | ezPPPP|  f    |       |"
        "       |       |       |CCCAAAA|h W....|       |       |       |       |    j  | ezPPPP|  f    |       |"
        "       |       |       |CCCAAAA|h W....|       |       |       |       |       | ezPPPP|  f    |       |"
        "       |       |       |  CAAAA|   ....|       |       |       |       |       |   PPPP|   ....|       |"
        "       |       |       |    AAA|    L..|    L..|    L..|    Lw.|    xxx|       |       |     #.|     g.|"),
};

static const trm_stroke mansion_gallery[] = {
    TRM_FILL(1, 1, 1, TRM_FAR - 1, 6, 7, 0, "."),
    TRM_TILE(1, 1, 1, TRM_FAR - 1, 6, 4, 8, 6, TRM_MIRROR_Z,
        "       L|       L|       L|       L|       L|       z|"
        "        |        |        |        |       n|       z|"
        "rrrrrrrr|        |        |        |        |       z|"
        "rrrrrrrr|        |        |        |   j    |   c   z|"),
    TRM_DRAW(1, 1, 1, 1, 2, TRM_MIRROR_XZ, "#y"),
};

#define MANSION_ROOM                                                                               \
    TRM_FILL(1, 1, 1, TRM_FAR - 1, 6, TRM_FAR - 1, 0, "."),                                        \
    TRM_DRAW(2, 1, 0, 5, 4, TRM_MIRROR_X, "L...L|L...L|Lw.eL|xxxxx|")

#define MANSION_OCCUPANT                                                                           \
    TRM_PUT(4, 1, 1, TRM_WITH(TRM_MANSION_VINDICATOR), "V"),                                       \
    TRM_PUT(4, 1, 1, TRM_WITH(TRM_MANSION_EVOKER), "E")

#define MANSION_LIT_ROOM                                                                           \
    MANSION_ROOM, MANSION_OCCUPANT, TRM_DRAW(4, 5, 4, 1, 2, TRM_MIRROR_XZ, "jc")

#define MANSION_CHEST(x, y, z) TRM_PUT(x, y, z, TRM_WITH(TRM_MANSION_HAS_CHEST), "$")

static const trm_stroke mansion_foyer[] = {
    MANSION_LIT_ROOM,
    TRM_TILE(1, 1, 2, 4, 2, 7, 4, 2, TRM_MIRROR_X, "#  r|y   |" "< rr|    |" "< rr|    |"),
};

/* Two flights and a half landing. */
static const trm_stroke mansion_stairs[] = {
    MANSION_ROOM,
    TRM_DRAW(1, 0, 3, 7, 2, MANSION_UPPER,
        "PPPP 11|  ff   |"
        ".......|       |"
        ".......|       |"
        ".......|       |"
        ".......|       |"),
    TRM_FILL(1, 1, 3, 5, 1, 3, TRM_WITH(TRM_MANSION_HIGHEST), "f"), TRM_PUT(5, 1, 3, MANSION_UPPER, "f"),
    TRM_DRAW(1, 1, 2, 7, 6, TRM_WITHOUT(TRM_MANSION_HIGHEST),
        "33     |       |       |       |       |       |"
        "CC     |33     |       |       |       |     CC|"
        "       |CC     |33     |       |     CC|     11|"
        "       |       |CC     |33   CC|     11|       |"
        "  L L  |  L L  |  L L  |CCCCCCC|  fff  |   l   |"
        "       |       |       |CCCCCCC|       |       |"),
    TRM_DRAW(4, 5, 4, 1, 2, TRM_WITH(TRM_MANSION_HIGHEST), "jc"),
};

static const trm_stroke mansion_shrine[] = {
    MANSION_ROOM,
    TRM_DRAW(1, 1, 2, 4, 4, TRM_MIRROR_X,
        "   r|    |    |    |"
        "W  r|!   |    |    |"
        "   r|    |    |    |"
        "W333|!   |    |    |"
        "CCAA|    |    |    |"
        "CCAA|0C! |9   |9   |"),
    TRM_DRAW(4, 2, 6, 1, 1, 0, "E" "$"),
};

static const trm_stroke mansion_bedroom[] = {
    MANSION_LIT_ROOM,
    TRM_DRAW(1, 1, 2, 7, 3, 0,
        "O      |O      |#      |"
        "O === <|O      |#      |"
        "  =-= T|      p|       |"
        "  ===  |       |       |"
        "  b b  |       |       |"
        " #B#B# | l q   |       |"),
    MANSION_CHEST(7, 1, 7),
};

static const trm_stroke mansion_study[] = {
    MANSION_LIT_ROOM,
    TRM_DRAW(1, 1, 2, 7, 4, 0,
        "K     K|K     K|K     K|_     _|"
        "K +++ K|K     K|K     K|_     _|"
        "  +++  |       |       |       |"
        "  wTe  |  l p  |       |       |"
        "   v  D|       |       |       |"
        "K      |K      |K      |_      |"),
    MANSION_CHEST(7, 1, 7),
};

static const trm_stroke mansion_storeroom[] = {
    MANSION_LIT_ROOM,
    TRM_DRAW(1, 1, 1, 7, 3, 0,
        "O     H|O     H|      H|"
        "O     H|      H|       |"
        "      Q|       |       |"
        "T  O   |O      |       |"
        "T     O|      O|       |"
        "O     O|O      |%      |"
        "OO $ OO|OO   O |O      |"),
};

static const trm_stroke mansion_forge[] = {
    MANSION_LIT_ROOM,
    TRM_FILL(1, 0, 4, 7, 0, 7, 0, "A"),
    TRM_DRAW(1, 1, 3, 7, 6, 0,
        "      Y|       |       |       |       |       |"
        "   a  t|       |       |       |       |       |"
        "       |       |       |       |       |       |"
        "FF    U|ii     |33     |       |       |       |"
        "CC     |CC     |CC     |C4     |C      |C      |"),
    MANSION_CHEST(6, 1, 7),
};

static const trm_stroke mansion_conservatory[] = {
    MANSION_LIT_ROOM,
    TRM_DRAW(1, 1, 2, 4, 4, TRM_MIRROR_X,
        "w   |p   |    |    |"
        "w ++|q   |    |    |"
        "w +d|p  f|   y|    |"
        "w ++|q   |    |    |"
        "    |    |    |    |"
        "dsss|yqpq|y   |    |"),
};

static const trm_stroke mansion_kitchen[] = {
    MANSION_LIT_ROOM,
    TRM_TILE(1, 0, 1, 7, 0, 7, 2, 1, 0, "AP|" "PA|"),
    TRM_DRAW(1, 1, 2, 7, 3, 0,
        "Q     w|       |       |"
        "H     O|       |      O|"
        "H  T  w|Q  !  p|      O|"
        "   t  U|       |       |"
        "       |       |       |"
        "CFF  OO|W     O|C44    |"),
    MANSION_CHEST(4, 1, 7),
};

static const trm_stroke mansion_mushroom_farm[] = {
    MANSION_ROOM, MANSION_OCCUPANT,
    TRM_TILE(1, 0, 2, 3, 4, 7, 3, 5, TRM_MIRROR_X, "dd#|mu |   |d  |m  |" "dd#|um |   |d  |u  |"),
    TRM_FILL(1, 1, 2, 1, 2, 2, TRM_MIRROR_X, "f"), MANSION_CHEST(4, 1, 7),
};

static const trm_stroke mansion_parlour[] = {
    MANSION_LIT_ROOM,
    TRM_DRAW(1, 1, 2, 4, 3, TRM_MIRROR_X,
        "#   |l   |    |"
        "< rr|    |    |"
        "< r-|    |    |"
        "< rr|    |    |"
        "#   |p   |    |"
        "K   |K   |K   |"),
};

static const trm_stroke mansion_spider_room[] = {
    MANSION_ROOM,
    TRM_FILL(1, 3, 2, 7, 6, 7, 0, ":"), TRM_FILL(1, 1, 2, 2, 2, 7, TRM_MIRROR_X, ":"),
    TRM_PUT(4, 1, 5, 0, "S"), TRM_PUT(4, 1, 7, 0, "$"),
};

static const trm_stroke mansion_dining_hall[] = {
    MANSION_LIT_ROOM,
    TRM_TILE(2, 1, 4, 6, 2, 12, 5, 2, 0, "r<#>r|  !  |" "rrTrr|  -  |" "r<T>r|  -  |" "rrTrr|  -  |"),
    TRM_DRAW(1, 1, 13, 7, 2, 0, "   v   |       |" "       |       |" "#O   O#|y     y|"),
    MANSION_CHEST(4, 1, 15),
};

static const trm_stroke mansion_library[] = {
    MANSION_LIT_ROOM,
    TRM_TILE(1, 1, 2, 4, 5, 14, 4, 5, TRM_MIRROR_X,
        "KK +|KK  |KK  |KK  |__  |"
        "   +|    |    |    |    |"
        "w  +|!   |    |    |    |"
        "   +|    |    |    |    |"),
    TRM_PUT(4, 1, 15, 0, "D"), MANSION_CHEST(6, 1, 15),
};

static const trm_stroke mansion_jail[] = {
    MANSION_LIT_ROOM,
    TRM_FILL(1, 0, 3, 7, 0, 15, 0, "C"),
    TRM_TILE(1, 1, 3, 3, 4, 15, 3, 4, TRM_MIRROR_X,
        "CCC|CCC|CCC|CCC|"
        "U i|  i|: i|CCC|"
        "  i|  i|  i|CCC|"
        "- i|  i|  i|CCC|"),
    TRM_PUT(2, 1, 5, 0, "@"), TRM_PUT(6, 1, 9, 0, "@"), TRM_PUT(2, 1, 13, 0, "@"), MANSION_CHEST(4, 1, 15),
};

static const trm_stroke mansion_dormitory[] = {
    MANSION_LIT_ROOM,
    TRM_TILE(1, 1, 3, 4, 2, 14, 4, 2, TRM_MIRROR_X, "   =|    |" " b =|    |" "OB =|!   |" "ff =|    |"),
    MANSION_CHEST(4, 1, 15),
};

/* An illager's head in wool, with lapis in it. */
static const trm_stroke mansion_statue_hall[] = {
    MANSION_LIT_ROOM,
    TRM_TILE(1, 1, 2, 4, 3, 9, 4, 3, TRM_MIRROR_X, "A  r|W   |l   |" "   r|    |    |" "   r|    |    |"),
    TRM_DRAW(2, 1, 11, 3, 6, TRM_MIRROR_X,
        "333|  8|  8|   |   |   |"
        "CCC|555|555|575|666|555|"
        "CCC|555|55I|555|555|555|"
        "CCC|555|555|555|555|555|"),
    MANSION_CHEST(7, 1, 15),
};

static const trm_stroke mansion_map_room[] = {
    MANSION_LIT_ROOM,
    TRM_DRAW(1, 1, 2, 15, 2, 0,
        "K     ^ ^ ^   K|K             K|"
        "K   ennnnnnnw K|K   ==++=-++= K|"
        "   <e#######w> |    =+++==+==  |"
        "    esssssssw  |    ==+====+=  |"
        "      v v v    |               |"
        "M             M|l             l|"),
    MANSION_CHEST(8, 1, 7),
};

static const trm_stroke mansion_arena[] = {
    MANSION_LIT_ROOM,
    TRM_DRAW(1, 1, 2, 8, 3, TRM_MIRROR_X,
        "    Lfff|    l   |        |"
        "<   f---|        |        |"
        "<    --r|        |        |"
        "<   f---|        |        |"
        "    Lfff|    l   |        |"
        "H       |Q       |        |"),
    TRM_PUT(7, 1, 4, 0, "V"), MANSION_CHEST(8, 1, 7),
};

static const trm_stroke mansion_master_bedroom[] = {
    MANSION_LIT_ROOM,
    TRM_DRAW(1, 1, 2, 15, 4, 0,
        "O     rrr     K|O             K|#             K|               |"
        "O     r-r  <T K|O           ! K|#             K|               |"
        "      rrr      |               |               |               |"
        "w    f   f    >|p    f   f     |     f   f     |     99999     |"
        "w     bbb     >|               |               |     99999     |"
        "U   #fBBBf#   #|    lf   fq   y|     f   f     |     99999     |"),
    TRM_PUT(3, 1, 7, 0, "$"),
};

#define MANSION_KIND(label, strokes, columns, rows)                                                \
    {TRM_KIND(label, strokes, (columns) * TRM_MANSION_CELL + 1, TRM_MANSION_STOREY_HEIGHT,         \
              (rows) * TRM_MANSION_CELL + 1)}

const trm_piece_kind trm_mansion_kinds[TRM_MANSION_KINDS] = {
    [TRM_MANSION_GROUNDS] = {.name = "grounds", .width = 1, .height = 1, .depth = 1},
    [TRM_MANSION_STOREY] = MANSION_KIND("storey", mansion_storey, 1, 1),
    [TRM_MANSION_ROOF] = {TRM_KIND("roof", mansion_roof, 1, 5, 1)},
    [TRM_MANSION_PORCH] = {TRM_KIND("porch", mansion_porch, 13, 10, 9), .entry_x = 6, .entry_z = 8},
    [TRM_MANSION_GALLERY] = MANSION_KIND("gallery", mansion_gallery, 1, 1),
    [TRM_MANSION_FOYER] = MANSION_KIND("foyer", mansion_foyer, 1, 1),
    [TRM_MANSION_STAIRS] = MANSION_KIND("stairs", mansion_stairs, 1, 1),
    [TRM_MANSION_SHRINE] = MANSION_KIND("shrine", mansion_shrine, 1, 1),
    [TRM_MANSION_BEDROOM] = MANSION_KIND("bedroom", mansion_bedroom, 1, 1),
    [TRM_MANSION_STUDY] = MANSION_KIND("study", mansion_study, 1, 1),
    [TRM_MANSION_STOREROOM] = MANSION_KIND("storeroom", mansion_storeroom, 1, 1),
    [TRM_MANSION_FORGE] = MANSION_KIND("forge", mansion_forge, 1, 1),
    [TRM_MANSION_CONSERVATORY] = MANSION_KIND("conservatory", mansion_conservatory, 1, 1),
    [TRM_MANSION_KITCHEN] = MANSION_KIND("kitchen", mansion_kitchen, 1, 1),
    [TRM_MANSION_MUSHROOM_FARM] = MANSION_KIND("mushroom_farm", mansion_mushroom_farm, 1, 1),
    [TRM_MANSION_PARLOUR] = MANSION_KIND("parlour", mansion_parlour, 1, 1),
    [TRM_MANSION_SPIDER_ROOM] = MANSION_KIND("spider_room", mansion_spider_room, 1, 1),
    [TRM_MANSION_DINING_HALL] = MANSION_KIND("dining_hall", mansion_dining_hall, 1, 2),
    [TRM_MANSION_LIBRARY] = MANSION_KIND("library", mansion_library, 1, 2),
    [TRM_MANSION_JAIL] = MANSION_KIND("jail", mansion_jail, 1, 2),
    [TRM_MANSION_DORMITORY] = MANSION_KIND("dormitory", mansion_dormitory, 1, 2),
    [TRM_MANSION_STATUE_HALL] = MANSION_KIND("statue_hall", mansion_statue_hall, 1, 2),
    [TRM_MANSION_MAP_ROOM] = MANSION_KIND("map_room", mansion_map_room, 2, 1),
    [TRM_MANSION_ARENA] = MANSION_KIND("arena", mansion_arena, 2, 1),
    [TRM_MANSION_MASTER_BEDROOM] = MANSION_KIND("master_bedroom", mansion_master_bedroom, 2, 1),
};
// clang-format on
