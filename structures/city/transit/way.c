#include "structures/city/transit/way.h"

#define WAY_DRY_STOREY (-1) /* below it lies the sea, so every way is a tube */
#define WAY_COLUMN_COST 60
#define WAY_SCAN_COST 6

trm_course trm_course_of(const trm_sheet_painter *painter, trm_axis axis, int32_t near,
                         int32_t far) {
    const trm_facing side = near <= far ? trm_near_side(axis) : trm_opposite(trm_near_side(axis));
    return (trm_course){trm_side_frame(side, trm_floor_y(painter, trm_min(near, far))),
                        TRM_STOREY * trm_abs(far - near)};
}

/* The y of a column's highest block; the floor's own if none is higher. */
static int32_t top_of_ground(const trm_sheet_painter *painter, trm_position floor) {
    trm_world *world = painter->world;
    const trm_lot *lot = trm_own_lot(painter->around);
    if (lot->kind != TRM_LOT_NATURE)
        return trm_max(trm_floor_y(painter, lot->level), floor.y);
    /* Land that was eased toward a city is no higher than before, or than the highest street. */
    const int32_t highest = trm_max(world->terrain_heights[floor.z * 16 + floor.x],
                                    trm_floor_y(painter, TRM_TOP_LEVEL + 1));
    const trm_block *column = trm_column(world, floor.x, floor.z);
    int32_t y = trm_min(highest, world->chunk.height - 1);
    while (y > floor.y && column[y] == TRM_AIR)
        y--;
    trm_spend(world, WAY_COLUMN_COST + WAY_SCAN_COST * (highest - y));
    return y;
}

bool trm_is_buried(const trm_sheet_painter *painter, trm_position floor) {
    return top_of_ground(painter, floor) >= floor.y + TRM_STOREY - 1;
}

void trm_clear_above(trm_sheet_painter *painter, trm_position floor) {
    trm_world *world = painter->world;
    memset(trm_column(world, floor.x, floor.z) + floor.y + 1, TRM_AIR,
           (size_t)(world->chunk.height - floor.y - 1));
    trm_spend(world, 2 * WAY_COLUMN_COST);
}

void trm_prop_up(trm_sheet_painter *painter, trm_position floor, int32_t most) {
    const trm_block *column = trm_column(painter->world, floor.x, floor.z);
    const int32_t lowest = trm_max(floor.y - most, 0);
    for (floor.y--; floor.y >= lowest && trm_laid_material(painter, column[floor.y]) != TRM_SOLID;
         floor.y--)
        trm_put_block(painter, floor, painter->inks['#' - ' ']);
    trm_spend(painter->world, WAY_COLUMN_COST);
}

static trm_position way_floor(const trm_course *course, int32_t x, int32_t row) {
    return trm_frame_point(&course->frame, x, trm_course_height(course, row), row);
}

void trm_lay_way_row(trm_sheet_painter *painter, const trm_sheet *sheet, const trm_key *key,
                     const trm_course *course, int32_t row) {
    const int32_t line = (sheet->mirrors ? trm_min(row, 15 - row) : row) & (sheet->rows - 1);
    const trm_sheet one = {
        sheet->plan + (ptrdiff_t)line * sheet->width, sheet->x, (uint8_t)row, sheet->width, 1, 0};
    trm_frame frame = course->frame;
    frame.origin.y += trm_course_height(course, row);
    trm_lay_sheet(painter, &one, key, &frame);
}

static bool is_bay_covered(const trm_sheet_painter *painter, const trm_way *way,
                           const trm_course *course, int32_t row) {
    const int32_t last = row | (TRM_BAY - 1);
    if (!way->open || !way->covered)
        return !way->open;
    return way_floor(course, 0, row).y < trm_floor_y(painter, WAY_DRY_STOREY) ||
           (trm_is_buried(painter, way_floor(course, way->sheet.x + 1, last)) &&
            trm_is_buried(painter, way_floor(course, way->sheet.x + way->sheet.width - 2, last)));
}

/* In a cutting the walls rise as high as the ground that they hold back. */
static void lay_open_row(trm_sheet_painter *painter, const trm_way *way, const trm_course *course,
                         int32_t row) {
    const trm_sheet *sheet = &way->sheet;
    const trm_position walls[2] = {way_floor(course, sheet->x, row),
                                   way_floor(course, sheet->x + sheet->width - 1, row)};
    const int32_t grounds[2] = {top_of_ground(painter, walls[0]), top_of_ground(painter, walls[1])};
    for (int32_t x = sheet->x; x < sheet->x + sheet->width; x++)
        trm_clear_above(painter, way_floor(course, x, row));
    trm_lay_way_row(painter, sheet, way->open, course, row);
    for (int32_t i = 0; i < 2; i++) {
        const int32_t top = trm_min(grounds[i] + 1, painter->world->chunk.height - 1);
        for (trm_position at = walls[i]; at.y <= top && grounds[i] > walls[i].y; at.y++)
            trm_put_block(painter, at, at.y < top ? painter->inks['#' - ' '] : TRM_IRON_BARS);
    }
}

/* Girders under the walls curve down to a pier at each border. */
static void lay_underside(trm_sheet_painter *painter, const trm_sheet *sheet,
                          const trm_course *course, int32_t row) {
    const int32_t from_pier = trm_min(row, 15 - row);
    const int32_t last = sheet->width - 1;
    for (int32_t x = 0; x <= last; x += from_pier ? last : 1) {
        const int32_t pier = trm_min(x, last - x) < 2 ? trm_pier_depth(painter) : 1;
        trm_prop_up(painter, way_floor(course, sheet->x + x, row),
                    from_pier ? 1 + (from_pier < 2) + (from_pier < 4) : pier);
    }
}

void trm_lay_way(trm_sheet_painter *painter, const trm_way *way, const trm_course *course,
                 int32_t first, int32_t end) {
    bool covered = false;
    for (int32_t row = first; row < end; row++) {
        if (row == first || row % TRM_BAY == 0)
            covered = is_bay_covered(painter, way, course, row);
        if (covered)
            trm_lay_way_row(painter, &way->sheet, way->covered, course, row);
        else
            lay_open_row(painter, way, course, row);
        lay_underside(painter, &way->sheet, course, row);
    }
}

bool trm_try_transit_tasks(trm_world *world, const trm_neighbourhood *around,
                           const trm_crossings *crossings, trm_parts_work *work,
                           trm_parts_task *const *tasks) {
    work->crossings = crossings;
    work->painter.spared = crossings->spared;
    return trm_try_parts_tasks(world, around, work, tasks);
}
