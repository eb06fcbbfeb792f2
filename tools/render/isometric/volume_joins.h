/* Gives fences their arms and stairs their corners, as an export does. */
#ifndef TOOLS_VOLUME_JOINS_H
#define TOOLS_VOLUME_JOINS_H

#include "tools/render/isometric/volume.h"

/* A block stays as it is if the volume has no room for one more state. */
void volume_join(block_volume *volume);

#endif
