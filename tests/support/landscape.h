/* Three by three decorated modern chunks, joined and read by the names of their blocks. */
#ifndef TEST_LANDSCAPE_H
#define TEST_LANDSCAPE_H

#include "gen/block/palette.h"

#define LANDSCAPE_CHUNKS 3
#define LANDSCAPE_SIDE (LANDSCAPE_CHUNKS * 16)
#define LANDSCAPE_HEIGHT 384
#define LANDSCAPE_STATES 1024

typedef struct landscape_state {
    const char *name;
    trm_material material;
    int32_t count;
} landscape_state;

/* Positions count from its lowest corner. State 0 is air. */
typedef struct test_landscape {
    uint16_t blocks[LANDSCAPE_SIDE][LANDSCAPE_SIDE][LANDSCAPE_HEIGHT]; /* z, x, y */
    landscape_state states[LANDSCAPE_STATES];
    int32_t state_count;
    uint64_t middle_hash;
} test_landscape;

void survey_landscape(test_landscape *land, trm_world *world, trm_dimension dimension,
                      int32_t chunk_x, int32_t chunk_z);

const landscape_state *landscape_at(const test_landscape *land, int32_t x, int32_t y, int32_t z);

/* How many blocks have a state that contains the text. */
int32_t landscape_count(const test_landscape *land, const char *text);

#endif
