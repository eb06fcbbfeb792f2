/* What an End city looks like. Each storey also draws its ceiling, which the next one stands on. */
#include "structures/landmarks/end_city.h"
#include "structures/piece/built_in_loot.h"

// clang-format off
static const trm_loot_entry end_city_goods[] = {
    {"diamond", 2, 7, 5},          {"iron_ingot", 4, 8, 10},       {"gold_ingot", 2, 7, 15},
    {"emerald", 2, 6, 2},          {"beetroot_seeds", 1, 10, 5},   {"saddle", 1, 1, 3},
    {"diamond_sword", 1, 1, 3},    {"diamond_pickaxe", 1, 1, 3},   {"diamond_shovel", 1, 1, 3},
    {"diamond_helmet", 1, 1, 3},   {"diamond_chestplate", 1, 1, 3}, {"diamond_leggings", 1, 1, 3},
    {"diamond_boots", 1, 1, 3},    {"iron_sword", 1, 1, 3},        {"iron_chestplate", 1, 1, 3},
    {"enchanted_book", 1, 1, 8},   {"diamond_horse_armor", 1, 1, 1},
    {"spire_armor_trim_smithing_template", 1, 1, 1},
};

const trm_loot trm_end_city_loot = TRM_LOOT(end_city_goods, 3, 6);
static const trm_entity end_city_chest = {.id = "chest", .loot = &trm_end_city_loot};
static const trm_entity end_city_shulker = {.id = "shulker"};
static const trm_entity end_city_elytra = {.id = "item_frame", .variant = "elytra"};

static const trm_legend_entry end_city_letters[] = {
    TRM_LETTER('.', TRM_AIR), TRM_LETTER('#', TRM_PURPUR_BLOCK), TRM_LETTER('I', TRM_PURPUR_PILLAR),
    TRM_BEAMS('x', 'z', TRM_PURPUR_PILLAR), TRM_LETTER('E', TRM_END_STONE_BRICKS),
    TRM_LETTER('O', TRM_OBSIDIAN),
    TRM_LETTER('g', TRM_MAGENTA_STAINED_GLASS), TRM_LETTER('_', TRM_PURPUR_SLAB),
    TRM_LETTER('W', TRM_END_STONE_BRICK_WALL), TRM_LETTER('c', TRM_MAGENTA_CARPET),
    TRM_FOUR('^', '>', 'v', '<', TRM_PURPUR_STAIRS),
    TRM_FOUR('n', 'e', 's', 'w', TRM_PURPUR_STAIRS_TOP),
    TRM_LETTER('!', TRM_END_ROD), TRM_LETTER('j', TRM_END_ROD_DOWN),
    TRM_LETTER('H', TRM_LADDER),
    TRM_LETTER('D', TRM_DRAGON_WALL_HEAD),
    TRM_LETTER('K', TRM_ENDER_CHEST),
    TRM_LETTER('$', TRM_CHEST, .entity = &end_city_chest),
    TRM_LETTER('Y', TRM_BREWING_STAND),
    TRM_MOB('S', TRM_AIR, &end_city_shulker),
    TRM_MOB('A', TRM_AIR, &end_city_elytra),
};

const trm_legend trm_end_city_legend = TRM_MODERN_LEGEND(NULL, end_city_letters);

#define END_GUARDED TRM_WITH(TRM_END_CITY_GUARDED)
#define END_SIDES (TRM_MIRROR_Z | TRM_MIRROR_DIAGONAL)

/* The mast and its ladder, through the floor too where there is a storey below. */
#define END_MAST(middle, bottom)                                                                   \
    TRM_FILL(middle, 0, middle, middle, TRM_FAR, middle, 0, "I"),                                  \
    TRM_FILL(middle, bottom, (middle) - 1, middle, TRM_FAR, (middle) - 1, 0, "H")

/* A storey 5 high with walls a block inside its eaves. `wall` is half a side, from the corner. */
#define END_HALL(half, wall)                                                                       \
    TRM_FILL(1, 0, 1, TRM_FAR - 1, 5, TRM_FAR - 1, TRM_HOLLOW, "#."),                              \
    TRM_FILL(1, 0, 1, TRM_FAR - 1, 0, 1, END_SIDES, "s"),                                          \
    TRM_DRAW(1, 1, 1, half, 4, TRM_ALL_SIDES, wall),                                               \
    TRM_TILE(0, 5, 0, TRM_FAR, 5, 0, 1, 1, END_SIDES, "s"),                                        \
    TRM_FILL(0, 6, 0, TRM_FAR, 6, 0, END_SIDES, "_"),                                              \
    TRM_DRAW(0, 5, 0, 1, 3, TRM_MIRROR_XZ, "##!"), TRM_PUT(1, 0, 1, TRM_MIRROR_XZ, "I"),           \
    TRM_PUT(2, 4, 2, TRM_MIRROR_XZ, "j")

