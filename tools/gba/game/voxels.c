#include "tools/gba/game/voxels.h"

#define ALL_TILES ((1 << VOXEL_LAYERS / TILE_LAYERS) - 1)
#define COPIED_LAYERS (TILE_LAYERS + 1) /* snow may lie on the highest */
#define COPIED_BLOCKS (TILE_WIDTH * TILE_WIDTH * COPIED_LAYERS)
#define WORLD_TOP 128

/* The eye stays between these layers; most of what there is to see lies above it. */
#define LOWEST_EYE 8
#define HIGHEST_EYE 20

static tile_stack *stack_at(voxel_space *space, int32_t tile_x, int32_t tile_z) {
    return &space->stacks[tile_z & (STACKS_ACROSS - 1)][tile_x & (STACKS_ACROSS - 1)];
}

static void list_stacks_in_sight(voxel_space *space) {
    const int32_t half = TILES_ACROSS / 2;
    const int32_t reach = SIGHT / TILE_WIDTH + 2;
    space->stacks_in_sight = 0;
    for (int32_t ring = 0; ring <= reach; ring++) {
        for (int32_t z = -half; z <= half; z++) {
            for (int32_t x = -half; x <= half; x++) {
                const int32_t square = x * x + z * z;
                if (square > ring * ring || (ring > 0 && square <= (ring - 1) * (ring - 1)))
                    continue;
                space->nearest_first[space->stacks_in_sight][0] = (int8_t)x;
                space->nearest_first[space->stacks_in_sight++][1] = (int8_t)z;
            }
        }
    }
}

static void empty_stack(voxel_space *space, int32_t tile_x, int32_t tile_z) {
    *stack_at(space, tile_x, tile_z) = (tile_stack){(int16_t)tile_x, (int16_t)tile_z, 0, ALL_TILES};
    for (int32_t i = 0; i < TILE_WIDTH * TILE_WIDTH; i++) {
        const int32_t column =
            column_of(tile_x * TILE_WIDTH + i % TILE_WIDTH, tile_z * TILE_WIDTH + i / TILE_WIDTH);
        CUBE_MASKS[column] = space->billboard_masks[column] = 0;
    }
}

static void centre_on(voxel_space *space, trm_position eye, bool empties_all) {
    const int32_t middle_x = eye.x >> 2;
    const int32_t middle_z = eye.z >> 2;
    if (!empties_all && middle_x == space->middle_x && middle_z == space->middle_z)
        return;
    const int32_t half = TILES_ACROSS / 2;
    for (int32_t z = middle_z - half; z <= middle_z + half; z++)
        for (int32_t x = middle_x - half; x <= middle_x + half; x++)
            if (empties_all || magnitude(x - space->middle_x) > half ||
                magnitude(z - space->middle_z) > half)
                empty_stack(space, x, z);
    space->middle_x = middle_x;
    space->middle_z = middle_z;
    space->stacks_done[0] = space->stacks_done[1] = 0;
}

static void shift_masks(uint32_t *masks, bool upward) {
    if (upward)
        for (uint32_t *mask = masks; mask < masks + (ptrdiff_t)VOXEL_COLUMNS; mask++)
            *mask >>= TILE_LAYERS;
    else
        for (uint32_t *mask = masks; mask < masks + (ptrdiff_t)VOXEL_COLUMNS; mask++)
            *mask <<= TILE_LAYERS;
}

static void shift_layers(voxel_space *space, bool upward) {
    shift_masks(CUBE_MASKS, upward);
    shift_masks(space->billboard_masks, upward);
    for (size_t z = 0; z < STACKS_ACROSS; z++) {
        for (tile_stack *stack = space->stacks[z]; stack < space->stacks[z] + STACKS_ACROSS;
             stack++) {
            const uint32_t fresh = ~(uint32_t)stack->stale & ALL_TILES;
            stack->known = (upward ? stack->known >> 1 : stack->known << 1) & ALL_TILES;
            stack->stale = ~(upward ? fresh >> 1 : fresh << 1) & ALL_TILES;
        }
    }
    space->bottom += upward ? TILE_LAYERS : -TILE_LAYERS;
    space->stacks_done[0] = space->stacks_done[1] = 0;
}

