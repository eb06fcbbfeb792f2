/* The world from above as a PNG, north at the top, made a row of chunks at a time. */
#ifndef TOOLS_MAP_H
#define TOOLS_MAP_H

#include "tools/run/runner.h"

/* The finished pixels of one row of chunks. Block x,z has its corner at pixel
 * (x - block_x) * scale, (z - block_z) * scale. */
typedef struct map_band {
    uint8_t *pixels; /* red, green, blue; index (y * width + x) * 3 */
    int32_t width, height;
    int32_t top; /* its first row in the picture */
    int32_t block_x, block_z;
    int32_t scale;
} map_band;

typedef struct map_style {
    int32_t scale; /* pixels for each block */
    /* Draws over each band, from north to south, or is NULL. It must clip to the band. */
    void (*overlay)(void *context, const map_band *band);
    void *overlay_context;
} map_style;

/* Draws the job's area; its callbacks are the map's to set. A failing sink reports for itself. */
outcome map_draw(chunk_job job, const map_style *style, byte_sink sink);

#endif
