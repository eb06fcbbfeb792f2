/* The textures that are drawn, not calculated. */
#ifndef TOOLS_DRAWINGS_H
#define TOOLS_DRAWINGS_H

#include "tools/render/isometric/texture.h"

/* For the textures from TEXTURE_FIRST_DRAWING on. */
texel drawing_sample(texture_id texture, const texture_point *point);

#endif
