/* City parts as data: floor plans in which a letter stands for a whole column.
 *
 * A sheet is the plan, north at the top. A key spells each letter's column from the floor up, in
 * inks, and a style says which block an ink is. So one plan gives a shop front, a storey or a
 * parapet, in brick or in sandstone. A space, or a letter that the key lacks, changes nothing.
 *
 *   by style  W wall    T trim     A accent   R roof   B base   F floor   D deck   t trim slab
 *             f railing Z paint    n e s w roof stairs, by their high side
 *   streets   S paving  # masonry  = its slab 1 2 3 4 its stairs: north, east, south, west
 *             a asphalt Q white    Y yellow   g soil   l leaves ~ water   * lamp   ? a plant
 *   things    . air     G glass    I bars     | fence  ! post   _ plate   - wooden slab
 *             P p b oak, spruce and birch planks       ^ > v < chairs, by their backs
 *             H X E J V white, black, red, blue and green wool  h c white and red carpet
 *             K books   C workbench  U stove  u tub    M iron   k brass   r clay   % web
 *             O o the halves of a door
 *   marks     $ chest   & spawner  @ tree     + sapling; the caller decides what these become */
#ifndef TRM_CITY_SHEET_H
#define TRM_CITY_SHEET_H

#include "structures/draw/drawing.h"

#define TRM_LETTERS ('~' - ' ' + 1)

typedef struct trm_key {
    const char *const *columns; /* each a letter, a colon and the inks */
    uint8_t count;
} trm_key;

#define TRM_KEY(...)                                                                               \
    { (const char *const[]){__VA_ARGS__}, TRM_COUNT(((const char *const[]){__VA_ARGS__})) }

typedef struct trm_sheet {
    const char *plan;
    uint8_t x, z, width, rows;
    uint8_t mirrors; /* TRM_MIRROR_X and its kin, about the middle of the chunk */
} trm_sheet;

/* A plan with a line of the wrong length divides by zero here, and does not compile. */
#define TRM_SHEET(x, z, width, mirrors, plan)                                                      \
    {                                                                                              \
        plan, x, z, width, (sizeof(plan) - 1) / (width) / ((sizeof(plan) - 1) % (width) == 0),     \
            mirrors                                                                                \
    }

/* What is alike on all sides is drawn as a wedge: the north side, from its corner to its middle. */
#define TRM_WEDGE(corner, plan) TRM_SHEET(corner, corner, 8 - (corner), TRM_ALL_SIDES, plan)

/* The same for the north-western quarter of a large building. */
#define TRM_LARGE_WEDGE(corner, plan)                                                              \
    TRM_SHEET(corner, corner, 16 - (corner), TRM_MIRROR_DIAGONAL, plan)

/* A sheet with its key. */
typedef struct trm_part {
    trm_sheet sheet;
    const trm_key *key;
} trm_part;

#endif
