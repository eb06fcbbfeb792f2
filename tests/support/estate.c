#include "tests/support/estate.h"

#include "structures/draw/box.h"
#include "tests/support/starts.h"

#include <stdlib.h>
#include <string.h>

#define MARGIN 3
#define DEPTH 8 /* below the pieces, for what they stand on */

static size_t index_in(const trm_box *box, trm_position at) {
    const int32_t column = (at.z - box->z0) * (box->x1 - box->x0 + 1) + at.x - box->x0;
    const int32_t index = column * (box->y1 - box->y0 + 1) + at.y - box->y0;
    return (size_t)index;
}

size_t box_volume(const trm_box *box) {
    return index_in(box, (trm_position){box->x1, box->y1, box->z1}) + 1;
}

trm_position before_box(const trm_box *box) {
    return (trm_position){box->x0, box->y0 - 1, box->z0};
}

bool step_in_box(const trm_box *box, trm_position *at) {
    if (at->y < box->y1)
        at->y++;
    else if (at->x < box->x1)
        *at = (trm_position){at->x + 1, box->y0, at->z};
    else
        *at = (trm_position){box->x0, box->y0, at->z + 1};
    return at->z <= box->z1;
}

estate_cell *estate_cell_at(const built_estate *estate, trm_position at) {
    return trm_box_has(&estate->box, at) ? &estate->cells[index_in(&estate->box, at)] : NULL;
}

static estate_state describe_state(const char *name, trm_material material) {
    const bool opens = strstr(name, "door") || strstr(name, "fence_gate");
    const bool swims = material == TRM_LIQUID && !strstr(name, "lava");
    return (estate_state){.name = name,
                          .material = material,
                          .passable = material < TRM_LIQUID || swims || opens,
                          .climbable = swims || strstr(name, "ladder") || strstr(name, "trapdoor"),
                          .is_doorway = opens && strstr(name, "half=lower"),
                          .bears = material > TRM_LIQUID && !strstr(name, "_fence") &&
                                   !strstr(name, "_wall")};
}

static uint16_t state_of(built_estate *estate, const trm_palette *palette, size_t block) {
    size_t state = 0;
    while (state < estate->state_count &&
           strcmp(estate->states[state].name, palette->names[block]) != 0)
        state++;
    assert_true(state < ESTATE_MAX_STATES);
    if (state == estate->state_count)
        estate->states[estate->state_count++] =
            describe_state(palette->names[block], (trm_material)palette->kinds[block].material);
    return (uint16_t)state;
}

static void note_blocks(built_estate *estate, const trm_chunk *chunk) {
    const trm_area whole = trm_blocks_of_chunk(chunk->x, chunk->z);
    const trm_area all = trm_box_area(&estate->box);
    const trm_area area = trm_area_overlap(&whole, &all);
    const trm_box part = {area.x0, estate->box.y0, area.z0, area.x1, estate->box.y1, area.z1};
    uint16_t states[256] = {0};
    for (trm_position at = before_box(&part); step_in_box(&part, &at);) {
        estate_cell *cell = &estate->cells[index_in(&estate->box, at)];
        const trm_block block = trm_block_at(chunk, at.x & 15, at.y, at.z & 15);
        if (!states[block])
            states[block] = state_of(estate, chunk->palette, block);
        *cell = (estate_cell){states[block], states[block] != cell->state, false};
    }
}

static void note_entities(built_estate *estate, const trm_entity *entities, size_t count,
                          bool mobs) {
    for (size_t i = 0; i < count; i++) {
        assert_true(estate->entity_count < ESTATE_MAX_ENTITIES);
        estate->is_mob[estate->entity_count] = mobs;
        if (trm_box_has(&estate->box, entities[i].position))
            estate->entities[estate->entity_count++] = entities[i];
    }
}

static void note_pieces(built_estate *estate) {
    const trm_area area = trm_area_grown(&estate->start.blocks, MARGIN);
    trm_box box = {area.x0, INT32_MAX, area.z0, area.x1, INT32_MIN, area.z1};
    estate->pieces = calloc(estate->start.piece_count, sizeof *estate->pieces);
    assert_non_null(estate->pieces);
    for (uint16_t i = 0; i < estate->start.piece_count; i++) {
        assert_int_equal(trm_start_piece(estate->world, &estate->start, i, &estate->pieces[i]),
                         TRM_OK);
        box.y0 = trm_min(box.y0, estate->pieces[i].box.y0 - DEPTH);
        box.y1 = trm_max(box.y1, estate->pieces[i].box.y1 + DEPTH);
    }
    estate->box = box;
}

