/* Places a template's blocks, block entities and entities in the chunk under way. */
#include "gen/block/classic_blocks.h"
#include "gen/block/words.h"
#include "gen/world/heightmap.h"
#include "structures/jigsaw/templates/packed.h"

#define TEMPLATE_RUN_COST 260
#define PACK_BYTE_COST 600
#define WATER_TEST_COST 600
#define OLDER_ENTITY_TEST_COST 12
#define ENTITY_MOVE_COST 20
#define TEMPLATE_ENTITY_COST 700
#define TEMPLATE_COLUMN_COST 300
#define TEMPLATE_BLOCK_COST 40
#define NEXT_PLACED_COST 200

static trm_block byte_of_pack_state(const trm_element_placement *placement, int32_t state) {
    const trm_pack *pack = placement->processing.pack;
    const trm_pack_state record = trm_pack_state_at(pack, state);
    trm_spend(placement->processing.world, PACK_BYTE_COST);
    return trm_block_of_kind(placement->processing.world, trm_pack_text(pack, record.name),
                             trm_pack_kind(&record));
}

static trm_block dry_byte(trm_element_placement *placement, int32_t state) {
    trm_byte_memo *memo = &placement->bytes[(state ^ state >> 6) % TRM_BYTE_MEMOS];
    if (memo->state != state + 1) {
        const int32_t turned =
            trm_pack_turned(placement->processing.pack, state, placement->placed.turns);
        *memo = (trm_byte_memo){state + 1, byte_of_pack_state(placement, turned)};
    }
    return memo->dry;
}

static trm_block soaked_byte(trm_element_placement *placement, int32_t state) {
    const trm_pack *pack = placement->processing.pack;
    const int32_t turned = trm_pack_turned(pack, state, placement->placed.turns);
    return byte_of_pack_state(placement, TRM_PACK_FIELD(pack, STATES, state, turned, soaked));
}

static bool holds_water(trm_world *world, trm_block block) {
    const trm_palette *palette = world->chunk.palette;
    if (block == TRM_WATER || palette->kinds[block].opacity != 1)
        return block == TRM_WATER;
    trm_spend(world, WATER_TEST_COST);
    return trm_has_word(palette->names[block], "waterlogged=true");
}

static void drop_older_entity(trm_element_placement *placement, trm_position at) {
    trm_world *world = placement->processing.world;
    trm_spend(world, OLDER_ENTITY_TEST_COST * placement->older_entities);
    for (uint16_t i = 0; i < placement->older_entities; i++) {
        const trm_position own = world->block_entities[i].position;
        if (own.y != at.y || own.x != at.x || own.z != at.z)
            continue;
        placement->older_entities--;
        world->chunk.block_entity_count--;
        for (; i < world->chunk.block_entity_count; i++)
            world->block_entities[i] = world->block_entities[i + 1];
        trm_spend(world, ENTITY_MOVE_COST * i);
    }
}

static trm_entity entity_of_contents(const trm_element_placement *placement, int32_t contents,
                                     trm_position at) {
    trm_world *world = placement->processing.world;
    trm_random random = trm_random_mixed(world->seeder.seed, at.x, at.z, (uint32_t)at.y);
    trm_spend(world,
              TEMPLATE_ENTITY_COST + OLDER_ENTITY_TEST_COST * world->chunk.block_entity_count);
    return trm_pack_entity(placement->processing.pack, contents, at,
                           trm_random_bits(&random, 30) << 2 | (uint32_t)placement->placed.turns);
}

/* The world keeps its floor. */
static bool is_within_height(const trm_chunk *chunk, int32_t y) {
    return y > chunk->min_y && y < chunk->min_y + chunk->height;
}

static void add_block_contents(trm_element_placement *placement, int32_t contents,
                               trm_position at) {
    trm_world *world = placement->processing.world;
    if (contents < 0 || !is_within_height(&world->chunk, at.y))
        return;
    const trm_entity entity = entity_of_contents(placement, contents, at);
    drop_older_entity(placement, at);
    trm_add_block_entity(world, &entity);
}

/* Processors all see the world as it was before the template. */
static void remember_column(trm_element_placement *placement, int32_t x, int32_t z) {
    trm_world *world = placement->processing.world;
    if (placement->processing.numbers.count == 0)
        return;
    memcpy(placement->processing.column, trm_column(world, x & 15, z & 15),
           (size_t)world->chunk.height);
    trm_spend(world, trm_column_top_cost(world));
}

static trm_processed outcome_of_block(trm_element_placement *placement, trm_position local,
                                      int32_t state) {
    trm_processed block = trm_process_block(&placement->caps, &placement->processing,
                                            &placement->placed, local, state);
    if (placement->drapes)
        block.at.y = local.y - 1 +
                     trm_height(&placement->processing.world->chunk, TRM_WORLD_SURFACE_WG,
                                block.at.x & 15, block.at.z & 15);
    return block;
}

/* How many blocks of the run, from the one at placing->y, are sure to come out as that did. */
static int32_t blocks_alike(const trm_element_placement *placement, const trm_processed *block) {
    const int32_t left = placement->walk.y + placement->walk.length - placement->y;
    if (block->varies || block->contents >= 0 || placement->column_has_entities)
        return 1;
    if (!block->saw_world)
        return left;
    const trm_chunk *chunk = &placement->processing.world->chunk;
    const trm_block *before = placement->processing.column;
    const int32_t level = placement->placed.frame.origin.y + placement->y - chunk->min_y;
    int32_t count = 1;
    while (count < left && level >= 0 && level + count < chunk->height &&
           before[level + count] == before[level])
        count++;
    return count;
}

