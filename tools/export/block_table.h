/* A palette's block states taken apart, with what joining needs to know of each. */
#ifndef TOOLS_BLOCK_TABLE_H
#define TOOLS_BLOCK_TABLE_H

#include "gen/block/classic_blocks.h"

#define MAX_STATE_BYTES 160
#define MAX_PROPERTIES 8
#define NO_FACING (-1)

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

typedef struct block_property {
    const char *key, *value;
} block_property;

typedef struct block_state {
    char name[MAX_STATE_BYTES]; /* the properties' texts follow its end */
    block_property properties[MAX_PROPERTIES];
    size_t property_count;
    const char *entity; /* the block entity without which it is not drawn or is idle, or NULL */
    trm_material material;
    block_family family;
    int32_t facing; /* a trm_facing, or NO_FACING */
    bool upper;     /* half is top or upper */
    bool sturdy;    /* fences and panes join all its sides */
} block_state;

typedef struct block_table {
    block_state states[256];
} block_table;

/* The caller frees it. */
block_table *block_table_create(const trm_palette *palette);

/* NULL if the palette leaves it at its default. */
const char *block_property_value(const block_state *state, const char *key);

#endif