static void note_chunk(built_estate *estate, int32_t x, int32_t z) {
    const trm_dimension dimension = estate->start.dimension;
    const trm_chunk *chunk = chunk_until(estate->world, dimension, x, z, TRM_STAGE_CARVED);
    estate->box.y0 = trm_max(estate->box.y0, chunk->min_y);
    note_blocks(estate, chunk);
    chunk = chunk_until(estate->world, dimension, x, z, TRM_STAGE_STRUCTURES);
    note_blocks(estate, chunk);
    note_entities(estate, chunk->block_entities, chunk->block_entity_count, false);
    note_entities(estate, chunk->entities, chunk->entity_count, true);
}

built_estate *build_estate(trm_world *world, const trm_start *start) {
    built_estate *estate = calloc(1, sizeof *estate);
    assert_non_null(estate);
    estate->world = world;
    estate->start = *start;
    estate->states[estate->state_count++] = describe_state("bedrock", TRM_SOLID);
    note_pieces(estate);
    estate->cells = calloc(box_volume(&estate->box), sizeof *estate->cells);
    assert_non_null(estate->cells);
    for (int32_t z = estate->box.z0 >> 4; z <= estate->box.z1 >> 4; z++)
        for (int32_t x = estate->box.x0 >> 4; x <= estate->box.x1 >> 4; x++)
            note_chunk(estate, x, z);
    return estate;
}

void free_estate(built_estate *estate) {
    free(estate->cells);
    free(estate->pieces);
    free(estate);
}

static trm_config modern_world(int64_t seed) {
    return (trm_config){
        .seed = seed, .size = 2048, .terrain = &trm_modern, .structures = &trm_modern_structures};
}

void check_estate(estate_address address, estate_check *check) {
    const trm_config config = modern_world(address.seed);
    test_world opened = open_test_world(&config, PLENTY);
    const trm_start start = start_in_chunk(opened.world, trm_structure_named(&config, address.name),
                                           address.chunk_x, address.chunk_z);
    built_estate *estate = build_estate(opened.world, &start);
    check(estate);
    free_estate(estate);
    close_test_world(&opened);
}

/* Of the pieces' names and sizes, which neither the ground nor a turn changes. */
static uint32_t hash_of_forced_plan(const char *name, int64_t seed) {
    trm_config config = modern_world(seed);
    const trm_forced_start forced = {.type = trm_structure_named(&config, name)};
    config.rules = &(const trm_rules){.starts = &forced, .start_count = 1};
    test_world opened = open_test_world(&config, SMALLEST);
    const trm_start start = start_in_chunk(opened.world, forced.type, 0, 0);
    uint32_t hash = 0;
    for (uint16_t i = 0; i < start.piece_count; i++) {
        trm_piece piece;
        assert_int_equal(trm_start_piece(opened.world, &start, i, &piece), TRM_OK);
        hash = hash * 31 + (uint32_t)box_volume(&piece.box);
        for (const char *letter = piece.name; *letter; letter++)
            hash = hash * 31 + (uint8_t)*letter;
    }
    close_test_world(&opened);
    return hash;
}

int32_t count_different_plans(const char *name, int32_t seeds) {
    uint32_t hashes[32];
    int32_t count = 0;
    assert_in_range(seeds, 1, TRM_COUNT(hashes));
    /* Small seeds all begin with much the same draws. */
    for (int32_t seed = 0; seed < seeds; seed++) {
        hashes[count] = hash_of_forced_plan(name, seed * INT64_C(0x3C6EF372FE94F));
        int32_t same = 0;
        while (hashes[same] != hashes[count])
            same++;
        count += same == count;
    }
    return count;
}

const estate_state *estate_block(const built_estate *estate, trm_position at) {
    const estate_cell *cell = estate_cell_at(estate, at);
    return &estate->states[cell ? cell->state : 0];
}

int32_t estate_blocks(const built_estate *estate, const char *text) {
    bool wanted[ESTATE_MAX_STATES] = {false};
    for (size_t i = 0; i < estate->state_count; i++)
        wanted[i] = strstr(estate->states[i].name, text) != NULL;
    int32_t count = 0;
    const estate_cell *const end = estate->cells + box_volume(&estate->box);
    for (const estate_cell *cell = estate->cells; cell != end; cell++)
        count += cell->built && wanted[cell->state];
    return count;
}

int32_t estate_entities(const built_estate *estate, const char *id) {
    int32_t count = 0;
    for (size_t i = 0; i < estate->entity_count; i++)
        count += strcmp(estate->entities[i].id, id) == 0;
    return count;
}

int32_t estate_pieces(const built_estate *estate, const char *name) {
    int32_t count = 0;
    for (uint16_t i = 0; i < estate->start.piece_count; i++)
        count += strcmp(estate->pieces[i].name, name) == 0;
    return count;
}

bool estate_holds_item(const built_estate *estate, const char *id) {
    for (size_t i = 0; i < estate->entity_count; i++) {
        trm_item items[TRM_CONTAINER_SLOTS];
        for (size_t count = trm_entity_items(&estate->entities[i], items); count > 0; count--)
            if (strcmp(items[count - 1].id, id) == 0)
                return true;
    }
    return false;
}
