/* What an ocean monument looks like: a court between two wings, before a stepped pyramid. */
#include "structures/landmarks/monument.h"

// clang-format off
static const trm_entity monument_elder = {.id = "elder_guardian"};
static const trm_entity monument_guardian = {.id = "guardian"};

static const trm_legend_entry monument_letters[] = {
    TRM_LETTER('.', TRM_AIR, TRM_FLOODED(TRM_WATER)),
    TRM_LETTER('#', TRM_PRISMARINE), TRM_LETTER('B', TRM_PRISMARINE_BRICKS),
    TRM_LETTER('D', TRM_DARK_PRISMARINE),
    TRM_LETTER('*', TRM_SEA_LANTERN), TRM_LETTER('G', TRM_GOLD_BLOCK),
    TRM_LETTER('S', TRM_WET_SPONGE), TRM_EITHER('%', 'S', 170, ' '),
    TRM_LETTER('W', TRM_WET_PRISMARINE_WALL),
    TRM_LETTER('_', TRM_WET_PRISMARINE_BRICK_SLAB),
    TRM_FOUR('^', '>', 'v', '<', TRM_WET_PRISMARINE_BRICK_STAIRS),
    TRM_MOB('E', TRM_WATER, &monument_elder),
    TRM_MOB('g', TRM_WATER, &monument_guardian),
};

const trm_legend trm_monument_legend = TRM_MODERN_LEGEND(NULL, monument_letters);

/* A coordinate in the building, which is too wide for a stroke's own. */
#define MONUMENT_AT(n) ((n) > TRM_FAR / 2 ? TRM_FAR + 1 - TRM_MONUMENT_SIDE + (n) : (n))

/* A course of the pyramid, `n` blocks in from the building's sides, with an edge of its own. */
#define MONUMENT_COURSE(n, y, front, back, edge)                                                   \
    TRM_FILL(n, y, front, TRM_FAR - (n), y, MONUMENT_AT(back), 0, edge),                           \
    TRM_FILL((n) + 1, y, (front) + 1, TRM_FAR - 1 - (n), y, MONUMENT_AT((back) - 1), 0, "#")

#define MONUMENT_PIER(x, z) TRM_FOUNDATION(x, z, (x) + 3, (z) + 3, -1, TRM_MIRROR_XZ, "B")

