/* Draws the voxels in first person, a column of the picture at a time.
 *
 * Looking up or down shifts the picture and does not tilt it, so all rays of a column pass through
 * the same columns of blocks. Rays that are still in the same air travel as one beam, which one AND
 * with a column's mask tests against all its cubes. Every pixel is drawn once, but for billboards.
 */
#ifndef GBA_RAYCASTER_H
#define GBA_RAYCASTER_H

#include "tools/gba/game/atmosphere.h"

typedef struct raycaster_scene {
    const voxel_space *space;
    const atmosphere *air;
    const uint8_t *tops; /* the texture of each look's top */
    const player_pose *pose;
    const player_aim *aim; /* its block is marked */
    int32_t sight;         /* up to SIGHT blocks */
} raycaster_scene;

void raycast(const raycaster_scene *scene, uint16_t *page);

#endif
