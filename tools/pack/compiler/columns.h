/* A template's blocks as runs up its columns. Equal columns are stored once in the whole pack. */
#ifndef TOOLS_PACK_COLUMNS_H
#define TOOLS_PACK_COLUMNS_H

#include "tools/pack/compiler/compiler.h"

#define FROM_PALETTE (-2)

typedef struct template_block {
    int32_t x, y, z;
    int32_t entry; /* in each palette */
    int32_t state; /* FROM_PALETTE, or what a jigsaw turns into */
    const tree_value *nbt;
} template_block;

/* Leaves the states void. */
void add_column(pack_compiler *compiler, int32_t *states, int32_t height);

/* Adds width x depth columns. Of two blocks in one place the later counts. */
void add_columns(pack_compiler *compiler, const trm_pack_template *source,
                 const template_block *blocks, size_t count, const int32_t *palette);

#endif