#define END_NARROW_HALL END_HALL(5, "IEEEE|IEgEg|IEgEg|IEEEE|")
#define END_MIDDLE_HALL END_HALL(7, "IEEEIEE|IEgEIEg|IEgEIEg|IEEEIEE|")

/* It replaces the door's wall, and reaches to the edge of the piece. */
#define END_DOORWAY                                                                                \
    TRM_DRAW(3, 0, 0, 3, 5, TRM_MIRROR_X,                                                          \
        "###|I..|I..|#w.|_##|"                                                                     \
        "###|I..|I..|Iw.|   |")

static const trm_stroke end_city_gatehouse[] = {
    TRM_FOUNDATION(0, 0, TRM_FAR, TRM_FAR, 0, 0, "E"), TRM_CLEARING(0, 0, TRM_FAR, TRM_FAR, 1),
    END_NARROW_HALL, TRM_FILL(1, 0, 1, TRM_FAR - 1, 0, TRM_FAR - 1, 0, "#"),
    TRM_FILL(0, 1, 0, TRM_FAR, 1, 0, END_SIDES, "v"), TRM_DRAW(0, 1, 0, 1, 2, TRM_MIRROR_XZ, "I!"),
    END_DOORWAY, END_MAST(5, 1),
    TRM_PUT(2, 1, 2, TRM_MIRROR_X, "S"),
};

static const trm_stroke end_city_pod[] = {
    END_NARROW_HALL, END_DOORWAY, END_MAST(5, 1),
    TRM_DRAW(2, -4, 2, 4, 4, TRM_ALL_SIDES,
        "    |    |    |#sss|"
        "    |    | #ss| ###|"
        "    |   s|  ##|  ##|"
        "   j|   I|   #|   #|"),
    TRM_PUT(7, 1, 7, END_GUARDED, "S"),
};

static const trm_stroke end_city_narrow_hall[] = {
    END_NARROW_HALL, END_MAST(5, 0),
    TRM_FILL(3, 1, 8, 7, 1, 8, 0, "v"), TRM_PUT(2, 1, 2, END_GUARDED, "S"),
};

static const trm_stroke end_city_hall[] = {
    END_MIDDLE_HALL, END_MAST(7, 0),
    TRM_DRAW(4, 1, 4, 1, 4, TRM_MIRROR_XZ, "IWWI"), TRM_PUT(11, 1, 11, END_GUARDED, "S"),
};

static const trm_stroke end_city_wide_hall[] = {
    END_HALL(9, "IEEEIEEEE|IEgEIEgEg|IEgEIEgEg|IEEEIEEEE|"), END_MAST(9, 0),
    TRM_DRAW(5, 1, 5, 1, 4, TRM_MIRROR_XZ, "IWWI"), TRM_FILL(7, 1, 2, 11, 1, 2, END_SIDES, "^"),
    TRM_PUT(3, 1, 15, 0, "S"),
};

static const trm_stroke end_city_treasury[] = {
    END_MIDDLE_HALL, END_MAST(7, 0),
    TRM_DRAW(4, 1, 9, 7, 2, 0,
        "  ccc  |       |"
        "  ccc  |       |"
        " vvvvv |       |"
        "I#####I|!$   $!|"),
    TRM_PUT(7, 2, 12, TRM_WITH(TRM_END_CITY_RICH), "K"), TRM_PUT(3, 1, 10, 0, "S"),
};

static const trm_stroke end_city_shaft[] = {
    TRM_TILE(0, 1, 0, 3, TRM_FAR, 3, 4, 4, TRM_MIRROR_XZ,
        "  II|  Ig|  II|  ##|"
        " I..| I..| I..| #..|"
        "I...|I...|I...|#...|"
        "I...|g...|I...|#...|"),
    END_MAST(3, 0),
};

/* An open gallery. A bridge takes the rail away where it starts. */
static const trm_stroke end_city_landing[] = {
    TRM_DRAW(0, -1, 0, 5, 7, TRM_ALL_SIDES,
        "     |#ssss|I____|!    |     |     |     |"
        "   ss| ####|     |     |     | ssss| _   |"
        "     |  ###|  I..|  I..|  Iw.|  ###|     |"
        "     |   ##|     |     |     |   ##|     |"
        "     |    #|     |     |     |    #|     |"),
    END_MAST(4, 0), TRM_PUT(6, 1, 7, END_GUARDED, "S"),
};

