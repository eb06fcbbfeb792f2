#include "tools/join/joins.h"

typedef uint32_t block_joints;

/* Joints hold one of these for each side. A family with a single property uses the first. */
typedef enum joint {
    JOINT_UNSET,
    JOINT_FALSE,
    JOINT_TRUE,
    JOINT_LOW,
    JOINT_TALL,
    JOINT_SIDE,
    JOINT_UP,
    JOINT_LEFT,
    JOINT_RIGHT,
    JOINT_INNER_LEFT,
    JOINT_INNER_RIGHT,
    JOINT_OUTER_LEFT,
    JOINT_OUTER_RIGHT
} joint;

static const char *const joint_values[] = {
    NULL,   "false", "true",       "low",         "tall",       "side",        "up",
    "left", "right", "inner_left", "inner_right", "outer_left", "outer_right",
};

static block_joints on_side(int32_t side, joint value) {
    return (block_joints)value << 4 * side;
}

static joint joint_of(block_joints joints, int32_t side) {
    return (joint)(joints >> 4 * side & 15);
}

static int32_t turned(int32_t facing, int32_t quarters_clockwise) {
    return (facing + quarters_clockwise) & 3;
}

static bool is_across(int32_t facing, int32_t other) {
    return ((facing ^ other) & 1) != 0;
}

trm_position place_beside(trm_position place, int32_t side) {
    static const trm_position steps[SIDE_COUNT] = {{0, 0, -1}, {1, 0, 0}, {0, 0, 1},
                                                   {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}};
    return (trm_position){place.x + steps[side].x, place.y + steps[side].y,
                          place.z + steps[side].z};
}

static const join_block *block_at(const block_grid *grid, trm_position place) {
    return grid->at(grid->blocks, place);
}

static const join_block *block_beside(const block_grid *grid, trm_position place, int32_t side) {
    return block_at(grid, place_beside(place, side));
}

/* Whether a fence, pane or wall reaches for `other`, which lies toward `side`. */
static bool reaches_for(block_family family, const join_block *other, int32_t side) {
    if (other->sturdy || other->family == family)
        return true;
    if (other->family == FAMILY_STAIRS)
        return other->facing == turned(side, 2); /* its tall back */
    if (other->family == FAMILY_GATE)
        return family != FAMILY_PANE && is_across(other->facing, side);
    return (family == FAMILY_PANE && other->family == FAMILY_WALL) ||
           (family == FAMILY_WALL && other->family == FAMILY_PANE);
}

static block_joints join_arms(const block_grid *grid, trm_position place) {
    const block_family family = block_at(grid, place)->family;
    block_joints joints = 0;
    for (int32_t side = 0; side < 4; side++)
        if (reaches_for(family, block_beside(grid, place, side), side))
            joints |= on_side(side, JOINT_TRUE);
    return joints;
}

static bool is_straight(block_joints arms) {
    return arms == (on_side(SIDE_NORTH, JOINT_TRUE) | on_side(SIDE_SOUTH, JOINT_TRUE)) ||
           arms == (on_side(SIDE_EAST, JOINT_TRUE) | on_side(SIDE_WEST, JOINT_TRUE));
}

static block_joints join_wall(const block_grid *grid, trm_position place) {
    const block_joints arms = join_arms(grid, place);
    const join_block *const above = block_beside(grid, place, SIDE_UP);
    const bool above_has_arms = above->family == FAMILY_WALL || above->family == FAMILY_PANE;
    const block_joints arms_above =
        above_has_arms ? join_arms(grid, place_beside(place, SIDE_UP)) : 0;
    const bool covered = above->material >= TRM_FOLIAGE && !above_has_arms &&
                         above->family != FAMILY_FENCE && above->family != FAMILY_NETHER_FENCE;
    const bool carries_post = above->family == FAMILY_WALL
                                  ? !is_straight(arms_above)
                                  : !covered && above->material >= TRM_FIXTURE &&
                                        above->material != TRM_LIQUID && !above_has_arms;
    block_joints joints = is_straight(arms) && !carries_post ? on_side(SIDE_UP, JOINT_FALSE) : 0;
    for (int32_t side = 0; side < 4; side++)
        if (joint_of(arms, side))
            joints |= on_side(side, covered || joint_of(arms_above, side) ? JOINT_TALL : JOINT_LOW);
    return joints;
}

static bool is_stair_like(const join_block *other, const join_block *stair) {
    return other->family == FAMILY_STAIRS && other->upper == stair->upper;
}

/* A stair turns the corner with a crosswise one, unless it has a straight run to continue. */
static bool turns_with(const block_grid *grid, trm_position place, const join_block *other,
                       int32_t quarters_to_run) {
    const join_block *const stair = block_at(grid, place);
    if (!is_stair_like(other, stair) || !is_across(other->facing, stair->facing))
        return false;
    const join_block *const run = block_beside(grid, place, turned(other->facing, quarters_to_run));
    return !is_stair_like(run, stair) || run->facing != stair->facing;
}