static void put_blocks(trm_element_placement *placement, const trm_processed *block,
                       int32_t count) {
    trm_world *world = placement->processing.world;
    trm_block *column = trm_column(world, block->at.x & 15, block->at.z & 15);
    const int32_t first = block->at.y - world->chunk.min_y;
    const int32_t end = trm_min(first + count, world->chunk.height);
    trm_block wet = TRM_AIR;
    for (int32_t level = trm_max(first, 1); level < end; level++) {
        const bool soaks =
            placement->soaks && block->state != TRM_PACK_AIR && holds_water(world, column[level]);
        if (soaks && wet == TRM_AIR)
            wet = soaked_byte(placement, block->state);
        column[level] = soaks ? wet : dry_byte(placement, block->state);
    }
    if (placement->column_has_entities)
        drop_older_entity(placement, block->at);
    add_block_contents(placement, block->contents, block->at);
}

static trm_position place_in_placed(const trm_frame *frame, int32_t x, int32_t z) {
    const int32_t east = x - frame->origin.x;
    const int32_t south = z - frame->origin.z;
    return (trm_position){east * frame->across_x + south * frame->across_z, 0,
                          east * frame->ahead_x + south * frame->ahead_z};
}

static void begin_template_column(trm_element_placement *placement, trm_position local, int32_t x,
                                  int32_t z) {
    trm_world *world = placement->processing.world;
    placement->walk = trm_pack_column_of(placement->processing.pack, &placement->placed.record,
                                         placement->placed.palette, local.x, local.z);
    placement->y = 0;
    placement->column_has_entities = false;
    for (uint16_t i = 0; i < placement->older_entities; i++) {
        const trm_position at = world->block_entities[i].position;
        placement->column_has_entities |= at.x == x && at.z == z;
    }
    remember_column(placement, x, z);
    trm_spend(world, TEMPLATE_COLUMN_COST + OLDER_ENTITY_TEST_COST * placement->older_entities);
}

bool trm_try_place_column(trm_element_placement *placement, int32_t x, int32_t z) {
    trm_world *world = placement->processing.world;
    trm_pack_walk *walk = &placement->walk;
    trm_position local = place_in_placed(&placement->placed.frame, x, z);
    if (!placement->in_column)
        begin_template_column(placement, local, x, z);
    placement->in_column = true;
    while (placement->in_column && !trm_slice_spent(world)) {
        if (placement->y == walk->y + walk->length) {
            placement->in_column = trm_pack_next_run(placement->processing.pack, walk);
            placement->y = walk->y;
            continue;
        }
        local.y = placement->y;
        const trm_processed block = outcome_of_block(placement, local, walk->state);
        const int32_t count = trm_min(blocks_alike(placement, &block), 64);
        if (block.state != TRM_PACK_NONE)
            put_blocks(placement, &block, count);
        placement->y += count;
        trm_spend(world, TEMPLATE_RUN_COST + TEMPLATE_BLOCK_COST * count);
    }
    return !placement->in_column;
}

/* Moves the cursor on to the next of a range that lies in the chunk. */
static trm_answer next_placed(trm_element_placement *placement, trm_pack_range range,
                              trm_pack_placed *placed, trm_position *at) {
    while (placement->cursor < range.count) {
        if (trm_slice_spent(placement->processing.world))
            return TRM_ASK_AGAIN;
        trm_spend(placement->processing.world, NEXT_PLACED_COST);
        *placed = trm_pack_placed_at(placement->processing.pack, range.first + placement->cursor++);
        *at = trm_frame_point(&placement->placed.frame, placed->x, placed->y, placed->z);
        if (trm_area_has(&placement->area, at->x, at->z))
            return TRM_YES;
    }
    return TRM_NO;
}

static bool is_same_pack_block(const trm_pack *pack, int32_t state, int32_t other) {
    return TRM_PACK_FIELD(pack, STATES, state, state, block) ==
           TRM_PACK_FIELD(pack, STATES, state, other, block);
}

bool trm_try_place_block_entities(trm_element_placement *placement) {
    for (;;) {
        trm_pack_placed placed;
        trm_position at;
        const trm_answer answer =
            next_placed(placement, placement->placed.record.block_entities, &placed, &at);
        if (answer != TRM_YES)
            return answer == TRM_NO;
        const trm_position local = {placed.x, placed.y, placed.z};
        const int32_t state =
            trm_state_in_placed(&placement->processing, &placement->placed, local);
        if (state == TRM_PACK_NONE)
            continue;
        remember_column(placement, at.x, at.z);
        const trm_processed block = outcome_of_block(placement, local, state);
        if (block.state != TRM_PACK_NONE && block.contents == TRM_SAME_CONTENTS &&
            is_same_pack_block(placement->processing.pack, state, block.state))
            add_block_contents(placement, placed.contents, block.at);
    }
}

bool trm_try_place_entities(trm_element_placement *placement) {
    trm_world *world = placement->processing.world;
    for (;;) {
        trm_pack_placed placed;
        trm_position at;
        const trm_answer answer =
            next_placed(placement, placement->placed.record.entities, &placed, &at);
        if (answer != TRM_YES)
            return answer == TRM_NO;
        const trm_entity entity = entity_of_contents(placement, placed.contents, at);
        if (is_within_height(&world->chunk, at.y))
            trm_add_entity(world, &entity);
    }
}
