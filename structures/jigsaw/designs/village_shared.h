/* What the five styles of village share. Every building has its street to the north. */
#ifndef TRM_VILLAGE_SHARED_H
#define TRM_VILLAGE_SHARED_H

#include "structures/jigsaw/designs/notation.h"

typedef enum trm_village_design {
    /* The same in every style, but for their materials. */
    TRM_TOWN_STREET,
    TRM_TOWN_LANE,
    TRM_TOWN_LEFT_BEND,
    TRM_TOWN_RIGHT_BEND,
    TRM_TOWN_CROSSING,
    TRM_TOWN_STREET_END,
    TRM_TOWN_FIELD,
    TRM_TOWN_FARM,
    TRM_TOWN_PEN,
    TRM_TOWN_STABLE,
    TRM_TOWN_FORGE,
    TRM_TOWN_STALL,
    TRM_TOWN_HAYSTACK,
    TRM_TOWN_LAMP,
    TRM_TOWN_LIBRARY,
    TRM_TOWN_BUTCHER,
    TRM_TOWN_WEAVER,
    TRM_TOWN_FLETCHER,
    TRM_TOWN_MASON,
    TRM_TOWN_WELL,
    /* Each style draws its own. */
    TRM_TOWN_COTTAGE,
    TRM_TOWN_CABIN,
    TRM_TOWN_HOUSE,
    TRM_TOWN_WORKSHOP,
    TRM_TOWN_TEMPLE,
    TRM_TOWN_LANDMARK,
    TRM_TOWN_GARDEN,
    TRM_TOWN_SQUARE /* and as many more as the style has */
} trm_village_design;

typedef enum trm_village_pool {
    TRM_TOWN_CENTRES = 1,
    TRM_TOWN_MAIN_STREETS,
    TRM_TOWN_STREETS,
    TRM_TOWN_ENDS,
    TRM_TOWN_PLOTS,
    TRM_TOWN_OUTSKIRTS,
    TRM_TOWN_SIGHTS,
    TRM_TOWN_TRADES,
    TRM_TOWN_POOL_COUNT
} trm_village_pool;

extern const trm_design trm_town_designs[TRM_TOWN_COTTAGE];
extern const trm_legend trm_town_legend; /* each style changes some letters */

#define TRM_TOWN_FIVE(first)                                                                       \
    &trm_town_designs[first], &trm_town_designs[(first) + 1], &trm_town_designs[(first) + 2],      \
        &trm_town_designs[(first) + 3], &trm_town_designs[(first) + 4]
#define TRM_TOWN_SHARED TRM_TOWN_FIVE(0), TRM_TOWN_FIVE(5), TRM_TOWN_FIVE(10), TRM_TOWN_FIVE(15)
_Static_assert(TRM_TOWN_COTTAGE == 20, "TRM_TOWN_SHARED lists every shared design");

// clang-format off
/* The last streets take only fallbacks, whose joints stay bare: so no workshop is on the outskirts.
 * The arguments are the start pool. Where the game has an abandoned village, ours is lived in. */
