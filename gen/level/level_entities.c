#include "gen/level/level_entities.h"

#define KEEP_ENTITY_COST 30

typedef struct kept_entities {
    uint16_t block_entity_count, count;
    trm_entity entities[]; /* the block entities first; one without an id is left out */
} kept_entities;

uint32_t trm_kept_entities_bytes(const trm_chunk *chunk) {
    return (uint32_t)(sizeof(kept_entities) +
                      (size_t)(chunk->block_entity_count + chunk->entity_count) *
                          sizeof(trm_entity));
}

void trm_keep_entities(trm_level *level, trm_blob blob, const trm_chunk *chunk) {
    kept_entities *const kept = trm_blob_data(&level->heap, blob);
    kept->block_entity_count = chunk->block_entity_count;
    kept->count = (uint16_t)(chunk->block_entity_count + chunk->entity_count);
    memcpy(kept->entities, chunk->block_entities, chunk->block_entity_count * sizeof(trm_entity));
    memcpy(kept->entities + chunk->block_entity_count, chunk->entities,
           chunk->entity_count * sizeof(trm_entity));
    trm_level_spend(level, kept->count * KEEP_ENTITY_COST);
}

void trm_forget_block_entity(trm_level *level, trm_blob blob, trm_position position) {
    if (!blob)
        return;
    kept_entities *const kept = trm_blob_data(&level->heap, blob);
    for (uint16_t i = 0; i < kept->block_entity_count; i++) {
        const trm_position at = kept->entities[i].position;
        if (at.x == position.x && at.y == position.y && at.z == position.z)
            kept->entities[i].id = NULL;
    }
    trm_level_spend(level, kept->block_entity_count * KEEP_ENTITY_COST / 2);
}

static bool take_kept_entity(trm_level *level, trm_holder *holder, trm_entity *entity,
                             bool *is_block) {
    const kept_entities *const kept = trm_blob_data(&level->heap, holder->entities);
    *entity = kept->entities[holder->entities_taken];
    if (is_block)
        *is_block = holder->entities_taken < kept->block_entity_count;
    if (++holder->entities_taken == kept->count)
        trm_free_blob(&level->heap, &holder->entities);
    return entity->id != NULL;
}

trm_status trm_level_next_entity(trm_level *level, trm_entity *entity, bool *is_block) {
    if (!level || !entity)
        return TRM_ERR_ARGUMENT;
    for (trm_holder *holder = level->holders; holder != level->holders + level->holder_count;
         holder++)
        while (holder->entities && trm_is_in_view(level, holder))
            if (take_kept_entity(level, holder, entity, is_block))
                return TRM_OK;
    return TRM_ERR_NOT_FOUND;
}
