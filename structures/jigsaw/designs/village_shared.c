/* The letters, streets, farms and trades of all villages. */
#include "structures/jigsaw/designs/village_shared.h"
#include "structures/piece/built_in_loot.h"

// clang-format off
static const trm_loot_entry town_larder[] = {
    {"bread", 1, 4, 10},     {"potato", 1, 7, 10}, {"apple", 1, 5, 10},  {"oak_sapling", 1, 2, 5},
    {"gold_nugget", 1, 3, 1}, {"poppy", 1, 1, 2},  {"feather", 1, 1, 1}, {"book", 1, 1, 1},
    {"emerald", 1, 4, 2},
};
static const trm_loot_entry town_ironware[] = {
    {"iron_ingot", 1, 5, 10},   {"gold_ingot", 1, 3, 5},     {"diamond", 1, 3, 3},
    {"bread", 1, 3, 15},        {"coal", 1, 4, 10},          {"obsidian", 3, 7, 5},
    {"iron_pickaxe", 1, 1, 5},  {"iron_sword", 1, 1, 5},     {"iron_helmet", 1, 1, 5},
    {"iron_chestplate", 1, 1, 5}, {"iron_boots", 1, 1, 5},   {"saddle", 1, 1, 3},
    {"iron_horse_armor", 1, 1, 1},
};
const trm_loot trm_town_home_loot = TRM_LOOT(town_larder, 3, 8);
const trm_loot trm_town_forge_loot = TRM_LOOT(town_ironware, 3, 8);

#define TOWN_VILLAGER(letter, trade) TRM_STANDING(letter, .id = "villager", .variant = (trade))

