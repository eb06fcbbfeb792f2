/* How terrain gives way to structures: they add to its density. */
#ifndef TRM_ADAPTER_H
#define TRM_ADAPTER_H

#include "gen/core/fixed.h"
#include "gen/terrarium.h"

#define TRM_ADAPTER_REACH 12 /* in blocks from a piece */

/* What structures may do to a box of terrain. Digging may come with raising. */
typedef enum trm_influence { TRM_LEAVES_ALONE, TRM_RAISES, TRM_DIGS } trm_influence;

typedef struct trm_adapter {
    /* Finds all that bears on the chunk under way, from the start if `afresh`. False when the
     * slice ran out. It may ask the terrain's try_ hooks. */
    bool (*try_gather)(trm_world *world, bool afresh);
    /* The y above all that it bears on. */
    int32_t (*ceiling)(const trm_world *world);
    /* Narrows `try_add` to a box within the chunk. */
    trm_influence (*focus)(trm_world *world, const trm_box *box);
    /* Adds to the densities of `count` blocks from `foot` up, at most 8. Of a positive result only
     * the sign holds. False when the slice ran out: ask the same again. */
    bool (*try_add)(trm_world *world, trm_position foot, int32_t count, trm_q24 *densities);
} trm_adapter;

#endif
