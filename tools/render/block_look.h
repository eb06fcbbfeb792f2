/* What blocks look like by name: on a map, in a view, and in ClassiCube. */
#ifndef TOOLS_BLOCK_LOOK_H
#define TOOLS_BLOCK_LOOK_H

#include "tools/render/texture_id.h"

#include <stdint.h>

/* A tinted block's colour is a filter over its biome's. */
typedef enum block_finish {
    FINISH_PLAIN,
    FINISH_GRASS,
    FINISH_FOLIAGE,
    FINISH_WATER,
    FINISH_GLOWING
} block_finish;

#define LOOK_OPAQUE 100

#define STALK_GREEN 0x4C8A2C

/* How it looks from near by. */
typedef struct block_material {
    texture_id texture;
    uint32_t accent; /* 0xRRGGBB, or 0 */
    uint32_t colour; /* where the colour from afar is a blend with the accent; otherwise 0 */
} block_material;

typedef struct block_look {
    const char *pattern;
    uint32_t colour; /* 0xRRGGBB */
    uint8_t cover;   /* how much it hides of what is behind it, in percent */
    block_finish finish;
    block_material material; /* or zero for its family's */
} block_look;

/* Takes a state such as "oak_stairs[facing=east]". An unknown block gets the pattern "*". */
const block_look *block_look_of(const char *state);

/* For keeping many looks: a look's row in the table. Row 0 is air. */
typedef uint16_t look_row;
look_row row_of_look(const block_look *look);
const block_look *look_in_row(look_row row);

#endif