static const trm_legend_entry town_letters[] = {
    TRM_LETTER('.', TRM_AIR),

    /* Walls and roofs. */
    TRM_LETTER('#', TRM_COBBLESTONE), TRM_LETTER('M', TRM_MOSSY_COBBLESTONE),
    TRM_EITHER('m', 'M', 60, '#'), TRM_FOUR('n', 'e', 's', 'w', TRM_COBBLESTONE_STAIRS),
    TRM_LETTER('P', TRM_OAK_PLANKS), TRM_LETTER('W', TRM_CALCITE),
    TRM_LETTER('A', TRM_BRICKS), TRM_LETTER('L', TRM_OAK_LOG_Y),
    TRM_BEAMS('x', 'z', TRM_OAK_LOG), TRM_LETTER('R', TRM_OAK_PLANKS),
    TRM_FOUR('^', '>', 'v', '<', TRM_OAK_STAIRS),
    TRM_LETTER('-', TRM_OAK_SLAB_BOTTOM),
    TRM_LETTER('=', TRM_OAK_SLAB_TOP),
    TRM_LETTER('S', TRM_YELLOW_WOOL), TRM_LETTER('E', TRM_WHITE_WOOL),
    TRM_LETTER('G', TRM_GLASS_PANE),
    TRM_LETTER('F', TRM_OAK_FENCE),
    TRM_LETTER('I', TRM_COBBLESTONE_WALL),
    TRM_LETTER('f', TRM_OAK_FENCE_GATE_SOUTH),
    TRM_DOOR('D', 'd', TRM_OAK_DOOR), TRM_LETTER('H', TRM_LADDER),

    /* Light and furniture. */
    TRM_LETTER('1', TRM_WALL_TORCH),
    TRM_LETTER('3', TRM_WALL_TORCH_SOUTH),
    TRM_LETTER('T', TRM_STANDING_LANTERN),
    TRM_LETTER('t', TRM_HANGING_LANTERN),
    TRM_LETTER('+', TRM_LIT_CAMPFIRE),
    TRM_BED('b', 'B', TRM_RED_BED), TRM_LETTER('u', TRM_YELLOW_CARPET),
    TRM_LETTER('X', TRM_CRAFTING_TABLE), TRM_LETTER('K', TRM_BOOKSHELF),
    TRM_LETTER('`', TRM_POTTED_POPPY),
    TRM_CHEST_OF('$', trm_town_home_loot), TRM_CHEST_OF('&', trm_town_forge_loot),
    TRM_LETTER('@', TRM_BELL, TRM_DATA(.id = "bell")),

    /* Job blocks. */
    TRM_LETTER('J', TRM_LECTERN),
    TRM_LETTER('4', TRM_BLAST_FURNACE),
    TRM_LETTER('5', TRM_SMOKER),
    TRM_LETTER('6', TRM_GRINDSTONE),
    TRM_LETTER('8', TRM_STONECUTTER),
    TRM_LETTER('9', TRM_LOOM),
    TRM_LETTER('7', TRM_SMITHING_TABLE), TRM_LETTER('0', TRM_FLETCHING_TABLE),
    TRM_LETTER('2', TRM_CARTOGRAPHY_TABLE), TRM_LETTER('Q', TRM_BARREL_UP),
    TRM_LETTER('!', TRM_BREWING_STAND),
    TRM_LETTER('U', TRM_WATER_CAULDRON_3),
    TRM_LETTER('Z', TRM_COMPOSTER),

    /* Ground and what grows on it. */
    TRM_LETTER('g', TRM_GRASS_BLOCK), TRM_LETTER(':', TRM_DIRT),
    TRM_LETTER('o', TRM_DIRT_PATH), TRM_EITHER('O', 'o', 90, ' '),
    TRM_LETTER('~', TRM_WATER),
    TRM_LETTER('_', TRM_FARMLAND),
    TRM_LETTER('C', TRM_WHEAT), TRM_LETTER('k', TRM_YOUNG_WHEAT),
    TRM_EITHER('c', 'C', 180, 'k'),
    TRM_LETTER('p', TRM_CARROTS), TRM_LETTER('q', TRM_POTATOES),
    TRM_LETTER('r', TRM_POPPY), TRM_LETTER('y', TRM_OXEYE_DAISY),
    TRM_EITHER('*', 'r', 128, 'y'),
    TRM_LETTER('l', TRM_OAK_LEAVES),
    TRM_LETTER('h', TRM_HAY_BLOCK_Y), TRM_LETTER('/', TRM_PUMPKIN),

    /* Inhabitants. */
    TOWN_VILLAGER('V', "none"), TOWN_VILLAGER('N', "farmer"),
    TOWN_VILLAGER('(', "librarian"), TOWN_VILLAGER(')', "armorer"),
    TOWN_VILLAGER('[', "cleric"), TOWN_VILLAGER(']', "butcher"),
    TOWN_VILLAGER('{', "shepherd"), TOWN_VILLAGER('}', "fletcher"),
    TOWN_VILLAGER(';', "mason"),
    TRM_STANDING('Y', .id = "iron_golem"), TRM_STANDING('j', .id = "cat"),
    TRM_STANDING('a', .id = "cow"), TRM_STANDING('\'', .id = "horse"),
    TRM_STANDING('i', .id = "sheep", .variant = "white"),
};

const trm_legend trm_town_legend = TRM_MODERN_LEGEND(NULL, town_letters);

#define TOWN_WAY(label, x, z) TRM_SIZED(label, x, 4, z), .follows_terrain = true
#define TOWN_ONWARD(x, z, facing) TRM_MAIN_EXIT(x, 1, z, facing, TRM_TOWN_STREETS)
#define TOWN_FRONTAGE(x, z, facing) TRM_EXIT(x, 1, z, facing, TRM_TOWN_PLOTS)
#define TOWN_VERGE(x, z, facing) TRM_EXIT(x, 1, z, facing, TRM_TOWN_SIGHTS)
#define TOWN_JETTY TRM_FILL(0, 0, 0, TRM_FAR, 0, TRM_FAR, TRM_OVER_WATER, "P")
#define TOWN_STREETLIGHT(x, z, flags) TRM_POST(x, 0, z, flags, "#IFT")
#define TOWN_TRADE(label) TRM_SIZED(label, 5, 2, 4), TRM_JOINTS(TRM_ENTRY(2, 0, 0, TRM_FACES_DOWN))

