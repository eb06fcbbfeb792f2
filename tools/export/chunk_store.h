/* A rectangle of chunks in memory, for work that needs a chunk's neighbours. */
#ifndef TOOLS_CHUNK_STORE_H
#define TOOLS_CHUNK_STORE_H

#include "tools/io/progress.h"
#include "tools/join/joins.h"
#include "tools/run/runner.h"

typedef struct stored_chunk stored_chunk;

/* A zeroed store is empty. Each filling reuses the memory of the last. */
typedef struct chunk_store {
    chunk_area area;
    stored_chunk *chunks;
    size_t capacity;
    join_block *classic_blocks; /* shared by all chunks with that palette */
    progress_bar bar;           /* advanced by one for each chunk made */
    uint64_t done;
} chunk_store;

/* Makes the chunks of `area` with the job's world and means. Fails silently on an interrupt. */
outcome store_fill(chunk_store *store, chunk_job job, chunk_area area);

/* NULL outside the area. */
const trm_chunk *store_chunk(const chunk_store *store, int32_t chunk_x, int32_t chunk_z);

/* A chunk, at 4, among its neighbours: in rows of z, NULL beyond the store's area. */
typedef struct neighbourhood {
    const trm_chunk *chunks[9];
    const join_block *blocks[9]; /* for each byte of their palettes */
} neighbourhood;

neighbourhood store_neighbourhood(const chunk_store *store, chunk_position middle);

/* These take a position of the world in any of the nine chunks. Where there is none, or above or
 * below it, the first gives NULL and the grid air. */
const join_block *block_around(const neighbourhood *around, trm_position place);
block_grid grid_around(const neighbourhood *around);

/* The caller frees them. */
join_block *blocks_of_palette(const trm_palette *palette);

void store_free(chunk_store *store);

#endif
