/* Patterns of 16 by 16 texels that vary a block's colour. */
#ifndef TOOLS_TEXTURE_H
#define TOOLS_TEXTURE_H

#include "tools/render/colour.h"
#include "tools/render/texture_id.h"

#include <stdbool.h>

typedef enum texture_side { SIDE_TOP, SIDE_FRONT, SIDE_BACK, SIDE_FLANK } texture_side;

typedef struct texture_point {
    texture_side side;
    int32_t u, v;    /* 0 to 15; on upright sides v counts down from the top */
    uint32_t salt;   /* another salt gives another speckle */
    uint32_t accent; /* 0xRRGGBB of ore, moss, stalks and the like; 0 for none */
} texture_point;

typedef struct texel {
    float shade;     /* a factor on the colour */
    uint32_t colour; /* 0xRRGGBB in place of the block's own, or 0 */
    float alpha;
} texel;

texel texture_sample(texture_id texture, const texture_point *point);

/* From -1 to 1, the same for the same arguments. */
static inline float speckle(int32_t u, int32_t v, uint32_t salt) {
    uint32_t hash = (uint32_t)u * UINT32_C(0x9E3779B1) + (uint32_t)v * UINT32_C(0x7FEB352D) +
                    (salt + 1) * UINT32_C(0x2C1B3C6D);
    hash = (hash ^ hash >> 15) * UINT32_C(0x846CA68B);
    hash = (hash ^ hash >> 13) * UINT32_C(0x9E3779B1);
    return (float)(hash >> 16) / 32768 - 1;
}

#endif