static const trm_stroke end_city_keep[] = {
    TRM_DRAW(0, -1, 0, 7, 3, TRM_ALL_SIDES,
        "       |       |    sss|"
        "       |    sss|  ss###|"
        "    sss|  #####|  #....|"
        "   #   |   ####|   ....|"
        "       |    ###|    ...|"
        "       |     ##|     ..|"
        "       |      #|      .|"),
    TRM_TILE(0, 2, 0, 6, 11, 6, 7, 5, TRM_ALL_SIDES,
        "    IEE|    IEg|    IEg|    IEE|    ###|"
        "  EE...|  EE...|  EE...|  EE...|  #####|"
        "  .....|  .....|  .....|  .....|  #####|"
        "   ....|   ....|   ....|   ....|   #...|"
        "    ...|    ...|    ...|    ...|    ...|"
        "     ..|     ..|     ..|     ..|     ..|"
        "      .|      .|      .|      .|      .|"),
    TRM_DRAW(1, 6, 1, 1, 2, TRM_MIRROR_XZ, "#!"),
    TRM_FILL(6, 6, 3, 6, 6, 4, 0, "#"),
    END_MAST(6, 0), TRM_PUT(8, 1, 8, 0, "S"), TRM_PUT(2, 7, 6, END_GUARDED, "S"),
};

/* A lantern over the ladder's top. */
static const trm_stroke end_city_spire[] = {
    TRM_DRAW(0, 0, 0, 5, 11, TRM_ALL_SIDES,
        "#ssss|I____|!    |     |     |     |     |     |     |     |     |"
        " ####| I...| W...| W...| #vvv| !   |     |     |     |     |     |"
        "  ###|  ...|  ...|  ...|  ###|  vvv|     |     |     |     |     |"
        "   ##|   ..|   ..|   ..|   ..|   ##|   Ig|   vv|     |     |     |"
        "    I|    I|    I|    I|    I|    I|    I|    I|    I|    W|    !|"),
    TRM_FILL(4, 0, 3, 4, 1, 3, 0, "H"),
};

/* A bridge's first and last rows lie on what it joins. */
#define END_BRIDGE_ENDS(rise)                                                                      \
    TRM_DRAW(0, 0, 0, 5, 2, 0, "#####|#...#|"), TRM_FILL(1, rise, TRM_FAR, 3, rise, TRM_FAR, 0, "#")

#define END_BRIDGE_SPAN(y, z0, z1)                                                                 \
    TRM_TILE(0, (y) - 1, z0, 4, (y) + 2, z1, 5, 4, 0,                                              \
        "  z  |e#E#w|_   _|     |"                                                                 \
        "  z  |e#E#w|_   _|     |"                                                                 \
        " e#w |##E##|I   I|!   !|"                                                                 \
        "  z  |e#E#w|_   _|     |"                                                                 \
        "  z  |e#E#w|_   _|     |")

static const trm_stroke end_city_bridge[] = {END_BRIDGE_SPAN(0, 1, TRM_FAR - 1), END_BRIDGE_ENDS(0)};

/* It climbs late, where it is clear of the storeys above its landing. */
static const trm_stroke end_city_stair_bridge[] = {
    END_BRIDGE_SPAN(0, 1, 5),
    TRM_DRAW(0, 0, 6, 5, 6, 0,
        "e###w|#vvv#|v   v|     |     |     |"
        " nnn |#####|#vvv#|v   v|     |     |"
        "     | nnn |#####|#vvv#|v   v|     |"
        "     |     | nnn |#####|#vvv#|v   v|"),
    END_BRIDGE_SPAN(TRM_END_CITY_STAIR_RISE, 10, TRM_FAR - 1), END_BRIDGE_ENDS(TRM_END_CITY_STAIR_RISE),
};

