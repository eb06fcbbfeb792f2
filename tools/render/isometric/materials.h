/* The textures of families of blocks, such as all bricks, for those whose look names none. */
#ifndef TOOLS_MATERIALS_H
#define TOOLS_MATERIALS_H

#include "tools/render/block_look.h"

block_material block_material_of(const char *state, const block_look *look);

#endif
