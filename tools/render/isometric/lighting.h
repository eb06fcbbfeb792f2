/* How a face is lit: sun, shadow, the corners that neighbours darken, glow and deep water. */
#ifndef TOOLS_LIGHTING_H
#define TOOLS_LIGHTING_H

#include "tools/render/isometric/scene.h"
#include "tools/render/isometric/sprite.h"

typedef struct face_light {
    rgb corners[2][2]; /* factors, at the ends of sprite_sample.along */
    rgb haze;          /* added: the colour of the water in front */
    bool rims[2];      /* a line where sprite_sample.along is 0: the ground drops behind it */
} face_light;

/* An outer face is lit from the cell in front of it, an inner one from the block's own. */
face_light light_of_face(const view_scene *scene, trm_position block, view_face face, bool outer);

#endif
