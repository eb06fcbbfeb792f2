#include "tools/render/isometric/model.h"

#include "tools/join/join_block.h"

#define WATER_PLANTS "*seagrass kelp* sea_pickle *_coral *_coral_fan"

/* Quarters clockwise from north. What lies along x counts as facing east. */
static int32_t turns_of(const char *state) {
    static const char *const ways[] = {
        "*[facing=east] *[axis=x] *[shape=east_west] *[shape=ascending_east]",
        "*[facing=south] *[shape=ascending_south]", "*[facing=west] *[shape=ascending_west]"};
    for (int32_t turns = 1; turns < 4; turns++)
        if (trm_name_matches(state, ways[turns - 1]))
            return turns;
    return 0;
}

/* Bit 0 for an arm to the north, then east, south and west. */
static uint32_t sides_of(const char *state) {
    trm_state_parts parts;
    uint32_t bits = 0;
    const bool parsed = trm_parts_parse(&parts, state);
    for (uint32_t side = 0; parsed && side < SIDE_UP; side++)
        if (trm_name_matches(trm_parts_value(&parts, side_names[side]), "true low tall side up"))
            bits |= 1U << side;
    return bits;
}

block_model block_model_of(const char *state, int32_t view_turns) {
    const block_look *const look = block_look_of(state);
    const block_material material = block_material_of(state, look);
    const block_shape *const shape = block_shape_of(state, material.texture);
    const bool cube = shape_is_cube(shape);
    const bool has_holes = material.texture == TEXTURE_GLASS || material.texture == TEXTURE_CAGE;
    const uint32_t sides = sides_of(state) << view_turns;
    return (block_model){
        .look = look,
        .material = material,
        .shape = shape,
        .turns = (turns_of(state) + view_turns) & 3,
        .sides = (sides | sides >> 4) & 15,
        .alpha = cube && !has_holes ? (float)look->cover / LOOK_OPAQUE : 1,
        .upside_down = trm_name_matches(state, "*[half=top] *[type=top]"),
        .visible = shape->parts[0].kind != PART_NONE,
        .wet = look->finish == FINISH_WATER ||
               trm_name_matches(state, WATER_PLANTS " *[waterlogged=true]"),
        .cold = (look->colour & 0xFF) > look->colour >> 16,
        .cube = cube,
        .paves = look->cover == LOOK_OPAQUE && shape_covers_floor(shape),
        .opaque = cube && !has_holes && look->cover == LOOK_OPAQUE,
    };
}
