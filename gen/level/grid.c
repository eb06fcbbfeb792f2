#include "gen/level/grid.h"

#define FINISH_SCAN_COST 8
#define FINISH_HOLDER_COST 400

void trm_evict(trm_level *level, trm_holder *holder) {
    trm_free_blob(&level->heap, &holder->blocks);
    trm_free_blob(&level->heap, &holder->peaks);
    trm_free_blob(&level->heap, &holder->entities);
    memset(holder->dirty_columns, 0, sizeof holder->dirty_columns);
    holder->dirty_channels = 0;
    holder->is_outline = holder->is_lit = holder->is_new = holder->is_untidy = false;
    level->has_sought_gap = false;
}

trm_holder *trm_missing_around(const trm_level *level, const trm_holder *holder) {
    trm_holder *nearest = NULL;
    for (int32_t z = holder->z - 1; z <= holder->z + 1; z++) {
        for (int32_t x = holder->x - 1; x <= holder->x + 1; x++) {
            trm_holder *const other = trm_holder_at(level, x, z);
            if (!trm_is_current(level, other) && (!nearest || other->rank < nearest->rank))
                nearest = other;
        }
    }
    return nearest;
}

void trm_reconsider_holders(trm_level *level, trm_area columns, int32_t reach, bool lose_light) {
    const int32_t last_x = trm_min((columns.x1 + reach) >> 4, level->side - 1);
    const int32_t last_z = trm_min((columns.z1 + reach) >> 4, level->side - 1);
    for (int32_t z = trm_max(columns.z0 - reach, 0) >> 4; z <= last_z; z++) {
        for (int32_t x = trm_max(columns.x0 - reach, 0) >> 4; x <= last_x; x++) {
            trm_holder *const holder = trm_holder_at(level, x, z);
            holder->may_be_lit = true;
            holder->is_lit = holder->is_lit && !lose_light;
        }
    }
    level->has_candidates = true;
    level->is_done = false;
}

/* Has the game copy again the sections that lacked a border, within `reach` chunks of a holder. */
static void renew_borders(const trm_level *level, const trm_holder *holder, int32_t reach) {
    for (int32_t z = holder->z - reach; z <= holder->z + reach; z++) {
        for (int32_t x = holder->x - reach; x <= holder->x + reach; x++) {
            trm_holder *const other = trm_holder_at(level, x, z);
            other->changed |= other->lacked_border;
            other->lacked_border = 0;
        }
    }
}

void trm_finish_holders(trm_level *level) {
    level->has_candidates = false;
    trm_level_spend(level, level->holder_count * FINISH_SCAN_COST);
    for (trm_holder *holder = level->holders; holder != level->holders + level->holder_count;
         holder++) {
        if (!holder->may_be_lit)
            continue;
        holder->may_be_lit = holder->is_new = false;
        if (!holder->blocks || !trm_is_in_view(level, holder))
            continue;
        trm_level_spend(level, FINISH_HOLDER_COST);
        if (trm_missing_around(level, holder))
            continue;
        renew_borders(level, holder, holder->is_lit ? 0 : 1);
        holder->is_lit = true;
    }
}

void trm_note_change_at_border(trm_level *level, int32_t x, int32_t z, uint32_t sections) {
    const int32_t east = (((x + 1) >> 4) + ((x - 1) >> 4) - (x >> 4)) * 16;
    const int32_t south = (((z + 1) >> 4) + ((z - 1) >> 4) - (z >> 4)) * 16;
    trm_holder *holder = trm_holder_of_column(level, east, south);
    if (holder)
        holder->changed |= sections;
    if (east >> 4 == x >> 4 || south >> 4 == z >> 4)
        return;
    /* That was the chunk across a corner; two more lie beside it. */
    if ((holder = trm_holder_of_column(level, east, z)) != NULL)
        holder->changed |= sections;
    if ((holder = trm_holder_of_column(level, x, south)) != NULL)
        holder->changed |= sections;
}

void trm_note_row_change(trm_level *level, trm_holder *holder, int32_t z, uint32_t columns,
                         int32_t low, int32_t high) {
    trm_note_change(level, holder, holder->x * 16 + (columns & 1 ? 0 : 1), z, low, high);
    if (columns >> 15)
        trm_note_change(level, holder, holder->x * 16 + 15, z, low, high);
}
