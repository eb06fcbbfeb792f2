#include "tools/render/isometric/shapes.h"

#include "gen/terrarium.h"

#define WOOD 0x8A6A3C
#define IRON 0xD0D0D4
#define STONE 0x707072

/* clang-format off */
#define PART(kind, x0, y0, z0, x1, y1, z1, texture, colour) \
    {kind, {x0, y0, z0}, {x1, y1, z1}, texture, colour}
#define BOX(...) PART(PART_BOX, __VA_ARGS__, TEXTURE_OF_BLOCK, 0)
#define ARM(...) PART(PART_ARM, __VA_ARGS__, TEXTURE_OF_BLOCK, 0)
#define TEXTURED(texture, ...) PART(PART_BOX, __VA_ARGS__, texture, 0)
#define PAINTED(colour, ...) PART(PART_BOX, __VA_ARGS__, TEXTURE_GRAIN, colour)
#define CARD(y0, y1) PART(PART_CARD, 0, y0, 0, 16, y1, 16, TEXTURE_OF_BLOCK, 0)
#define CUBE BOX(0, 0, 0, 16, 16, 16)
#define SLAB BOX(0, 0, 0, 16, 8, 16)
#define STEP BOX(0, 8, 0, 16, 16, 8)
#define POT PAINTED(0x8A4A36, 5, 0, 5, 11, 6, 11)
#define POLE BOX(7, 0, 7, 9, 16, 9)
#define LANTERN BOX(5, 0, 5, 11, 7, 11), PAINTED(STONE, 6, 7, 6, 10, 9, 10)
#define TUB BOX(0, 0, 0, 16, 4, 16), BOX(0, 4, 0, 16, 16, 2), BOX(0, 4, 14, 16, 16, 16), \
    BOX(0, 4, 2, 2, 16, 14), BOX(14, 4, 2, 16, 16, 14)
#define RAMP BOX(0, 2, 12, 16, 3, 16), BOX(0, 6, 8, 16, 7, 12), BOX(0, 10, 4, 16, 11, 8), \
    BOX(0, 14, 0, 16, 15, 4)
#define FRAME PAINTED(0xDEDFA8, 0, 0, 0, 16, 9, 16), TEXTURED(TEXTURE_CHISELED, 0, 9, 0, 16, 13, 16)

