#include "gen/level/loader.h"

#include "gen/level/band.h"
#include "gen/level/flood.h"
#include "gen/level/grid.h"
#include "gen/level/level_entities.h"
#include "gen/level/room.h"
#include "gen/world/world.h"

#define EDIT_SPARE_BYTES 48   /* when a chunk has to grow */
#define LOAD_BUDGET_SLACK 200 /* what a step has spent when it gets to the generator */
#define SHORT_OF_ROOM_CHUNKS 6
#define LOAD_PIECE_COST 50
#define LOAD_BEGIN_COST 1500
#define LOAD_STATE_COST 600
#define LOAD_SLOT_COST 10

trm_packed_edit trm_packed_edit_of(const trm_level *level, trm_position position, trm_state state) {
    const trm_config *const config = &level->world->config;
    const trm_mod_states *const mods = trm_mod_states_of(config);
    const trm_block_kind kind =
        mods && trm_is_mod_state(state) ? mods->kind(config->pack, state) : trm_state_kind(state);
    return (trm_packed_edit){trm_column_number(position.x, position.z), position.y - level->min_y,
                             state, trm_optics_of(kind)};
}

uint32_t trm_edit_blob(trm_level *level, trm_blob *blob, const trm_packed_edit *edit) {
    trm_heap *const heap = &level->heap;
    for (;;) {
        int32_t cost = 0;
        const uint32_t bytes = trm_edit_packed(trm_blob_data(heap, *blob),
                                               trm_blob_capacity(heap, *blob), edit, &cost);
        trm_level_spend(level, cost);
        if (bytes == 0 || bytes == TRM_PALETTE_FULL)
            return bytes;
        if (!trm_resize_blob(heap, blob, bytes + EDIT_SPARE_BYTES))
            return trm_gap_for(bytes + EDIT_SPARE_BYTES);
        trm_level_spend(level, (int32_t)bytes);
    }
}

void trm_cancel_load(trm_level *level) {
    trm_loader *const loader = &level->loader;
    if (loader->phase == TRM_LOAD_GENERATING)
        trm_abandon(level->world);
    trm_free_blob(&level->heap, &loader->blocks);
    trm_free_blob(&level->heap, &loader->entities);
    loader->phase = TRM_LOAD_IDLE;
    loader->holder = NULL;
    loader->is_outline = false;
}

void trm_begin_load(trm_level *level, trm_holder *holder) {
    trm_loader *const loader = &level->loader;
    trm_begin(level->world, level->dimension, (level->corner_x >> 4) + holder->x,
              (level->corner_z >> 4) + holder->z);
    loader->phase = TRM_LOAD_GENERATING;
    loader->holder = holder;
    loader->bottom = level->band - 1; /* a section's border is real too */
    loader->top = level->band + level->layers + 1;
    loader->column = 0;
    loader->edited_top = 0;
    loader->wanted_gap = 0;
    loader->is_for_target = true;
    loader->has_edits = loader->has_edit_waiting = false;
    trm_level_spend(level, LOAD_BEGIN_COST);
}

static void begin_replaying(trm_level *level, trm_load_phase phase) {
    const trm_chunk *const chunk = &level->world->chunk;
    trm_begin_replay(&level->save, chunk->dimension, chunk->x, chunk->z);
    level->loader.phase = phase;
    trm_level_spend(level, LOAD_BEGIN_COST);
}

static void generate_piece(trm_level *level) {
    if (!trm_level_affords(level, TRM_MIN_BUDGET - LOAD_BUDGET_SLACK))
        return;
    const trm_status status = trm_step_for(level->world, (uint32_t)level->budget);
    /* The generator may have taken half as much again as it counted. */
    level->budget = level->world->slice_left - (level->budget - level->world->slice_left) / 2;
    if (status == TRM_OK) {
        level->chunks_made++;
        begin_replaying(level, TRM_LOAD_FINDING_EDITS);
    }
}

