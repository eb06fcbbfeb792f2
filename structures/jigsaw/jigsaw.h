/* Structures that are assembled from pools of pieces, as the game's jigsaw blocks do it. */
#ifndef TRM_JIGSAW_H
#define TRM_JIGSAW_H

#include "structures/jigsaw/blueprint.h"
#include "structures/piece/layout.h"

/* Each piece has a note of its own size, so a plan takes at most twice as many records, and a
 * call of `grow` adds at most two. */
#define TRM_MAX_JIGSAW_PIECES 1024

/* The built-in designs stay far below a pack's bound. */
static inline int32_t trm_most_jigsaw_pieces(const trm_config *config) {
    return config->pack ? TRM_MAX_JIGSAW_PIECES : TRM_MAX_SURFACE_PIECES;
}

/* In chunks from the start's: 128 blocks from the middle of a first piece of up to 48. */
#define TRM_JIGSAW_REACH 10

typedef struct trm_jigsaw_reader trm_jigsaw_reader;
typedef struct trm_assembler trm_assembler;

extern const trm_jigsaw_reader trm_blueprint_reader; /* `data` is a trm_blueprint */
extern const trm_jigsaw_reader trm_pack_reader;      /* `data` is an opened pack */

/* What a plan is assembled from. */
typedef struct trm_jigsaw_source {
    const trm_jigsaw_reader *reader;
    const void *data;
    uint16_t structure; /* its index in a pack */
} trm_jigsaw_source;

/* `try_start` draws from layout->random, which must be fresh, and may be called anew for another
 * structure at the same site. It needs plan.count and plan.notes to be 0, and room for a piece. */
extern const trm_family trm_jigsaw_family;

/* Takes the assembler's memory: enough for every blueprint and, unless it is NULL, for the
 * structures of `data`. Returns NULL while the arena is counting. */
trm_assembler *trm_reserve_assembler(trm_arena *arena, const trm_jigsaw_reader *reader,
                                     const void *data);

/* The structure sets provide these two. */
trm_jigsaw_source trm_jigsaw_source_of(const trm_world *world, const trm_plan *plan);
trm_assembler *trm_assembler_of(const trm_world *world);

#endif
