/* What joining needs to know of a block, worked out once from its name. */
#ifndef TOOLS_JOIN_BLOCK_H
#define TOOLS_JOIN_BLOCK_H

#include "gen/terrarium.h"

typedef enum block_side {
    SIDE_NORTH,
    SIDE_EAST,
    SIDE_SOUTH,
    SIDE_WEST,
    SIDE_UP,
    SIDE_DOWN,
    SIDE_COUNT
} block_side;

extern const char *const side_names[SIDE_COUNT];

/* Blocks whose state depends on their neighbours, and those that they look for. */
typedef enum block_family {
    FAMILY_NONE,
    FAMILY_FENCE,
    FAMILY_NETHER_FENCE,
    FAMILY_PANE,
    FAMILY_WALL,
    FAMILY_STAIRS,
    FAMILY_WIRE,
    FAMILY_TRIPWIRE,
    FAMILY_SOIL,
    FAMILY_MUSHROOM,
    FAMILY_CHEST,
    FAMILY_DOOR,
    FAMILY_GATE,
    FAMILY_HOOK,
    FAMILY_SNOW,
    FAMILY_SIGNAL, /* gives redstone power to any side */
    FAMILY_DIODE,
    FAMILY_COUNT
} block_family;

#define NO_FACING (-1)

typedef struct join_block {
    trm_state state; /* TRM_NO_STATE for a mod's block, which joins nothing */
    trm_material material;
    block_family family;
    int32_t facing;  /* a level side, or NO_FACING */
    uint8_t spelled; /* a bit for each side whose property the name has */
    bool upper;      /* half is top or upper */
    bool sturdy;     /* fences and panes join all its sides */
} join_block;

/* Takes what trm_block_name and trm_palette_kind give. A property that the block lacks is dropped.
 */
join_block join_block_of(const char *name, trm_block_kind kind);

/* The property that follows from a side. A family with only one has it at the first side. */
const char *join_key(block_family family, int32_t side);

#endif