/* Whether a chunk beyond the view would be given up before the view could reach it. */
static bool is_short_of_room(const trm_level *level) {
    const uint32_t room = level->heap.end - level->heap.start;
    return level->heap.free_bytes < room / trm_view_ranks(level) * SHORT_OF_ROOM_CHUNKS &&
           level->heap.free_bytes < room / 4;
}

/* An edit beyond the band may still decide the band's light, so the layers up to it stay real. */
static trm_status find_edit(trm_level *level) {
    trm_loader *const loader = &level->loader;
    const trm_status status = trm_replay_edit(&level->save, &level->budget, &loader->edit);
    if (status == TRM_OK) {
        const int32_t layer = loader->edit.position.y - level->min_y;
        loader->has_edits = true;
        loader->bottom = trm_min(loader->bottom, layer);
        loader->top = trm_max(loader->top, layer + 1);
    }
    const bool has_all_layers = loader->bottom <= 0 && loader->top >= level->height;
    if (status == TRM_ERR_NOT_FOUND || (loader->has_edits && has_all_layers)) {
        loader->is_outline =
            !loader->has_edits && !trm_is_in_view(level, loader->holder) && is_short_of_room(level);
        const bool keeps_all = has_all_layers && !loader->is_outline;
        trm_start_packer(&loader->packer, &level->world->chunk, &level->world->config,
                         level->world->blocks);
        loader->phase = keeps_all ? TRM_LOAD_PACKING : TRM_LOAD_CROPPING;
        trm_level_spend(level, LOAD_BEGIN_COST);
    }
    return status == TRM_OK || status == TRM_ERR_NOT_FOUND ? TRM_BUSY : status;
}

/* Of an outline, only the columns next to the view keep their own blocks. */
static void crop_piece(trm_level *level) {
    trm_loader *const loader = &level->loader;
    do {
        const int32_t x = loader->holder->x * 16 + (int32_t)loader->column % 16;
        const int32_t z = loader->holder->z * 16 + (int32_t)loader->column / 16;
        const bool is_real = !loader->is_outline || trm_steps_to_view(level, x, z) <= 2;
        trm_level_spend(level, trm_crop_column(level->world, loader->column, loader->bottom,
                                               loader->top, is_real));
    } while (++loader->column < 256 && level->budget > 0);
    if (loader->column == 256)
        loader->phase = TRM_LOAD_PACKING;
}

static bool take_load_blob(trm_level *level, trm_blob *blob, uint32_t bytes) {
    if (trm_resize_blob(&level->heap, blob, bytes))
        return true;
    level->loader.wanted_gap = trm_gap_for(bytes);
    return false;
}

static void pack_piece(trm_level *level) {
    trm_loader *const loader = &level->loader;
    trm_packer *const packer = &loader->packer;
    if (packer->phase == TRM_PACKER_MEASURED &&
        !take_load_blob(level, &loader->blocks, packer->bytes))
        return;
    const trm_packer_phase phase = packer->phase;
    do
        trm_level_spend(level, trm_pack_piece(packer, trm_blob_data(&level->heap, loader->blocks)));
    while (packer->phase == phase && level->budget > 0);
    if (packer->phase == TRM_PACKER_DONE)
        loader->phase = TRM_LOAD_ENTITIES;
}

static void finish_load(trm_level *level) {
    trm_loader *const loader = &level->loader;
    trm_holder *const holder = loader->holder;
    trm_evict(level, holder);
    trm_hand_over_blob(&level->heap, &holder->blocks, &loader->blocks);
    trm_hand_over_blob(&level->heap, &holder->entities, &loader->entities);
    const uint8_t *const data = trm_holder_blocks(level, holder);
    const uint32_t slots = trm_slot_count(data);
    holder->is_outline = loader->is_outline;
    holder->emitter_rows = 0;
    for (uint32_t slot = 0; slot < slots; slot++)
        if (trm_emission_of(trm_slot_optics(data, slot)) > 0)
            holder->emitter_rows = UINT16_MAX;
    trm_level_spend(level, (int32_t)slots * LOAD_SLOT_COST);
    holder->band = (uint16_t)level->band;
    holder->top = (uint16_t)trm_max(loader->packer.top, loader->edited_top);
    holder->made_at = level->chunks_made;
    holder->changed = UINT32_MAX;
    trm_flood_new_holder(level, holder);
    trm_cancel_load(level);
}

