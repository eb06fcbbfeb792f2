/* Puts a save's edits into the chunks that the generator makes. */
#ifndef TOOLS_EDITED_WORLD_H
#define TOOLS_EDITED_WORLD_H

#include "gen/block/palette.h"
#include "tools/io/buffer.h"
#include "tools/save/save_file.h"

typedef struct edited_block {
    char *name;      /* NULL if no edit has this state */
    trm_state state; /* its own, or that of its stand-in */
    trm_block_kind kind;
} edited_block;

/* Threads share it, and the names in their palettes last as long as it does. */
typedef struct edited_world {
    save_file save;
    edited_block *blocks; /* by state */
} edited_world;

/* Names the states of the edits, and tells how many needed a stand-in. `pack` may be NULL. */
void edited_world_name_blocks(edited_world *world, const trm_pack *pack, const char *path);
void edited_world_free(edited_world *world);

/* One thread's copy of a chunk. Zero is ready for use. */
typedef struct edited_chunk {
    trm_chunk chunk;
    trm_palette palette;
    const char *names[256];
    trm_block_kind kinds[256];
    byte_buffer blocks, block_entities;
} edited_chunk;

/* The chunk itself if it has no edits, otherwise the copy; NULL if that would need more than the
 * 256 states of a palette. */
const trm_chunk *edit_chunk(const edited_world *world, const trm_chunk *chunk, edited_chunk *copy);
void edited_chunk_free(edited_chunk *copy);

#endif
