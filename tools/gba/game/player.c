#include "tools/gba/game/player.h"

#define HALF_WIDTH (BLOCK * 3 / 10)
#define BODY_HEIGHT (BLOCK * 18 / 10)
#define EYE_HEIGHT (BLOCK * 162 / 100)
#define WAIST_HEIGHT (BLOCK * 6 / 10)

/* In a tick. No speed reaches a block, so that nothing is passed through. */
#define STRIDE (BLOCK / 4)
#define JUMP_SPEED (BLOCK * 56 / 100)
#define GRAVITY (BLOCK * 15 / 100)
#define FALL_SPEED (BLOCK * 9 / 10)
#define FLOAT_SPEED (BLOCK / 10)
#define FIRST_TURN 8 /* so that a tap aims finely */
#define FASTEST_TURN 28

#define REACH_STEPS 40
#define STEPS_PER_BLOCK 8

int32_t eye_height(const player_pose *pose) {
    return pose->feet[AXIS_Y] + EYE_HEIGHT;
}

static trm_position block_of(int32_t x, int32_t y, int32_t z) {
    return (trm_position){x >> BLOCK_BITS, y >> BLOCK_BITS, z >> BLOCK_BITS};
}

trm_position eye_block(const player_pose *pose) {
    return block_of(pose->feet[AXIS_X], eye_height(pose), pose->feet[AXIS_Z]);
}

static trm_box blocks_of_body(const int32_t feet[AXES]) {
    const trm_position low =
        block_of(feet[AXIS_X] - HALF_WIDTH, feet[AXIS_Y], feet[AXIS_Z] - HALF_WIDTH);
    const trm_position high =
        block_of(feet[AXIS_X] + HALF_WIDTH - 1, feet[AXIS_Y] + BODY_HEIGHT - 1,
                 feet[AXIS_Z] + HALF_WIDTH - 1);
    return (trm_box){low.x, low.y, low.z, high.x, high.y, high.z};
}

bool player_occupies(const player_pose *pose, trm_position block) {
    const trm_box body = blocks_of_body(pose->feet);
    return block.x >= body.x0 && block.x <= body.x1 && block.y >= body.y0 && block.y <= body.y1 &&
           block.z >= body.z0 && block.z <= body.z1;
}

static bool is_liquid(look of) {
    return of == LOOK_WATER || of == LOOK_LAVA;
}

/* Land that has not come yet is a wall, and so is the world's border. */
static bool is_obstacle(const voxel_space *space, trm_position at) {
    voxel found = 0;
    if (!voxels_get(space, at, &found))
        return true;
    const look of = look_of_voxel(found);
    return of < CUBE_LOOKS && !is_liquid(of);
}

static bool collides(const voxel_space *space, const int32_t feet[AXES]) {
    const trm_box body = blocks_of_body(feet);
    for (int32_t z = body.z0; z <= body.z1; z++)
        for (int32_t x = body.x0; x <= body.x1; x++)
            for (int32_t y = body.y0; y <= body.y1; y++)
                if (is_obstacle(space, (trm_position){x, y, z}))
                    return true;
    return false;
}

/* Goes as far as it can; false if something was in the way. */
static bool slide(player_pose *pose, const voxel_space *space, size_t axis, int32_t distance) {
    const int32_t start = pose->feet[axis];
    pose->feet[axis] += distance;
    if (distance == 0 || !collides(space, pose->feet))
        return true;
    const int32_t behind = axis == AXIS_Y ? 0 : HALF_WIDTH;
    const int32_t ahead = axis == AXIS_Y ? BODY_HEIGHT : HALF_WIDTH;
    pose->feet[axis] = distance < 0 ? ((start - behind) & -BLOCK) + behind
                                    : ((start + ahead + BLOCK - 1) & -BLOCK) - ahead;
    return false;
}

static int32_t direction_of(uint32_t keys, uint32_t negative, uint32_t positive) {
    return ((keys & positive) != 0) - ((keys & negative) != 0);
}