const trm_design trm_town_designs[TRM_TOWN_COTTAGE] = {
    [TRM_TOWN_STREET] = {
        TOWN_WAY("street", 5, 20),
        TRM_JOINTS(TRM_TOWN_GATE(2), TOWN_ONWARD(2, 19, TRM_SOUTH),
                   TOWN_FRONTAGE(0, 5, TRM_WEST), TOWN_FRONTAGE(0, 16, TRM_WEST),
                   TOWN_FRONTAGE(4, 5, TRM_EAST), TOWN_FRONTAGE(4, 16, TRM_EAST)),
        TRM_STROKES(
            TRM_TILE(0, 0, 0, 4, 0, TRM_FAR, 5, 1, 0, "OoooO|"),
            TRM_FILL(0, 0, 5, 4, 0, 5, 0, "o"), TRM_FILL(0, 0, 16, 4, 0, 16, 0, "o"),
            TOWN_JETTY,
            TOWN_STREETLIGHT(0, 10, TRM_WITH(1)), TOWN_STREETLIGHT(4, 11, TRM_WITHOUT(1)))},
    [TRM_TOWN_LANE] = {
        TOWN_WAY("lane", 5, 12),
        TRM_JOINTS(TRM_TOWN_GATE(2), TOWN_ONWARD(2, 11, TRM_SOUTH),
                   TOWN_FRONTAGE(0, 6, TRM_WEST), TOWN_FRONTAGE(4, 6, TRM_EAST)),
        TRM_STROKES(
            TRM_TILE(0, 0, 0, 4, 0, TRM_FAR, 5, 1, 0, "OoooO|"),
            TRM_FILL(0, 0, 6, 4, 0, 6, 0, "o"),
            TOWN_JETTY,
            TOWN_STREETLIGHT(4, 11, TRM_WITH(1)))},
    [TRM_TOWN_LEFT_BEND] = {
        TOWN_WAY("bend", 8, 8),
        TRM_JOINTS(TRM_TOWN_GATE(2), TOWN_ONWARD(7, 5, TRM_EAST), TOWN_FRONTAGE(0, 4, TRM_WEST),
                   TOWN_FRONTAGE(4, 7, TRM_SOUTH)),
        TRM_STROKES(
            TRM_DRAW(0, 0, 0, 8, 1, 0,
                "OoooO   |"
                "OoooO   |"
                "OooooO  |"
                "OoooooOO|"
                "oooooooo|"
                " Ooooooo|"
                "  Oooooo|"
                "   OoOOO|"),
            TOWN_JETTY, TOWN_STREETLIGHT(5, 1, 0))},
    [TRM_TOWN_RIGHT_BEND] = {
        TOWN_WAY("bend", 8, 8),
        TRM_JOINTS(TRM_TOWN_GATE(5), TOWN_ONWARD(0, 5, TRM_WEST), TOWN_FRONTAGE(7, 4, TRM_EAST),
                   TOWN_FRONTAGE(3, 7, TRM_SOUTH)),
        TRM_STROKES(
            TRM_DRAW(0, 0, 0, 8, 1, 0,
                "   OoooO|"
                "   OoooO|"
                "  OooooO|"
                "OOoooooO|"
                "oooooooo|"
                "ooooooO |"
                "oooooO  |"
                "OOOoO   |"),
            TOWN_JETTY, TOWN_STREETLIGHT(2, 1, 0))},
    [TRM_TOWN_CROSSING] = {
        TOWN_WAY("crossing", 7, 9),
        TRM_JOINTS(TRM_TOWN_GATE(3), TOWN_ONWARD(0, 5, TRM_WEST), TOWN_ONWARD(6, 5, TRM_EAST),
                   TOWN_FRONTAGE(3, 8, TRM_SOUTH), TOWN_VERGE(0, 1, TRM_WEST),
                   TOWN_VERGE(6, 1, TRM_EAST)),
        TRM_STROKES(
            TRM_TILE(1, 0, 0, 5, 0, TRM_FAR, 5, 1, 0, "OoooO|"),
            TRM_FILL(0, 0, 4, 6, 0, 6, 0, "o"),
            TOWN_JETTY, TOWN_STREETLIGHT(0, 8, TRM_MIRROR_X))},
    [TRM_TOWN_STREET_END] = {
        TOWN_WAY("street_end", 3, 4),
        TRM_JOINTS(TRM_TOWN_GATE(1)),
        TRM_STROKES(TRM_DRAW(0, 0, 0, 3, 1, 0, "ooo|" "OoO|" "OoO|" " O |"), TOWN_JETTY)},

    [TRM_TOWN_FIELD] = {
        TRM_SIZED("field", 7, 4, 9), TRM_JOINTS(TRM_TOWN_GATE(3)),
        TRM_STROKES(
            TRM_TOWN_PLOT(3),
            TRM_TILE(0, 0, 1, 6, 1, 7, 7, 2, 0, "z__~__z| cc    |"),
            TRM_FILL(4, 1, 1, 5, 1, 7, TRM_WITH(1), "p"),
            TRM_FILL(4, 1, 1, 5, 1, 7, TRM_WITHOUT(1), "q"),
            TRM_DRAW(0, 0, 0, 7, 2, 0, "LxxxxxL|Z  N   |"),
            TRM_DRAW(0, 0, 8, 7, 3, 0, "LxxxxxL|      F|      T|"))},
    [TRM_TOWN_FARM] = {
        TRM_SIZED("farm", 13, 5, 11), TRM_JOINTS(TRM_TOWN_GATE(6)),
        TRM_STROKES(
            TRM_TOWN_PLOT(6),
            TRM_TILE(0, 0, 1, 12, 1, 9, 13, 2, 0, "z__~__o__~__z| cc cc pp qq |"),
            TRM_FILL(7, 1, 1, 8, 1, 9, TRM_WITH(1), "c"),
            TRM_FILL(1, 1, 1, 2, 1, 9, TRM_WITH(2), "p"),
            TRM_DRAW(0, 0, 0, 6, 2, TRM_MIRROR_XZ, "LxxxxL|F     |"),
            TRM_PUT(0, 2, 0, TRM_MIRROR_X, "T"),
            TRM_PUT(5, 1, 0, 0, "Z"), TRM_PUT(6, 1, 3, 0, "N"),
            TRM_DRAW(5, 1, 10, 3, 4, 0, " F | F |FhF| / |"))},
    [TRM_TOWN_PEN] = {
        TRM_SIZED("pen", 9, 4, 9), TRM_JOINTS(TRM_TOWN_GATE(4)),
        TRM_STROKES(
            TRM_TOWN_PLOT(4), TRM_RING(0, 1, 1, "F"), TRM_PUT(4, 1, 0, 0, "f"),
            TRM_POST(0, 1, 0, TRM_MIRROR_XZ, "LFT"),
            TRM_FILL(5, 0, 6, 6, 0, 6, 0, "~"), TRM_PUT(2, 1, 6, 0, "h"),
            TRM_DRAW(2, 1, 3, 5, 1, TRM_WITH(1), "a   a|" "  a  |"),
            TRM_DRAW(2, 1, 3, 5, 1, TRM_WITHOUT(1), "i   i|" "  i  |"))},
    [TRM_TOWN_STABLE] = {
        TRM_SIZED("stable", 9, 7, 10), TRM_JOINTS(TRM_TOWN_GATE(4)),
        TRM_STROKES(
            TRM_TOWN_PLOT(4), TRM_RING(0, 1, 1, "F"), TRM_PUT(4, 1, 0, 0, "f"),
            TRM_DRAW(0, 1, 6, 9, 4, 0,
                "L   L   L|L   L   L|L  tL   L|LxxxLxxxL|"
                "#   F   #|F       F|P       P|P       P|"
                "#hh F Uh#|Fh      F|P       P|P       P|"
                "L###L###L|LPPPLPPPL|LPPPLPPPL|         |"),
            TRM_TILE(0, 4, 5, 8, 6, 9, 1, 3, 0, "v  " " v " " R-" " ^ " "^  "),
            TRM_DRAW(2, 1, 3, 5, 1, 0, "'   '|"))},
    [TRM_TOWN_FORGE] = {
        TRM_SIZED("forge", 9, 9, 8), TRM_JOINTS(TRM_TOWN_GATE(4)),
        TRM_STROKES(
            TRM_TOWN_PLOT(4),
            TRM_DRAW(1, 0, 1, 7, 5, 0,
                "mmmmmmm|I.....I|F.....F|F..t..F|LxxxxxL|"
                "mmmmmmm|......6|.......|.......|z-----z|"
                "mmmmmmm|U..)...|.......|.......|z-----z|"
                "mmmmmmm|#.....#|#.....#|#.....#|zAAA--z|"
                "mmmmmmm|#4+4.&#|#A.A..G|#AAA..#|zAAA--z|"
                "mmmmmmm|L#####L|L#####L|L#####L|LxxxxxL|"),
            TRM_PUT(1, 1, 2, 0, "7"),
            TRM_DRAW(2, 5, 5, 3, 4, 0, "eAw| A | A | + |"),
            TRM_RING(0, 4, 4, "-"))},
    [TRM_TOWN_STALL] = {
        TRM_SIZED("stall", 5, 4, 5), TRM_JOINTS(TRM_TOWN_GATE(2)),
        TRM_STROKES(TRM_TOWN_PLOT(2), TRM_TOWN_BOOTH(1, 1, 0), TRM_PUT(2, 1, 2, 0, "V"),
                    TRM_PUT(4, 1, 3, 0, "/"))},
    [TRM_TOWN_HAYSTACK] = {
        TRM_SIZED("haystack", 3, 3, 3), TRM_JOINTS(TRM_TOWN_GATE(1)),
        TRM_STROKES(TRM_TOWN_GROUND("g"),
                    TRM_DRAW(0, 1, 0, 3, 2, 0, " h/|   |" "hhh| h |" "hh |h  |"))},
    [TRM_TOWN_LAMP] = {
        TRM_SIZED("lamp", 3, 6, 1), TRM_JOINTS(TRM_TOWN_GATE(1)),
        TRM_STROKES(TRM_TOWN_GROUND("g"),
                    TRM_DRAW(0, 0, 0, 3, 6, 0, " # |*I*| F |tFt|FLF| - |"))},

    [TRM_TOWN_LIBRARY] = {TOWN_TRADE("library"), TRM_STROKES(TRM_DRAW(0, 0, 0, 5, 2, 0,
        "K   K|K   `|"
        "  u( |     |"
        "  u J|     |"
        "KK2KK|KK KK|"))},
    [TRM_TOWN_BUTCHER] = {TOWN_TRADE("butcher"), TRM_STROKES(TRM_DRAW(0, 0, 0, 5, 2, 0,
        "    h|     |"
        "==   |`    |"
        "  ]  |     |"
        "5Q U$|I    |"))},
    [TRM_TOWN_WEAVER] = {TOWN_TRADE("weaver"), TRM_STROKES(TRM_DRAW(0, 0, 0, 5, 2, 0,
        "E   S|S    |"
        " uuu |     |"
        " u{u |     |"
        "E9 9$|E    |"))},
    [TRM_TOWN_FLETCHER] = {TOWN_TRADE("fletcher"), TRM_STROKES(TRM_DRAW(0, 0, 0, 5, 2, 0,
        "Q   =|    `|"
        "     |     |"
        "  }  |     |"
        "h0 X$|h    |"))},
    [TRM_TOWN_MASON] = {TOWN_TRADE("mason"), TRM_STROKES(TRM_DRAW(0, 0, 0, 5, 2, 0,
        "I   A|T    |"
        "     |     |"
        "# ;  |     |"
        "#A 8$|M    |"))},

    [TRM_TOWN_WELL] = {
        TRM_TOWN_CENTRE("well", 9, 9, 9),
        TRM_STROKES(
            TRM_TOWN_PAVING,
            TRM_DRAW(2, -1, 2, 3, 6, TRM_MIRROR_XZ,
                "mmm|mmm|Lmm|F  |F  |L  |"
                "mmm|m~~|m~~|   |   |   |"
                "mmm|m~~|m~~|   |   |   |"),
            TRM_FILL(3, 4, 2, 5, 4, 2, TRM_ALL_SIDES, "="),
            TRM_EAVES(2, 5), TRM_EAVES(3, 6), TRM_SLAB(3, 5, 5, "R"), TRM_POST(4, 4, 4, 0, "@RRT"),
            TRM_POST(0, 0, 0, TRM_MIRROR_XZ, "gl"))},
};
// clang-format on
