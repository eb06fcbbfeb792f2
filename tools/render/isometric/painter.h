/* Stamps a scene's blocks, nearest first, onto one band of the picture at a time. */
#ifndef TOOLS_PAINTER_H
#define TOOLS_PAINTER_H

#include "tools/render/isometric/scene.h"

typedef struct canvas_sample {
    rgb colour;  /* of all that was stamped so far, weighted by its share */
    float cover; /* 1 once nothing more can show through */
} canvas_sample;

typedef struct canvas_band {
    canvas_sample *samples; /* index y * width + x */
    int32_t width, height;
    int32_t origin_x,
        origin_y; /* where the scene's corner 0,0,0 is seen; the width must hold all */
} canvas_band;

typedef struct scene_painter scene_painter;

scene_painter *painter_create(const view_scene *scene, int32_t scale);
void painter_destroy(scene_painter *painter);

/* Clears the band first. */
void painter_paint(scene_painter *painter, const canvas_band *band);

#endif
