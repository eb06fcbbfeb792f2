#include "tools/render/isometric/model.h"

#include "tools/render/isometric/block_state.h"
#include "tools/render/pattern.h"

#include <string.h>

static bool stands_in_water(const char *state) {
    static const char *const weeds[] = {"*seagrass", "kelp*", "sea_pickle", "*_coral",
                                        "*_coral_fan"};
    for (size_t i = 0; i < sizeof weeds / sizeof *weeds; i++)
        if (pattern_matches(weeds[i], state, strcspn(state, "[")))
            return true;
    return state_has(state, "waterlogged=true");
}

block_model block_model_of(const char *state, int32_t view_turns) {
    const block_look *const look = block_look_of(state);
    const block_material *const material = block_material_of(state);
    const block_shape *const shape = block_shape_of(state, material->texture);
    const bool cube = shape_is_cube(shape);
    const bool has_holes = material->texture == TEXTURE_GLASS || material->texture == TEXTURE_CAGE;
    const uint32_t sides = state_sides(state) << view_turns;
    return (block_model){
        .look = look,
        .material = material,
        .shape = shape,
        .turns = (state_turns(state) + view_turns) & 3,
        .sides = (sides | sides >> 4) & 15,
        .alpha = cube && !has_holes ? (float)look->cover / LOOK_OPAQUE : 1,
        .upside_down = state_is_upside_down(state),
        .visible = shape->parts[0].kind != PART_NONE,
        .wet = look->finish == FINISH_WATER || stands_in_water(state),
        .cold = (look->colour & 0xFF) > look->colour >> 16,
        .cube = cube,
        .paves = look->cover == LOOK_OPAQUE && shape_covers_floor(shape),
        .opaque = cube && !has_holes && look->cover == LOOK_OPAQUE,
    };
}
