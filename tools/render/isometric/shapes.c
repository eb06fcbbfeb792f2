#include "tools/render/isometric/shapes.h"

#include "tools/render/isometric/block_state.h"
#include "tools/render/pattern.h"

#include <string.h>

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

/* The first row that matches wins. The first four are in the order of stair_corner. */
static const block_shape shapes[] = {
    {"*_stairs", "shape=outer_left", LINKS_NONE, {SLAB, BOX(0, 8, 0, 8, 16, 8)}},
    {"*_stairs", "shape=outer_right", LINKS_NONE, {SLAB, BOX(8, 8, 0, 16, 16, 8)}},
    {"*_stairs", "shape=inner_left", LINKS_NONE, {SLAB, STEP, BOX(0, 8, 8, 8, 16, 16)}},
    {"*_stairs", "shape=inner_right", LINKS_NONE, {SLAB, STEP, BOX(8, 8, 8, 16, 16, 16)}},
    {"*_stairs", NULL, LINKS_STAIR, {SLAB, STEP}},
    {"air", NULL, LINKS_NONE, {{0}}},
    {"*_air", NULL, LINKS_NONE, {{0}}},
    {"*_slab", "type=double", LINKS_NONE, {CUBE}},
    {"*_slab", NULL, LINKS_NONE, {SLAB}},
    {"*_log", "axis=x", LINKS_NONE, {TEXTURED(TEXTURE_LYING_LOG, 0, 0, 0, 16, 16, 16)}},
    {"*_log", "axis=z", LINKS_NONE, {TEXTURED(TEXTURE_LYING_LOG, 0, 0, 0, 16, 16, 16)}},
    {"*_fence", NULL, LINKS_BARRIER,
     {BOX(6, 0, 6, 10, 16, 10), ARM(7, 6, 0, 9, 9, 6), ARM(7, 12, 0, 9, 15, 6)}},
    {"*_fence_gate", NULL, LINKS_BARRIER, {BOX(0, 6, 7, 16, 9, 9), BOX(0, 12, 7, 16, 15, 9)}},
    {"*_wall", NULL, LINKS_BARRIER, {BOX(4, 0, 4, 12, 16, 12), ARM(5, 0, 0, 11, 14, 4)}},
    {"*_pane", NULL, LINKS_BARRIER, {BOX(7, 0, 7, 9, 16, 9), ARM(7, 0, 0, 9, 16, 7)}},
    {"iron_bars", NULL, LINKS_BARRIER, {BOX(7, 0, 7, 9, 16, 9), ARM(7, 0, 0, 9, 16, 7)}},
    {"*_door", "half=upper", LINKS_NONE, {TEXTURED(TEXTURE_WINDOWED_DOOR, 0, 0, 13, 16, 16, 16)}},
    {"*_door", NULL, LINKS_NONE, {TEXTURED(TEXTURE_DOOR, 0, 0, 13, 16, 16, 16)}},
    {"*_trapdoor", "open=true", LINKS_NONE, {TEXTURED(TEXTURE_DOOR, 0, 0, 13, 16, 16, 16)}},
    {"*_trapdoor", NULL, LINKS_NONE, {TEXTURED(TEXTURE_CHISELED, 0, 0, 0, 16, 3, 16)}},
    {"ladder", NULL, LINKS_NONE, {BOX(0, 0, 15, 16, 16, 16)}},
    {"vine", NULL, LINKS_STATED, {ARM(0, 0, 0, 16, 16, 1)}},
    {"redstone_wall_torch", NULL, LINKS_NONE,
     {PAINTED(WOOD, 7, 3, 13, 9, 10, 16), PAINTED(0xF02818, 6, 10, 11, 10, 14, 15)}},
    {"*wall_torch", NULL, LINKS_NONE,
     {PAINTED(WOOD, 7, 3, 14, 9, 7, 16), PAINTED(WOOD, 7, 6, 12, 9, 11, 14),
      BOX(6, 11, 10, 10, 15, 14)}},
    {"*torch", NULL, LINKS_NONE, {PAINTED(WOOD, 7, 0, 7, 9, 8, 9), BOX(6, 8, 6, 10, 12, 10)}},
    {"lantern", NULL, LINKS_NONE, {LANTERN}},
    {"soul_lantern", NULL, LINKS_NONE, {LANTERN}},
    {"*candle", NULL, LINKS_NONE, {BOX(7, 0, 7, 9, 6, 9), PAINTED(0xFFD060, 7, 6, 7, 9, 8, 9)}},
    {"*campfire", NULL, LINKS_NONE,
     {PAINTED(WOOD, 1, 0, 0, 15, 4, 16), PART(PART_CARD, 0, 4, 0, 16, 16, 16, TEXTURE_FLAMES, 0)}},
    {"*_rod", "facing=up", LINKS_NONE, {POLE}},
    {"*_rod", "facing=down", LINKS_NONE, {POLE}},
    {"*_rod", NULL, LINKS_NONE, {BOX(7, 7, 0, 9, 9, 16)}},
    {"chain", "axis=x", LINKS_NONE, {BOX(7, 7, 0, 9, 9, 16)}},
    {"chain", "axis=z", LINKS_NONE, {BOX(7, 7, 0, 9, 9, 16)}},
    {"chain", NULL, LINKS_NONE, {POLE}},
    {"*_wall_banner", NULL, LINKS_NONE, {BOX(1, 0, 14, 15, 16, 16)}},
    {"*_banner", NULL, LINKS_NONE, {BOX(1, 3, 6, 15, 16, 7), PAINTED(WOOD, 7, 0, 7, 9, 16, 9)}},
    {"*_wall_sign", NULL, LINKS_NONE, {BOX(0, 4, 14, 16, 12, 16)}},
    {"*_sign", NULL, LINKS_NONE, {BOX(0, 8, 7, 16, 16, 9), BOX(7, 0, 7, 9, 8, 9)}},
    {"*_skull", NULL, LINKS_NONE, {BOX(4, 0, 4, 12, 8, 12)}},
    {"dragon_wall_head", NULL, LINKS_NONE, {BOX(2, 2, 6, 14, 14, 16), BOX(4, 2, 0, 12, 8, 6)}},
    {"bell", NULL, LINKS_NONE,
     {BOX(4, 4, 4, 12, 6, 12), BOX(5, 6, 5, 11, 13, 11), PAINTED(WOOD, 0, 13, 7, 16, 15, 9)}},
    {"*anvil", NULL, LINKS_NONE,
     {BOX(2, 0, 2, 14, 4, 14), BOX(6, 4, 4, 10, 10, 12), BOX(3, 10, 0, 13, 16, 16)}},
    {"grindstone", NULL, LINKS_NONE, {BOX(4, 4, 2, 12, 16, 14), PAINTED(WOOD, 2, 0, 6, 14, 12, 10)}},
    {"stonecutter", NULL, LINKS_NONE, {SLAB, PAINTED(IRON, 2, 8, 7, 14, 15, 9)}},
    {"lectern", NULL, LINKS_NONE,
     {BOX(1, 0, 1, 15, 2, 15), BOX(4, 2, 4, 12, 12, 12), BOX(0, 12, 2, 16, 15, 15)}},
    {"brewing_stand", NULL, LINKS_NONE, {PAINTED(STONE, 1, 0, 1, 15, 2, 15), POLE}},
    {"enchanting_table", NULL, LINKS_NONE, {BOX(0, 0, 0, 16, 12, 16)}},
    {"decorated_pot", NULL, LINKS_NONE, {BOX(1, 0, 1, 15, 13, 15), BOX(4, 13, 4, 12, 16, 12)}},
    {"hopper", NULL, LINKS_NONE, {BOX(4, 2, 4, 12, 10, 12), BOX(0, 10, 0, 16, 16, 16)}},
    {"cake", NULL, LINKS_NONE, {BOX(1, 0, 1, 15, 8, 15)}},
    {"comparator", NULL, LINKS_NONE, {BOX(0, 0, 0, 16, 2, 16)}},
    {"composter", NULL, LINKS_NONE, {TUB}},
    {"beetroots", NULL, LINKS_NONE, {CARD(0, 10)}},
    {"barrier", NULL, LINKS_NONE, {{0}}},
    {"light", NULL, LINKS_NONE, {{0}}},
    {"*rail", "shape=ascending_north", LINKS_NONE, {RAMP}},
    {"*rail", "shape=ascending_east", LINKS_NONE, {RAMP}},
    {"*rail", "shape=ascending_south", LINKS_NONE, {RAMP}},
    {"*rail", "shape=ascending_west", LINKS_NONE, {RAMP}},
    {"*rail", NULL, LINKS_NONE, {BOX(0, 0, 0, 16, 1, 16)}},
    {"lily_pad", NULL, LINKS_NONE, {BOX(0, 0, 0, 16, 1, 16)}},
    {"*_carpet", NULL, LINKS_NONE, {BOX(0, 0, 0, 16, 1, 16)}},
    {"snow", NULL, LINKS_NONE, {BOX(0, 0, 0, 16, 2, 16)}},
    {"*_pressure_plate", NULL, LINKS_NONE, {TEXTURED(TEXTURE_SMOOTH, 1, 0, 1, 15, 1, 15)}},
    {"repeater", NULL, LINKS_NONE, {BOX(0, 0, 0, 16, 2, 16), PAINTED(0xC02018, 7, 2, 2, 9, 7, 4)}},
    {"redstone_wire", NULL, LINKS_WIRE, {BOX(5, 0, 5, 11, 1, 11), ARM(7, 0, 0, 9, 1, 5)}},
    {"tripwire", NULL, LINKS_STATED, {ARM(7, 1, 0, 8, 2, 8)}},
    {"tripwire_hook", NULL, LINKS_NONE,
     {PAINTED(WOOD, 6, 1, 14, 10, 9, 16), BOX(7, 3, 7, 9, 5, 14), BOX(7, 1, 0, 8, 2, 8)}},
    {"*_button", NULL, LINKS_NONE, {PAINTED(0xA8A8AA, 5, 6, 14, 11, 10, 16)}},
    {"lever", NULL, LINKS_NONE,
     {PAINTED(STONE, 5, 4, 13, 11, 12, 16), PAINTED(WOOD, 7, 8, 6, 9, 10, 13)}},
    {"*chest", NULL, LINKS_NONE, {BOX(1, 0, 1, 15, 14, 15), PAINTED(IRON, 7, 7, 0, 9, 11, 1)}},
    {"*cauldron", NULL, LINKS_NONE, {TUB}},
    {"*piston", "extended=true", LINKS_NONE,
     {PAINTED(STONE, 0, 0, 4, 16, 16, 16), BOX(6, 6, 0, 10, 10, 4)}},
    {"piston_head", NULL, LINKS_NONE, {BOX(0, 0, 0, 16, 16, 4), BOX(6, 6, 4, 10, 10, 16)}},
    {"end_portal_frame", "eye=true", LINKS_NONE, {FRAME, PAINTED(0x1C4C48, 4, 13, 4, 12, 16, 12)}},
    {"end_portal_frame", NULL, LINKS_NONE, {FRAME}},
    {"end_portal", NULL, LINKS_NONE, {BOX(0, 0, 0, 16, 12, 16)}},
    {"*_bed", NULL, LINKS_NONE, {BOX(0, 3, 0, 16, 9, 16)}},
    {"farmland", NULL, LINKS_NONE, {BOX(0, 0, 0, 16, 15, 16)}},
    {"dirt_path", NULL, LINKS_NONE, {BOX(0, 0, 0, 16, 15, 16)}},
    {"cactus", NULL, LINKS_NONE, {BOX(1, 0, 1, 15, 16, 15)}},
    {"cocoa", NULL, LINKS_NONE, {BOX(4, 3, 1, 12, 12, 9), PAINTED(0x6C8A30, 7, 12, 0, 9, 15, 5)}},
    {"potted_red_mushroom", NULL, LINKS_NONE, {POT, CARD(5, 16)}},
    {"potted_*", NULL, LINKS_NONE, {POT, PART(PART_CARD, 0, 5, 0, 16, 16, 16, TEXTURE_TUFT, 0x5C9434)}},
    {"flower_pot", NULL, LINKS_NONE, {BOX(5, 0, 5, 11, 6, 11)}},
    {"wheat", "age=7", LINKS_NONE, {CARD(0, 16)}},
    {"wheat", NULL, LINKS_NONE, {PART(PART_CARD, 0, 0, 0, 16, 10, 16, TEXTURE_CROP, 0x78A830)}},
    {"carrots", NULL, LINKS_NONE, {CARD(0, 10)}},
    {"potatoes", NULL, LINKS_NONE, {CARD(0, 10)}},
    {"bamboo", "leaves=large", LINKS_NONE,
     {BOX(6, 0, 6, 9, 16, 9), PART(PART_CARD, 0, 0, 0, 16, 16, 16, TEXTURE_TUFT, 0x4C8C24)}},
    {"bamboo", NULL, LINKS_NONE, {BOX(6, 0, 6, 9, 16, 9)}},
    {"pointed_dripstone", "thickness=tip", LINKS_NONE, {BOX(7, 0, 7, 9, 16, 9)}},
    {"pointed_dripstone", "thickness=frustum", LINKS_NONE, {BOX(5, 0, 5, 11, 16, 11)}},
    {"pointed_dripstone", NULL, LINKS_NONE, {BOX(3, 0, 3, 13, 16, 13)}},
    {"*amethyst_bud", "facing=down", LINKS_NONE, {BOX(5, 11, 5, 11, 16, 11)}},
    {"*amethyst_bud", NULL, LINKS_NONE, {BOX(5, 0, 5, 11, 5, 11)}},
    {"amethyst_cluster", "facing=down", LINKS_NONE, {BOX(4, 8, 4, 12, 16, 12)}},
    {"amethyst_cluster", NULL, LINKS_NONE, {BOX(4, 0, 4, 12, 8, 12)}},
    {"glow_lichen", "up=true", LINKS_NONE, {BOX(0, 15, 0, 16, 16, 16)}},
    {"glow_lichen", NULL, LINKS_STATED, {ARM(0, 0, 0, 16, 16, 1)}},
    {"sculk_vein", "up=true", LINKS_NONE, {BOX(0, 15, 0, 16, 16, 16)}},
    {"sculk_vein", "down=true", LINKS_NONE, {BOX(0, 0, 0, 16, 1, 16)}},
    {"sculk_vein", NULL, LINKS_STATED, {ARM(0, 0, 0, 16, 16, 1)}},
    {"sculk_s*", NULL, LINKS_NONE, {SLAB}},
    {"pink_petals", NULL, LINKS_NONE, {BOX(0, 1, 0, 16, 2, 16)}},
    {"*azalea", NULL, LINKS_NONE, {BOX(0, 7, 0, 16, 16, 16), PAINTED(WOOD, 6, 0, 6, 10, 7, 10)}},
    {"big_dripleaf", NULL, LINKS_NONE, {BOX(0, 13, 0, 16, 15, 16), BOX(7, 0, 11, 9, 13, 13)}},
    {"small_dripleaf", "half=upper", LINKS_NONE, {BOX(2, 6, 2, 14, 7, 14), BOX(7, 0, 7, 9, 6, 9)}},
    {"*dripleaf*", NULL, LINKS_NONE, {BOX(7, 0, 11, 9, 16, 13)}},
    {"spore_blossom", NULL, LINKS_NONE, {BOX(2, 12, 2, 14, 16, 14)}},
    {"mangrove_propagule", NULL, LINKS_NONE, {BOX(7, 2, 7, 9, 16, 9)}},
    {"sea_pickle", NULL, LINKS_NONE, {BOX(6, 0, 6, 10, 6, 10)}},
    {"nether_sprouts", NULL, LINKS_NONE, {CARD(0, 5)}},
    {"cave_vines*", "berries=true", LINKS_NONE, {CARD(0, 16), PAINTED(0xFFB030, 5, 4, 5, 11, 10, 11)}},
    {"chorus_plant", NULL, LINKS_STATED, {BOX(3, 0, 3, 13, 16, 13), ARM(4, 4, 0, 12, 12, 3)}},
    {"*", NULL, LINKS_NONE, {CUBE}},
};

static const block_shape plant = {"*", NULL, LINKS_NONE, {CARD(0, 16)}};
/* clang-format on */

const block_shape *block_shape_of(const char *state, texture_id texture) {
    const size_t length = strcspn(state, "[");
    const block_shape *shape = shapes;
    while (!pattern_matches(shape->pattern, state, length) ||
           (shape->property && !state_has(state, shape->property)))
        shape++;
    return shape_is_cube(shape) && texture >= TEXTURE_FIRST_DRAWING ? &plant : shape;
}

const block_shape *stair_corner_shape(stair_corner corner) {
    return &shapes[corner];
}

bool shape_covers_floor(const block_shape *shape) {
    const shape_part *const part = shape->parts;
    return part->kind == PART_BOX && part->low[0] + part->low[1] + part->low[2] == 0 &&
           part->high[0] == 16 && part->high[2] == 16;
}

bool shape_is_cube(const block_shape *shape) {
    return shape_covers_floor(shape) && shape->parts[0].high[1] == 16;
}
