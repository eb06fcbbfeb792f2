/* The order in which a lot is built. */
#include "structures/city/parts/parts.h"

#define PARTS_PIECE_COST 400
#define LARGEST_PIECE_COST 22000

bool trm_try_parts_tasks(trm_world *world, const trm_neighbourhood *around, trm_parts_work *work,
                         trm_parts_task *const *tasks) {
    trm_init_painter(&work->painter, world, around);
    if (work->task == 0 && work->piece == 0)
        trm_mix_inks(&work->painter);
    while (tasks[work->task]) {
        if (!trm_try_afford(world, LARGEST_PIECE_COST))
            return false;
        trm_spend(world, PARTS_PIECE_COST);
        if (tasks[work->task](work)) {
            work->task++;
            work->piece = 0;
        } else if (work->painter.rows_laid == 0) {
            work->piece++;
        }
        trm_note_progress(world);
    }
    return true;
}

bool trm_try_build_lot(trm_world *world, const trm_neighbourhood *around, void *work) {
    static trm_parts_task *const street[] = {trm_level_ground, trm_dig_corridors, trm_build_street,
                                             NULL};
    static trm_parts_task *const building[] = {
        trm_level_ground,   trm_build_storey, trm_build_roof, trm_cut_doorways,   trm_dig_corridors,
        trm_break_building, trm_support_ruin, trm_drop_ruin,  trm_list_treasures, NULL};
    return trm_try_parts_tasks(world, around, work,
                               trm_own_lot(around)->kind == TRM_LOT_BUILDING ? building : street);
}

bool trm_try_weather_lot(trm_world *world, const trm_neighbourhood *around, void *work) {
    static trm_parts_task *const street[] = {trm_strew_rubble, trm_heap_leaves, NULL};
    static trm_parts_task *const building[] = {trm_strew_rubble, trm_hang_vines, NULL};
    const trm_lot *lot = trm_own_lot(around);
    if (lot->kind == TRM_LOT_BUILDING)
        return trm_try_parts_tasks(world, around, work, building);
    return lot->kind == TRM_LOT_NATURE || lot->street == TRM_STREET_TAKEN ||
           trm_try_parts_tasks(world, around, work, street);
}

trm_block trm_debris_of(const trm_lot *building, uint32_t bits) {
    const trm_style *style = trm_style_of(building);
    const trm_block debris[8] = {style->wall, style->wall,     style->wall,     style->trim,
                                 style->base, TRM_COBBLESTONE, TRM_COBBLESTONE, TRM_IRON_BARS};
    return debris[trm_city_mix(bits, 0) & 7];
}
