/* Changes a block of a packed chunk in place. */
#ifndef TRM_PACKED_EDIT_H
#define TRM_PACKED_EDIT_H

#include "gen/packed/packed_format.h"

typedef struct trm_packed_edit {
    uint32_t column;
    int32_t layer;
    trm_state state;
    trm_optics optics;
} trm_packed_edit;

#define TRM_PALETTE_FULL UINT32_MAX

/* Returns 0 if it is done. Otherwise nothing has changed, and it returns the capacity that it needs
 * or TRM_PALETTE_FULL. `cost` gets about how many instructions it took. */
uint32_t trm_edit_packed(uint8_t *data, uint32_t capacity, const trm_packed_edit *edit,
                         int32_t *cost);

#endif
