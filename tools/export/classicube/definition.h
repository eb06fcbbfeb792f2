/* A block that a map defines for itself: a box with one of the standard textures, tinted. */
#ifndef TOOLS_CLASSICUBE_DEFINITION_H
#define TOOLS_CLASSICUBE_DEFINITION_H

#include "gen/terrarium.h"
#include "tools/format/nbt.h"

#define DEFINITION_NAME_BYTES 64

typedef struct block_definition {
    char name[DEFINITION_NAME_BYTES];
    const struct standard_texture *texture;
    uint32_t colour; /* 0xRRGGBB */
    uint8_t box[6];  /* the low x, y and z, then the high ones, in 16ths */
    bool is_solid, glows;
} block_definition;

/* False for what no box can stand for: plants, and rails, buttons and their like. */
bool define_block(block_definition *definition, const char *name, trm_block_kind kind);

bool definition_is_cube(const block_definition *definition);

/* In all but their names. */
bool definitions_agree(const block_definition *a, const block_definition *b);

void write_definition(nbt_writer *nbt, const block_definition *definition, uint8_t id);

#endif
