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

static const trm_signs town_signs = {
    TRM_AIR_SIGN('.'),

    /* Walls and roofs. */
    TRM_CUBE('#', "cobblestone"),       TRM_CUBE('M', "mossy_cobblestone"),
    TRM_EITHER('m', 'M', 60, '#'),      TRM_STAIRS('n', 'e', 's', 'w', "cobblestone"),
    TRM_CUBE('P', "oak_planks"),        TRM_CUBE('W', "calcite"),
    TRM_CUBE('A', "bricks"),            TRM_CUBE('L', "oak_log[axis=y]"),
    TRM_BEAMS('x', 'z', "oak_log"),     TRM_CUBE('R', "oak_planks"),
    TRM_STAIRS('^', '>', 'v', '<', "oak"),
    TRM_SIGN('-', "oak_slab[type=bottom]", TRM_SHAPE),
    TRM_SIGN('=', "oak_slab[type=top]", TRM_SHAPE),
    TRM_CUBE('S', "yellow_wool"),       TRM_CUBE('E', "white_wool"),
    TRM_SIGN('G', "glass_pane", TRM_SHAPE),
    TRM_SIGN('F', "oak_fence", TRM_SHAPE),
    TRM_SIGN('I', "cobblestone_wall", TRM_SHAPE),
    TRM_FACING('f', TRM_SOUTH, "oak_fence_gate[facing=", "]", TRM_SHAPE),
    TRM_DOOR('D', 'd', "oak"),          TRM_LADDER_SIGN('H'),

    /* Light and furniture. */
    TRM_FACING('1', TRM_NORTH, "wall_torch[facing=", "]", TRM_TRIFLE(14)),
    TRM_FACING('3', TRM_SOUTH, "wall_torch[facing=", "]", TRM_TRIFLE(14)),
    TRM_SIGN('T', "lantern[hanging=false]", TRM_GLOWING_SHAPE(15)),
    TRM_SIGN('t', "lantern[hanging=true]", TRM_GLOWING_SHAPE(15)),
    TRM_SIGN('+', "campfire[lit=true]", TRM_GLOWING_SHAPE(15)),
    TRM_BED('b', 'B', "red"),           TRM_SIGN('u', "yellow_carpet", TRM_TRIFLE(0)),
    TRM_CUBE('X', "crafting_table"),    TRM_CUBE('K', "bookshelf"),
    TRM_SIGN('`', "potted_poppy", TRM_TRIFLE(0)),
    TRM_CHEST_OF('$', TRM_NORTH, trm_town_home_loot), TRM_CHEST_OF('&', TRM_NORTH, trm_town_forge_loot),
    TRM_FACING('@', TRM_NORTH, "bell[attachment=ceiling,facing=", "]", TRM_SHAPE,
               TRM_DATA(.id = "bell")),

    /* Job blocks. */
    TRM_FACING('J', TRM_NORTH, "lectern[facing=", "]", TRM_SHAPE),
    TRM_FACING('4', TRM_NORTH, "blast_furnace[facing=", "]", TRM_OPAQUE(0)),
    TRM_FACING('5', TRM_NORTH, "smoker[facing=", "]", TRM_OPAQUE(0)),
    TRM_FACING('6', TRM_NORTH, "grindstone[face=floor,facing=", "]", TRM_SHAPE),
    TRM_FACING('8', TRM_NORTH, "stonecutter[facing=", "]", TRM_SHAPE),
    TRM_FACING('9', TRM_NORTH, "loom[facing=", "]", TRM_OPAQUE(0)),
    TRM_CUBE('7', "smithing_table"),    TRM_CUBE('0', "fletching_table"),
    TRM_CUBE('2', "cartography_table"), TRM_CUBE('Q', "barrel[facing=up]"),
    TRM_SIGN('!', "brewing_stand", TRM_GLOWING_SHAPE(1)),
    TRM_SIGN('U', "water_cauldron[level=3]", TRM_SHAPE),
    TRM_SIGN('Z', "composter", TRM_SHAPE),

    /* Ground and what grows on it. */
    TRM_CUBE('g', "grass_block"),       TRM_CUBE(':', "dirt"),
    TRM_SIGN('o', "dirt_path", TRM_SHAPE), TRM_EITHER('O', 'o', 90, ' '),
    TRM_SIGN('~', "water", TRM_FLUID(0)),
    TRM_SIGN('_', "farmland[moisture=7]", TRM_SHAPE),
    TRM_SIGN('C', "wheat[age=7]", TRM_TRIFLE(0)), TRM_SIGN('k', "wheat[age=4]", TRM_TRIFLE(0)),
    TRM_EITHER('c', 'C', 180, 'k'),
    TRM_SIGN('p', "carrots[age=7]", TRM_TRIFLE(0)), TRM_SIGN('q', "potatoes[age=7]", TRM_TRIFLE(0)),
    TRM_SIGN('r', "poppy", .kind = {TRM_PLANT, 0, 0}), TRM_SIGN('y', "oxeye_daisy", .kind = {TRM_PLANT, 0, 0}),
    TRM_EITHER('*', 'r', 128, 'y'),
    TRM_SIGN('l', "oak_leaves[persistent=true]", TRM_LEAFY),
    TRM_CUBE('h', "hay_block[axis=y]"), TRM_CUBE('/', "pumpkin"),

    /* Inhabitants. */
    TOWN_VILLAGER('V', "none"),         TOWN_VILLAGER('N', "farmer"),
    TOWN_VILLAGER('(', "librarian"),    TOWN_VILLAGER(')', "armorer"),
    TOWN_VILLAGER('[', "cleric"),       TOWN_VILLAGER(']', "butcher"),
    TOWN_VILLAGER('{', "shepherd"),     TOWN_VILLAGER('}', "fletcher"),
    TOWN_VILLAGER(';', "mason"),
    TRM_STANDING('Y', .id = "iron_golem"), TRM_STANDING('j', .id = "cat"),
    TRM_STANDING('a', .id = "cow"),        TRM_STANDING('\'', .id = "horse"),
    TRM_STANDING('i', .id = "sheep", .variant = "white"),
};

const trm_legend trm_town_legend = {.signs = town_signs};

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
