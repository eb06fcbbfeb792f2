/* What a block's byte stands for. */
#ifndef TRM_PALETTE_H
#define TRM_PALETTE_H

#include "gen/core/arena.h"

#define TRM_UNKNOWN_KIND ((trm_block_kind){TRM_SOLID, 0, 15})

/* Whatever stops nobody counts as the water that it stands in. */
static inline trm_block_kind trm_waterlogged_kind(trm_block_kind dry) {
    return (trm_block_kind){dry.material < TRM_LIQUID ? (uint8_t)TRM_LIQUID : dry.material,
                            dry.emission, dry.opacity < 1 ? 1 : dry.opacity};
}

struct trm_palette {
    const char *const *names;
    const trm_block_kind *kinds;
    /* trm_state_named, or NULL for the classic palette, which thus links no table of names. */
    trm_state (*state_named)(const char *name);
    uint16_t count;
    bool is_open; /* its bytes hold for one chunk only */
};

/* ---- Open palettes ----
 * The terrain's own blocks have fixed bytes. Any other state gets the next free byte when the chunk
 * under way first asks for it, so the order of asking must not depend on caches or slices.
 *
 * A chunk that runs out of bytes is made again, merging states: one that differs from another
 * of the palette only in details then shares its byte. While whole blocks are still turned away,
 * each further attempt keeps more of the last bytes for them. */

#define TRM_PALETTE_CHAINS 120

typedef struct trm_open_palette {
    trm_palette palette;
    const char *names[256];
    trm_block_kind kinds[256];
    trm_block newest[TRM_PALETTE_CHAINS], older[256]; /* chains by hash, which end in air */
    uint16_t fixed;
    uint8_t overflows; /* how many attempts at this chunk have been thrown away */
    bool overflowed;   /* this one will be, too */
} trm_open_palette;

/* Makes the world's palette open, unless it is so already. */
void trm_take_open_palette(trm_world *world, trm_arena *arena);

/* The same for structures of any blocks, with longer lists of block entities and mobs. */
void trm_reserve_open_palette(trm_world *world, trm_arena *arena);

/* The byte of a state of the table of blocks. Its name must outlive the chunk. After an overflow
 * this may count a cut and give the nearest state of the same block, or else stone or air. */
trm_block trm_block_named(trm_world *world, const char *name);

/* The same for a caller that has the kind from the table already, as a compiled pack has. */
trm_block trm_block_of_kind(trm_world *world, const char *name, trm_block_kind kind);

/* A block of the classic palette in the palette of the chunk under way, open or not. */
trm_block trm_classic_block(trm_world *world, trm_block block);

#endif