static const trm_stroke monument_building[] = {
    MONUMENT_PIER(0, 0), MONUMENT_PIER(18, 0), MONUMENT_PIER(0, 18), MONUMENT_PIER(18, 18),
    MONUMENT_PIER(9, 0), MONUMENT_PIER(0, 9), MONUMENT_PIER(27, 0), MONUMENT_PIER(0, 27),
    TRM_CLEARING(0, 0, TRM_FAR, TRM_FAR, 1),
    TRM_FILL(0, 0, 0, TRM_FAR, 0, TRM_FAR, 0, "B"),
    TRM_FILL(1, 0, 1, TRM_FAR - 1, 0, TRM_FAR - 1, 0, "#"),
    /* The lower storey, between sloping flanks. */
    MONUMENT_COURSE(2, 1, 22, 57, "B"), MONUMENT_COURSE(3, 2, 22, 57, "#"),
    MONUMENT_COURSE(4, 3, 22, 57, "#"), MONUMENT_COURSE(5, 4, 22, 57, "D"),
    MONUMENT_COURSE(6, 5, 22, 57, "#"), MONUMENT_COURSE(7, 6, 22, 57, "B"),
    TRM_TILE(1, 1, 23, 7, 8, TRM_FAR - 1, 7, 8, TRM_MIRROR_X,
        "B      |_B     | _B    |  _B   |   _B  |    _B |     _B|      *|"
        "B      |_B     | _B    |  _B   |   _B  |    _B |     _B|      _|"
        "       |       |       |       |       |       |       |       |"
        "       |       |       |       |       |       |       |       |"
        "       |       |       |    *  |       |       |      B|       |"
        "       |       |       |    *  |       |       |      B|       |"
        "       |       |       |       |       |       |       |       |"
        "       |       |       |       |       |       |       |       |"),
    TRM_TILE(8, 1, TRM_FAR, TRM_FAR - 8, 7, TRM_FAR, 8, 7, 0,
        "BBBBBBBB|BB######|BB#DDDD#|BBDD**DD|BB######|BBBBBBBB|BB  BB  |"),
    /* The upper storey, and the steps to the penthouse. */
    MONUMENT_COURSE(10, 7, 25, 54, "B"), MONUMENT_COURSE(11, 8, 26, 53, "#"),
    MONUMENT_COURSE(12, 9, 27, 52, "D"), MONUMENT_COURSE(13, 10, 28, 51, "#"),
    MONUMENT_COURSE(14, 11, 29, 50, "#"), MONUMENT_COURSE(15, 12, 30, 49, "B"),
    MONUMENT_COURSE(19, 13, 31, 48, "#"), MONUMENT_COURSE(20, 14, 32, 47, "D"),
    TRM_DRAW(15, 13, 30, 1, 3, TRM_MIRROR_X, "B*_"), TRM_DRAW(15, 13, 49, 1, 3, TRM_MIRROR_X, "B*_"),
    TRM_TILE(24, 7, 24, 25, 15, 32, 1, 9, TRM_MIRROR_X,
        "B        " "BB       " "BBB      " "BBB*     " "BBBBB    " "BBBBBB   " "BBBBBB*  " "BBBBBBBB " "BBBBBBBBB"),
    TRM_TILE(24, 7, 47, 25, 15, TRM_FAR - 2, 1, 9, TRM_MIRROR_X,
        "BBBBBBBBB" "BBBBBBBB " "BBBBBB*  " "BBBBBB   " "BBBBB    " "BBB*     " "BBB      " "BB       " "B        "),
    TRM_TILE(9, 7, 39, 15, 13, 40, 7, 7, TRM_MIRROR_X,
        "B      | B     |  B    |   *   |    B  |     B |      B|"),
    /* The court: a lit road under four arches, to a gate with an eye over it. */
    TRM_TILE(25, 0, 0, 28, 0, 22, 4, 1, TRM_MIRROR_X, "DBBB|" "DBBB|" "DB#*|" "DBBB|" "DBBB|"),
    TRM_TILE(22, 1, 2, 28, 9, 18, 7, 9, TRM_MIRROR_X,
        "BB     | B     | B     | BB    | *BB   |  BBBB |    BBB|      *|       |"
        "BB     | B     | B     | BB    | BBB   |  BBBB |    BBB|      _|       |"
        "_      |       |       |       |       |       |       |       |       |"
        "W      |       |       |       |       |       |       |       |       |"
        "_      |       |       |       |       |       |       |       |       |"),
    TRM_DRAW(22, 1, 21, 7, 10, TRM_MIRROR_X,
        "BBDB...|BB*B...|BBDB...|BBDBB..|BBBBBBB|B###DDD|B##DD**|_B##DDD| _BBBBB|    _B*|"
        "    ...|    ...|    ...|     ..|       |       |BBBBBBB| BBBBBB|  _BBBB|       |"),
    /* The passages to the wings. */
    TRM_TILE(10, 1, 21, 13, 4, 21, 1, 4, TRM_MIRROR_X, "B#DB"),
    TRM_FILL(11, 1, 21, 12, 3, 24, TRM_MIRROR_X, "."),
};

#define MONUMENT_ROOF(n, y, edge)                                                                  \
    TRM_FILL(n, y, n, TRM_FAR - (n), y, 19 - (n), 0, edge),                                        \
    TRM_FILL((n) + 2, y, (n) + 2, TRM_FAR - 2 - (n), y, 17 - (n), 0, ".")

