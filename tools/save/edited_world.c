#include "tools/save/edited_world.h"

#include <stdlib.h>
#include <string.h>

#define STATE_COUNT (UINT16_MAX + 1)
#define PALETTE_BYTES 256

/* For a game's own block, or one of a later release: what stops a player and light as it does. */
static trm_state stand_in_for(trm_block_kind kind) {
    static const char *const dark[] = {[TRM_EMPTY] = "air",
                                       [TRM_PLANT] = "short_grass",
                                       [TRM_FIXTURE] = "tripwire",
                                       [TRM_LIQUID] = "water",
                                       [TRM_FOLIAGE] = "oak_leaves[persistent=true]",
                                       [TRM_PARTIAL] = "glass",
                                       [TRM_SOLID] = "stone"};
    if (kind.emission == 0)
        return trm_state_named(dark[kind.material]);
    if (trm_is_liquid(kind))
        return trm_state_named("lava");
    return trm_state_named(trm_is_solid(kind) ? "glowstone" : "torch");
}

static edited_block describe_state(trm_state state, const trm_pack *pack) {
    char text[TRM_STATE_NAME_BYTES];
    edited_block block = {.state = state};
    const char *name = pack && trm_is_mod_state(state) ? trm_mod_state_name(pack, state) : NULL;
    if (name) {
        block.kind = trm_mod_state_kind(pack, state);
    } else {
        if (state >= trm_state_count())
            block.state = stand_in_for(trm_state_kind(state));
        name = trm_state_name(block.state, text);
        block.kind = trm_state_kind(block.state);
    }
    const size_t bytes = strlen(name) + 1;
    block.name = memcpy(allocate(bytes, 1), name, bytes);
    return block;
}

void edited_world_name_blocks(edited_world *world, const trm_pack *pack, const char *path) {
    world->blocks = allocate(STATE_COUNT, sizeof *world->blocks);
    size_t stand_ins = 0;
    for (size_t i = 0; i < world->save.edit_count; i++) {
        const trm_state state = world->save.edits[i].state;
        if (!world->blocks[state].name)
            world->blocks[state] = describe_state(state, pack);
        stand_ins += world->blocks[state].state != state;
    }
    if (stand_ins > 0)
        report("%s: %zu of the edits are the game's own blocks, or others that have no name here; "
               "like ones stand in for them",
               path, stand_ins);
}

void edited_world_free(edited_world *world) {
    for (size_t state = 0; world->blocks && state < STATE_COUNT; state++)
        free(world->blocks[state].name);
    free(world->blocks);
    save_file_free(&world->save);
}

/* Negative if the chunk does not reach that height. */
static ptrdiff_t index_in(const trm_chunk *chunk, trm_position at) {
    const int32_t y = at.y - chunk->min_y;
    return y < 0 || y >= chunk->height ? -1 : ((at.z & 15) * 16 + (at.x & 15)) * chunk->height + y;
}

static trm_position position_of(const edited_world *world, const trm_chunk *chunk, uint64_t key) {
    const trm_save_grid *const grid = &world->save.settings.grid;
    const uint64_t offset = key % (UINT64_C(1) << trm_chunk_key_bits(grid));
    return trm_position_in_chunk(grid, chunk->x, chunk->z, (uint32_t)offset);
}

/* What each byte of the copy's palette stands for, and whether a block has it. */
typedef struct palette_use {
    trm_state states[PALETTE_BYTES];
    bool is_used[PALETTE_BYTES];
} palette_use;

static void copy_palette(edited_chunk *copy, const trm_palette *palette, palette_use *use) {
    copy->palette = (trm_palette){.names = copy->names,
                                  .kinds = copy->kinds,
                                  .state_named = trm_state_named,
                                  .count = palette->count,
                                  .is_open = true};
    for (size_t block = 0; block < palette->count; block++) {
        copy->names[block] = palette->names[block];
        copy->kinds[block] = palette->kinds[block];
        use->states[block] = trm_palette_state(palette, (trm_block)block);
    }
    for (size_t i = 0; i < copy->blocks.count; i++)
        use->is_used[copy->blocks.bytes[i]] = true;
}

/* A full palette gives up a byte that the chunk does not use. Negative if there is none. */
static int32_t byte_for(edited_chunk *copy, palette_use *use, const edited_block *wanted) {
    int32_t block = 0;
    while (block < copy->palette.count && use->states[block] != wanted->state)
        block++;
    if (block == copy->palette.count) {
        if (block < PALETTE_BYTES)
            copy->palette.count++;
        while (block == PALETTE_BYTES || (block >= 0 && use->is_used[block]))
            block--;
        if (block < 0)
            return -1;
        copy->names[block] = wanted->name;
        copy->kinds[block] = wanted->kind;
        use->states[block] = wanted->state;
    }
    use->is_used[block] = true;
    return block;
}

/* As in a level, an edit takes the data of the block that it replaces. */
static void copy_block_entities(const edited_world *world, const trm_chunk *chunk,
                                const saved_edit *edits, size_t count, edited_chunk *copy) {
    copy->block_entities.count = 0;
    for (size_t i = 0; i < chunk->block_entity_count; i++) {
        const trm_entity *const entity = &chunk->block_entities[i];
        bool was_edited = false;
        for (size_t j = 0; j < count && !was_edited; j++)
            was_edited = index_in(chunk, position_of(world, chunk, edits[j].key)) ==
                         index_in(chunk, entity->position);
        if (!was_edited)
            buffer_append(&copy->block_entities, entity, sizeof *entity);
    }
    copy->chunk.block_entities = (const trm_entity *)(const void *)copy->block_entities.bytes;
    copy->chunk.block_entity_count = (uint16_t)(copy->block_entities.count / sizeof(trm_entity));
}

const trm_chunk *edit_chunk(const edited_world *world, const trm_chunk *chunk, edited_chunk *copy) {
    const saved_edit *edits = NULL;
    const size_t count = save_file_chunk(&world->save, chunk, &edits);
    if (count == 0)
        return chunk;
    copy->chunk = *chunk;
    copy->blocks.count = 0;
    buffer_append(&copy->blocks, chunk->blocks, 256 * (size_t)chunk->height);
    copy->chunk.blocks = copy->blocks.bytes;
    copy->chunk.palette = &copy->palette;
    palette_use use = {.is_used = {true}}; /* air */
    copy_palette(copy, chunk->palette, &use);
    for (size_t i = 0; i < count; i++) {
        const ptrdiff_t index = index_in(chunk, position_of(world, chunk, edits[i].key));
        if (index < 0)
            continue;
        const int32_t block = byte_for(copy, &use, &world->blocks[edits[i].state]);
        if (block < 0)
            return NULL;
        copy->blocks.bytes[index] = (trm_block)block;
    }
    copy_block_entities(world, chunk, edits, count, copy);
    return &copy->chunk;
}

void edited_chunk_free(edited_chunk *copy) {
    buffer_free(&copy->blocks);
    buffer_free(&copy->block_entities);
}