/* The first row that matches wins. */
static const block_shape shapes[] = {
    {"*_stairs[shape=outer_left]", {SLAB, BOX(0, 8, 0, 8, 16, 8)}},
    {"*_stairs[shape=outer_right]", {SLAB, BOX(8, 8, 0, 16, 16, 8)}},
    {"*_stairs[shape=inner_left]", {SLAB, STEP, BOX(0, 8, 8, 8, 16, 16)}},
    {"*_stairs[shape=inner_right]", {SLAB, STEP, BOX(8, 8, 8, 16, 16, 16)}},
    {"*_stairs", {SLAB, STEP}},
    {"air", {{0}}},
    {"*_air", {{0}}},
    {"*_slab[type=double]", {CUBE}},
    {"*_slab", {SLAB}},
    {"*_log[axis=x]", {TEXTURED(TEXTURE_LYING_LOG, 0, 0, 0, 16, 16, 16)}},
    {"*_log[axis=z]", {TEXTURED(TEXTURE_LYING_LOG, 0, 0, 0, 16, 16, 16)}},
    {"*_fence",
     {BOX(6, 0, 6, 10, 16, 10), ARM(7, 6, 0, 9, 9, 6), ARM(7, 12, 0, 9, 15, 6)}},
    {"*_fence_gate", {BOX(0, 6, 7, 16, 9, 9), BOX(0, 12, 7, 16, 15, 9)}},
    {"*_wall", {BOX(4, 0, 4, 12, 16, 12), ARM(5, 0, 0, 11, 14, 4)}},
    {"*_pane", {BOX(7, 0, 7, 9, 16, 9), ARM(7, 0, 0, 9, 16, 7)}},
    {"iron_bars", {BOX(7, 0, 7, 9, 16, 9), ARM(7, 0, 0, 9, 16, 7)}},
    {"*_door[half=upper]", {TEXTURED(TEXTURE_WINDOWED_DOOR, 0, 0, 13, 16, 16, 16)}},
    {"*_door", {TEXTURED(TEXTURE_DOOR, 0, 0, 13, 16, 16, 16)}},
    {"*_trapdoor[open=true]", {TEXTURED(TEXTURE_DOOR, 0, 0, 13, 16, 16, 16)}},
    {"*_trapdoor", {TEXTURED(TEXTURE_CHISELED, 0, 0, 0, 16, 3, 16)}},
    {"ladder", {BOX(0, 0, 15, 16, 16, 16)}},
    {"vine", {ARM(0, 0, 0, 16, 16, 1)}},
    {"redstone_wall_torch",
     {PAINTED(WOOD, 7, 3, 13, 9, 10, 16), PAINTED(0xF02818, 6, 10, 11, 10, 14, 15)}},
    {"*wall_torch",
     {PAINTED(WOOD, 7, 3, 14, 9, 7, 16), PAINTED(WOOD, 7, 6, 12, 9, 11, 14),
      BOX(6, 11, 10, 10, 15, 14)}},
    {"*torch", {PAINTED(WOOD, 7, 0, 7, 9, 8, 9), BOX(6, 8, 6, 10, 12, 10)}},
    {"lantern", {LANTERN}},
    {"soul_lantern", {LANTERN}},
    {"*candle", {BOX(7, 0, 7, 9, 6, 9), PAINTED(0xFFD060, 7, 6, 7, 9, 8, 9)}},
    {"*campfire",
     {PAINTED(WOOD, 1, 0, 0, 15, 4, 16), PART(PART_CARD, 0, 4, 0, 16, 16, 16, TEXTURE_FLAMES, 0)}},
    {"*_rod[facing=up]", {POLE}},
    {"*_rod[facing=down]", {POLE}},
    {"*_rod", {BOX(7, 7, 0, 9, 9, 16)}},
    {"chain[axis=x]", {BOX(7, 7, 0, 9, 9, 16)}},
    {"chain[axis=z]", {BOX(7, 7, 0, 9, 9, 16)}},
    {"chain", {POLE}},
    {"*_wall_banner", {BOX(1, 0, 14, 15, 16, 16)}},
    {"*_banner", {BOX(1, 3, 6, 15, 16, 7), PAINTED(WOOD, 7, 0, 7, 9, 16, 9)}},
    {"*_wall_sign", {BOX(0, 4, 14, 16, 12, 16)}},
    {"*_sign", {BOX(0, 8, 7, 16, 16, 9), BOX(7, 0, 7, 9, 8, 9)}},
    {"*_skull player_* piglin_* turtle_egg heavy_core conduit", {BOX(4, 0, 4, 12, 8, 12)}},
    {"dragon_wall_head", {BOX(2, 2, 6, 14, 14, 16), BOX(4, 2, 0, 12, 8, 6)}},
    {"bell",
     {BOX(4, 4, 4, 12, 6, 12), BOX(5, 6, 5, 11, 13, 11), PAINTED(WOOD, 0, 13, 7, 16, 15, 9)}},
    {"*anvil",
     {BOX(2, 0, 2, 14, 4, 14), BOX(6, 4, 4, 10, 10, 12), BOX(3, 10, 0, 13, 16, 16)}},
    {"grindstone", {BOX(4, 4, 2, 12, 16, 14), PAINTED(WOOD, 2, 0, 6, 14, 12, 10)}},
    {"stonecutter", {SLAB, PAINTED(IRON, 2, 8, 7, 14, 15, 9)}},
    {"lectern",
     {BOX(1, 0, 1, 15, 2, 15), BOX(4, 2, 4, 12, 12, 12), BOX(0, 12, 2, 16, 15, 15)}},
    {"brewing_stand", {PAINTED(STONE, 1, 0, 1, 15, 2, 15), POLE}},
    {"enchanting_table", {BOX(0, 0, 0, 16, 12, 16)}},
    {"decorated_pot", {BOX(1, 0, 1, 15, 13, 15), BOX(4, 13, 4, 12, 16, 12)}},
    {"hopper", {BOX(4, 2, 4, 12, 10, 12), BOX(0, 10, 0, 16, 16, 16)}},
    {"cake", {BOX(1, 0, 1, 15, 8, 15)}},
    {"comparator", {BOX(0, 0, 0, 16, 2, 16)}},
    {"composter", {TUB}},
    {"beetroots", {CARD(0, 10)}},
    {"barrier light structure_void", {{0}}},
    {"daylight_detector", {BOX(0, 0, 0, 16, 6, 16)}},
    {"*rail[shape=ascending_north]", {RAMP}},
    {"*rail[shape=ascending_east]", {RAMP}},
    {"*rail[shape=ascending_south]", {RAMP}},
    {"*rail[shape=ascending_west]", {RAMP}},
    {"*rail", {BOX(0, 0, 0, 16, 1, 16)}},
    {"lily_pad frogspawn", {BOX(0, 0, 0, 16, 1, 16)}},
    {"*_carpet", {BOX(0, 0, 0, 16, 1, 16)}},
    {"snow", {BOX(0, 0, 0, 16, 2, 16)}},
    {"*_pressure_plate", {TEXTURED(TEXTURE_SMOOTH, 1, 0, 1, 15, 1, 15)}},
    {"repeater", {BOX(0, 0, 0, 16, 2, 16), PAINTED(0xC02018, 7, 2, 2, 9, 7, 4)}},
    {"redstone_wire", {BOX(5, 0, 5, 11, 1, 11), ARM(7, 0, 0, 9, 1, 5)}},
    {"tripwire", {ARM(7, 1, 0, 8, 2, 8)}},
    {"tripwire_hook",
     {PAINTED(WOOD, 6, 1, 14, 10, 9, 16), BOX(7, 3, 7, 9, 5, 14), BOX(7, 1, 0, 8, 2, 8)}},
    {"*_button", {PAINTED(0xA8A8AA, 5, 6, 14, 11, 10, 16)}},
    {"lever",
     {PAINTED(STONE, 5, 4, 13, 11, 12, 16), PAINTED(WOOD, 7, 8, 6, 9, 10, 13)}},
    {"*chest", {BOX(1, 0, 1, 15, 14, 15), PAINTED(IRON, 7, 7, 0, 9, 11, 1)}},
    {"*cauldron", {TUB}},
    {"*piston[extended=true]",
     {PAINTED(STONE, 0, 0, 4, 16, 16, 16), BOX(6, 6, 0, 10, 10, 4)}},
    {"piston_head", {BOX(0, 0, 0, 16, 16, 4), BOX(6, 6, 4, 10, 10, 16)}},
    {"end_portal_frame[eye=true]", {FRAME, PAINTED(0x1C4C48, 4, 13, 4, 12, 16, 12)}},
    {"end_portal_frame", {FRAME}},
    {"end_portal", {BOX(0, 0, 0, 16, 12, 16)}},
    {"*_bed", {BOX(0, 3, 0, 16, 9, 16)}},
    {"farmland", {BOX(0, 0, 0, 16, 15, 16)}},
    {"dirt_path", {BOX(0, 0, 0, 16, 15, 16)}},
    {"cactus", {BOX(1, 0, 1, 15, 16, 15)}},
    {"cocoa", {BOX(4, 3, 1, 12, 12, 9), PAINTED(0x6C8A30, 7, 12, 0, 9, 15, 5)}},
    {"potted_red_mushroom", {POT, CARD(5, 16)}},
    {"potted_*", {POT, PART(PART_CARD, 0, 5, 0, 16, 16, 16, TEXTURE_TUFT, 0x5C9434)}},
    {"flower_pot", {BOX(5, 0, 5, 11, 6, 11)}},
    {"wheat[age=7]", {CARD(0, 16)}},
    {"wheat", {PART(PART_CARD, 0, 0, 0, 16, 10, 16, TEXTURE_CROP, 0x78A830)}},
    {"carrots", {CARD(0, 10)}},
    {"potatoes", {CARD(0, 10)}},
    {"bamboo[leaves=large]",
     {BOX(6, 0, 6, 9, 16, 9), PART(PART_CARD, 0, 0, 0, 16, 16, 16, TEXTURE_TUFT, 0x4C8C24)}},
    {"bamboo", {BOX(6, 0, 6, 9, 16, 9)}},
    {"pointed_dripstone[thickness=tip]", {BOX(7, 0, 7, 9, 16, 9)}},
    {"pointed_dripstone[thickness=frustum]", {BOX(5, 0, 5, 11, 16, 11)}},
    {"pointed_dripstone", {BOX(3, 0, 3, 13, 16, 13)}},
    {"*amethyst_bud[facing=down]", {BOX(5, 11, 5, 11, 16, 11)}},
    {"*amethyst_bud", {BOX(5, 0, 5, 11, 5, 11)}},
    {"amethyst_cluster[facing=down]", {BOX(4, 8, 4, 12, 16, 12)}},
    {"amethyst_cluster", {BOX(4, 0, 4, 12, 8, 12)}},
    {"glow_lichen[up=true]", {BOX(0, 15, 0, 16, 16, 16)}},
    {"glow_lichen", {ARM(0, 0, 0, 16, 16, 1)}},
    {"sculk_vein[up=true]", {BOX(0, 15, 0, 16, 16, 16)}},
    {"sculk_vein[down=true]", {BOX(0, 0, 0, 16, 1, 16)}},
    {"sculk_vein", {ARM(0, 0, 0, 16, 16, 1)}},
    {"sculk_s* calibrated_sculk_sensor", {SLAB}},
    {"pink_petals", {BOX(0, 1, 0, 16, 2, 16)}},
    {"*azalea", {BOX(0, 7, 0, 16, 16, 16), PAINTED(WOOD, 6, 0, 6, 10, 7, 10)}},
    {"big_dripleaf", {BOX(0, 13, 0, 16, 15, 16), BOX(7, 0, 11, 9, 13, 13)}},
    {"small_dripleaf[half=upper]", {BOX(2, 6, 2, 14, 7, 14), BOX(7, 0, 7, 9, 6, 9)}},
    {"*dripleaf*", {BOX(7, 0, 11, 9, 16, 13)}},
    {"spore_blossom", {BOX(2, 12, 2, 14, 16, 14)}},
    {"mangrove_propagule", {BOX(7, 2, 7, 9, 16, 9)}},
    {"sea_pickle", {BOX(6, 0, 6, 10, 6, 10)}},
    {"nether_sprouts", {CARD(0, 5)}},
    {"cave_vines*[berries=true]", {CARD(0, 16), PAINTED(0xFFB030, 5, 4, 5, 11, 10, 11)}},
    {"chorus_plant", {BOX(3, 0, 3, 13, 16, 13), ARM(4, 4, 0, 12, 12, 3)}},
    {"*", {CUBE}},
};

static const block_shape plant = {"*", {CARD(0, 16)}};
/* clang-format on */

const block_shape *block_shape_of(const char *state, texture_id texture) {
    const block_shape *shape = shapes;
    while (!trm_name_matches(state, shape->pattern))
        shape++;
    return shape_is_cube(shape) && texture >= TEXTURE_FIRST_DRAWING ? &plant : shape;
}

bool shape_covers_floor(const block_shape *shape) {
    const shape_part *const part = shape->parts;
    return part->kind == PART_BOX && part->low[0] + part->low[1] + part->low[2] == 0 &&
           part->high[0] == 16 && part->high[2] == 16;
}

bool shape_is_cube(const block_shape *shape) {
    return shape_covers_floor(shape) && shape->parts[0].high[1] == 16;
}