static void turn(player *who, int32_t rightward, int32_t upward) {
    who->ticks_turning = rightward || upward ? who->ticks_turning + 1 : 0;
    const int32_t speed = lesser(FIRST_TURN + 4 * (who->ticks_turning - 1), FASTEST_TURN);
    who->pose.yaw = (who->pose.yaw + rightward * speed) & (FULL_TURN - 1);
    who->pose.pitch = clamped(who->pose.pitch + upward * speed / 2, -MOST_PITCH, MOST_PITCH);
}

/* True if a step of one block is in the way. */
static bool walk(player_pose *pose, const voxel_space *space, int32_t stride) {
    const int32_t east = stride * sine(pose->yaw) / (1 << UNIT_BITS);
    const int32_t south = -stride * cosine(pose->yaw) / (1 << UNIT_BITS);
    const int32_t raised[AXES] = {pose->feet[AXIS_X] + east, (pose->feet[AXIS_Y] & -BLOCK) + BLOCK,
                                  pose->feet[AXIS_Z] + south};
    const bool is_free_east = slide(pose, space, AXIS_X, east);
    const bool is_free_south = slide(pose, space, AXIS_Z, south);
    return !(is_free_east && is_free_south) && !collides(space, raised);
}

static bool is_wet(const player_pose *pose, const voxel_space *space, int32_t height) {
    voxel found = 0;
    const int32_t *const feet = pose->feet;
    return voxels_get(space, block_of(feet[AXIS_X], feet[AXIS_Y] + height, feet[AXIS_Z]), &found) &&
           is_liquid(look_of_voxel(found));
}

void player_move(player *who, const voxel_space *space, uint32_t keys, int32_t sight) {
    const int32_t forward = direction_of(keys, KEY_DOWN, KEY_UP);
    const bool looks_around = (keys & KEY_B) != 0;
    turn(who, direction_of(keys, KEY_LEFT, KEY_RIGHT), looks_around ? forward : 0);
    const bool meets_step =
        !looks_around && walk(&who->pose, space, forward * STRIDE * sight / SIGHT);
    const bool swims = is_wet(&who->pose, space, 0);
    if ((who->stands || swims) && who->rise <= FLOAT_SPEED && (meets_step || (keys & KEY_A)))
        who->rise = JUMP_SPEED;
    else if (swims && who->rise <= FLOAT_SPEED)
        who->rise = is_wet(&who->pose, space, WAIST_HEIGHT) ? FLOAT_SPEED : 0;
    else
        who->rise = greater(who->rise - GRAVITY, -FALL_SPEED);
    const bool is_stopped = !slide(&who->pose, space, AXIS_Y, who->rise);
    who->stands = is_stopped && who->rise < 0;
    if (is_stopped)
        who->rise = 0;
}

player_aim player_look(const player_pose *pose, const voxel_space *space) {
    const int32_t scale = STEPS_PER_BLOCK * greater(FOCAL_ROWS, magnitude(pose->pitch));
    const int32_t level = BLOCK * FOCAL_ROWS / scale;
    const int32_t step[AXES] = {sine(pose->yaw) * level / (1 << UNIT_BITS),
                                BLOCK * pose->pitch / scale,
                                -cosine(pose->yaw) * level / (1 << UNIT_BITS)};
    int32_t point[AXES] = {pose->feet[AXIS_X], eye_height(pose), pose->feet[AXIS_Z]};
    player_aim aim = {.before = eye_block(pose)};
    /* One axis at a time, so that the place before always shares a face with the block. */
    for (int32_t i = 0; i < REACH_STEPS; i++) {
        for (size_t axis = 0; axis < AXES; axis++) {
            point[axis] += step[axis];
            if (((point[axis] - step[axis]) ^ point[axis]) >> BLOCK_BITS == 0)
                continue;
            aim.block = block_of(point[AXIS_X], point[AXIS_Y], point[AXIS_Z]);
            voxel found = 0;
            if (!voxels_get(space, aim.block, &found))
                return aim;
            aim.of = look_of_voxel(found);
            aim.hits = aim.of != LOOK_NONE;
            if (aim.hits)
                return aim;
            aim.before = aim.block;
        }
    }
    return aim;
}