void voxels_open(voxel_space *space, trm_position eye) {
    list_stacks_in_sight(space);
    for (size_t i = 0; i < COUNT(space->looks); i++)
        space->looks[i] = (known_look){TRM_NO_STATE, LOOK_NONE};
    space->bottom = (eye.y - LOWEST_EYE - 2) & -TILE_LAYERS;
    space->middle_x = space->middle_z = 0;
    space->changed = true;
    centre_on(space, eye, true);
}

void voxels_follow(voxel_space *space, trm_position eye) {
    centre_on(space, eye, false);
    const int32_t layer = eye.y - space->bottom;
    if (layer < LOWEST_EYE || layer > HIGHEST_EYE)
        shift_layers(space, layer > HIGHEST_EYE);
}

bool voxels_get(const voxel_space *space, trm_position at, voxel *found) {
    const tile_stack *const stack =
        &space->stacks[at.z >> 2 & (STACKS_ACROSS - 1)][at.x >> 2 & (STACKS_ACROSS - 1)];
    const uint32_t layer = (uint32_t)(at.y - space->bottom);
    if (layer >= VOXEL_LAYERS || !(stack->known >> layer / TILE_LAYERS & 1))
        return false;
    *found = space->voxels[column_of(at.x, at.z)][at.y & (VOXEL_LAYERS - 1)];
    return true;
}

static look remembered_look(voxel_space *space, trm_state state) {
    known_look *const known = &space->looks[(uint32_t)state * 40503 >> 8 & 255];
    if (known->state != state)
        *known = (known_look){state,
                              (uint8_t)(state == TRM_NO_STATE ? LOOK_NONE : look_of_state(state))};
    return (look)known->look;
}

static look under_snow(look bare) {
    if (bare >= LOOK_OAK_LEAVES && bare <= LOOK_JUNGLE_LEAVES)
        return LOOK_SNOWY_LEAVES;
    return bare == LOOK_GRASS || bare == LOOK_DIRT ? LOOK_SNOWY_GRASS : bare;
}

static void convert_column(voxel_space *space, int32_t column, int32_t y, const trm_state *states,
                           const uint8_t *light) {
    voxel *const voxels = &space->voxels[column][y & (VOXEL_LAYERS - 1)];
    uint32_t cubes = 0;
    uint32_t billboards = 0;
    look above = remembered_look(space, states[TILE_LAYERS]);
    for (int32_t i = TILE_LAYERS - 1; i >= 0; i--) {
        const look of = states[i] == states[i + 1] ? above : remembered_look(space, states[i]);
        if (of < CUBE_LOOKS) {
            cubes |= UINT32_C(1) << i;
            voxels[i] = (voxel)(FIRST_CUBE + (above == LOOK_SNOW_LAYER ? under_snow(of) : of));
        } else if (of < DRAWN_LOOKS) {
            billboards |= UINT32_C(1) << i;
            voxels[i] = (voxel)(FIRST_BILLBOARD + (uint32_t)(of - CUBE_LOOKS) * 8 +
                                (uint32_t)greater(light[i] >> 4, light[i] & 15) / 2);
        } else {
            voxels[i] = light[i] >> 1;
        }
        above = of;
    }
    const int32_t shift = y - space->bottom;
    const uint32_t others = ~(((UINT32_C(1) << TILE_LAYERS) - 1) << shift);
    CUBE_MASKS[column] = (CUBE_MASKS[column] & others) | cubes << shift;
    space->billboard_masks[column] = (space->billboard_masks[column] & others) | billboards
                                                                                     << shift;
}

/* A tile that the level does not hold stays unknown, until it is asked for again. */
static bool copy_tile(voxel_space *space, const trm_level *level, tile_stack *stack, int32_t tile) {
    const trm_position corner = {stack->x * TILE_WIDTH, space->bottom + tile * TILE_LAYERS,
                                 stack->z * TILE_WIDTH};
    stack->stale &= (uint8_t) ~(1 << tile);
    trm_state states[COPIED_BLOCKS];
    uint8_t light[COPIED_BLOCKS];
    const trm_position inside = {corner.x, lesser(corner.y, WORLD_TOP - 1), corner.z};
    if (trm_level_block(level, inside, &states[0]) != TRM_OK)
        return false;
    const trm_box box = {corner.x,
                         corner.y,
                         corner.z,
                         corner.x + TILE_WIDTH - 1,
                         corner.y + COPIED_LAYERS - 1,
                         corner.z + TILE_WIDTH - 1};
    trm_level_copy(level, &box, states, light);
    if (corner.y >= WORLD_TOP)
        memset(light, 0xF0, sizeof light);
    for (int32_t i = 0, at = 0; i < TILE_WIDTH * TILE_WIDTH; i++, at += COPIED_LAYERS)
        convert_column(space, column_of(corner.x + i % TILE_WIDTH, corner.z + i / TILE_WIDTH),
                       corner.y, &states[at], &light[at]);
    stack->known |= (uint8_t)(1 << tile);
    space->changed = true;
    return true;
}

