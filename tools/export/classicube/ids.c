#include "tools/export/classicube/ids.h"

#include "gen/block/classic_blocks.h"
#include "gen/block/old_blocks.h"
#include "gen/core/fixed.h"

#include <string.h>

/* What ClassiCube has beyond Minecraft Classic. */
typedef enum classicube_block {
    CLASSICUBE_ROPE = 51,
    CLASSICUBE_SANDSTONE = 52,
    CLASSICUBE_SNOW = 53,
    CLASSICUBE_FIRE = 54,
    CLASSICUBE_FOREST_GREEN = 56,
    CLASSICUBE_BROWN = 57,
    CLASSICUBE_DEEP_BLUE = 58,
    CLASSICUBE_ICE = 60,
    CLASSICUBE_MAGMA = 62,
    CLASSICUBE_CRATE = 64,
    CLASSICUBE_STONE_BRICK = 65
} classicube_block;

typedef struct closer_block {
    const char *name;
    classicube_block id;
} closer_block;

static const closer_block closer_blocks[] = {
    {"ladder", CLASSICUBE_ROPE},
    {"sandstone", CLASSICUBE_SANDSTONE},
    {"sandstone_stairs", CLASSICUBE_SANDSTONE},
    {"cut_sandstone", CLASSICUBE_SANDSTONE},
    {"chiseled_sandstone", CLASSICUBE_SANDSTONE},
    {"smooth_sandstone", CLASSICUBE_SANDSTONE},
    {"snow", CLASSICUBE_SNOW},
    {"fire", CLASSICUBE_FIRE},
    {"cactus", CLASSICUBE_FOREST_GREEN},
    {"brown_mushroom_block", CLASSICUBE_BROWN},
    {"soul_sand", CLASSICUBE_BROWN},
    {"blue_wool", CLASSICUBE_DEEP_BLUE},
    {"lapis_block", CLASSICUBE_DEEP_BLUE},
    {"ice", CLASSICUBE_ICE},
    {"glowstone", CLASSICUBE_MAGMA},
    {"chest", CLASSICUBE_CRATE},
    {"crafting_table", CLASSICUBE_CRATE},
    {"stone_bricks", CLASSICUBE_STONE_BRICK},
    {"stone_brick_stairs", CLASSICUBE_STONE_BRICK},
    {"chiseled_stone_bricks", CLASSICUBE_STONE_BRICK},
    {"infested_stone_bricks", CLASSICUBE_STONE_BRICK},
};

/* For blocks that the classic palette lacks. */
static const uint16_t ids_by_material[] = {
    [TRM_LIQUID] = TRM_OLD_WATER,
    [TRM_FOLIAGE] = TRM_OLD_LEAVES,
    [TRM_PARTIAL] = TRM_OLD_STONE,
    [TRM_SOLID] = TRM_OLD_STONE,
};

static bool is_same_block(const char *state, const char *other) {
    const size_t length = strcspn(state, "[");
    return length == strcspn(other, "[") && memcmp(state, other, length) == 0;
}

static uint16_t id_of(const char *state, trm_block_kind kind) {
    for (size_t i = 0; i < TRM_COUNT(closer_blocks); i++)
        if (is_same_block(state, closer_blocks[i].name))
            return (uint16_t)closer_blocks[i].id;
    for (size_t block = 0; block < TRM_BLOCK_COUNT; block++)
        if (is_same_block(state, trm_classic_palette.names[block]))
            return trm_classic_ids[block];
    return ids_by_material[kind.material];
}

void classicube_ids(const trm_palette *palette, uint16_t ids[256]) {
    for (size_t block = 0; block < 256; block++)
        ids[block] =
            block < palette->count ? id_of(palette->names[block], palette->kinds[block]) : 0;
}