/* A hall under a stepped roof. */
static const trm_stroke monument_wing[] = {
    TRM_TILE(0, 1, 0, 19, 4, 19, 1, 4, 0, "B#DB"),
    TRM_FILL(1, 1, 1, 18, 4, 18, 0, "."),
    MONUMENT_ROOF(0, 4, "B"), MONUMENT_ROOF(1, 5, "#"), MONUMENT_ROOF(2, 6, "#"), MONUMENT_ROOF(3, 7, "D"),
    MONUMENT_ROOF(4, 8, "#"), MONUMENT_ROOF(5, 9, "B"),
    TRM_DRAW(7, 9, 7, 3, 3, TRM_MIRROR_XZ, "###|BBB|*  |" "###|BDD|   |" "##*|BD*|   |"),
    TRM_DRAW(0, 1, 0, 6, 10, TRM_MIRROR_XZ,
        "BB   B|BB   B|BB   *|BB   B|*     |      |      |      |      |      |"
        "B     |B     |B     |B     | B    | _    |      |      |      |      |"
        "      |      |      |      |      |  B   |  _   |      |      |      |"
        "      |      |      |      |      |      |   B  |   _  |      |      |"
        "    B |    B |    * |    B |    B |    B |    B |    B |    _ |      |"
        "B     |B     |*     |B     |      |      |      |      |     B|     _|"),
    TRM_FILL(9, 1, 19, 10, 3, 19, 0, "."),
    TRM_DRAW(6, 0, 6, 4, 4, TRM_MIRROR_XZ | TRM_WITHOUT(1),
        "DDDD|    |    |    |"
        "DBBB| Bvv| W  | *  |"
        "DBBB| >DD|    |    |"
        "DBBB| >D*|    |    |"),
    TRM_DRAW(6, 0, 6, 4, 7, TRM_MIRROR_XZ | TRM_WITH(1),
        "  DD|    |    |    |    |    |    |"
        " D##|    |    |    |    |    |    |"
        "D##*|    |    |    |    |   D|   _|"
        "D#*D|   B|   B|   D|   B|  D*|  _B|"),
    TRM_PUT(9, 4, 9, TRM_WITHOUT(1), "E"), TRM_PUT(9, 2, 4, TRM_WITH(1), "E"),
};

#define MONUMENT_ROOM                                                                              \
    TRM_TILE(1, 1, 1, 8, 5, 8, 1, 5, TRM_IN_GROUND, "BB#D#"), TRM_FILL(2, 1, 2, 7, 5, 7, 0, "."),  \
    TRM_FILL(4, 1, 0, 5, 3, 1, 0, "."), TRM_FILL(4, 0, 0, 5, 0, 1, 0, "D"),                        \
    TRM_FILL(4, 1, 8, 5, 3, 9, TRM_WITH(TRM_MONUMENT_BACK_DOOR), "."),                             \
    TRM_PUT(4, 2, 2, TRM_WITH(TRM_MONUMENT_GUARDED), "g")

static const trm_stroke monument_entry[] = {
    MONUMENT_ROOM,
    TRM_FILL(2, 1, 0, 7, 3, 1, 0, "."),
    TRM_DRAW(2, 0, 2, 3, 6, TRM_MIRROR_XZ,
        "DBB|B  |B  |B  |*  |BB |" "DBB|   |   |   |   |B  |" "DB*|   |   |   |   |   |"),
};

static const trm_stroke monument_sponge_room[] = {
    MONUMENT_ROOM,
    TRM_TILE(2, 4, 2, 7, 5, 7, 2, 2, 0, "% |SS|" " %|S%|"),
    TRM_DRAW(2, 0, 2, 1, 3, TRM_MIRROR_XZ, "*S%"),
};

static const trm_stroke monument_pillar_room[] = {
    MONUMENT_ROOM,
    TRM_DRAW(3, 0, 3, 2, 6, TRM_MIRROR_XZ,
        "DD|  |  |  |  |BB|"
        "DB| B| D| *| D|BB|"),
};

static const trm_stroke monument_cloister[] = {
    MONUMENT_ROOM,
    TRM_DRAW(2, 0, 2, 3, 6, TRM_MIRROR_XZ,
        "BBB|   |   |   |   |   |"
        "BB#| B | W | W | * | BB|"
        "B#D|   |   |   |   | B |"),
};

static const trm_stroke monument_altar_room[] = {
    MONUMENT_ROOM,
    TRM_DRAW(2, 0, 2, 3, 6, TRM_MIRROR_XZ,
        "*DD|   |   |   |   |B  |"
        "DBB|  v|   |   |   |   |"
        "DBB| >D|   |   |  *|  D|"),
};