static block_joints join_stairs(const block_grid *grid, trm_position place) {
    const int32_t facing = block_at(grid, place)->facing & 3;
    const join_block *const uphill = block_beside(grid, place, facing);
    const join_block *const downhill = block_beside(grid, place, turned(facing, 2));
    if (turns_with(grid, place, uphill, 2))
        return uphill->facing == turned(facing, 3) ? JOINT_OUTER_LEFT : JOINT_OUTER_RIGHT;
    if (turns_with(grid, place, downhill, 0))
        return downhill->facing == turned(facing, 3) ? JOINT_INNER_LEFT : JOINT_INNER_RIGHT;
    return 0;
}

static joint wire_toward(const block_grid *grid, trm_position place, int32_t side) {
    const trm_position beside = place_beside(place, side);
    const join_block *const other = block_at(grid, beside);
    if (other->sturdy && block_beside(grid, place, SIDE_UP)->material != TRM_SOLID &&
        block_beside(grid, beside, SIDE_UP)->family == FAMILY_WIRE)
        return JOINT_UP;
    const bool level = other->family == FAMILY_WIRE || other->family == FAMILY_SIGNAL ||
                       other->family == FAMILY_HOOK ||
                       (other->family == FAMILY_DIODE && !is_across(other->facing, side));
    const bool lower = other->material != TRM_SOLID &&
                       block_beside(grid, beside, SIDE_DOWN)->family == FAMILY_WIRE;
    return level || lower ? JOINT_SIDE : JOINT_UNSET;
}

/* A loose end runs straight on, and a lone wire is a cross. */
static block_joints join_wire(const block_grid *grid, trm_position place) {
    joint found[4];
    for (int32_t side = 0; side < 4; side++)
        found[side] = wire_toward(grid, place, side);
    block_joints joints = 0;
    for (int32_t side = 0; side < 4; side++) {
        const bool runs_on = !found[side] && !found[turned(side, 1)] && !found[turned(side, 3)];
        joints |= on_side(side, runs_on ? JOINT_SIDE : found[side]);
    }
    return joints;
}

static block_joints join_tripwire(const block_grid *grid, trm_position place) {
    block_joints joints = 0;
    for (int32_t side = 0; side < 4; side++) {
        const join_block *const other = block_beside(grid, place, side);
        if (other->family == FAMILY_TRIPWIRE ||
            (other->family == FAMILY_HOOK && other->facing == turned(side, 2)))
            joints |= on_side(side, JOINT_TRUE);
    }
    return joints;
}

static block_joints join_soil(const block_grid *grid, trm_position place) {
    return block_beside(grid, place, SIDE_UP)->family == FAMILY_SNOW ? JOINT_TRUE : 0;
}

/* A face that touches the same block shows pores when that is broken away. */
static block_joints join_mushroom(const block_grid *grid, trm_position place) {
    const trm_state block = trm_default_state(block_at(grid, place)->state);
    block_joints joints = 0;
    for (int32_t side = 0; side < SIDE_COUNT; side++)
        if (trm_default_state(block_beside(grid, place, side)->state) == block)
            joints |= on_side(side, JOINT_FALSE);
    return joints;
}

/* Whether the block and its twin toward `side` are a pair, and not part of a longer row. */
static bool pairs_toward(const block_grid *grid, trm_position place, int32_t side) {
    const trm_state state = block_at(grid, place)->state;
    const trm_position partner = place_beside(place, side);
    return block_at(grid, partner)->state == state &&
           block_beside(grid, partner, side)->state != state &&
           block_beside(grid, place, turned(side, 2))->state != state;
}

static block_joints join_chest(const block_grid *grid, trm_position place) {
    const int32_t facing = block_at(grid, place)->facing;
    if (facing == NO_FACING)
        return 0;
    if (pairs_toward(grid, place, turned(facing, 1)))
        return JOINT_LEFT;
    return pairs_toward(grid, place, turned(facing, 3)) ? JOINT_RIGHT : 0;
}

static block_joints join_door(const block_grid *grid, trm_position place) {
    const int32_t facing = block_at(grid, place)->facing;
    return facing != NO_FACING && pairs_toward(grid, place, turned(facing, 3)) ? JOINT_RIGHT : 0;
}

typedef block_joints join_rule(const block_grid *grid, trm_position place);

static join_rule *const join_rules[FAMILY_COUNT] = {
    [FAMILY_FENCE] = join_arms,        [FAMILY_NETHER_FENCE] = join_arms,
    [FAMILY_PANE] = join_arms,         [FAMILY_WALL] = join_wall,
    [FAMILY_STAIRS] = join_stairs,     [FAMILY_WIRE] = join_wire,
    [FAMILY_TRIPWIRE] = join_tripwire, [FAMILY_SOIL] = join_soil,
    [FAMILY_MUSHROOM] = join_mushroom, [FAMILY_CHEST] = join_chest,
    [FAMILY_DOOR] = join_door,
};

bool can_join(const join_block *block) {
    return join_rules[block->family] != NULL;
}

trm_state joined_state(const block_grid *grid, trm_position place) {
    const join_block *const block = block_at(grid, place);
    const block_joints joints = can_join(block) ? join_rules[block->family](grid, place) : 0;
    trm_state state = block->state;
    for (int32_t side = 0; side < SIDE_COUNT && joints != 0; side++)
        if (joint_of(joints, side) && !(block->spelled >> side & 1))
            state = trm_state_with(state, join_key(block->family, side),
                                   joint_values[joint_of(joints, side)]);
    return state;
}
