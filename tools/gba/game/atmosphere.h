/* The colours of light, fog and sky, as tables for the renderer. */
#ifndef GBA_ATMOSPHERE_H
#define GBA_ATMOSPHERE_H

#include "tools/gba/game/player.h"

#define FOG_STEPS_PER_BLOCK 2
#define FOG_STEPS (SIGHT * FOG_STEPS_PER_BLOCK + 4)
#define CLOUD_SIDE 32
#define LOWEST_CLOUD_ROW 9
#define WARM_COLOUR UINT32_C(0x00600007) /* wide: what torchlight adds for each unit of warmth */

/* Of FULL_WEIGHT. */
typedef struct voxel_light {
    uint8_t weight, warmth;
} voxel_light;

typedef struct fog_step {
    uint32_t clearness; /* of FULL_WEIGHT */
    uint32_t added;     /* the fog's colour times the rest */
} fog_step;

typedef struct picture_row {
    uint16_t sky[2];        /* clear, and clouded */
    uint32_t inverse_slope; /* 65,535 over its distance from the horizon, in half rows */
} picture_row;

typedef struct atmosphere {
    voxel_light lights[256]; /* on a face, by the voxel in front of it */
    fog_step fog[FOG_STEPS];
    picture_row rows[VIEW_HEIGHT]; /* from the bottom up */
    uint32_t clouds[CLOUD_SIDE];
    int32_t daylight;                        /* at the eye, of FULL_WEIGHT */
    int32_t painted_daylight, painted_pitch; /* for which the fog and the rows hold */
} atmosphere;

void atmosphere_init(atmosphere *air);

/* The sky darkens slowly as the eye goes underground. True while it does. */
bool atmosphere_adapt(atmosphere *air, voxel at_eye);

void atmosphere_paint_sky(atmosphere *air, int32_t pitch);

#endif
