/* The ClassiCube block for each of ours: one of its own 66 where it has the same, else one that the
 * map defines, in the colour and size that the renderers give the block. */
#ifndef TOOLS_CLASSICUBE_IDS_H
#define TOOLS_CLASSICUBE_IDS_H

#include "tools/export/classicube/definition.h"

typedef enum classicube_block {
    CLASSICUBE_AIR = 0,
    CLASSICUBE_GRASS = 2,
    CLASSICUBE_BEDROCK = 7,
    CLASSICUBE_WATER = 9,
    CLASSICUBE_LAVA = 11,
    CLASSICUBE_FIRST_DEFINED = 66
} classicube_block;

#define MAX_DEFINITIONS (256 - CLASSICUBE_FIRST_DEFINED)

/* A zeroed one is empty. Ids are given out in the order of asking. */
typedef struct classicube_ids {
    uint16_t known[TRM_FIRST_MOD_STATE]; /* by state: its id plus 1, or 0 */
    block_definition definitions[MAX_DEFINITIONS];
    size_t count, small_count;
} classicube_ids;

/* Takes a name as trm_block_name gives it; a mod's block has TRM_NO_STATE. */
uint8_t classicube_id(classicube_ids *ids, const char *name, trm_state state, trm_block_kind kind);

void classicube_write_definitions(nbt_writer *nbt, const classicube_ids *ids);

#endif
