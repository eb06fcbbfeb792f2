/* What a game reads of one block or column, and of the level as a whole. */
#include "gen/level/column_light.h"
#include "gen/packed/packed_biomes.h"
#include "gen/world/world.h"

trm_status trm_why_not_held(const trm_level *level, int32_t x, int32_t y, int32_t z) {
    if (y < level->min_y || y >= level->min_y + level->height)
        return TRM_ERR_OUTSIDE;
    const trm_status status =
        trm_check_chunk(&level->world->config, level->dimension, x >> 4, z >> 4);
    return status == TRM_OK ? TRM_BUSY : status;
}

TRM_FAST_3 trm_status trm_level_block(const trm_level *level, trm_position position,
                                      trm_state *state) {
    if (!level || !state)
        return TRM_ERR_ARGUMENT;
    const trm_holder *const holder = trm_holder_of_block(level, position.x, position.y, position.z);
    if (!holder) {
        *state = TRM_NO_STATE;
        return trm_why_not_held(level, position.x, position.y, position.z);
    }
    const int32_t layer = position.y - level->min_y;
    const uint8_t *const data = trm_holder_blocks(level, holder);
    *state = layer >= holder->top
                 ? 0
                 : trm_slot_state(
                       data, trm_slot_at(data, trm_column_number(position.x, position.z), layer));
    return TRM_OK;
}

trm_status trm_level_light(const trm_level *level, trm_position position, uint8_t *sky,
                           uint8_t *glow) {
    if (!level || !sky || !glow)
        return TRM_ERR_ARGUMENT;
    *sky = *glow = 0;
    const trm_holder *const holder = trm_holder_of_block(level, position.x, position.y, position.z);
    if (!holder)
        return trm_why_not_held(level, position.x, position.y, position.z);
    uint8_t light = 0;
    trm_column_light(level, holder, position.x, position.z, position.y - level->min_y, 1, &light);
    *sky = light >> 4;
    *glow = light & 15;
    return holder->is_lit ? TRM_OK : TRM_BUSY;
}

/* The blocks of a column of the view, whatever its band; or NULL. */
static const uint8_t *blocks_in_view(const trm_level *level, int32_t x, int32_t z) {
    const trm_holder *const holder = trm_holder_in_view(level, x, z);
    return holder && holder->blocks ? trm_holder_blocks(level, holder) : NULL;
}

trm_status trm_level_biome(const trm_level *level, trm_position position, uint8_t *biome) {
    if (!level || !biome)
        return TRM_ERR_ARGUMENT;
    const uint8_t *const data = blocks_in_view(level, position.x, position.z);
    if (!data || position.y < level->min_y || position.y >= level->min_y + level->height)
        return trm_why_not_held(level, position.x, position.y, position.z);
    *biome =
        trm_read_biome(data, trm_column_number(position.x, position.z), position.y - level->min_y);
    return TRM_OK;
}

trm_status trm_level_height(const trm_level *level, int32_t x, int32_t z, int32_t *y,
                            trm_state *state) {
    if (!level || !y || !state)
        return TRM_ERR_ARGUMENT;
    const uint8_t *const data = blocks_in_view(level, x, z);
    if (!data)
        return trm_why_not_held(level, x, level->min_y, z);
    trm_run_walk runs = trm_walk_column(data, trm_column_number(x, z));
    trm_run run = {0, 0, TRM_SLOT_AIR};
    while (runs.top > 0 && run.slot == TRM_SLOT_AIR)
        run = trm_next_run(&runs);
    *y = level->min_y + (run.slot == TRM_SLOT_AIR ? 0 : run.top);
    *state = trm_slot_state(data, run.slot);
    return TRM_OK;
}

void trm_level_measure(const trm_level *level, trm_level_usage *usage) {
    if (!level || !usage)
        return;
    const trm_heap *const heap = &level->heap;
    *usage = (trm_level_usage){
        .lit_radius = level->view_side ? level->radius : -1,
        .min_y = level->min_y + level->band,
        .layers = level->layers,
        .chunks_made = level->chunks_made,
        .used_bytes = heap->end - heap->start - heap->free_bytes,
        .free_bytes = heap->free_bytes,
    };
    trm_save_usage(&level->save, &usage->save_bytes, &usage->save_capacity);
    for (int32_t i = 0; level->view_side && i < level->holder_count; i++) {
        const trm_holder *const holder = &level->holders[i];
        if (holder->is_outside || !trm_is_in_view(level, holder))
            continue;
        usage->wanted++;
        usage->held += trm_is_current(level, holder);
        usage->lit += trm_is_finished(level, holder);
        if (trm_is_finished(level, holder))
            continue;
        const int32_t middle = level->side / 2;
        const int32_t ring = trm_max(trm_abs(holder->x - middle), trm_abs(holder->z - middle));
        usage->lit_radius = trm_min(usage->lit_radius, ring - 1);
        usage->is_crowded = usage->is_crowded || holder->rank >= level->rank_limit;
    }
}
