/* One structure of a modern world as it is built, in a volume around its pieces. */
#ifndef TEST_BUILT_STRUCTURE_H
#define TEST_BUILT_STRUCTURE_H

#include "tests/support/volume.h"

typedef struct built_structure {
    trm_start start;
    trm_piece *pieces;
    test_volume volume;
    bool *is_built; /* for each cell: whether it differs from the carved terrain */
} built_structure;

/* A structure of a modern world, by its id and the chunk where it starts. */
typedef struct structure_address {
    const char *name;
    int64_t seed;
    int32_t chunk_x, chunk_z;
} structure_address;

typedef void structure_check(built_structure *structure);

/* Builds it for the check. Fails the test if it does not start there, or a pool was too small. */
void check_structure(structure_address address, structure_check *check);

/* How many different plans some seeds give a start that is forced in chunk 0,0. */
int32_t count_different_plans(const char *name, int32_t seeds);

/* Counts the built blocks whose state holds `text`. */
int32_t count_built_blocks(const built_structure *structure, const char *text);
int32_t count_built_entities(const built_structure *structure, const char *id);
int32_t count_built_pieces(const built_structure *structure, const char *name);
bool structure_holds_item(const built_structure *structure, const char *id);

#endif