/* Its rail is open amidships on both sides. The elytra lie in the hold, at the bow. */
static const trm_stroke end_city_ship[] = {
    TRM_DRAW(0, 0, 0, 5, 12, TRM_MIRROR_X,
        "     |     |     |     |     |     |     |     |    D|     |     |     |"
        "     |     |     |     |     |     |     |    s|    z|    !|     |     |"
        "     |     |     |     |     |     |    s|    I|    ^|     |     |     |"
        "     |     |     |     |    s|    I|   e#|   _^|     |     |     |     |"
        "     |     |     |    s|   e#|  e##|  #..|  ! .|     |     |     |     |"
        "     |     |    s|   e#|  e##| e#EE| #...|     |     |     |     |     |"
        "     |    s|  e##|  #..| e#..| #EEE| _...|     |     |     |     |     |"
        "    s|  eOO| e#..| #...| g...|e#EEE|#....|!    |     |     |     |     |"
        "    z|  eOO| e...| #...|e#...|zEEEE|_....|     |     |     |     |     |"
        "    z| e#OO| #...|e#...|#....|zEEEE|_....|     |     |     |     |     |"
        "    z| e###| #...|e#...|g....|zEEEE|_....|     |     |     |     |     |"
        "    z| e###| I...|eI...|#....|zEEEE|#....|!    |     |     |     |     |"
        "    z| e###| #...|e#...|#....|#EEEE|.....|     |     |     |     |     |"
        "    z| e###| #...|e#...|g....|#EEEE|.....|     |     |     |     |     |"
        "    z| e###| #...|e#...|#....|#EEEE|.....|     |     |     |     |     |"
        "    z| e###| I...|eI...|#....|zEEEE|#....|!    |     |     |     |     |"
        "    z| e###| #...|e#...|g....|zEEEE|_....|     |     |     |     |     |"
        "    z| e###| #...|e#...|#....|zEEEE|#v...|v    |     |     |     |     |"
        "    z| e###| #...|e#...|#....|zEEEE|##...|#v   |v    |     |     |     |"
        "    z| e###| I...|eI...|#....|zEEEE|I#IE.|I#IE.|Iv###|v nnn|     |     |"
        "    z|  e##| e#..| #...|e#...|zEEEE|E....|g....|E#...|#v###|I ___|!    |"
        "    n|  e##| e#..| #...|e#...|zEEEE|E....|E....|E....|zEEEE|_    |     |"
        "     |   e#|  e##| e#..| #...|zEEEE|E....|g....|E....|zEEEE|_    |     |"
        "     |    n|   n#|  n##| n###|eEEEE|E....|E....|E....|zEEEE|_    |     |"
        "     |     |    I|    I|   nI| nxxx|IEEEE|IEgEg|IEEEE|#xxxx|I____|!    |"
        "     |     |    #|    #|    n|     |     |     |     |    n|    #|    !|"),
    TRM_FILL(4, 2, 13, 4, 21, 13, 0, "I"), TRM_FILL(4, 2, 12, 4, 17, 12, 0, "H"),
    TRM_DRAW(2, 16, 11, 5, 2, 0,
        " sss | ___ |"
        "e#H#w|_ H _|"
        "e#I#w|_ I _|"
        "e###w|_   _|"
        " nnn | ___ |"),
    TRM_PUT(4, 22, 13, 0, "!"),
    TRM_DRAW(0, 9, 14, 5, 6, TRM_MIRROR_X, "  ggg| gggg| gggg| gggg|  ggg|!xxxx|"),
    TRM_DRAW(3, 2, 7, 3, 2, 0, "SI | A |" "   |   |"),
    TRM_PUT(2, 2, 9, TRM_MIRROR_X, "$"),
    TRM_DRAW(3, 6, 23, 3, 2, 0, "nnn| Y |"), TRM_PUT(2, 6, 9, 0, "S"), TRM_PUT(4, 10, 23, 0, "S"),
};

#define END_STOREY(label, strokes, side, height)                                                   \
    {TRM_KIND(label, strokes, side, height, side), .entry_x = (side) / 2, .entry_z = (side) / 2}

const trm_piece_kind trm_end_city_kinds[TRM_END_CITY_KINDS] = {
    [TRM_END_CITY_GATEHOUSE] = END_STOREY("gatehouse", end_city_gatehouse, 11, 5),
    [TRM_END_CITY_POD] = END_STOREY("pod", end_city_pod, 11, 5),
    [TRM_END_CITY_NARROW_HALL] = END_STOREY("narrow_hall", end_city_narrow_hall, 11, 5),
    [TRM_END_CITY_HALL] = END_STOREY("hall", end_city_hall, 15, 5),
    [TRM_END_CITY_WIDE_HALL] = END_STOREY("wide_hall", end_city_wide_hall, 19, 5),
    [TRM_END_CITY_TREASURY] = END_STOREY("treasury", end_city_treasury, 15, 5),
    [TRM_END_CITY_SHAFT] = END_STOREY("shaft", end_city_shaft, 7, 4),
    [TRM_END_CITY_LANDING] = END_STOREY("landing", end_city_landing, 9, 4),
    [TRM_END_CITY_KEEP] = END_STOREY("keep", end_city_keep, 13, 11),
    [TRM_END_CITY_SPIRE] = END_STOREY("spire", end_city_spire, 9, 11),
    [TRM_END_CITY_BRIDGE] = {TRM_KIND("bridge", end_city_bridge, 5, 3, 1), .entry_x = 2},
    [TRM_END_CITY_STAIR_BRIDGE] = {TRM_KIND("stair_bridge", end_city_stair_bridge, 5, 7, 1), .entry_x = 2},
    [TRM_END_CITY_SHIP] = {TRM_KIND("ship", end_city_ship, 9, 23, 26),
                           .entry_x = 4, .entry_y = 5, .entry_z = 13},
};
// clang-format on
