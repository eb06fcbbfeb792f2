#include "gen/carve/cave_openings.h"

#define UNDERMINED_SIDE (8 + TRM_OPENINGS_MARGIN)

static int32_t band_of(int32_t y) {
    return trm_clamp((y - TRM_OPENINGS_FLOOR) >> 2, 0, 15);
}

static int32_t pair_of(int32_t x) {
    return (x + TRM_OPENINGS_MARGIN) >> 1;
}

void trm_note_opening(trm_cave_openings *map, const trm_box *box) {
    if (box->y1 < TRM_OPENINGS_FLOOR)
        return;
    const uint16_t bands =
        (uint16_t)((UINT32_C(2) << band_of(box->y1)) - (UINT32_C(1) << band_of(box->y0)));
    const int32_t last_x = trm_min(pair_of(box->x1), UNDERMINED_SIDE - 1);
    const int32_t last_z = trm_min(pair_of(box->z1), UNDERMINED_SIDE - 1);
    for (int32_t z = trm_max(pair_of(box->z0), 0); z <= last_z; z++)
        for (int32_t x = trm_max(pair_of(box->x0), 0); x <= last_x; x++)
            map->layers[z][x] |= bands;
}

bool trm_may_be_opened(const trm_cave_openings *map, int32_t x, int32_t y, int32_t z) {
    return map->layers[pair_of(z)][pair_of(x)] >> band_of(y) & 1;
}
