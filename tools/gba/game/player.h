/* The player's body: it walks, jumps, swims and aims, a tick of the game at a time. */
#ifndef GBA_PLAYER_H
#define GBA_PLAYER_H

#include "tools/gba/game/voxels.h"

#define BLOCK_BITS 12
#define BLOCK (1 << BLOCK_BITS)

/* A ray that rises by so many rows of the picture rises by one block in each. */
#define FOCAL_ROWS 64
#define MOST_PITCH 160

enum { AXIS_X, AXIS_Y, AXIS_Z, AXES };

typedef struct player_pose {
    int32_t feet[AXES]; /* with BLOCK_BITS fraction bits */
    int32_t yaw;        /* clockwise from north, of FULL_TURN */
    int32_t pitch;      /* upward, in rows of the picture */
} player_pose;

typedef struct player {
    player_pose pose;
    int32_t rise; /* in a tick */
    int32_t ticks_turning;
    bool stands;
} player;

typedef struct player_aim {
    bool hits;
    look of;
    trm_position block, before; /* what is in reach, and the place in front of it */
} player_aim;

int32_t eye_height(const player_pose *pose);
trm_position eye_block(const player_pose *pose);

/* `keys` are those that are down, or were since the last tick. With less than full `sight` the
 * player walks more slowly, for the world to keep up. */
void player_move(player *who, const voxel_space *space, uint32_t keys, int32_t sight);
player_aim player_look(const player_pose *pose, const voxel_space *space);
bool player_occupies(const player_pose *pose, trm_position block);

#endif
