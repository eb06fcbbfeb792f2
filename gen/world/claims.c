/* The ground that structures keep free of decoration, in and around the chunk. */
#include "gen/world/world.h"

#define SIDE (16 + 2 * TRM_CLAIM_MARGIN)

typedef struct claim_area {
    int32_t first_row, last_row;
    uint64_t columns;
} claim_area;

static claim_area area_of(const trm_world *world, int32_t x0, int32_t z0, int32_t x1, int32_t z1) {
    const int32_t west = world->chunk.x * 16 - TRM_CLAIM_MARGIN;
    const int32_t north = world->chunk.z * 16 - TRM_CLAIM_MARGIN;
    const int32_t first = trm_max(x0 - west, 0);
    const int32_t last = trm_min(x1 - west, SIDE - 1);
    if (first > last)
        return (claim_area){0, -1, 0};
    return (claim_area){trm_max(z0 - north, 0), trm_min(z1 - north, SIDE - 1),
                        (UINT64_C(2) << last) - (UINT64_C(1) << first)};
}

void trm_claim(trm_world *world, int32_t x0, int32_t z0, int32_t x1, int32_t z1) {
    const claim_area area = area_of(world, x0, z0, x1, z1);
    for (int32_t row = area.first_row; row <= area.last_row; row++)
        world->claims[row] |= area.columns;
}

bool trm_is_claimed(const trm_world *world, int32_t x0, int32_t z0, int32_t x1, int32_t z1) {
    const claim_area area = area_of(world, x0, z0, x1, z1);
    for (int32_t row = area.first_row; row <= area.last_row; row++)
        if (world->claims[row] & area.columns)
            return true;
    return false;
}
