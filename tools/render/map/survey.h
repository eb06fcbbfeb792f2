/* Reduces a chunk to what can be seen of it from above. */
#ifndef TOOLS_SURVEY_H
#define TOOLS_SURVEY_H

#include "gen/terrarium.h"
#include "tools/render/block_look.h"

typedef struct map_column {
    look_row ground; /* the first opaque block; 0 in the void and in solid rock */
    look_row cover;  /* a plant, ice or glass above ground and water, or 0 */
    int16_t height;  /* the y of the ground */
    uint8_t water_depth;
    uint8_t biome;
} map_column;

/* Fills index z * 16 + x. In the Nether the view starts under the roof. */
void survey_chunk(const trm_chunk *chunk, map_column columns[256]);

#endif
