/* Which texture a block has, by name. */
#ifndef TOOLS_MATERIALS_H
#define TOOLS_MATERIALS_H

#include "tools/render/isometric/texture.h"

typedef struct block_material {
    const char *pattern;
    texture_id texture;
    uint32_t accent; /* 0xRRGGBB, or 0 */
    uint32_t colour; /* where the colour from afar is a blend with the accent; otherwise 0 */
} block_material;

const block_material *block_material_of(const char *state);

#endif