static void mark_stale(voxel_space *space, trm_section section) {
    const int32_t tile = (section.y * 16 - space->bottom) / TILE_LAYERS;
    if (tile < -1 || tile >= VOXEL_LAYERS / TILE_LAYERS)
        return;
    /* The sky above the world has no section, and comes with the highest. */
    const uint32_t span = section.y * 16 + 16 == WORLD_TOP ? 31 : 3;
    const uint32_t tiles = span << (tile + 1) >> 1 & ALL_TILES;
    for (int32_t i = 0; i < 16; i++) {
        const int32_t x = section.x * 4 + i % 4;
        const int32_t z = section.z * 4 + i / 4;
        tile_stack *const stack = stack_at(space, x, z);
        if (stack->x == x && stack->z == z)
            stack->stale |= (uint8_t)tiles;
    }
    space->stacks_done[0] = space->stacks_done[1] = 0;
}

void voxels_retry_unknown(voxel_space *space) {
    for (size_t z = 0; z < STACKS_ACROSS; z++)
        for (size_t x = 0; x < STACKS_ACROSS; x++)
            space->stacks[z][x].stale |= ~space->stacks[z][x].known & ALL_TILES;
    space->stacks_done[0] = space->stacks_done[1] = 0;
}

static bool refresh_nearest(voxel_space *space, const trm_level *level, bool known_too) {
    for (size_t *done = &space->stacks_done[known_too]; *done < space->stacks_in_sight; ++*done) {
        const int8_t *const offset = space->nearest_first[*done];
        tile_stack *const stack =
            stack_at(space, space->middle_x + offset[0], space->middle_z + offset[1]);
        const uint32_t wanted = known_too ? stack->stale : stack->stale & ~(uint32_t)stack->known;
        for (int32_t tile = 0; wanted >> tile != 0; tile++)
            if ((wanted >> tile & 1) && copy_tile(space, level, stack, tile))
                return true;
    }
    return false;
}

bool voxels_refresh_next(voxel_space *space, trm_level *level) {
    if (refresh_nearest(space, level, false))
        return true;
    trm_section section;
    if (trm_level_next_change(level, &section) != TRM_OK)
        return refresh_nearest(space, level, true);
    mark_stale(space, section);
    return true;
}

int32_t voxels_known_ahead(const voxel_space *space, trm_position eye, int32_t east,
                           int32_t south) {
    /* The eye's tile and the one below: a gap in others shows little. */
    const uint32_t needed = UINT32_C(3) << ((eye.y - space->bottom) / TILE_LAYERS) >> 1 & ALL_TILES;
    int32_t known = SIGHT;
    for (size_t i = 0; i < space->stacks_in_sight; i++) {
        const int32_t tile_x = space->middle_x + space->nearest_first[i][0];
        const int32_t tile_z = space->middle_z + space->nearest_first[i][1];
        const tile_stack *const stack =
            &space->stacks[tile_z & (STACKS_ACROSS - 1)][tile_x & (STACKS_ACROSS - 1)];
        if ((stack->known & needed) == needed)
            continue;
        const int32_t x = tile_x * TILE_WIDTH + TILE_WIDTH / 2 - eye.x;
        const int32_t z = tile_z * TILE_WIDTH + TILE_WIDTH / 2 - eye.z;
        const int32_t ahead = (x * east + z * south) >> UNIT_BITS;
        const int32_t aside = magnitude(z * east - x * south) >> UNIT_BITS;
        if (aside <= ahead)
            known = lesser(known, ahead + aside / 3 - TILE_WIDTH / 2);
    }
    return known;
}

void voxels_refresh_at(voxel_space *space, const trm_level *level, trm_position at) {
    copy_tile(space, level, stack_at(space, at.x >> 2, at.z >> 2),
              (at.y - space->bottom) / TILE_LAYERS);
}