static void keep_chunk_entities(trm_level *level) {
    trm_loader *const loader = &level->loader;
    const trm_chunk *const chunk = &level->world->chunk;
    if (!loader->is_outline &&
        loader->holder->entities_taken < chunk->block_entity_count + chunk->entity_count) {
        if (!take_load_blob(level, &loader->entities, trm_kept_entities_bytes(chunk)))
            return;
        trm_keep_entities(level, loader->entities, chunk);
    }
    if (loader->has_edits)
        begin_replaying(level, TRM_LOAD_REPLAYING);
    else
        finish_load(level);
}

static trm_status replay_piece(trm_level *level) {
    trm_loader *const loader = &level->loader;
    if (loader->has_edit_waiting) {
        const trm_edit *const edit = &loader->edit;
        const trm_packed_edit packed = trm_packed_edit_of(level, edit->position, edit->state);
        trm_level_spend(level, LOAD_STATE_COST);
        loader->edited_top = trm_max(loader->edited_top, packed.layer + 1);
        trm_forget_block_entity(level, loader->entities, edit->position);
        loader->wanted_gap = trm_edit_blob(level, &loader->blocks, &packed);
        loader->has_edit_waiting = loader->wanted_gap != 0;
        return TRM_BUSY;
    }
    const trm_status status = trm_replay_edit(&level->save, &level->budget, &loader->edit);
    loader->has_edit_waiting =
        status == TRM_OK &&
        (uint32_t)(loader->edit.position.y - level->min_y) < (uint32_t)level->height;
    if (status == TRM_ERR_NOT_FOUND)
        finish_load(level);
    return status == TRM_OK || status == TRM_ERR_NOT_FOUND ? TRM_BUSY : status;
}

static void make_room_to_load(trm_level *level) {
    trm_loader *const loader = &level->loader;
    trm_status status = TRM_ERR_FULL;
    if (loader->wanted_gap <= level->heap.end - level->heap.start)
        status = trm_make_room(level, loader->wanted_gap, TRM_FOR_TARGET);
    if (status == TRM_OK)
        loader->wanted_gap = 0;
    if (status != TRM_ERR_FULL)
        return;
    /* After the focus has moved, the chunk under way need not be one that the target wants. */
    if (loader->is_for_target && level->target < level->rank_limit)
        level->rank_limit = level->target;
    trm_cancel_load(level);
}

trm_status trm_load_piece(trm_level *level) {
    trm_status status = TRM_BUSY;
    trm_level_spend(level, LOAD_PIECE_COST);
    if (level->loader.wanted_gap) {
        if (trm_level_affords(level, TRM_ROOM_PIECE))
            make_room_to_load(level);
        return TRM_BUSY;
    }
    switch (level->loader.phase) {
    case TRM_LOAD_GENERATING:
        generate_piece(level);
        break;
    case TRM_LOAD_FINDING_EDITS:
        status = find_edit(level);
        break;
    case TRM_LOAD_CROPPING:
        crop_piece(level);
        break;
    case TRM_LOAD_PACKING:
        pack_piece(level);
        break;
    case TRM_LOAD_ENTITIES:
        keep_chunk_entities(level);
        break;
    case TRM_LOAD_REPLAYING:
        status = replay_piece(level);
        break;
    case TRM_LOAD_IDLE:
        break;
    }
    if (status != TRM_BUSY)
        trm_cancel_load(level);
    return status;
}
