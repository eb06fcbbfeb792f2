/* Buildings as data, and the one routine that places them.
 *
 * A drawing is a list of strokes, and a stroke is a pattern of text repeated over a box. A line of
 * the text is a row along x, the front (north, z = 0) first. It holds that row of every layer from
 * the bottom up, each closed by '|'. A pattern one block wide needs no bars: it is a side view. */
#ifndef TRM_DRAWING_H
#define TRM_DRAWING_H

#include "gen/block/classic_blocks.h"
#include "gen/world/world.h"
#include "structures/draw/box.h"
#include "structures/draw/legend.h"

#define TRM_LOOT(table, least, most)                                                               \
    {                                                                                              \
        .entries = (table), .entry_count = TRM_COUNT(table), .min_draws = (least),                 \
        .max_draws = (most)                                                                        \
    }

/* The loot of a block that holds a single stack. */
#define TRM_ONE_OF(table)                                                                          \
    {                                                                                              \
        .entries = (table), .entry_count = TRM_COUNT(table), .min_draws = 1, .max_draws = 1,       \
        .slots = 1                                                                                 \
    }

/* ---- Strokes ---- */

typedef enum trm_stroke_flag {
    TRM_MIRROR_X = 1 << 0, /* again, mirrored about the piece's middle */
    TRM_MIRROR_Z = 1 << 1,
    TRM_MIRROR_DIAGONAL = 1 << 2, /* for square pieces */
    TRM_HOLLOW = 1 << 3,          /* the first character on the box's faces, the second inside */
    TRM_IN_AIR = 1 << 4,
    TRM_NOT_IN_AIR = 1 << 5,
    TRM_EARLY = 1 << 6,       /* before the other strokes of all the structure's pieces */
    TRM_DOWNWARD = 1 << 7,    /* from the box's top down to firm ground */
    TRM_UPWARD = 1 << 8,      /* from its bottom up to the terrain's top */
    TRM_ON_TERRAIN = 1 << 9,  /* y = 0 lies above each column's terrain or water */
    TRM_OVER_WATER = 1 << 10, /* only in columns that end in water */
    TRM_ON_BED = 1 << 11,     /* y = 0 lies above each column's ground, under any water */
    TRM_IN_GROUND = 1 << 12,  /* only in place of full blocks */
} trm_stroke_flag;

#define TRM_MIRROR_XZ (TRM_MIRROR_X | TRM_MIRROR_Z)
#define TRM_ALL_SIDES (TRM_MIRROR_XZ | TRM_MIRROR_DIAGONAL)

/* A flag too: only in pieces whose variant has this value in these bits. */
#define TRM_WHEN(mask, value) ((uint32_t)(mask) << 16 | (uint32_t)(value) << 24)
#define TRM_WITH(bits) TRM_WHEN(bits, bits)
#define TRM_WITHOUT(bits) TRM_WHEN(bits, 0)

/* As a coordinate: the piece's last block, whatever its size. TRM_FAR - 1 is the one before. */
#define TRM_FAR 100

typedef struct trm_stroke {
    const char *text;
    uint32_t flags;
    int8_t x0, y0, z0, x1, y1, z1;
    uint8_t width, layers, rows; /* of the pattern */
} trm_stroke;

#define TRM_LINE(width, layers) ((size_t)((width) + ((width) > 1)) * (layers))

/* A text with a line of the wrong length divides by zero here, and does not compile. */
#define TRM_ROWS(width, layers, text)                                                              \
    ((int32_t)((sizeof(text) - 1) / TRM_LINE(width, layers)) /                                     \
     ((sizeof(text) - 1) % TRM_LINE(width, layers) == 0))

#define TRM_TILE(x0, y0, z0, x1, y1, z1, width, layers, flags, text)                               \
    { text, flags, x0, y0, z0, x1, y1, z1, width, layers, TRM_ROWS(width, layers, text) }
#define TRM_DRAW(x, y, z, width, layers, flags, text)                                              \
    TRM_TILE(x, y, z, (x) + (width)-1, (y) + (layers)-1, (z) + TRM_ROWS(width, layers, text) - 1,  \
             width, layers, flags, text)
#define TRM_FILL(x0, y0, z0, x1, y1, z1, flags, letter)                                            \
    TRM_TILE(x0, y0, z0, x1, y1, z1, 1, 1, flags, letter)
#define TRM_PUT(x, y, z, flags, letter) TRM_FILL(x, y, z, x, y, z, flags, letter)
#define TRM_FOUNDATION(x0, z0, x1, z1, y, flags, letter)                                           \
    TRM_FILL(x0, y, z0, x1, y, z1, (flags) | TRM_DOWNWARD | TRM_EARLY, letter)
#define TRM_CLEARING(x0, z0, x1, z1, y) TRM_FILL(x0, y, z0, x1, y, z1, TRM_UPWARD | TRM_EARLY, ".")

typedef struct trm_drawing {
    const trm_stroke *strokes;
    uint8_t count;
} trm_drawing;

#define TRM_DRAWING(strokes)                                                                       \
    { strokes, TRM_COUNT(strokes) }

/* ---- Placing ---- */

typedef enum trm_manner {
    TRM_BUILD_THROUGH,    /* replaces whatever is there */
    TRM_BUILD_ON_SURFACE, /* the same, but eaves and steps outside the piece only fill air */
    TRM_BUILD_BY_DIGGING  /* spares bedrock, liquids and the bed of the sea */
} trm_manner;

typedef struct trm_canvas {
    trm_world *world;
    const trm_legend *legend;
    trm_frame frame;
    trm_position size; /* of the piece, along the drawing's axes */
    trm_manner manner;
    uint8_t variant;
    bool early;  /* places the TRM_EARLY strokes, not the others */
    bool drapes; /* y = 0 lies in each column's top block */
} trm_canvas;

/* All zero before a drawing, and again after it. */
typedef struct trm_paint_progress {
    uint8_t stroke, copy, column;
    uint8_t pass; /* the caller's own */
} trm_paint_progress;

/* Places what lies in the chunk under way. False when the slice ran out first: call again. */
bool trm_paint(const trm_canvas *canvas, const trm_drawing *drawing, trm_paint_progress *progress);

#endif
