#include "gen/modern/noise/voronoi.h"

#define ZOOM_CELL 10240

TRM_INLINE uint64_t zoom_stirred(uint64_t bits, uint64_t salt) {
    return bits * (bits * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407)) + salt;
}

static void jitter_centres(trm_voronoi *voronoi, uint64_t seed) {
    for (int32_t corner = 0; corner < 8; corner++) {
        const int32_t steps[3] = {corner >> 2, corner >> 1 & 1, corner & 1};
        uint64_t bits = seed;
        for (int32_t round = 0; round < 2; round++) {
            bits = zoom_stirred(bits, (uint64_t)voronoi->first_cell.x + (uint64_t)steps[0]);
            bits = zoom_stirred(bits, (uint64_t)voronoi->first_cell.y + (uint64_t)steps[1]);
            bits = zoom_stirred(bits, (uint64_t)voronoi->first_cell.z + (uint64_t)steps[2]);
        }
        for (int32_t axis = 0; axis < 3; axis++) {
            const int32_t jitter = ((int32_t)(bits >> 24 & 1023) - 512) * 9;
            voronoi->centres[corner][axis] = (int16_t)(steps[axis] * ZOOM_CELL - jitter);
            bits = zoom_stirred(bits, seed);
        }
    }
}

trm_position trm_cell_of_block(trm_voronoi *voronoi, uint64_t voronoi_seed, trm_position block) {
    const trm_position first = trm_first_cell_near(block);
    if (first.x != voronoi->first_cell.x || first.y != voronoi->first_cell.y ||
        first.z != voronoi->first_cell.z) {
        voronoi->first_cell = first;
        jitter_centres(voronoi, voronoi_seed);
    }
    const int32_t x = ((block.x - 2) & 3) * (ZOOM_CELL / 4);
    const int32_t y = ((block.y - 2) & 3) * (ZOOM_CELL / 4);
    const int32_t z = ((block.z - 2) & 3) * (ZOOM_CELL / 4);
    int32_t nearest = 0;
    int32_t shortest = INT32_MAX;
    for (int32_t corner = 0; corner < 8; corner++) {
        const int16_t *centre = voronoi->centres[corner];
        const int32_t square = (x - centre[0]) * (x - centre[0]) +
                               (y - centre[1]) * (y - centre[1]) +
                               (z - centre[2]) * (z - centre[2]);
        if (square < shortest) {
            shortest = square;
            nearest = corner;
        }
    }
    return (trm_position){first.x + (nearest >> 2), first.y + (nearest >> 1 & 1),
                          first.z + (nearest & 1)};
}
