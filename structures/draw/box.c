#include "structures/draw/box.h"

#define NETHER_WALL_THICKNESS 4
#define OVERWORLD_RIM_THICKNESS 1

trm_box trm_frame_box(const trm_frame *frame, const trm_box *box) {
    const trm_position a = trm_frame_point(frame, box->x0, box->y0, box->z0);
    const trm_position b = trm_frame_point(frame, box->x1, box->y1, box->z1);
    return (trm_box){trm_min(a.x, b.x), trm_min(a.y, b.y), trm_min(a.z, b.z),
                     trm_max(a.x, b.x), trm_max(a.y, b.y), trm_max(a.z, b.z)};
}

trm_area trm_chunks_of(const trm_config *config, trm_dimension dimension) {
    const int32_t half = trm_dimension_size(config, dimension) / 2;
    return (trm_area){-half, -half, half - 1, half - 1};
}

trm_area trm_buildable_blocks(const trm_config *config, trm_dimension dimension) {
    if (config->edition == TRM_EDITION_JAVA)
        return trm_area_around(0, 0, TRM_SIZE_MAX * 16);
    const int32_t half = trm_dimension_size(config, dimension) * 8;
    const int32_t edge = dimension == TRM_NETHER ? NETHER_WALL_THICKNESS : OVERWORLD_RIM_THICKNESS;
    return (trm_area){edge - half, edge - half, half - 1 - edge, half - 1 - edge};
}
