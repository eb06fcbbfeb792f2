#include "tests/support/starts.h"

#include "gen/world/world.h"

trm_config console_config(int64_t seed, int32_t size) {
    return (trm_config){
        .seed = seed, .size = size, .terrain = &trm_classic, .structures = &trm_console_structures};
}

trm_config modern_config(int64_t seed, int32_t size) {
    return (trm_config){
        .seed = seed, .size = size, .terrain = &trm_modern, .structures = &trm_modern_structures};
}

static bool append_start(void *context, const trm_start *start) {
    start_list *list = context;
    assert_true(list->count < MAX_LISTED);
    list->starts[list->count++] = *start;
    return true;
}

void list_starts(start_list *list, trm_world *world, trm_dimension dimension,
                 trm_structure_type type, const trm_area *chunks) {
    list->count = 0;
    assert_int_equal(trm_each_start(world, dimension, type, chunks, append_start, list), TRM_OK);
}

trm_start start_in_chunk(trm_world *world, trm_structure_type type, int32_t x, int32_t z) {
    static start_list list;
    list_starts(&list, world, trm_structure_dimension(&world->config, type), type,
                &(trm_area){x, z, x, z});
    assert_int_equal(list.count, 1);
    return list.starts[0];
}

void assert_same_start(trm_world *world, const trm_start *start, trm_world *other_world,
                       const trm_start *other) {
    assert_int_equal(start->type, other->type);
    assert_memory_equal(&start->position, &other->position, sizeof start->position);
    assert_memory_equal(&start->blocks, &other->blocks, sizeof start->blocks);
    assert_int_equal(start->piece_count, other->piece_count);
    for (uint16_t i = 0; i < start->piece_count; i++) {
        trm_piece piece;
        trm_piece other_piece;
        assert_int_equal(trm_start_piece(world, start, i, &piece), TRM_OK);
        assert_int_equal(trm_start_piece(other_world, other, i, &other_piece), TRM_OK);
        assert_string_equal(piece.name, other_piece.name);
        assert_memory_equal(&piece.box, &other_piece.box, sizeof piece.box);
    }
}
