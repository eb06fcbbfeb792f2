/* An isometric picture of a volume as a PNG, made a band at a time. */
#ifndef TOOLS_PICTURE_H
#define TOOLS_PICTURE_H

#include "tools/render/isometric/volume.h"

/* A block is four times `scale` pixels wide. */
int32_t picture_width(int32_t width_and_depth, int32_t scale);

/* False if the sink has failed, which reports for itself. */
bool picture_draw(const block_volume *volume, int32_t scale, byte_sink sink);

#endif