#define TRM_TOWN_POOLS(...) {                                                                      \
    [TRM_TOWN_CENTRES] = TRM_CHOICES(TRM_NO_POOL, __VA_ARGS__),                                    \
    [TRM_TOWN_MAIN_STREETS] = TRM_CHOICES(TRM_TOWN_ENDS, {TRM_TOWN_STREET, 3}, {TRM_TOWN_LANE, 1}),\
    [TRM_TOWN_STREETS] = TRM_CHOICES(TRM_TOWN_ENDS,                                                \
        {TRM_TOWN_STREET, 3}, {TRM_TOWN_LANE, 2}, {TRM_TOWN_LEFT_BEND, 2},                         \
        {TRM_TOWN_RIGHT_BEND, 2}, {TRM_TOWN_CROSSING, 3}),                                         \
    [TRM_TOWN_ENDS] = TRM_CHOICES(TRM_NO_POOL, {TRM_TOWN_STREET_END, 1}),                          \
    [TRM_TOWN_PLOTS] = TRM_CHOICES(TRM_TOWN_OUTSKIRTS,                                             \
        {TRM_TOWN_COTTAGE, 7}, {TRM_TOWN_CABIN, 7}, {TRM_TOWN_HOUSE, 8}, {TRM_TOWN_WORKSHOP, 14},  \
        {TRM_TOWN_TEMPLE, 3}, {TRM_TOWN_FORGE, 3}, {TRM_TOWN_FIELD, 3}, {TRM_TOWN_STALL, 1},       \
        {TRM_TOWN_GARDEN, 1}, {TRM_NO_DESIGN, 2}),                                                 \
    [TRM_TOWN_OUTSKIRTS] = TRM_CHOICES(TRM_NO_POOL,                                                \
        {TRM_TOWN_COTTAGE, 3}, {TRM_TOWN_CABIN, 3}, {TRM_TOWN_FARM, 5}, {TRM_TOWN_FIELD, 3},       \
        {TRM_TOWN_PEN, 4}, {TRM_TOWN_STABLE, 2}, {TRM_TOWN_LANDMARK, 1}, {TRM_TOWN_HAYSTACK, 1},   \
        {TRM_TOWN_GARDEN, 2}, {TRM_NO_DESIGN, 6}),                                                 \
    [TRM_TOWN_SIGHTS] = TRM_CHOICES(TRM_TOWN_SIGHTS,                                               \
        {TRM_TOWN_LAMP, 3}, {TRM_TOWN_HAYSTACK, 1}, {TRM_TOWN_GARDEN, 1}, {TRM_NO_DESIGN, 2}),     \
    [TRM_TOWN_TRADES] = TRM_CHOICES(TRM_TOWN_TRADES,                                               \
        {TRM_TOWN_LIBRARY, 3}, {TRM_TOWN_BUTCHER, 2}, {TRM_TOWN_WEAVER, 2},                        \
        {TRM_TOWN_FLETCHER, 2}, {TRM_TOWN_MASON, 2})}

#define TRM_TOWN_BLUEPRINT(design_list, pool_list, style) {                                        \
    TRM_TABLES(design_list, pool_list, style),                                                     \
    .start_pool = TRM_TOWN_CENTRES, .max_depth = 3, .max_distance = 80, .on_surface = true,        \
    .steepest_step = 6}

/* Level ground, with a path where the entry is. */
#define TRM_TOWN_GROUND(letter)                                                                    \
    TRM_CLEARING(0, 0, TRM_FAR, TRM_FAR, 1), TRM_FOUNDATION(0, 0, TRM_FAR, TRM_FAR, -1, 0, ":"),   \
    TRM_SLAB(0, 0, 0, letter)
#define TRM_TOWN_PLOT(x) TRM_TOWN_GROUND("g"), TRM_PUT(x, 0, 0, 0, "o"), TRM_DOORSTEPS(x, "#")
#define TRM_TOWN_GATE(x) TRM_ENTRY(x, 1, 0, TRM_NORTH)

/* A workshop holds a trade, 5 wide and 4 deep, from the block inside its door. */
#define TRM_TOWN_SHOP_FLOOR(x, y, z) TRM_SOCKET(x, y, z, TRM_TOWN_TRADES)

#define TRM_TOWN_CENTRE(label, x, y, z)                                                            \
    TRM_SIZED(label, x, y, z),                                                                     \
    TRM_JOINTS(TRM_MAIN_EXIT((x) / 2, 1, 0, TRM_NORTH, TRM_TOWN_MAIN_STREETS),                     \
               TRM_MAIN_EXIT((x) - 1, 1, (z) / 2, TRM_EAST, TRM_TOWN_MAIN_STREETS),                \
               TRM_MAIN_EXIT((x) / 2, 1, (z) - 1, TRM_SOUTH, TRM_TOWN_MAIN_STREETS),               \
               TRM_MAIN_EXIT(0, 1, (z) / 2, TRM_WEST, TRM_TOWN_MAIN_STREETS))

/* Every centre has a golem, a cat and some company. */
#define TRM_TOWN_PAVING                                                                            \
    TRM_TOWN_GROUND("o"), TRM_PUT(2, 1, 0, 0, "Y"), TRM_PUT(0, 1, 2, 0, "j"),                      \
    TRM_PUT(TRM_FAR, 1, 2, TRM_MIRROR_Z, "V")

/* A bell under a beam, 3 wide. */
#define TRM_TOWN_BELFRY(x, z) TRM_DRAW(x, 1, z, 3, 4, 0, "I I|F F|F@F|>R<|")

/* A market stall, 3 by 3. */
#define TRM_TOWN_BOOTH(x, z, flags)                                                                \
    TRM_DRAW(x, 1, z, 3, 3, flags, "FQF|F`F|SES|" "   |   |SES|" "F F|FtF|SES|")
// clang-format on

#endif
