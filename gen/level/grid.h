/* The holders around the focus: which are held, which are lit, and what the game has yet to hear.
 */
#ifndef TRM_GRID_H
#define TRM_GRID_H

#include "gen/level/level.h"

void trm_evict(trm_level *level, trm_holder *holder);

/* The nearest of a holder of the view and its eight neighbours that is not current, or NULL. */
trm_holder *trm_missing_around(const trm_level *level, const trm_holder *holder);

/* The holders within `reach` columns of a rectangle will be looked at by trm_finish_holders. */
void trm_reconsider_holders(trm_level *level, trm_area columns, int32_t reach, bool lose_light);

/* When no light is left to spread, calls those lit that have all their neighbours. */
void trm_finish_holders(trm_level *level);

TRM_INLINE bool trm_is_at_border(int32_t x, int32_t z) {
    return ((x + 1) & 14) == 0 || ((z + 1) & 14) == 0;
}

void trm_note_change_at_border(trm_level *level, int32_t x, int32_t z, uint32_t sections);

/* Marks the sections that have these layers of a column in them or in their border. */
TRM_INLINE void trm_note_change(trm_level *level, trm_holder *holder, int32_t x, int32_t z,
                                int32_t low, int32_t high) {
    const uint32_t sections =
        (UINT32_C(2) << ((high + 1) >> 4)) - (UINT32_C(1) << (trm_max(low - 1, 0) >> 4));
    holder->changed |= sections;
    if (trm_is_at_border(x, z))
        trm_note_change_at_border(level, x, z, sections);
}

/* The same for the columns of a holder's row that have a bit in `columns`. */
void trm_note_row_change(trm_level *level, trm_holder *holder, int32_t z, uint32_t columns,
                         int32_t low, int32_t high);

#endif
