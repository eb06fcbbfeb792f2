/* What the files of this folder share. Each function is one piece of a slice. */
#ifndef TRM_CITY_PARTS_H
#define TRM_CITY_PARTS_H

#include "structures/city/lots/support.h"
#include "structures/city/parts/families.h"

#define TRM_MAX_CHESTS 5
#define TRM_MAX_SPAWNERS 2

typedef struct trm_parts_work {
    trm_sheet_painter painter;
    const struct trm_crossings *crossings; /* only while roads and railways are built */
    uint8_t task, piece;
    uint8_t treasure_count;
    trm_marker treasures[TRM_MAX_CHESTS + TRM_MAX_SPAWNERS];
    trm_support ruin;
} trm_parts_work;

_Static_assert(sizeof(trm_parts_work) <= TRM_PARTS_BYTES, "the work must fit");

/* Does piece number work->piece of a task. True if that was the last. A piece that has left a sheet
 * unfinished is done again. */
typedef bool trm_parts_task(trm_parts_work *work);

trm_parts_task trm_level_ground, trm_dig_corridors, trm_build_street, trm_build_storey,
    trm_build_roof, trm_cut_doorways, trm_break_building, trm_support_ruin, trm_drop_ruin,
    trm_list_treasures, trm_strew_rubble, trm_heap_leaves, trm_hang_vines;

/* Does the tasks in turn, up to a NULL. False when the slice ran out. */
bool trm_try_parts_tasks(trm_world *world, const trm_neighbourhood *around, trm_parts_work *work,
                         trm_parts_task *const *tasks);

/* Turns the marks of a floor into its share of the chests and spawners, or into crates. */
void trm_hide_treasures(trm_parts_work *work, int32_t floor);

/* Turns every mark of a subway's dungeon into a chest or spawner, if the profile has those. */
void trm_hide_rail_treasures(trm_parts_work *work);

/* Turns the marks into trees. */
void trm_grow_marked_trees(trm_sheet_painter *painter);

static inline bool trm_has_side(uint32_t sides, trm_facing side) {
    return sides >> side & 1;
}

#endif
