/* A block as the viewer sees it, traced once and then stamped wherever the block occurs. */
#ifndef TOOLS_SPRITE_H
#define TOOLS_SPRITE_H

#include "tools/render/isometric/model.h"

#include <stddef.h>

/* At scale 1, in samples: a step along x goes right and down, one along z left and down. */
#define STEP_ACROSS 4
#define STEP_DOWN 2
#define STEP_UP 5 /* along y */

/* The three faces that can be seen, named by their axis. */
typedef enum view_face { FACE_X, FACE_Y, FACE_Z, FACE_COUNT } view_face;

typedef struct sprite_sample {
    int16_t x, y; /* from where the block's lowest corner is seen */
    rgb colour;
    float alpha;
    float along[2]; /* 0 to 1 on the two axes that follow the face's own, in the order x y z x y */
    bool tinted;
} sprite_sample;

typedef struct sprite_layer {
    sprite_sample *samples;
    size_t count;
} sprite_layer;

typedef struct block_sprite {
    sprite_layer outer[FACE_COUNT]; /* on the cell's boundary, where a neighbour may hide them */
    sprite_layer inner[FACE_COUNT];
} block_sprite;

block_sprite *sprite_trace(const block_model *model, uint32_t salt, int32_t scale);
void sprite_free(block_sprite *sprite);

#endif