static const trm_stroke monument_vault[] = {
    MONUMENT_ROOM,
    TRM_DRAW(2, 0, 2, 3, 6, TRM_MIRROR_XZ,
        "BB#|B  |*  |B  |BB |BBB|"
        "B#D|   |   |   |B  |BB |"
        "#DD|   |   |   |   |B  |"),
};

/* Eight blocks of gold in a dark case. */
static const trm_stroke monument_core[] = {
    TRM_TILE(1, 1, 1, 16, 11, 16, 1, 6, TRM_IN_GROUND, "BB#D#B"),
    TRM_FILL(2, 1, 2, 15, 11, 15, 0, "."),
    TRM_FILL(4, 1, 0, 5, 3, 1, TRM_ALL_SIDES, "."),
    TRM_DRAW(2, 1, 2, 1, 11, TRM_MIRROR_XZ, "BB*BBBBB*BB"),
    TRM_FILL(3, 6, 2, 14, 6, 2, TRM_MIRROR_Z | TRM_MIRROR_DIAGONAL, "B"),
    TRM_DRAW(5, 0, 5, 4, 10, TRM_MIRROR_XZ,
        "*DDD|    |    |    |    |    |    |    |    |    |"
        "DBBB| B  | B  | BBB| *  | B  | B  | BBB| _  |    |"
        "DB##|    |    | BDD|  DD|  DD|  DD| B  |    |    |"
        "DB#*|    |    | BDD|  DG|  DG|  DD| B *|    |    |"),
};

static const trm_stroke monument_penthouse[] = {
    TRM_DRAW(0, 0, 0, 7, 8, TRM_ALL_SIDES,
        "BBBBBBB|BB#DD#B|B*#DD#B|BB####B|BBBBBBB|*_     |       |       |"
        " ######| ......| ......| ......| B.....| B#####|  _    |       |"
        "  DDDDD|  .....|  .....|  .....|  .....|  #....|  BBBBB|       |"
        "   BBBB|   B...|   W...|   W...|   *...|   B...|   ####|   *  _|"
        "    BB*|    ...|    ...|    ...|    ...|    ...|    #DD|       |"
        "     BB|     ..|     ..|     ..|     ..|     ..|     DD|     BB|"
        "      .|      .|      .|      .|      .|      .|      *|      *|"),
    TRM_FILL(6, -3, 6, 7, -1, 7, 0, "."),
    TRM_PUT(6, 2, 4, 0, "E"),
};

#define MONUMENT_CELL_KIND(label, strokes)                                                         \
    {TRM_KIND(label, strokes, TRM_MONUMENT_CELL + 2, TRM_MONUMENT_STOREY, TRM_MONUMENT_CELL + 2)}

const trm_piece_kind trm_monument_kinds[TRM_MONUMENT_KINDS] = {
    [TRM_MONUMENT_BUILDING] = {TRM_KIND("building", monument_building, TRM_MONUMENT_SIDE, 23,
                                        TRM_MONUMENT_SIDE)},
    [TRM_MONUMENT_WING] = {TRM_KIND("wing", monument_wing, 20, 12, 20)},
    [TRM_MONUMENT_CORE] = {TRM_KIND("core", monument_core, 18, 12, 18)},
    [TRM_MONUMENT_PENTHOUSE] = {TRM_KIND("penthouse", monument_penthouse, 14, 8, 14)},
    [TRM_MONUMENT_ENTRY] = MONUMENT_CELL_KIND("entry", monument_entry),
    [TRM_MONUMENT_SPONGE_ROOM] = MONUMENT_CELL_KIND("sponge_room", monument_sponge_room),
    [TRM_MONUMENT_PILLAR_ROOM] = MONUMENT_CELL_KIND("pillar_room", monument_pillar_room),
    [TRM_MONUMENT_CLOISTER] = MONUMENT_CELL_KIND("cloister", monument_cloister),
    [TRM_MONUMENT_ALTAR_ROOM] = MONUMENT_CELL_KIND("altar_room", monument_altar_room),
    [TRM_MONUMENT_VAULT] = MONUMENT_CELL_KIND("vault", monument_vault),
};
// clang-format on
