#include "tests/support/built_structure.h"

#include "structures/draw/box.h"
#include "tests/support/starts.h"
#include "tools/io/report.h"

#include <stdlib.h>
#include <string.h>

#define MARGIN 3
#define DEPTH 8 /* below the pieces, for what they stand on */

static trm_box box_around_pieces(const built_structure *structure, trm_world *world) {
    const trm_start *const start = &structure->start;
    const trm_area area = trm_area_grown(&start->blocks, MARGIN);
    trm_box box = {area.x0, INT32_MAX, area.z0, area.x1, INT32_MIN, area.z1};
    for (uint16_t i = 0; i < start->piece_count; i++) {
        box.y0 = trm_min(box.y0, structure->pieces[i].box.y0 - DEPTH);
        box.y1 = trm_max(box.y1, structure->pieces[i].box.y1 + DEPTH);
    }
    const trm_chunk *const chunk =
        chunk_until(world, start->dimension, start->chunk_x, start->chunk_z, TRM_STAGE_BIOMES);
    box.y0 = trm_max(box.y0, chunk->min_y);
    return box;
}

static built_structure build_structure(trm_world *world, const trm_start *start) {
    built_structure made = {.start = *start};
    made.pieces = allocate(start->piece_count, sizeof *made.pieces);
    for (uint16_t i = 0; i < start->piece_count; i++)
        assert_int_equal(trm_start_piece(world, start, i, &made.pieces[i]), TRM_OK);
    made.volume = open_volume(box_around_pieces(&made, world));
    const size_t cells = box_volume(&made.volume.box);
    uint16_t *const carved = allocate(cells, sizeof *carved);
    generate_volume(&made.volume, world, start->dimension, 0, 0, TRM_STAGE_CARVED);
    memcpy(carved, made.volume.cells, cells * sizeof *carved);
    generate_volume(&made.volume, world, start->dimension, 0, 0, TRM_STAGE_STRUCTURES);
    made.is_built = allocate(cells, sizeof *made.is_built);
    for (size_t i = 0; i < cells; i++)
        made.is_built[i] = made.volume.cells[i] != carved[i];
    free(carved);
    return made;
}

static trm_config modern_world(int64_t seed) {
    return (trm_config){
        .seed = seed, .size = 2048, .terrain = &trm_modern, .structures = &trm_modern_structures};
}

void check_structure(structure_address address, structure_check *check) {
    const trm_config config = modern_world(address.seed);
    test_world opened = open_test_world(&config, PLENTY);
    const trm_start start = start_in_chunk(opened.world, trm_structure_named(&config, address.name),
                                           address.chunk_x, address.chunk_z);
    built_structure made = build_structure(opened.world, &start);
    check(&made);
    close_volume(&made.volume);
    free(made.pieces);
    free(made.is_built);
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

int32_t count_built_blocks(const built_structure *structure, const char *text) {
    return count_by_name(&structure->volume, text, structure->is_built);
}

int32_t count_built_entities(const built_structure *structure, const char *id) {
    return count_entities(&structure->volume, &structure->volume.box, id, NULL);
}

int32_t count_built_pieces(const built_structure *structure, const char *name) {
    int32_t count = 0;
    for (uint16_t i = 0; i < structure->start.piece_count; i++)
        count += strcmp(structure->pieces[i].name, name) == 0;
    return count;
}

bool structure_holds_item(const built_structure *structure, const char *id) {
    for (size_t i = 0; i < structure->volume.entity_count; i++) {
        trm_item items[TRM_CONTAINER_SLOTS];
        for (size_t count = trm_entity_items(&structure->volume.entities[i], items); count > 0;
             count--)
            if (strcmp(items[count - 1].id, id) == 0)
                return true;
    }
    return false;
}
