/* Where a piece of a plan lies in the world. */
#include "gen/biome/biome.h"
#include "structures/piece/family.h"

#define ROOF_ALLOWANCE 4 /* roofs may be drawn above their boxes */

trm_box trm_piece_box(const trm_plan *plan, const trm_plan_piece *piece) {
    const int32_t x = plan->site.x * 16;
    const int32_t z = plan->site.z * 16;
    return (trm_box){x + piece->x0, piece->y0, z + piece->z0,
                     x + piece->x1, piece->y1, z + piece->z1};
}

/* As in the game, x always runs east or south: two of the four headings are mirror images. */
trm_frame trm_piece_frame(const trm_plan *plan, const trm_plan_piece *piece) {
    const trm_box box = trm_piece_box(plan, piece);
    switch (piece->heading) {
    case TRM_HEADING_SOUTH:
        return (trm_frame){{box.x0, box.y0, box.z0}, 1, 0, 0, 1};
    case TRM_HEADING_WEST:
        return (trm_frame){{box.x1, box.y0, box.z0}, 0, 1, -1, 0};
    case TRM_HEADING_NORTH:
        return (trm_frame){{box.x0, box.y0, box.z1}, 1, 0, 0, -1};
    default:
        return (trm_frame){{box.x0, box.y0, box.z0}, 0, 1, 1, 0};
    }
}

trm_position trm_piece_size(const trm_plan_piece *piece) {
    const int32_t along_x = piece->x1 - piece->x0 + 1;
    const int32_t along_z = piece->z1 - piece->z0 + 1;
    const int32_t height = piece->y1 - piece->y0 + 1;
    return trm_leads_along_z(piece) ? (trm_position){along_x, height, along_z}
                                    : (trm_position){along_z, height, along_x};
}

bool trm_try_top(trm_world *world, trm_dimension dimension, trm_position column, bool with_sea,
                 int32_t *y) {
    const trm_terrain *terrain = world->config.terrain;
    if (!terrain->try_ground(world, dimension, column.x, column.z, y))
        return false;
    if (dimension != TRM_OVERWORLD)
        *y = trm_max(*y, 0);
    else if (with_sea)
        *y = trm_max(*y, terrain->sea_level);
    return true;
}

bool trm_try_settle(trm_world *world, const trm_plan *plan, trm_plan_piece *piece) {
    if (piece->depth == TRM_SETTLED || plan->family->manner != TRM_BUILD_ON_SURFACE ||
        plan->family->assembly)
        return true;
    const trm_terrain *terrain = world->config.terrain;
    const trm_piece_kind *kind = &plan->family->kinds[piece->kind];
    const trm_frame frame = trm_piece_frame(plan, piece);
    const trm_position entry = trm_frame_point(&frame, kind->entry_x, 0, kind->entry_z);
    int32_t ground = 0;
    if (!trm_try_top(world, (trm_dimension)plan->dimension, entry, !kind->on_sea_bed, &ground))
        return false;
    int32_t bottom = trm_min(ground - kind->entry_y,
                             terrain->min_y + terrain->height - kind->height - ROOF_ALLOWANCE);
    if (kind->cellar > 0)
        bottom = trm_max(bottom, terrain->min_y + kind->cellar + 1);
    piece->y0 = (int16_t)bottom;
    piece->y1 = (int16_t)(bottom + kind->height - 1);
    piece->depth = TRM_SETTLED;
    return true;
}

const trm_area trm_in_start_chunk = {0, 0, 15, 15};
